import type { CoreModule, CoreProject } from "../core/module.js";

/** The import graph of a project's own modules. */
export class ModuleGraph {
  private readonly byName: ReadonlyMap<string, CoreModule>;
  private homes?: ReadonlyMap<string, CoreModule>;

  constructor(readonly core: CoreProject) {
    this.byName = new Map(core.modules.map((module) => [module.source.name, module]));
  }

  get(name: string): CoreModule | undefined {
    return this.byName.get(name);
  }

  /** The module of a declaration. */
  homeOf(id: string): CoreModule | undefined {
    this.homes ??= new Map(
      this.core.modules.flatMap((module) => module.declarations.map(({ id }) => [id, module] as const)),
    );
    return this.homes.get(id);
  }

  importsOf(module: CoreModule): CoreModule[] {
    return module.source.imports.flatMap((name) => this.byName.get(name) ?? []);
  }

  /** The modules and all that they import, imports first. */
  closure(modules: readonly CoreModule[]): CoreModule[] {
    const reached = new Set(modules);
    for (const module of reached) for (const imported of this.importsOf(module)) reached.add(imported);
    return this.core.modules.filter((module) => reached.has(module));
  }

  /** Lean can't import two modules that declare one name. Makes few groups, in each of which none do. */
  importableGroups(modules: readonly CoreModule[]): CoreModule[][] {
    const groups: { members: CoreModule[]; owners: Map<string, CoreModule> }[] = [];
    for (const module of modules) {
      const declared = this.closure([module]).flatMap((owner) =>
        owner.declarations
          .filter(({ isPrivate, anonymous }) => !isPrivate && !anonymous)
          .map(({ name }) => ({ name, owner })),
      );
      let group = groups.find(({ owners }) =>
        declared.every(({ name, owner }) => (owners.get(name) ?? owner) === owner),
      );
      if (!group) groups.push((group = { members: [], owners: new Map() }));
      group.members.push(module);
      for (const { name, owner } of declared) group.owners.set(name, owner);
    }
    return groups.map(({ members }) => members);
  }
}
