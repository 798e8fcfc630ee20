// The generated library against values worked out with PARI/GP.
import { expect, test } from "vitest";
import * as amicable from "../src/generated/index.js";

/** Summing over every smaller number, as the definitions read, would take millions of steps and more. */
const quickly = <Value>(compute: () => Value): Value => amicable.withBudget({ steps: 1_000_000 }, compute);

test("the small pairs, and no other below 20,000", () => {
  const found = [];
  for (let m = 1n; m < 20_000n; m++) {
    const n = amicable.properDivisorSum(m);
    if (m <= n && amicable.IsAmicablePair(m, n)) found.push(`${m} ${n}`);
  }
  expect(found.join(", ")).toBe(
    "220 284, 1184 1210, 2620 2924, 5020 5564, 6232 6368, 10744 10856, 12285 14595, 17296 18416",
  );
  expect([...amicable.knownAmicablePairs].map((pair) => pair.join(" "))).toEqual(found);
});

test.each([
  ["Thābit's rule at n = 7", () => [amicable.m_thabit(6n), amicable.n_thabit(6n)], 9363584n, 9437056n],
  [
    "Euler's rule at (1, 8)",
    () => [amicable.M_euler(8n, 1n), amicable.N_euler(8n, 1n)],
    2172649216n,
    2181168896n,
  ],
  [
    "the corrected rule of Borho and Hoffmann at (4, 55, 2)",
    () => [amicable.M_breeder(4n, 55n, 2n), amicable.N_breeder(4n, 55n, 2n)],
    3204978428740n,
    4195612705532n,
  ],
])("%s", (_, rule, m, n) => {
  expect(quickly(rule)).toEqual([m, n]);
  expect(quickly(() => [amicable.properDivisorSum(m), amicable.properDivisorSum(n)])).toEqual([n, m]);
  expect(quickly(() => [amicable.IsAmicablePair(m, n), amicable.IsAmicablePair(m, n + 2n)])).toEqual([
    true,
    false,
  ]);
});

test("the breeder's primes", () => {
  expect([amicable.t_breeder(55n), amicable.p1_breeder(55n, 2n), amicable.p2_breeder(55n, 2n)]).toEqual([
    127n,
    903223n,
    65032127n,
  ]);
  expect(quickly(() => amicable.CorrectedBorhoHoffmannHypothesis(4n, 55n, 2n))).toBe(true);
});
