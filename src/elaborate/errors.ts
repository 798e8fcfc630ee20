import type { Problem } from "../core/module.js";
import type { Site } from "./kernel/term.js";

/** Why a declaration can't be translated. Not an `Error`: it is thrown too often to pay for stack traces. */
export class Refusal {
  constructor(
    readonly message: string,
    /** Absent inside the library; the nearest caller in a user's file then fills it in. */
    public at?: Site,
    readonly hint?: string,
  ) {}
}

/** A whole file can't be read: Lean 3, an unclosed comment, a size limit. */
export class UnreadableSourceError extends Error {
  override readonly name = "UnreadableSourceError";

  constructor(readonly problem: Problem) {
    super(`${problem.file}:${problem.line}:${problem.column}: ${problem.message}`);
  }
}

/** Refuses a use of something unsupported. The message keeps the first cause, however long the chain. */
export function refuseUse(name: string, cause: Problem, at?: Site): Refusal {
  const reason = /^uses `[^`]*`: /.test(cause.message)
    ? cause.message.replace(/^uses `[^`]*`: /, "")
    : `${cause.message} (${cause.file}:${cause.line})`;
  return new Refusal(`uses \`${name}\`: ${reason}`, at, cause.hint);
}

export function uninferred(): Refusal {
  return new Refusal("a type here can't be inferred", undefined, "Add a type ascription.");
}
