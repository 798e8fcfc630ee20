import type { LeanProgress } from "../lean/backend.js";
import type { Shard } from "../report/report.js";

export interface ProjectOptions {
  /** Each is a Lake project, a folder or a file. Default: `cwd`. */
  readonly paths?: readonly string[];
  /** Default: the process's. */
  readonly cwd?: string;
  /** A config file to use in place of the nearest leancross.toml. */
  readonly config?: string;
}

export interface GenerateOptions extends ProjectOptions {
  /** Takes all the generated files: code in src/, tests in test/ and the runtime in runtime/. */
  readonly out?: string;
  /** Write nothing, and report the generated files that are stale. */
  readonly check?: boolean;
  /** `false` reuses no result of an earlier run. */
  readonly cache?: boolean;
}

export interface SyncOptions extends GenerateOptions {
  readonly lean?: "auto" | "lake" | "embedded" | "none";
  /** Seconds for one run of Lean. */
  readonly leanTimeout?: number;
  /** Milliseconds for one statement. */
  readonly budget?: number;
  readonly seed?: number;
  /** A glob for the names or the files of the declarations to check. */
  readonly only?: string;
  /** Count `unexercised` and `unchecked` as findings. */
  readonly strict?: boolean;
  readonly shard?: Shard;
  /** Ends every child process, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export type Progress =
  | { readonly side: "translation"; readonly stage: "read" | "generate" | "done" }
  | { readonly side: "typescript"; readonly done: number; readonly total: number }
  | ({ readonly side: "lean" } & LeanProgress);
