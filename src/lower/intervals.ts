import { library, literal, natType } from "../core/build.js";
import type { Expr } from "../core/language.js";
import { elementType, integerValue, isAtom, isInteger, plus, typeName } from "./terms.js";

/** The integers from `start` up to `stop`, without `stop`. */
export interface Interval {
  readonly start: Expr;
  readonly stop: Expr;
}

/** Recognises the library's collections of consecutive integers. */
export function asInterval(collection: Expr): Interval | undefined {
  if (collection.kind !== "library") return undefined;
  const element = elementType(collection.type);
  if (!isInteger(element) || typeName(element) === "ZMod") return undefined;
  const [first, second, third] = collection.args;
  switch (collection.name) {
    case "Finset.range":
    case "Multiset.range":
    case "List.range":
    case "Array.range":
    case "List.finRange":
    case "Fin.elems":
      return { start: literal(0n, natType), stop: first };
    case "Finset.Ico":
      return { start: first, stop: second };
    case "Finset.Icc":
      return { start: first, stop: plus(second, 1n) };
    case "Finset.Ioo":
      return { start: plus(first, 1n), stop: second };
    case "Finset.Ioc":
      return { start: plus(first, 1n), stop: plus(second, 1n) };
    case "List.range'": {
      if (integerValue(third) !== 1n || !isAtom(first)) return undefined;
      const start = integerValue(first);
      const stop = start === undefined ? library("Nat.add", [first, second], natType) : plus(second, start);
      return { start: first, stop };
    }
    default:
      return undefined;
  }
}
