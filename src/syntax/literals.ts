/** Scanners for comments and literals. Each starts at an offset and says where the thing ends. */
import { limits } from "./limits.js";
import { refuse } from "./problem.js";

export interface Scanned<T> {
  readonly end: number;
  /** Absent if the literal is malformed. */
  readonly value: T | undefined;
}

export interface Decimal {
  readonly mantissa: bigint;
  readonly exponent: number;
}

/** Comments nest. `opener` is the length of `/-`, `/--` or `/-!`. */
export function blockCommentEnd(text: string, start: number, opener: number): number {
  const delimiter = /\/-|-\//g;
  delimiter.lastIndex = start + opener;
  for (let depth = 1; depth > 0;) {
    const found = delimiter.exec(text);
    if (!found)
      refuse(
        { start, end: start + opener },
        "this comment is never closed",
        "Close it with `-/`. Comments nest, so each `/-` inside needs its own.",
      );
    depth += found[0] === "/-" ? 1 : -1;
  }
  return delimiter.lastIndex;
}

const simpleEscapes: Readonly<Record<string, string>> = {
  "\\": "\\",
  '"': '"',
  "'": "'",
  n: "\n",
  r: "\r",
  t: "\t",
};
const escapePattern = /\\(?:x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|(\r?\n[ \t]*)|([^]))/y;

function scanEscape(text: string, start: number, interpolated: boolean): Scanned<string> {
  escapePattern.lastIndex = start;
  const [whole = "\\", byte, unit, gap, letter = ""] = escapePattern.exec(text) ?? [];
  const end = start + whole.length;
  if (gap !== undefined) return { end, value: "" };
  const hex = byte ?? unit;
  if (hex === undefined) return { end, value: interpolated && letter === "{" ? "{" : simpleEscapes[letter] };
  const code = parseInt(hex, 16);
  // A surrogate is no character, and Lean makes it NUL.
  return { end, value: String.fromCharCode(code >= 0xd800 && code <= 0xdfff ? 0 : code) };
}

function refuseUnclosedString(start: number): never {
  return refuse({ start, end: start + 1 }, "this string is never closed", 'Close it with `"`.');
}

/** From the opening character through the closing `"`, or through a `{` if it is interpolated. */
export function scanString(text: string, start: number, interpolated: boolean): Scanned<string> {
  const special = interpolated ? /["\\{]/g : /["\\]/g;
  let value = "";
  let wellFormed = true;
  for (let at = start + 1; ;) {
    special.lastIndex = at;
    const found = special.exec(text) ?? refuseUnclosedString(start);
    value += text.slice(at, found.index).replaceAll("\r\n", "\n");
    if (found[0] !== "\\") return { end: found.index + 1, value: wellFormed ? value : undefined };
    const escape = scanEscape(text, found.index, interpolated);
    wellFormed &&= escape.value !== undefined;
    value += escape.value ?? "";
    at = escape.end;
  }
}

/** `r"…"` and `r#"…"#` */
export function scanRawString(text: string, start: number): Scanned<string> | undefined {
  let quote = start + 1;
  while (text[quote] === "#") quote++;
  if (text[quote] !== '"') return undefined;
  const closer = '"' + text.slice(start + 1, quote);
  const close = text.indexOf(closer, quote + 1);
  if (close < 0) refuseUnclosedString(start);
  return { end: close + closer.length, value: text.slice(quote + 1, close).replaceAll("\r\n", "\n") };
}

export function scanCharacter(text: string, start: number): Scanned<string> | undefined {
  const code = text.codePointAt(start + 1);
  if (code === undefined || code === 0x27) return undefined;
  const plain = String.fromCodePoint(code);
  const { end, value } =
    plain === "\\" ? scanEscape(text, start + 1, false) : { end: start + 1 + plain.length, value: plain };
  return text[end] === "'" ? { end: end + 1, value: value || undefined } : undefined;
}

const radixPattern = /0(?:[xX][0-9a-fA-F_]*[0-9a-fA-F]|[bB][01_]*[01]|[oO][0-7_]*[0-7])/y;
const decimalPattern = /(\d(?:[\d_]*\d)?)(\.(?!\.)(?:\d(?:[\d_]*\d)?)?)?(?:[eE]([+-]?\d+))?/y;
const indexPattern = /(\d+)/y;

/** After the dot of `p.1.2` a numeral is only digits. */
export function scanNumber(text: string, start: number, isFieldIndex: boolean): Scanned<bigint | Decimal> {
  radixPattern.lastIndex = start;
  const pattern = isFieldIndex ? indexPattern : radixPattern.test(text) ? radixPattern : decimalPattern;
  pattern.lastIndex = start;
  const [whole, integer, fraction, exponent] = pattern.exec(text)!;
  const end = start + whole.length;
  if (whole.length > limits.numeralLength) return { end, value: undefined };
  if (fraction === undefined && exponent === undefined)
    return { end, value: BigInt(whole.replaceAll("_", "")) };
  const decimals = (fraction ?? ".").slice(1).replaceAll("_", "");
  const shift = Number(exponent ?? 0) - decimals.length;
  if (Math.abs(shift) > limits.numeralLength) return { end, value: undefined };
  return { end, value: { mantissa: BigInt(integer!.replaceAll("_", "") + decimals), exponent: shift } };
}
