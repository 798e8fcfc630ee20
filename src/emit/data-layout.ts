/** How the values of structures and inductive types are laid out as objects. */
import { carrier } from "../core/build.js";
import type { Type } from "../core/language.js";
import type { CoreProject, DataType } from "../core/module.js";
import { CannotTranslate } from "../lower/pass.js";
import { distinctNames, propertyName } from "./identifiers.js";

export interface FieldLayout {
  readonly name: string;
  readonly key: string;
  readonly type: Type;
}

export interface DataLayout {
  readonly name: string;
  readonly isStructure: boolean;
  readonly typeParameters: readonly string[];
  readonly constructors: readonly { readonly name: string; readonly fields: readonly FieldLayout[] }[];
  /** Absent for the runtime's own types. */
  readonly declaration?: DataType;
}

function builtIn(
  name: string,
  typeParameters: string[],
  constructors: Record<string, string[]>,
): [string, DataLayout] {
  const layouts = Object.entries(constructors).map(([tag, [key, parameter]]) => ({
    name: tag,
    fields:
      key === undefined ? [] : [{ name: key, key, type: { kind: "variable", name: parameter } as const }],
  }));
  return [name, { name, isStructure: false, typeParameters, constructors: layouts }];
}

const builtIns = new Map([
  builtIn("Option", ["α"], { none: [], some: ["value", "α"] }),
  builtIn("Except", ["ε", "α"], { error: ["error", "ε"], ok: ["value", "α"] }),
  builtIn("Sum", ["α", "β"], { inl: ["value", "α"], inr: ["value", "β"] }),
  builtIn("Ordering", [], { lt: [], eq: [], gt: [] }),
]);

const layouts = new WeakMap<DataType, DataLayout>();

function fieldKey(name: string): string {
  const key = propertyName(name);
  return key === "tag" || key === "__proto__" ? `${key}_` : key;
}

export function layoutOfData(declaration: DataType): DataLayout {
  const layout = layouts.get(declaration) ?? {
    ...declaration,
    declaration,
    constructors: declaration.constructors.map(({ name, fields }) => {
      const keys = distinctNames(
        fields.map((field) => field.name),
        fieldKey,
      );
      return { name, fields: fields.map((field, index) => ({ ...field, key: keys[index] })) };
    }),
  };
  layouts.set(declaration, layout);
  return layout;
}

export function layoutOf(type: Type, project: CoreProject): DataLayout | undefined {
  const base = carrier(type);
  if (base.kind !== "named") return undefined;
  const declaration = project.declarations.get(base.name);
  return declaration?.kind === "data" ? layoutOfData(declaration) : builtIns.get(base.name);
}

/** Whether TypeScript narrows its values by their `tag`. */
export function isUnion(type: Type, project: CoreProject): boolean {
  return layoutOf(type, project)?.isStructure === false;
}

export function typeArguments(type: Type): readonly Type[] {
  const base = carrier(type);
  return base.kind === "named" ? base.args : [];
}

export function substituteTypes(type: Type, names: readonly string[], values: readonly Type[]): Type {
  const inside = (part: Type): Type => substituteTypes(part, names, values);
  switch (type.kind) {
    case "variable":
      return values[names.indexOf(type.name)] ?? type;
    case "named":
      return { ...type, args: type.args.map(inside) };
    case "subtype":
      return { ...type, base: inside(type.base) };
    case "function":
      return { ...type, parameters: type.parameters.map(inside), result: inside(type.result) };
    case "modular":
      return type;
  }
}

/** The fields of one constructor of `type`, by default its first, with the type's arguments filled in. */
export function fieldsOf(type: Type, project: CoreProject, constructorName?: string): readonly FieldLayout[] {
  const layout = layoutOf(type, project);
  const constructor = layout?.constructors.find(
    ({ name }) => layout.isStructure || name === (constructorName ?? name),
  );
  if (!layout || !constructor)
    throw new CannotTranslate(`the constructor \`${constructorName ?? "mk"}\` has no run-time form`);
  const args = typeArguments(type);
  return constructor.fields.map((field) => ({
    ...field,
    type: substituteTypes(field.type, layout.typeParameters, args),
  }));
}
