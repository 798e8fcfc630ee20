import type { CoreDeclaration, CoreModule } from "../../core/module.js";
import type { ProcessRequest, ProcessResult } from "../process.js";
import type { Settings } from "../settings.js";

/** A `Decidable` instance to be found for a predicate that may lack one. */
export interface PredicateInstance {
  readonly binders: string;
  readonly applied: string;
  /** Tactics, to be tried in turn. */
  readonly attempts: readonly string[];
}

/** What the probe's file must hold before it. */
export interface Support {
  readonly predicates: readonly PredicateInstance[];
  /** The types to derive `DecidableEq` for. */
  readonly derivations: readonly string[];
  /** A tactic that unfolds the predicates for which no instance can be stated. */
  readonly unfold?: string;
  readonly usesPrivate: boolean;
}

/** A proposition for Lean to decide. All its text is Lean's. */
export interface Probe extends Support {
  readonly claim: string;
  /** A proof of `test → claim`, which also fixes the test that is decided. */
  readonly steps: string;
  /** The kernel's allowance, in thousands of steps. After that, compiled code decides. */
  readonly heartbeats: number;
}

export type Answer =
  | { readonly outcome: "held" | "failed"; readonly compiled: boolean }
  /** `costly`: it was stated, and then got stuck or took too long. */
  | { readonly outcome: "open"; readonly reason: string; readonly costly: boolean };

/** What a back end provides for running probes. */
export interface ProbeHost {
  readonly settings: Settings;
  /** The limit for starting Lean and loading the imports. */
  readonly startTimeoutMs: number;
  whyNotImportable(module: CoreModule): string | undefined;
  /** The private name that an `example` has in the compiled module, if it has one. */
  exampleName?(example: CoreDeclaration): string;
  /** It changes with anything that could change an answer. Without one, nothing is cached. */
  keyOf(module: CoreModule): string | undefined;
  /** Whether an answer that rests on this axiom is no evidence. */
  isAssumption(axiom: string): boolean;
  run(
    text: string,
    imports: readonly CoreModule[],
    request: Pick<ProcessRequest, "timeoutMs" | "signal" | "onLine">,
  ): Promise<ProcessResult>;
}
