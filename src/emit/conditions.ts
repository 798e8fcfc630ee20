/** Comparisons and connectives. */
import { not } from "../core/build.js";
import type { Expr } from "../core/language.js";
import { children } from "../core/traverse.js";
import { meaningOf, operatorOf } from "../lower/intrinsics.js";
import { isBoolean, isPrimitive } from "../lower/terms.js";
import { atom, binary, call, cast, type Code, unary } from "./code.js";
import { printExpr } from "./expressions.js";
import type { Scope } from "./scope.js";
import { ifStatement } from "./steps.js";

/** A variable or a field of one: what TypeScript can narrow. */
export function isReference(expr: Expr): boolean {
  return (
    expr.kind === "local" || expr.kind === "global" || (expr.kind === "field" && isReference(expr.target))
  );
}

/** Linters reject a condition made of literals and operators alone. */
function isConstant(expr: Expr): boolean {
  return expr.kind === "literal" || (operatorOf(expr) !== undefined && children(expr).every(isConstant));
}

/** Whether TypeScript may give it a type of a few literals, and so reject a comparison with another. */
export function hasLiteralType(expr: Expr): boolean {
  if (expr.kind === "literal" || expr.kind === "if" || expr.kind === "let") return true;
  const meaning = expr.kind === "library" ? meaningOf(expr.name) : undefined;
  return meaning !== undefined && "identity" in meaning;
}

/** The references that equal a literal wherever `condition` has the value `outcome`. */
export function pinnedBy(condition: Expr, outcome: boolean, scope: Scope): string[] {
  if (condition.kind === "not") return pinnedBy(condition.operand, !outcome, scope);
  if (condition.kind === "equal" && outcome && isPrimitive(condition.left.type)) {
    const sides = [condition.left, condition.right];
    if (!sides.some((side) => hasLiteralType(side) || isReference(side))) return [];
    const references = sides.filter(isReference).map((side) => printExpr(side, scope.inner()).text);
    const isPinned = sides.some(hasLiteralType) || references.some((text) => scope.isNarrowed(text));
    return isPinned ? references : [];
  }
  if (condition.kind !== "and" && condition.kind !== "or") return [];
  const [left, right] = [condition.left, condition.right].map((side) => pinnedBy(side, outcome, scope));
  return outcome === (condition.kind === "and")
    ? [...left, ...right]
    : left.filter((one) => right.includes(one));
}

export function printEquality(left: Expr, right: Expr, isNegated: boolean, scope: Scope): Code {
  const sides = [left, right].map((side) => printExpr(side, scope));
  const isTransparent =
    (isConstant(left) && isConstant(right)) ||
    (isBoolean(left.type) && isReference(left) && isReference(right));
  if (!isPrimitive(left.type) || isTransparent) {
    const equals = call(scope.file.runtime("equals"), sides);
    return isNegated ? unary("!", equals) : equals;
  }
  const isNarrow = [left, right].map(
    (side, index) => hasLiteralType(side) || (isReference(side) && scope.isNarrowed(sides[index].text)),
  );
  if (isNarrow[0] && isNarrow[1]) sides[0] = cast(sides[0], scope.file.type(left.type));
  return binary(sides[0], isNegated ? "!==" : "===", sides[1]);
}

/** `>` is only ever followed by a literal, since `f(a < b, c > (d))` would be read as a generic call. */
export function printOrder(left: Expr, operator: "<" | "<=", right: Expr, scope: Scope): Code {
  const [first, second] = [left, right].map((side) => printExpr(side, scope));
  if (isConstant(left) && isConstant(right))
    return binary(call(scope.file.runtime("compare"), [first, second]), operator, atom("0"));
  return left.kind === "literal"
    ? binary(second, operator.replace("<", ">"), first)
    : binary(first, operator, second);
}

export function printNegation(operand: Expr, scope: Scope): Code {
  if (operand.kind === "not") return printExpr(operand.operand, scope);
  if (operand.kind === "equal" || operand.kind === "iff")
    return printEquality(operand.left, operand.right, true, scope);
  const operator = operatorOf(operand);
  if (operator !== "<" && operator !== "<=") return unary("!", printExpr(operand, scope));
  const [left, right] = children(operand);
  return printOrder(right, operator === "<" ? "<=" : "<", left, scope);
}

export function printConnective(kind: "and" | "or", left: Expr, right: Expr, scope: Scope): Code {
  const first = printExpr(left, scope);
  const rest = scope.inner().narrow(pinnedBy(left, kind === "and", scope));
  if (!needsStatements(right)) return binary(first, kind === "and" ? "&&" : "||", printExpr(right, rest));
  const result = scope.temporary("holds");
  scope.write(`let ${result}: boolean = ${first.text};`);
  rest.write(`${result} = ${printExpr(right, rest).text};`);
  scope.write(ifStatement(kind === "and" ? result : `!${result}`, rest.lines));
  return atom(result);
}

export function negated(condition: Expr): Expr {
  return condition.kind === "not" ? condition.operand : not(condition);
}

const statementsNeeded = new WeakMap<Expr, boolean>();

/** Whether printing it writes statements ahead of the expression. */
export function needsStatements(expr: Expr): boolean {
  if (expr.kind === "lambda") return false;
  const needs =
    statementsNeeded.get(expr) ??
    (["let", "match", "block"].includes(expr.kind) || children(expr).some(needsStatements));
  statementsNeeded.set(expr, needs);
  return needs;
}
