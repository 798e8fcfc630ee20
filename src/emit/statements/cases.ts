/** Takes a statement apart into searches: their variables, their hypotheses, and what makes a hit. */
import type { Expr, Variable } from "../../core/language.js";
import { conjuncts, countExtent } from "../../lower/bounds/plan.js";
import { type Viewer, opposite } from "../../lower/bounds/view.js";
import { planQuantifier } from "../../lower/quantifiers.js";
import { withDefinedVariables } from "./defined-variables.js";

export interface Hypothesis {
  readonly condition: Expr;
  readonly text: string;
  /** It is a binder of the theorem, not the left side of an arrow. */
  readonly isBinder: boolean;
}

/** A hit gives the variables values that meet the hypotheses and the conditions, and fail the conclusion. */
export interface Cases {
  readonly variables: readonly Variable[];
  /** Those of the variables that an `∃` in a hypothesis binds. */
  readonly auxiliary?: readonly Variable[];
  readonly hypotheses: readonly Hypothesis[];
  readonly conditions: readonly Expr[];
  readonly conclusion?: Expr;
}

export interface Parts {
  /** A hit of any of these is a counterexample. */
  readonly universal: readonly Cases[];
  /** Each of these must have a hit. */
  readonly existential: readonly Cases[];
}

export const noCases: Cases = { variables: [], hypotheses: [], conditions: [] };
/** Conjunctions and equivalences are split this many levels deep. */
const deepestSplit = 6;

/** The conjuncts of a hypothesis, each with the closest Lean text that there is. */
export function quotedConjuncts(
  expr: Expr,
  text: string,
  viewer: Viewer,
): { condition: Expr; text: string }[] {
  if (expr.kind === "quoted") return quotedConjuncts(expr.inner, expr.text, viewer);
  const head = viewer.head(expr);
  if (head.kind === "and")
    return [head.left, head.right].flatMap((side) => quotedConjuncts(side, text, viewer));
  return conjuncts(expr, viewer).map((condition) => ({ condition, text }));
}

/** The body of the predicate at the head, unless it has a faster test than its body. */
export function openedPredicate(head: Expr, viewer: Viewer): Expr | undefined {
  const definition = viewer.definitionAt(head);
  return definition && !definition.decidedBy && !definition.fastVersion ? viewer.unfold(head) : undefined;
}

/**
 * A quantifier that the statement itself starts with is `outermost`, and always becomes a variable of the search.
 * One inside a connective or a predicate does only if it is unbounded: a bounded one is quicker to decide in place.
 */
export class Splitter {
  constructor(
    private readonly viewer: Viewer,
    /** Whether two searches with one side of an equivalence each are narrower than one. */
    private readonly isNarrower: (whole: Cases, split: Cases) => boolean,
  ) {}

  parts(statement: Expr): Parts {
    const [universal, existential]: Cases[][] = [[], []];
    const sort = (expr: Expr, outermost: boolean, depth: number): void => {
      const head = this.throughClaims(expr);
      if (this.hasWitness(head, outermost)) existential.push(this.assume(head, noCases, outermost));
      else if (head.kind === "and" && depth < deepestSplit && this.hasExistentialPart(head))
        for (const side of [head.left, head.right]) sort(side, false, depth + 1);
      else universal.push(...this.refute(expr, noCases, outermost, depth));
    };
    sort(statement, true, 0);
    return { universal: universal.map((cases) => withDefinedVariables(cases, this.viewer)), existential };
  }

  private throughClaims(expr: Expr): Expr {
    const head = this.viewer.head(expr);
    const body = head.kind === "global" ? this.viewer.unfold(head) : undefined;
    return body ? this.throughClaims(body) : head;
  }

  private hasExistentialPart(expr: Expr): boolean {
    const head = this.throughClaims(expr);
    return head.kind === "and"
      ? [head.left, head.right].some((side) => this.hasExistentialPart(side))
      : this.hasWitness(head, false);
  }

  private isWorthOpening(quantifier: Expr, outermost: boolean): boolean {
    return outermost || countExtent(planQuantifier(quantifier, this.viewer), "unbounded") > 0;
  }

  /** `expr`, with a negation moved one step inward, or a predicate unfolded. */
  private step(expr: Expr, outermost: boolean): { expr: Expr; outermost: boolean } {
    const head = this.viewer.head(expr);
    const inner = head.kind === "not" ? this.viewer.head(head.operand) : head;
    if (head.kind === "not" && inner.kind === "not") return this.step(inner.operand, outermost);
    const body = openedPredicate(inner, this.viewer);
    if (body) return this.step(inner === head ? body : opposite(body), outermost && inner.kind === "global");
    return { expr: inner === head ? head : opposite(inner), outermost };
  }

  /** Whether it starts with an `∃`, or a negated `∀`, that should be opened. */
  private hasWitness(proposition: Expr, isOutermost: boolean): boolean {
    const { expr, outermost } = this.step(proposition, isOutermost);
    const quantifier = expr.kind === "not" ? expr.operand : expr;
    return (
      quantifier.kind === (expr.kind === "not" ? "forall" : "exists") &&
      this.isWorthOpening(quantifier, outermost)
    );
  }

  /** Adds to what a hit must meet. */
  private assume(proposition: Expr, cases: Cases, isOutermost: boolean): Cases {
    if (this.hasWitness(proposition, isOutermost)) {
      const { expr, outermost } = this.step(proposition, isOutermost);
      const quantifier = expr.kind === "not" ? expr.operand : expr;
      if (quantifier.kind !== "forall" && quantifier.kind !== "exists") return cases;
      const body = quantifier.kind === "exists" ? quantifier.body : opposite(quantifier.body);
      return this.assume(body, { ...cases, variables: [...cases.variables, quantifier.variable] }, outermost);
    }
    const parts = conjuncts(proposition, this.viewer);
    if (parts.length === 1) return { ...cases, conditions: [...cases.conditions, parts[0]] };
    return parts.reduce(
      (sofar, part, index) => this.assume(part, sofar, isOutermost && index === parts.length - 1),
      cases,
    );
  }

  /** An unbounded `∃` in a hypothesis is opened, so that the project's own values can serve as its witness. */
  private suppose(premise: Expr, cases: Cases): Cases {
    const name = premise.kind === "quoted" ? premise.name : undefined;
    const label = name === undefined || name === "_" ? "" : `${name} : `;
    const [auxiliary, hypotheses]: [Variable[], Hypothesis[]] = [[], []];
    for (const { condition, text } of quotedConjuncts(premise, "a hypothesis", this.viewer)) {
      const opened = this.assume(condition, noCases, false);
      auxiliary.push(...opened.variables);
      for (const part of opened.variables.length > 0 ? opened.conditions : [condition])
        hypotheses.push({
          condition: part,
          text: label + text.replace(/\s+/g, " "),
          isBinder: name !== undefined,
        });
    }
    return {
      ...cases,
      variables: [...cases.variables, ...auxiliary],
      auxiliary: [...(cases.auxiliary ?? []), ...auxiliary],
      hypotheses: [...cases.hypotheses, ...hypotheses],
    };
  }

  /** The searches for a case in which `proposition` fails. Unless `counts`, its premises are no hypotheses. */
  private refute(
    proposition: Expr,
    cases: Cases,
    isOutermost: boolean,
    depth: number,
    counts = true,
  ): Cases[] {
    const { viewer } = this;
    const { expr, outermost } = this.step(proposition, isOutermost);
    const whole = { ...cases, conclusion: proposition };
    const opens = (found: readonly Cases[]): boolean =>
      found.some((one) => one.variables.length > cases.variables.length);
    switch (expr.kind) {
      case "forall":
        if (!this.isWorthOpening(expr, outermost)) return [whole];
        return this.refute(
          expr.body,
          { ...cases, variables: [...cases.variables, expr.variable] },
          outermost,
          depth,
          counts,
        );
      case "implies": {
        if (!counts)
          return this.refute(expr.right, this.assume(expr.left, cases, false), outermost, depth, counts);
        return this.refute(expr.right, this.suppose(expr.left, cases), outermost, depth, counts);
      }
      case "not":
        if (expr.operand.kind === "equal") return [whole];
        return [this.assume(opposite(viewer.head(proposition)), cases, isOutermost)];
      case "and": {
        if (depth >= deepestSplit) return [whole];
        const sides = [expr.left, expr.right].flatMap((side) =>
          this.refute(side, cases, false, depth + 1, counts),
        );
        return opens(sides) ? sides : [whole];
      }
      case "or": {
        const assumed = this.assume(opposite(expr.left), cases, false);
        const found = depth < deepestSplit ? this.refute(expr.right, assumed, false, depth + 1, false) : [];
        return opens(found) ? found : [whole];
      }
      case "iff": {
        if (depth >= deepestSplit) return [whole];
        const direction = (from: Expr, to: Expr): Cases[] =>
          this.refute(to, this.assume(from, cases, false), false, depth + 3, false);
        const both = [...direction(expr.left, expr.right), ...direction(expr.right, expr.left)];
        return opens(both) || both.some((one) => this.isNarrower(whole, one)) ? both : [whole];
      }
      default:
        return [whole];
    }
  }
}
