/** Runs generated files in this process, straight from memory. */
import { posix } from "node:path";
import { compileFunction } from "node:vm";
import { ts } from "ts-morph";
import type { GeneratedFile, Layout } from "../emit/generation.js";
import * as runtime from "../runtime/index.js";

export type Exports = Record<string, unknown>;

export interface Loader {
  load(path: string): Exports;
}

type ModuleFunction = (exports: Exports, require: (specifier: string) => object) => void;

const mostCompiled = 500;
const compiled = new Map<string, ModuleFunction>();

/** Plain data properties, which the engine inlines through; a namespace's are getters under some loaders. */
const runtimeExports = Object.freeze({ ...runtime });

function compile({ path, text }: GeneratedFile): ModuleFunction {
  const known = compiled.get(text);
  if (known) return known;
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    removeComments: true,
  };
  const { outputText } = ts.transpileModule(text, { compilerOptions });
  const run = compileFunction(outputText, ["exports", "require"], { filename: path }) as ModuleFunction;
  if (compiled.size >= mostCompiled) compiled.clear();
  compiled.set(text, run);
  return run;
}

/**
 * Files are compiled as they are imported. The runtime is this process's own, so budgets and `Undecided` are
 * shared. `provided` answers bare specifiers, and paths within the runtime's folder without their extension.
 */
export function loadGenerated(
  files: readonly GeneratedFile[],
  layout: Layout,
  provided: Readonly<Record<string, object>> = {},
  generateOnDemand: (path: string) => GeneratedFile | undefined = () => undefined,
): Loader {
  const byPath = new Map(files.map((file) => [posix.normalize(file.path), file]));
  const loaded = new Map<string, object>([[posix.join(layout.runtimeDir, "index.ts"), runtimeExports]]);
  for (const [name, exports] of Object.entries(provided)) {
    loaded.set(name, exports).set(posix.join(layout.runtimeDir, `${name}.ts`), exports);
  }

  function load(path: string): Exports {
    const known = loaded.get(path);
    if (known) return known as Exports;
    const file = byPath.get(path) ?? generateOnDemand(path);
    if (!file) throw new Error(`No file ${path} was generated.`);
    const exports: Exports = {};
    loaded.set(path, exports);
    try {
      compile(file)(exports, (specifier) =>
        load(
          specifier.startsWith(".")
            ? posix.join(posix.dirname(path), specifier).replace(/\.js$/, ".ts")
            : specifier,
        ),
      );
    } catch (error) {
      loaded.delete(path);
      throw error;
    }
    return exports;
  }

  return { load: (path) => load(posix.normalize(path)) };
}
