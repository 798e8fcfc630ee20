/** Connectives, quantifiers, equality and `if`. */
import { connect, not, quantify, truth } from "../../core/build.js";
import type { Expr, Variable } from "../../core/language.js";
import { Refusal } from "../errors.js";
import { printType } from "../kernel/print.js";
import {
  argsOf,
  asPi,
  dataOf,
  headName,
  headNormal,
  isProposition,
  isPropSort,
  relevanceOf,
  resolve,
  resultType,
  whnf,
} from "../kernel/reduce.js";
import { someSubterm, substituteOne } from "../kernel/substitute.js";
import { app, newLocal, proofOf, type Local, type Pi, type Term } from "../kernel/term.js";
import { known } from "../names/library.js";
import type { Eraser } from "./eraser.js";
import { holdsFunction } from "./shapes.js";

/** A proposition with its Lean text, by which a report can name it. */
function quote(eraser: Eraser, written: Term, name?: string): Expr {
  const term = resolve(written);
  const inner = eraser.erase(term);
  const at = term.kind === "app" || term.kind === "pi" ? term.at : undefined;
  if (name === undefined && (!at || headName(term) === "And")) return inner;
  const text = at ? at.source.text.slice(at.span.start, at.span.end).replace(/\s+/g, " ") : printType(term);
  return { kind: "quoted", text, name, inner, type: inner.type };
}

/** Binds a variable over the base of a subtype, with the subtype's conditions. */
function bindBase(eraser: Eraser, local: Local): { variable: Variable; guards: Expr[] } {
  const type = whnf(local.type);
  if (headName(type) !== "Subtype") return { variable: eraser.bind(local), guards: [] };
  const [baseType, holds] = argsOf(type);
  const base = newLocal(local.name, baseType);
  const { variable, guards } = bindBase(eraser, base);
  eraser.alias(local, variable);
  return { variable, guards: [...guards, eraser.erase(holds, [base])] };
}

function quantified(eraser: Eraser, kind: "forall" | "exists", local: Local, body: Term): Expr {
  const join = (guard: Expr, rest: Expr): Expr => connect(kind === "forall" ? "implies" : "and", guard, rest);
  const relevance = relevanceOf(local.type);
  if (relevance === "inert") return eraser.erase(body);
  if (relevance === "proof")
    return join(quote(eraser, local.type, local.name || undefined), eraser.erase(body));
  if (relevance === "type")
    throw new Refusal("a quantifier over types is supported only at the start of a theorem");
  if (dataOf(whnf(local.type))?.isClass)
    throw new Refusal(`a quantifier over the instances of \`${printType(local.type)}\` is not supported`);
  const { variable, guards } = bindBase(eraser, local);
  return quantify(
    kind,
    variable,
    guards.reduceRight((rest, guard) => join(guard, rest), eraser.erase(body)),
  );
}

export function eraseForall(eraser: Eraser, pi: Pi): Expr {
  if (!isProposition(pi)) throw new Refusal("a type is not supported as a value");
  return quantified(eraser, "forall", pi.local, pi.body);
}

/** `f = g` as `∀ x, f x = g x`, for functions and sets. */
export function extensionality(term: Term): Pi | undefined {
  const [type, ...sides] = argsOf(term);
  const pi = headName(term) === "Eq" && !isProposition(type) ? asPi(type) : undefined;
  if (!pi) return undefined;
  const local = newLocal(pi.local.name.replace(/^_?$/, "x"), pi.local.type, pi.local.style);
  const body = app(known("Eq"), [
    substituteOne(pi.body, pi.local, local),
    ...sides.map((side) => app(side, [local])),
  ]);
  return { kind: "pi", local, body };
}

function equality(eraser: Eraser, args: readonly Term[]): Expr {
  const [type, left, right] = args;
  const pointwise = extensionality(app(known("Eq"), args));
  if (pointwise) return eraseForall(eraser, pointwise);
  if (relevanceOf(type) === "proof") return truth(true);
  if (holdsFunction(eraser.type(type)))
    throw new Refusal(`equality of \`${printType(type)}\`, which holds functions or sets, is not supported`);
  return connect(isPropSort(type) ? "iff" : "equal", eraser.erase(left), eraser.erase(right));
}

export function refuseCustomEquality(eraser: Eraser, args: readonly Term[]): void {
  const isCustom = (term: Term): boolean =>
    term.kind === "constant" && term.meaning.kind === "data" && eraser.customEquality.has(term.name);
  if (args.some((arg) => someSubterm(arg, isCustom))) {
    throw new Refusal("the project's own `BEq` instance is supported only directly under `==` and `!=`");
  }
}

function conditional(
  eraser: Eraser,
  dependent: boolean,
  [result, condition, ...rest]: readonly Term[],
): Expr {
  const extra = rest.slice(2);
  const type = eraser.type(resultType(result, extra));
  const branch = (term: Term, fact: Term): Expr =>
    eraser.eraseAs(term, type, dependent ? [proofOf(fact), ...extra] : extra);
  const erased = eraser.erase(condition);
  return {
    kind: "if",
    condition: erased,
    whenTrue: branch(rest[0], condition),
    whenFalse: branch(rest[1], app(known("Not"), [condition])),
    type,
  };
}

export function applyBuiltin(eraser: Eraser, name: string, args: readonly Term[]): Expr {
  const [first, second] = args;
  const asBool = (value: Expr): Expr => ({ ...value, type: eraser.type(known("Bool")) });
  switch (name) {
    case "True":
    case "False":
      return truth(name === "True");
    case "Not":
      return not(eraser.erase(first));
    case "And":
      return connect("and", quote(eraser, first), quote(eraser, second));
    case "Or":
    case "Iff":
      return connect(name === "Or" ? "or" : "iff", eraser.erase(first), eraser.erase(second));
    case "Bool.not":
      return asBool(not(eraser.erase(first)));
    case "Bool.and":
    case "Bool.or":
      return asBool(connect(name === "Bool.or" ? "or" : "and", eraser.erase(first), eraser.erase(second)));
    case "Decidable.decide":
      return asBool(eraser.erase(first));
    case "Leancross.holds":
      return eraser.erase(first);
    case "Leancross.sameValue":
      refuseCustomEquality(eraser, [first]);
      return asBool(equality(eraser, args));
    case "Eq":
      return equality(eraser, args);
    case "Exists": {
      const predicate = headNormal(second);
      const local = predicate.kind === "lambda" ? predicate.local : newLocal("x", first);
      return quantified(
        eraser,
        "exists",
        local,
        predicate.kind === "lambda" ? predicate.body : app(predicate, [local]),
      );
    }
    case "ite":
    case "dite":
      return conditional(eraser, name === "dite", args);
    case "Leancross.unreachable":
      return {
        kind: "undecided",
        reason: "Lean gives no computable value here",
        type: eraser.type(resultType(first, args.slice(1))),
      };
    default:
      throw new Error(`The built-in ${name} has no translation.`);
  }
}
