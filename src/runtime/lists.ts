import {
  arrayFilter,
  arrayFlatMap,
  arrayMap,
  arrayModify,
  arrayRange,
  arrayReplicate,
  merge,
  mergeSort,
  reserve,
  tabulate,
} from "./arrays.js";
import { tick } from "./budget.js";
import { none, some, type Option } from "./data.js";
import { cons, List } from "./list.js";
import { any, findIndex, foldl, foldr, outOfRange, type Sequence } from "./sequences.js";

export function toList<T>(items: Sequence<T>): List<T> {
  return List.from(items);
}

export function listRange(length: bigint): List<bigint> {
  return List.from(arrayRange(length));
}

export function listProgression(start: bigint, length: bigint, step: bigint): List<bigint> {
  return List.from(tabulate(length, (i) => start + i * step));
}

export function listReplicate<T>(length: bigint, item: T): List<T> {
  return List.from(arrayReplicate(length, item));
}

export function listIterate<T>(step: (item: T) => T, start: T, length: bigint): List<T> {
  let item = start;
  return List.from(tabulate(length, (i) => (item = i === 0n ? item : step(item))));
}

export function listHead<T>(list: List<T>): T {
  return list.head;
}

export function listTail<T>(list: List<T>): List<T> {
  return list.tail;
}

export function listIndex<T>(list: List<T>, index: bigint): T {
  const i = Number(index);
  return i < list.length ? list.at(i) : outOfRange();
}

export function listLookup<T>(list: List<T>, index: bigint): Option<T> {
  const i = Number(index);
  return i < list.length ? some(list.at(i)) : none;
}

export function listGetD<T>(list: List<T>, index: bigint, fallback: T): T {
  const i = Number(index);
  return i < list.length ? list.at(i) : fallback;
}

export function listAppend<T>(first: List<T>, second: List<T>): List<T> {
  if (second.length === 0) return first;
  reserve(first.length + second.length);
  return foldr(cons<T>, second, first);
}

export function listReverse<T>(list: List<T>): List<T> {
  return foldl<T, List<T>>((reversed, item) => cons(item, reversed), List.empty, list);
}

export function listTake<T>(count: bigint, list: List<T>): List<T> {
  return count >= list.length ? list : List.from(tabulate(count, reader(list)));
}

/** Each call gives the next item. */
function reader<T>(list: List<T>): () => T {
  const items = list[Symbol.iterator]();
  return () => items.next().value;
}

export function listDrop<T>(count: bigint, list: List<T>): List<T> {
  return list.drop(Number(count));
}

export function listTakeWhile<T>(test: (item: T) => boolean, list: List<T>): List<T> {
  const count = findIndex((item) => !test(item), list);
  return listTake(count, list);
}

export function listDropWhile<T>(test: (item: T) => boolean, list: List<T>): List<T> {
  const count = findIndex((item) => !test(item), list);
  return listDrop(count, list);
}

export function listMap<T, R>(transform: (item: T) => R, list: List<T>): List<R> {
  return List.from(arrayMap(transform, list));
}

export function listMapIndexed<T, R>(transform: (index: bigint, item: T) => R, list: List<T>): List<R> {
  let index = 0n;
  return listMap((item) => transform(index++, item), list);
}

export function listFilter<T>(test: (item: T) => boolean, list: List<T>): List<T> {
  return List.from(arrayFilter(test, list));
}

export function listFilterMap<T, R>(attempt: (item: T) => Option<R>, list: List<T>): List<R> {
  const results = arrayMap(attempt, list);
  return List.from(results.flatMap((result) => (result.tag === "some" ? [result.value] : [])));
}

export function listFlatMap<T, R>(expand: (item: T) => List<R>, list: List<T>): List<R> {
  return List.from(arrayFlatMap(expand, list));
}

export function listZipWith<A, B, R>(combine: (a: A, b: B) => R, first: List<A>, second: List<B>): List<R> {
  const [nextA, nextB] = [reader(first), reader(second)];
  return List.from(tabulate(BigInt(Math.min(first.length, second.length)), () => combine(nextA(), nextB())));
}

export function listZip<A, B>(first: List<A>, second: List<B>): List<readonly [A, B]> {
  return listZipWith((a, b) => [a, b] as const, first, second);
}

export function listScan<T, R>(step: (result: R, item: T) => R, start: R, list: List<T>): List<R> {
  let result = start;
  const later = listMap((item) => (result = step(result, item)), list);
  return cons(start, later);
}

export function listModify<T>(list: List<T>, index: bigint, change: (item: T) => T): List<T> {
  return List.from(arrayModify(list.toArray(), index, change));
}

/** Keeps the first of each kind. */
export function listEraseDuplicates<T>(same: (a: T, b: T) => boolean, list: List<T>): List<T> {
  const kept: T[] = [];
  for (const item of list) if (!any(kept, (earlier) => same(item, earlier))) kept.push(item);
  return List.from(kept);
}

/** Cuts between neighbours that aren't related. */
export function listSplitBy<T>(related: (a: T, b: T) => boolean, list: List<T>): List<List<T>> {
  const runs: T[][] = [];
  for (const item of list) {
    tick();
    const run = runs.at(-1);
    if (run && related(run[run.length - 1], item)) run.push(item);
    else runs.push([item]);
  }
  return List.from(runs.map(toList));
}

/** Cuts at, and drops, each separator. */
export function listSplitOn<T>(isSeparator: (item: T) => boolean, list: List<T>): List<List<T>> {
  const parts: T[][] = [[]];
  for (const item of list) {
    tick();
    if (isSeparator(item)) parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return List.from(parts.map(toList));
}

export function listMergeSort<T>(items: Sequence<T>, le: (a: T, b: T) => boolean): List<T> {
  return List.from(mergeSort([...items], le));
}

export function listMerge<T>(left: List<T>, right: List<T>, le: (a: T, b: T) => boolean): List<T> {
  return List.from(merge(left.toArray(), right.toArray(), le));
}

/** In the order of Mathlib's `List.sublists`, which is that of counting in binary. */
export function listSublists<T>(list: List<T>): List<List<T>> {
  reserve(2 ** list.length);
  const extend = (item: T, tails: List<T>[]): List<T>[] =>
    arrayFlatMap((tail) => [tail, cons(item, tail)], tails);
  return List.from(foldr(extend, [List.empty], list));
}

/** In the order of Mathlib's `List.permutations`. */
export function listPermutations<T>(list: List<T>): List<List<T>> {
  const items = list.toArray();
  reserve(items.reduce((count: number, _, i) => count * (i + 1), 1));
  return List.from(arrayMap(toList, permutations(items)));
}

function permutations<T>(items: readonly T[]): (readonly T[])[] {
  const result = [items];
  items.forEach((item, position) => {
    const rest = items.slice(position + 1);
    for (const start of permutations(items.slice(0, position).reverse())) {
      tick(items.length * position);
      for (let i = 0; i < position; i++)
        result.push([...start.slice(0, i), item, ...start.slice(i), ...rest]);
    }
  });
  return result;
}
