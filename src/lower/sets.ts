/** Mathlib's functions of a set: each becomes a scan of a domain that holds all the set's members. */
import { allOf, carrier, isNamed, lambda, library, local, natType, propType } from "../core/build.js";
import type { Expr, Type, Variable } from "../core/language.js";
import { Situation } from "./bounds/domains.js";
import { conjuncts } from "./bounds/plan.js";
import { int, isLocal, offset, extreme } from "./bounds/terms.js";
import { type Viewer, underLets } from "./bounds/view.js";
import { CannotTranslate } from "./pass.js";

type LibraryCall = Extract<Expr, { kind: "library" }>;

/** The scan for each name. */
const scans: ReadonlyMap<string, string> = new Map([
  ["sInf", "infimum"],
  ["Nat.find", "infimum"],
  ["sSup", "supremum"],
  ["Set.ncard", "count"],
  ["Nat.card", "count"],
  ["Nat.count", "count"],
  ["Set.toFinset", "collect"],
  ["Set.Finite", "isFinite"],
  ["Nat.nth", "nth"],
]);

export function isSetOperation(expr: Expr): expr is LibraryCall {
  return expr.kind === "library" && scans.has(expr.name);
}

function elementType(set: Type): Type {
  const type = carrier(set);
  const element =
    type.kind === "function" ? type.parameters[0] : type.kind === "named" ? type.args[0] : undefined;
  if (!element) throw new CannotTranslate("the argument of a function of sets is not a set");
  return element;
}

function isPrimality(conditions: readonly Expr[], x: Variable): boolean {
  const [only] = conditions;
  return (
    conditions.length === 1 &&
    only.kind === "library" &&
    only.name === "Nat.Prime" &&
    isLocal(only.args[0], x)
  );
}

function scanOf(call: LibraryCall, set: Expr, viewer: Viewer): Expr {
  const x = { name: set.kind === "lambda" ? set.parameters[0].name : "x", type: elementType(set.type) };
  if ((call.name === "sInf" || call.name === "sSup") && !isNamed(x.type, "Nat") && !isNamed(x.type, "Int"))
    throw new CannotTranslate(`\`${call.name}\` is translated only for sets of \`Nat\` or \`Int\``);
  const conditions = conjuncts({ kind: "call", callee: set, args: [local(x)], type: propType }, viewer);
  const count = call.args[1];
  if (isPrimality(conditions, x) && call.name === "Nat.nth")
    return library("Leancross.nthPrime", [count], natType);
  if (isPrimality(conditions, x) && call.name === "Nat.count")
    return library("Nat.primeCounting", [extreme("max", int(0n), offset(count, -1n))], natType);
  if (call.name === "Nat.count") conditions.unshift(library("Nat.lt", [local(x), count], propType));
  const { domain, absorbed } = Situation.of(conditions, [x], viewer).candidates(x, true);
  const isMember = lambda([x], allOf(conditions.filter((condition) => !absorbed.includes(condition))));
  const args =
    call.name === "Set.Finite"
      ? [domain]
      : call.name === "Nat.nth"
        ? [domain, isMember, count]
        : [domain, isMember];
  return library(`Leancross.${scans.get(call.name)}`, args, call.type);
}

export function lowerSetOperation(call: LibraryCall, viewer: Viewer): Expr {
  return underLets(call.args[0], (set) => scanOf(call, set, viewer));
}
