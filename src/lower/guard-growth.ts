/**
 * Thirty squarings make a number that takes minutes to multiply, well before the clock is next read. So a
 * product is checked for size where both its factors may themselves come from products, round after round.
 */
import { lambda, local } from "../core/build.js";
import type { Expr, Pattern, Variable } from "../core/language.js";
import { children, mapChildren, patternVariables, visit } from "../core/traverse.js";
import { allSteps, assignedVariables } from "./blocks.js";
import { intrinsic, operatorOf } from "./intrinsics.js";
import type { Pass, PassContext } from "./pass.js";
import { argumentsOf, isBoolean, isInteger, isNatural, isPrimitive, typeName } from "./terms.js";

const reductions = [
  "Nat.mod",
  "Int.emod",
  "#remainder",
  "Nat.powMod",
  "Int.powMod",
  "Array.size",
  "List.length",
];

/** The library functions that may give a callback its own results. */
const iterating = /fold|iterate|repeat|scan|reduce|rec|sum|prod/i;

/** Whether the size of the value says nothing of the size of the operands. */
function isBounded(expr: Expr): boolean {
  const isUnbounded = !isPrimitive(expr.type) || /^(Nat|Int|PNat)$/.test(typeName(expr.type) ?? "");
  return !isUnbounded || argumentsOf(expr, ...reductions) !== undefined;
}

function isProduct(expr: Expr): boolean {
  return operatorOf(expr) === "*" && children(expr).every((factor) => factor.kind !== "literal");
}

/** Whether a product that nothing has checked may reach the value of `expr`. */
export function multiplies(expr: Expr, context: PassContext): boolean {
  if (isBounded(expr) || argumentsOf(expr, "#sized", "#sizedNat", "#sizedParts")) return false;
  if (expr.kind === "global") return context.lowered(expr.id)?.multiplies ?? false;
  return isProduct(expr) || children(expr).some((child) => multiplies(child, context));
}

/** Finds the variables whose size may multiply from one round to the next. */
class Growth {
  private readonly growing = new Set<Variable>();
  /** Variables that get a new value in each round. */
  private readonly carried: Set<Variable>;

  constructor(
    root: Expr,
    private readonly context: PassContext,
  ) {
    this.carried = assignedVariables(root);
    const flows: [Variable, Expr][] = [];
    const matched = (subjects: readonly Expr[], arms: readonly { patterns: readonly Pattern[] }[]): void => {
      for (const { patterns } of arms)
        patterns.forEach((pattern, index) =>
          patternVariables(pattern).forEach((one) => flows.push([one, subjects[index]])),
        );
    };
    const parameters = root.kind === "lambda" && context.current ? root.parameters : [];
    const fedByData = new Set<Expr>();
    visit(root, (node) => {
      if (node.kind === "let") flows.push([node.variable, node.value]);
      else if (node.kind === "match") matched(node.subjects, node.arms);
      else if (node.kind === "library" && !iterating.test(node.name)) {
        const data = node.args.filter((arg) => arg.kind !== "lambda");
        for (const callback of node.args) {
          if (callback.kind !== "lambda") continue;
          fedByData.add(callback);
          for (const one of callback.parameters) for (const source of data) flows.push([one, source]);
        }
      } else if (node.kind === "lambda") {
        if (node !== root && !fedByData.has(node)) node.parameters.forEach((one) => this.growing.add(one));
      } else if (node.kind === "call" && node.callee.kind === "global" && context.isInCycle(node.callee.id)) {
        const isSelf = node.callee.id === context.current?.id;
        parameters.forEach((parameter, index) => {
          this.carried.add(parameter);
          if (isSelf) flows.push([parameter, node.args[index]]);
          else this.growing.add(parameter);
        });
      } else if (node.kind === "block") {
        for (const step of allSteps(node.steps)) {
          if (step.kind === "match") matched(step.subjects, step.arms);
          else if (step.kind === "for") {
            if (typeName(step.collection.type) !== "Std.Range") flows.push([step.variable, step.collection]);
          } else if ("variable" in step && step.variable) flows.push([step.variable, step.value]);
        }
      }
    });
    for (let size = -1; size !== this.growing.size + this.carried.size;) {
      size = this.growing.size + this.carried.size;
      for (const [variable, value] of flows) {
        if (this.isCarried(value)) this.carried.add(variable);
        if (this.grows(value)) this.growing.add(variable);
      }
    }
  }

  private isCarried(expr: Expr): boolean {
    if (expr.kind === "local") return this.carried.has(expr.variable);
    return !isBounded(expr) && children(expr).some((child) => this.isCarried(child));
  }

  grows(expr: Expr): boolean {
    if (isBounded(expr)) return false;
    if (expr.kind === "local") return this.growing.has(expr.variable);
    if (expr.kind === "global") return this.context.isInCycle(expr.id);
    const isMultiplication =
      isProduct(expr) || (expr.kind === "call" && multiplies(expr.callee, this.context));
    return (isMultiplication && this.isCarried(expr)) || children(expr).some((child) => this.grows(child));
  }
}

function checked(expr: Expr): Expr {
  if (isNatural(expr.type)) return intrinsic("#sizedNat", [expr], expr.type);
  return intrinsic(isInteger(expr.type) ? "#sized" : "#sizedParts", [expr], expr.type);
}

export const guardGrowth: Pass = (expr, context) => {
  const growth = new Growth(expr, context);
  const isMultiplier = (node: Expr): boolean => node.kind === "global" && multiplies(node, context);

  /** `isKept`: the value may live on, and isn't just compared or reduced. */
  const guard = (node: Expr, isKept: boolean): Expr => {
    if (node.kind === "call" && node.callee.kind === "global") {
      const call = { ...node, args: node.args.map((arg) => guard(arg, true)) };
      const isRisky = isKept && isMultiplier(node.callee) && node.args.some((arg) => growth.grows(arg));
      return isRisky && !isBounded(node) ? checked(call) : call;
    }
    if (isMultiplier(node) && node.type.kind === "function") {
      // Whoever is given the function may iterate it.
      const parameters = node.type.parameters.map((type) => ({ name: "x", type }));
      return lambda(
        parameters,
        checked({ kind: "call", callee: node, args: parameters.map(local), type: node.type.result }),
      );
    }
    const consumes =
      argumentsOf(node, ...reductions) || node.kind === "equal" || (operatorOf(node) && isBoolean(node.type));
    const inner = mapChildren(node, (child) =>
      guard(child, operatorOf(node) || consumes ? isKept && !consumes : true),
    );
    return isKept && isProduct(node) && children(node).every((factor) => growth.grows(factor))
      ? checked(inner)
      : inner;
  };
  return guard(expr, true);
};
