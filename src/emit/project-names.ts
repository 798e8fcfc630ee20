/** The file of each module, and the name under which it exports each declaration. */
import type { CoreDeclaration, CoreModule } from "../core/module.js";
import type { Program } from "../lower/program.js";
import { distinctNames, identifier, propertyName } from "./identifiers.js";

export interface Layout {
  readonly codeDir: string;
  readonly testDir: string;
  readonly runtimeDir: string;
}

/** Windows keeps these for devices, and tools skip `node_modules`. */
const specialFileNames = /^(con|prn|aux|nul|com\d|lpt\d|node_modules)$/i;

function fileStem(moduleName: string): string {
  const parts = moduleName.match(/«[^»]*»|[^.]+/g) ?? ["_"];
  const names = parts
    .map((part) => part.replace(/^«|»$/g, ""))
    .map((part) => (/^\w[\w-]*$/.test(part) ? part : propertyName(part)));
  const stem = names.map((name) => (specialFileNames.test(name) ? `${name}_` : name)).join("/");
  // The runtime may be copied into a folder beside the modules.
  return stem.replace(/^runtime(?=\/|$)/i, "$&_");
}

/** How many leading parts of their names the module's definitions share. Theorems and `private` ones have no say. */
function sharedNamespace(declarations: readonly CoreDeclaration[]): readonly string[] {
  const named = declarations.filter(
    (one) => one.category !== "theorem" && one.kind !== "erased" && !one.anonymous,
  );
  const visible = named.filter((one) => !one.isPrivate);
  const voters = [visible, named, declarations].find((group) => group.length > 0) ?? [];
  return voters
    .map((one) => one.nameParts.slice(0, -1))
    .reduce((shared, parts) => {
      const end = shared.findIndex((part, index) => part !== parts[index]);
      return end < 0 ? shared : shared.slice(0, end);
    }, voters[0]?.nameParts ?? []);
}

export class ProjectNames {
  private readonly stems: ReadonlyMap<string, string>;
  private readonly modules: ReadonlyMap<string, CoreModule>;
  private readonly exports = new Map<string, ReadonlyMap<string, string>>();

  constructor(private readonly program: Program) {
    this.modules = new Map(program.project.modules.map((module) => [module.source.name, module]));
    const names = [...this.modules.keys()].sort();
    const stems = distinctNames(names, fileStem, new Set(["index"]), (stem) => stem.toLowerCase());
    this.stems = new Map(names.map((name, index) => [name, stems[index]]));
  }

  moduleStem(moduleName: string): string {
    return this.stems.get(moduleName) ?? fileStem(moduleName);
  }

  /** Where a definition has a fast version in its module, that takes the plain name and this one ends in `_spec`. */
  nameOf(id: string): string {
    const name = this.exportsOf(this.program.moduleOf(id)).get(id);
    if (name === undefined) throw new Error(`No declaration has the id ${id}.`);
    return name;
  }

  /** By id. */
  exportsOf(moduleName: string): ReadonlyMap<string, string> {
    const names = this.exports.get(moduleName) ?? this.allocate(moduleName);
    this.exports.set(moduleName, names);
    return names;
  }

  private allocate(moduleName: string): ReadonlyMap<string, string> {
    const declarations = this.modules.get(moduleName)?.declarations ?? [];
    const namespace = sharedNamespace(declarations);
    const shortName = ({ nameParts }: CoreDeclaration): string => {
      const isInside =
        nameParts.length > namespace.length && namespace.every((part, index) => part === nameParts[index]);
      return nameParts.slice(isInside ? namespace.length : 0).join(".");
    };
    const own = new Map<string, string>();
    const derived = new Map<string, string>();
    const theorems = new Map<string, string>();
    for (const declaration of declarations) {
      const fast = this.program.fastVersions.all.get(declaration.id);
      const hasFastVersion = fast?.module === moduleName;
      (declaration.category === "theorem" ? theorems : own).set(
        hasFastVersion ? fast.definition.id : declaration.id,
        shortName(declaration),
      );
      if (hasFastVersion) derived.set(declaration.id, `${shortName(declaration)}_spec`);
    }
    for (const { specification, definition, module } of this.program.fastVersions.all.values()) {
      if (module === moduleName && !own.has(definition.id))
        derived.set(definition.id, `${shortName(specification)}_fast`);
    }
    // In this order, so that adding a theorem never renames a definition.
    const taken = new Set<string>();
    return new Map(
      [own, derived, theorems].flatMap((group) => {
        const names = distinctNames([...group.values()], identifier, taken);
        return [...group.keys()].map((id, index): [string, string] => [id, names[index]]);
      }),
    );
  }
}
