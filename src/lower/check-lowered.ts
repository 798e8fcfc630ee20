import type { Expr } from "../core/language.js";
import { visit } from "../core/traverse.js";
import { meaningOf, shapeOf } from "./intrinsics.js";
import { CannotTranslate, type Pass } from "./pass.js";

/** Why the node can't be printed as it is. */
export function obstacleIn(node: Expr): string | undefined {
  if (node.kind === "forall" || node.kind === "exists")
    return `the quantifier over \`${node.variable.name}\` can't be computed`;
  if (node.kind !== "library" || node.name === shapeOf) return undefined;
  const meaning = meaningOf(node.name);
  return !meaning || "lean" in meaning || "lowered" in meaning
    ? `\`${node.name}\` can't be computed here`
    : undefined;
}

export const checkLowered: Pass = (expr) => {
  visit(expr, (node) => {
    const obstacle = obstacleIn(node);
    if (obstacle !== undefined) throw new CannotTranslate(obstacle);
  });
  return expr;
};
