import { parseHeader } from "../syntax/header.js";
import { printName } from "../syntax/names.js";
import { readSource } from "./decode.js";
import { ProjectError } from "./errors.js";

export interface SourceFile {
  readonly path: string;
  readonly text: string;
  readonly imports: readonly string[];
}

/** Finds the file of an import, if it is in the project. */
export type Resolver = (name: string, importer: string) => string | undefined;

/** Reads each file once. */
export class Sources {
  private readonly known = new Map<string, SourceFile>();

  get(path: string): SourceFile {
    let source = this.known.get(path);
    if (!source) {
      const text = readSource(path);
      source = { path, text, imports: parseHeader(text).importDetails.map(({ parts }) => printName(parts)) };
      this.known.set(path, source);
    }
    return source;
  }

  importsOf(path: string, resolve: Resolver): string[] {
    return this.get(path).imports.flatMap((name) => resolve(name, path) ?? []);
  }

  /** The files, and all that they import. A file that can't be read counts as importing nothing. */
  reachable(paths: readonly string[], resolve: Resolver): Set<string> {
    const reached = new Set(paths);
    for (const path of reached) {
      try {
        for (const imported of this.importsOf(path, resolve)) reached.add(imported);
      } catch (error) {
        if (!(error instanceof ProjectError)) throw error;
      }
    }
    return reached;
  }

  /** The files and all that they import, imports first. `describe` names a file in a cycle. */
  inImportOrder(
    paths: readonly string[],
    resolve: Resolver,
    describe: (path: string) => string,
  ): SourceFile[] {
    const finished = new Set<string>();
    const open = new Set<string>();
    const stack: { path?: string; pending: string[] }[] = [{ pending: [...paths].reverse() }];
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      const next = top.pending.pop();
      if (next === undefined) {
        stack.pop();
        if (top.path !== undefined && open.delete(top.path)) finished.add(top.path);
      } else if (open.has(next)) {
        const cycle = [...[...open].slice([...open].indexOf(next)), next];
        throw new ProjectError(
          "import-cycle",
          `The imports form a cycle: ${cycle.map(describe).join(" → ")}.`,
          {
            path: top.path,
            hint: "Lean can't build a module that imports itself, directly or not.",
          },
        );
      } else if (!finished.has(next)) {
        open.add(next);
        stack.push({ path: next, pending: this.importsOf(next, resolve).reverse() });
      }
    }
    return [...finished].map((path) => this.get(path));
  }
}
