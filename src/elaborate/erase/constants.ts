/** Erases a constant with its arguments. */
import { functionType, library as libraryCall, truth } from "../../core/build.js";
import type { Expr, Type } from "../../core/language.js";
import { Refusal, refuseUse } from "../errors.js";
import {
  argsOf,
  dataOf,
  headConstant,
  headNormal,
  relevanceOf,
  resultType,
  telescope,
  typeOf,
  whnf,
} from "../kernel/reduce.js";
import { substitute } from "../kernel/substitute.js";
import { app, type Constant, type DataInfo, type Local, type Term } from "../kernel/term.js";
import { library } from "../names/library.js";
import type { Eraser } from "./eraser.js";
import { applyBuiltin, refuseCustomEquality } from "./logic.js";
import { eraseType } from "./types.js";

/** Lean's list functions that compare with `==`. Ours compare by structure, which a project's own `==` need not. */
const comparesElements =
  /\.(contains|elem|erase|eraseDups|eraseReps|count|idxOf|indexOf|finIdxOf|lookup|replace|insert|removeAll|isP(re|erm)|isSu|isInfix|splitOn|diff|union|inter|bagInter|beq)/;

const telescopes = new WeakMap<Constant, ReturnType<typeof telescope>>();

function telescopeOf(constant: Constant): ReturnType<typeof telescope> {
  let found = telescopes.get(constant);
  if (!found) telescopes.set(constant, (found = telescope(constant.type)));
  return found;
}

/** The run-time arguments, each in the shape that the callee declares, and the type of the result. */
function eraseArguments(
  eraser: Eraser,
  constant: Constant,
  args: readonly Term[],
): { values: Expr[]; type: Type } {
  const { locals, result } = telescopeOf(constant);
  const given = new Map<Local, Type>();
  locals.forEach((local, index) => {
    if (relevanceOf(local.type) === "type") given.set(local, eraser.type(args[index]));
  });
  // Value parameters are put in as terms, for the sake of `Fin n`.
  const declared = (type: Term): Type => eraseType(eraser, withValues(type, locals, args, given), given);
  const values = locals.flatMap((local, index) =>
    relevanceOf(local.type) === "value" ? [eraser.eraseAs(args[index], declared(local.type))] : [],
  );
  return { values, type: declared(result) };
}

function withValues(
  type: Term,
  locals: readonly Local[],
  args: readonly Term[],
  types: ReadonlyMap<Local, Type>,
): Term {
  if (type.kind === "constant" || type.kind === "local" || type.kind === "sort") return type;
  return substitute(
    type,
    new Map(locals.flatMap((local, index) => (types.has(local) ? [] : [[local, args[index]] as const]))),
  );
}

function construct(
  eraser: Eraser,
  constant: Constant,
  data: DataInfo,
  name: string,
  args: readonly Term[],
): Expr {
  if (data.id === "Bool") return { ...truth(name === "true"), type: eraser.type(constant.type) };
  if (data.id === "Nat" || data.id === "Int")
    return applyConstant(eraser, library().row(constant.name)!, args);
  const { locals } = telescopeOf(constant);
  if (data.unboxed) {
    const content = eraser.erase(args[data.parameterCount]);
    return data.id === "Fin" ? { ...content, type: eraser.type(resultType(constant.type, args)) } : content;
  }
  const { values, type } = eraseArguments(eraser, constant, args);
  const parameters = locals
    .slice(0, data.parameterCount)
    .filter((local) => relevanceOf(local.type) === "value");
  return { kind: "construct", name, args: values.slice(parameters.length), type };
}

/** Unfolds instances and their fields until a constructor shows. */
function constructed(written: Term): Term | undefined {
  const term = headNormal(written);
  const meaning = headConstant(term)?.meaning;
  const args = argsOf(term);
  if (meaning?.kind === "constructor") return term;
  if (meaning?.kind === "unfold") {
    return dataOf(whnf(typeOf(term)))?.isClass ? constructed(app(meaning.value, args)) : undefined;
  }
  if (meaning?.kind !== "projection" || args.length !== meaning.data.parameterCount + 1) return undefined;
  const field = writtenField(meaning.data, meaning.index, args.at(-1)!);
  return field && constructed(field);
}

/** A method as its instance writes it. The algebraic classes hold a tuple of them, of which this takes just one. */
function writtenField(data: DataInfo, index: number, self: Term): Term | undefined {
  const value = (data.unboxed && data.isClass) || data.id === "Prod" ? constructed(self) : undefined;
  return value && argsOf(value)[data.parameterCount + index];
}

function project(
  eraser: Eraser,
  constant: Constant,
  data: DataInfo,
  field: number,
  args: readonly Term[],
): Expr {
  const own = args.slice(0, data.parameterCount + 1);
  const rest = args.slice(own.length);
  const method = writtenField(data, field, own.at(-1)!);
  if (method) return eraser.erase(method, rest);
  const target = eraser.erase(own.at(-1)!);
  const type = eraser.type(resultType(constant.type, own));
  const fields = telescopeOf(data.constructors[0]).locals.slice(
    data.parameterCount,
    data.parameterCount + field,
  );
  const index = fields.filter((local) => relevanceOf(local.type) === "value").length;
  return eraser.call(
    data.unboxed ? retyped(target, type) : { kind: "field", target, index, type },
    app(constant, own),
    rest,
  );
}

/** A function keeps its own shape, which its callers adapt. */
function retyped(value: Expr, type: Type): Expr {
  return value.type.kind === "function" ? value : { ...value, type };
}

function callDefinition(eraser: Eraser, constant: Constant, args: readonly Term[]): Expr {
  const { values, type } = eraseArguments(eraser, constant, args);
  const id = constant.id!;
  if (values.length === 0) return { kind: "global", id, type };
  const callee: Expr = {
    kind: "global",
    id,
    type: functionType(
      values.map((value) => value.type),
      type,
    ),
  };
  return { kind: "call", callee, args: values, type };
}

export function applyConstant(eraser: Eraser, constant: Constant, args: readonly Term[]): Expr {
  const { meaning, name } = constant;
  const { locals } = telescopeOf(constant);
  const isLibraryFunction =
    constant.id === undefined && (meaning.kind === "row" || meaning.kind === "unfold");
  if (isLibraryFunction && eraser.customEquality.size > 0 && comparesElements.test(name))
    refuseCustomEquality(eraser, args);
  if (meaning.kind === "unfold") return eraser.erase(meaning.value, args);
  if (meaning.kind === "definition" && meaning.value && meaning.perType)
    return eraser.erase(meaning.value, args);
  if (meaning.kind === "projection" && args.length > meaning.data.parameterCount)
    return project(eraser, constant, meaning.data, meaning.index, args);
  if (args.length < locals.length) {
    const isPlain =
      meaning.kind === "definition" &&
      args.length === 0 &&
      locals.every((local) => relevanceOf(local.type) === "value");
    return isPlain
      ? { kind: "global", id: constant.id!, type: eraser.type(constant.type) }
      : eraser.abstract(app(constant, args));
  }
  const finish = (value: Expr): Expr =>
    eraser.call(value, app(constant, args.slice(0, locals.length)), args.slice(locals.length));
  switch (meaning.kind) {
    case "builtin":
      return applyBuiltin(eraser, name, args);
    case "constructor":
      return construct(eraser, constant, meaning.data, meaning.name, args);
    case "definition":
      return finish(callDefinition(eraser, constant, args));
    case "row": {
      const { values, type } = eraseArguments(eraser, constant, args);
      return finish(libraryCall(name, values, type));
    }
    case "unsupported":
      throw refuseUse(name, meaning.problem);
    default:
      throw new Refusal(`\`${name}\` is not supported as a value`);
  }
}
