import type { Expr } from "../core/language.js";
import type { CoreProject, Problem } from "../core/module.js";
import type { CodeFile } from "./code-file.js";
import type { Layout } from "./project-names.js";

export type { Layout };

export interface GeneratedFile {
  /** Posix, and relative to the base that the layout's folders are relative to. */
  readonly path: string;
  readonly text: string;
  /** The Lean module. The file depends on that and its imports alone. */
  readonly module?: string;
}

/** What the emitter of one module's statements and tests works with. */
export interface Generation {
  readonly project: CoreProject;
  readonly layout: Layout;
  /** The declarations that were given up on, by id. */
  readonly unsupported: Map<string, Problem>;
  /** Each declaration's TypeScript, by id. */
  readonly code: Map<string, string>;
  /** Runs every pass. The definitions in `ownBodies` skip their fast versions. Throws `CannotTranslate`. */
  lower(expr: Expr, ownBodies?: readonly string[]): Expr;
  /** `Amicable/Divisors`: no other module has it, in any case, and it has no extension. */
  moduleStem(moduleName: string): string;
  exportedName(id: string): string;
  file(path: string): CodeFile;
}
