import { expect, test } from "vitest";
import {
  OutOfBudget,
  either,
  noteProbablePrime,
  probablePrimeCount,
  stepsTaken,
  tick,
  undecided,
  withBudget,
} from "../../src/runtime/budget.js";
import { Memo } from "../../src/runtime/memo.js";
import { descend, enter, forgetResults, lazy, leave } from "../../src/runtime/recursion.js";

/** As the generator writes a recursive function. */
function recursive<R>(body: (n: number) => R): (n: number) => R {
  return function self(n: number): R {
    if (enter(2)) return descend(self, n);
    try {
      return body(n);
    } finally {
      leave(2);
    }
  };
}

const depthOf: (n: number) => number = recursive((n) => (n === 0 ? 0 : depthOf(n - 1) + 1));

test("side calls at every level of a deep recursion cost linear work", () => {
  const comb: (n: number) => number = recursive((n) => (n === 0 ? 0 : depthOf(3) + comb(n - 1) + depthOf(2)));
  expect(withBudget({ steps: 1_000_000 }, () => comb(30_000))).toBe(150_000);
});

test("an undecided call is replayed as undecided", () => {
  const open: (n: number) => boolean = recursive((n) => (n === 0 ? undecided("open") : open(n - 1)));
  const chain: (n: number) => boolean = recursive(
    (n) =>
      n === 0 ||
      either(
        () => open(2),
        () => chain(n - 1),
      ),
  );
  expect(() => open(20_000)).toThrow("open");
  expect(chain(5000)).toBe(true);
});

test("an inner budget deep in a recursion doesn't disturb the calls after it", () => {
  const walk: (n: number) => number = recursive((n) => {
    if (n > 0) return walk(n - 1);
    let searched = 0;
    try {
      withBudget({ steps: 500 }, () => {
        for (;;) searched += depthOf(7);
      });
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error;
    }
    return searched > 0 ? depthOf(4000) : -1;
  });
  expect(walk(4000)).toBe(4000);
});

test("an interrupted recursion leaves the next one unharmed", () => {
  expect(() => withBudget({ steps: 10_000 }, () => depthOf(50_000))).toThrow(OutOfBudget);
  expect(depthOf(20_000)).toBe(20_000);
});

test("a lazy constant keeps only a finished value, and remembers a probable prime", () => {
  let runs = 0;
  const constant = lazy(() => (runs++, tick(100), noteProbablePrime(), 7));
  expect(() => withBudget({ steps: 10 }, constant)).toThrow(OutOfBudget);
  expect(constant()).toBe(7);
  const before = probablePrimeCount();
  expect([constant(), runs, probablePrimeCount() - before]).toEqual([7, 2, 1]);
  forgetResults();
  expect([constant(), runs]).toEqual([7, 3]);
});

test("a memo table rests while it gets no hits, and wakes for calls that repeat", () => {
  const memo = new Memo<number>();
  let consulted = 0;
  const branch: (n: number) => number = recursive((n) => {
    const slot = memo.isAwake() ? (consulted++, memo.slot(n)) : undefined;
    if (slot?.value !== undefined) return slot.value;
    // A negative number names a node of a tree, and no two are alike.
    if (n < 0) return memo.keep(slot, n < -(2 ** 17) ? 1 : branch(2 * n) + branch(2 * n - 1));
    return memo.keep(slot, n < 2 ? n : branch(n - 1) + branch(n - 2));
  });
  const before = stepsTaken();
  branch(-1);
  expect(consulted * 50).toBeLessThan(stepsTaken() - before);
  expect(withBudget({ steps: 1_000_000 }, () => branch(70))).toBe(190392490709135);
});
