/** `def`, `abbrev` and `instance`, alone or in a `mutual` block. */
import type { Expr, Type } from "../../core/language.js";
import type { CoreDeclaration, DeclarationInfo } from "../../core/module.js";
import { contains } from "../../core/traverse.js";
import type { Declaration } from "../../syntax/tree.js";
import { withLocal, type Context } from "../context.js";
import { Refusal } from "../errors.js";
import { isPropSort, relevanceOf } from "../kernel/reduce.js";
import { instantiate } from "../kernel/substitute.js";
import { lambdas, newLocal, newMeta, pis, type Local, type Term } from "../kernel/term.js";
import { nameKey } from "../names/scope.js";
import { oldestFirst, type LocalFunction } from "../solver.js";
import { bindAll, bindLocalFunctions } from "../terms/binders.js";
import { check, elaborateType } from "../terms/elaborate.js";
import { followDecisionProcedure } from "./fast-versions.js";
import { liftFunctions, type Lifted } from "./lift.js";
import { hasAttribute, hasKeyword, usedIds, type Unit } from "./unit.js";

export type DefinitionSyntax = Declaration & { kind: "definition" };

export interface Header {
  readonly syntax: DefinitionSyntax;
  readonly cx: Context;
  readonly parameters: readonly Local[];
  readonly type: Term;
  readonly local: Local;
}

export function readHeader(unit: Unit, syntax: DefinitionSyntax): Header {
  const outer = unit.contextOf(syntax);
  const { result, automatic } = unit.variables.header(() =>
    outer.solver.completely(() => {
      const { cx, locals } = bindAll(outer, syntax.binders);
      return { locals, type: syntax.type ? elaborateType(cx, syntax.type) : newMeta() };
    }),
  );
  const parameters = [...automatic, ...result.locals];
  const local = newLocal(outer.owner.at(-1)!, pis(parameters, result.type));
  if (syntax.keyword === "instance")
    unit.headerTypes.set(syntax, instantiate(pis(unit.variables.usedBy([local.type]), local.type)));
  return { syntax, cx: parameters.reduce(withLocal, outer), parameters, type: result.type, local };
}

function readBody(
  { syntax, cx, parameters, type, local }: Header,
  recursive: Context["recursive"],
): LocalFunction {
  if (!syntax.value || syntax.keyword === "opaque")
    throw new Refusal("an `opaque` constant has no value that a statement can depend on");
  const inner = bindLocalFunctions(hasKeyword(syntax, "nonrec") ? cx : { ...cx, recursive }, syntax.helpers);
  return {
    nameParts: cx.owner,
    local,
    value: lambdas(parameters, check(inner, syntax.value, type)),
    span: syntax,
  };
}

function hasTypeVariable(type: Type): boolean {
  if (type.kind === "named") return type.args.some(hasTypeVariable);
  if (type.kind === "function") return [...type.parameters, type.result].some(hasTypeVariable);
  return type.kind === "subtype" ? hasTypeVariable(type.base) : type.kind === "variable";
}

function quantifiesOverTypeVariable(node: Expr): boolean {
  return (node.kind === "forall" || node.kind === "exists") && hasTypeVariable(node.variable.type);
}

function toCore(
  unit: Unit,
  owner: Declaration,
  written: DeclarationInfo,
  { constant, value, captures }: Lifted,
): CoreDeclaration {
  const info = { ...written, uses: usedIds([constant.type, value]).filter((id) => id !== written.id) };
  const isRecursive = usedIds([value]).some((id) => !unit.module.declarations.has(id));
  const relevance = relevanceOf(constant.type);
  if (relevance === "type") {
    if (isRecursive) throw new Refusal("a type that is defined by recursion is not supported");
    constant.meaning = {
      kind: "unfold",
      value,
      reducible: info.keyword === "abbrev" || hasAttribute(info.attributes, "reducible"),
    };
    return { ...info, kind: "erased", reason: "another name for a type, which is unfolded where it is used" };
  }
  if (relevance !== "value") {
    constant.meaning = { kind: "proof" };
    const reason =
      relevance === "proof"
        ? "a proof, which has no code"
        : "an instance that changes no value, and so has no code";
    return { ...info, category: "definition", kind: "erased", reason };
  }
  const eraser = unit.newEraser();
  const { locals, body, result } = eraser.open(value, constant.type);
  const typeParameters = locals
    .filter((local) => relevanceOf(local.type) === "type")
    .map((local) => eraser.bindType(local));
  const parameters = locals
    .filter((local) => relevanceOf(local.type) === "value")
    .map((local) => eraser.bind(local));
  const resultType = eraser.type(result);
  const partial = hasKeyword(owner, "partial");
  const definition: CoreDeclaration = {
    ...info,
    kind: "definition",
    category:
      locals.length === 0 && isPropSort(result) && info.category !== "theorem"
        ? "claim"
        : info.category === "theorem"
          ? "theorem"
          : "definition",
    typeParameters,
    parameters,
    result: resultType,
    body: eraser.eraseAs(body, resultType),
    plainParameters:
      locals.length === parameters.length &&
      locals.every((local) => local.style !== "instance") &&
      !(captures && info.keyword === "where"),
    partial,
  };
  // Generic code can't list the values of `α`, so a quantifier over them is decided where `α` is known.
  const perType = typeParameters.length > 0 && contains(definition.body, quantifiesOverTypeVariable);
  if (!isRecursive && !partial) constant.meaning = { kind: "definition", value, perType };
  return definition;
}

/** Lifts the unit's local functions beside `members`, whose own constants `finish` then takes. */
export function liftWithHelpers(
  unit: Unit,
  owners: readonly Declaration[],
  members: readonly LocalFunction[],
  shared: readonly Local[],
): { own: Lifted[]; recordHelpers(): void } {
  const helpers = oldestFirst(unit.cx.solver.localFunctions);
  const ownerOf = (member: LocalFunction): Declaration =>
    owners.find((owner) => owner.start <= member.span.start && member.span.start < owner.end) ?? owners[0];
  const infos = new Map(
    helpers.map((helper) => [helper, unit.helperInfo(ownerOf(helper), helper.nameParts, helper.span)]),
  );
  const lifted = liftFunctions([...helpers, ...members], shared, (member) => ({
    ...unit.constantFor(ownerOf(member), infos.get(member)),
    meaning: { kind: "definition" },
  }));
  const erased = lifted
    .slice(0, helpers.length)
    .map((one) => ({ one, core: toCore(unit, ownerOf(one.member), infos.get(one.member)!, one) }));
  return {
    own: lifted.slice(helpers.length),
    recordHelpers: () => erased.forEach(({ one, core }) => unit.record(core, one.constant)),
  };
}

export function declareDefinitions(unit: Unit, group: readonly DefinitionSyntax[]): void {
  const { solver } = unit.cx;
  const headers = group.map((syntax) => readHeader(unit, syntax));
  if (headers.length === 1 && followDecisionProcedure(unit, headers[0])) return;
  const recursive = new Map(
    headers.map(({ syntax, cx, local }) => [
      nameKey(cx.owner),
      { local, isProtected: hasKeyword(syntax, "protected") },
    ]),
  );
  const members = solver.completely(() => headers.map((header) => readBody(header, recursive)));
  const terms = [...members, ...oldestFirst(solver.localFunctions)].flatMap(({ local, value }) => [
    local.type,
    value,
  ]);
  const { own, recordHelpers } = liftWithHelpers(unit, group, members, unit.variables.usedBy(terms));
  const erased = own.map((one, index) => toCore(unit, group[index], unit.info(group[index]), one));
  recordHelpers();
  own.forEach(({ constant }, index) => {
    unit.record(erased[index], constant);
    unit.addIfInstance(group[index], constant);
  });
}
