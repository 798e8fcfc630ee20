/** Local clean-ups, so that later passes meet few forms and the output has nothing needless in it. */
import { connect, letIn, literal, not } from "../core/build.js";
import type { Arm, Expr, Pattern, Step, Type, Variable } from "../core/language.js";
import { substitute, transform } from "../core/traverse.js";
import { declare, exits, mapBranches, transformSteps } from "./blocks.js";
import { meaningOf } from "./intrinsics.js";
import type { Pass } from "./pass.js";
import { apply, integerValue, isInteger, isVariable } from "./terms.js";

function truthValue(expr: Expr): boolean | undefined {
  return expr.kind === "literal" && typeof expr.value === "boolean" ? expr.value : undefined;
}

export function negate(operand: Expr): Expr {
  const value = truthValue(operand);
  if (value !== undefined) return literal(!value, operand.type);
  return operand.kind === "not" ? operand.operand : not(operand);
}

/** A deciding operand decides from either side, as in Kleene's logic. */
function join(node: Expr, kind: "and" | "or", left: Expr, right: Expr): Expr {
  const deciding = kind === "or";
  if (truthValue(left) === deciding || truthValue(right) === !deciding) return left;
  if (truthValue(right) === deciding || truthValue(left) === !deciding) return right;
  return { ...connect(kind, left, right), type: node.type };
}

/** `throw e` leaves the block, and `x ← pure v` is a `let`. */
function unwrapKnown(step: Step, result: Type): Step[] {
  if (step.kind !== "unwrap" || step.value.kind !== "construct") return [step];
  const { name, args } = step.value;
  if (name === "none" || name === "error")
    return [{ kind: "return", value: { ...step.value, type: result } }];
  return step.variable ? [declare(step.variable, args[0])] : [];
}

/** A pattern that only gives a variable another name is left out. */
function withoutAliases(subjects: readonly Expr[], arm: Arm<Expr>): Arm<Expr> {
  const aliases = new Map<Variable, Expr>();
  const patterns = arm.patterns.map((pattern, index): Pattern => {
    if (pattern.kind !== "bind" || subjects[index].kind !== "local") return pattern;
    aliases.set(pattern.variable, subjects[index]);
    return pattern.inner ?? { kind: "wildcard" };
  });
  return aliases.size === 0 ? arm : { patterns, body: substitute(arm.body, aliases) };
}

function simplifySteps(steps: readonly Step[]): Step[] {
  const kept: Step[] = [];
  for (const original of steps) {
    const step = mapBranches(original, simplifySteps);
    const value = "condition" in step ? truthValue(step.condition) : undefined;
    if (step.kind === "if" && value !== undefined) kept.push(...(value ? step.whenTrue : step.whenFalse));
    else if (value !== false && !(step.kind === "assign" && isVariable(step.value, step.variable)))
      kept.push(step);
    if (exits(kept)) break;
  }
  return kept;
}

function simplifyNode(node: Expr): Expr {
  switch (node.kind) {
    case "quoted":
      return node.inner;
    case "library": {
      const last = node.args.at(-1);
      if (last === undefined || !isInteger(node.type)) return node;
      const value = integerValue(last);
      if (node.name === "Int.neg" && value !== undefined) return literal(-value, node.type);
      // The operand keeps its own type, which says more about its sign.
      const meaning = meaningOf(node.name);
      return meaning && "identity" in meaning ? last : node;
    }
    case "call": {
      const { callee } = node;
      if (callee.kind === "let")
        return letIn(callee.variable, callee.value, simplifyNode({ ...node, callee: callee.body }));
      return callee.kind === "lambda" && callee.parameters.length === node.args.length
        ? transform(apply(callee, node.args, node.type), simplifyNode)
        : node;
    }
    case "let":
      if (isVariable(node.body, node.variable)) return node.value;
      return node.value.kind === "local"
        ? substitute(node.body, new Map([[node.variable, node.value]]))
        : node;
    case "match":
      return { ...node, arms: node.arms.map((arm) => withoutAliases(node.subjects, arm)) };
    case "field":
      return node.target.kind === "construct" ? node.target.args[node.index] : node;
    case "not":
      return negate(node.operand);
    case "and":
    case "or":
      return join(node, node.kind, node.left, node.right);
    case "implies":
      return join(node, "or", negate(node.left), node.right);
    case "iff":
    case "equal": {
      const [known, other] =
        truthValue(node.left) === undefined ? [node.right, node.left] : [node.left, node.right];
      const value = truthValue(known);
      return value === undefined ? node : value ? other : negate(other);
    }
    case "if": {
      const { condition, whenTrue, whenFalse } = node;
      const value = truthValue(condition);
      if (value !== undefined) return value ? whenTrue : whenFalse;
      const [first, second] = [truthValue(whenTrue), truthValue(whenFalse)];
      if (first === undefined || second === undefined) return node;
      return first === second ? whenTrue : first ? condition : negate(condition);
    }
    case "block": {
      const steps = simplifySteps(transformSteps(node.steps, (step) => unwrapKnown(step, node.type)));
      return steps[0]?.kind === "return" ? steps[0].value : { ...node, steps };
    }
    default:
      return node;
  }
}

/** It leaves no `quoted` and no `implies`. */
export const simplify: Pass = (expr) => transform(expr, simplifyNode);
