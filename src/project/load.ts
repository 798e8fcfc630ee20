import type { SourceModule } from "../core/module.js";

export { ProjectError } from "./errors.js";

export interface Project {
  /** Absolute: the folder of the lakefile, or else the folder that module names start from. */
  readonly root: string;
  /** `lakefile.toml` or `lakefile.lean`, where the modules belong to a Lake project. */
  readonly lakefile?: string;
  /** What was asked for, and what that imports from the project. Imports come first. */
  readonly modules: readonly SourceModule[];
  /** The names of the modules that were asked for: only these are reported. */
  readonly requested: ReadonlySet<string>;
  /** The names of the modules that no default target builds, each with that reason. Lean doesn't check them. */
  readonly unbuilt: ReadonlyMap<string, string>;
  /** The lakefile's `leanOptions`, by module name. */
  readonly leanOptions: ReadonlyMap<string, Readonly<Record<string, string | number | boolean>>>;
  /** What a reader should know, such as a part of a lakefile.lean that could not be read. */
  readonly notes: readonly string[];
}

/** Each path is a Lake project, a folder or a file; none means `cwd`. Throws `ProjectError`. */
export declare function loadProject(paths: readonly string[], cwd: string): Project;
