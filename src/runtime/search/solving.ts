/** Domains that come from solving a constraint on one integer. */
import { OutOfBudget, spentResource, tick, undecidedReason, withBudget } from "../budget.js";
import { abs, bitLength, floorDiv } from "../integers.js";
import { divisors } from "../number-theory/divisors.js";
import { type Rat, ratDiv, ratNeg } from "../rationals.js";
import {
  type Domain,
  Listed,
  allIntegers,
  atLeast,
  atMost,
  between,
  exactly,
  meet,
  noIntegers,
} from "./domain.js";
import { valuesOf } from "./values.js";

/** The `x` with `factor * x = product`. */
export function scaledEqual(factor: bigint, product: bigint): Domain<bigint> {
  if (factor === 0n) return product === 0n ? allIntegers : noIntegers;
  return product % factor === 0n ? exactly(product / factor) : noIntegers;
}

/** The `x` with `factor * x + rest = 0`. */
export function rationalRoots(factor: Rat, rest: Rat): Domain<Rat> {
  if (factor.num !== 0n) return exactly(ratNeg(ratDiv(rest, factor)));
  return rest.num === 0n ? valuesOf({ kind: "Rat" }) : new Listed([]);
}

/** The `x` with `factor * x ≤ bound`. */
export function scaledAtMost(factor: bigint, bound: bigint): Domain<bigint> {
  if (factor === 0n) return bound >= 0n ? allIntegers : noIntegers;
  return factor > 0n ? atMost(floorDiv(bound, factor)) : atLeast(-floorDiv(bound, -factor));
}

/** Every natural number below `from` has `f x < target`. If `found`, none from there on has. */
interface Crossing {
  readonly from: bigint;
  readonly found: boolean;
}

/** `f` must not decrease on ℕ. It may be constant, so the search ends; sooner if `f` is `steep`, and so costly. */
function crossing(f: (x: bigint) => bigint, target: bigint, steep: boolean): Crossing {
  const bits = bitLength(abs(target));
  const reach = steep ? BigInt(4 * bits + 256) : 1n << BigInt(2 * bits + 64);
  let below = -1n;
  let above = 0n;
  try {
    for (; f(above) < target; below = above, above = 2n * above + 1n) {
      tick(2 + (bits >> 6));
      if (above > reach) return { from: above + 1n, found: false };
    }
    while (above - below > 1n) {
      tick(2 + (bits >> 6));
      const middle = (above + below) >> 1n;
      if (f(middle) < target) below = middle;
      else above = middle;
    }
    return { from: above, found: true };
  } catch (error) {
    if (undecidedReason(error) === undefined) throw error;
    return { from: below + 1n, found: false };
  }
}

/** The natural numbers with `f x ≤ bound`, for a monotone `f`. */
export function whileAtMost(f: (x: bigint) => bigint, bound: bigint, steep: boolean): Domain<bigint> {
  const { from, found } = crossing(f, bound + 1n, steep);
  return found ? between(0n, from - 1n) : atLeast(0n);
}

/** The natural numbers with `bound ≤ f x`, for a monotone `f`. */
export function onceAtLeast(f: (x: bigint) => bigint, bound: bigint, steep: boolean): Domain<bigint> {
  return atLeast(crossing(f, bound, steep).from);
}

const fewerThanFactoringCosts = 24;
const easilyFactored = 1n << 48n;
const factoringSteps = 500_000;

function divisorsIfCheap(n: bigint, steps: number): readonly bigint[] | undefined {
  if (n < easilyFactored) return divisors(n);
  try {
    return withBudget({ steps }, () => divisors(n));
  } catch (error) {
    const isOwnLimit = error instanceof OutOfBudget && error.resource === "steps" && !spentResource();
    if (isOwnLimit || undecidedReason(error) !== undefined) return undefined;
    throw error;
  }
}

/** Keeps at least the divisors of `n`, of either sign. */
export function dividing(domain: Domain<bigint>, n: bigint): Domain<bigint> {
  if (n === 0n) return domain;
  const size = abs(n);
  const bounded = meet(domain, between(-size, size));
  if (bounded.size <= fewerThanFactoringCosts) return bounded;
  const positive = divisorsIfCheap(size, Math.min(factoringSteps, bounded.size));
  if (positive === undefined) return bounded;
  return meet(bounded, new Listed(positive.flatMap((divisor) => [divisor, -divisor])));
}
