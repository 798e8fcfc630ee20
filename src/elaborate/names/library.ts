/** The constants of the prelude and the library table, each elaborated when it is first named. */
import type { AliasRow, InstanceRow, NameRow, Row } from "../../library/row.js";
import { rows as tableRows } from "../../library/table.js";
import { parseModule, parseSignature, parseTerm } from "../../syntax/parse.js";
import type { Binder, Term as Syntax } from "../../syntax/tree.js";
import { newContext, type Context } from "../context.js";
import { declareData } from "../declarations/data.js";
import { Refusal } from "../errors.js";
import { argsOf, dataOf, headNormal, resultType } from "../kernel/reduce.js";
import { instantiate } from "../kernel/substitute.js";
import {
  app,
  lambdas,
  pis,
  typeSort,
  type Constant,
  type Local,
  type Meaning,
  type Term,
} from "../kernel/term.js";
import { bindAll } from "../terms/binders.js";
import { check, elaborateType } from "../terms/elaborate.js";
import type { Environment } from "./environment.js";
import {
  builtins,
  preludeAliases,
  preludeData,
  preludeRows,
  primitiveTypes,
  unboxedData,
} from "./prelude.js";
import { rootScope } from "./scope.js";

interface Visibility {
  readonly mathlib?: boolean;
  readonly internal?: boolean;
}

interface DataText extends Visibility {
  readonly text: string;
  readonly unboxed: boolean;
}

interface Entry extends Visibility {
  constant(): Constant;
}

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  map.set(key, [...(map.get(key) ?? []), value]);
}

/** In a row, a bare `{α}` is a type. */
function typedBinder(binder: Binder): Binder {
  return binder.type ? binder : { ...binder, type: { ...binder, kind: "sort", sort: "Type" } };
}

class Library implements Environment {
  readonly hasMathlib = true;
  private readonly entries = new Map<string, Entry[]>();
  private readonly aliasRows = new Map<string, AliasRow[]>();
  private readonly dataTexts = new Map<string, DataText>();
  private readonly instanceRows = new Map<string, (() => Constant)[]>();
  private readonly members = new Map<string, Constant>();
  private readonly declaring = new Set<string>();
  private readonly instanceLists = new Map<Constant, readonly Constant[]>();
  private readonly lookups = Array.from({ length: 4 }, () => new Map<string, readonly Constant[]>());
  private readonly namespaces = new Set<string>();
  readonly everything: { row: Row; constant(): Constant }[] = [];

  constructor() {
    for (const [name, text] of Object.entries(preludeData)) {
      this.dataTexts.set(name, { text, unboxed: unboxedData.has(name) });
    }
    for (const [name, parameters] of Object.entries(primitiveTypes)) this.addType(name, parameters);
    for (const [name, signature] of Object.entries(builtins)) {
      this.addEntry(name, {
        constant: once(() => this.declare(name, signature, () => ({ kind: "builtin" }))),
      });
    }
    for (const [name, [signature, value]] of Object.entries(preludeAliases)) {
      this.addEntry(name, { constant: once(() => this.define(name, signature, value, name !== "Set")) });
    }
    // The table's instances come first, as the prelude's are those of last resort.
    const isInstance = (row: Row): boolean => row.kind === "instance";
    const early = preludeRows.filter((row) => !isInstance(row));
    for (const row of [...early, ...tableRows, ...preludeRows.filter(isInstance)]) this.addRow(row);
  }

  lookup(name: string): readonly Constant[] {
    return this.visible(name, true, true);
  }

  /** The constants of that name for a source with or without Mathlib. */
  visible(name: string, mathlib: boolean, internal = false): readonly Constant[] {
    const cache = this.lookups[2 * Number(internal) + Number(mathlib)];
    const cached = cache.get(name);
    if (cached) return cached;
    const found = this.findVisible(name, mathlib, internal);
    // Misses are not kept: there is no end to them, and a type that is being declared is one.
    if (found.length > 0) cache.set(name, found);
    return found;
  }

  private findVisible(name: string, mathlib: boolean, internal: boolean): readonly Constant[] {
    const isSeen = (row: Visibility): boolean => (mathlib || !row.mathlib) && (internal || !row.internal);
    const owner = this.dataTexts.has(name) ? name : name.slice(0, Math.max(0, name.lastIndexOf(".")));
    const data = this.dataTexts.get(owner);
    if (data && isSeen(data)) {
      if (!this.members.has(owner)) this.declareData(owner, data);
      const member = this.members.get(name);
      if (member) return [member];
    }
    const entries = this.entries.get(name);
    if (!entries) return [];
    return entries.filter(isSeen).map((entry) => entry.constant());
  }

  aliases(name: string, isOpen: (namespace: string) => boolean = () => false, mathlib = true): Constant[] {
    const rows = this.aliasRows.get(name);
    if (!rows) return [];
    return rows
      .filter((row) => (mathlib || !row.mathlib) && (!row.scopes || row.scopes.some(isOpen)))
      .flatMap((row) => this.visible(row.target, mathlib, true));
  }

  isNamespace(name: string): boolean {
    return this.namespaces.has(name);
  }

  instances(type: Constant): readonly Constant[] {
    let found = type.id === undefined ? this.instanceLists.get(type) : [];
    if (!found)
      this.instanceLists.set(type, (found = (this.instanceRows.get(type.name) ?? []).map((make) => make())));
    return found;
  }

  notation(): undefined {
    return undefined;
  }

  /** The row that computes a constructor of `Nat` or `Int`, whose own constant serves patterns. */
  row(name: string): Constant | undefined {
    return this.entries.get(name)?.[0].constant();
  }

  private declareData(owner: string, data: DataText): void {
    if (this.declaring.has(owner)) return;
    this.declaring.add(owner);
    const [syntax] = parseModule(data.text, { moduleName: "" }).commands;
    if (syntax?.kind !== "structure" && syntax?.kind !== "inductive")
      throw new Error(`Can't read ${data.text}`);
    try {
      const [{ constants }] = declareData(this.context(), [
        { syntax, nameParts: owner.split("."), unboxed: data.unboxed },
      ]);
      for (const constant of constants) this.members.set(constant.name, constant);
    } finally {
      this.declaring.delete(owner);
    }
  }

  private addEntry(name: string, entry: Entry): void {
    append(this.entries, name, entry);
    for (let dot = name.indexOf("."); dot > 0; dot = name.indexOf(".", dot + 1))
      this.namespaces.add(name.slice(0, dot));
  }

  private addType(name: string, parameters: string, mathlib?: boolean): void {
    const constant = once(() =>
      this.declare(name, `${parameters} : Type`, () => ({ kind: "primitiveType" })),
    );
    if (!this.entries.has(name) && !this.dataTexts.has(name)) this.addEntry(name, { mathlib, constant });
  }

  private addRow(row: Row): void {
    if (row.kind === "alias") return append(this.aliasRows, row.name, row);
    if (row.kind === "type") return this.addType(row.name, row.parameters, row.mathlib);
    if (row.kind === "class") {
      const text = `class ${row.name} ${row.parameters} where\n  ${row.method} : ${row.methodType}`;
      this.dataTexts.set(row.name, { text, unboxed: true, mathlib: row.mathlib, internal: row.internal });
      return;
    }
    const constant = once(() => (row.kind === "name" ? this.named(row) : this.instance(row)));
    this.everything.push({ row, constant });
    if (row.kind === "name")
      this.addEntry(row.name, { mathlib: row.mathlib, internal: row.internal, constant });
    else append(this.instanceRows, classOf(row), constant);
  }

  private context(): Context {
    return newContext(this, rootScope);
  }

  private named(row: NameRow): Constant {
    const { meaning } = row;
    const constant =
      "lean" in meaning
        ? this.define(row.name, row.signature, meaning.lean, false)
        : this.declare(row.name, row.signature, () => ({ kind: "row", row }));
    return { ...constant, isProtected: row.protected };
  }

  private define(name: string, signature: string, body: string, reducible: boolean): Constant {
    return this.unfolding(name, signature, reducible, (cx, type) => check(cx, parseTerm(body), type));
  }

  /** The body is elaborated only when it is unfolded, so rows may name each other's types freely. */
  private unfolding(
    name: string,
    signature: string,
    reducible: boolean,
    body: (cx: Context, type: Term) => Term,
  ): Constant {
    return this.declare(name, signature, (cx, locals, type) => {
      const value = once(() => {
        const fresh = { ...cx, solver: this.context().solver };
        const term = explained(name, () => fresh.solver.completely(() => body(fresh, type)));
        return instantiate(lambdas(locals, term));
      });
      return {
        kind: "unfold",
        reducible,
        get value() {
          return value();
        },
      };
    });
  }

  private instance(row: InstanceRow): Constant {
    return this.unfolding(`instance ${row.signature}`, row.signature, false, (cx, type) => {
      const goal = headNormal(type);
      const [constructor] = dataOf(goal)?.constructors ?? [];
      const field = constructor && resultType(constructor.type, argsOf(goal));
      if (field?.kind !== "pi") throw new Refusal("its type is no class");
      return app(constructor, [...argsOf(goal), check(cx, parseTerm(row.method), field.local.type)]);
    });
  }

  private declare(
    name: string,
    signature: string,
    meaning: (cx: Context, locals: Local[], type: Term) => Meaning,
  ): Constant {
    const outer = this.context();
    return explained(name, () => {
      const parsed: { binders: readonly Binder[]; type?: Syntax } = parseSignature(signature);
      const { cx, locals, type } = outer.solver.completely(() => {
        const bound = bindAll(outer, parsed.binders.map(typedBinder));
        return { ...bound, type: parsed.type ? elaborateType(bound.cx, parsed.type) : typeSort };
      });
      return {
        kind: "constant",
        name,
        type: instantiate(pis(locals, type)),
        meaning: meaning(cx, locals, type),
      };
    });
  }
}

/** A faulty row costs the declarations that use it, and says whose fault it is. */
function explained<Result>(name: string, elaborate: () => Result): Result {
  try {
    return elaborate();
  } catch (error) {
    const isInput = error instanceof Refusal || (error instanceof Error && error.name === "LeanSyntaxError");
    throw isInput
      ? new Refusal(`leancross's own definition of \`${name}\` is faulty: ${error.message}`)
      : error;
  }
}

/** The word after the colon that ends the binders. */
function classOf(row: InstanceRow): string {
  let outside = row.signature;
  for (let before = ""; before !== outside;)
    [before, outside] = [outside, outside.replace(/[([{][^()[\]{}]*[)\]}]/g, "")];
  return /:\s*(\S+)/.exec(outside)?.[1] ?? "";
}

export const library: () => Library = once(() => new Library());

/** A constant that a notation or the elaborator itself needs, whatever the source has in scope. */
export function known(name: string): Constant {
  const constant = library().lookup(name)[0];
  if (!constant) throw new Refusal(`\`${name}\` is not among the names that leancross knows`);
  return constant;
}
