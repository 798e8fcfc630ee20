/** The cases beyond the exhaustive search: the project's own numbers, seeded ones, and shrinking. */
import { stepsTaken, undecidedReason } from "../budget.js";
import { ratOfInt } from "../rationals.js";
import type { Shape } from "../shape.js";
import type { Effort } from "./effort.js";
import { type Random, randomMember, smallerValues } from "./random.js";
import { collection, integersOf } from "./values.js";
import type { Branch, CaseLimits, Stop, Values, Walker } from "./walker.js";

export type Hint = bigint | readonly bigint[];

/** Values from the project's source, which meet hypotheses that no blind search would. */
export interface Hints {
  readonly numerals: readonly bigint[];
  /** Arguments that go together in some closed fact. */
  readonly tuples: readonly (readonly Hint[])[];
}

export const noHints: Hints = { numerals: [], tuples: [] };

const casesPerTuple = 200;

/** What the hints of one tuple give as values of `shape`. */
export function valuesFrom(tuple: readonly Hint[], shape: Shape): unknown[] {
  const numbers = tuple.flat();
  const fit = (shapes: readonly Shape[], items: readonly bigint[]): boolean =>
    shapes.length === items.length && items.every((item, index) => integersOf(shapes[index])?.has(item));
  const groups = [...tuple.filter((hint) => typeof hint !== "bigint"), numbers];
  switch (shape.kind) {
    case "Rat":
      return numbers.map(ratOfInt);
    case "Prod":
      return groups.filter((group) => fit([shape.first, shape.second], group));
    case "List":
    case "Array":
    case "Finset":
    case "Multiset":
      return groups
        .filter((group) => group.every((item) => fit([shape.element], [item])))
        .map((group) => collection(shape.kind, group));
    default:
      return numbers.filter((number) => fit([shape], [number]));
  }
}

function firstValues(branch: Branch, count: number): unknown[] {
  const found: unknown[] = [];
  try {
    for (const value of branch.domain) if (found.push(value) === count) break;
  } catch (error) {
    if (undecidedReason(error) === undefined) throw error;
  }
  return found;
}

/** Follows one path, on which `pick` gives each variable its value, or undefined to stop. */
function follow(walker: Walker, from: Stop, limits: CaseLimits, pick: (branch: Branch) => unknown): Stop {
  let stop = from;
  while (stop.kind === "branch") {
    const value = pick(stop);
    if (value === undefined) break;
    stop = walker.choose(stop, value, limits);
  }
  return stop;
}

/** Runs a case again from the start, with these values as far as they are still candidates. */
export function replay(
  walker: Walker,
  values: Values,
  limits: CaseLimits,
  from = walker.start(limits),
): Stop {
  return follow(walker, from, limits, (branch) => {
    const wanted = values[branch.values.length];
    return branch.domain.has(wanted) ? wanted : firstValues(branch, 1)[0];
  });
}

export class Sampler {
  constructor(
    private readonly walker: Walker,
    private readonly root: Branch,
    private readonly effort: Effort,
  ) {}

  /** Deals each tuple's values to the variables in every order, its own order first. */
  tryTuples(tuples: readonly (readonly Hint[])[], steps: number): Values | undefined {
    const lastStep = stepsTaken() + steps;
    for (const tuple of tuples) {
      const lastCase = this.walker.tally.cases + casesPerTuple;
      const goOn = (): boolean => this.walker.tally.cases < lastCase && stepsTaken() < lastStep;
      const hit = this.deal(this.root, tuple, 0, goOn);
      if (hit || stepsTaken() >= lastStep) return hit;
    }
    return undefined;
  }

  /** The values grow as the search goes on. */
  tryRandom(random: Random, numerals: readonly bigint[], count: number, steps: number): Values | undefined {
    const lastStep = stepsTaken() + steps;
    for (let done = 0; done < count && stepsTaken() < lastStep; done++) {
      const hit = this.randomCase(random, 6 + Math.floor((66 * done) / count), numerals);
      if (hit) return hit;
    }
    return undefined;
  }

  randomCase(random: Random, bits: number, numerals: readonly bigint[]): Values | undefined {
    const stop = follow(this.walker, this.root, this.effort.ordinary, (branch) => {
      if (numerals.length > 0 && random.below(4) === 0) {
        const [numeral] = valuesFrom([random.pick(numerals)], branch.shape);
        if (numeral !== undefined && branch.domain.has(numeral)) return numeral;
      }
      return randomMember(branch.domain, branch.shape, random, random.below(3) === 0 ? 4 : bits);
    });
    if (stop.kind === "undecided" && stop.costly) this.effort.noteCostlyCase();
    return stop.kind === "hit" ? stop.values : undefined;
  }

  /** Tells `keep` of ever smaller hits, since a budget may end the search at any time. */
  shrink(hit: Values, steps: number, keep: (smaller: Values) => void): void {
    const lastStep = stepsTaken() + steps;
    for (let best: Values | undefined = hit; best; best = this.smallerHit(best, lastStep)) keep(best);
  }

  private smallerHit(hit: Values, lastStep: number): Values | undefined {
    const limits = this.effort.ordinary;
    let stop: Stop = this.root;
    while (stop.kind === "branch") {
      const current = hit[stop.values.length];
      for (const value of smallerValues(stop.shape, current)) {
        if (stepsTaken() >= lastStep) return undefined;
        if (!stop.domain.has(value)) continue;
        const end = replay(this.walker, hit, limits, this.walker.choose(stop, value, limits));
        if (end.kind === "hit") return end.values;
      }
      stop = this.walker.choose(stop, current, limits);
    }
    return undefined;
  }

  private deal(
    branch: Branch,
    tuple: readonly Hint[],
    depth: number,
    goOn: () => boolean,
  ): Values | undefined {
    const own = valuesFrom(tuple, branch.shape).filter((value) => branch.domain.has(value));
    const turn = depth % Math.max(1, own.length);
    const small = firstValues(branch, 2);
    for (const value of new Set([...own.slice(turn), ...own.slice(0, turn), ...small])) {
      if (!goOn()) break;
      const stop = this.walker.choose(branch, value, this.effort.ordinary);
      if (stop.kind === "undecided" && stop.costly) this.effort.noteCostlyCase();
      const hit =
        stop.kind === "branch" ? this.deal(stop, tuple, depth + 1, goOn) : stop.kind === "hit" && stop.values;
      if (hit) return hit;
    }
    return undefined;
  }
}
