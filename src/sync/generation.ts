import { posix } from "node:path";
import type { CoreModule, CoreProject, Problem } from "../core/module.js";
import type { Cache } from "./cache.js";
import { hashOf } from "./hash.js";
import { runtimeSources } from "./tool.js";
import type { Layout } from "./workspace.js";

export interface GeneratedFile {
  /** From the layout's base. */
  readonly path: string;
  readonly text: string;
  /** The Lean file that it comes from. The index and the runtime have none. */
  readonly source?: string;
}

export interface Generation {
  readonly files: readonly GeneratedFile[];
  /** Each declaration's TypeScript, by id. */
  readonly code: ReadonlyMap<string, string>;
  /** What elaborated, and could not be generated. */
  readonly unsupported: ReadonlyMap<string, Problem>;
}

/** What is kept of one module's generation, or of the files that all share. */
interface Piece {
  readonly files: readonly GeneratedFile[];
  readonly code: readonly (readonly [string, string])[];
  readonly unsupported: readonly (readonly [string, Problem])[];
}

/** Generates the modules that the cache doesn't have. With none, the generator isn't even loaded. */
export async function generateFiles(core: CoreProject, layout: Layout, cache: Cache): Promise<Generation> {
  const { base: _base, ...folders } = layout;
  const moduleKeys = keyModules(core, folders);
  const slots = [
    ...core.modules.map((module) => ({ module, key: moduleKeys.get(module.source.name)! })),
    { module: undefined, key: hashOf("shared", [...moduleKeys.values()]) },
  ].map((slot) => ({ ...slot, piece: cache.get<Piece>(slot.key) }));

  const missing = slots.filter(({ piece }) => piece === undefined);
  if (missing.length > 0) {
    const { generateProject } = await import("../emit/project.js");
    const modules = new Set(missing.flatMap(({ module }) => (module ? [module.source.name] : [])));
    const generated = generateProject(core, folders, { modules });
    for (const slot of missing) {
      const source = slot.module?.source;
      slot.piece = {
        files: generated.files
          .filter((file) => file.module === source?.name)
          .map(({ path, text }) => ({ path: posix.normalize(path), text, source: source?.file })),
        code: entriesOf(slot.module, generated.code),
        unsupported: entriesOf(slot.module, generated.unsupported),
      };
      cache.set(slot.key, slot.piece);
    }
  }

  const pieces = slots.flatMap(({ piece }) => piece ?? []);
  const runtime = runtimeSources().map(({ path, text }) => ({
    path: posix.join(layout.runtimeDir, path),
    text,
  }));
  return {
    files: [...pieces.flatMap((piece) => piece.files), ...runtime],
    code: new Map(pieces.flatMap((piece) => piece.code)),
    unsupported: new Map(pieces.flatMap((piece) => piece.unsupported)),
  };
}

/** A module's files depend on its text and its imports, and on its neighbours only where names clash. */
function keyModules(core: CoreProject, folders: object): Map<string, string> {
  const names = core.modules.map(({ source }) => source.name);
  const folded = names.map((name) => name.toLowerCase());
  const clashing = new Set(folded).size === names.length ? [] : names;
  const keys = new Map<string, string>();
  for (const { source, declarations } of core.modules) {
    const imports = source.imports.map((name) => keys.get(name));
    const ids = declarations.map(({ id }) => id);
    keys.set(source.name, hashOf("module", source, imports, ids, folders, clashing));
  }
  return keys;
}

function entriesOf<Value>(
  module: CoreModule | undefined,
  byId: ReadonlyMap<string, Value>,
): [string, Value][] {
  return (module?.declarations ?? []).flatMap(({ id }): [string, Value][] => {
    const value = byId.get(id);
    return value === undefined ? [] : [[id, value]];
  });
}
