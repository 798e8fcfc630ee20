/** `∀`, `→`, `fun`, `let` and `let rec`. */
import type { Binder, Binding, LocalDefinition, Term as Syntax } from "../../syntax/tree.js";
import { refuse, siteOf, withLocal, type Context } from "../context.js";
import { Refusal } from "../errors.js";
import { printType } from "../kernel/print.js";
import { asPi, headNormal, isPropSort, relevanceOf } from "../kernel/reduce.js";
import { substituteOne } from "../kernel/substitute.js";
import { lambdas, newLocal, newMeta, pis, proofOf, propSort, type Local, type Term } from "../kernel/term.js";
import { known } from "../names/library.js";
import { isPlainName, openBinder } from "./desugar.js";
import { check, elaborate, elaborateType } from "./elaborate.js";

export function nameOf(target: Syntax): string {
  return isPlainName(target) ? target.parts[0] : "_";
}

function bindOne(cx: Context, binder: Binder): Local {
  if (!isPlainName(binder.target) && binder.target.kind !== "hole")
    throw refuse(cx, binder, "a pattern can't be a parameter");
  const type = binder.type ? elaborateType(cx, binder.type) : newMeta();
  const local = newLocal(nameOf(binder.target), type, binder.style);
  return binder.defaultValue ? { ...local, defaultValue: check(cx, binder.defaultValue, type) } : local;
}

/** The parameters of a declaration. */
export function bindAll(cx: Context, binders: readonly Binder[]): { cx: Context; locals: Local[] } {
  const locals = binders.map((binder) => {
    const local = bindOne(cx, binder);
    cx = withLocal(cx, local);
    return local;
  });
  return { cx, locals };
}

function codomain(cx: Context, syntax: Syntax, expected: Term | undefined): Term {
  return expected && isPropSort(expected) ? check(cx, syntax, propSort) : elaborateType(cx, syntax);
}

export function elaborateArrow(
  cx: Context,
  syntax: Syntax & { kind: "binary" },
  expected: Term | undefined,
): Term {
  const local = newLocal("", elaborateType(cx, syntax.left));
  return { kind: "pi", local, body: codomain(cx, syntax.right, expected), at: siteOf(cx, syntax) };
}

export function elaborateForall(
  cx: Context,
  syntax: Syntax & { kind: "binder" },
  expected: Term | undefined,
): Term {
  const [first, ...others] = syntax.binders;
  const { binder, condition, around } = openBinder(first, others.length);
  const local = bindOne(cx, binder);
  const inner = withLocal(cx, local);
  const guards = condition ? [newLocal("", check(inner, condition, propSort))] : [];
  const rest = around(others.length > 0 ? { ...syntax, binders: others } : syntax.body);
  return {
    kind: "pi",
    local,
    body: pis(guards, codomain(inner, rest, condition ? propSort : expected)),
    at: siteOf(cx, syntax),
  };
}

export function elaborateFun(
  cx: Context,
  syntax: Syntax & { kind: "fun" },
  expected: Term | undefined,
): Term {
  const opened = syntax.binders.map((binder, index) => openBinder(binder, index));
  const locals: Local[] = [];
  const introduce = (local: Local): void => {
    const pi = expected && asPi(expected);
    expected = pi && substituteOne(pi.body, pi.local, local);
    locals.push(local);
    cx = withLocal(cx, local);
  };
  for (const { binder } of opened) {
    for (
      let pi;
      (pi = expected && headNormal(expected))?.kind === "pi" &&
      pi.local.style !== "explicit" &&
      binder.style === "explicit";
    ) {
      introduce(newLocal(`${pi.local.name}✝`, pi.local.type, pi.local.style));
    }
    const local = bindOne(cx, binder);
    const domain = expected && asPi(expected)?.local.type;
    if (domain && !cx.solver.unify(local.type, domain) && !hasUnknownHead(domain)) {
      throw refuse(
        cx,
        binder,
        `a parameter of type \`${printType(local.type)}\` stands where \`${printType(domain)}\` is expected`,
      );
    }
    introduce(local);
  }
  const body = opened.reduceRight((inner, { around }) => around(inner), syntax.body);
  return lambdas(locals, expected ? check(cx, body, expected) : elaborate(cx, body));
}

function hasUnknownHead(type: Term): boolean {
  return headNormal(type).kind === "meta";
}

/** The type and value of `let f x : T := v`. */
function readBinding(outer: Context, binding: Binding): { type: Term; value: Term; refusal?: Refusal } {
  let isValue = false;
  const read = (): { type: Term; value: Term } => {
    const { cx, locals } = bindAll(outer, binding.binders);
    const type = binding.type ? elaborateType(cx, binding.type) : newMeta();
    cx.solver.advance();
    isValue = binding.type !== undefined && relevanceOf(type) === "value";
    return { type: pis(locals, type), value: lambdas(locals, check(cx, binding.value, type)) };
  };
  const outcome = outer.solver.orRefusal(read);
  if (!(outcome instanceof Refusal)) return outcome;
  if (isValue) throw outcome;
  // A fact for later proofs may speak of anything, so only a use outside a proof is refused.
  return { type: known("True"), value: proofOf(known("True")), refusal: outcome };
}

export function bindLet(cx: Context, binding: Binding, mutable = false): { local: Local; value: Term } {
  const { type, value, refusal } = readBinding(cx, binding);
  if (refusal && mutable) throw refusal;
  return {
    local: {
      ...newLocal(nameOf(binding.target), type),
      mutable,
      refusal,
      value: mutable ? undefined : value,
    },
    value,
  };
}

export function elaborateLet(
  cx: Context,
  syntax: Syntax & { kind: "let" },
  expected: Term | undefined,
): Term {
  const { binding, body } = syntax;
  const { target } = binding;
  if (!isPlainName(target) && target.kind !== "hole") {
    const term: Syntax = binding.type
      ? { ...syntax, kind: "ascription", term: binding.value, type: binding.type }
      : binding.value;
    return elaborate(
      cx,
      {
        ...syntax,
        kind: "match",
        discriminants: [{ term }],
        alternatives: [{ ...syntax, rows: [[target]], body }],
      },
      expected,
    );
  }
  const { local, value } = bindLet(cx, binding);
  const inner = withLocal(cx, local);
  return {
    kind: "let",
    local,
    value,
    body: expected ? check(inner, body, expected) : elaborate(inner, body),
  };
}

/** Declares `let rec` or `where` functions, and returns the context that has them. */
export function bindLocalFunctions(outer: Context, definitions: readonly LocalDefinition[]): Context {
  const { solver } = outer;
  const headers = definitions.map((definition) => {
    const { cx, locals } = bindAll(outer, definition.binders);
    const result = definition.type ? elaborateType(cx, definition.type) : newMeta();
    return { definition, locals, result, local: newLocal(definition.name, pis(locals, result)) };
  });
  const withFunctions = headers.reduce((cx, { local }) => withLocal(cx, local), outer);
  for (const { definition, locals, result, local } of headers) {
    const nameParts = [...outer.owner, definition.name];
    const cx = locals.reduce(withLocal, { ...withFunctions, owner: nameParts });
    const value = lambdas(locals, check(cx, definition.value, result));
    solver.localFunctions = {
      item: { nameParts, local, value, span: definition },
      older: solver.localFunctions,
    };
  }
  return withFunctions;
}

export function elaborateLetRec(
  cx: Context,
  syntax: Syntax & { kind: "letRec" },
  expected: Term | undefined,
): Term {
  const inner = bindLocalFunctions(cx, syntax.definitions);
  return expected ? check(inner, syntax.body, expected) : elaborate(inner, syntax.body);
}
