/** Updates of an array that only one variable refers to. The compiler decides where that holds. */
import { guardLength, tick } from "./budget.js";

const state: { handedOver: readonly unknown[] | undefined; updates: number } = {
  handedOver: undefined,
  updates: 0,
};

/** Changes whenever an array does, so that a table keyed by an array's identity can tell that it is stale. */
export function inPlaceUpdates(): number {
  return state.updates;
}

function noteUpdate(): void {
  state.updates = (state.updates + 1) & 0x3fffffff;
}

export function copyOf<T>(array: readonly T[]): T[] {
  tick(array.length >> 4);
  return array.slice();
}

/** Lets the function that is being called update the caller's own array, and return it. */
export function handOver<T>(array: T[]): T[] {
  state.handedOver = array;
  return array;
}

/** An array that may be updated in place: a copy, unless this one was just handed over. */
export function own<T>(array: readonly T[]): T[] {
  const isMine = state.handedOver === array;
  state.handedOver = undefined;
  return isMine ? (array as T[]) : copyOf(array);
}

export function pushInPlace<T>(array: T[], item: T): void {
  noteUpdate();
  if ((array.push(item) & 0xffff) === 0) guardLength(array.length);
}

export function appendInPlace<T>(array: T[], items: readonly T[]): void {
  noteUpdate();
  guardLength(array.length + items.length);
  tick(items.length);
  for (let i = 0, count = items.length; i < count; i++) array.push(items[i]);
}

export function popInPlace(array: unknown[]): void {
  noteUpdate();
  array.pop();
}

/** As in Lean, an index out of range changes nothing. */
export function setInPlace<T>(array: T[], index: bigint, item: T): void {
  noteUpdate();
  const i = Number(index);
  if (i < array.length) array[i] = item;
}

export function modifyInPlace<T>(array: T[], index: bigint, change: (item: T) => T): void {
  const i = Number(index);
  if (i < array.length) array[i] = change(array[i]);
  noteUpdate();
}

export function swapInPlace(array: unknown[], first: bigint, second: bigint): void {
  noteUpdate();
  const i = Number(first);
  const j = Number(second);
  if (i >= array.length || j >= array.length) return;
  const item = array[i];
  array[i] = array[j];
  array[j] = item;
}
