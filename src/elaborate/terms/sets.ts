/** Set-builder notation, which Mathlib reads as a `Set` or as a filtered `Finset`. */
import type { Term as Syntax } from "../../syntax/tree.js";
import type { Context } from "../context.js";
import { headName, typeOf, whnf } from "../kernel/reduce.js";
import type { Term } from "../kernel/term.js";
import { call, finsetOf, funOf, predicateOf } from "./desugar.js";
import { elaborate, elaborateNow } from "./elaborate.js";

function isFinset(cx: Context, syntax: Syntax): boolean {
  const restore = cx.solver.checkpoint();
  const name = headName(whnf(typeOf(elaborate(cx, syntax))));
  restore();
  return name === "Finset";
}

export function elaborateSetOf(
  cx: Context,
  syntax: Syntax & { kind: "setOf" | "subtype" },
  expected: Term | undefined,
): Term {
  const { binder, body } = syntax;
  if (expected) cx.solver.waitFor(expected);
  const wanted = expected && headName(whnf(expected));
  const filters =
    wanted === "Finset" ||
    (wanted !== "Set" && binder.bound?.operator === "∈" && isFinset(cx, binder.bound.term));
  const meaning = filters
    ? call(syntax, "Finset.filter", funOf(binder, body), finsetOf(binder))
    : call(syntax, "setOf", predicateOf(binder, body));
  return elaborateNow(cx, meaning, expected);
}
