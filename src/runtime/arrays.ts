/** Arrays are values: what changes one returns a copy. */
import { guardLength, tick } from "./budget.js";
import { none, some, type Option } from "./data.js";
import { outOfRange, type Sequence } from "./sequences.js";

/** Accounts for a collection that is about to be made. */
export function reserve(length: number | bigint): number {
  guardLength(length);
  const count = Number(length);
  tick(1 + (count >> 3));
  return count;
}

export function toArray<T>(items: Sequence<T>): T[] {
  reserve(items.length);
  return [...items];
}

export function tabulate<T>(length: bigint, item: (index: bigint) => T): T[] {
  reserve(length);
  const result: T[] = [];
  for (let i = 0n; i < length; i++) {
    tick();
    result.push(item(i));
  }
  return result;
}

export function arrayRange(length: bigint): bigint[] {
  return tabulate(length, (i) => i);
}

export function arrayReplicate<T>(length: bigint, item: T): T[] {
  return new Array<T>(reserve(length)).fill(item);
}

export function arrayIndex<T>(items: readonly T[], index: bigint): T {
  const i = Number(index);
  return i < items.length ? items[i] : outOfRange();
}

export function arrayLookup<T>(items: readonly T[], index: bigint): Option<T> {
  const i = Number(index);
  return i < items.length ? some(items[i]) : none;
}

export function arrayGetD<T>(items: readonly T[], index: bigint, fallback: T): T {
  const i = Number(index);
  return i < items.length ? items[i] : fallback;
}

export function arrayPush<T>(items: readonly T[], item: T): T[] {
  reserve(items.length + 1);
  return [...items, item];
}

export function arrayPop<T>(items: readonly T[]): T[] {
  reserve(items.length);
  return items.slice(0, -1);
}

/** This and the next two change nothing where an index is out of range. They still copy, so the result is unshared. */
export function arraySet<T>(items: readonly T[], index: bigint, item: T): T[] {
  return arrayModify(items, index, () => item);
}

export function arrayModify<T>(items: readonly T[], index: bigint, change: (item: T) => T): T[] {
  const result = toArray(items);
  const i = Number(index);
  if (i < items.length) result[i] = change(items[i]);
  return result;
}

export function arraySwap<T>(items: readonly T[], first: bigint, second: bigint): T[] {
  const result = toArray(items);
  const [i, j] = [Number(first), Number(second)];
  if (i < items.length && j < items.length) [result[i], result[j]] = [items[j], items[i]];
  return result;
}

export function arrayAppend<T>(first: readonly T[], second: readonly T[]): T[] {
  reserve(first.length + second.length);
  return [...first, ...second];
}

export function arrayExtract<T>(items: readonly T[], start: bigint, stop: bigint): T[] {
  const result = items.slice(Number(start), Number(stop));
  reserve(result.length);
  return result;
}

export function arrayReverse<T>(items: Sequence<T>): T[] {
  return toArray(items).reverse();
}

export function arrayMap<T, R>(transform: (item: T) => R, items: Sequence<T>): R[] {
  const result: R[] = [];
  for (const item of items) {
    tick();
    result.push(transform(item));
  }
  return result;
}

export function arrayFilter<T>(test: (item: T) => boolean, items: Sequence<T>): T[] {
  const result: T[] = [];
  for (const item of items) {
    tick();
    if (test(item)) result.push(item);
  }
  return result;
}

export function arrayFlatMap<T, R>(expand: (item: T) => Sequence<R>, items: Sequence<T>): R[] {
  const result: R[] = [];
  for (const item of items) {
    const part = expand(item);
    guardLength(result.length + part.length);
    tick(1 + part.length);
    for (const piece of part) result.push(piece);
  }
  return result;
}

/** Lean's own merge sort, step for step, so that the result is Lean's even where `le` is no order. */
export function mergeSort<T>(items: readonly T[], le: (a: T, b: T) => boolean): readonly T[] {
  if (items.length < 2) return items;
  const middle = (items.length + 1) >> 1;
  const left = mergeSort(items.slice(0, middle), le);
  return merge(left, mergeSort(items.slice(middle), le), le);
}

export function merge<T>(left: readonly T[], right: readonly T[], le: (a: T, b: T) => boolean): T[] {
  const result: T[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) {
    tick();
    result.push(le(left[i], right[j]) ? left[i++] : right[j++]);
  }
  return result.concat(left.slice(i), right.slice(j));
}

/** Lean's own quicksort, step for step: it is not stable, so the order of ties depends on that. */
export function quickSort<T>(items: readonly T[], lt: (a: T, b: T) => boolean): T[] {
  const result = toArray(items);
  const pending = [[0, result.length - 1]];
  for (let span = pending.pop(); span; span = pending.pop()) {
    const [low, high] = span;
    if (low >= high) continue;
    const pivot = partition(result, lt, low, high);
    if (pivot < high) pending.push([pivot + 1, high], [low, pivot]);
  }
  return result;
}

function partition<T>(items: T[], lt: (a: T, b: T) => boolean, low: number, high: number): number {
  const swap = (i: number, j: number): void => {
    [items[i], items[j]] = [items[j], items[i]];
  };
  const middle = (low + high) >> 1;
  if (lt(items[middle], items[low])) swap(low, middle);
  if (lt(items[high], items[low])) swap(low, high);
  if (lt(items[middle], items[high])) swap(middle, high);
  let boundary = low;
  for (let i = low; i < high; i++) {
    tick();
    if (lt(items[i], items[high])) swap(boundary++, i);
  }
  swap(boundary, high);
  return boundary;
}
