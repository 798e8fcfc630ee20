/** Where a divisor can't be zero and signs can't matter, JavaScript's own operator has Lean's meaning. */
import { connect, literal, natType } from "../core/build.js";
import type { Expr, Variable } from "../core/language.js";
import { transform, visit } from "../core/traverse.js";
import { allSteps } from "./blocks.js";
import { intrinsic, operatorOf } from "./intrinsics.js";
import type { Pass } from "./pass.js";
import { argumentsOf, integerValue, isNatural, typeName } from "./terms.js";

function isPositive(expr: Expr, positives: ReadonlySet<Variable>): boolean {
  if (typeName(expr.type) === "PNat" || (integerValue(expr) ?? 0n) > 0n) return true;
  if (expr.kind === "local") return positives.has(expr.variable);
  if (expr.kind !== "library") return false;
  const positive = (operand: Expr): boolean => isPositive(operand, positives);
  const operator = operatorOf(expr);
  if (operator === "+")
    return expr.args.every((operand) => isNatural(operand.type)) && expr.args.some(positive);
  if (operator === "*") return expr.args.every(positive);
  return expr.name === "Nat.pow" && positive(expr.args[0]);
}

/** The variables of loops over positive numbers. */
function positiveCounters(expr: Expr): Set<Variable> {
  const positives = new Set<Variable>();
  visit(expr, (node) => {
    if (node.kind !== "block") return;
    for (const step of allSteps(node.steps)) {
      if (step.kind !== "for") continue;
      const [start] = argumentsOf(step.collection, "Std.Range.mk") ?? [];
      const isOverDivisors = argumentsOf(step.collection, "Nat.divisors", "Nat.properDivisors") !== undefined;
      if (isOverDivisors || (start && isPositive(start, positives))) positives.add(step.variable);
    }
  });
  return positives;
}

export const plainOperators: Pass = (expr) => {
  const positives = positiveCounters(expr);
  return transform(expr, (node) => {
    if (node.kind !== "library") return node;
    const [left, right] = node.args;
    switch (node.name) {
      case "Nat.div":
      case "Int.ediv":
      case "Nat.mod":
      case "Int.emod": {
        const isUnsigned = node.name.startsWith("Nat.") || isNatural(left.type);
        if (!isUnsigned || !isPositive(right, positives)) return node;
        return intrinsic(node.name.endsWith("div") ? "#divide" : "#remainder", node.args, node.type);
      }
      case "Nat.dvd":
      case "Int.dvd":
        if (!isPositive(left, positives)) return node;
        return connect("equal", intrinsic("#remainder", [right, left], right.type), literal(0n, natType));
      case "Nat.sub":
        if (integerValue(right) === 0n && isNatural(left.type)) return left;
        return integerValue(right) === 1n && isPositive(left, positives)
          ? intrinsic("#subtract", node.args, node.type)
          : node;
      default:
        return node;
    }
  });
};
