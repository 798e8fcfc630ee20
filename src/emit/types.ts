/** Core types as TypeScript types. */
import { carrier } from "../core/build.js";
import type { Type } from "../core/language.js";
import type { CoreProject, DataType, Definition } from "../core/module.js";
import { rows } from "../library/table.js";
import { CannotTranslate } from "../lower/pass.js";
import { isBoolean, isInteger } from "../lower/terms.js";
import type { CodeFile } from "./code-file.js";
import { layoutOf } from "./data-layout.js";

const libraryTypes = new Map(
  rows.flatMap((row) => (row.kind === "type" ? [[row.name, row.typescript] as const] : [])),
);

function withArguments(name: string, args: readonly string[]): string {
  return args.length === 0 ? name : `${name}<${args.join(", ")}>`;
}

export function arrayOf(element: string): string {
  return /^readonly |=>/.test(element) ? `(${element})[]` : `${element}[]`;
}

export function printType(type: Type, file: CodeFile): string {
  const print = (part: Type): string => printType(part, file);
  if (isInteger(type)) return "bigint";
  if (isBoolean(type)) return "boolean";
  const base = carrier(type);
  if (base.kind === "variable") return file.typeVariable(base.name);
  if (base.kind === "function") {
    const names =
      base.parameters.length <= 3 ? ["x", "y", "z"] : base.parameters.map((_, index) => `x${index + 1}`);
    return `(${base.parameters.map((one, index) => `${names[index]}: ${print(one)}`).join(", ")}) => ${print(base.result)}`;
  }
  if (base.kind !== "named") return "bigint";
  const layout = layoutOf(base, file.project);
  if (layout?.declaration) {
    if (file.program.problemWith(base.name))
      throw new CannotTranslate(`uses \`${layout.name}\`, which is unsupported`);
    const kept = keptParameters(layout.declaration, file.project);
    const args = base.args.filter((_, index) => kept.includes(layout.typeParameters[index]));
    return withArguments(file.declared(base.name, "type"), args.map(print));
  }
  switch (base.name) {
    case "Char":
    case "String":
      return "string";
    case "Unit":
      return "null";
    case "Prod":
      return `readonly [${base.args.map(print).join(", ")}]`;
    case "Array":
      return `readonly ${arrayOf(print(base.args[0]))}`;
    case "Set":
      return `(x: ${print(base.args[0])}) => boolean`;
  }
  const exported = layout || base.name === "List" ? base.name : libraryTypes.get(base.name);
  if (exported === undefined) throw new CannotTranslate(`the type \`${base.name}\` has no run-time form`);
  return /^[a-z]/.test(exported) ? exported : withArguments(file.runtimeType(exported), base.args.map(print));
}

function occurs(name: string, type: Type, project: CoreProject, enclosing: readonly DataType[]): boolean {
  const inside = (part: Type): boolean => occurs(name, part, project, enclosing);
  const base = carrier(type);
  if (base.kind === "variable") return base.name === name;
  if (base.kind === "function") return inside(base.result) || base.parameters.some(inside);
  if (base.kind !== "named") return false;
  const data = project.declarations.get(base.name);
  if (data?.kind !== "data" || enclosing.includes(data) || base.args.length === 0)
    return base.args.some(inside);
  const kept = keptParameters(data, project, enclosing);
  return base.args.some((arg, index) => kept.includes(data.typeParameters[index]) && inside(arg));
}

/** The type parameters that a value's TypeScript type depends on. */
export function keptParameters(
  declaration: DataType | Definition,
  project: CoreProject,
  enclosing: readonly DataType[] = [],
): string[] {
  const isData = declaration.kind === "data";
  const types = isData
    ? declaration.constructors.flatMap(({ fields }) => fields.map((field) => field.type))
    : [declaration.result, ...declaration.parameters.map((parameter) => parameter.type)];
  const inside = isData ? [...enclosing, declaration] : enclosing;
  return declaration.typeParameters.filter((name) =>
    types.some((type) => occurs(name, type, project, inside)),
  );
}

/** Enters in `found` what the variables of `general` stand for in `actual`. */
export function matchTypes(general: Type, actual: Type, found: Map<string, Type>): void {
  const [pattern, type] = [carrier(general), carrier(actual)];
  const partsOf = (one: Type): readonly Type[] =>
    one.kind === "function" ? [...one.parameters, one.result] : one.kind === "named" ? one.args : [];
  if (pattern.kind === "variable" && !found.has(pattern.name)) found.set(pattern.name, type);
  const parts = partsOf(type);
  partsOf(pattern).forEach((part, index) => index < parts.length && matchTypes(part, parts[index], found));
}
