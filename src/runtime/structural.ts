import { tick, undecided } from "./budget.js";
import { List } from "./list.js";

type Fields = Readonly<Record<string, unknown>>;

/** Lean's `=` on data. */
export function equals<T>(a: T, b: T): boolean {
  if (a === b) return true;
  return (typeof a === "object" || typeof a === "function") && compareDeeply(a, b) === 0;
}

/** A total order on the values of one type: negative, zero or positive. On integers it is the usual one. */
export function compare<T>(a: T, b: T): number {
  if (typeof a === "bigint" && typeof b === "bigint") return a < b ? -1 : a > b ? 1 : 0;
  return compareDeeply(a, b);
}

/** Keeps its own stack of pairs, as values may be nested deeper than JavaScript's stack allows. */
function compareDeeply(first: unknown, second: unknown): number {
  const pending = [first, second];
  let metFunctions = false;
  while (pending.length > 0) {
    tick();
    const b = pending.pop();
    const a = pending.pop();
    if (a === b) continue;
    if (typeof a === "function") metFunctions = true;
    else if (typeof a !== "object") return (a as bigint) < (b as bigint) ? -1 : 1;
    else {
      const order = pushParts(a, b, pending);
      if (order !== 0) return order;
    }
  }
  return metFunctions ? undecided("functions and sets can't be compared as data") : 0;
}

/** Orders by length or constructor where those differ, and otherwise queues the parts, first on top. */
function pushParts(a: unknown, b: unknown, pending: unknown[]): number {
  if (a instanceof List && b instanceof List) {
    if (a.length !== b.length) return a.length - b.length;
    if (a.length > 0) pending.push(a.tail, b.tail, a.head, b.head);
  } else if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return a.length - b.length;
    tick(a.length);
    for (let i = a.length - 1; i >= 0; i--) pending.push(a[i], b[i]);
  } else {
    const [left, right] = [a as Fields, b as Fields];
    if (typeof left.tag === "string" && left.tag !== right.tag) return left.tag < String(right.tag) ? -1 : 1;
    for (const key of Object.keys(left).sort().reverse()) pending.push(left[key], right[key]);
  }
  return 0;
}
