/**
 * Recursion past the engine's stack, memo tables and lazy constants. A recursive function reads:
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

const stack = { depth: 0, weight: 1, holdsMemos: false };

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
  if ((stack.depth -= weight) === 0 && stack.holdsMemos) forgetMemos();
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
      // Any other error may be caught by an inner budget, whose owner is then the newest call.
      if (error !== unwind) descent.calls.pop();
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
      } else if (known.probable) noteProbablePrime();
      return known.value;
    } finally {
      leave(2);
    }
  };
}

type Table = Map<unknown, unknown>;

const generationSize = 2 ** 19;
const trialLength = 256;
const longestRest = 2 ** 17;
const heavyValue = 1n << 4096n;
const heavyValueSize = 64;

const memosInUse: Memo<unknown>[] = [];

function forgetMemos(): void {
  stack.holdsMemos = false;
  for (const memo of memosInUse.splice(0)) memo.forget();
}

function lookUp(table: Table | undefined, keys: readonly unknown[]): unknown {
  let found: unknown = table;
  for (let index = 0; index < keys.length && found !== undefined; index++)
    found = (found as Table).get(keys[index]);
  return found;
}

/**
 * The results of a function that branches, kept until the outermost recursion returns. Numbers and strings
 * are keys by value, and objects by identity. A table that gets few hits rests for ever longer spells, so
 * that divide and conquer pays almost nothing.
 */
export class Memo<T> {
  private young: Table | undefined;
  private old: Table | undefined;
  private size = 0;
  private stores = 0;
  private hits = 0;
  private resting = 0;
  private nextRest = 16 * trialLength;
  private probablePrimes = 0;

  /** Asked once a call, before `get`. */
  isAwake(): boolean {
    if (this.resting === 0) return true;
    this.resting--;
    return false;
  }

  get(...keys: unknown[]): T | undefined {
    if (this.young === undefined) this.open();
    const found = lookUp(this.young, keys) ?? lookUp(this.old, keys);
    if (found === undefined) return undefined;
    this.hits++;
    if (this.probablePrimes !== probablePrimeCount()) noteProbablePrime();
    return found as T;
  }

  /** Returns `value`. */
  keep(value: T, first: unknown, second?: unknown, third?: unknown, fourth?: unknown): T {
    if (this.resting === 0 && this.young !== undefined)
      this.store(this.young, value, [first, second, third, fourth]);
    return value;
  }

  forget(): void {
    this.young = this.old = undefined;
    this.size = 0;
  }

  private open(): void {
    this.young = new Map();
    this.probablePrimes = probablePrimeCount();
    memosInUse.push(this);
    stack.holdsMemos = true;
  }

  private store(root: Table, value: T, keys: readonly unknown[]): void {
    let table = root;
    let index = 0;
    for (; keys[index + 1] !== undefined; index++) {
      let inner = table.get(keys[index]) as Table | undefined;
      if (inner === undefined) {
        table.set(keys[index], (inner = new Map()));
        this.size += 4;
      }
      table = inner;
    }
    table.set(keys[index], value);
    this.size += typeof value === "bigint" && value > heavyValue ? heavyValueSize : 1;
    if (this.size >= generationSize) [this.old, this.young, this.size] = [root, new Map(), 0];
    if (++this.stores === trialLength) this.judge();
  }

  private judge(): void {
    if (this.hits * 32 < this.stores) {
      this.resting = this.nextRest;
      this.nextRest = Math.min(longestRest, this.nextRest * 4);
    } else this.nextRest = 16 * trialLength;
    // Hits carry over in part, so that a table that has paid off outlasts a dry spell.
    this.hits >>= 1;
    this.stores = 0;
  }
}

let handedOver: readonly unknown[] | undefined;

/** Lets the function that is being called update the caller's own array, which nothing else refers to. */
export function handOver<T>(array: T[]): T[] {
  handedOver = array;
  return array;
}

/** An array that may be updated in place: a copy, unless this one was just handed over. */
export function own<T>(array: readonly T[]): T[] {
  const isMine = handedOver === array;
  handedOver = undefined;
  if (isMine) return array as T[];
  tick(array.length >> 4);
  return array.slice();
}
