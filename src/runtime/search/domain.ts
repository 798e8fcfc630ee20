/** The candidates for a variable. A domain may hold more than the solutions, and never fewer. */
import { guardLength, tick, undecided, undecidedReason } from "../budget.js";
import { abs, intMod } from "../integers.js";
import type { Shape } from "../shape.js";
import { compare, equals } from "../structural.js";

/** Iterates small values first, each once. One that can't reach all its values ends by throwing `Undecided`. */
export interface Domain<T> extends Iterable<T> {
  /** No less than the number of values; `Infinity` unless that is known to be finite. */
  readonly size: number;
  has(value: T): boolean;
  /** Where it is the whole of a type other than the integers. */
  readonly shape?: Shape;
}

/** The integers from `low` to `high` that are congruent to `anchor`. Both ends, where present, are members. */
export class Interval implements Domain<bigint> {
  readonly low: bigint | undefined;
  readonly high: bigint | undefined;
  readonly size: number;

  constructor(
    low: bigint | undefined,
    high: bigint | undefined,
    readonly stride = 1n,
    readonly anchor = 0n,
  ) {
    if (stride !== 1n) {
      if (low !== undefined) low += intMod(anchor - low, stride);
      if (high !== undefined) high -= intMod(high - anchor, stride);
    }
    this.low = low;
    this.high = high;
    if (low === undefined || high === undefined) this.size = Infinity;
    else if (high < low) this.size = 0;
    else
      this.size = Math.min(Number.MAX_VALUE, Number(stride === 1n ? high - low : (high - low) / stride) + 1);
  }

  has(value: bigint): boolean {
    return (
      (this.low === undefined || value >= this.low) &&
      (this.high === undefined || value <= this.high) &&
      (this.stride === 1n || (value - this.anchor) % this.stride === 0n)
    );
  }

  /** By absolute value, and the positive one first. */
  [Symbol.iterator](): Iterator<bigint> {
    const { low, high, stride } = this;
    const nearZero = stride === 1n ? 0n : intMod(this.anchor, stride);
    let up = low !== undefined && low > nearZero ? low : nearZero;
    let down = high !== undefined && high < nearZero ? high : nearZero - stride;
    return {
      next(): IteratorResult<bigint> {
        const canRise = high === undefined || up <= high;
        const canFall = low === undefined || down >= low;
        if (!canRise && !canFall) return { done: true, value: undefined };
        const rises = canRise && (!canFall || up <= -down);
        const value = rises ? up : down;
        if (rises) up += stride;
        else down -= stride;
        return { done: false, value };
      },
    };
  }
}

function smallFirst<T>(a: T, b: T): number {
  if (typeof a !== "bigint" || typeof b !== "bigint") return compare(a, b);
  return compare(abs(a), abs(b)) || compare(b, a);
}

export class Listed<T> implements Domain<T> {
  readonly size: number;

  /** `items` is in any order, and may repeat. */
  constructor(readonly items: readonly T[]) {
    this.size = items.length;
  }

  has(value: T): boolean {
    tick(this.size >> 2);
    return this.items.some((item) => equals(item, value));
  }

  [Symbol.iterator](): Iterator<T> {
    if (this.size < 2 || typeof this.items[0] === "function") return this.items[Symbol.iterator]();
    tick(this.size);
    const sorted = [...this.items].sort(smallFirst);
    return sorted.filter((item, index) => index === 0 || !equals(item, sorted[index - 1]))[Symbol.iterator]();
  }
}

export const allIntegers: Domain<bigint> = new Interval(undefined, undefined);
export const allNaturals: Domain<bigint> = new Interval(0n, undefined);
export const noIntegers: Domain<bigint> = new Interval(0n, -1n);

/** The values of a type variable. */
export const unlisted: Domain<never> = {
  size: Infinity,
  has: () => true,
  [Symbol.iterator]: () => ({ next: () => undecided("the values of an arbitrary type can't be listed") }),
};

export function between(low: bigint, high: bigint): Domain<bigint> {
  return new Interval(low, high);
}

/** From `low` on, without `stop`. */
export function upUntil(low: bigint, stop: bigint): Domain<bigint> {
  return new Interval(low, stop - 1n);
}

export function atLeast(low: bigint): Domain<bigint> {
  return new Interval(low, undefined);
}

export function atMost(high: bigint): Domain<bigint> {
  return new Interval(undefined, high);
}

export function congruentTo(residue: bigint, modulus: bigint): Domain<bigint> {
  return modulus === 0n ? exactly(residue) : new Interval(undefined, undefined, abs(modulus), residue);
}

export function exactly<T>(value: T): Domain<T> {
  return new Listed([value]);
}

export function among<T>(collection: Iterable<T>): Domain<T> {
  return new Listed<T>(Array.isArray(collection) ? collection : [...collection]);
}

function meetIntervals(a: Interval, b: Interval): Interval {
  const low = a.low === undefined || (b.low !== undefined && b.low > a.low) ? b.low : a.low;
  const high = a.high === undefined || (b.high !== undefined && b.high < a.high) ? b.high : a.high;
  const { stride, anchor } = a.stride >= b.stride ? a : b;
  return new Interval(low, high, stride, anchor);
}

/** The intersection. It is exact, except that of two congruences only the sparser is kept. */
export function meet<T>(a: Domain<T>, b: Domain<T>): Domain<T> {
  if (a instanceof Interval && b instanceof Interval)
    return meetIntervals(a, b) as Domain<unknown> as Domain<T>;
  const [first, second] = b instanceof Listed && !(a instanceof Listed && a.size <= b.size) ? [b, a] : [a, b];
  if (!(first instanceof Listed)) return first.size <= second.size ? first : second;
  const items = first.items as readonly T[];
  if (items.length === 1 && second.has(items[0])) return first;
  tick(items.length);
  return new Listed(items.filter((item) => second.has(item)));
}

/** Testing this few candidates costs less than excluding some. */
export const fewCandidates = 8;

/** Applies a further bound if that is worth its cost, and if it can be computed. */
export function narrow<T>(domain: Domain<T>, bound: () => Domain<T>): Domain<T> {
  if (domain.size <= fewCandidates) return domain;
  try {
    return meet(domain, bound());
  } catch (error) {
    if (undecidedReason(error) === undefined) throw error;
    return domain;
  }
}

const longestListing = 2 ** 20;

/** The union of the `parts`, or `whole` where that is too large to list. */
function unionWithin<T>(whole: Domain<T>, parts: Iterable<Domain<T>>): Domain<T> {
  const items: T[] = [];
  for (const part of parts) {
    if (items.length + part.size > longestListing) return whole;
    guardLength(items.length + part.size);
    tick(1 + part.size);
    for (const item of part) items.push(item);
  }
  return meet(whole, new Listed(items));
}

export function joinWithin<T>(whole: Domain<T>, a: Domain<T>, b: Domain<T>): Domain<T> {
  if (a instanceof Interval && b instanceof Interval && a.size + b.size > 256) {
    if (a.size === 0 || b.size === 0) return meet(whole, a.size === 0 ? b : a);
    const low = a.low === undefined || b.low === undefined ? undefined : a.low < b.low ? a.low : b.low;
    const high = a.high === undefined || b.high === undefined ? undefined : a.high > b.high ? a.high : b.high;
    if (a.size + b.size > longestListing)
      return meet(whole, new Interval(low, high) as Domain<unknown> as Domain<T>);
  }
  return unionWithin(whole, [a, b]);
}

/** The candidates that any of the `sources` allows. */
export function gatherWithin<T, Source>(
  whole: Domain<T>,
  sources: Domain<Source>,
  allowedBy: (source: Source) => Domain<T>,
): Domain<T> {
  if (sources.size > longestListing) return whole;
  function* parts(): Iterable<Domain<T>> {
    for (const source of sources) yield allowedBy(source);
  }
  return unionWithin(whole, parts());
}
