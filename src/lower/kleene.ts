/** `? ∧ false` is false and `? ∨ true` is true. That takes a `try`, so only where the left side may be unknown. */
import { carrier, lambda } from "../core/build.js";
import type { Expr, Type } from "../core/language.js";
import { contains, transform } from "../core/traverse.js";
import { undecidableNames } from "../library/search.js";
import { intrinsic } from "./intrinsics.js";
import type { Pass, PassContext } from "./pass.js";
import { typeName } from "./terms.js";

function isPredicate(type: Type): boolean {
  const base = carrier(type);
  return typeName(base) === "Set" || (base.kind === "function" && typeName(base.result) === "Prop");
}

export function mayBeUndecided(expr: Expr, context: PassContext): boolean {
  // Code that computes data can only be given predicates that are decidable.
  const result = context.current?.result;
  const isLogical = result === undefined || typeName(result) === "Prop" || isPredicate(result);
  return contains(expr, (node) => {
    if (node.kind === "library") return undecidableNames.has(node.name);
    if (node.kind === "local") return isLogical && isPredicate(node.type);
    if (node.kind !== "global") return node.kind === "undecided";
    return context.lowered(node.id)?.mayBeUndecided ?? (isLogical && cycleSearches(node.id, context));
  });
}

function cycleSearches(id: string, context: PassContext): boolean {
  const body = context.definition(id)?.body;
  return body !== undefined && contains(body, (node) => node.kind === "forall" || node.kind === "exists");
}

export const kleeneConnectives: Pass = (expr, context) =>
  transform(expr, (node) => {
    if ((node.kind !== "and" && node.kind !== "or") || !mayBeUndecided(node.left, context)) return node;
    const operands = [lambda([], node.left), lambda([], node.right)];
    return intrinsic(node.kind === "and" ? "#both" : "#either", operands, node.type);
  });
