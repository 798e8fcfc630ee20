/** A definition's values on sample inputs, and a predicate's first members. */
import {
  OutOfBudget,
  probablePrimeCount,
  spentResource,
  stepsTaken,
  undecidedReason,
  withBudget,
} from "../budget.js";
import type { Outcome } from "../outcome.js";
import { forgetResults } from "../recursion.js";
import type { Shape } from "../shape.js";
import { canShow, show, showArgument } from "../show.js";
import { hasShape } from "./conformance.js";
import { Effort, phase } from "./effort.js";
import { Exhaustive } from "./exhaustive.js";
import { leanText } from "./functions.js";
import { withAllowance } from "./quantifiers.js";
import { Random } from "./random.js";
import { Sampler } from "./sampling.js";
import { type SearchSettings, defaultBudget, defaultSeed } from "./settings.js";
import { type Choice, type Code, type Goal, run, shapeAt } from "./steps.js";
import { Tally, type Values, Walker } from "./walker.js";

export interface DefinitionUnderTest {
  /** A choice for each parameter. */
  readonly parameters: Goal;
  readonly result: Choice["shape"];
  readonly compute: Code<unknown>;
  /** The size of the inputs on which Lean's kernel can follow. Without it, no samples are recorded. */
  readonly inputBits?: number;
  /** For a predicate: its hits are the members. `order` has each parameter's position among the choices. */
  readonly members?: { readonly goal: Goal; readonly order: readonly number[] };
}

export interface Sampling {
  readonly outcome: Outcome;
  /** The arguments on which the result is no value of the declared type. */
  readonly malformed: readonly string[];
}

type Sample = NonNullable<Outcome["samples"]>[number];

const firstInputs = 8;
const furtherInputs = 8;
const mostMembers = 8;
/** The kernel takes far longer over a step than JavaScript does. */
const stepsPerSample = 20_000;
const longestValue = 500;

function choicesOf(goal: Goal): Choice[] {
  return goal.filter((step) => step.kind === "choice");
}

function argumentText(shape: Shape, value: unknown): string | undefined {
  if (canShow(shape)) return showArgument(shape, value);
  const text = leanText(shape, value);
  return text && `(${text})`;
}

/** One value alone, and several as a tuple. */
export function memberText(
  goal: Goal,
  order: readonly number[],
  values: Values,
): { text: string; parts: string[] } {
  const choices = choicesOf(goal);
  const parts = order.map(
    (position) =>
      (position < values.length && leanText(shapeAt(choices[position].shape, values), values[position])) ||
      "_",
  );
  return { text: parts.length === 1 ? parts[0] : `(${parts.join(", ")})`, parts };
}

/** Visits hits in order of size, until `visit` has had enough. */
function enumerate(goal: Goal, effort: Effort, visit: (values: Values) => boolean): Exhaustive {
  const search = new Exhaustive(new Walker(goal), effort, visit);
  const lastStep = stepsTaken() + effort.steps;
  const goOn = (): boolean => stepsTaken() < lastStep;
  search.start(effort.ordinary);
  while (search.hasMore && goOn()) search.advance(goOn);
  return search;
}

class Collector {
  readonly samples = new Map<string, Sample>();
  readonly malformed: string[] = [];

  constructor(private readonly definition: DefinitionUnderTest) {}

  /** An input that is undecided or costly is left out. */
  add(values: Values): void {
    try {
      withBudget({ steps: stepsPerSample }, () => withAllowance(stepsPerSample, () => this.record(values)));
    } catch (error) {
      const isOwnLimit = error instanceof OutOfBudget && !spentResource();
      if (!isOwnLimit && undecidedReason(error) === undefined) throw error;
    }
  }

  private record(values: Values): void {
    const { parameters, result, compute } = this.definition;
    const value = run(compute, values);
    const shape = shapeAt(result, values);
    const args = choicesOf(parameters).map((choice, index) =>
      argumentText(shapeAt(choice.shape, values), values[index]),
    );
    if (!hasShape(shape, value)) this.malformed.push(args.map((text) => text ?? "_").join(" "));
    else if (canShow(shape) && args.every((text) => text !== undefined)) {
      const text = show(shape, value);
      if (text.length <= longestValue) this.samples.set(args.join(" "), { args, value: text });
    }
  }
}

function collectSamples(
  definition: DefinitionUnderTest,
  collector: Collector,
  effort: Effort,
  seed: number,
): void {
  let seen = 0;
  const { root, walker, isComplete } = enumerate(definition.parameters, effort, (values) => {
    collector.add(values);
    return ++seen === firstInputs;
  });
  const bits = definition.inputBits;
  if (!root || isComplete || bits === undefined) return;
  const limits = [8, 16, 32, 53, 64].filter((width) => width < bits).map((width) => 1n << BigInt(width));
  const edges = limits.flatMap((limit) => [limit - 1n, limit, limit + 1n, -limit]);
  const [sampler, random] = [new Sampler(walker, root, effort), new Random(seed)];
  const wanted = collector.samples.size + furtherInputs;
  for (let tries = 0; tries < 4 * furtherInputs && collector.samples.size < wanted; tries++) {
    const values = sampler.randomCase(random, bits, edges);
    if (values) collector.add(values);
  }
}

export function sampleDefinition(definition: DefinitionUnderTest, settings: SearchSettings = {}): Sampling {
  const { seed = defaultSeed, budget = defaultBudget } = settings;
  forgetResults();
  const [collector, clock, probablePrimes] = [new Collector(definition), new Tally(), probablePrimeCount()];
  phase(budget / 2, clock, () => collectSamples(definition, collector, new Effort(budget / 6), seed));
  const members: string[] = [];
  if (definition.members) {
    const { goal, order } = definition.members;
    const visit = (values: Values): boolean =>
      members.push(memberText(goal, order, values).text) === mostMembers;
    phase(budget / 2, clock, () => enumerate(goal, new Effort(budget / 6), visit));
  }
  const { malformed } = collector;
  const samples = definition.inputBits === undefined ? [] : [...collector.samples.values()];
  const outcome: Outcome = {
    status: malformed.length === 0 ? "translated" : "unknown",
    ...(malformed.length > 0 && { reason: `its value at \`${malformed[0]}\` is not of the declared type` }),
    ...(samples.length > 0 && { samples }),
    ...(definition.members && { members }),
    ...(clock.ranOutOfTime && { budgetHit: true }),
    ...(probablePrimeCount() !== probablePrimes && { probablePrime: true }),
  };
  return { outcome, malformed };
}
