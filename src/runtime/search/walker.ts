/** Takes single cases through a goal's steps, within limits, and keeps count of how they end. */
import { OutOfBudget, spentResource, tick, undecidedReason, withBudget } from "../budget.js";
import type { Shape } from "../shape.js";
import { type Domain, Listed } from "./domain.js";
import { leanText } from "./functions.js";
import { GaveUp, withAllowance } from "./quantifiers.js";
import { type Choice, type Goal, run, shapeAt } from "./steps.js";
import { valuesOf } from "./values.js";

export type Values = readonly unknown[];

/** A variable with several candidates. */
export interface Branch {
  readonly kind: "branch";
  readonly index: number;
  readonly values: Values;
  readonly domain: Domain<unknown>;
  readonly shape: Shape;
}

export type Stop =
  | Branch
  | { readonly kind: "hit"; readonly values: Values }
  | { readonly kind: "passed over" }
  /** `costly` where wider limits might decide it. */
  | { readonly kind: "undecided"; readonly costly: boolean };

export interface CaseLimits {
  readonly steps?: number;
  readonly milliseconds?: number;
  readonly bits?: number;
  /** For each unbounded search in the case. */
  readonly allowance: number;
}

const passedOver: Stop = { kind: "passed over" };
/** About what the engine itself spends on a case. */
const stepsPerCase = 16;

/** Every search comes to such cases in the end, so they cast no doubt on the smaller ones. */
function isTooLarge(error: unknown): boolean {
  return undecidedReason(error)?.includes("would have more than") ?? false;
}

export class Tally {
  cases = 0;
  satisfied = 0;
  /** The cases that came as far as the last step. */
  finalists = 0;
  undecided = 0;
  /** Some case may meet the hypotheses, for all that is known. */
  hypothesesInDoubt = false;
  /** Some case was settled by its conclusion alone. */
  hypothesesPassedBy = false;
  firstReason: string | undefined;
  ranOutOfTime = false;
  /** The last step at which a hypothesis failed. */
  blockedAt = -1;

  noteUndecided(reason: string): void {
    this.undecided++;
    this.firstReason ??= reason;
  }
}

export class Walker {
  tally = new Tally();
  /** The steps from here on are no hypotheses. */
  private readonly pastHypotheses: number;
  private readonly wholeTypes = new Map<Choice, Domain<unknown>>();
  private index = 0;
  /** What left a condition of this case undecided, and where. */
  private doubt: { readonly error: unknown; readonly index: number } | undefined;

  constructor(readonly goal: Goal) {
    this.pastHypotheses = goal.reduce((past, step, index) => (step.hypothesis ? index + 1 : past), 0);
  }

  start(limits: CaseLimits): Stop {
    return this.resume(0, [], limits);
  }

  choose(branch: Branch, value: unknown, limits: CaseLimits): Stop {
    return this.resume(branch.index + 1, [...branch.values, value], limits);
  }

  /** The variables that Lean can be told of, by name. */
  witness(values: Values): Record<string, string> {
    const choices = this.goal.filter((step) => step.kind === "choice");
    return Object.fromEntries(
      choices.flatMap((choice, position) => {
        const text = leanText(shapeAt(choice.shape, values), values[position]);
        return text === undefined || choice.isAuxiliary ? [] : [[choice.name, text]];
      }),
    );
  }

  /** An enclosing budget that runs out is thrown on. */
  private resume(index: number, values: unknown[], limits: CaseLimits): Stop {
    tick(stepsPerCase);
    this.index = index;
    this.doubt = undefined;
    try {
      return withBudget(limits, () => withAllowance(limits.allowance, () => this.walk(values)));
    } catch (error) {
      return this.giveUp(error);
    }
  }

  /** Goes on past an undecided condition, since a later one may still rule the case out. */
  private walk(values: unknown[]): Stop {
    for (; this.index < this.goal.length; this.index++) {
      const step = this.goal[this.index];
      if (step.kind === "condition") {
        try {
          if (run(step.holds, values) !== step.wanted) return this.passOver();
        } catch (error) {
          if (undecidedReason(error) === undefined) throw error;
          this.doubt ??= { error, index: this.index };
        }
        continue;
      }
      if (step.value) {
        values.push(run(step.value, values));
        continue;
      }
      const domain = this.domainOf(step, values);
      if (domain.size === 0) return this.passOver();
      if (domain.size === 1) values.push(domain instanceof Listed ? domain.items[0] : [...domain][0]);
      else if (this.doubt) throw this.doubt.error;
      else return { kind: "branch", index: this.index, values, domain, shape: shapeAt(step.shape, values) };
    }
    if (this.doubt) throw this.doubt.error;
    this.tally.cases++;
    this.tally.satisfied++;
    return { kind: "hit", values };
  }

  private domainOf(choice: Choice, values: Values): Domain<unknown> {
    if (choice.domain) return run(choice.domain, values);
    if (typeof choice.shape === "function") return valuesOf(run(choice.shape, values));
    let whole = this.wholeTypes.get(choice);
    if (!whole) this.wholeTypes.set(choice, (whole = valuesOf(choice.shape)));
    return whole;
  }

  private passOver(): Stop {
    const { tally, index, doubt } = this;
    tally.cases++;
    if (index < this.pastHypotheses) tally.blockedAt = Math.max(tally.blockedAt, index);
    else if (doubt && doubt.index < this.pastHypotheses) {
      tally.hypothesesPassedBy = true;
      if (!isTooLarge(doubt.error)) {
        tally.hypothesesInDoubt = true;
        tally.firstReason ??= undecidedReason(doubt.error);
      }
    } else {
      tally.satisfied++;
      if (index === this.goal.length - 1) tally.finalists++;
    }
    return passedOver;
  }

  private giveUp(error: unknown): Stop {
    const { tally } = this;
    const outOfBudget = error instanceof OutOfBudget;
    const reason = outOfBudget ? error.reason : undecidedReason(error);
    if (reason === undefined || (outOfBudget && spentResource())) throw error;
    tally.cases++;
    tally.noteUndecided(reason);
    if (outOfBudget && error.resource !== "steps") tally.ranOutOfTime = true;
    if (error instanceof GaveUp || (this.doubt?.index ?? this.index) >= this.pastHypotheses)
      tally.hypothesesInDoubt = true;

    return { kind: "undecided", costly: outOfBudget || isTooLarge(error) || error instanceof GaveUp };
  }
}
