/** Names, overloads and dot notation at the head of an application. */
import type { NameParts, Term as Syntax } from "../../syntax/tree.js";
import { asFunction, ensureType } from "../coerce.js";
import { boundLocal, refuse, siteOf, type Context } from "../context.js";
import { Refusal, refuseUse } from "../errors.js";
import { printType } from "../kernel/print.js";
import {
  blockerOf,
  dataOf,
  headConstant,
  headNormal,
  headOf,
  typeOf,
  unfoldOnce,
  whnf,
} from "../kernel/reduce.js";
import { newMeta, type Term } from "../kernel/term.js";
import { library } from "../names/library.js";
import { membersNamed, nameKey, resolveGlobal, type Global } from "../names/scope.js";
import { applyTo, type Argument, type CallOptions } from "./application.js";
import { libraryMark } from "./desugar.js";
import { elaborate, expand } from "./elaborate.js";
import { elaborateSpecialName } from "./special-names.js";

const namesHint = "docs/names.md lists the names of Lean and Mathlib that leancross knows.";

export function usable<Found extends Global>(global: Found): Found {
  if (global.kind === "constant" && global.meaning.kind === "unsupported") {
    throw refuseUse(global.name, global.meaning.problem);
  }
  return global;
}

/** Exactly one candidate may fit, as in Lean, which looks deeper only while several do. */
function overloaded(
  cx: Context,
  candidates: readonly Global[],
  options: CallOptions,
  apply: (head: Global) => Term,
): Term {
  if (candidates.length === 1) return apply(usable(candidates[0]));
  const { solver } = cx;
  const { expected, at } = options;
  const attempt = (head: Global): Term =>
    expected ? ensureType(cx, apply(head), expected, at) : apply(head);
  let fitting = candidates;
  for (const settle of [() => {}, () => solver.advance(), () => solver.finish()]) {
    const refusals: Refusal[] = [];
    const left = fitting.filter((head) => {
      const restore = solver.checkpoint();
      const outcome = solver.orRefusal(() => solver.isolated(() => (attempt(usable(head)), settle())));
      restore();
      if (outcome instanceof Refusal) refusals.push(outcome);
      return !(outcome instanceof Refusal);
    });
    if (left.length === 0 && fitting === candidates) throw refusals[0];
    if (left.length === 0) break;
    // Rows of one name are the same function in two versions of a library.
    if (left.every((head) => head.name === left[0].name)) return attempt(left[0]);
    fitting = left;
  }
  throw new Refusal(
    `the name is ambiguous: it may be ${fitting.map((head) => `\`${head.name}\``).join(" or ")}`,
  );
}

/** The first parameter that takes a value of the named type. */
function positionFor(method: Global, owner: string): number | undefined {
  let position = 0;
  for (let type = headNormal(method.type); type.kind === "pi"; type = headNormal(type.body), position++) {
    const domain = headNormal(type.local.type);
    const fits =
      owner === "Function"
        ? whnf(domain).kind === "pi"
        : headOf(domain).kind !== "meta" && namesOf(domain).includes(owner);
    if (fits) return position;
  }
  return undefined;
}

/** The heads of a type and of the abbreviations that it unfolds through. */
function namesOf(type: Term): string[] {
  const head = headConstant(type);
  const unfolded = unfoldOnce(type, true);
  return [...(head ? [head.name] : []), ...(unfolded ? namesOf(unfolded) : [])];
}

interface Member {
  readonly candidates: readonly Global[];
  readonly owner: string;
  readonly target: Term;
}

function findMember(cx: Context, target: Term, type: Term, name: string): Member | undefined {
  const owner = type.kind === "pi" ? "Function" : headConstant(type)?.name;
  const data = dataOf(type);
  if (owner !== undefined) {
    const field = data?.fields.find((one, index) => one.name === name || String(index + 1) === name);
    const candidates = field ? [field.projection] : membersNamed(cx, `${owner}.${nameKey([name])}`);
    if (candidates.length > 0) return { candidates, owner, target };
  }
  for (const { projection } of data?.fields.filter((field) => field.isParent) ?? []) {
    const parent = applyTo(cx, projection, [{ term: target, name: "self" }]);
    const inherited = findMember(cx, parent, headNormal(typeOf(parent)), name);
    if (inherited) return inherited;
  }
  const unfolded = unfoldOnce(type);
  return unfolded && findMember(cx, target, unfolded, name);
}

function applyField(
  cx: Context,
  target: Term,
  name: string,
  args: readonly Argument[],
  options: CallOptions,
): Term {
  const { solver } = cx;
  const unknown = (): boolean => blockerOf(typeOf(target)) !== undefined;
  if (unknown()) {
    solver.advance();
    solver.waitFor(typeOf(target));
    solver.defaultUntil(() => !unknown());
  }
  if (unknown()) throw new Refusal(`the type of what stands before \`.${name}\` can't be inferred`);
  const type = headNormal(typeOf(target));
  const member = findMember(cx, target, type, name);
  if (!member) {
    const owner = type.kind === "pi" ? "Function" : headConstant(type)?.name;
    if (owner === undefined)
      throw new Refusal(`a value of type \`${printType(type)}\` has no field \`${name}\``);
    throw new Refusal(`unknown name \`${owner}.${name}\``, undefined, namesHint);
  }
  return overloaded(cx, member.candidates, options, (method) => {
    const position = positionFor(method, member.owner);
    if (position !== undefined)
      return applyTo(cx, method, [{ term: member.target, position }, ...args], options);
    // The method may be a bundled function, as `Nat.factorization` is in Mathlib.
    const unbundled = method.kind === "constant" ? asFunction(cx, method) : undefined;
    if (!unbundled && member.owner !== "Function")
      throw new Refusal(`\`${method.name}\` takes no \`${member.owner}\``);
    return applyTo(cx, unbundled ?? method, [{ term: member.target }, ...args], options);
  });
}

function applyFields(
  cx: Context,
  head: Term,
  fields: NameParts,
  args: readonly Argument[],
  options: CallOptions,
): Term {
  if (fields.length === 0) return applyTo(cx, head, args, options);
  const inner = { at: options.at };
  const target = fields
    .slice(0, -1)
    .reduce((term, name) => applyField(cx, term, name, [], inner), applyTo(cx, head, [], inner));
  return applyField(cx, target, fields.at(-1)!, args, options);
}

function applyName(
  cx: Context,
  parts: NameParts,
  fields: NameParts,
  args: readonly Argument[],
  options: CallOptions,
): Term {
  const [first, ...rest] = parts;
  if (first === libraryMark) {
    const candidates = library().lookup(rest[0]);
    if (candidates.length === 0) throw new Refusal(`unknown name \`${rest[0]}\``, undefined, namesHint);
    return overloaded(cx, candidates, options, (head) => applyFields(cx, head, fields, args, options));
  }
  const argument = cx.notationArguments?.get(first);
  const local = argument
    ? elaborate(argument.cx, argument.syntax)
    : (boundLocal(cx, first) ?? cx.outer?.find(first));
  if (local?.kind === "local" && local.refusal) throw local.refusal;
  if (local) return applyFields(cx, local, [...rest, ...fields], args, options);

  const found = resolveGlobal(cx, parts);
  if (found) {
    const [{ type }] = found.candidates;
    const isType = (result: Term): boolean =>
      result.kind === "pi" ? isType(result.body) : result.kind === "sort" && !result.isProp;
    if (found.fields.length > 0 && isType(type)) throw unknownName(parts);
    return overloaded(cx, found.candidates, options, (head) =>
      applyFields(cx, head, [...found.fields, ...fields], args, options),
    );
  }
  const special = fields.length === 0 ? elaborateSpecialName(cx, nameKey(parts), args, options) : undefined;
  const bound =
    special ??
    (parts.length === 1 && args.length + fields.length === 0 ? cx.outer?.autoBind(first) : undefined);
  if (!bound) throw unknownName(parts);
  return bound;
}

function unknownName(parts: NameParts): Refusal {
  return new Refusal(`unknown name \`${nameKey(parts)}\``, undefined, namesHint);
}

/** `.name` is looked up in the namespace of the expected type. */
export function resolveDotName(cx: Context, name: string, expected: Term): readonly Global[] {
  let type: Term | undefined = headNormal(expected);
  while (type.kind === "pi") type = headNormal(type.body);
  cx.solver.waitFor(type);
  const shown = printType(type);
  for (; type; type = unfoldOnce(type)) {
    const owner = headConstant(type)?.name;
    const found = owner === undefined ? [] : membersNamed(cx, `${owner}.${nameKey([name])}`);
    if (found.length > 0) return found;
  }
  throw new Refusal(`the expected type \`${shown}\` has no \`.${name}\``);
}

export function elaborateCall(outer: Context, call: Syntax, expected: Term | undefined): Term {
  const args: Argument[] =
    call.kind === "apply" ? call.args.map(({ name, value }) => ({ name, cx: outer, syntax: value })) : [];
  const ellipsis = call.kind === "apply" && call.ellipsis;
  let { cx, syntax } = expand(outer, call.kind === "apply" ? call.callee : call);
  const fields: string[] = [];
  while (syntax.kind === "field") {
    fields.unshift(syntax.name);
    ({ cx, syntax } = expand(cx, syntax.target));
  }
  const options = {
    expected,
    ellipsis,
    at: siteOf(outer, call),
    explicit: syntax.kind === "name" && syntax.explicit,
  };
  if (syntax.kind === "name") return applyName(cx, syntax.parts, fields, args, options);
  if (syntax.kind !== "dotName") return applyFields(cx, elaborate(cx, syntax), fields, args, options);
  if (!expected || fields.length > 0) {
    if (fields.length === 0) cx.solver.waitFor(newMeta());
    throw refuse(cx, syntax, `the type of \`.${syntax.name}\` can't be inferred`);
  }
  return overloaded(cx, resolveDotName(cx, syntax.name, expected), options, (head) =>
    applyTo(cx, head, args, options),
  );
}
