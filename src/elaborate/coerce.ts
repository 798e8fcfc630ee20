/** Lean's coercions, inserted where a term's type is not the expected one. */
import type { Context } from "./context.js";
import { Refusal } from "./errors.js";
import { findInstance, type Found } from "./instances.js";
import { printType } from "./kernel/print.js";
import {
  argsOf,
  asPi,
  blockerOf,
  headName,
  isPropSort,
  reducibleForm,
  resultType,
  typeOf,
  whnf,
} from "./kernel/reduce.js";
import { hasMetas } from "./kernel/substitute.js";
import { app, lambdas, newLocal, newMeta, type Site, type Term } from "./kernel/term.js";
import { known, library } from "./names/library.js";
import { applyTo } from "./terms/application.js";

function byInstance(cx: Context, term: Term, from: Term, to: Term): Found {
  const instance = findInstance(cx, app(known("Coe"), [from, to]));
  return typeof instance === "string" ? instance : app(known("Coe.coe"), [from, to, instance, term]);
}

/** A set or finset, used as the type of its members. */
export function asSort(cx: Context, term: Term): Term | undefined {
  const type = whnf(typeOf(term));
  if (headName(type) !== "Set" && headName(type) !== "Finset") return undefined;
  const member = newLocal("x", argsOf(type)[0]);
  const holds = applyTo(cx, known("Membership.mem"), [{ term }, { term: member }]);
  return app(known("Subtype"), [member.type, lambdas([member], holds)]);
}

/** The function that a value stands for when it is applied. */
export function asFunction(cx: Context, term: Term): Term | undefined {
  const [toFunction] = library().lookup(`${headName(whnf(typeOf(term)))}.coeFun`);
  if (toFunction) return applyTo(cx, toFunction, [{ term }]);
  const types = [typeOf(term), newMeta()];
  const instance = findInstance(cx, app(known("CoeFun"), types));
  return typeof instance === "string" ? undefined : app(known("CoeFun.coe"), [...types, instance, term]);
}

/** Lean casts the contents of a monad, which with Mathlib `List` is too. */
function elementwise(cx: Context, term: Term, from: Term, to: Term): Found {
  const container = headName(from);
  if (container !== headName(to) || !(container === "Option" || (container === "List" && cx.env.hasMathlib)))
    return "none";
  const element = newLocal("x", argsOf(from)[0]);
  const cast = coerce(cx, element, element.type, argsOf(to)[0]);
  if (typeof cast === "string") return cast;
  return applyTo(cx, known(`${container}.map`), [{ term: lambdas([element], cast) }, { term }]);
}

/** A predicate as a test, or a test as a predicate. */
function pointwise(cx: Context, term: Term, from: Term, to: Term): Found {
  const [given, wanted] = [asPi(from), asPi(to)];
  if (!given || !wanted || from.kind !== "pi" || to.kind !== "pi") return "none";
  const isTruth = (type: Term): boolean =>
    isPropSort(type) || headName(whnf(type)) === "Bool" || whnf(type).kind === "pi";
  if (!isTruth(given.body) || !isTruth(wanted.body) || !cx.solver.unify(given.local.type, wanted.local.type))
    return "none";
  const argument = newLocal("x", given.local.type);
  const result = app(term, [argument]);
  const body = coerce(cx, result, typeOf(result), resultType(to, [argument]));
  return typeof body === "string" ? body : lambdas([argument], body);
}

/** `Nat.card` takes a type, which the library reads as the set of its values. */
function asSet(term: Term): Term {
  const type = whnf(term);
  const [element, holds] =
    headName(type) === "Subtype" ? argsOf(type) : [type, lambdas([newLocal("x", type)], known("True"))];
  return app(known("setOf"), [element, holds]);
}

/** The ways from one type to another, in the order tried. Each gives a term of type `to`, or none. */
function* routes(cx: Context, term: Term, from: Term, to: Term): Generator<Found> {
  const onward = (middle: Term | "stuck" | "none" | undefined): Found =>
    typeof middle === "object" ? convert(cx, middle, typeOf(middle), to) : (middle ?? "none");
  const [source, target] = [headName(from), headName(to)];
  if (source === "Bool" && isPropSort(to)) yield app(known("Leancross.holds"), [term]);
  if (target === "Bool" && isPropSort(from)) yield app(known("Decidable.decide"), [term]);
  if (to.kind === "sort") yield onward(asSort(cx, term));
  if (asPi(to) && target !== "Set") yield onward(asFunction(cx, term));
  if (from.kind === "sort" && !from.isProp && target === "Set") yield onward(asSet(term));
  yield pointwise(cx, term, from, to);
  yield byInstance(cx, term, from, to);
  const subtype = whnf(from);
  if (headName(subtype) === "Subtype") yield onward(app(known("Subtype.val"), [...argsOf(subtype), term]));
  if (source !== "Nat" && target !== "Nat") yield onward(byInstance(cx, term, from, known("Nat")));
  yield elementwise(cx, term, from, to);
  if (target === "Option") {
    const content = convert(cx, term, from, argsOf(to)[0]);
    yield typeof content === "string" ? content : app(known("Option.some"), [argsOf(to)[0], content]);
  }
}

function coerce(cx: Context, term: Term, from: Term, to: Term): Found {
  if (blockerOf(from) || blockerOf(to)) return "stuck";
  let outcome: Found = "none";
  for (const found of routes(cx, term, reducibleForm(from), reducibleForm(to))) {
    if (typeof found !== "string") return found;
    if (found === "stuck") outcome = found;
  }
  return outcome;
}

function convert(cx: Context, term: Term, from: Term, to: Term): Found {
  return cx.solver.unify(from, to) ? term : coerce(cx, term, from, to);
}

/** Whether a coercion exists for sure. Changes nothing. */
export function canCoerce(cx: Context, from: Term, to: Term): boolean {
  const restore = cx.solver.checkpoint();
  const found = coerce(cx, newLocal("x", from), from, to);
  restore();
  return typeof found !== "string";
}

/** The term at the expected type, with a coercion where it needs one. */
export function ensureType(cx: Context, term: Term, expected: Term, at: Site | undefined): Term {
  const actual = typeOf(term);
  const mismatch = (): Refusal =>
    new Refusal(
      `a value of type \`${printType(actual)}\` stands where \`${printType(expected)}\` is expected`,
      at,
    );
  const attempt = (): Term | undefined => {
    const found = convert(cx, term, actual, expected);
    if (typeof found !== "string") return found;
    // Two types that differ only inside, as `Fin ?n` and `Fin (?m + 1)`, may yet turn out the same.
    const mayMeet =
      headName(whnf(actual)) === headName(whnf(expected)) && (hasMetas(actual) || hasMetas(expected));
    if (found === "none" && !mayMeet) throw mismatch();
    return undefined;
  };
  const now = attempt();
  if (now) return now;
  const later = newMeta(expected, true);
  cx.solver.defer({
    resume() {
      const found = attempt();
      if (found) cx.solver.assign(later, found);
      return found !== undefined;
    },
    stuck: mismatch,
  });
  return later;
}
