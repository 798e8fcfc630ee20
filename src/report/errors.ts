import type { QuotedProblem } from "./report.js";

/** The run could not be made, for a reason that the user can mend. */
export class LeancrossError extends Error {
  override readonly name = "LeancrossError";

  /** `details` holds the place, the source line and a hint, as far as there are any. */
  constructor(
    message: string,
    readonly details: Partial<Omit<QuotedProblem, "message">> = {},
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
