/** What running one declaration's TypeScript found. Values are in Lean syntax. */
export interface Outcome {
  readonly status: "true" | "false" | "tested" | "unexercised" | "unknown" | "translated" | "unsupported";
  readonly reason?: string;
  readonly cases?: number;
  /** The cases that met every hypothesis. */
  readonly satisfied?: number;
  /** A counterexample, or for a true `∃` the example. */
  readonly witness?: Readonly<Record<string, string>>;
  /** Every case up to this size was tried. */
  readonly exhaustiveUpTo?: string;
  /** For `unexercised`: the hypothesis that nothing passed. */
  readonly blockedBy?: string;
  /** The time ran out, so another run may get further. */
  readonly budgetHit?: boolean;
  /** The result rests on a number that passed Baillie-PSW and is not proved prime. */
  readonly probablePrime?: boolean;
  /** A definition's values, on its first inputs and then on edge and seeded ones. Each goes back to Lean. */
  readonly samples?: readonly { readonly args: readonly string[]; readonly value: string }[];
  /** A predicate's first members. */
  readonly members?: readonly string[];
}
