import type { Expr, Type, Variable } from "../core/language.js";
import type { CoreProject } from "../core/module.js";
import { freeVariables } from "../core/traverse.js";
import { asRefusal, type Program } from "../lower/program.js";
import { printArrow, printStandalone } from "./functions.js";
import { firstFree, identifier } from "./identifiers.js";
import type { Layout, ProjectNames } from "./project-names.js";
import { Scope } from "./scope.js";
import { printShape } from "./shapes.js";
import { listed, stringLiteral } from "./text.js";
import { printType } from "./types.js";

export interface FileSetting {
  readonly program: Program;
  readonly names: ProjectNames;
  readonly layout: Layout;
  /** The Lean module that the file's code stands in. */
  readonly module: string | undefined;
}

export interface Import {
  readonly specifier: string;
  readonly names: readonly { readonly name: string; readonly alias?: string; readonly isTypeOnly: boolean }[];
}

interface Imported {
  readonly path: string;
  readonly name: string;
  readonly local: string;
  readonly isTypeOnly: boolean;
}

type Bound = ReadonlyMap<Variable, string>;

function segments(path: string): string[] {
  return path.split("/").reduce<string[]>((kept, part) => {
    if (part === "" || part === ".") return kept;
    return part === ".." && kept.length > 0 && kept.at(-1) !== ".." ? kept.slice(0, -1) : [...kept, part];
  }, []);
}

export function joinPath(...parts: string[]): string {
  return segments(parts.join("/")).join("/");
}

/** The specifier by which the file `from` imports the file `to`. */
export function specifierOf(from: string, to: string): string {
  const [folder, target] = [segments(from).slice(0, -1), segments(to)];
  let shared = 0;
  while (shared < folder.length && folder[shared] === target[shared]) shared++;
  const up = folder.length === shared ? "./" : "../".repeat(folder.length - shared);
  return up + target.slice(shared).join("/").replace(/\.ts$/, ".js");
}

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** One file being written: it prints lowered code, allocates names and collects the imports. */
export class CodeFile {
  readonly program: Program;
  readonly project: CoreProject;
  /** The names at the top of the file. */
  private topLevel = new Set<string>();
  private imported = new Map<string, Imported>();
  private sharedCode = new Map<string, { name: string; code: string }>();
  /** The locals of the declaration being printed, which a later import must not hide behind. */
  private locals = new Set<string>();
  private typeVariables = new Map<string, string>();

  constructor(
    readonly path: string,
    private readonly setting: FileSetting,
  ) {
    this.program = setting.program;
    this.project = setting.program.project;
    if (setting.module !== undefined && this.isCodeOf(setting.module))
      this.topLevel = new Set(setting.names.exportsOf(setting.module).values());
  }

  /** `bound` gives the code of the free variables. */
  expression(expr: Expr, bound: Bound = new Map()): string {
    return this.attempt(() => printStandalone(expr, Scope.root(this, expr, bound)));
  }

  arrow(parameters: readonly Variable[], body: Expr, bound: Bound = new Map()): string {
    return this.attempt(() => printArrow(parameters, body, Scope.root(this, body, bound)).text);
  }

  /** An expression that has yet to be lowered, unless it has variables that `bound` lacks. */
  closedExpression(expr: Expr, bound: Bound = new Map()): string | undefined {
    if (![...freeVariables(expr)].every((variable) => bound.has(variable))) return undefined;
    return this.expression(
      expr.kind === "literal" ? expr : this.program.lower(expr, this.setting.module),
      bound,
    );
  }

  type(type: Type): string {
    return printType(type, this);
  }

  shape(type: Type, bound: Bound = new Map()): string {
    return printShape(type, this, { modulus: (modulus) => this.closedExpression(modulus, bound) });
  }

  runtime(name: string, from = "index"): string {
    return this.importName(joinPath(this.setting.layout.runtimeDir, `${from}.ts`), name, false);
  }

  runtimeType(name: string, from = "index"): string {
    return this.importName(joinPath(this.setting.layout.runtimeDir, `${from}.ts`), name, true);
  }

  /** The name here of a definition or a data type. */
  declared(id: string, use: "value" | "type"): string {
    const module = this.program.moduleOf(id);
    const name = this.setting.names.nameOf(id);
    return this.isCodeOf(module) ? name : this.importName(this.pathOf(module), name, use === "type");
  }

  reserve(wanted: string): string {
    const name = firstFree(identifier(wanted), (one) => this.topLevel.has(one) || this.locals.has(one));
    this.topLevel.add(name);
    return name;
  }

  /** A local's name: not one of the file's, nor one that `isInScope`. */
  freshLocal(wanted: string, isInScope: (name: string) => boolean = () => false): string {
    return this.noteLocal(firstFree(wanted, (one) => this.topLevel.has(one) || isInScope(one)));
  }

  noteLocal(name: string): string {
    this.locals.add(name);
    return name;
  }

  /** Begins a top-level declaration, and returns the names of its type parameters. */
  startDeclaration(typeParameters: readonly string[]): string[] {
    this.locals = new Set();
    this.typeVariables = new Map();
    const usual = new Map(Array.from("αβγδεσ", (letter, index) => [letter, "ABCDES"[index]]));
    for (const parameter of typeParameters) {
      const wanted = usual.get(parameter) ?? identifier(parameter);
      this.typeVariables.set(
        parameter,
        this.freshLocal(wanted, (name) => this.locals.has(name)),
      );
    }
    return [...this.typeVariables.values()];
  }

  /** A variable that no signature binds belongs to values that are never looked at. */
  typeVariable(name: string): string {
    return this.typeVariables.get(name) ?? "unknown";
  }

  /** The name of a helper at the top of the file. `write` runs once for each `key`, and may ask for itself. */
  shared(key: string, wanted: string, write: (name: string) => string): string {
    let entry = this.sharedCode.get(key);
    if (entry === undefined) {
      entry = { name: this.reserve(wanted), code: "" };
      this.sharedCode.set(key, entry);
      entry.code = write(entry.name);
    }
    return entry.name;
  }

  /** If `print` fails, the file is left as it was. */
  attempt<T>(print: () => T): T {
    const saved = [new Map(this.imported), new Map(this.sharedCode)] as const;
    try {
      return print();
    } catch (error) {
      [this.imported, this.sharedCode] = saved;
      throw asRefusal(error);
    }
  }

  imports(): Import[] {
    const all = [...this.imported.values()].sort(
      (a, b) => byText(a.name.toLowerCase(), b.name.toLowerCase()) || byText(a.name, b.name),
    );
    const runtime = `${joinPath(this.setting.layout.runtimeDir)}/`;
    const paths = [...new Set(all.map((one) => one.path))].sort(
      (a, b) => Number(b.startsWith(runtime)) - Number(a.startsWith(runtime)) || byText(a, b),
    );
    return paths.map((path) => ({
      specifier: specifierOf(this.path, path),
      names: all
        .filter((one) => one.path === path)
        .map(({ name, local, isTypeOnly }) => ({
          name,
          alias: local === name ? undefined : local,
          isTypeOnly,
        })),
    }));
  }

  helpers(): string[] {
    return [...this.sharedCode.values()].map((entry) => entry.code);
  }

  /** The imports and helpers of all that was printed so far. */
  header(): string {
    return [this.imports().map(printImport).join("\n"), ...this.helpers()]
      .filter((part) => part !== "")
      .join("\n\n");
  }

  private pathOf(module: string): string {
    return joinPath(this.setting.layout.codeDir, `${this.setting.names.moduleStem(module)}.ts`);
  }

  private isCodeOf(module: string): boolean {
    return this.pathOf(module) === this.path;
  }

  private importName(path: string, name: string, isTypeOnly: boolean): string {
    const key = `${path}\0${name}`;
    const known = this.imported.get(key);
    if (known && (isTypeOnly || !known.isTypeOnly)) return known.local;
    const local = known?.local ?? this.reserve(name);
    this.imported.set(key, { path, name, local, isTypeOnly });
    return local;
  }
}

function printImport({ specifier, names }: Import): string {
  const items = names.map(
    ({ name, alias, isTypeOnly }) => `${isTypeOnly ? "type " : ""}${name}${alias ? ` as ${alias}` : ""}`,
  );
  return `${listed("import { ", items, " }")} from ${stringLiteral(specifier)};`;
}
