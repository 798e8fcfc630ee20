import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import type { Outcome } from "../../src/runtime/outcome.js";
import { outcomesOf } from "./outcomes.js";

const read = (name: string) => readFileSync(new URL(`../cases/${name}`, import.meta.url), "utf8");
const expected: Record<string, { status: string[]; witness?: object }> = JSON.parse(
  read("Slips.expected.json"),
);

let outcomes: Record<string, Outcome>;
beforeAll(async () => {
  outcomes = await outcomesOf(read("Slips.lean"));
}, 120_000);

test.each(Object.entries(expected))("%s", (name, { status, witness }) => {
  expect(status).toContain(outcomes[name].status);
  if (witness) expect(outcomes[name].witness).toEqual(witness);
});

test("the cases are counted up to the first counterexample", () => {
  expect(outcomes.always_prime).toMatchObject({ cases: 41, satisfied: 41 });
});

test("an empty statement names the hypothesis that nothing passed, and how far the search went", () => {
  const { blockedBy, satisfied, exhaustiveUpTo } = outcomes.nobody_qualifies;
  expect(blockedBy).toBe("h₃ : ∀ a ∈ Ico 1 k, a ^ (k - 1) ≡ 1 [MOD k]");
  expect(satisfied).toBe(0);
  expect(Number(exhaustiveUpTo)).toBeGreaterThan(561);
});

test("a predicate's first members give away a missing condition", () => {
  expect(outcomes.Friends.members).toEqual(expect.arrayContaining(["(6, 6)", "(220, 284)"]));
});
