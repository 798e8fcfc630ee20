/** Data types and definitions, as ts-morph's structures. */
import { type StatementStructures, StructureKind, VariableDeclarationKind } from "ts-morph";
import type { DataType, DeclarationInfo } from "../core/module.js";
import type { LoweredDefinition } from "../lower/pass.js";
import { elementType } from "../lower/terms.js";
import type { CodeFile } from "./code-file.js";
import { type FieldLayout, layoutOfData } from "./data-layout.js";
import { printExpr } from "./expressions.js";
import { printArrow, writeRecursiveBody } from "./functions.js";
import { Scope } from "./scope.js";
import { writeTo } from "./steps.js";
import { commentText, docText, lineWidth, listed, stringLiteral } from "./text.js";
import { arrayOf, keptParameters } from "./types.js";

/** The Lean doc comment, then `remarks`, then the Lean name and place. */
export function documentation(
  declaration: DeclarationInfo,
  leanFile: string,
  remarks: readonly string[] = [],
): string {
  const origin = `Lean: \`${commentText(declaration.name)}\`, ${commentText(leanFile)}:${declaration.line}`;
  const paragraphs = [docText(declaration.doc ?? "").trim(), ...remarks.map(commentText), origin];
  return paragraphs.filter((paragraph) => paragraph !== "").join("\n\n");
}

export function dataStructure(declaration: DataType, doc: string, file: CodeFile): StatementStructures {
  const typeParameters = file.startDeclaration(keptParameters(declaration, file.project));
  const common = {
    name: file.declared(declaration.id, "type"),
    isExported: true,
    docs: [doc],
    typeParameters,
  };
  const { constructors, isStructure } = layoutOfData(declaration);
  if (isStructure && constructors[0].fields.length > 0) {
    const properties = constructors[0].fields.map(({ key, type }) => ({
      name: key,
      type: file.type(type),
      isReadonly: true,
    }));
    return { ...common, kind: StructureKind.Interface, properties };
  }
  const property = ({ key, type }: FieldLayout): string => `readonly ${key}: ${file.type(type)}`;
  const cases = constructors.map(({ name, fields }) =>
    isStructure
      ? "{ readonly [key: string]: never }"
      : `{ ${[`readonly tag: ${stringLiteral(name)}`, ...fields.map(property)].join("; ")} }`,
  );
  const flat = cases.join(" | ") || "never";
  const type = flat.length <= lineWidth ? flat : cases.map((one) => `\n| ${one}`).join("");
  return { ...common, kind: StructureKind.TypeAlias, type };
}

function constant(
  name: string,
  initializer: string,
  more: { type?: string; doc?: string },
): StatementStructures {
  return {
    kind: StructureKind.VariableStatement,
    declarationKind: VariableDeclarationKind.Const,
    isExported: more.doc !== undefined,
    docs: more.doc === undefined ? [] : [more.doc],
    declarations: [{ name, type: more.type, initializer }],
  };
}

export function definitionStructures(
  lowered: LoweredDefinition,
  doc: string,
  file: CodeFile,
): StatementStructures[] {
  const { definition, body, recursion } = lowered;
  const typeParameters = file.startDeclaration(keptParameters(definition, file.project));
  const name = file.declared(definition.id, "value");
  const scope = Scope.root(file, body);
  const result = file.type(definition.result);

  if (lowered.parameters.length === 0 && typeParameters.length === 0) {
    if (!lowered.isLazy) return [constant(name, printExpr(body, scope, true).text, { type: result, doc })];
    const compute = listed(`${file.runtime("lazy")}(`, [printArrow([], body, scope, true).text], ")");
    return [constant(name, compute, { type: `() => ${result}`, doc })];
  }

  const before: StatementStructures[] = [];
  const names = lowered.parameters.map((parameter) =>
    scope.bindParameter(parameter, recursion !== undefined),
  );
  if (!recursion) writeTo({ kind: "return" }, body, scope);
  else {
    const memo = recursion.memoised ? file.reserve(`${name}Memo`) : undefined;
    const typeArguments = typeParameters.length === 0 ? "" : `<${typeParameters.join(", ")}>`;
    if (memo)
      before.push(constant(memo, `new ${file.runtime("Memo")}<${typeArguments ? "unknown" : result}>()`, {}));
    let table = memo;
    if (memo && typeArguments)
      scope.write(
        `const ${(table = scope.temporary("memo"))} = ${memo} as ${file.runtime("Memo")}<${result}>;`,
      );
    writeRecursiveBody(lowered, { self: name + typeArguments, parameters: names, memo: table }, scope);
  }
  const structure: StatementStructures = {
    kind: StructureKind.Function,
    name,
    isExported: true,
    docs: [doc],
    typeParameters,
    parameters: lowered.parameters.map((parameter, index) => ({
      name: names[index],
      type: file.type(parameter.type),
    })),
    returnType: lowered.updates === undefined ? result : arrayOf(file.type(elementType(definition.result))),
    statements: scope.lines.join("\n"),
  };
  return [...before, structure];
}
