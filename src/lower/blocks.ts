/** Traversals of the steps of one block. They don't enter the blocks that its expressions hold. */
import { local, unitType } from "../core/build.js";
import type { Expr, Step, Type, Variable } from "../core/language.js";
import { children, mapChildren, transform, visit } from "../core/traverse.js";
import { isVariable } from "./terms.js";

export function block(steps: readonly Step[], type: Type): Expr {
  return { kind: "block", steps, type };
}

export function assign(variable: Variable, value: Expr): Step {
  return { kind: "assign", variable, value };
}

export function declare(variable: Variable, value: Expr, mutable = false): Step {
  return { kind: "let", variable, value, mutable };
}

export function when(condition: Expr, whenTrue: readonly Step[], whenFalse: readonly Step[] = []): Step {
  return { kind: "if", condition, whenTrue, whenFalse };
}

export function isLoop(step: Step): step is Step & { kind: "for" | "while" } {
  return step.kind === "for" || step.kind === "while";
}

export function branchesOf(step: Step): (readonly Step[])[] {
  if (step.kind === "if") return [step.whenTrue, step.whenFalse];
  if (step.kind === "match") return step.arms.map((arm) => arm.body);
  return isLoop(step) ? [step.body] : [];
}

export function mapBranches(step: Step, change: (steps: readonly Step[]) => readonly Step[]): Step {
  if (step.kind === "if")
    return { ...step, whenTrue: change(step.whenTrue), whenFalse: change(step.whenFalse) };
  if (step.kind === "match")
    return { ...step, arms: step.arms.map((arm) => ({ ...arm, body: change(arm.body) })) };
  return isLoop(step) ? { ...step, body: change(step.body) } : step;
}

/** Rewrites the step's own expressions, and not those of its branches. */
export function mapOperands(step: Step, change: (operand: Expr) => Expr): Step {
  if ("value" in step) return { ...step, value: change(step.value) };
  if ("condition" in step) return { ...step, condition: change(step.condition) };
  if (step.kind === "match") return { ...step, subjects: step.subjects.map((one) => change(one)) };
  return step.kind === "for" ? { ...step, collection: change(step.collection) } : step;
}

export function operandsOf(step: Step): Expr[] {
  const found: Expr[] = [];
  mapOperands(step, (operand) => (found.push(operand), operand));
  return found;
}

export function allSteps(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => [step, ...branchesOf(step).flatMap(allSteps)]);
}

/** Rewrites every step, branches first. */
export function transformSteps(
  steps: readonly Step[],
  change: (step: Step) => Step | readonly Step[],
): Step[] {
  return steps.flatMap((step) => change(mapBranches(step, (branch) => transformSteps(branch, change))));
}

export function expressionsOf(steps: readonly Step[]): Expr[] {
  return children(block(steps, unitType));
}

/** Whether control never passes the last step. */
export function exits(steps: readonly Step[]): boolean {
  const last = steps.at(-1);
  if (last === undefined) return false;
  if (last.kind === "if" || last.kind === "match") return branchesOf(last).every(exits);
  if (last.kind === "while")
    return last.condition.kind === "literal" && last.condition.value === true && !breaks(last.body);
  return last.kind === "return" || last.kind === "break" || last.kind === "continue";
}

/** Whether a step leaves the loop whose body this is. */
export function breaks(body: readonly Step[]): boolean {
  return body.some((step) => step.kind === "break" || (!isLoop(step) && branchesOf(step).some(breaks)));
}

export function assigns(steps: readonly Step[], variable: Variable): boolean {
  return allSteps(steps).some((step) => step.kind === "assign" && step.variable === variable);
}

/** In every block within `expr`. */
export function assignedVariables(expr: Expr, counts: (value: Expr) => boolean = () => true): Set<Variable> {
  const found = new Set<Variable>();
  visit(expr, (node) => {
    if (node.kind !== "block") return;
    for (const step of allSteps(node.steps))
      if (step.kind === "assign" && counts(step.value)) found.add(step.variable);
  });
  return found;
}

/** Unlike `substitute`, it keeps the bound variables, and renames the targets of assignments too. */
export function rename(expr: Expr, from: Variable, to: Variable): Expr {
  return transform(expr, (node) => {
    if (isVariable(node, from)) return local(to);
    if (node.kind !== "block") return node;
    const retarget = (step: Step): Step =>
      step.kind === "assign" && step.variable === from ? { ...step, variable: to } : step;
    return { ...node, steps: transformSteps(node.steps, retarget) };
  });
}

export function renameInSteps(steps: readonly Step[], from: Variable, to: Variable): readonly Step[] {
  const renamed = rename(block(steps, unitType), from, to);
  return renamed.kind === "block" ? renamed.steps : steps;
}

/** Rewrites every node, parents first. */
export function transformDown(node: Expr, change: (node: Expr) => Expr): Expr {
  return mapChildren(change(node), (child) => transformDown(child, change));
}

/** Spells out the `if` or `match` at the top of `expr` as a step, with `finish` for each branch. */
export function branchOn(expr: Expr, finish: (branch: Expr) => readonly Step[]): Step | undefined {
  if (expr.kind === "if") return when(expr.condition, finish(expr.whenTrue), finish(expr.whenFalse));
  if (expr.kind !== "match") return undefined;
  const arms = expr.arms.map((arm) => ({ patterns: arm.patterns, body: finish(arm.body) }));
  return { kind: "match", subjects: expr.subjects, arms };
}
