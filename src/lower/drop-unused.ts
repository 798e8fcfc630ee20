/** Removes the bindings, assignments and loops whose values nothing reads. Everything is pure, so none is missed. */
import type { Expr, Step, Variable } from "../core/language.js";
import { transform, visit } from "../core/traverse.js";
import { allSteps, branchesOf, transformSteps } from "./blocks.js";
import type { Pass } from "./pass.js";
import { countUses } from "./terms.js";

/** Uses of a variable in assignments to itself don't count. */
function readVariables(expr: Expr): Set<Variable> {
  const uses = countUses(expr);
  visit(expr, (node) => {
    if (node.kind !== "block") return;
    for (const step of allSteps(node.steps)) {
      if (step.kind !== "assign") continue;
      const own = countUses(step.value).get(step.variable) ?? 0;
      uses.set(step.variable, (uses.get(step.variable) ?? 0) - own);
    }
  });
  return new Set([...uses].flatMap(([variable, count]) => (count > 0 ? [variable] : [])));
}

function isIdle(step: Step, read: ReadonlySet<Variable>): boolean {
  if (step.kind === "let" || step.kind === "assign") return !read.has(step.variable);
  const branches = branchesOf(step);
  return step.kind !== "while" && branches.length > 0 && branches.every((branch) => branch.length === 0);
}

export const dropUnused: Pass = (expr) => {
  let current = expr;
  for (let changed = true; changed;) {
    changed = false;
    const read = readVariables(current);
    const drop = <T>(rest: T): T => ((changed = true), rest);
    current = transform(current, (node) => {
      if (node.kind === "let" && !read.has(node.variable)) return drop(node.body);
      if (node.kind !== "block") return node;
      return { ...node, steps: transformSteps(node.steps, (step) => (isIdle(step, read) ? drop([]) : step)) };
    });
  }
  return current;
};
