/** Head reduction and type inference on terms. */
import { substitute, type Substitution } from "./substitute.js";
import {
  app,
  typeSort,
  type Constant,
  type DataInfo,
  type Local,
  type Meta,
  type Pi,
  type Term,
} from "./term.js";

/** Follows filled metavariables, also at the head of an application. */
export function resolve(term: Term): Term {
  while (term.kind === "meta" && term.value) term = term.value;
  if (term.kind !== "app" || (term.head.kind !== "meta" && term.head.kind !== "app")) return term;
  const head = resolve(term.head);
  return head === term.head && head.kind !== "app" ? term : app(head, term.args, term.at);
}

export function headOf(term: Term): Term {
  return term.kind === "app" ? term.head : term;
}

export function argsOf(term: Term): readonly Term[] {
  return term.kind === "app" ? term.args : [];
}

export function beta(head: Term, args: readonly Term[]): Term {
  const values: Substitution = new Map();
  head = resolve(head);
  while (head.kind === "lambda" && values.size < args.length) {
    values.set(head.local, args[values.size]);
    head = resolve(head.body);
  }
  return app(values.size > 0 ? substitute(head, values) : head, args.slice(values.size));
}

/** Resolves and beta-reduces the head, and unfolds nothing. */
export function headNormal(term: Term): Term {
  term = resolve(term);
  while (term.kind === "app" && term.head.kind === "lambda") term = resolve(beta(term.head, term.args));
  return term;
}

function valueOf(head: Term, onlyReducible: boolean): Term | undefined {
  if (head.kind === "local") return head.value;
  if (head.kind !== "constant") return undefined;
  const { meaning } = head;
  if (meaning.kind === "unfold") return meaning.reducible || !onlyReducible ? meaning.value : undefined;
  return meaning.kind === "definition" && !onlyReducible ? meaning.value : undefined;
}

/** One step of unfolding at the head of a term in head normal form. */
export function unfoldOnce(term: Term, onlyReducible = false): Term | undefined {
  const value = valueOf(headOf(term), onlyReducible);
  return value && headNormal(app(value, argsOf(term)));
}

/** Unfolds abbreviations only, as the search for an instance does. */
export function reducibleForm(term: Term): Term {
  term = headNormal(term);
  for (let next; (next = unfoldOnce(term, true));) term = next;
  return term;
}

/** Unfolds all that stands for another type, but for `Set`, which erasure keeps. */
export function whnf(term: Term): Term {
  if (term.kind === "sort" || (term.kind === "constant" && term.meaning.kind === "data")) return term;
  term = headNormal(term);
  for (let next; headName(term) !== "Set" && (next = unfoldOnce(term));) term = next;
  return term;
}

export function asPi(type: Term): Pi | undefined {
  const reduced = whnf(type);
  const unfolded = headName(reduced) === "Set" ? unfoldOnce(reduced) : reduced;
  return unfolded?.kind === "pi" ? unfolded : undefined;
}

export function headConstant(term: Term): Constant | undefined {
  const head = headOf(term);
  return head.kind === "constant" ? head : undefined;
}

/** The name of a library constant at the head. A user's constant of the same name is another thing. */
export function headName(term: Term): string | undefined {
  const head = headOf(term);
  return head.kind === "constant" && head.id === undefined ? head.name : undefined;
}

export function dataOf(type: Term): DataInfo | undefined {
  const meaning = headConstant(type)?.meaning;
  return meaning?.kind === "data" ? meaning.data : undefined;
}

/** The metavariable that keeps a term's head unknown. */
export function blockerOf(term: Term): Meta | undefined {
  const head = headOf(headNormal(term));
  return head.kind === "meta" ? head : undefined;
}

/** The type of a function of type `type` at these arguments. */
export function resultType(type: Term, args: readonly Term[]): Term {
  if (args.length === 0) return type;
  // Most results, such as `Nat` and `Prop`, depend on no argument.
  let result = type;
  let skipped = 0;
  for (; skipped < args.length && result.kind === "pi"; skipped++) result = result.body;
  if (skipped === args.length && (result.kind === "constant" || result.kind === "sort")) return result;
  const values: Substitution = new Map();
  for (const arg of args) {
    if (type.kind !== "pi") {
      const pi = asPi(substitute(type, values));
      if (!pi) throw new Error("An elaborated term applies what is no function.");
      values.clear();
      type = pi;
    }
    values.set(type.local, arg);
    type = type.body;
  }
  return substitute(type, values);
}

export function typeOf(term: Term): Term {
  switch (term.kind) {
    case "sort":
      return typeSort;
    case "meta":
      return term.value ? typeOf(term.value) : term.type;
    case "app":
      return resultType(typeOf(term.head), term.args);
    case "pi":
    case "let":
      return typeOf(term.body);
    case "lambda":
      return { kind: "pi", local: term.local, body: typeOf(term.body) };
    default:
      return term.type;
  }
}

export function isPropSort(type: Term): boolean {
  const reduced = whnf(type);
  return reduced.kind === "sort" && reduced.isProp;
}

export function isProposition(term: Term): boolean {
  return isPropSort(typeOf(term));
}

/** The binders that a type shows when unfolded, and what is left. A proposition is not opened. */
export function telescope(type: Term): { locals: Local[]; result: Term } {
  const locals: Local[] = [];
  for (;;) {
    const shown = headNormal(type);
    const reduced = shown.kind === "pi" || isProposition(shown) ? shown : whnf(shown);
    if (reduced.kind !== "pi") return { locals, result: shown };
    locals.push(reduced.local);
    type = reduced.body;
  }
}

/** Classes whose instances leave the meaning of a term as it is. */
const inertClasses = new Set(["Decidable", "Inert"]);

export type Relevance = "value" | "type" | "proof" | "inert";

/** What the inhabitants of a type are. Only values exist at run time. */
export function relevanceOf(written: Term): Relevance {
  const type = resolve(written);
  if (type.kind === "constant" && type.meaning.kind === "data") return "value";
  if (isProposition(type)) return "proof";
  let result = whnf(type);
  while (result.kind === "pi") result = whnf(result.body);
  if (result.kind === "sort") return result.isProp ? "value" : "type";
  return inertClasses.has(headName(result) ?? "") ? "inert" : "value";
}
