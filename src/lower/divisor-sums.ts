/** Sums and counts of divisors come from the factorisation, with no list of divisors. */
import { library, literal, local, natType } from "../core/build.js";
import type { Expr, Variable } from "../core/language.js";
import { transform } from "../core/traverse.js";
import type { Pass, PassContext } from "./pass.js";
import { apply, argumentsOf, integerValue, isAtom, isVariable, mentions } from "./terms.js";
import { behindWrappers } from "./unfold.js";

interface Divisors {
  readonly of: Expr;
  readonly proper: boolean;
}

export function asDivisors(collection: Expr, context: PassContext): Divisors | undefined {
  const set = behindWrappers(collection, context);
  const [of] = argumentsOf(set, "Nat.divisors", "Nat.properDivisors") ?? [];
  return of && set.kind === "library" ? { of, proper: set.name === "Nat.properDivisors" } : undefined;
}

function isAddition(operation: Expr): boolean {
  if (operation.kind !== "lambda" || operation.parameters.length !== 2) return false;
  const operands = argumentsOf(operation.body, "Nat.add", "Int.add");
  return operands?.every((operand, index) => isVariable(operand, operation.parameters[index])) ?? false;
}

/** `k`, where the term is `d ^ k`. */
function exponentOf(term: Expr, divisor: Variable): Expr | undefined {
  if (isVariable(term, divisor)) return literal(1n, natType);
  if (integerValue(term) === 1n) return literal(0n, natType);
  const [base, exponent] = argumentsOf(term, "Nat.pow", "Int.pow") ?? [];
  return base && isVariable(base, divisor) && isAtom(exponent) && !mentions(exponent, divisor)
    ? exponent
    : undefined;
}

function sumOfPowers({ of, proper }: Divisors, exponent: Expr): Expr | undefined {
  const k = integerValue(exponent);
  if (k === 1n) return library(proper ? "Nat.sumOfProperDivisors" : "Nat.sumOfDivisors", [of], natType);
  if (k !== 0n) return proper ? undefined : library("ArithmeticFunction.sigma", [exponent, of], natType);
  const count = library("Nat.countOfDivisors", [of], natType);
  return proper ? library("Nat.sub", [count, literal(1n, natType)], natType) : count;
}

function rewrite(node: Expr, context: PassContext): Expr | undefined {
  const [counted] = argumentsOf(node, "Finset.card") ?? [];
  const [add, zero, summed, term] = argumentsOf(node, "Finset.sum") ?? [];
  if (!counted && !(summed && isAddition(add) && integerValue(zero) === 0n)) return undefined;
  const divisors = asDivisors(counted ?? summed, context);
  if (!divisors) return undefined;
  const divisor = { name: "d", type: natType };
  const exponent = counted
    ? literal(0n, natType)
    : exponentOf(apply(term, [local(divisor)], node.type), divisor);
  return exponent && sumOfPowers(divisors, exponent);
}

export const divisorSums: Pass = (expr, context) => transform(expr, (node) => rewrite(node, context) ?? node);
