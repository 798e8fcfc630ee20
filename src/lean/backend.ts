import type { CoreProject, Problem } from "../core/module.js";
import type { Project } from "../project/load.js";
import type { Outcome } from "../runtime/outcome.js";

export type BackendName = "lake" | "embedded" | "none";

export type LeanStatus = "proved" | "defined" | "sorry" | "failed" | "not-run";

/** What Lean made of one declaration. */
export interface LeanResult {
  readonly status: LeanStatus;
  /** Given for `sorry`, `failed` and `not-run`, and for a proof that trusts the compiler. */
  readonly reason?: string;
  /** Lean's own message and its place, where there is one. */
  readonly problem?: Problem;
  /** The axioms that it rests on, other than `propext`, `Classical.choice` and `Quot.sound`. */
  readonly axioms?: readonly string[];
}

/** A Lean run that gave no answer. What it was to check is `not-run`, and nothing of it is cached. */
export interface Interruption {
  readonly kind: "crash" | "timeout";
  /** The source file that was being checked or probed, where there is one. */
  readonly file?: string;
  readonly message: string;
}

export interface CheckReport {
  /** By declaration id: one for every declaration of every module that was asked for, and maybe more. */
  readonly results: ReadonlyMap<string, LeanResult>;
  /** Errors of the user's that lie in no declaration, such as a bad `open`. */
  readonly problems: readonly Problem[];
  readonly interruptions: readonly Interruption[];
}

/** Lean's answer to what the TypeScript claimed of one declaration. */
export interface Confirmation {
  readonly subject: "counterexample" | "samples";
  /**
   * `confirmed`: Lean accepted the counterexample, or at least one sample and contradicted none.
   * `contradicted`: Lean proved the opposite, which is a mismatch.
   * `not-confirmed`: it got stuck, ran out of time, or the probe could not be stated.
   */
  readonly status: "confirmed" | "contradicted" | "not-confirmed";
  /** Given unless `confirmed`. For a contradicted sample it names the call and the TypeScript's value. */
  readonly reason?: string;
  /** How many values were sent, and how many of them Lean accepted. */
  readonly probes: number;
  readonly confirmed: number;
  /** How many of those it accepted by running compiled code, as the kernel was stuck or too slow. */
  readonly compiled?: number;
}

export interface ConfirmReport {
  /** By declaration id: those with a `false` outcome or with samples. */
  readonly confirmations: ReadonlyMap<string, Confirmation>;
  /** Crashes only. A probe that is too slow is merely `not-confirmed`. */
  readonly interruptions: readonly Interruption[];
}

export type LeanProgress =
  /** The one-off set-up of the embedded Lean, or `lake build`. */
  | { readonly stage: "prepare" | "build" }
  /** One module, or one probe, is finished. */
  | {
      readonly stage: "check" | "confirm";
      readonly label: string;
      readonly done: number;
      readonly total: number;
      readonly cached: boolean;
    };

export interface RunOptions {
  /** On abort every child process is ended, and the call rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: LeanProgress) => void;
}

export interface LeanBackend {
  readonly name: BackendName;
  /** Lean's version; empty for `none`. */
  readonly version: string;
  /** Checks the modules that were asked for. `core` is the elaborated `project.modules`. */
  check(core: CoreProject, options?: RunOptions): Promise<CheckReport>;
  /** Sends counterexamples and sample values back to Lean. Call it after `check`, with the same `core`. */
  confirm(
    core: CoreProject,
    outcomes: ReadonlyMap<string, Outcome>,
    options?: RunOptions,
  ): Promise<ConfirmReport>;
}

export interface BackendOptions {
  readonly choice: BackendName | "auto";
  readonly project: Project;
  readonly signal?: AbortSignal;
  /** Where results and compiled modules are kept. Default: in the user's cache folder. */
  readonly cacheDir?: string;
  /** The limit for one run of Lean on one module, or for `lake build`. */
  readonly timeoutMs?: number;
  /** The limit for one probe. */
  readonly probeTimeoutMs?: number;
  /** How many Lean processes run at once. Default: 2. */
  readonly jobs?: number;
  /** Run in place of the embedded Lean, with `lean`'s arguments. Default: `$LEANCROSS_LEAN`, if set. */
  readonly leanCommand?: readonly string[];
  /** Run in place of `lake`. Default: `$LEANCROSS_LAKE`, if set. */
  readonly lakeCommand?: readonly string[];
}

/** The chosen back end can't be used at all. */
export class BackendError extends Error {
  override readonly name = "BackendError";

  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}
