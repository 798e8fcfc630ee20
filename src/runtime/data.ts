import { undecided } from "./budget.js";

export type Option<T> = { readonly tag: "none" } | { readonly tag: "some"; readonly value: T };
export type Except<E, T> =
  { readonly tag: "error"; readonly error: E } | { readonly tag: "ok"; readonly value: T };
export type Sum<A, B> =
  { readonly tag: "inl"; readonly value: A } | { readonly tag: "inr"; readonly value: B };
export type Ordering = { readonly tag: "lt" } | { readonly tag: "eq" } | { readonly tag: "gt" };

/** `[start:stop:step]` */
export interface Range {
  readonly start: bigint;
  readonly stop: bigint;
  readonly step: bigint;
}

export const none: Option<never> = { tag: "none" };

export function some<T>(value: T): Option<T> {
  return { tag: "some", value };
}

export function optionGet<T>(option: Option<T>): T {
  return option.tag === "some" ? option.value : undecided("`none` has no value");
}

export function rangeOf(start: bigint, stop: bigint, step: bigint): Range {
  return step > 0n ? { start, stop, step } : undecided("a range's step must be positive");
}

export function rangeStart(range: Range): bigint {
  return range.start;
}

export function rangeStop(range: Range): bigint {
  return range.stop;
}

export function rangeStep(range: Range): bigint {
  return range.step;
}
