/** Lists a goal's hits in the order of its variables. It is the inner loop of `find`, and spends little on a case. */
import { OutOfBudget, probablePrimeCount, tick, undecidedReason, withBudget } from "../runtime/budget.js";
import { type Domain, between, fewCandidates, meet, Interval } from "../runtime/search/domain.js";
import { type Choice, type Code, type Goal, shapeAt } from "../runtime/search/steps.js";
import { sizeReached, valuesOf } from "../runtime/search/values.js";
import { withAllowance } from "../runtime/search/quantifiers.js";

export type Sighting =
  | { readonly kind: "hit"; readonly values: readonly unknown[]; readonly probablePrime: boolean }
  /** `values` are those of the first variables: all that would follow from them is undecided. */
  | { readonly kind: "undecided"; readonly values: readonly unknown[]; readonly reason: string };

export interface ScanLimits {
  /** The size of the largest value that is enumerated. */
  readonly upTo: bigint;
  /** For each choice: whether an equation determines it, so that `upTo` does not apply. */
  readonly isDetermined: readonly boolean[];
  /** For one candidate. */
  readonly milliseconds: number;
}

/** All the steps after the choice at `position` as one test, which spares most candidates the walk through them. */
export interface Sieve {
  readonly position: number;
  readonly passes: Code<boolean>;
}

interface Level {
  readonly index: number;
  readonly position: number;
  readonly candidates: Iterator<unknown>;
  readonly limit: bigint | undefined;
  readonly probablePrime: boolean;
}

const casesBetweenClocks = 1024;
const longestSkip = 4096;
const batchMilliseconds = 50;
/** The steps that an unbounded search in one candidate gets for each millisecond of its budget. */
const allowanceRate = 2000;

/** Spreading the arguments would cost more than most tests do. */
function call<T>(code: Code<T>, values: readonly unknown[], count: number): T {
  const args = values as never[];
  return count === 1 ? code(args[0]) : count === 2 ? code(args[0], args[1]) : code(...args);
}

export class Scan {
  private readonly levels: Level[] = [];
  private readonly values: unknown[] = [];
  private sightings: Sighting[] = [];
  /** Where the case at hand goes on: its step, and how many values it has. A case that is cut short starts again here. */
  private index = 0;
  private count = 0;
  private hasCase = true;
  private casesInBatch = 0;

  constructor(
    private readonly goal: Goal,
    private readonly limits: ScanLimits,
    private readonly sieve?: Sieve,
  ) {}

  get isDone(): boolean {
    return !this.hasCase && this.levels.length === 0;
  }

  /** Works for a moment. One budget serves many cases, and a case is given up only if it had one to itself. */
  nextBatch(): Sighting[] {
    const { milliseconds } = this.limits;
    this.sightings = [];
    this.casesInBatch = 0;
    try {
      withBudget({ milliseconds }, () => withAllowance(milliseconds * allowanceRate, () => this.runBatch()));
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error;
      if (this.casesInBatch === 0 && this.hasCase) this.giveUp(error.reason, this.count);
    }
    return this.sightings;
  }

  private runBatch(): void {
    const end = Date.now() + batchMilliseconds;
    let nextClock = casesBetweenClocks;
    while (this.hasCase || this.nextCase()) {
      tick();
      this.runCase();
      this.hasCase = false;
      if (++this.casesInBatch < nextClock && this.sightings.length === 0) continue;
      if (Date.now() >= end) return;
      nextClock = this.casesInBatch + casesBetweenClocks;
    }
  }

  private nextCase(): boolean {
    const { levels } = this;
    while (levels.length > 0) {
      const level = levels[levels.length - 1];
      const value =
        level.limit === undefined ? level.candidates.next().value : this.nextListed(level, level.limit);
      if (value === undefined) {
        levels.pop();
        continue;
      }
      this.values[level.position] = value;
      this.index = level.index + 1;
      this.count = level.position + 1;
      return (this.hasCase = true);
    }
    return false;
  }

  /** A listing that is interrupted would lose its place, so that is reported. */
  private nextListed({ candidates, position }: Level, limit: bigint): unknown {
    try {
      const { value } = candidates.next();
      return value !== undefined && (sizeReached(candidates, value) ?? 0n) > limit ? undefined : value;
    } catch (error) {
      const reason = error instanceof OutOfBudget ? error.reason : undecidedReason(error);
      if (reason === undefined) throw error;
      this.giveUp(reason, position);
      return undefined;
    }
  }

  private runCase(): void {
    const { goal, values } = this;
    const probablePrimes = probablePrimeCount();
    let { index, count } = this;
    let doubt: string | undefined;
    for (; index < goal.length; index++) {
      const step = goal[index];
      try {
        if (step.kind === "condition") {
          if (call(step.holds, values, count) !== step.wanted) return;
        } else if (step.value) {
          values[count] = call(step.value, values, count);
          count++;
        } else if (doubt === undefined) return this.open(step, index, count, probablePrimes);
        else break;
      } catch (error) {
        const reason = undecidedReason(error);
        if (reason === undefined) throw error;
        if (step.kind === "choice") return this.giveUp(reason, this.count);
        doubt ??= reason;
      }
    }
    if (doubt !== undefined) return this.giveUp(doubt, count);
    this.sightings.push({
      kind: "hit",
      values: values.slice(0, count),
      probablePrime: this.restsOnProbablePrime(probablePrimes),
    });
  }

  private restsOnProbablePrime(before: number): boolean {
    return probablePrimeCount() !== before || this.levels.some((level) => level.probablePrime);
  }

  private open(choice: Choice, index: number, position: number, probablePrimes: number): void {
    const { upTo, isDetermined } = this.limits;
    let domain: Domain<unknown> = choice.domain
      ? call(choice.domain, this.values, position)
      : valuesOf(shapeAt(choice.shape, this.values));
    if (domain.size === 0) return;
    let limit = isDetermined[position] && domain.size < Infinity ? undefined : upTo;
    if (domain instanceof Interval && limit !== undefined) {
      domain = meet<bigint>(domain, between(-limit, limit)) as Domain<unknown>;
      limit = undefined;
    }
    const probablePrime = this.restsOnProbablePrime(probablePrimes);
    const candidates = this.sifted(domain, position) ?? domain[Symbol.iterator]();
    this.levels.push({ index, position, candidates, limit, probablePrime });
  }

  /** Skips what fails the sieve. Where that throws, the candidate is handed on, to meet the same fate as a case. */
  private sifted(domain: Domain<unknown>, position: number): Iterator<bigint> | undefined {
    if (position !== this.sieve?.position || !(domain instanceof Interval)) return undefined;
    const { low, high, stride } = domain;
    if (low === undefined || low < 0n || high === undefined || domain.size < fewCandidates) return undefined;
    const passes = this.sieve.passes.bind(undefined, ...(this.values.slice(0, position) as [])) as (
      value: bigint,
    ) => boolean;
    let upcoming = low;
    const next = (): IteratorResult<bigint> => {
      let [value, skipped] = [upcoming, 0];
      try {
        for (; value <= high && skipped < longestSkip && !passes(value); value += stride) skipped++;
      } catch (error) {
        if (!(error instanceof OutOfBudget) && undecidedReason(error) === undefined) throw error;
      }
      this.casesInBatch += skipped;
      upcoming = value + stride;
      return value <= high ? { done: false, value } : { done: true, value: undefined };
    };
    return { next };
  }

  private giveUp(reason: string, count: number): void {
    this.sightings.push({ kind: "undecided", values: this.values.slice(0, count), reason });
    this.hasCase = false;
  }
}
