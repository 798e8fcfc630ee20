/** Turns quantifiers into searches of domains, which lower/bounds/ finds. */
import { connect, lambda, library, propType, truth } from "../core/build.js";
import type { Expr, Variable } from "../core/language.js";
import { contains, mapChildren } from "../core/traverse.js";
import { type PlanStep, conjuncts, countExtent, plan } from "./bounds/plan.js";
import { Viewer, opposite } from "./bounds/view.js";
import type { Pass } from "./pass.js";
import { isSetOperation, lowerSetOperation } from "./sets.js";

/** The variables of a run of quantifiers, and what makes a hit: an example of an `∃`, or a counterexample to a `∀`. */
function opened(quantifier: Expr, viewer: Viewer): { variables: Variable[]; conditions: Expr[] } {
  const variables: Variable[] = [];
  const conditions = [quantifier.kind === "forall" ? opposite(quantifier) : quantifier];
  // Only the last condition is opened: the variables of two would multiply their work.
  for (let last = conditions.at(-1); last; last = conditions.at(-1)) {
    const inner = last.kind === "not" ? last.operand : last;
    if (inner.kind !== (last === inner ? "exists" : "forall") || !("variable" in inner)) break;
    variables.push(inner.variable);
    conditions.splice(-1, 1, ...conjuncts(last === inner ? inner.body : opposite(inner.body), viewer));
  }
  return { variables, conditions };
}

export function planQuantifier(quantifier: Expr, viewer: Viewer): PlanStep[] {
  const { variables, conditions } = opened(quantifier, viewer);
  if (quantifier.kind === "forall") {
    // The code reads best with the conclusion as it was written, so that bounds only what nothing else does.
    const byHypotheses = plan(
      { variables, conditions: conditions.slice(0, -1), otherTests: conditions.slice(-1) },
      viewer,
    );
    if (countExtent(byHypotheses, "unbounded") === 0) return byHypotheses;
  }
  return plan({ variables, conditions }, viewer);
}

function nested(steps: readonly PlanStep[], kind: "forall" | "exists"): Expr {
  return steps.reduceRight(
    (rest: Expr, step) => {
      if (step.kind === "choice") {
        const { domain, isSurelyFinite } = step.candidates;
        const name = `Leancross.${kind === "forall" ? "forAll" : "exists"}${isSurelyFinite ? "Bounded" : ""}`;
        return library(name, [domain, lambda([step.variable], rest)], propType);
      }
      if (rest.kind === "literal" && rest.value === (kind === "exists"))
        return kind === "exists" ? step.condition : opposite(step.condition);
      return connect(kind === "exists" ? "and" : "implies", step.condition, rest);
    },
    truth(kind === "exists"),
  );
}

function isSearch(expr: Expr): boolean {
  return expr.kind === "forall" || expr.kind === "exists" || isSetOperation(expr);
}

function lower(expr: Expr, viewer: Viewer): Expr {
  if (expr.kind === "forall" || expr.kind === "exists")
    return lower(nested(planQuantifier(expr, viewer), expr.kind), viewer);
  if (isSetOperation(expr)) return lower(lowerSetOperation(expr, viewer), viewer);
  if (expr.kind === "let") {
    const { type } = expr.variable;
    if (type.kind === "function" || (type.kind === "named" && type.name === "Set"))
      viewer.functions.set(expr.variable, expr.value);
  }
  return mapChildren(expr, (child) => lower(child, viewer));
}

const lowerSearches: Pass = (expr, context) =>
  contains(expr, isSearch) ? lower(expr, new Viewer(context.project, (id) => context.isRecursive(id))) : expr;

export const searchPasses: readonly Pass[] = [lowerSearches];
