/** Integer terms. All integer types share one representation, so a bound of any of them is built in `Int`. */
import { carrier, intType, library, literal } from "../../core/build.js";
import type { Expr, Type, Variable } from "../../core/language.js";
import { contains, freeVariables } from "../../core/traverse.js";

const freeCache = new WeakMap<Expr, ReadonlySet<Variable>>();

export function variablesOf(expr: Expr): ReadonlySet<Variable> {
  let free = freeCache.get(expr);
  if (!free) freeCache.set(expr, (free = freeVariables(expr)));
  return free;
}

export function mentions(expr: Expr, variable: Variable): boolean {
  return variablesOf(expr).has(variable);
}

export function mentionsAny(expr: Expr, variables: ReadonlySet<Variable>): boolean {
  for (const variable of variablesOf(expr)) if (variables.has(variable)) return true;
  return false;
}

export function isLocal(expr: Expr, variable: Variable): boolean {
  return expr.kind === "local" && expr.variable === variable;
}

export function int(value: bigint): Expr {
  return literal(value, intType);
}

export function constantOf(expr: Expr): bigint | undefined {
  return expr.kind === "literal" && typeof expr.value === "bigint" ? expr.value : undefined;
}

export function operation(name: string, ...args: Expr[]): Expr {
  return library(name, args, intType);
}

/** The least and greatest values of an integer type, as far as it has them. Undefined for other types. */
export function typeRange(declared: Type): { readonly low?: bigint; readonly high?: Expr } | undefined {
  const type = carrier(declared);
  if (type.kind === "modular") {
    // `ZMod 0` is `Int`.
    const isBounded = type.name === "Fin" || (constantOf(type.modulus) ?? 0n) > 0n;
    return isBounded ? { low: 0n, high: offset(type.modulus, -1n) } : {};
  }
  if (type.kind !== "named") return undefined;
  const bits = /^UInt(8|16|32|64)$/.exec(type.name)?.[1];
  if (bits) return { low: 0n, high: int((1n << BigInt(bits)) - 1n) };
  return type.name === "Nat"
    ? { low: 0n }
    : type.name === "PNat"
      ? { low: 1n }
      : type.name === "Int"
        ? {}
        : undefined;
}

export function isInteger(type: Type): boolean {
  return typeRange(type) !== undefined;
}

/** `Nat.add` and `Int.add` are both `add`. Empty for anything but an operation on those types. */
export function operatorOf(expr: Expr): string {
  return (expr.kind === "library" && /^(?:Nat|Int)\.(.*)$/.exec(expr.name)?.[1]) || "";
}

export function argumentsOf(expr: Expr): readonly Expr[] {
  return expr.kind === "library" ? expr.args : [];
}

/** Splits off an added constant. */
export function withoutOffset(expr: Expr): readonly [Expr, bigint] {
  const [left, right] = argumentsOf(expr);
  const amount = right && constantOf(right);
  if (amount !== undefined && operatorOf(expr) === "add") return [left, amount];
  if (amount !== undefined && expr.kind === "library" && expr.name === "Int.sub") return [left, -amount];
  return [expr, 0n];
}

export function offset(expr: Expr, amount: bigint): Expr {
  const value = constantOf(expr);
  if (value !== undefined) return int(value + amount);
  if (amount === 0n) return expr;
  const [base, earlier] = withoutOffset(expr);
  const total = earlier + amount;
  return total === 0n
    ? base
    : total > 0n
      ? operation("Int.add", base, int(total))
      : operation("Int.sub", base, int(-total));
}

function negated(expr: Expr): Expr | undefined {
  return expr.kind === "library" && expr.name === "Int.neg" ? expr.args[0] : undefined;
}

export function add(left: Expr, right: Expr): Expr {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (b !== undefined) return offset(left, b);
  const subtracted = negated(right);
  if (subtracted) return subtract(left, subtracted);
  return a !== undefined ? offset(right, a) : operation("Int.add", left, right);
}

export function subtract(left: Expr, right: Expr): Expr {
  const value = constantOf(right);
  if (value !== undefined) return offset(left, -value);
  return constantOf(left) === 0n ? negate(right) : operation("Int.sub", left, right);
}

export function negate(expr: Expr): Expr {
  const value = constantOf(expr);
  if (value !== undefined) return int(-value);
  const [base, amount] = withoutOffset(expr);
  if (amount !== 0n && negated(base)) return offset(negate(base), -amount);
  if (expr.kind === "library" && expr.name === "Int.sub") return subtract(expr.args[1], expr.args[0]);
  return negated(expr) ?? operation("Int.neg", expr);
}

export function multiply(left: Expr, right: Expr): Expr {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (a !== undefined && b !== undefined) return int(a * b);
  if (a === 0n || b === 0n) return int(0n);
  return a === 1n ? right : b === 1n ? left : operation("Int.mul", left, right);
}

/** Rounds down. */
export function divide(expr: Expr, divisor: bigint): Expr {
  const value = constantOf(expr);
  if (value !== undefined) return int((value - (((value % divisor) + divisor) % divisor)) / divisor);
  return divisor === 1n ? expr : operation("Int.ediv", expr, int(divisor));
}

export function extreme(which: "min" | "max", left: Expr, right: Expr): Expr {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (a !== undefined && b !== undefined) return a < b === (which === "min") ? left : right;
  if (which === "max" && a !== undefined && a <= leastValue(right)) return right;
  if (which === "max" && b !== undefined && b <= leastValue(left)) return left;
  return operation(`Int.${which}`, left, right);
}

function leastValue(expr: Expr): bigint | number {
  const [base, amount] = withoutOffset(expr);
  return isNonnegative(base) ? amount : -Infinity;
}

/** From its form and types alone, and from what `isKnown` says of its parts. */
export function isNonnegative(expr: Expr, isKnown: (part: Expr) => boolean = () => false): boolean {
  const value = constantOf(expr);
  if (value !== undefined) return value >= 0n;
  if (typeRange(expr.type)?.low !== undefined || isKnown(expr)) return true;
  const [left, right] = argumentsOf(expr);
  const is = (part: Expr): boolean => isNonnegative(part, isKnown);
  switch (operatorOf(expr)) {
    case "ofNat":
    case "abs":
    case "toNat":
    case "sqrt":
      return true;
    case "add":
    case "min":
    case "ediv":
      return is(left) && is(right);
    case "mul":
      return (is(left) && is(right)) || (left.kind === "local" && isLocal(right, left.variable));
    case "max":
      return is(left) || is(right);
    case "pow":
      return is(left) || (constantOf(right) ?? 1n) % 2n === 0n;
    case "emod":
      return (constantOf(right) ?? 0n) !== 0n;
    default:
      return false;
  }
}

const cheapNames =
  /^(?:(?:Nat|Int)\.(?:add|sub|mul|neg|div|ediv|mod|emod|min|max|ofNat|toNat|abs|natAbs)|List\.length|Array\.size|Fin\.val|PNat\.val)$/;

function isCheapNode(node: Expr): boolean {
  if (node.kind !== "library")
    return ["local", "literal", "field", "construct", "sequence"].includes(node.kind);
  const [base, exponent] = node.args;
  const isSmallPower =
    operatorOf(node) === "pow" && (constantOf(exponent) ?? 999n) <= 128n && base.kind !== "library";
  return isSmallPower || cheapNames.test(node.name);
}

/** Whether it takes a few steps at most, and so may be computed twice or in vain. */
export function isCheap(expr: Expr): boolean {
  return !contains(expr, (node) => !isCheapNode(node));
}
