/** Solves a relation for a variable that occurs linearly. */
import type { Expr, Variable } from "../../core/language.js";
import { add, argumentsOf, int, isLocal, mentions, multiply, negate, operatorOf, subtract } from "./terms.js";
import type { Viewer } from "./view.js";

/** `factor * x + rest`, where neither mentions `x`. */
export interface Linear {
  readonly factor: Expr;
  readonly rest: Expr;
}

export function linearIn(expr: Expr, x: Variable, viewer: Viewer): Linear | undefined {
  if (!mentions(expr, x)) return { factor: int(0n), rest: expr };
  const term = viewer.term(expr);
  if (isLocal(term, x)) return { factor: int(1n), rest: int(0n) };
  const operator = operatorOf(term);
  // `Nat.sub` stops at 0, and so is not linear.
  if (!/^(?:add|mul|neg|sub)$/.test(operator) || (term.kind === "library" && term.name === "Nat.sub"))
    return undefined;
  const args = argumentsOf(term);
  const parts = args.map((arg) => linearIn(arg, x, viewer));
  if (!parts.every((part) => part !== undefined)) return undefined;
  const [a, b] = parts;
  if (operator === "neg") return { factor: negate(a.factor), rest: negate(a.rest) };
  if (operator !== "mul") {
    const combine = operator === "add" ? add : subtract;
    return { factor: combine(a.factor, b.factor), rest: combine(a.rest, b.rest) };
  }
  if (args.every((arg) => mentions(arg, x))) return undefined;
  const [scale, scaled] = mentions(args[0], x) ? [args[1], a] : [args[0], b];
  return { factor: multiply(scale, scaled.factor), rest: multiply(scale, scaled.rest) };
}

/** Rewrites `left ⋈ right` as `factor * x ⋈ rest`. */
export function isolate(left: Expr, right: Expr, x: Variable, viewer: Viewer): Linear | undefined {
  const [a, b] = [linearIn(left, x, viewer), linearIn(right, x, viewer)];
  return a && b && { factor: subtract(a.factor, b.factor), rest: subtract(b.rest, a.rest) };
}
