import { arrayAppend, arrayFilter, arrayFlatMap, arrayMap, reserve, tabulate } from "./arrays.js";
import { tick, undecided } from "./budget.js";
import { all, type Sequence } from "./sequences.js";
import { compare } from "./structural.js";

/** Sorted by `compare`, so that equal collections are equal as data. */
export type Multiset<T> = readonly T[];
/** A multiset with no repeats. */
export type Finset<T> = readonly T[];

export function multisetOf<T>(items: Iterable<T>): Multiset<T> {
  return [...items].sort((a, b) => (tick(), compare(a, b)));
}

export function finsetOf<T>(items: Iterable<T>): Finset<T> {
  return multisetOf(items).filter((item, i, sorted) => i === 0 || compare(sorted[i - 1], item) !== 0);
}

/** How many items are less than `item`. */
function rank<T>(items: Multiset<T>, item: T): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compare(items[middle], item) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function isMember<T>(items: Multiset<T>, item: T): boolean {
  const index = rank(items, item);
  return index < items.length && compare(items[index], item) === 0;
}

export function singleton<T>(item: T): Finset<T> {
  return [item];
}

export function multisetCons<T>(item: T, items: Multiset<T>): Multiset<T> {
  reserve(items.length + 1);
  const result = items.slice();
  result.splice(rank(items, item), 0, item);
  return result;
}

export function finsetInsert<T>(item: T, set: Finset<T>): Finset<T> {
  return isMember(set, item) ? set : multisetCons(item, set);
}

/** Removes one copy. */
export function erase<T>(items: Multiset<T>, item: T): Multiset<T> {
  return difference(items, [item]);
}

export function multisetAdd<T>(a: Multiset<T>, b: Multiset<T>): Multiset<T> {
  return multisetOf(arrayAppend(a, b));
}

/** Each copy in `b` cancels one in `a`. */
export function difference<T>(a: Multiset<T>, b: Multiset<T>): Multiset<T> {
  let next = 0;
  return arrayFilter((item) => {
    for (; next < b.length && compare(b[next], item) < 0; next++) tick();
    if (next === b.length || compare(b[next], item) !== 0) return true;
    next++;
    return false;
  }, a);
}

export function union<T>(a: Multiset<T>, b: Multiset<T>): Multiset<T> {
  return multisetAdd(difference(a, b), b);
}

export function intersection<T>(a: Multiset<T>, b: Multiset<T>): Multiset<T> {
  return difference(a, difference(a, b));
}

export function isSubset<T>(a: Multiset<T>, b: Multiset<T>): boolean {
  return all(a, (item) => isMember(b, item));
}

export function hasNoDuplicates<T>(items: Sequence<T>): boolean {
  return finsetOf(items).length === items.length;
}

export function finsetImage<T, R>(transform: (item: T) => R, set: Finset<T>): Finset<R> {
  return finsetOf(arrayMap(transform, set));
}

export function multisetMap<T, R>(transform: (item: T) => R, items: Multiset<T>): Multiset<R> {
  return multisetOf(arrayMap(transform, items));
}

export function finsetBiUnion<T, R>(set: Finset<T>, expand: (item: T) => Finset<R>): Finset<R> {
  return finsetOf(arrayFlatMap(expand, set));
}

export function multisetBind<T, R>(items: Multiset<T>, expand: (item: T) => Multiset<R>): Multiset<R> {
  return multisetOf(arrayFlatMap(expand, items));
}

export function finsetProduct<A, B>(first: Finset<A>, second: Finset<B>): Finset<readonly [A, B]> {
  reserve(first.length * second.length);
  return arrayFlatMap((a) => second.map((b) => [a, b] as const), first);
}

export function subsetsOfSize<T>(size: bigint, set: Finset<T>): Finset<Finset<T>> {
  if (size > set.length) return [];
  const wanted = Number(size);
  let count = 1;
  for (let i = 0; i < Math.min(wanted, set.length - wanted); i++)
    count = (count * (set.length - i)) / (i + 1);
  reserve(Math.round(count));
  const result: T[][] = [];
  const chosen = Array.from({ length: wanted }, (_, i) => i);
  for (;;) {
    tick(1 + wanted);
    result.push(chosen.map((index) => set[index]));
    const moved = chosen.findLastIndex((index, i) => index < set.length - wanted + i);
    if (moved < 0) return result;
    chosen[moved]++;
    for (let i = moved + 1; i < wanted; i++) chosen[i] = chosen[i - 1] + 1;
  }
}

/** `compare` puts shorter arrays first, so listing by size keeps the order. */
export function powerset<T>(set: Finset<T>): Finset<Finset<T>> {
  reserve(2 ** set.length);
  return tabulate(BigInt(set.length + 1), (size) => subsetsOfSize(size, set)).flat();
}

/** The integers from `low + skipLow` to `high - skipHigh`. */
function interval<T>(low: T, high: T, skipLow: bigint, skipHigh: bigint): Finset<T> {
  if (typeof low !== "bigint" || typeof high !== "bigint")
    undecided("only intervals of integers can be listed");
  const [first, last] = [(low as bigint) + skipLow, (high as bigint) - skipHigh];
  return first > last ? [] : (tabulate(last - first + 1n, (i) => first + i) as T[]);
}

export function Icc<T>(low: T, high: T): Finset<T> {
  return interval(low, high, 0n, 0n);
}

export function Ico<T>(low: T, high: T): Finset<T> {
  return interval(low, high, 0n, 1n);
}

export function Ioc<T>(low: T, high: T): Finset<T> {
  return interval(low, high, 1n, 0n);
}

export function Ioo<T>(low: T, high: T): Finset<T> {
  return interval(low, high, 1n, 1n);
}
