/** Searches a statement, and says what was found. */
import { probablePrimeCount, withBudget } from "../budget.js";
import type { Outcome } from "../outcome.js";
import { forgetResults } from "../recursion.js";
import type { Shape } from "../shape.js";
import { equals } from "../structural.js";
import { Effort } from "./effort.js";
import { type Hit, type HuntResult, hunt } from "./hunt.js";
import { withSuggestions } from "./quantifiers.js";
import { type Hints, noHints, replay, valuesFrom } from "./sampling.js";
import { type SearchSettings, defaultBudget, defaultSeed } from "./settings.js";
import type { Goal, Hypothesis, Statement } from "./steps.js";
import { type Tally, Walker } from "./walker.js";

export interface Finding {
  readonly outcome: Outcome;
  /** Runs the witness again from the start. True if it is a hit again, and where there is none. */
  replays(): boolean;
}

interface Verdict {
  readonly outcome: Outcome;
  readonly hit?: Hit;
}

function total(result: HuntResult, count: (tally: Tally) => number | boolean): number {
  return result.searches.reduce((sum, search) => sum + Number(count(search.walker.tally)), 0);
}

function isComplete(result: HuntResult): boolean {
  return result.searches.every((search) => search.isComplete);
}

function counts(result: HuntResult): Omit<Outcome, "status"> {
  const tried = {
    cases: total(result, (tally) => tally.cases),
    satisfied: total(result, (tally) => tally.satisfied),
  };
  if (result.hit || isComplete(result)) return tried;
  const reaches = result.searches.filter((search) => !search.isComplete).map((search) => search.reach);
  const reach = reaches.reduce((a, b) => (a === undefined || b === undefined ? undefined : a < b ? a : b));
  return {
    ...tried,
    ...(reach !== undefined && { exhaustiveUpTo: String(reach) }),
    ...(result.ranOutOfTime && { budgetHit: true }),
  };
}

function settledBy(status: Outcome["status"], hit: Hit, result: HuntResult): Verdict {
  const witness = hit.walker.witness(hit.values);
  return { hit, outcome: { status, ...counts(result), ...(Object.keys(witness).length > 0 && { witness }) } };
}

function whyUndecided(result: HuntResult): string | undefined {
  const reason = result.searches.find((search) => search.walker.tally.firstReason)?.walker.tally.firstReason;
  return reason ?? (result.ranOutOfTime ? "the budget of time ran out" : undefined);
}

function blocker(result: HuntResult): Hypothesis | undefined {
  const walker = result.searches.find((search) => search.walker.tally.blockedAt >= 0)?.walker;
  // A variable with no candidates at all blocks the hypothesis that follows it.
  return walker?.goal.slice(walker.tally.blockedAt).find((step) => step.hypothesis)?.hypothesis;
}

function nothingSatisfied(result: HuntResult, isDecided: boolean, hasHypotheses: boolean): Outcome {
  const hypothesis = blocker(result);
  const inDoubt = total(result, (tally) => tally.hypothesesInDoubt) > 0;
  const mayBeMet = inDoubt || total(result, (tally) => tally.hypothesesPassedBy) > 0;
  if (isDecided && (mayBeMet || !hasHypotheses || !hypothesis)) return { status: "true", ...counts(result) };
  if (inDoubt || !hypothesis)
    return { status: "unknown", reason: whyUndecided(result) ?? "no case was decided", ...counts(result) };
  const cases = isComplete(result) ? "no case meets" : "no case tried met";
  const part = hypothesis.part === undefined ? "" : `, which needs \`${hypothesis.part}\``;
  const reason = `${cases} \`${hypothesis.text}\`${part}`;
  return { status: "unexercised", reason, ...counts(result), blockedBy: hypothesis.text };
}

type Search = (goals: readonly Goal[], share?: number) => HuntResult;

function universal(statement: Statement, goals: readonly Goal[], search: Search): Verdict {
  const shortcut = statement.shortcut && search([statement.shortcut], 0.4);
  const isDecidedAlready = shortcut !== undefined && (shortcut.hit !== undefined || isComplete(shortcut));
  const result = search(goals, isDecidedAlready ? 0.5 : 1);
  if (result.hit) return settledBy("false", result.hit, result);
  if (shortcut?.hit) return settledBy("false", shortcut.hit, shortcut);
  const isDecided = isDecidedAlready || isComplete(result);
  const { cases, satisfied = 0 } = counts(result);
  if (satisfied === 0)
    return { outcome: nothingSatisfied(result, isDecided, statement.hasHypotheses ?? false) };
  if (isDecided) return { outcome: { status: "true", cases, satisfied } };
  const undecided = total(result, (tally) => tally.undecided);
  const reason = `${undecided} of the cases ${undecided === 1 ? "was" : "were"} undecided: ${whyUndecided(result)}`;
  const budgetHit = shortcut?.ranOutOfTime && { budgetHit: true };
  return { outcome: { status: "tested", ...counts(result), ...budgetHit, ...(undecided > 0 && { reason }) } };
}

function existential(goal: Goal, search: Search): Verdict {
  const result = search([goal]);
  // It has no hypotheses: the only case that meets its conditions is the example.
  result.searches[0].walker.tally.satisfied = result.hit ? 1 : 0;
  if (result.hit) return settledBy("true", result.hit, result);
  if (isComplete(result)) return { outcome: { status: "false", ...counts(result) } };
  const isBounded = (result.searches[0].root?.domain.size ?? 0) < Infinity;
  const ended = isBounded
    ? "the search of a bounded range ran out of budget"
    : "an unbounded search found nothing";
  const reason = result.searches[0].hasOpenBranches ? ended : (whyUndecided(result) ?? ended);
  return { outcome: { status: "unknown", reason, ...counts(result) } };
}

const weakestFirst: readonly Outcome["status"][] = ["false", "unknown", "unexercised", "tested", "true"];

function isHitAgain(hit: Hit, milliseconds: number): boolean {
  const stop = withBudget({}, () =>
    replay(new Walker(hit.walker.goal), hit.values, new Effort(milliseconds).generous),
  );
  const isSame = (value: unknown, index: number): boolean =>
    typeof value === "function" || equals(value, hit.values[index]);
  return stop.kind === "hit" && stop.values.every(isSame);
}

function weakestPart(statement: Statement, hints: Hints, seed: number, budget: number): Verdict {
  const { forAll, exists = [] } = statement;
  const parts = [
    ...(forAll ? [(search: Search) => universal(statement, forAll, search)] : []),
    ...exists.map((goal) => (search: Search) => existential(goal, search)),
  ];
  const deadline = Date.now() + budget;
  let weakest: Verdict | undefined;
  for (const [index, part] of parts.entries()) {
    const verdict = part((goals, share = 1) =>
      withBudget({ milliseconds: ((deadline - Date.now()) * share) / (parts.length - index) }, () =>
        hunt(goals, hints, seed, (budget * share) / parts.length),
      ),
    );
    const rank = ({ outcome }: Verdict): number => weakestFirst.indexOf(outcome.status);
    if (!weakest || rank(verdict) < rank(weakest)) weakest = verdict;
    if (verdict.outcome.status === "false") break;
  }
  return weakest ?? { outcome: { status: "true" } };
}

export function searchStatement(
  statement: Statement,
  settings: SearchSettings = {},
  hints = noHints,
): Finding {
  const { seed = defaultSeed, budget = defaultBudget } = settings;
  forgetResults();
  let probablePrimes = probablePrimeCount();
  const suggest = (shape: Shape): unknown[] => hints.tuples.flatMap((tuple) => valuesFrom(tuple, shape));
  const { outcome, hit } = withSuggestions(suggest, () => weakestPart(statement, hints, seed, budget));
  const replays = (): boolean => hit === undefined || withSuggestions(suggest, () => isHitAgain(hit, budget));
  // A counterexample rests only on the primes of its own case.
  if (outcome.status === "false" && hit && hit.values.length > 0 && probablePrimeCount() !== probablePrimes) {
    probablePrimes = probablePrimeCount();
    replays();
  }
  const isOneInstance = statement.specialised && outcome.status === "true";
  return {
    replays,
    outcome: {
      ...outcome,
      ...(isOneInstance && { status: "tested", reason: "it holds with `Nat` for its type variables" }),
      ...(probablePrimeCount() !== probablePrimes && { probablePrime: true }),
    },
  };
}
