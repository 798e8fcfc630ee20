/** Lean sources to the core language. */
import type {
  CoreDeclaration,
  CoreProject,
  Definition,
  Problem,
  SourceModule,
  Unsupported,
} from "../core/module.js";
import { LineIndex } from "../syntax/lines.js";
import { LeanSyntaxError, parseModule, parseTerm, type Notation } from "../syntax/parse.js";
import { codeOnly } from "../syntax/tokens.js";
import type { Command, Declaration, SyntaxProblem } from "../syntax/tree.js";
import { admission } from "./declarations/theorems.js";
import { UnreadableSourceError } from "./errors.js";
import { ModuleElaborator } from "./module.js";
import { ModuleEnvironment, ProjectTables } from "./names/environment.js";
import { rootScope, type NameScope } from "./names/scope.js";

export { UnreadableSourceError };

interface ElaboratedModule {
  readonly source: SourceModule;
  /** The project's modules that it imports, directly or not. */
  readonly imports: ReadonlySet<string>;
  readonly hasMathlib: boolean;
  readonly knowsAllNames: boolean;
  readonly notations: readonly Notation[];
  readonly ids: readonly string[];
  readonly problems: readonly Problem[];
}

/** What a list of imports brings. */
interface Surroundings extends Pick<
  ElaboratedModule,
  "imports" | "hasMathlib" | "knowsAllNames" | "notations"
> {
  readonly imported: readonly ElaboratedModule[];
}

type Reader = (
  notations: readonly Notation[],
  usesMathlib: boolean,
) => { commands: readonly Command[]; notations: readonly Notation[]; fatal?: SyntaxProblem };

function memoised<Value>(compute: (source: SourceModule) => Value): (source: SourceModule) => Value {
  const values = new WeakMap<SourceModule, Value>();
  return (source) => values.get(source) ?? values.set(source, compute(source)).get(source)!;
}

/** These declare no constant of one letter at the top level. */
const wellKnownLibrary = /^(Init|Std|Lean|Mathlib|Batteries|Aesop|Plausible|Qq)(\.|$)/;

const linesOf = memoised((source) => new LineIndex(source.text));
const firstAdmission = memoised((source) => admission.exec(codeOnly(source.text))?.index ?? Infinity);

class ProjectElaborator {
  private readonly tables = new ProjectTables();
  private readonly modules = new Map<string, ElaboratedModule>();
  private readonly surroundings = new Map<string, Surroundings>();
  private readonly declarations = new Map<string, CoreDeclaration>();
  private readonly customEquality = new Set<string>();

  addSource(source: SourceModule): void {
    this.add(source, (notations, usesMathlib) =>
      parseModule(source.text, { moduleName: source.name, notations, usesMathlib }),
    );
  }

  /** Many modules have the same imports, so each list is followed once. */
  private surroundingsOf(names: readonly string[]): Surroundings {
    const key = names.map((name) => `${name} ${this.modules.has(name)}`).join("\n");
    const known = this.surroundings.get(key);
    if (known) return known;
    const direct = names.flatMap((name) => this.modules.get(name) ?? []);
    const imports = new Set(direct.flatMap((module) => [...module.imports, module.source.name]));
    const imported = [...imports].map((name) => this.modules.get(name)!);
    // Any library from outside is taken to bring Mathlib, as most do.
    const isOutside = (name: string): boolean =>
      !this.modules.has(name) && !/^(Init|Std|Lean)(\.|$)/.test(name);
    const found = {
      imports,
      imported,
      notations: imported.flatMap((module) => module.notations),
      hasMathlib: names.some(isOutside) || direct.some((module) => module.hasMathlib),
      knowsAllNames: names.every(
        (name) => this.modules.get(name)?.knowsAllNames ?? wellKnownLibrary.test(name),
      ),
    };
    this.surroundings.set(key, found);
    return found;
  }

  add(source: SourceModule, read: Reader, scope?: NameScope): void {
    const { imports, imported, hasMathlib, knowsAllNames, ...around } = this.surroundingsOf(source.imports);
    const { commands, notations, fatal } = read(around.notations, hasMathlib);
    if (fatal)
      throw new UnreadableSourceError({
        file: source.file,
        ...linesOf(source).place(fatal.start),
        message: fatal.message,
        hint: fatal.hint,
      });
    const ids: string[] = [];
    const elaborator = new ModuleElaborator(
      {
        source,
        ids,
        linesOf,
        env: new ModuleEnvironment(this.tables, source.name, imports, hasMathlib),
        declarations: this.declarations,
        customEquality: this.customEquality,
        knowsAllNames,
        isProvedUpTo: (offset) =>
          firstAdmission(source) >= offset &&
          imported.every((module) => firstAdmission(module.source) === Infinity),
      },
      scope,
    );
    for (const command of commands) elaborator.run(command);
    this.modules.set(source.name, {
      source,
      imports,
      hasMathlib,
      knowsAllNames: knowsAllNames && elaborator.problems.length === 0,
      notations,
      ids,
      problems: elaborator.problems,
    });
  }

  finish(): CoreProject {
    const modules = [...this.modules.values()].map(({ source, ids, problems }) => ({
      source,
      problems,
      declarations: ids.map((id) => this.declarations.get(id)!),
    }));
    return { modules, declarations: this.declarations };
  }
}

/** `sources` are in import order. */
export function elaborateProject(sources: readonly SourceModule[]): CoreProject {
  const elaborator = new ProjectElaborator();
  for (const source of sources) elaborator.addSource(source);
  return elaborator.finish();
}

function expressionDeclaration(text: string, notations: readonly Notation[]): Declaration {
  const span = { start: 0, end: text.length };
  const head = {
    ...span,
    keyword: "def",
    keywordSpan: span,
    name: ["expression"],
    modifiers: { attributes: [], keywords: ["nonrec"] },
  };
  try {
    return { ...head, kind: "definition", binders: [], helpers: [], value: parseTerm(text, notations) };
  } catch (error) {
    if (error instanceof LeanSyntaxError) return { ...head, kind: "unreadable", problem: error.problem };
    throw error;
  }
}

/** An expression may leave out the namespaces of the project's own names, and use Mathlib's scoped letters. */
function expressionScope(project: CoreProject): NameScope {
  const own = [...project.declarations.values()].filter((declaration) => declaration.keyword !== "where");
  const types = new Set(
    own.filter((declaration) => declaration.kind === "data").map((declaration) => declaration.name),
  );
  const namespaces = [
    ...new Set(own.map((declaration) => declaration.nameParts.slice(0, -1).join("."))),
  ].filter((name) => name !== "" && !types.has(name));
  return { ...rootScope, fallbacks: namespaces, active: [...namespaces, "Nat", "ArithmeticFunction"] };
}

/** The expression as a definition, in one more module that imports all the others. */
export function elaborateExpression(
  sources: readonly SourceModule[],
  text: string,
): { project: CoreProject; declaration: Definition | Unsupported } {
  const elaborator = new ProjectElaborator();
  for (const source of sources) elaborator.addSource(source);
  const names = sources.map((source) => source.name);
  let name = "Expression";
  while (names.includes(name)) name += "_";
  const source: SourceModule = {
    name,
    file: "<expression>",
    text,
    imports: [...names, "Mathlib"],
    autoImplicit: false,
  };
  elaborator.add(
    source,
    (notations) => ({ commands: [expressionDeclaration(text, notations)], notations: [] }),
    expressionScope(elaborator.finish()),
  );
  const project = elaborator.finish();
  const declaration = project.modules.at(-1)!.declarations.at(-1)!;
  if (declaration.kind === "definition" || declaration.kind === "unsupported")
    return { project, declaration };
  const problem = {
    file: source.file,
    line: 1,
    column: 0,
    message: "this is a type or a proof, which has no value to print",
  };
  return { project, declaration: { ...declaration, kind: "unsupported", problem } };
}
