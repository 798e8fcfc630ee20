/** A function's calls of itself in tail position become a loop that assigns its parameters. */
import { local, truth } from "../core/build.js";
import type { Expr, Step, Variable } from "../core/language.js";
import { assign, block, branchOn, declare, isLoop, mapBranches, rename, when } from "./blocks.js";
import type { Pass } from "./pass.js";
import { negate } from "./simplify.js";
import { isVariable, mentions, sameRepresentation, typeName } from "./terms.js";

const isArray = (variable: Variable): boolean => typeName(variable.type) === "Array";

/** Assigns all at once. A temporary is needed only where new values refer to each other's parameters. */
function assignAll(parameters: readonly Variable[], args: readonly Expr[]): Step[] {
  const pending = new Map(parameters.map((parameter, index) => [parameter, args[index]]));
  for (const [parameter, arg] of pending) if (isVariable(arg, parameter)) pending.delete(parameter);
  const steps: Step[] = [];
  const deferred: Step[] = [];
  while (pending.size > 0) {
    const entries = [...pending];
    const free = entries.find(([parameter]) =>
      entries.every(([other, arg]) => other === parameter || !mentions(arg, parameter)),
    );
    // An array is best assigned directly, as it can then be updated in place.
    const [parameter, arg] = free ?? entries.find(([one]) => !isArray(one)) ?? entries[0];
    pending.delete(parameter);
    if (free) steps.push(assign(parameter, arg));
    else {
      const next = {
        name: `next${parameter.name.replace(/^[a-z]/, (c) => c.toUpperCase())}`,
        type: parameter.type,
      };
      steps.push(declare(next, arg));
      deferred.push(assign(parameter, local(next)));
    }
  }
  return [...steps, ...deferred];
}

export const tailCalls: Pass = (expr, { current }) => {
  if (expr.kind !== "lambda" || !current?.parameters.length) return expr;
  const { parameters } = expr;
  let loops = 0;

  const inBlock = (steps: readonly Step[]): readonly Step[] =>
    steps.flatMap((step) =>
      step.kind === "return" ? finish(step.value) : isLoop(step) ? step : mapBranches(step, inBlock),
    );

  const finishLet = ({ variable, value, body }: Expr & { kind: "let" }): readonly Step[] => {
    // `let acc := acc.push x` is an assignment, where the old array is not needed again.
    const reused = parameters.find(
      (parameter) =>
        isArray(parameter) &&
        sameRepresentation(parameter.type, variable.type) &&
        mentions(value, parameter) &&
        !mentions(body, parameter),
    );
    return reused
      ? [assign(reused, value), ...finish(rename(body, variable, reused))]
      : [declare(variable, value), ...finish(body)];
  };

  const spellOut = (tail: Expr): readonly Step[] => {
    if (tail.kind === "call" && tail.callee.kind === "global" && tail.callee.id === current.id) {
      loops++;
      return [...assignAll(parameters, tail.args), { kind: "continue" }];
    }
    if (tail.kind === "and" || tail.kind === "or") {
      const decided = tail.kind === "or";
      const exit = when(decided ? tail.left : negate(tail.left), [{ kind: "return", value: truth(decided) }]);
      return [exit, ...finish(tail.right)];
    }
    if (tail.kind === "let") return finishLet(tail);
    if (tail.kind === "block") return inBlock(tail.steps);
    const branching = branchOn(tail, finish);
    return branching ? [branching] : [];
  };

  function finish(tail: Expr): readonly Step[] {
    const before = loops;
    const steps = spellOut(tail);
    return loops > before ? steps : [{ kind: "return", value: tail }];
  }

  const body = finish(expr.body);
  if (loops === 0) return expr;
  return { ...expr, body: block([{ kind: "while", condition: truth(true), body }], expr.body.type) };
};
