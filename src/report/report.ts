import type { DeclarationInfo, Problem } from "../core/module.js";
import type { BackendName, Confirmation, LeanResult } from "../lean/backend.js";
import type { Outcome } from "../runtime/outcome.js";

/** The gravest first: every report lists them in this order. */
export const verdicts = [
  "mismatch",
  "refuted",
  "rejected",
  "unexercised",
  "unchecked",
  "plausible",
  "agree",
] as const;

export type Verdict = (typeof verdicts)[number];

/** A problem with the source line that it lies in, so that a report can be shown without the sources. */
export interface QuotedProblem extends Problem {
  readonly sourceLine?: string;
}

export interface DeclarationReport {
  readonly name: string;
  readonly kind: DeclarationInfo["category"];
  readonly keyword: string;
  /** Relative to the project's root. */
  readonly file: string;
  readonly line: number;
  readonly attributes?: readonly string[];
  readonly lean: Omit<LeanResult, "problem"> & { readonly problem?: QuotedProblem };
  readonly typescript: Outcome & { readonly problem?: QuotedProblem };
  /** Lean accepted the counterexample, or some of the definition's values and refused none. */
  readonly confirmedByLean: boolean;
  readonly probes?: Confirmation;
  /** For a claim: the theorem by which Lean proves it, or its negation. */
  readonly settledBy?: { readonly theorem: string; readonly holds: boolean };
  readonly verdict: Verdict;
  /** Given for `mismatch` and `unchecked`. */
  readonly reason?: string;
  /** The reason that the config file gives for accepting this verdict. */
  readonly accepted?: string;
  readonly notes?: readonly string[];
  /** The Lean text, without the proof. */
  readonly source: string;
  /** The generated TypeScript. */
  readonly code?: string;
}

/** A data type, an alias or an instance of `Decidable`: understood, and with nothing to run. */
export interface SupportingReport {
  readonly name: string;
  readonly keyword: string;
  readonly file: string;
  readonly line: number;
  readonly lean: DeclarationReport["lean"];
  readonly reason: string;
}

export const noticeKinds = [
  /** Lean or the tests crashed or hung. */
  "incomplete",
  /** Lean reported an error outside any declaration. */
  "lean-error",
  /** Under `--check`: a generated file is not what a sync would write. */
  "stale",
  /** Text outside any declaration that could not be read. */
  "unreadable",
  /** A generated file was edited by hand. */
  "edited",
  /** No default target builds the file. */
  "unbuilt",
  "note",
] as const;

/** What concerns a file or the whole run, and no single declaration. */
export interface Notice extends Partial<QuotedProblem> {
  readonly kind: (typeof noticeKinds)[number];
  readonly message: string;
}

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export interface Report {
  readonly schema: 1;
  readonly tool: { readonly name: "leancross"; readonly version: string };
  readonly project: {
    readonly name: string;
    /** The project's root, from the folder that the run was started in; absolute if neither holds the other. */
    readonly root: string;
    /** A hash of the sources: shards of one run share it. */
    readonly fingerprint: string;
  };
  readonly lean: { readonly backend: BackendName; readonly version: string };
  readonly settings: {
    readonly seed: number;
    readonly budget: number;
    readonly strict: boolean;
    readonly only?: string;
  };
  readonly shard?: Shard;
  /** How many declarations have each verdict. A verdict that none has is left out. */
  readonly summary: Readonly<Partial<Record<Verdict, number>>>;
  readonly notices: readonly Notice[];
  readonly declarations: readonly DeclarationReport[];
  readonly supporting: readonly SupportingReport[];
}
