/** A costly value that only one branch needs is computed in that branch. */
import { letIn } from "../core/build.js";
import type { Expr, Variable } from "../core/language.js";
import { children, mapChildren, transform } from "../core/traverse.js";
import type { Pass } from "./pass.js";
import { isCheap, mentions } from "./terms.js";

function branchesOf(expr: Expr): readonly Expr[] {
  if (expr.kind === "if") return [expr.whenTrue, expr.whenFalse];
  if (expr.kind === "match") return expr.arms.map((arm) => arm.body);
  // Kleene's connectives can do without either side.
  return expr.kind === "and" || expr.kind === "or" ? [expr.left, expr.right] : [];
}

/** `body` with the binding inside one of its branches, if there is such a place. */
function sink(variable: Variable, value: Expr, body: Expr): Expr | undefined {
  const branches = branchesOf(body);
  if (branches.length === 0 && body.kind !== "let") return undefined;
  const users = children(body).filter((child) => mentions(child, variable));
  if (users.length !== 1) return undefined;
  const [user] = users;
  const deeper = user.kind === "local" && branches.includes(user) ? value : sink(variable, value, user);
  const replacement = deeper ?? (branches.includes(user) ? letIn(variable, value, user) : undefined);
  return replacement && mapChildren(body, (child) => (child === user ? replacement : child));
}

export const sinkLets: Pass = (expr) =>
  transform(expr, (node) =>
    node.kind === "let" && !isCheap(node.value) ? (sink(node.variable, node.value, node.body) ?? node) : node,
  );
