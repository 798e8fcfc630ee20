import path from "node:path";
import type { SourceModule } from "../core/module.js";
import { printName } from "../syntax/names.js";
import { ProjectError } from "./errors.js";
import { commonFolder } from "./files.js";
import { Sources, type Resolver, type SourceFile } from "./graph.js";
import { LakePackage, type LeanOptions } from "./lakefile.js";
import { LooseFiles } from "./loose.js";
import { splitName } from "./module-names.js";
import { resolveRequest, type Request } from "./request.js";

export { ProjectError } from "./errors.js";

export interface Project {
  /** Absolute: the folder of the lakefile, or else the folder that module names start from. */
  readonly root: string;
  /** `lakefile.toml` or `lakefile.lean`, where the modules belong to a Lake project. */
  readonly lakefile?: string;
  /** Absolute: where `lake` can be run. Loose files have it too, if they lie within a Lake project. */
  readonly lakeDir?: string;
  /** What was asked for, and what that imports from the project. Imports come first. */
  readonly modules: readonly SourceModule[];
  /** The names of the modules that were asked for: only these are reported. */
  readonly requested: ReadonlySet<string>;
  /** The names of the modules that no default target builds, each with that reason. Lean doesn't check them. */
  readonly unbuilt: ReadonlyMap<string, string>;
  /** The modules that Lean checks though `lake build` may not reach them: part of a `target`, or `loose`. */
  readonly extra: ReadonlyMap<string, "target" | "loose">;
  /** The lakefile's `leanOptions`, by module name. */
  readonly leanOptions: ReadonlyMap<string, LeanOptions>;
  /** What a reader should know, such as a part of a lakefile.lean that could not be read. */
  readonly notes: readonly string[];
}

interface Layout {
  readonly root: string;
  resolve: Resolver;
  nameOf(file: string): string;
}

function relative(root: string, file: string): string {
  return path.relative(root, file).split(path.sep).join("/");
}

function flag(options: LeanOptions, name: string): boolean | undefined {
  const value = options[name] ?? options[`weak.${name}`];
  return value === undefined ? undefined : String(value) === "true";
}

/** Two files may have one module name, such as the `Main` of two executables. The later one is numbered. */
function uniqueNames(files: readonly SourceFile[], layout: Layout): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set(
    files.flatMap((file) => file.imports.filter((one) => !layout.resolve(one, file.path))),
  );
  for (const file of files) {
    let name = layout.nameOf(file.path);
    const parts = splitName(name);
    for (let number = 2; taken.has(name); number++)
      name = printName([...parts.slice(0, -1), `${parts.at(-1)}_${number}`]);
    taken.add(name);
    names.set(file.path, name);
  }
  return names;
}

/** By absolute path, in import order. */
function loadModules(
  requested: readonly string[],
  sources: Sources,
  layout: Layout,
  optionsOf: (file: string) => LeanOptions,
): Map<string, SourceModule> {
  const resolve: Resolver = (name, importer) => layout.resolve(name, importer);
  const files = sources.inImportOrder(requested, resolve, (file) => relative(layout.root, file));
  const names = uniqueNames(files, layout);
  const { root } = layout;
  return new Map(
    files.map(({ path: file, text, imports }): [string, SourceModule] => [
      file,
      {
        name: names.get(file) ?? "",
        file: relative(root, file),
        text,
        imports: imports.map((name) => names.get(resolve(name, file) ?? "") ?? name),
        autoImplicit: flag(optionsOf(file), "autoImplicit"),
        relaxedAutoImplicit: flag(optionsOf(file), "relaxedAutoImplicit"),
      },
    ]),
  );
}

function namesOf(files: readonly string[], modules: ReadonlyMap<string, SourceModule>): Set<string> {
  return new Set(files.flatMap((file) => modules.get(file)?.name ?? []));
}

function loadLoose(requests: readonly Request[], sources: Sources): Project {
  const files = requests.flatMap((request) => request.files);
  const layout = new LooseFiles(commonFolder(requests.map((request) => request.folder)));
  const modules = loadModules(files, sources, layout, () => ({}));
  const { lakefile } = requests[0];
  return {
    root: layout.root,
    lakeDir: lakefile && path.dirname(lakefile),
    modules: [...modules.values()],
    requested: namesOf(files, modules),
    unbuilt: new Map(),
    extra: new Map([...modules.values()].map(({ name }) => [name, "loose"])),
    leanOptions: new Map(),
    notes: [],
  };
}

function loadLake(requests: readonly Request[], sources: Sources, lake: LakePackage): Project {
  const files = requests.flatMap((request) => request.files);
  const modules = loadModules(files, sources, lake, (file) => lake.optionsOf(file));
  const resolve: Resolver = (name) => lake.resolve(name);
  const lakefile = path.basename(lake.lakefile);
  const notes = [
    ...requests
      .flatMap((request) => request.skipped)
      .map((folder) => `${relative(lake.root, folder)} is a Lake project of its own, and was left out`),
    ...lake.unread.map((what) => `${lakefile}: ${what} could not be read, so every file counts as built`),
  ];

  // Naming a file, or a folder outside all targets, asks for it to be checked whether it is built or not.
  const named = requests.filter(
    (request) =>
      request.kind === "file" ||
      (request.kind === "folder" && !request.files.some((file) => lake.owns(file))),
  );
  const insisted = sources.reachable(
    named.flatMap((request) => request.files),
    resolve,
  );
  const built = lake.unread.length > 0 ? new Set<string>() : sources.reachable(lake.defaultFiles(), resolve);

  const unbuilt = new Map<string, string>();
  const extra = new Map<string, "target" | "loose">();
  for (const [file, module] of modules) {
    if (built.has(file)) continue;
    const reason = `no default target builds ${module.file}${lake.hasDefaultTarget ? "" : `: ${lakefile} has none`}`;
    if (lake.unread.length === 0 && !insisted.has(file)) unbuilt.set(module.name, reason);
    else extra.set(module.name, lake.owns(file) ? "target" : "loose");
    if (lake.unread.length === 0 && extra.get(module.name) === "target") notes.push(reason);
  }
  return {
    root: lake.root,
    lakefile,
    lakeDir: lake.root,
    modules: [...modules.values()],
    requested: namesOf(files, modules),
    unbuilt,
    extra,
    leanOptions: new Map([...modules].map(([file, { name }]) => [name, lake.optionsOf(file)])),
    notes,
  };
}

/** The Lake package that the files are part of, or import from. One that merely lies above them is not it. */
function packageOf(request: Request, sources: Sources): LakePackage | undefined {
  if (request.lakefile === undefined) return undefined;
  const lake = new LakePackage(request.lakefile);
  const importsFromIt = (file: string): boolean =>
    sources.importsOf(file, (name) => lake.resolve(name)).some((imported) => lake.owns(imported));
  const belongs =
    request.kind === "project" ||
    request.files.some((file) => lake.owns(file)) ||
    request.files.some(importsFromIt);
  return belongs ? lake : undefined;
}

/** Each path is a Lake project, a folder or a file; none means `cwd`. Throws `ProjectError`. */
export function loadProject(paths: readonly string[], cwd: string): Project {
  const requests = (paths.length > 0 ? paths : ["."]).map((one) => resolveRequest(path.resolve(cwd, one)));
  const sources = new Sources();
  for (const request of requests) {
    const lake = packageOf(request, sources);
    if (!lake) continue;
    const stranger = requests.find((other) => other.lakefile !== lake.lakefile);
    if (!stranger) return loadLake(requests, sources, lake);
    const outside = stranger.kind === "file" ? stranger.files[0] : stranger.folder;
    throw new ProjectError("several-projects", `${outside} is not part of the Lake project ${lake.root}.`, {
      path: outside,
      hint: "Run leancross once for each project.",
    });
  }
  return loadLoose(requests, sources);
}
