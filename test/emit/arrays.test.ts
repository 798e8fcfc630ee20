import { expect, test } from "vitest";
import { withBudget } from "../../src/runtime/budget.js";
import { compile, describeSample, readSample } from "../support/compile.js";

describeSample("arrays", {
  "primesUpTo 1000000": "78498",
  "((sieve 1000000).filter id).size": "78500",
  "(squares #[] 200000).size": "200000",
  "(reversed (Array.range 200000))[0]!": "199999",
  keepsArgument: "(#[3, 2, 1], #[1, 2, 3, 1, 0], #[1, 2, 3])",
  history: "[#[7, 7], #[7, 0], #[0, 0]]",
  readers: "[3, 2, 1]",
  growsWhileRead: "#[1, 2, 10, 20]",
  table: "#[#[1, 0], #[0, 1]]",
  "pascal 4": "#[#[1], #[1, 1], #[1, 2, 1], #[1, 3, 3, 1]]",
  remembered: "[15, 10, 5]",
});

const arrays = () => compile(readSample("arrays")).exportsOf();

test.each(["primesUpTo", "sieve"])("%s takes a linear number of steps", (name) => {
  const run = arrays()[name];
  expect(() => withBudget({ steps: 1_000_000 }, () => run(100_000n))).not.toThrow();
});

test("a caller's array is never changed", () => {
  const { strike, squares, exchange, reversed } = arrays();
  const numbers = Object.freeze([1n, 2n]);
  expect(strike(Object.freeze([true, true]), 1n, 1n)).toEqual([true, false]);
  expect(squares(numbers, 1n)).toEqual([1n, 2n, 0n]);
  expect(exchange(numbers, 0n, 1n)).toEqual([2n, 1n]);
  expect(reversed(numbers)).toEqual([2n, 1n]);
});
