/** Prints a lowered expression. What JavaScript can only say in statements is written to the scope first. */
import { carrier, functionType } from "../core/build.js";
import type { Expr, Type } from "../core/language.js";
import { mapModuli } from "../core/traverse.js";
import { meaningOf, shapeOf } from "../lower/intrinsics.js";
import { CannotTranslate } from "../lower/pass.js";
import { typeName } from "../lower/terms.js";
import { atom, binary, call, cast, type Code, conditional, operand, precedence, unary } from "./code.js";
import {
  negated,
  needsStatements,
  pinnedBy,
  printConnective,
  printEquality,
  printNegation,
  printOrder,
} from "./conditions.js";
import { fieldsOf, layoutOf, typeArguments } from "./data-layout.js";
import { printArrow } from "./functions.js";
import type { Scope } from "./scope.js";
import { printShape } from "./shapes.js";
import { writeLet, writeValue } from "./steps.js";
import { listed, stringLiteral } from "./text.js";
import { keptParameters, matchTypes } from "./types.js";

/** Engines limit the number of a call's arguments. */
const mostArguments = 1000;

export function printLiteral(value: bigint | boolean | string): Code {
  if (typeof value === "bigint") return value < 0n ? unary("-", atom(`${-value}n`)) : atom(`${value}n`);
  return atom(typeof value === "string" ? stringLiteral(value) : String(value));
}

function printGlobal(id: string, type: Type, scope: Scope): Code {
  const { file } = scope;
  const { definition, isLazy } = file.program.lowered(id);
  const { parameters, result } = definition;
  const found = new Map<string, Type>();
  const signature =
    parameters.length === 0
      ? result
      : functionType(
          parameters.map((one) => one.type),
          result,
        );
  matchTypes(signature, type, found);
  // Inference would pick the types of literals, such as `5n`.
  const args = keptParameters(definition, file.project).map(
    (name) => found.get(name) ?? ({ kind: "variable", name: "" } as const),
  );
  const name =
    file.declared(id, "value") +
    (args.length === 0 ? "" : `<${args.map((arg) => file.type(arg)).join(", ")}>`);
  return atom(isLazy ? `${name}()` : name);
}

function printCall(callee: Expr, args: readonly Expr[], scope: Scope): Code {
  const code = printExpr(callee, scope);
  return call(
    operand(code, precedence.member),
    args.map((arg) => printExpr(arg, scope, true)),
  );
}

function printLibrary(node: Expr & { kind: "library" }, scope: Scope, isTyped: boolean): Code {
  const { name, args } = node;
  if (name === shapeOf) return printShapeOf(node, scope);
  const meaning = meaningOf(name);
  if (meaning && "identity" in meaning) return printExpr(args[args.length - 1], scope, isTyped);
  if (meaning && "operator" in meaning) {
    const { operator } = meaning;
    if (operator === "<" || operator === "<=") return printOrder(args[0], operator, args[1], scope);
    const [first, second] = args.map((arg) => printExpr(arg, scope));
    return second ? binary(first, operator, second) : unary(operator, first);
  }
  if (!meaning || !("runtime" in meaning)) throw new CannotTranslate(`\`${name}\` can't be computed here`);
  const exported = scope.file.runtime(meaning.runtime);
  if (args.length === 0) return atom(exported);
  return call(
    exported,
    args.map((arg) => printExpr(arg, scope)),
  );
}

/** Its arguments are the moduli of the type, in order, and have been through the passes. */
function printShapeOf({ type, args }: Expr & { kind: "library" }, scope: Scope): Code {
  const pending = [...args];
  const shaped = mapModuli(typeArguments(type)[0], (modulus) => pending.shift() ?? modulus);
  return atom(printShape(shaped, scope.file, { modulus: (modulus) => printExpr(modulus, scope).text }));
}

function printList(items: readonly Expr[], type: Type, scope: Scope, isTyped: boolean): Code {
  const list = scope.file.runtime("List");
  if (items.length === 0) return withType(atom(`${list}.empty`), type, scope, isTyped);
  const [element] = typeArguments(type);
  const isInferred = isTyped || items.every((item) => item.kind !== "construct" && item.kind !== "sequence");
  const typeArgument = isInferred ? "" : `<${scope.file.type(element)}>`;
  const codes = items.map((item) => printExpr(item, scope, isTyped || !isInferred));
  if (items.length <= mostArguments) return call(`${list}.of${typeArgument}`, codes);
  return call(`${list}.from${typeArgument}`, [printArray(codes)]);
}

function printArray(items: readonly Code[]): Code {
  return atom(
    listed(
      "[",
      items.map((item) => item.text),
      "]",
    ),
  );
}

/** Where nothing gives a literal its type, TypeScript would infer too little or too much. */
function withType(code: Code, type: Type, scope: Scope, isTyped: boolean): Code {
  return isTyped ? code : cast(code, scope.file.type(type));
}

function printConstruct(
  { name, args, type }: Expr & { kind: "construct" },
  scope: Scope,
  isTyped: boolean,
): Code {
  const { file } = scope;
  const layout = layoutOf(type, file.project);
  const builtIn = layout?.declaration ? undefined : typeName(type);
  if (builtIn === "Unit") return atom("null");
  if (builtIn === "List" && name === "nil") return printList([], type, scope, isTyped);
  if (builtIn === "Option" && name === "none")
    return withType(atom(file.runtime("none")), type, scope, isTyped);
  if (builtIn === "List" || builtIn === "Option")
    return call(
      file.runtime(name),
      args.map((arg) => printExpr(arg, scope, isTyped)),
    );
  if (
    args.length === 0 &&
    layout?.declaration &&
    layout.constructors.some(({ fields }) => fields.length > 0)
  ) {
    // Half of a tree's nodes are leaves, so they are one object.
    const write = (own: string): string => `const ${own} = { tag: ${stringLiteral(name)} } as const;`;
    return withType(atom(file.shared(`constructor ${name}`, name, write)), type, scope, isTyped);
  }
  const values = args.map((arg) => printExpr(arg, scope, true));
  if (builtIn === "Prod") return withType(printArray(values), type, scope, isTyped);
  const properties = fieldsOf(type, file.project, name).map(({ key }, index) =>
    key === values[index].text ? key : `${key}: ${values[index].text}`,
  );
  if (!layout?.isStructure) properties.unshift(`tag: ${stringLiteral(name)}`);
  return withType(
    atom(properties.length === 0 ? "{}" : listed("{ ", properties, " }")),
    type,
    scope,
    isTyped,
  );
}

export function fieldAccess(type: Type, index: number, scope: Scope, constructorName?: string): string {
  const base = carrier(type);
  const isPair = base.kind === "named" && base.name === "Prod";
  return isPair ? `[${index}]` : `.${fieldsOf(type, scope.file.project, constructorName)[index].key}`;
}

function printIf(node: Expr & { kind: "if" }, scope: Scope, isTyped: boolean): Code {
  if (needsStatements(node.whenTrue) || needsStatements(node.whenFalse)) return writeValue(node, scope);
  const branch = (body: Expr, condition: Expr): Code =>
    printExpr(body, scope.inner().narrow(pinnedBy(condition, true, scope)), isTyped);
  const condition = printExpr(node.condition, scope);
  return conditional(
    condition,
    branch(node.whenTrue, node.condition),
    branch(node.whenFalse, negated(node.condition)),
  );
}

/** `isTyped`: the place where the code stands gives it its type. */
export function printExpr(expr: Expr, scope: Scope, isTyped = false): Code {
  switch (expr.kind) {
    case "literal":
      return printLiteral(expr.value);
    case "local":
      return atom(scope.nameOf(expr.variable));
    case "global":
      return printGlobal(expr.id, expr.type, scope);
    case "library":
      return printLibrary(expr, scope, isTyped);
    case "call":
      return printCall(expr.callee, expr.args, scope);
    case "lambda":
      return printArrow(expr.parameters, expr.body, scope, isTyped);
    case "let":
      writeLet(expr.variable, expr.value, scope);
      return printExpr(expr.body, scope, isTyped);
    case "if":
      return printIf(expr, scope, isTyped);
    case "match":
    case "block":
      return writeValue(expr, scope);
    case "construct":
      return printConstruct(expr, scope, isTyped);
    case "sequence":
      if (typeName(expr.type) === "List") return printList(expr.items, expr.type, scope, isTyped);
      return withType(
        printArray(expr.items.map((item) => printExpr(item, scope, true))),
        expr.type,
        scope,
        isTyped,
      );
    case "field":
      return atom(
        operand(printExpr(expr.target, scope), precedence.member) +
          fieldAccess(expr.target.type, expr.index, scope),
      );
    case "not":
      return printNegation(expr.operand, scope);
    case "and":
    case "or":
      return printConnective(expr.kind, expr.left, expr.right, scope);
    case "implies":
      return printConnective("or", negated(expr.left), expr.right, scope);
    case "iff":
    case "equal":
      return printEquality(expr.left, expr.right, false, scope);
    case "undecided":
      return withType(
        call(scope.file.runtime("undecided"), [printLiteral(expr.reason)]),
        expr.type,
        scope,
        isTyped,
      );
    case "quoted":
      return printExpr(expr.inner, scope, isTyped);
    case "forall":
    case "exists":
      throw new CannotTranslate(`the quantifier over \`${expr.variable.name}\` can't be computed`);
  }
}
