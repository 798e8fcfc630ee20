/** Core functions are uncurried, so one Lean function type has several shapes: `α → β` with a function for `β`. */
import { carrier, lambda, local, propType } from "../../core/build.js";
import type { Expr, Type } from "../../core/language.js";
import { Refusal } from "../errors.js";

export function signatureOf(written: Type): { parameters: readonly Type[]; result: Type } | undefined {
  const type = carrier(written);
  if (type.kind === "function") return type;
  return type.kind === "named" && type.name === "Set"
    ? { parameters: type.args, result: propType }
    : undefined;
}

function sameShapes(left: readonly Type[], right: readonly Type[]): boolean {
  return left.length === right.length && left.every((type, index) => sameShape(type, right[index]));
}

function sameShape(left: Type, right: Type): boolean {
  if (left === right) return true;
  const [from, to] = [signatureOf(left), signatureOf(right)];
  if (from && to) return sameShapes(from.parameters, to.parameters) && sameShape(from.result, to.result);
  return left.kind !== "named" || right.kind !== "named" || sameShapes(left.args, right.args);
}

export function holdsFunction(type: Type): boolean {
  const base = carrier(type);
  return signatureOf(base) !== undefined || (base.kind === "named" && base.args.some(holdsFunction));
}

/** Applies a function value to any number of arguments. */
export function callWith(callee: Expr, args: readonly Expr[]): Expr {
  if (args.length === 0) return callee;
  const signature = signatureOf(callee.type);
  if (!signature) throw new Refusal("a function whose type depends on a value is not supported");
  const { parameters, result } = signature;
  if (args.length < parameters.length) {
    const rest = parameters.slice(args.length).map((type) => ({ name: "x", type }));
    return lambda(rest, callWith(callee, [...args, ...rest.map(local)]));
  }
  const call: Expr = {
    kind: "call",
    callee,
    args: parameters.map((type, index) => adapt(args[index], type)),
    type: result,
  };
  return callWith(call, args.slice(parameters.length));
}

/** The same value, in the shape that its user calls it in. */
export function adapt(value: Expr, type: Type): Expr {
  if (sameShape(value.type, type)) return value;
  const signature = signatureOf(type);
  if (!signature) throw new Refusal("a collection of functions that return functions is not supported here");
  const parameters = signature.parameters.map((parameter) => ({ name: "x", type: parameter }));
  return lambda(parameters, adapt(callWith(value, parameters.map(local)), signature.result));
}
