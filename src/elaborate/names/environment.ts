import type { Term as Syntax } from "../../syntax/tree.js";
import type { Constant } from "../kernel/term.js";
import { library } from "./library.js";
import type { NameScope } from "./scope.js";

export interface Notation {
  readonly parameters: readonly string[];
  readonly body?: Syntax;
  /** Names in the body mean what they meant where it was declared. */
  readonly scope: NameScope;
}

/** The constants that a module can see. */
export interface Environment {
  readonly hasMathlib: boolean;
  lookup(name: string): readonly Constant[];
  /** What `export` and scoped notations make of a name. */
  aliases(name: string, isOpen: (namespace: string) => boolean): readonly Constant[];
  isNamespace(name: string): boolean;
  /** In the order in which they are tried. */
  instances(type: Constant, scope: NameScope): readonly Constant[];
  notation(id: string): Notation | undefined;
}

export interface InstanceEntry {
  readonly constant: Constant;
  readonly priority: number;
  /** A `scoped` instance needs this namespace open, and a `local` one this section. */
  readonly needs?: string;
}

interface Owned<Value> {
  readonly module: string;
  readonly isPrivate: boolean;
  readonly value: Value;
}

/** Values by key, each visible to the modules that import its own. */
class Table<Key, Value> {
  private readonly entries = new Map<Key, Owned<Value>[]>();

  add(key: Key, entry: Owned<Value>): void {
    const entries = this.entries.get(key);
    if (entries) entries.push(entry);
    else this.entries.set(key, [entry]);
  }

  seenFrom(key: Key, module: string, imports: ReadonlySet<string>): Value[] {
    const isSeen = (entry: Owned<Value>): boolean =>
      entry.module === module || (!entry.isPrivate && imports.has(entry.module));
    return (
      this.entries
        .get(key)
        ?.filter(isSeen)
        .map((entry) => entry.value) ?? []
    );
  }
}

/** All that a project's modules have declared so far. */
export class ProjectTables {
  readonly constants = new Table<string, Constant>();
  readonly exports = new Table<string, Constant>();
  readonly instances = new Table<Constant, InstanceEntry>();
  readonly notations = new Map<string, Notation>();
  readonly namespaces = new Set<string>();
}

export const defaultPriority = 1000;

export class ModuleEnvironment implements Environment {
  constructor(
    private readonly tables: ProjectTables,
    private readonly module: string,
    private readonly imports: ReadonlySet<string>,
    readonly hasMathlib: boolean,
  ) {}

  /** The project's own name hides the library's, which its Lean or Mathlib may lack. */
  lookup(name: string): readonly Constant[] {
    const own = this.tables.constants.seenFrom(name, this.module, this.imports);
    return own.length > 0 ? own.slice(-1) : library().visible(name, this.hasMathlib);
  }

  aliases(name: string, isOpen: (namespace: string) => boolean): readonly Constant[] {
    const exported = this.tables.exports.seenFrom(name, this.module, this.imports);
    const builtIn = library().aliases(name, isOpen, this.hasMathlib);
    return exported.length > 0 ? [...exported, ...builtIn] : builtIn;
  }

  isNamespace(name: string): boolean {
    return this.tables.namespaces.has(name) || library().isNamespace(name);
  }

  instances(type: Constant, scope: NameScope): readonly Constant[] {
    const builtIn = library().instances(type);
    const own = this.tables.instances.seenFrom(type, this.module, this.imports);
    if (own.length === 0) return builtIn;
    const active = own
      .filter((entry) => entry.needs === undefined || scope.active.includes(entry.needs))
      .reverse()
      .sort((a, b) => b.priority - a.priority);
    const constants = (early: boolean): Constant[] =>
      active.filter((entry) => entry.priority >= defaultPriority === early).map((entry) => entry.constant);
    return [...constants(true), ...builtIn, ...constants(false)];
  }

  notation(id: string): Notation | undefined {
    return this.tables.notations.get(id);
  }

  addNotation(id: string, notation: Notation): void {
    this.tables.notations.set(id, notation);
  }

  add(constant: Constant, isPrivate: boolean): void {
    const { name } = constant;
    this.tables.constants.add(name, { module: this.module, isPrivate, value: constant });
    for (let dot = name.indexOf("."); dot > 0; dot = name.indexOf(".", dot + 1))
      this.addNamespace(name.slice(0, dot));
  }

  addNamespace(name: string): void {
    this.tables.namespaces.add(name);
  }

  addExport(name: string, constant: Constant): void {
    this.tables.exports.add(name, { module: this.module, isPrivate: false, value: constant });
  }

  addInstance(type: Constant, entry: InstanceEntry): void {
    this.tables.instances.add(type, { module: this.module, isPrivate: false, value: entry });
  }
}
