/**
 * An array variable that a loop updates gets an array of its own, and is then updated in place. A function
 * that only updates and returns an array parameter can be handed its caller's own array, and copies any other.
 */
import { local } from "../core/build.js";
import type { Expr, Step, Variable } from "../core/language.js";
import { contains } from "../core/traverse.js";
import { ArrayUpdates, owned } from "./array-updates.js";
import { allSteps, block, declare, isLoop, mapBranches, rename, transformDown } from "./blocks.js";
import { intrinsic, isOwnedArray } from "./intrinsics.js";
import type { Pass, PassContext } from "./pass.js";
import { argumentsOf, countUses, isVariable, typeName } from "./terms.js";

function isUpdatedInLoop(variable: Variable, steps: readonly Step[], context: PassContext): boolean {
  if (typeName(variable.type) !== "Array") return false;
  const updates = new ArrayUpdates(variable, context);
  return allSteps(steps)
    .filter(isLoop)
    .flatMap((loop) => allSteps(loop.body))
    .some((step) => step.kind === "assign" && step.variable === variable && updates.isUpdate(step.value));
}

function inSteps(steps: readonly Step[], context: PassContext): Step[] {
  const rewritten = [...steps];
  for (let index = 0; index < rewritten.length; index++) {
    const step = rewritten[index];
    if (step.kind === "let" && step.mutable && !isOwnedArray(step.value)) {
      const rest = rewritten.slice(index + 1);
      if (!isUpdatedInLoop(step.variable, rest, context)) continue;
      const updated = new ArrayUpdates(step.variable, context).rewrite(rest);
      rewritten.splice(index, Infinity, { ...step, value: owned(step.value) }, ...updated);
    } else rewritten[index] = mapBranches(step, (branch) => inSteps(branch, context));
  }
  return rewritten;
}

/** Gives each array parameter that the function updates a variable of its own. */
function withOwnParameters(root: Expr & { kind: "lambda" }, context: PassContext): Expr & { kind: "lambda" } {
  let { body } = root;
  for (const parameter of root.parameters) {
    if (typeName(parameter.type) !== "Array") continue;
    const isUpdated =
      body.kind === "block"
        ? isUpdatedInLoop(parameter, body.steps, context)
        : !callsItself(body, context) && new ArrayUpdates(parameter, context).isUpdate(body);
    if (!isUpdated) continue;
    const array = { name: "updated", type: parameter.type };
    const renamed = rename(body, parameter, array);
    const steps: readonly Step[] =
      renamed.kind === "block" ? renamed.steps : [{ kind: "return", value: renamed }];
    const updated = new ArrayUpdates(array, context).rewrite(steps);
    body = block([declare(array, owned(local(parameter)), true), ...updated], body.type);
  }
  return { ...root, body };
}

function callsItself(body: Expr, context: PassContext): boolean {
  return contains(body, (node) => node.kind === "global" && context.isInCycle(node.id));
}

/** A recursive function is left out: deep recursion runs a call again, and needs its arguments unchanged. */
function acceptHandOver(root: Expr & { kind: "lambda" }, context: PassContext): Expr {
  const { body } = root;
  if (body.kind !== "block" || callsItself(body, context)) return root;
  const exits = allSteps(body.steps).filter((step) => step.kind === "return" || step.kind === "unwrap");
  const uses = countUses(body);
  const steps = body.steps.map((step) => {
    const [source] = (step.kind === "let" && argumentsOf(step.value, "#copy")) || [];
    if (step.kind !== "let" || source?.kind !== "local") return step;
    const isOnlyUse = root.parameters.includes(source.variable) && uses.get(source.variable) === 1;
    const isResult = exits.length > 0 && exits.every((exit) => isVariable(exit.value, step.variable));
    return isOnlyUse && isResult ? { ...step, value: intrinsic("#own", [source], source.type) } : step;
  });
  return { ...root, body: { ...body, steps } };
}

/** The index of the parameter that the lowered function may be handed. */
export function handedParameter(parameters: readonly Variable[], body: Expr): number | undefined {
  for (const step of body.kind === "block" ? body.steps : []) {
    const [source] = (step.kind === "let" && argumentsOf(step.value, "#own")) || [];
    if (source?.kind === "local") return parameters.indexOf(source.variable);
  }
  return undefined;
}

export const inPlaceArrays: Pass = (expr, context) => {
  const isFunction = Boolean(context.current?.parameters.length);
  const rewritten = transformDown(
    isFunction && expr.kind === "lambda" ? withOwnParameters(expr, context) : expr,
    (node) => (node.kind === "block" ? { ...node, steps: inSteps(node.steps, context) } : node),
  );
  return isFunction && rewritten.kind === "lambda" ? acceptHandOver(rewritten, context) : rewritten;
};
