import type { Expr } from "../core/language.js";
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

export interface PassContext {
  /** As elaborated: its definitions have their own bodies, and no pass has touched them. */
  readonly project: CoreProject;
  /** The definition as it runs, before any pass: with a fast version, its body is a call of that. */
  definition(id: string): Definition | undefined;
  /** Whether the definition can reach itself. */
  isRecursive(id: string): boolean;
}

/** Rewrites a whole expression, which may have free variables. A function arrives as a `lambda`. */
export type Pass = (expr: Expr, context: PassContext) => Expr;
