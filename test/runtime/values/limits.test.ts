import { expect, test } from "vitest";
import * as runtime from "../../../src/runtime/index.js";

const huge = 10n ** 12n;
const hardToFactor = (2n ** 127n - 1n) * (2n ** 107n - 1n);

test.each([
  ["pow", 2n, 2n ** 64n],
  ["pow", 3n, 10n ** 400n],
  ["powMod", 2n, huge, 0n],
  ["shiftLeft", 1n, huge],
  ["listRange", huge],
  ["listReplicate", huge, 0n],
  ["Icc", -huge, huge],
  ["Icc", [0n, 0n], [1n, 1n]],
  ["powerset", runtime.arrayRange(60n)],
  ["subsetsOfSize", 30n, runtime.arrayRange(60n)],
  ["listPermutations", runtime.listRange(20n)],
  ["factorial", huge],
  ["choose", 2n * huge, huge],
  ["fib", huge],
  ["bell", huge],
  ["bernoulli", huge],
  ["digits", 1n, huge],
  ["primesBelow", huge],
  ["primeCounting", huge * huge],
  ["nthPrime", huge * huge],
  ["residues", 0n],
  ["multiplicity", 1n, 5n],
])("%s refuses what it can't compute (%#)", (name, ...args) => {
  expect(() => runtime.withBudget({}, () => runtime[name](...args))).toThrow(runtime.Undecided);
});

test.each([
  ["sumOfDivisors", hardToFactor],
  ["isPrime", 2n ** 44497n - 1n],
  ["primeCounting", 10n * huge],
  ["iterate", (x) => x, huge, 0n],
  ["stirlingSecond", 2000n, 1000n],
])("%s stops when the budget is spent", (name, ...args) => {
  expect(() => runtime.withBudget({ steps: 200_000 }, () => runtime[name](...args))).toThrow(
    runtime.OutOfBudget,
  );
});

test("the steps counted don't depend on how far the tables have grown", () => {
  const steps = () => {
    const before = runtime.stepsTaken();
    for (let n = 3_000_000n; n < 3_050_000n; n++) {
      runtime.sumOfProperDivisors(n);
      runtime.isPrime(n);
      runtime.totient(20n * n + 1n);
    }
    return runtime.stepsTaken() - before;
  };
  expect(steps()).toBe(steps());
});
