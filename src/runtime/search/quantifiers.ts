/** Quantifiers with three values: a hit settles one, and so does the end of its domain. Nothing else does. */
import { Undecided, stepsTaken, tick } from "../budget.js";
import type { Shape } from "../shape.js";
import { type Domain, Interval, Listed } from "./domain.js";

/** A search that stopped at its allowance, and that might succeed with a larger one. */
export class GaveUp extends Undecided {
  constructor() {
    super("an unbounded search found nothing");
  }
}

/** A finite domain beyond this size is searched like an infinite one, as its end is out of reach. */
export const hugeDomain = 2 ** 24;
const firstShare = 4096;
const mostPostponed = 4096;

const search = {
  /** The steps that a search may take before it gives up. */
  allowance: 2 ** 26,
  /** Whether an enclosing quantifier will come back to a search that gives up. */
  nested: false,
};

/** Sets the steps after which each unbounded search in `compute` gives up. */
export function withAllowance<T>(steps: number, compute: () => T): T {
  const { allowance, nested } = search;
  search.allowance = steps;
  search.nested = false;
  try {
    return compute();
  } finally {
    search.allowance = allowance;
    search.nested = nested;
  }
}

let suggest: (shape: Shape) => readonly unknown[] = () => [];

/** Gives the unbounded searches in `compute` values to try before the listing of a type, which never gets far. */
export function withSuggestions<T>(suggestions: typeof suggest, compute: () => T): T {
  const outer = suggest;
  suggest = suggestions;
  try {
    return compute();
  } finally {
    suggest = outer;
  }
}

/** The step count at which a scan of `domain` that starts now gives up. */
export function lastStepFor(domain: Domain<unknown>): number {
  const runsToItsEnd = domain.size <= hugeDomain || (domain.size < Infinity && !search.nested);
  return runsToItsEnd ? Infinity : stepsTaken() + search.allowance;
}

/** Looks for a candidate on which `test` gives `wanted`, and remembers those on which it gives nothing. */
class Hunt<T> {
  private doubt: Undecided | undefined;
  private postponed: T[] | undefined;

  constructor(
    private readonly test: (value: T) => boolean,
    private readonly wanted: boolean,
  ) {}

  hits(value: T): boolean {
    tick();
    try {
      return this.test(value) === this.wanted;
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      if (error instanceof GaveUp && (this.postponed ??= []).length < mostPostponed)
        this.postponed.push(value);
      else this.doubt ??= error;
      return false;
    }
  }

  get hasPostponed(): boolean {
    return this.postponed !== undefined && this.postponed.length > 0;
  }

  /** Tries postponed candidates again, oldest first, until `lastStep`. */
  retry(lastStep: number): boolean {
    const waiting = this.postponed ?? [];
    this.postponed = undefined;
    for (const value of waiting) {
      if (stepsTaken() > lastStep) (this.postponed ??= []).push(value);
      else if (this.hits(value)) return true;
    }
    return false;
  }

  /** After the last candidate. */
  conclude(): false {
    if (this.doubt) throw this.doubt;
    if (this.hasPostponed) throw new GaveUp();
    return false;
  }
}

function scan<T>(domain: Domain<T>, hunt: Hunt<T>): boolean {
  if (domain instanceof Interval && domain.low !== undefined && domain.high !== undefined) {
    const { high, stride } = domain;
    for (let value = domain.low; value <= high; value += stride) if (hunt.hits(value as T)) return true;
    return false;
  }
  for (const value of domain instanceof Listed ? (domain.items as readonly T[]) : domain)
    if (hunt.hits(value)) return true;
  return false;
}

/** Gives the searches inside ever more steps, so that a hopeless one can't hide a later candidate. */
function deepen<T>(hunt: Hunt<T>, allowance: number): boolean {
  while (hunt.hasPostponed && search.allowance < allowance) {
    search.allowance = Math.min(allowance, search.allowance * 16);
    if (hunt.retry(stepsTaken() + allowance)) return true;
  }
  return hunt.conclude();
}

/** In rounds of growing length, each shared between new candidates and postponed ones. */
function explore<T>(domain: Domain<T>, hunt: Hunt<T>, allowance: number, lastStep: number): boolean {
  const values = domain[Symbol.iterator]();
  const halfway = (stepsTaken() + lastStep) / 2;
  search.allowance = Math.min(allowance, firstShare);
  for (const value of domain.shape ? suggest(domain.shape) : []) {
    if (stepsTaken() > halfway) break;
    if (hunt.hits(value as T)) return true;
  }
  for (let round = 256; stepsTaken() <= lastStep; round *= 4) {
    search.allowance = Math.min(allowance, round) / 8;
    if (hunt.retry(Math.min(lastStep, stepsTaken() + round))) return true;
    search.allowance = Math.min(allowance, 4 * Math.sqrt(round));
    for (const end = Math.min(lastStep, stepsTaken() + round); stepsTaken() <= end;) {
      const next = values.next();
      if (next.done) return deepen(hunt, allowance);
      if (hunt.hits(next.value)) return true;
    }
  }
  throw new GaveUp();
}

function seek<T>(domain: Domain<T>, test: (value: T) => boolean, wanted: boolean): boolean {
  const { allowance, nested } = search;
  const hunt = new Hunt(test, wanted);
  const lastStep = lastStepFor(domain);
  search.nested = true;
  try {
    if (domain.size > hugeDomain) return explore(domain, hunt, allowance, lastStep);
    if (domain.size > 1 && allowance > firstShare) search.allowance = firstShare;
    return scan(domain, hunt) || deepen(hunt, allowance);
  } finally {
    search.allowance = allowance;
    search.nested = nested;
  }
}

export function exists<T>(domain: Domain<T>, holds: (value: T) => boolean): boolean {
  return seek(domain, holds, true);
}

export function forAll<T>(domain: Domain<T>, holds: (value: T) => boolean): boolean {
  return !seek(domain, holds, false);
}
