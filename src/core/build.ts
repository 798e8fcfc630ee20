import type { Expr, Type, Variable } from "./language.js";

export function namedType(name: string, ...args: Type[]): Type {
  return { kind: "named", name, args };
}

export const natType = namedType("Nat");
export const intType = namedType("Int");
export const propType = namedType("Prop");
export const unitType = namedType("Unit");

export function functionType(parameters: readonly Type[], result: Type): Type {
  return { kind: "function", parameters, result };
}

/** The type whose values represent this one's. */
export function carrier(type: Type): Type {
  return type.kind === "subtype" ? carrier(type.base) : type;
}

export function isNamed(type: Type, name: string): boolean {
  return type.kind === "named" && type.name === name;
}

export function literal(value: bigint | boolean | string, type: Type): Expr {
  return { kind: "literal", value, type };
}

export function truth(value: boolean): Expr {
  return literal(value, propType);
}

export function local(variable: Variable): Expr {
  return { kind: "local", variable, type: variable.type };
}

export function library(name: string, args: readonly Expr[], type: Type): Expr {
  return { kind: "library", name, args, type };
}

export function lambda(parameters: readonly Variable[], body: Expr): Expr {
  const type = functionType(
    parameters.map((parameter) => parameter.type),
    body.type,
  );
  return { kind: "lambda", parameters, body, type };
}

export function letIn(variable: Variable, value: Expr, body: Expr): Expr {
  return { kind: "let", variable, value, body, type: body.type };
}

export function not(operand: Expr): Expr {
  return { kind: "not", operand, type: propType };
}

export function connect(kind: "and" | "or" | "implies" | "iff" | "equal", left: Expr, right: Expr): Expr {
  return { kind, left, right, type: propType };
}

export function allOf(conjuncts: readonly Expr[]): Expr {
  return conjuncts.length === 0
    ? truth(true)
    : conjuncts.reduceRight((rest, one) => connect("and", one, rest));
}

export function quantify(kind: "forall" | "exists", variable: Variable, body: Expr): Expr {
  return { kind, variable, body, type: propType };
}

export function unquoted(expr: Expr): Expr {
  return expr.kind === "quoted" ? unquoted(expr.inner) : expr;
}
