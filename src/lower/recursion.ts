/** Decides how a function that still calls itself is run. */
import type { Expr, Step, Variable } from "../core/language.js";
import { children, contains, patternVariables, visit } from "../core/traverse.js";
import { allSteps, assignedVariables, branchesOf, exits, isLoop, operandsOf } from "./blocks.js";
import type { LoweredDefinition, PassContext } from "./pass.js";
import { isPrimitive, isVariable } from "./terms.js";

const sum = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);
const most = (counts: readonly number[]): number => counts.reduce((a, b) => Math.max(a, b), 0);

/** The most recursive calls on any one path, where a loop or a callback counts twice. */
function calls(expr: Expr, context: PassContext): number {
  const count = (part: Expr): number => calls(part, context);
  const inSteps = (steps: readonly Step[], rounds: number): number =>
    steps.reduceRight((rest, step) => {
      const own = sum(operandsOf(step).map(count)) * (step.kind === "return" ? 1 : rounds);
      if (isLoop(step)) return own + inSteps(step.body, 2) + rest;
      const paths = branchesOf(step).map((branch) => inSteps(branch, rounds) + (exits(branch) ? 0 : rest));
      return own + (paths.length === 0 ? rest : most(paths));
    }, 0);
  switch (expr.kind) {
    case "global":
      return context.isInCycle(expr.id) ? 2 : 0;
    case "call": {
      const isDirect = expr.callee.kind === "global" && context.isInCycle(expr.callee.id);
      return (isDirect ? 1 : count(expr.callee)) + sum(expr.args.map(count));
    }
    case "if":
      return count(expr.condition) + most([expr.whenTrue, expr.whenFalse].map(count));
    case "match":
      return sum(expr.subjects.map(count)) + most(expr.arms.map((arm) => count(arm.body)));
    case "lambda":
      return 2 * count(expr.body);
    case "block":
      return inSteps(expr.steps, 1);
    default:
      return sum(children(expr).map(count));
  }
}

/** Whether the calls differ only in numbers, strings and truth values. */
function isKeyable(parameters: readonly Variable[], body: Expr, context: PassContext): boolean {
  const changed = assignedVariables(body);
  visit(body, (node) => {
    if (node.kind !== "call" || node.callee.kind !== "global" || !context.isInCycle(node.callee.id)) return;
    const isSelf = node.callee.id === context.current?.id;
    parameters.forEach((parameter, index) => {
      const candidates = isSelf ? [node.args[index]] : node.args;
      if (!candidates.some((arg) => isVariable(arg, parameter))) changed.add(parameter);
    });
  });
  return parameters.every((parameter) => isPrimitive(parameter.type) || !changed.has(parameter));
}

/** With what every frame holds, this many slots make the unit in which the runtime counts the stack. */
const slotsPerUnit = 16;
/** A callback also has below it the function that calls it, and that one's helpers. */
const slotsPerCallback = 6 * slotsPerUnit;

/** Each variable takes a slot of the frame, and so does each operand that is held while another is computed. */
function weight(parameters: readonly Variable[], body: Expr, context: PassContext): number {
  let slots = parameters.length;
  visit(body, (node) => {
    const steps = node.kind === "block" ? allSteps(node.steps) : [];
    for (const part of [node, ...steps]) {
      if (part.kind === "let" || part.kind === "unwrap") slots += 1;
      else if (part.kind === "for") slots += 6;
      else if (part.kind === "match")
        slots += sum(part.arms.map((arm) => arm.patterns.flatMap(patternVariables).length));
    }
  });
  const deepest = (expr: Expr): number => {
    if (expr.kind === "global") return context.isInCycle(expr.id) ? slotsPerCallback : 0;
    const isDirect = expr.kind === "call" && expr.callee.kind === "global";
    const parts = isDirect ? expr.args : children(expr);
    if (expr.kind === "lambda" && calls(expr, context) > 0) return deepest(expr.body) + slotsPerCallback;
    const holdsOperands = !["if", "match", "let", "block"].includes(expr.kind);
    return (holdsOperands ? parts.length : 0) + most(parts.map(deepest));
  };
  return Math.max(1, Math.round((slots + deepest(body)) / slotsPerUnit));
}

export function planRecursion(
  parameters: readonly Variable[],
  body: Expr,
  context: PassContext,
): LoweredDefinition["recursion"] {
  if (!contains(body, (node) => node.kind === "global" && context.isInCycle(node.id))) return undefined;
  return {
    weight: weight(parameters, body, context),
    memoised: parameters.length > 0 && calls(body, context) > 1 && isKeyable(parameters, body, context),
  };
}
