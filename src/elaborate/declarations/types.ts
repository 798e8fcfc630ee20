/** A project's structures and inductive types. */
import type { DataType } from "../../core/module.js";
import type { Term as Syntax } from "../../syntax/tree.js";
import { relevanceOf, resultType, telescope } from "../kernel/reduce.js";
import { mentions } from "../kernel/substitute.js";
import type { Constant } from "../kernel/term.js";
import { binary, call } from "../terms/desugar.js";
import { declareData, type DataSyntax, type DeclaredData } from "./data.js";
import { declareDefinitions } from "./definitions.js";
import { deriveInhabited, deriveOrd } from "./deriving.js";
import { usedIds, type Unit } from "./unit.js";

/** A structure of proofs is the conjunction of its fields. */
function declareProposition(unit: Unit, syntax: DataSyntax & { kind: "structure" }): void {
  const parts = [...syntax.parents, ...syntax.fields.flatMap((field) => field.type ?? [])];
  const conjoin = (rest: Syntax, part: Syntax): Syntax =>
    binary({ start: part.start, end: rest.end }, "∧", part, rest);
  const value = parts.length > 0 ? parts.reduceRight(conjoin) : call(syntax, "True");
  const type: Syntax = { ...syntax.keywordSpan, kind: "sort", sort: "Prop" };
  declareDefinitions(unit, [
    unit.restate(syntax, { ...syntax, kind: "definition", type, value, helpers: [] }),
  ]);
}

function toCore(unit: Unit, syntax: DataSyntax, { data, constants }: DeclaredData): DataType {
  const eraser = unit.newEraser();
  const parameters = telescope(constants[0].type).locals;
  const typeParameters = parameters
    .filter((local) => relevanceOf(local.type) === "type")
    .map((local) => eraser.bindType(local));
  let constrained = parameters.some((local) => relevanceOf(local.type) === "value");
  const constructors = data.constructors.map(({ type, meaning }) => {
    const fields = telescope(resultType(type, parameters)).locals;
    const values = fields.filter((field) => relevanceOf(field.type) === "value");
    constrained ||=
      values.length < fields.length ||
      values.some((field) => fields.some((other) => mentions(field.type, other)));
    return {
      name: meaning.kind === "constructor" ? meaning.name : "",
      fields: values.map((field, index) => ({
        name: field.name.replace(/^_?$/, `field${index + 1}`),
        type: eraser.type(field.type),
      })),
    };
  });
  const info = unit.info(syntax);
  const uses = usedIds(constants.map((constant) => constant.type)).filter((id) => id !== info.id);
  return {
    ...info,
    uses,
    kind: "data",
    isStructure: data.isStructure,
    typeParameters,
    constructors,
    constrained,
  };
}

export function derive(unit: Unit, former: Constant, classes: readonly string[]): void {
  if (former.meaning.kind !== "data") return;
  for (const name of classes) {
    const derivation = name === "Inhabited" ? deriveInhabited : name === "Ord" ? deriveOrd : undefined;
    const instance = derivation?.(unit.cx, former, former.meaning.data);
    if (instance) unit.addInstance(instance);
  }
}

export function declareTypes(unit: Unit, group: readonly DataSyntax[]): void {
  const [first] = group;
  const isSoleStructure = group.length === 1 && first.kind === "structure";
  if (isSoleStructure && first.type?.kind === "sort" && first.type.sort === "Prop")
    return declareProposition(unit, first);
  const requests = group.map((syntax) => ({
    syntax,
    nameParts: unit.info(syntax).nameParts,
    id: unit.info(syntax).id,
  }));
  const declared = declareData(unit.cx, requests, unit.variables);
  const erased = declared.map((one, index) => toCore(unit, group[index], one));
  // Lean puts a structure in `Prop` where it has fields and all are proofs.
  if (
    isSoleStructure &&
    !first.type &&
    first.fields.length > 0 &&
    erased[0].constructors[0].fields.length === 0
  )
    return declareProposition(unit, first);
  declared.forEach(({ constants }, index) => unit.record(erased[index], ...constants));
  declared.forEach(({ data, constants }, index) => {
    for (const field of data.fields) if (field.isParent && data.isClass) unit.addInstance(field.projection);
    derive(unit, constants[0], group[index].deriving);
  });
}
