/** How a statement's budget is shared out. Steps decide, so that results repeat; time is the backstop. */
import { OutOfBudget, undecidedReason, withBudget } from "../budget.js";
import type { CaseLimits, Tally } from "./walker.js";

/** A fraction of what a slow machine does in a millisecond. */
const stepsPerMillisecond = 2500;
const fewestCaseSteps = 20_000;
/** One operation on a larger number would take as long as many whole cases. */
const caseBits = 2 ** 15;

export class Effort {
  /** What the exhaustive search takes while few cases get as far as the conclusion. */
  readonly steps: number;
  private caseSteps: number;
  private limits: CaseLimits;

  constructor(readonly milliseconds: number) {
    this.steps = milliseconds * stepsPerMillisecond;
    this.caseSteps = this.steps / 4;
    this.limits = this.limitsFor(this.caseSteps);
  }

  /** For one case of many. */
  get ordinary(): CaseLimits {
    return this.limits;
  }

  /** For a case that is all there is to do, such as a closed fact. */
  get generous(): CaseLimits {
    return { allowance: 4 * this.steps };
  }

  /** Each case that is too costly leaves less for the next. */
  noteCostlyCase(): void {
    this.caseSteps = Math.max(fewestCaseSteps, this.caseSteps / 2);
    this.limits = this.limitsFor(this.caseSteps);
  }

  private limitsFor(steps: number): CaseLimits {
    return { steps, bits: caseBits, milliseconds: Math.ceil(this.milliseconds / 4), allowance: steps / 4 };
  }
}

/** Runs one phase of a search. Running out of budget ends the phase, and is noted in `tally`. */
export function phase<T>(milliseconds: number, tally: Tally, search: () => T): T | undefined {
  try {
    return withBudget({ milliseconds }, search);
  } catch (error) {
    if (error instanceof OutOfBudget) tally.ranOutOfTime = true;
    else if (undecidedReason(error) === undefined) throw error;
    return undefined;
  }
}
