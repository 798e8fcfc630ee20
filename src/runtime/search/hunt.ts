/** The phases of the search for one hit among some goals. */
import { millisecondsLeft, stepsTaken } from "../budget.js";
import { Effort, phase } from "./effort.js";
import { Exhaustive } from "./exhaustive.js";
import { Random } from "./random.js";
import { type Hints, Sampler } from "./sampling.js";
import type { Goal } from "./steps.js";
import { type CaseLimits, Tally, type Values, Walker } from "./walker.js";

export interface Hit {
  readonly walker: Walker;
  readonly values: Values;
}

export interface HuntResult {
  readonly hit: Hit | undefined;
  readonly searches: readonly Exhaustive[];
  readonly ranOutOfTime: boolean;
}

/** With this many cases at the conclusion, a statement is well exercised, and its search ends sooner. */
const enoughFinalists = 200;
const randomCases = 400;

function hitOf(searches: readonly Exhaustive[]): Hit | undefined {
  const found = searches.find((search) => search.hit);
  return found?.hit && { walker: found.walker, values: found.hit };
}

/** The goals advance level by level together, so that the first hit is the smallest of all. */
function exhaust(searches: readonly Exhaustive[], steps: number): void {
  const first = stepsTaken();
  const stepsFor = (search: Exhaustive): number => {
    if (search.isFinite) return 4 * steps;
    return search.walker.tally.finalists >= enoughFinalists ? steps / 4 : steps;
  };
  let active = searches.map((search) => ({ search, goOn: () => stepsTaken() - first < stepsFor(search) }));
  while (active.length > 0) {
    for (const { search, goOn } of active) {
      if (search.hasMore && goOn()) search.advance(goOn);
      else active = active.filter((other) => other.search !== search);
      if (search.hit) return;
    }
  }
}

function sample(
  search: Exhaustive,
  hints: Hints,
  seed: number,
  milliseconds: number,
  clock: Tally,
): Hit | undefined {
  const { walker, root } = search;
  if (!root || (search.isFinite && !search.hasOpenBranches)) return undefined;
  const steps = new Effort(milliseconds).steps / 10;
  // Each phase starts afresh, so that the costly cases of one don't starve the next.
  const sampler = (): Sampler => new Sampler(walker, root, new Effort(milliseconds));
  const neighbours = hints.numerals.map((numeral) => [numeral, numeral + 1n, numeral - 1n]);
  const within = <T>(share: number, find: () => T): T | undefined =>
    phase(millisecondsLeft() * share, clock, find);
  let values =
    within(0.4, () => sampler().tryTuples(hints.tuples, 2 * steps)) ??
    within(0.4, () => sampler().tryTuples(neighbours, steps)) ??
    within(0.6, () => sampler().tryRandom(new Random(seed), hints.numerals, randomCases, steps));
  if (!values) return undefined;
  const [found, { tally }] = [values, walker];
  walker.tally = new Tally();
  within(1, () => sampler().shrink(found, 2 * steps, (smaller) => (values = smaller)));
  walker.tally = tally;
  return { walker, values };
}

/** Spends what is left on the cases that cost too much, where they alone stand between it and a result. */
function retryCostly(search: Exhaustive, effort: Effort): void {
  const matters = (): boolean =>
    search.walker.tally.satisfied === 0 || (search.isFinite && !search.hasOpenBranches);
  while (matters() && search.retryCostly()) if (search.isFinite) exhaust([search], effort.steps / 8);
}

/** A hypothesis without variables, such as an open conjecture, must leave time for the rest. */
function limitsAtStart(goal: Goal, effort: Effort): CaseLimits {
  const hasMore = goal.length > 1 && goal[0].kind === "condition";
  return hasMore ? { allowance: effort.steps / 4 } : effort.generous;
}

/** Must run within a budget of time. `milliseconds` sets the step counts. */
export function hunt(goals: readonly Goal[], hints: Hints, seed: number, milliseconds: number): HuntResult {
  const effort = new Effort(milliseconds);
  const searches = goals.map((goal) => new Exhaustive(new Walker(goal), effort));
  const clock = new Tally();
  const within = (share: number, search: () => void): Hit | undefined => {
    phase(millisecondsLeft() * share, clock, search);
    return hitOf(searches);
  };
  let hit: Hit | undefined;
  for (const [index, search] of searches.entries())
    hit ??= within(index === searches.length - 1 ? 1 : 0.5, () =>
      search.start(limitsAtStart(search.walker.goal, effort)),
    );
  hit ??= within(0.6, () => exhaust(searches, effort.steps));
  for (const search of searches) hit ??= sample(search, hints, seed, milliseconds / goals.length, clock);
  for (const search of searches) hit ??= within(1, () => retryCostly(search, effort));
  const ranOutOfTime = clock.ranOutOfTime || searches.some((search) => search.walker.tally.ranOutOfTime);
  return { hit, searches, ranOutOfTime };
}
