/** Orders each search of a statement into the steps that the runtime's engine takes. */
import type { Expr, Variable } from "../../core/language.js";
import { type Candidates, moduliOf } from "../../lower/bounds/candidates.js";
import { type PlanStep, conjuncts, countExtent, plan } from "../../lower/bounds/plan.js";
import { mentions, variablesOf } from "../../lower/bounds/terms.js";
import { type Viewer, opposite } from "../../lower/bounds/view.js";
import { type Cases, Splitter, openedPredicate, quotedConjuncts } from "./cases.js";

export type GoalStep =
  | {
      readonly kind: "choice";
      readonly variable: Variable;
      readonly candidates: Candidates;
      readonly from?: string;
      readonly isAuxiliary?: boolean;
    }
  | { readonly kind: "hypothesis"; readonly condition: Expr; readonly text: string; readonly part?: string }
  | { readonly kind: "condition" | "conclusion"; readonly condition: Expr };

export type Goal = readonly GoalStep[];

export interface StatementPlan {
  readonly forAll: readonly Goal[];
  readonly shortcut?: Goal;
  readonly exists: readonly Goal[];
  readonly hasHypotheses: boolean;
}

export function chosenVariables(goal: Goal): Variable[] {
  return goal.flatMap((step) => (step.kind === "choice" ? [step.variable] : []));
}

/** Those that the hypotheses mention, and those that their types do. */
function hypothesisVariables({ variables, hypotheses }: Cases): Variable[] {
  const needed = new Set(hypotheses.flatMap(({ condition }) => [...variablesOf(condition)]));
  for (const variable of [...variables].reverse())
    if (needed.has(variable))
      for (const modulus of moduliOf(variable.type))
        for (const used of variablesOf(modulus)) needed.add(used);
  return variables.filter((variable) => needed.has(variable));
}

/** First the hypotheses alone, so that the cases that meet them are known, and then the rest. */
function planInTurn(cases: Cases, viewer: Viewer): PlanStep[] {
  const first = hypothesisVariables(cases);
  const rest = cases.variables.filter((variable) => !first.includes(variable));
  const otherTests = cases.conclusion ? [opposite(cases.conclusion)] : [];
  return [
    ...plan({ variables: first, conditions: cases.hypotheses.map(({ condition }) => condition) }, viewer),
    ...plan({ variables: rest, conditions: cases.conditions, otherTests, keepsTests: true }, viewer),
  ];
}

function planAtOnce({ variables, hypotheses, conditions, conclusion }: Cases, viewer: Viewer): PlanStep[] {
  const refutation = conclusion ? conjuncts(opposite(conclusion), viewer) : [];
  const all = [...hypotheses.map(({ condition }) => condition), ...conditions, ...refutation];
  return plan({ variables, conditions: all, keepsTests: true }, viewer);
}

/** The conjuncts of an unfolded predicate that can be tested before all its arguments have values. */
function earlyParts(
  condition: Expr,
  readyAt: (expr: Expr) => number,
  viewer: Viewer,
): { condition: Expr; text: string }[] {
  const body = openedPredicate(viewer.head(condition), viewer);
  const parts = body && readyAt(condition) > 1 ? quotedConjuncts(body, "", viewer) : [];
  return parts.flatMap((part) => [
    ...earlyParts(part.condition, readyAt, viewer),
    ...(readyAt(part.condition) < readyAt(condition) ? [part] : []),
  ]);
}

function goalOf(steps: readonly PlanStep[], cases: Cases, viewer: Viewer): Goal {
  const texts = new Map(cases.hypotheses.map(({ condition, text }) => [condition, text]));
  const order = steps.flatMap((step) => (step.kind === "choice" ? [step.variable] : []));
  const readyAt = (expr: Expr): number => order.findLastIndex((variable) => mentions(expr, variable)) + 1;
  const early = order.map((): GoalStep[] => []);
  const planned = steps.map((step, index): GoalStep => {
    if (step.kind === "choice") {
      const from = [...new Set(step.candidates.absorbed.flatMap((condition) => texts.get(condition) ?? []))];
      return {
        ...step,
        isAuxiliary: cases.auxiliary?.includes(step.variable),
        from: from.length > 0 ? from.join(", ") : undefined,
      };
    }
    const text = texts.get(step.condition);
    for (const { condition, text: part } of earlyParts(step.condition, readyAt, viewer))
      early[readyAt(condition)].push(
        text === undefined
          ? { kind: "condition", condition }
          : { kind: "hypothesis", condition, text, part: part.replace(/\s+/g, " ") || undefined },
      );
    if (text !== undefined) return { kind: "hypothesis", condition: step.condition, text };
    const isConclusion = index === steps.length - 1 && !cases.conditions.includes(step.condition);
    return isConclusion
      ? { kind: "conclusion", condition: opposite(step.condition) }
      : { kind: "condition", condition: step.condition };
  });
  // Without an enumerated variable between a part and the whole, testing the part would save nothing.
  const isWorthwhile = (step: GoalStep): boolean =>
    step.kind === "choice" && step.candidates.extent !== "single";
  const enumeratedFrom = (position: number): boolean =>
    planned.some(
      (step) => isWorthwhile(step) && step.kind === "choice" && order.indexOf(step.variable) >= position,
    );
  return planned.flatMap((step) => {
    const position = step.kind === "choice" ? order.indexOf(step.variable) : -1;
    return position >= 0 && enumeratedFrom(position) ? [...early[position], step] : [step];
  });
}

export function planGoal(cases: Cases, viewer: Viewer): Goal {
  return goalOf(planInTurn(cases, viewer), cases, viewer);
}

/** A plan that reads the conclusion for bounds too, if that makes the search finite or takes a dimension from it. */
function shortcutFor(cases: Cases, viewer: Viewer): Goal | undefined {
  const usual = planInTurn(cases, viewer);
  if (countExtent(usual, "unbounded") === 0) return undefined;
  const steps = planAtOnce(cases, viewer);
  const isBetter =
    countExtent(steps, "unbounded") === 0 || countExtent(steps, "single") > countExtent(usual, "single");
  return isBetter ? goalOf(steps, cases, viewer) : undefined;
}

export function planStatement(statement: Expr, viewer: Viewer): StatementPlan {
  const determined = (cases: Cases): number => countExtent(planInTurn(cases, viewer), "single");
  const splitter = new Splitter(
    viewer,
    (whole, split) => whole.variables.length > 1 && determined(split) > determined(whole),
  );
  const { universal, existential } = splitter.parts(statement);
  return {
    forAll: universal.map((cases) => planGoal(cases, viewer)),
    shortcut: universal.length === 1 ? shortcutFor(universal[0], viewer) : undefined,
    exists: existential.map((cases) => planGoal(cases, viewer)),
    hasHypotheses: universal.some(({ hypotheses }) => hypotheses.some(({ isBinder }) => isBinder)),
  };
}
