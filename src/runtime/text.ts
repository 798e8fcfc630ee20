/** Lean's strings are sequences of code points, where JavaScript's are of UTF-16 units. */
import { reserve } from "./arrays.js";
import { guardLength, tick, undecided } from "./budget.js";
import { none, some, type Option } from "./data.js";
import { List } from "./list.js";
import { foldl, lexicographicLt } from "./sequences.js";

export function charCode(char: string): bigint {
  return BigInt(char.codePointAt(0) ?? 0);
}

/** What is no Unicode scalar value becomes `'\0'`. */
export function charOfCode(code: bigint): string {
  const isScalar = code < 0xd800n || (code > 0xdfffn && code < 0x110000n);
  return isScalar ? String.fromCodePoint(Number(code)) : "\0";
}

export function characters(text: string): List<string> {
  return List.from(text);
}

export function stringLength(text: string): bigint {
  reserve(text.length);
  return BigInt([...text].length);
}

export function stringAppend(first: string, second: string): string {
  guardLength(first.length + second.length);
  return first + second;
}

export function stringJoin(parts: List<string>): string {
  return stringIntercalate("", parts);
}

export function stringIntercalate(separator: string, parts: List<string>): string {
  guardLength(foldl((length, part) => length + part.length + separator.length, 0, parts));
  return parts.toArray().join(separator);
}

export function stringLt(a: string, b: string): boolean {
  tick((a.length + b.length) >> 3);
  return lexicographicLt((x, y) => charCode(x) < charCode(y), [...a], [...b]);
}

export function stringSplitOn(text: string, separator: string): List<string> {
  reserve(text.length);
  return separator === "" ? List.of(text) : List.from(text.split(separator));
}

export function stringReplace(text: string, pattern: string, replacement: string): string {
  if (pattern === "") undecided("Lean's versions differ on replacing the empty string");
  return stringIntercalate(replacement, stringSplitOn(text, pattern));
}

export function stringToNat(text: string): Option<bigint> {
  reserve(text.length);
  if (/^\d+$/.test(text)) return some(BigInt(text));
  return /^[\d_]+$/.test(text) ? undecided("Lean's versions differ on `_` between digits") : none;
}

export function stringToInt(text: string): Option<bigint> {
  if (!text.startsWith("-")) return stringToNat(text);
  const size = stringToNat(text.slice(1));
  return size.tag === "some" ? some(-size.value) : none;
}

/** As Lean's `toString` does to the content of a `some`. */
export function parenthesised(text: string): string {
  return /^([([{]|#\[)/.test(text) || !/[ \t\r\n]/.test(text) ? text : `(${text})`;
}
