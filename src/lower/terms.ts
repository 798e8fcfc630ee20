/** What several passes ask about expressions and types. */
import { carrier, letIn, library, literal, local, natType, propType } from "../core/build.js";
import type { Expr, Type, Variable } from "../core/language.js";
import type { CoreProject } from "../core/module.js";
import { children, contains, substitute, visit } from "../core/traverse.js";
import { operatorOf } from "./intrinsics.js";

export function argumentsOf(expr: Expr, ...names: readonly string[]): readonly Expr[] | undefined {
  return expr.kind === "library" && names.includes(expr.name) ? expr.args : undefined;
}

export function typeName(type: Type): string | undefined {
  const base = carrier(type);
  return base.kind === "named" || base.kind === "modular" ? base.name : undefined;
}

export function elementType(type: Type): Type {
  const base = carrier(type);
  return base.kind === "named" && base.args.length > 0 ? base.args[0] : natType;
}

/** Whether the values are bigints. */
export function isInteger(type: Type): boolean {
  return /^(Nat|Int|PNat|Fin|ZMod|UInt(8|16|32|64))$/.test(typeName(type) ?? "");
}

export function isNatural(type: Type): boolean {
  const name = typeName(type);
  return isInteger(type) && name !== "Int" && name !== "ZMod";
}

export function isBoolean(type: Type): boolean {
  const name = typeName(type);
  return name === "Bool" || name === "Prop";
}

/** Whether `===` is Lean's `=`. */
export function isPrimitive(type: Type): boolean {
  return isInteger(type) || /^(Bool|Prop|Char|String|Unit)$/.test(typeName(type) ?? "");
}

/** Whether the two have one TypeScript type. */
export function sameRepresentation(first: Type, second: Type): boolean {
  const [a, b] = [carrier(first), carrier(second)];
  const same = (left: readonly Type[], right: readonly Type[]): boolean =>
    left.length === right.length && left.every((one, index) => sameRepresentation(one, right[index]));
  if (isInteger(a)) return isInteger(b);
  if (a.kind === "named") return b.kind === "named" && a.name === b.name && same(a.args, b.args);
  if (a.kind === "variable") return b.kind === "variable" && a.name === b.name;
  return (
    a.kind === "function" &&
    b.kind === "function" &&
    same([a.result, ...a.parameters], [b.result, ...b.parameters])
  );
}

const containers = /^(Rat|Ordering|Prod|Option|Except|Sum|List|Array|Finset|Multiset)$/;

/** Whether a value may be or contain a function, or a value of one of the named types. */
export function mayHold(type: Type, names: readonly string[], project: CoreProject): boolean {
  const seen = new Set<string>();
  const search = (part: Type, isField: boolean): boolean => {
    const base = carrier(part);
    // The parameters of a data type were looked at as its arguments.
    if (base.kind !== "named") return base.kind === "function" || (base.kind === "variable" && !isField);
    if (names.includes(base.name) || base.args.some((arg) => search(arg, isField))) return true;
    const data = project.declarations.get(base.name);
    if (data?.kind !== "data") return !isPrimitive(base) && !containers.test(base.name);
    if (seen.has(base.name)) return false;
    seen.add(base.name);
    return data.constructors.some(({ fields }) => fields.some((field) => search(field.type, true)));
  };
  return search(type, false);
}

export function integerValue(expr: Expr): bigint | undefined {
  return expr.kind === "literal" && typeof expr.value === "bigint" ? expr.value : undefined;
}

export function isVariable(expr: Expr, variable: Variable): boolean {
  return expr.kind === "local" && expr.variable === variable;
}

export function mentions(expr: Expr, variable: Variable): boolean {
  return contains(expr, (node) => isVariable(node, variable));
}

export function countUses(expr: Expr, counts = new Map<Variable, number>()): Map<Variable, number> {
  visit(expr, (node) => {
    if (node.kind === "local") counts.set(node.variable, (counts.get(node.variable) ?? 0) + 1);
  });
  return counts;
}

export function globalsIn(expr: Expr): Set<string> {
  const ids = new Set<string>();
  visit(expr, (node) => node.kind === "global" && ids.add(node.id));
  return ids;
}

export function isAtom(expr: Expr): boolean {
  return (
    expr.kind === "local" ||
    expr.kind === "literal" ||
    (expr.kind === "global" && expr.type.kind === "function")
  );
}

/** Whether it takes a few operations at most, and always has a value. */
export function isCheap(expr: Expr): boolean {
  if (isAtom(expr) || expr.kind === "lambda") return true;
  const isSimple =
    ["construct", "sequence", "field", "not", "and", "or"].includes(expr.kind) ||
    operatorOf(expr) !== undefined;
  return isSimple && children(expr).every(isCheap);
}

/** 2 stands for more than once, as under a function or in a loop. */
function timesEvaluated(expr: Expr, variable: Variable): number {
  if (expr.kind === "local") return expr.variable === variable ? 1 : 0;
  const total = children(expr).reduce((sum, child) => sum + timesEvaluated(child, variable), 0);
  return total > 0 && (expr.kind === "lambda" || expr.kind === "block") ? 2 : total;
}

/** `body` with `args` for `parameters`. No argument is computed twice. */
export function instantiate(parameters: readonly Variable[], body: Expr, args: readonly Expr[]): Expr {
  const values = new Map<Variable, Expr>();
  const bindings: [Variable, Expr][] = [];
  parameters.forEach((parameter, index) => {
    const arg = args[index];
    if (isAtom(arg) || timesEvaluated(body, parameter) <= 1) values.set(parameter, arg);
    else {
      const variable = { name: parameter.name, type: arg.type };
      values.set(parameter, local(variable));
      bindings.push([variable, arg]);
    }
  });
  return bindings.reduceRight(
    (rest, [variable, arg]) => letIn(variable, arg, rest),
    substitute(body, values),
  );
}

export function apply(callee: Expr, args: readonly Expr[], type: Type): Expr {
  return callee.kind === "lambda" && callee.parameters.length === args.length
    ? instantiate(callee.parameters, callee.body, args)
    : { kind: "call", callee, args, type };
}

/** Lets `use` mention `value` several times. */
export function sharing(name: string, value: Expr, use: (shared: Expr) => Expr): Expr {
  if (isAtom(value)) return use(value);
  const variable = { name, type: value.type };
  return letIn(variable, value, use(local(variable)));
}

/** Arithmetic and order that serve every type of bigints. */
export function plus(expr: Expr, amount: bigint): Expr {
  const value = integerValue(expr);
  if (value !== undefined) return literal(value + amount, expr.type);
  return library("Int.add", [expr, literal(amount, expr.type)], expr.type);
}

export function less(left: Expr, right: Expr): Expr {
  return library("Int.lt", [left, right], propType);
}

export function atMost(left: Expr, right: Expr): Expr {
  return library("Int.le", [left, right], propType);
}
