/** Derived instances that carry a value. `DecidableEq`, `BEq` and `Repr` need none here. */
import { withLocal, type Context } from "../context.js";
import { findInstance } from "../instances.js";
import { relevanceOf, resultType, telescope } from "../kernel/reduce.js";
import { instantiate } from "../kernel/substitute.js";
import {
  app,
  lambdas,
  newLocal,
  pis,
  type Arm,
  type Pattern,
  type Constant,
  type DataInfo,
  type Local,
  type Term,
} from "../kernel/term.js";
import { known } from "../names/library.js";

function defaultOf(cx: Context, constructor: Constant, parameters: readonly Local[]): Term | undefined {
  const values: Term[] = [];
  for (const field of telescope(resultType(constructor.type, parameters)).locals) {
    // Lean's releases differ on whether a field's own default is taken.
    if (field.defaultValue || relevanceOf(field.type) !== "value") return undefined;
    const instance = findInstance(cx, app(known("Inhabited"), [field.type]));
    if (typeof instance === "string") return undefined;
    values.push(app(known("Inhabited.default"), [field.type, instance]));
  }
  return app(constructor, [...parameters, ...values]);
}

function instanceFor(
  former: Constant,
  className: string,
  locals: readonly Local[],
  own: Term,
  method: Term,
): Constant {
  const value = instantiate(lambdas(locals, app(known(`${className}.mk`), [own, method])));
  return {
    kind: "constant",
    name: `inst${className} ${former.name}`,
    id: former.id,
    type: instantiate(pis(locals, app(known(className), [own]))),
    meaning: { kind: "unfold", reducible: false, value },
  };
}

function assumptionsOn(parameters: readonly Local[], className: string): Local[] {
  return parameters
    .filter((parameter) => relevanceOf(parameter.type) === "type")
    .map((parameter) => newLocal("instance", app(known(className), [parameter]), "instance"));
}

/** By constructor, then field by field. A recursive type finds no instance for its own fields, and gets none. */
export function deriveOrd(outer: Context, former: Constant, data: DataInfo): Constant | undefined {
  const parameters = telescope(former.type).locals;
  const own = app(former, parameters);
  const premises = assumptionsOn(parameters, "Ord");
  const cx = premises.reduce(withLocal, outer);
  const any: Pattern = { kind: "wildcard" };
  const arms: Arm<Term>[] = [];
  for (const constructor of data.constructors) {
    const fields = telescope(resultType(constructor.type, parameters)).locals.filter(
      (field) => relevanceOf(field.type) === "value",
    );
    const [lefts, rights] = ["left", "right"].map((name) =>
      fields.map((field) => newLocal(name, field.type)),
    );
    const shaped = (args: Pattern[]): Pattern => ({ kind: "construct", constructor, type: own, args });
    let body: Term = known("Ordering.eq");
    for (const [index, { type }] of [...fields.entries()].reverse()) {
      const instance = findInstance(cx, app(known("Ord"), [type]));
      if (typeof instance === "string") return undefined;
      body = app(known("Ordering.then"), [
        app(known("Ord.compare"), [type, instance, lefts[index], rights[index]]),
        body,
      ]);
    }
    arms.push({
      patterns: [lefts, rights].map((side) => shaped(side.map((local) => ({ kind: "bind", local })))),
      proofs: [],
      body,
    });
    if (constructor === data.constructors.at(-1)) break;
    const anyOfIt = shaped(fields.map(() => any));
    arms.push(
      { patterns: [anyOfIt, any], proofs: [], body: known("Ordering.lt") },
      { patterns: [any, anyOfIt], proofs: [], body: known("Ordering.gt") },
    );
  }
  const subjects = [newLocal("a", own), newLocal("b", own)];
  const method = lambdas(subjects, { kind: "match", subjects, arms, type: known("Ordering") });
  return instanceFor(former, "Ord", [...parameters, ...premises], own, method);
}

/** The first constructor whose fields are inhabited, if possible without asking that of the parameters. */
export function deriveInhabited(outer: Context, former: Constant, data: DataInfo): Constant | undefined {
  const parameters = telescope(former.type).locals;
  const own = app(former, parameters);
  for (const premises of [[], assumptionsOn(parameters, "Inhabited")]) {
    const cx = premises.reduce(withLocal, outer);
    const value = data.constructors
      .map((constructor) => defaultOf(cx, constructor, parameters))
      .find(Boolean);
    if (value) return instanceFor(former, "Inhabited", [...parameters, ...premises], own, value);
  }
  return undefined;
}
