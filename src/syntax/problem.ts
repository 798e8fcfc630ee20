import type { Span, SyntaxProblem } from "./tree.js";

export class LeanSyntaxError extends Error {
  constructor(readonly problem: SyntaxProblem) {
    super(problem.message);
    this.name = "LeanSyntaxError";
  }
}

export function problemAt({ start, end }: Span, message: string, hint?: string): SyntaxProblem {
  return hint === undefined ? { start, end, message } : { start, end, message, hint };
}

export function refuse(span: Span, message: string, hint?: string): never {
  throw new LeanSyntaxError(problemAt(span, message, hint));
}

/** Runs a step that may refuse its input, and gives back the refusal as a value. */
export function attempt<T>(step: () => T): T | LeanSyntaxError {
  try {
    return step();
  } catch (error) {
    if (error instanceof LeanSyntaxError) return error;
    throw error;
  }
}
