import type { Term as Syntax } from "../../syntax/tree.js";
import { siteOf, type Context } from "../context.js";
import { Refusal } from "../errors.js";
import { instanceOf } from "../instances.js";
import { headName, reducibleForm } from "../kernel/reduce.js";
import { app, newMeta, type Site, type Term } from "../kernel/term.js";
import { known } from "../names/library.js";
import { check } from "./elaborate.js";

const largestDecimalExponent = 10_000;

export function natLiteral(value: bigint): Term {
  return { kind: "literal", value, type: known("Nat") };
}

function numeral(cx: Context, value: bigint, type: Term, at: Site | undefined): Term {
  const name = headName(reducibleForm(type));
  if (name === "Nat") return { kind: "literal", value, type };
  return { kind: "numeral", value, type, instance: instanceOf(cx, "OfNat", [type, natLiteral(value)], at) };
}

/** Lean's default for `0.5` is `Float`, so only an expected `ℚ` makes it exact. */
function decimal(cx: Context, syntax: Syntax & { kind: "decimal" }, type: Term): Term {
  cx.solver.waitFor(type);
  if (headName(reducibleForm(type)) !== "Rat") throw new Refusal("a decimal number is supported only in `ℚ`");
  if (Math.abs(syntax.exponent) > largestDecimalExponent)
    throw new Refusal("the exponent of this number is too large");
  const at = siteOf(cx, syntax);
  const scale = 10n ** BigInt(Math.abs(syntax.exponent));
  if (syntax.exponent >= 0) return numeral(cx, syntax.mantissa * scale, type, at);
  const operands = [syntax.mantissa, scale].map((value) => numeral(cx, value, type, at));
  return app(known("Div.div"), [type, instanceOf(cx, "Div", [type], at), ...operands], at);
}

function sequence(
  cx: Context,
  container: "List" | "Array",
  items: readonly Syntax[],
  expected: Term | undefined,
): Term {
  const element = newMeta();
  const type = app(known(container), [element]);
  if (expected) cx.solver.unify(type, expected);
  return { kind: "sequence", items: items.map((item) => check(cx, item, element)), type };
}

export function elaborateLiteral(cx: Context, syntax: Syntax, expected: Term | undefined): Term {
  switch (syntax.kind) {
    case "number":
      return numeral(cx, syntax.value, expected ?? newMeta(), siteOf(cx, syntax));
    case "decimal":
      return decimal(cx, syntax, expected ?? newMeta());
    case "string":
    case "char":
      return {
        kind: "literal",
        value: syntax.value,
        type: known(syntax.kind === "char" ? "Char" : "String"),
      };
    case "list":
    case "array":
      return sequence(cx, syntax.kind === "list" ? "List" : "Array", syntax.items, expected);
    default:
      throw new Error(`"${syntax.kind}" is no literal.`);
  }
}
