import type { Expr, Variable } from "../core/language.js";
import type { CoreProject, Definition } from "../core/module.js";

/** Thrown by a pass or a printer. It costs the declaration at hand, and those that use it. */
export class CannotTranslate extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** A definition after the passes, with what its callers' passes need to know. */
export interface LoweredDefinition {
  readonly definition: Definition;
  readonly parameters: readonly Variable[];
  readonly body: Expr;
  /** A constant that is computed at its first use. */
  readonly isLazy: boolean;
  readonly mayBeUndecided: boolean;
  /** Its result may have twice as many digits as its arguments, or more. */
  readonly multiplies: boolean;
  /** The parameter whose array it updates in place and returns, if that is handed over. */
  readonly updates?: number;
  /** Present if it still calls itself, directly or not. `weight` estimates its stack in small frames. */
  readonly recursion?: { readonly weight: number; readonly memoised: boolean };
}

export interface PassContext {
  /** As elaborated: its definitions have their own bodies, and no pass has touched them. */
  readonly project: CoreProject;
  /** The definition that is being lowered, unless the expression stands alone. */
  readonly current?: Definition;
  /** Before any pass. Fast versions have ids of their own, and a call of the faster code for a body. */
  definition(id: string): Definition | undefined;
  /** Whether the definition can reach itself. */
  isRecursive(id: string): boolean;
  /** Whether the definition and `current` can reach each other. */
  isInCycle(id: string): boolean;
  /** The id to call in place of this one. */
  fastest(id: string): string;
  /** Absent for the definitions in the cycle of `current`. */
  lowered(id: string): LoweredDefinition | undefined;
}

/** Rewrites a whole expression, which may have free variables. A function arrives as a `lambda`. */
export type Pass = (expr: Expr, context: PassContext) => Expr;
