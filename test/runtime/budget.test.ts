import { afterEach, expect, test } from "vitest";
import {
  OutOfBudget,
  Undecided,
  both,
  either,
  guardBits,
  guardLength,
  sized,
  spentResource,
  tick,
  undecided,
  undecidedReason,
  watchMemory,
  withBudget,
} from "../../src/runtime/budget.js";

function ticksAllowed(steps: number): number {
  let count = 0;
  try {
    withBudget({ steps }, () => {
      for (;;) {
        tick();
        count++;
      }
    });
  } catch (error) {
    expect(error).toBeInstanceOf(OutOfBudget);
  }
  return count;
}

function spin(): never {
  for (;;) tick();
}

afterEach(() => watchMemory(undefined));

test("a budget of steps is exact", () => {
  expect([0, 1, 5000, 100_001].map(ticksAllowed)).toEqual([0, 1, 5000, 100_001]);
});

test("an inner budget draws on the outer one", () => {
  withBudget({ steps: 100 }, () => {
    expect(ticksAllowed(30)).toBe(30);
    expect(spentResource()).toBeUndefined();
    expect(ticksAllowed(1000)).toBe(69);
    expect(spentResource()).toBe("steps");
  });
  expect(() => tick(1e9)).not.toThrow();
});

test("time and memory run out", () => {
  expect(() => withBudget({ milliseconds: 5 }, spin)).toThrow("time");
  watchMemory(() => true);
  expect(() => withBudget({}, spin)).toThrow("memory");
});

test("what would be too large is undecided", () => {
  withBudget({ bits: 100_000, length: 10 }, () => {
    expect(() => guardBits(100_001)).toThrow(Undecided);
    expect(() => guardBits(NaN)).toThrow(Undecided);
    expect(() => guardLength(11n)).toThrow(Undecided);
    expect(() => sized(-(1n << 200_000n))).toThrow(Undecided);
    expect(sized(1n << 20_000n)).toBe(1n << 20_000n);
  });
});

test("the connectives are Kleene's", () => {
  const operands = [() => false, () => undecided("open"), () => true];
  const table = (connective: typeof both) =>
    operands.map((left) =>
      operands
        .map((right) => {
          try {
            return connective(left, right) ? "T" : "F";
          } catch {
            return "?";
          }
        })
        .join(""),
    );
  expect(table(both)).toEqual(["FFF", "F??", "F?T"]);
  expect(table(either)).toEqual(["F?T", "??T", "TTT"]);
  expect(() => withBudget({ steps: 5 }, () => both(spin, () => false))).toThrow(OutOfBudget);
});

test("the engine's limits count as undecided, and faults don't", () => {
  expect(undecidedReason(new RangeError("Maximum BigInt size exceeded"))).toContain("limit");
  expect(undecidedReason(new RangeError("Division by zero"))).toBeUndefined();
});
