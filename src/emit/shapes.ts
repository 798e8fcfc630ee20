/** Types as `Shape` values. Each data type's shape is written once a file, as a function if it has parameters. */
import type { Expr, Type } from "../core/language.js";
import { printName } from "../syntax/names.js";
import type { CodeFile } from "./code-file.js";
import { type DataLayout, layoutOf } from "./data-layout.js";
import { identifier } from "./identifiers.js";
import { listed, stringLiteral } from "./text.js";

export interface ShapeScope {
  /** The code of a modulus, unless it mentions a variable that is out of reach. */
  modulus(modulus: Expr): string | undefined;
  readonly parameters?: ReadonlyMap<string, string>;
}

function object(kind: string, ...properties: string[]): string {
  return listed("{ ", [`kind: "${kind}"`, ...properties], " }");
}

function opaque(name: string, printAs?: string): string {
  return object("opaque", `name: ${stringLiteral(name)}`, ...(printAs ? [`printAs: ${printAs}`] : []));
}

function dataShape(layout: DataLayout, file: CodeFile, name: string): string {
  const wanted = layout.typeParameters.map((_, index) => `shape${index + 1}`);
  const names = wanted.map((one) => file.freshLocal(one));
  const scope: ShapeScope = {
    modulus: (modulus) => file.closedExpression(modulus),
    parameters: new Map(layout.typeParameters.map((parameter, index) => [parameter, names[index]])),
  };
  const namespace = layout.declaration?.nameParts ?? (layout.name === "Option" ? [] : [layout.name]);
  const constructors = layout.constructors.map(({ name: tag, fields }) => {
    const shapes = fields.map(({ name: field, key, type }) =>
      listed(
        "{ ",
        [
          `leanName: ${stringLiteral(printName([field]))}`,
          `key: ${stringLiteral(key)}`,
          `shape: ${printShape(type, file, scope)}`,
        ],
        " }",
      ),
    );
    const leanName = `leanName: ${stringLiteral(printName([...namespace, tag]))}`;
    return listed("{ ", [leanName, `tag: ${stringLiteral(tag)}`, listed("fields: [", shapes, "]")], " }");
  });
  const list = listed("constructors: () => [", constructors, "]");
  const data = object(
    "data",
    `name: ${stringLiteral(layout.name)}`,
    `isStructure: ${layout.isStructure}`,
    list,
  );
  const shape = layout.declaration?.constrained ? opaque(layout.name, data) : data;
  const shapeType = file.runtimeType("Shape");
  if (names.length === 0) return `const ${name}: ${shapeType} = ${shape};`;
  const isUsed = (one: string): boolean => new RegExp(`\\b${one}\\b`).test(shape);
  const parameters = names.map((one) => `${isUsed(one) ? "" : "_"}${one}: ${shapeType}`).join(", ");
  return `const ${name} = (${parameters}): ${shapeType} => (${shape});`;
}

export function printShape(type: Type, file: CodeFile, scope: ShapeScope): string {
  const print = (part: Type): string => printShape(part, file, scope);
  switch (type.kind) {
    case "variable":
      return scope.parameters?.get(type.name) ?? object("Nat");
    case "subtype":
      return opaque("Subtype", print(type.base));
    case "function":
      return object(
        "function",
        listed("parameters: [", type.parameters.map(print), "]"),
        `result: ${print(type.result)}`,
      );
    case "modular": {
      const modulus = scope.modulus(type.modulus);
      return modulus === undefined
        ? opaque(type.name, object("Int"))
        : object(type.name, `modulus: ${modulus}`);
    }
  }
  const layout = layoutOf(type, file.project);
  if (layout) {
    const wanted = identifier(`${layout.declaration?.nameParts.at(-1) ?? layout.name}Shape`).replace(
      /^[A-Z]/,
      (c) => c.toLowerCase(),
    );
    const name = file.shared(`shape of ${type.name}`, wanted, (own) => dataShape(layout, file, own));
    return layout.typeParameters.length === 0 ? name : listed(`${name}(`, type.args.map(print), ")");
  }
  if (/^(Nat|Int|PNat|Rat|Bool|Prop|Char|String|Unit)$/.test(type.name)) return object(type.name);
  if (/^UInt\d+$/.test(type.name)) return object("UInt", `bits: ${type.name.slice("UInt".length)}`);
  if (/^(List|Array|Finset|Multiset|Set)$/.test(type.name))
    return object(type.name, `element: ${print(type.args[0])}`);
  if (type.name === "Prod")
    return object("Prod", `first: ${print(type.args[0])}`, `second: ${print(type.args[1])}`);
  return opaque(type.name);
}
