/** Lean's closures capture values and JavaScript's capture variables, so one that may outlive its step gets copies. */
import { letIn, local } from "../core/build.js";
import type { Expr, Variable } from "../core/language.js";
import { freeVariables, mapChildren, transform, visit } from "../core/traverse.js";
import { assignedVariables, mapOperands, rename, transformSteps } from "./blocks.js";
import { isMutation } from "./intrinsics.js";
import type { Pass } from "./pass.js";
import { argumentsOf, mayHold } from "./terms.js";

export const captureValues: Pass = (expr, { project }) => {
  const mutable = assignedVariables(expr);
  if (mutable.size === 0) return expr;

  const withCopies = (operand: Expr): Expr => {
    if (!mayHold(operand.type, [], project)) return operand;
    // The array of an update in place must stay the variable itself.
    if (isMutation(operand) || operand.kind === "call" || argumentsOf(operand, "#fresh", "#copy"))
      return mapChildren(operand, withCopies);
    const captured = new Set<Variable>();
    visit(operand, (node) => {
      if (node.kind === "lambda") for (const variable of freeVariables(node)) captured.add(variable);
    });
    return [...freeVariables(operand)]
      .filter((variable) => mutable.has(variable) && captured.has(variable))
      .reduce<Expr>((rest, variable) => {
        const copy = { ...variable };
        return letIn(copy, local(variable), rename(rest, variable, copy));
      }, operand);
  };

  return transform(expr, (node) =>
    node.kind === "block"
      ? {
          ...node,
          steps: transformSteps(node.steps, (step) =>
            step.kind === "return" ? step : mapOperands(step, withCopies),
          ),
        }
      : node,
  );
};
