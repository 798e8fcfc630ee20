/** The instances that Lean needs to decide a statement, and that a project need not have. */
import { isNamed } from "../../core/build.js";
import type { Expr, Type } from "../../core/language.js";
import type { CoreDeclaration, Definition } from "../../core/module.js";
import { referTo, type Reference } from "../lean-text.js";
import type { ModuleGraph } from "../modules.js";
import type { PredicateInstance, Support } from "./probe.js";
import { isStructurePredicate } from "./refutation.js";

export function referenceOf(declaration: CoreDeclaration, graph: ModuleGraph): Reference {
  return referTo(
    graph.homeOf(declaration.id)?.source.name ?? "",
    declaration.nameParts,
    declaration.isPrivate,
  );
}

function isPredicate(declaration: CoreDeclaration | undefined): declaration is Definition {
  return declaration?.kind === "definition" && !declaration.anonymous && isNamed(declaration.result, "Prop");
}

function conjunctCount(expr: Expr): number {
  return expr.kind === "and" ? conjunctCount(expr.left) + conjunctCount(expr.right) : 1;
}

/** Decides a structure with that many fields as their conjunction. */
function byFields(count: number): string {
  const indices = Array.from({ length: count }, (_, index) => index);
  const conjunction = indices
    .map((index) => `h.${index + 1}`)
    .reduceRight((rest, field) => `And.intro ${field} (${rest})`);
  const fields = indices.map((index) => `h${".2".repeat(index)}${index < count - 1 ? ".1" : ""}`);
  return `exact byFields (fun h => ${conjunction}) (fun h => ⟨${fields.join(", ")}⟩)`;
}

function instanceFor(predicate: Definition, { explicitTerm, deltaTactic }: Reference): PredicateInstance {
  const variables = predicate.parameters.map((_, index) => `x${index}`);
  // A field may itself be a conjunction, so there may be fewer fields than conjuncts.
  const count = conjunctCount(predicate.body);
  return {
    binders: variables.map((name) => `(${name})`).join(" "),
    applied: [explicitTerm, ...variables].join(" "),
    attempts: isStructurePredicate(predicate)
      ? Array.from({ length: count }, (_, index) => byFields(count - index))
      : [`${deltaTactic}; infer_instance`, `${deltaTactic}; (repeat' split) <;> infer_instance`],
  };
}

function typeNames(type: Type): string[] {
  if (type.kind === "subtype") return typeNames(type.base);
  return type.kind === "named" ? [type.name, ...type.args.flatMap(typeNames)] : [];
}

/** For deciding propositions about `subject`, or equations between values of `compared`. */
export function supportFor(subject: CoreDeclaration, graph: ModuleGraph, compared?: Type): Support {
  const { declarations } = graph.core;
  const seen = new Set<string>();
  const predicates: Definition[] = [];
  const derivations: string[] = [];

  // What something needs comes before it.
  const visitType = (name: string): void => {
    const data = declarations.get(name);
    if (name === "Except" && !seen.has(name)) derivations.push(name);
    if (seen.has(name) || (data && data.kind !== "data")) return;
    seen.add(name);
    if (!data) return;
    for (const { fields } of data.constructors)
      fields.flatMap(({ type }) => typeNames(type)).forEach(visitType);
    if (!data.isPrivate && !/\bDecidableEq\b/.test(data.source))
      derivations.push(referenceOf(data, graph).term);
  };
  const visit = (declaration: CoreDeclaration): void => {
    seen.add(declaration.id);
    for (const id of declaration.uses) {
      const used = declarations.get(id);
      if (used?.kind === "data") visitType(id);
      else if (isPredicate(used) && !seen.has(id)) visit(used);
      else if (used?.kind === "definition") typeNames(used.result).forEach(visitType);
    }
    if (isPredicate(declaration)) predicates.push(declaration);
  };
  if (compared && !isNamed(compared, "Prop")) typeNames(compared).forEach(visitType);
  else visit(subject);

  const stated = predicates.filter((predicate) => predicate.plainParameters);
  const unfolded = predicates.filter((one) => !one.plainParameters && !isStructurePredicate(one)).reverse();
  return {
    predicates: stated.map((predicate) => instanceFor(predicate, referenceOf(predicate, graph))),
    derivations,
    unfold: unfolded.map((one) => `(try ${referenceOf(one, graph).deltaTactic})`).join("; ") || undefined,
    usesPrivate: [subject, ...predicates].some(({ isPrivate }) => isPrivate),
  };
}
