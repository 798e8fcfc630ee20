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

/** The first constructor whose fields are inhabited, if possible without asking that of the parameters. */
export function deriveInhabited(outer: Context, former: Constant, data: DataInfo): Constant | undefined {
  const parameters = telescope(former.type).locals;
  const own = app(former, parameters);
  const assumptions = parameters
    .filter((parameter) => relevanceOf(parameter.type) === "type")
    .map((parameter) => newLocal("inhabited", app(known("Inhabited"), [parameter]), "instance"));
  for (const premises of [[], assumptions]) {
    const cx = premises.reduce(withLocal, outer);
    const value = data.constructors
      .map((constructor) => defaultOf(cx, constructor, parameters))
      .find(Boolean);
    if (!value) continue;
    const locals = [...parameters, ...premises];
    return {
      kind: "constant",
      name: `instInhabited ${former.name}`,
      id: former.id,
      type: instantiate(pis(locals, app(known("Inhabited"), [own]))),
      meaning: {
        kind: "unfold",
        reducible: false,
        value: instantiate(lambdas(locals, app(known("Inhabited.mk"), [own, value]))),
      },
    };
  }
  return undefined;
}
