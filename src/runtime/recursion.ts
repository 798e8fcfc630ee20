/**
 * Recursion past the engine's stack, and lazy constants. A recursive function reads:
 *
 *     if (enter()) return descend(f, n);
 *     try { … } finally { leave(); }
 *
 * While the stack is shallow that is only a counter. Past it, `descend` keeps the calls on the heap with the
 * results that each has received. When the stack fills it is unwound, and each call is run again from its
 * start, with its earlier calls answered from that record. This is sound because the functions are pure.
 */
import {
  Undecided,
  budgetObservations,
  guardLength,
  noteProbablePrime,
  probablePrimeCount,
  tick,
} from "./budget.js";

/** In units of one small stack frame. Together they take about two thirds of V8's default stack. */
const shallowLimit = 2400;
const segmentLimit = 600;
/** The frames of `descend` and `run`, and the one that called `descend`. */
const descentWeight = 3;
/** A call on the heap takes about as much memory as this many elements of a collection. */
const callSize = 8;

const stack = { depth: 0, weight: 1, hasChores: false };
const chores: (() => void)[] = [];

/** Counts a call of `weight` frames. True if the stack has no room for it: the caller must then `descend`. */
export function enter(weight = 1): boolean {
  tick();
  if (stack.depth >= shallowLimit) {
    stack.weight = weight;
    return true;
  }
  stack.depth += weight;
  return false;
}

export function leave(weight = 1): void {
  if ((stack.depth -= weight) === 0 && stack.hasChores) doChores();
}

function doChores(): void {
  stack.hasChores = false;
  for (const chore of chores.splice(0)) chore();
}

/** Runs `chore` once the outermost recursive call has ended, in whatever way. */
export function afterRecursion(chore: () => void): void {
  chores.push(chore);
  stack.hasChores = true;
}

interface Call {
  readonly callee: (...args: never) => unknown;
  readonly args: unknown[];
  /** What its own calls gave, in order: a value, or an `Undecided`. */
  readonly results: unknown[];
  replayed: number;
}

interface Descent {
  readonly calls: Call[];
  /** The weight of the calls that are also on the engine's stack. */
  segment: number;
  /** If the running call looks at the budget this falls behind, and the call can't be replayed. */
  observations: number;
}

const unwind = new (class Unwind {})();
let current: Descent | undefined;

/** Runs the newest call, and removes it once it has a result. */
function run(descent: Descent): unknown {
  const call = descent.calls[descent.calls.length - 1];
  const depth = stack.depth;
  call.replayed = 0;
  descent.observations = budgetObservations();
  // Lets this one call through `enter`.
  stack.depth = shallowLimit - 1;
  let result: unknown;
  try {
    result = call.callee(...(call.args as never));
  } catch (error) {
    if (!(error instanceof Undecided)) {
      if (error !== unwind) {
        // A caller that catches it has a gap in its record, and so can't be replayed.
        descent.calls.pop();
        descent.observations = -1;
      }
      throw error;
    }
    result = error;
  } finally {
    stack.depth = depth;
  }
  descent.calls.pop();
  descent.observations = budgetObservations();
  return result;
}

function drive(first: Call): unknown {
  const outer = current;
  const descent: Descent = { calls: [first], segment: 0, observations: 0 };
  current = descent;
  try {
    for (;;) {
      descent.segment = 0;
      try {
        const result = run(descent);
        if (descent.calls.length === 0) return result;
        descent.calls[descent.calls.length - 1].results.push(result);
      } catch (error) {
        if (error !== unwind) throw error;
      }
    }
  } finally {
    current = outer;
  }
}

/** Makes a call for which `enter` found no room. */
export function descend<Args extends unknown[], Result>(
  callee: (...args: Args) => Result,
  ...args: NoInfer<Args>
): Result {
  const descent = current;
  let result: unknown;
  if (descent === undefined || descent.observations !== budgetObservations()) {
    result = drive({ callee, args, results: [], replayed: 0 });
  } else {
    const caller = descent.calls[descent.calls.length - 1];
    if (caller.replayed === caller.results.length) {
      guardLength(descent.calls.length * callSize);
      descent.calls.push({ callee, args, results: [], replayed: 0 });
      const segment = descent.segment;
      if ((descent.segment += stack.weight + descentWeight) > segmentLimit) throw unwind;
      caller.results.push(run(descent));
      descent.segment = segment;
    }
    result = caller.results[caller.replayed++];
  }
  if (result instanceof Undecided) throw result;
  return result as Result;
}

const keptResults: (() => void)[] = [];

/** Registers state that outlives a call, and changes how many steps later calls take. */
export function onForget(forget: () => void): void {
  keptResults.push(forget);
}

/** Empties the lazy constants and memo tables, so that a computation's steps don't depend on what ran before. */
export function forgetResults(): void {
  for (const forget of keptResults.splice(0)) forget();
}

/** A constant that is computed at its first use. An interrupted computation leaves nothing behind. */
export function lazy<T>(compute: () => T): () => T {
  let known: { value: T; probable: boolean } | undefined;
  // It counts as a call even when known, so that a replayed caller makes the same calls again.
  return function force(): T {
    if (enter(2)) return descend(force);
    try {
      if (known === undefined) {
        const before = probablePrimeCount();
        known = { value: compute(), probable: probablePrimeCount() !== before };
        onForget(() => (known = undefined));
      } else if (known.probable) noteProbablePrime();
      return known.value;
    } finally {
      leave(2);
    }
  };
}
