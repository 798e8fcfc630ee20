import { expect, test } from "vitest";
import { FindError, type Found, find } from "../../src/search/find.js";
import { sourcesOf } from "../support/compile.js";

const lean = `import Mathlib
def s (n : ℕ) : ℕ := ∑ d ∈ n.properDivisors, d
def Pair (m n : ℕ) : Prop := m < n ∧ s m = n ∧ s n = m
def Near (m n : ℕ) : Prop := m < n ∧ s m = n + 1 ∧ s n = m + 1
def Image (n k : ℕ) : Prop := n = k * k * k + k % 2
def Triple (a b c : ℕ) : Prop := 0 < a ∧ a < b ∧ a * a + b * b = c * c
def Units : Set ℤ := {z | z * z = 1}
def Short (l : List Bool) : Bool := l.length == 1
def Open (n : ℕ) : Prop := ∃ k : ℕ, k % 3 ^^^ n = 0
partial def spin (n : ℕ) : ℕ := if n = 2 then spin n else n
def Spins (n : ℕ) : Prop := spin n = n
def Real (n : ℕ) : Prop := Real.sqrt n = 2
def A.twin (n : ℕ) : Prop := n = 1
def B.twin (n : ℕ) : Prop := n = 2
`;

async function listed(name: string, upTo: bigint, budget?: number) {
  const found: Found[] = [];
  for await (const one of find(sourcesOf(lean), name, { upTo, budget })) found.push(one);
  return found.map(({ kind, text }) => (kind === "member" ? text : `${text}?`));
}

test("the bound is on the enumerated variable, not the computed one", async () => {
  expect(await listed("Pair", 1184n)).toEqual(["(220, 284)", "(1184, 1210)"]);
  expect(await listed("Pair", 100_000n)).toHaveLength(13);
  expect(await listed("Near", 1050n)).toEqual(["(48, 75)", "(140, 195)", "(1050, 1925)"]);
});

test("tuples are in the order of the parameters, whatever that of the search", async () => {
  expect(await listed("Image", 2n)).toEqual(["(0, 0)", "(2, 1)", "(8, 2)"]);
  expect(await listed("Triple", 13n)).toEqual(
    expect.arrayContaining(["(3, 4, 5)", "(6, 8, 10)", "(5, 12, 13)"]),
  );
});

test("sets, integers and lists", async () => {
  expect(await listed("Units", 5n)).toEqual(["1", "-1"]);
  expect(await listed("Short", 3n)).toEqual(["[false]", "[true]"]);
});

test("an undecided candidate is reported, and the search goes on", async () => {
  expect(await listed("Spins", 9n, 200)).toEqual(["0", "1", "2?", "3", "4", "5", "6", "7", "8", "9"]);
  expect(await listed("Open", 4n, 200)).toEqual(["0", "1", "2", "3?", "4?"]);
});

test.each([
  ["missing", /no declaration is named/],
  ["twin", /names 2 declarations/],
  ["s", /not a predicate/],
  ["Real", /unsupported/],
])("%s is refused", async (name, message) => {
  await expect(listed(name, 1n)).rejects.toThrow(message);
  await expect(listed(name, 1n)).rejects.toBeInstanceOf(FindError);
});

test("it streams, and stops when told to", async () => {
  const controller = new AbortController();
  const members = find(sourcesOf(lean), "Pair", { upTo: 10n ** 30n, signal: controller.signal });
  expect((await members.next()).value).toMatchObject({ values: ["220", "284"] });
  controller.abort(new Error("enough"));
  await expect(async () => {
    for await (const member of members) expect(member.kind).toBe("member");
  }).rejects.toThrow("enough");
});
