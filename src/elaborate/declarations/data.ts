/** Structures, classes and inductive types, of the prelude and of projects. */
import type { Binder, Declaration, NameParts, Term as Syntax } from "../../syntax/tree.js";
import { refuse, withLocal, type Context } from "../context.js";
import { Refusal } from "../errors.js";
import {
  argsOf,
  dataOf,
  headConstant,
  headNormal,
  headOf,
  isPropSort,
  relevanceOf,
  typeOf,
  whnf,
} from "../kernel/reduce.js";
import { expandLocals, instantiate, mentions, substitute, type Substitution } from "../kernel/substitute.js";
import {
  app,
  newLocal,
  newMeta,
  pis,
  typeSort,
  type Constant,
  type DataInfo,
  type Local,
  type Term,
} from "../kernel/term.js";
import { nameKey } from "../names/scope.js";
import { bindAll } from "../terms/binders.js";
import { check, elaborateType } from "../terms/elaborate.js";
import type { Variables } from "./variables.js";

export type DataSyntax = Declaration & { kind: "structure" | "inductive" };

export interface DataRequest {
  readonly syntax: DataSyntax;
  readonly nameParts: NameParts;
  readonly id?: string;
  readonly unboxed?: boolean;
}

export interface DeclaredData {
  readonly data: DataInfo;
  /** The type comes first, then its constructors and projections. */
  readonly constants: readonly Constant[];
}

interface Header {
  readonly request: DataRequest;
  readonly local: Local;
  readonly parameters: readonly Local[];
}

interface Case {
  readonly name: string;
  readonly fields: readonly Local[];
  readonly parentCount: number;
}

/** The `T` of `outParam T`. */
function outputType({ type }: Binder): Syntax | undefined {
  const isMarked =
    type?.kind === "apply" && type.callee.kind === "name" && type.callee.parts[0] === "outParam";
  return isMarked ? type.args[0].value : undefined;
}

function readHeader(outer: Context, request: DataRequest, variables: Variables | undefined): Header {
  const { syntax } = request;
  const read = (): Local[] =>
    outer.solver.completely(() => {
      const { cx, locals } = bindAll(
        outer,
        syntax.binders.map((binder) => ({ ...binder, type: outputType(binder) ?? binder.type })),
      );
      const sort = syntax.type && whnf(elaborateType(cx, syntax.type));
      if (sort?.kind === "pi" || (sort && isPropSort(sort))) {
        throw refuse(cx, syntax.type!, "an inductive predicate or an indexed family is not supported");
      }
      return locals;
    });
  const { result, automatic } = variables?.header(read) ?? { result: read(), automatic: [] };
  const parameters = [...automatic, ...result];
  return { request, parameters, local: newLocal(request.nameParts.at(-1)!, pis(parameters, typeSort)) };
}

/** The fields that a parent brings, as names for its projections. */
function inheritedFields(parent: Term): Local[] {
  const type = whnf(typeOf(parent));
  return (dataOf(type)?.fields ?? []).flatMap(({ name, projection, isParent }) => {
    const value = app(projection, [...argsOf(type), parent]);
    return [{ ...newLocal(name, typeOf(value)), value }, ...(isParent ? inheritedFields(value) : [])];
  });
}

function readStructure(cx: Context, syntax: DataSyntax & { kind: "structure" }): Case {
  const fields: Local[] = [];
  const inherited: Substitution = new Map();
  for (const written of syntax.parents) {
    const type = cx.solver.completely(() => elaborateType(cx, written));
    if (!dataOf(whnf(type))?.isStructure) throw refuse(cx, written, "only a structure can be extended");
    const parent = newLocal(`to${headConstant(whnf(type))!.name.split(".").at(-1)}`, type);
    fields.push(parent);
    cx = withLocal(cx, parent);
    for (const field of inheritedFields(parent)) {
      if ([...inherited.keys()].some(({ name }) => name === field.name))
        throw refuse(cx, written, "parents that share a field are not supported");
      inherited.set(field, field.value!);
      cx = withLocal(cx, field);
    }
  }
  for (const field of syntax.fields) {
    if ([...inherited.keys()].some(({ name }) => name === field.name))
      throw refuse(cx, field, "a new default for a parent's field is not supported");
    const [type, defaultValue] = cx.solver.completely(() => {
      const declared = field.type ? elaborateType(cx, field.type) : newMeta();
      return [declared, field.defaultValue && check(cx, field.defaultValue, declared)];
    });
    const local = {
      ...newLocal(field.name, substitute(type, inherited), field.style),
      defaultValue: defaultValue && substitute(defaultValue, inherited),
    };
    fields.push(local);
    cx = withLocal(cx, local);
  }
  return { name: syntax.constructorName ?? "mk", fields, parentCount: syntax.parents.length };
}

function readCases(outer: Context, { request: { syntax }, local, parameters }: Header): Case[] {
  if (syntax.kind === "structure") return [readStructure(outer, syntax)];
  return syntax.constructors.map((constructor) =>
    outer.solver.completely(() => {
      const { cx, locals } = bindAll(outer, constructor.binders);
      const own = app(local, parameters);
      let result = constructor.type ? headNormal(elaborateType(cx, constructor.type)) : own;
      for (; result.kind === "pi"; result = headNormal(result.body)) locals.push(result.local);
      if (headOf(result) !== local || !cx.solver.unify(result, own))
        throw refuse(cx, constructor, "an indexed family is not supported");
      return { name: constructor.name, fields: locals, parentCount: 0 };
    }),
  );
}

/** The parameters of a constructor or projection are inferred, but for those that `isWritten` picks. */
function withImplicit(isWritten: readonly boolean[], type: Term): Term {
  if (isWritten.length === 0 || type.kind !== "pi") return type;
  const style = isWritten[0] || type.local.style === "instance" ? type.local.style : "implicit";
  const local: Local = { ...type.local, style, defaultValue: undefined };
  return pis(
    [local],
    withImplicit(isWritten.slice(1), instantiate(type.body, new Map([[type.local, local]]))),
  );
}

export function declareData(
  outer: Context,
  requests: readonly DataRequest[],
  variables?: Variables,
): DeclaredData[] {
  const headers = requests.map((request) => readHeader(outer, request, variables));
  const recursive = new Map(
    headers.map(({ request, local }) => [nameKey(request.nameParts), { local, isProtected: false }]),
  );
  const bodies = headers.map((header) =>
    readCases(header.parameters.reduce(withLocal, { ...outer, recursive }), header),
  );
  const fieldTypes = bodies.flat().flatMap(({ fields }) => fields.map((field) => field.type));
  if (fieldTypes.some((type) => relevanceOf(type) === "type"))
    throw new Refusal("a field that holds a type is not supported");
  const shared = variables?.usedBy([...headers.map(({ local }) => local.type), ...fieldTypes]) ?? [];

  const uses = new Map<Local, Term>();
  const declared = headers.map(({ request: { syntax, nameParts, id, unboxed }, local, parameters }) => {
    const name = nameKey(nameParts);
    const firstWritten = shared.length + parameters.length - syntax.binders.length;
    const data: DataInfo = {
      id: id ?? name,
      parameterCount: shared.length + parameters.length,
      isStructure: syntax.kind === "structure",
      isClass: syntax.keyword === "class",
      unboxed: unboxed === true,
      outputs: syntax.binders.flatMap((binder, index) => (outputType(binder) ? [firstWritten + index] : [])),
      constructors: [],
      fields: [],
    };
    const former: Constant = {
      kind: "constant",
      name,
      id,
      type: instantiate(pis(shared, local.type)),
      meaning: { kind: "data", data },
    };
    uses.set(local, app(former, shared));
    return { data, former, parameters: [...shared, ...parameters] };
  });

  return declared.map(({ data, former, parameters }, index) => {
    const own = app(former, parameters);
    const member = (name: string, type: Term, meaning: Constant["meaning"]): Constant => {
      // Nothing could infer the `α` of a class's `name : String`, so Lean asks for it.
      const method =
        data.isClass && meaning.kind === "projection" && type.kind === "pi" ? type.body : undefined;
      const isWritten = parameters.map(
        (parameter, position) =>
          method !== undefined &&
          former.id !== undefined &&
          !data.outputs.includes(position) &&
          !mentions(method, parameter),
      );
      const closed = withImplicit(isWritten, expandLocals(pis(parameters, type), uses));
      return {
        kind: "constant",
        name: `${former.name}.${nameKey([name])}`,
        id: former.id,
        type: closed,
        meaning,
      };
    };
    for (const { name, fields, parentCount } of bodies[index]) {
      data.constructors.push(member(name, pis(fields, own), { kind: "constructor", data, name }));
      const self = newLocal("self", own, data.isClass ? "instance" : "explicit");
      const earlier: Substitution = new Map();
      for (const field of data.isStructure ? fields : []) {
        const position = data.fields.length;
        const projection = member(field.name, pis([self], substitute(field.type, earlier)), {
          kind: "projection",
          data,
          index: position,
        });
        data.fields.push({ name: field.name, projection, isParent: position < parentCount });
        earlier.set(field, app(projection, [...parameters, self]));
      }
    }
    return {
      data,
      constants: [former, ...data.constructors, ...data.fields.map((field) => field.projection)],
    };
  });
}
