/** `⟨a, b⟩`, `{ x := a }` and `{a, b}`: terms whose meaning is the expected type's. */
import type { FieldValue, Span, Term as Syntax } from "../../syntax/tree.js";
import { refuse, siteOf, type Context } from "../context.js";
import { Refusal } from "../errors.js";
import { requireInstance } from "../instances.js";
import { printType } from "../kernel/print.js";
import { argsOf, dataOf, headName, relevanceOf, resultType, typeOf, whnf } from "../kernel/reduce.js";
import { substitute, type Substitution } from "../kernel/substitute.js";
import {
  app,
  newLocal,
  newMeta,
  proofOf,
  type Constant,
  type DataInfo,
  type Local,
  type Term,
} from "../kernel/term.js";
import { library } from "../names/library.js";
import { applyTo } from "./application.js";
import { call, isPlainName } from "./desugar.js";
import { check, elaborate, elaborateNow, elaborateType } from "./elaborate.js";

type Items = Span & { readonly items: readonly Syntax[] };

export function soleConstructor(type: Term): Constant {
  const constructors = dataOf(type)?.constructors ?? library().lookup(`${headName(type)}.mk`);
  if (constructors.length !== 1)
    throw new Refusal(`\`⟨…⟩\` needs a type with one constructor, not \`${printType(type)}\``);
  return constructors[0];
}

/** `⟨a, b, c⟩` is `⟨a, ⟨b, c⟩⟩` where the constructor takes two. */
export function groupItems(syntax: Items, constructor: Constant): readonly Syntax[] {
  let count = 0;
  for (let type = constructor.type; type.kind === "pi"; type = type.body)
    if (type.local.style === "explicit") count++;
  const { items } = syntax;
  if (items.length === count) return items;
  if (items.length < count || count === 0)
    throw new Refusal(`\`${constructor.name}\` takes ${count} arguments, not ${items.length}`);
  return [
    ...items.slice(0, count - 1),
    { start: syntax.start, end: syntax.end, kind: "anonymous", items: items.slice(count - 1) },
  ];
}

export function elaborateAnonymous(cx: Context, syntax: Items, expected: Term = newMeta()): Term {
  cx.solver.waitFor(expected);
  const constructor = soleConstructor(whnf(expected));
  const args = groupItems(syntax, constructor).map((item) => ({ cx, syntax: item }));
  return applyTo(cx, constructor, args, { expected, at: siteOf(cx, syntax) });
}

/** All the names that `{ … }` can set, those of parents included. */
function fieldNames(data: DataInfo): string[] {
  return data.fields.flatMap(({ name, projection, isParent }) => {
    let type = projection.type;
    while (type.kind === "pi") type = type.body;
    const parent = isParent ? dataOf(whnf(type)) : undefined;
    return [name, ...(parent ? fieldNames(parent) : [])];
  });
}

export function elaborateBraces(cx: Context, syntax: Items, expected: Term | undefined): Term {
  const { items } = syntax;
  if (items.every(isPlainName)) cx.solver.waitFor(expected ?? newMeta());
  const data = expected && dataOf(whnf(expected));
  if (
    data?.isStructure &&
    items.every(isPlainName) &&
    items.every((item) => fieldNames(data).includes(item.parts[0]))
  ) {
    const fields = items.map((item) => ({ ...item, path: item.parts, value: item }));
    return elaborateStructure(cx, { ...syntax, kind: "structure", fields }, expected);
  }
  if (items.length === 0) return elaborateNow(cx, call(syntax, "EmptyCollection.emptyCollection"), expected);
  const last = call(syntax, "Singleton.singleton", items.at(-1)!);
  return elaborateNow(
    cx,
    items.slice(0, -1).reduceRight((rest, item) => call(syntax, "Insert.insert", item, rest), last),
    expected,
  );
}

function fill(cx: Context, wanted: Term, written: readonly FieldValue[], source: Term | undefined): Term {
  const type = whnf(wanted);
  const data = dataOf(type);
  if (!data?.isStructure) throw new Refusal(`\`{ … }\` needs a structure type, not \`${printType(type)}\``);
  const stray = written.find((field) => !fieldNames(data).includes(field.path[0]));
  if (stray) throw refuse(cx, stray, `\`${printType(type)}\` has no field \`${stray.path[0]}\``);

  const [constructor] = data.constructors;
  const values: Substitution = new Map();
  const valueOf = (local: Local, index: number): Term => {
    const { name, projection, isParent } = data.fields[index];
    const fieldType = substitute(local.type, values);
    const own = written.filter((field) => field.path[0] === name);
    if (own.length === 1 && own[0].path.length === 1) return check(cx, own[0].value, fieldType);
    if (relevanceOf(fieldType) === "proof" || relevanceOf(fieldType) === "inert") return proofOf(fieldType);
    const kept = source && app(projection, [...argsOf(type), source]);
    const inherited = isParent ? fieldNames(dataOf(whnf(fieldType))!) : [];
    const inner = [
      ...own.map((field) => ({ ...field, path: field.path.slice(1) })),
      ...written.filter((field) => inherited.includes(field.path[0])),
    ];
    if (inner.length > 0 || (isParent && !kept && !data.isClass)) return fill(cx, fieldType, inner, kept);
    if (kept) return kept;
    if (local.defaultValue) return substitute(local.defaultValue, values);
    if (!isParent && local.style !== "instance") throw new Refusal(`the field \`${name}\` has no value`);
    const instance = newMeta(fieldType);
    requireInstance(cx, instance, undefined);
    return instance;
  };
  for (let rest = resultType(constructor.type, argsOf(type)); rest.kind === "pi"; rest = rest.body) {
    values.set(rest.local, valueOf(rest.local, values.size));
  }
  return app(constructor, [...argsOf(type), ...values.values()]);
}

export function elaborateStructure(
  cx: Context,
  syntax: Syntax & { kind: "structure" },
  expected: Term | undefined,
): Term {
  const type = syntax.type ? elaborateType(cx, syntax.type) : (expected ?? newMeta());
  if (!syntax.source) {
    cx.solver.waitFor(type);
    return fill(cx, type, syntax.fields, undefined);
  }
  const value = elaborate(cx, syntax.source);
  const sourceType = typeOf(value);
  cx.solver.waitFor(sourceType);
  const local = value.kind === "local" ? value : newLocal("source", sourceType);
  const body = cx.solver.unify(type, sourceType)
    ? fill(cx, type, syntax.fields, local)
    : fill(cx, type, [...syntax.fields, parentField(cx, syntax, type, sourceType)], undefined);
  return local === value || !cx.solver.unify(type, sourceType) ? body : { kind: "let", local, value, body };
}

/** `{ parent with extra := … }` */
function parentField(
  cx: Context,
  syntax: Syntax & { kind: "structure" },
  type: Term,
  sourceType: Term,
): FieldValue {
  const parent = dataOf(whnf(sourceType));
  const name = `to${parent?.constructors[0].name.split(".").at(-2)}`;
  const overrides = parent && syntax.fields.some((field) => fieldNames(parent).includes(field.path[0]));
  if (overrides || !dataOf(whnf(type))?.fields.some((field) => field.isParent && field.name === name)) {
    throw refuse(
      cx,
      syntax,
      `updating a \`${printType(sourceType)}\` to a \`${printType(type)}\` is not supported`,
    );
  }
  return { ...syntax, path: [name], value: syntax.source! };
}
