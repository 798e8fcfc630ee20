/** A statement as generated tests write it: steps that give its variables values and test them. */
import type { Shape } from "../shape.js";
import type { Domain } from "./domain.js";

/** Takes the values of the variables chosen so far, in order. */
export type Code<T> = (...values: never[]) => T;

export interface Choice {
  readonly kind: "choice";
  readonly name: string;
  readonly shape: Shape | Code<Shape>;
  /** Without it, all the values of the shape. */
  readonly domain?: Code<Domain<unknown>>;
  /** In place of a domain, the one value that an equation leaves. */
  readonly value?: Code<unknown>;
  /** It is the witness of an `∃` in a hypothesis, and no variable of the statement. */
  readonly isAuxiliary?: boolean;
  /** The hypotheses that the domain comes from. */
  readonly hypothesis?: Hypothesis;
}

export interface Condition {
  readonly kind: "condition";
  readonly holds: Code<boolean>;
  /** The value with which a case goes on. */
  readonly wanted: boolean;
  readonly hypothesis?: Hypothesis;
}

export interface Hypothesis {
  readonly text: string;
  /** The conjunct of the unfolded hypothesis that this step tests. */
  readonly part?: string;
}

export type Step = Choice | Condition;

/** A case that passes every step is a hit: a counterexample, or an example. */
export type Goal = readonly Step[];

export interface Statement {
  /** The statement is false if any of these has a hit. */
  readonly forAll?: readonly Goal[];
  /** The hits of the one goal in `forAll`, among fewer candidates: the conclusion bounds the variables too. */
  readonly shortcut?: Goal;
  /** The statement is false unless each of these has a hit. */
  readonly exists?: readonly Goal[];
  /** It has hypotheses of its own, so that it is `unexercised`, not `true`, where nothing meets them. */
  readonly hasHypotheses?: boolean;
  /** It is one instance of a statement about all types, so it can't be found `true`. */
  readonly specialised?: boolean;
}

/** Gives a variable each of its candidates. */
export function each(name: string, shape: Choice["shape"], domain?: Choice["domain"], from?: string): Step {
  return { kind: "choice", name, shape, domain, hypothesis: from === undefined ? undefined : { text: from } };
}

/** Gives a variable the value that an equation determines. */
export function computed(name: string, shape: Choice["shape"], value: Code<unknown>, from?: string): Step {
  return { kind: "choice", name, shape, value, hypothesis: from === undefined ? undefined : { text: from } };
}

export function auxiliary(choice: Step): Step {
  return choice.kind === "choice" ? { ...choice, isAuxiliary: true } : choice;
}

/** A hypothesis. */
export function given(text: string, holds: Code<boolean>): Step {
  return { kind: "condition", holds, wanted: true, hypothesis: { text } };
}

/** A conjunct of a hypothesis, which can be tested before the whole. */
export function givenPart(text: string, part: string, holds: Code<boolean>): Step {
  return { kind: "condition", holds, wanted: true, hypothesis: { text, part } };
}

/** A condition on a hit that is no hypothesis. */
export function suchThat(holds: Code<boolean>): Step {
  return { kind: "condition", holds, wanted: true };
}

/** The conclusion: a hit is a case in which it fails. */
export function conclude(holds: Code<boolean>): Step {
  return { kind: "condition", holds, wanted: false };
}

export function run<T>(code: Code<T>, values: readonly unknown[]): T {
  return code(...(values as never[]));
}

export function shapeAt(shape: Choice["shape"], values: readonly unknown[]): Shape {
  return typeof shape === "function" ? run(shape, values) : shape;
}
