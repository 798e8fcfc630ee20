/** What reads a list, an array, a multiset or a finite set in order, and makes none. */
import { tick, undecided } from "./budget.js";
import { none, some, type Option, type Ordering } from "./data.js";
import { equals } from "./structural.js";

export interface Sequence<T> extends Iterable<T> {
  readonly length: number;
}

export function length<T>(items: Sequence<T>): bigint {
  return BigInt(items.length);
}

export function isEmpty<T>(items: Sequence<T>): boolean {
  return items.length === 0;
}

export function foldl<T, R>(step: (result: R, item: T) => R, start: R, items: Sequence<T>): R {
  let result = start;
  for (const item of items) {
    tick();
    result = step(result, item);
  }
  return result;
}

export function foldr<T, R>(step: (item: T, result: R) => R, start: R, items: Sequence<T>): R {
  const all = [...items];
  let result = start;
  for (let i = all.length - 1; i >= 0; i--) {
    tick();
    result = step(all[i], result);
  }
  return result;
}

/** `a₀ + (a₁ + (… + zero))`: a list's `add` need not be associative. */
export function total<T>(add: (a: T, b: T) => T, zero: T, items: Sequence<T>): T {
  return foldr(add, zero, items);
}

/** `∑` and `∏`, whose operation is commutative and associative. */
export function bigOperator<T, R>(
  combine: (a: R, b: R) => R,
  neutral: R,
  items: Sequence<T>,
  term: (item: T) => R,
): R {
  let result = neutral;
  for (const item of items) {
    tick();
    result = combine(result, term(item));
  }
  return result;
}

/** A left fold that starts from the first item. */
export function reduce<T>(combine: (a: T, b: T) => T, items: Sequence<T>): Option<T> {
  return foldl<T, Option<T>>(
    (so, item) => some(so.tag === "none" ? item : combine(so.value, item)),
    none,
    items,
  );
}

export function all<T>(items: Sequence<T>, test: (item: T) => boolean): boolean {
  for (const item of items) {
    tick();
    if (!test(item)) return false;
  }
  return true;
}

export function any<T>(items: Sequence<T>, test: (item: T) => boolean): boolean {
  return !all(items, (item) => !test(item));
}

export function includes<T>(items: Sequence<T>, wanted: T): boolean {
  return any(items, (item) => equals(item, wanted));
}

export function countWhere<T>(test: (item: T) => boolean, items: Sequence<T>): bigint {
  return BigInt(foldl((count, item) => (test(item) ? count + 1 : count), 0, items));
}

/** The length, where nothing passes. */
export function findIndex<T>(test: (item: T) => boolean, items: Sequence<T>): bigint {
  let index = 0;
  for (const item of items) {
    tick();
    if (test(item)) break;
    index++;
  }
  return BigInt(index);
}

export function findSome<T, R>(attempt: (item: T) => Option<R>, items: Sequence<T>): Option<R> {
  for (const item of items) {
    tick();
    const result = attempt(item);
    if (result.tag === "some") return result;
  }
  return none;
}

export function findFirst<T>(test: (item: T) => boolean, items: Sequence<T>): Option<T> {
  return findSome((item) => (test(item) ? some(item) : none), items);
}

export function pairwise<T>(related: (a: T, b: T) => boolean, items: Sequence<T>): boolean {
  const earlier: T[] = [];
  return all(items, (item) => all(earlier, (before) => related(before, item)) && earlier.push(item) > 0);
}

export function isChain<T>(related: (a: T, b: T) => boolean, items: Sequence<T>): boolean {
  const chain = [...items];
  tick(chain.length);
  return chain.every((item, i) => i === 0 || related(chain[i - 1], item));
}

/** Lean's `List.Lex`: the first difference decides, and a proper prefix is less. */
export function lexicographicLt<T>(less: (a: T, b: T) => boolean, a: Sequence<T>, b: Sequence<T>): boolean {
  const others = b[Symbol.iterator]();
  for (const item of a) {
    tick();
    const other = others.next();
    if (other.done) return false;
    if (less(item, other.value)) return true;
    if (!equals(item, other.value)) return false;
  }
  return a.length < b.length;
}

export function lexicographicCompare<T>(
  order: (a: T, b: T) => Ordering,
  a: Sequence<T>,
  b: Sequence<T>,
): Ordering {
  const others = b[Symbol.iterator]();
  for (const item of a) {
    tick();
    const other = others.next();
    if (other.done) return { tag: "gt" };
    const result = order(item, other.value);
    if (result.tag !== "eq") return result;
  }
  return { tag: a.length < b.length ? "lt" : "eq" };
}

export function isPrefix<T>(same: (a: T, b: T) => boolean, part: Sequence<T>, whole: Sequence<T>): boolean {
  const others = whole[Symbol.iterator]();
  return part.length <= whole.length && all(part, (item) => same(item, others.next().value));
}

export function isSubsequence<T>(
  same: (a: T, b: T) => boolean,
  part: Sequence<T>,
  whole: Sequence<T>,
): boolean {
  const wanted = [...part];
  const matched = foldl((n, item) => (n < wanted.length && same(wanted[n], item) ? n + 1 : n), 0, whole);
  return matched === wanted.length;
}

/** For an index whose proof of being in range is false, as one that rests on `sorry` can be. */
export function outOfRange(): never {
  return undecided("an index is out of range");
}
