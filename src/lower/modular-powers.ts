/** A power under a remainder is reduced as it is computed, also inside a sum or a product. */
import { intType, library, propType } from "../core/build.js";
import type { Expr } from "../core/language.js";
import { transformDown } from "./blocks.js";
import type { Pass } from "./pass.js";
import { argumentsOf, integerValue, isNatural, sharing } from "./terms.js";

/** Truncated subtraction is missing: it doesn't respect congruence. */
const ringOperations = ["Nat.add", "Nat.mul", "Int.add", "Int.sub", "Int.mul", "Int.neg"];
const smallExponent = 4n;

function isLargePower(expr: Expr): boolean {
  const [, exponent] = argumentsOf(expr, "Nat.pow", "Int.pow") ?? [];
  return exponent !== undefined && (integerValue(exponent) ?? Infinity) > smallExponent;
}

/** `b ^ e - 1` with a positive literal `b`, as in Mersenne numbers, is never truncated. */
function isPowerLessOne(expr: Expr): boolean {
  const [power, amount] = argumentsOf(expr, "Nat.sub") ?? [];
  if (!power || integerValue(amount) !== 1n || power.kind !== "library" || !isLargePower(power)) return false;
  return (integerValue(power.args[0]) ?? 0n) > 0n;
}

function holdsPower(expr: Expr): boolean {
  return (
    isLargePower(expr) ||
    isPowerLessOne(expr) ||
    (argumentsOf(expr, ...ringOperations)?.some(holdsPower) ?? false)
  );
}

/** Something congruent to `expr`. With the modulus 0 it is equal. */
function reduced(expr: Expr, modulus: Expr): Expr {
  if (expr.kind !== "library" || !holdsPower(expr)) return expr;
  if (isLargePower(expr)) {
    const name = expr.name === "Nat.pow" && isNatural(modulus.type) ? "Nat.powMod" : "Int.powMod";
    return library(name, [reduced(expr.args[0], modulus), expr.args[1], modulus], intType);
  }
  const name = expr.name === "Nat.sub" ? "Int.sub" : expr.name;
  return library(
    name,
    expr.args.map((arg) => reduced(arg, modulus)),
    intType,
  );
}

function rewrite(node: Expr): Expr {
  const [dividend, modulus] = argumentsOf(node, "Nat.mod", "Int.emod") ?? [];
  if (dividend && holdsPower(dividend)) {
    if (isLargePower(dividend) && dividend.kind === "library" && !holdsPower(dividend.args[0]))
      return { ...reduced(dividend, modulus), type: node.type };
    return sharing("modulus", modulus, (m) => library("Int.emod", [reduced(dividend, m), m], node.type));
  }
  const [divisor, multiple] = argumentsOf(node, "Nat.dvd", "Int.dvd") ?? [];
  if (divisor && holdsPower(multiple))
    return sharing("modulus", divisor, (m) => library("Int.dvd", [m, reduced(multiple, m)], propType));
  return node;
}

export const modularPowers: Pass = (expr) => transformDown(expr, rewrite);
