import { functionType, literal, namedType, natType, propType } from "../../core/build.js";
import type { Expr, Type } from "../../core/language.js";
import { Refusal, uninferred } from "../errors.js";
import { natValue } from "../kernel/arithmetic.js";
import { printType } from "../kernel/print.js";
import {
  argsOf,
  dataOf,
  headConstant,
  headName,
  relevanceOf,
  resultType,
  telescope,
  whnf,
} from "../kernel/reduce.js";
import { freeLocals } from "../kernel/substitute.js";
import type { DataInfo, Local, Term } from "../kernel/term.js";
import type { Eraser } from "./eraser.js";
import { signatureOf } from "./shapes.js";

/** What a callee's type parameters stand for at one call. They are put in after uncurrying. */
export type TypeArguments = ReadonlyMap<Local, Type>;

const noArguments: TypeArguments = new Map();

function eraseModulus(eraser: Eraser, modulus: Term): Expr {
  const value = natValue(modulus);
  if (value !== undefined) return literal(value, natType);
  if ([...freeLocals(modulus)].every((local) => eraser.isBound(local))) return eraser.erase(modulus);
  return {
    kind: "undecided",
    reason: "the size of this type depends on a value that is not at hand",
    type: natType,
  };
}

function eraseData(eraser: Eraser, type: Term, data: DataInfo, given: TypeArguments): Type {
  const args = argsOf(type);
  if (data.unboxed) {
    const field = resultType(data.constructors[0].type, args);
    if (field.kind === "pi") return eraseType(eraser, field.local.type, given);
  }
  const parameters = telescope(headConstant(type)!.type).locals;
  const types = args
    .filter((_, index) => relevanceOf(parameters[index].type) === "type")
    .map((arg) => eraseType(eraser, arg, given));
  if (headName(type) === undefined && types.some((arg) => arg.kind === "function" && signatureOf(arg))) {
    throw new Refusal(
      `\`${printType(type)}\`, a type of the project with a function for a parameter, is not supported`,
    );
  }
  return namedType(data.id, ...types);
}

export function eraseType(eraser: Eraser, written: Term, given = noArguments): Type {
  const type = whnf(written);
  if (type.kind === "meta") throw uninferred();
  if (type.kind === "sort" && type.isProp) return propType;
  if (type.kind === "local") {
    const meant = given.get(type) ?? eraser.typeOfVariable(type);
    if (meant) return meant;
  }
  if (type.kind === "pi") {
    const { locals, result } = telescope(type);
    if (locals.some((local) => relevanceOf(local.type) === "type"))
      throw new Refusal("a polymorphic function is supported only as a definition of its own");
    const parameters = locals
      .filter((local) => relevanceOf(local.type) === "value")
      .map((local) => eraseType(eraser, local.type, given));
    const erased = eraseType(eraser, result, given);
    return parameters.length > 0 ? functionType(parameters, erased) : erased;
  }
  if (type.kind === "constant" && type.meaning.kind === "data" && !type.meaning.data.unboxed)
    return namedType(type.meaning.data.id);
  const name = headName(type);
  const args = argsOf(type);
  if (name === "Fin" || name === "ZMod")
    return { kind: "modular", name, modulus: eraseModulus(eraser, args[0]) };
  if (name === "Subtype") return { kind: "subtype", base: eraseType(eraser, args[0], given) };
  const data = dataOf(type);
  if (data) return eraseData(eraser, type, data, given);
  if (name === "Set" || (name !== undefined && headConstant(type)?.meaning.kind === "primitiveType")) {
    const parameters = telescope(headConstant(type)!.type).locals;
    const types = args.filter((_, index) => relevanceOf(parameters[index].type) === "type");
    return namedType(name, ...types.map((arg) => eraseType(eraser, arg, given)));
  }
  throw new Refusal(`\`${printType(type)}\` is not supported as the type of a value`);
}
