import { describe, expect, test } from "vitest";
import { layoutInRepository, typeErrors } from "../support/type-check.js";
import { generate, outcomesOf } from "./outcomes.js";

const prelude = `import Mathlib
def s (n : ℕ) : ℕ := ∑ d ∈ n.properDivisors, d
def Pair (m n : ℕ) : Prop := m ≠ 0 ∧ m ≠ n ∧ s m = n ∧ s n = m
def Near (m n : ℕ) : Prop := m ≠ 0 ∧ s m = n + 1 ∧ s n = m + 1
def Rule (n : ℕ) : Prop := 4 < n → n.Prime → n % 6 = 1
def NoneOdd : Prop := ∀ m n, Pair m n → Even m
def Cycle (l : List ℕ) : Prop := 2 < l.length ∧ 0 ∉ l ∧ l.Nodup ∧ ∀ i < l.length, s (l.getD i 0) = l.getD ((i + 1) % l.length) 0
def InCycle (n : ℕ) : Prop := ∃ l, Cycle l ∧ n ∈ l
def five : List ℕ := [12496, 14288, 15472, 14536, 14264]
partial def spin (n : ℕ) : ℕ := if n = 3 then spin n else n
inductive Shrub | leaf | node (left right : Shrub)
def Shrub.size : Shrub → ℕ | .leaf => 0 | .node l r => l.size + r.size + 1
structure Point where
  x : ℤ
  y : Bool
`;

const refuted = (witness: Record<string, string>) => ({ status: "false", witness });

const statements: Record<string, Record<string, object>> = {
  "the smallest witness": {
    "(a b : ℕ) : a * b % 36 < 35": refuted({ a: "5", b: "7" }),
    "(n : ℕ) : n < 10 ^ 30": refuted({ n: `${10n ** 30n}` }),
    "(z : ℤ) : -3 < z": refuted({ z: "-3" }),
    "(l : List ℕ) : l.reverse = l": refuted({ l: "[0, 1]" }),
    "(t : Finset ℕ) : t.card < 2": refuted({ t: "{0, 1}" }),
    "(q : ℚ) : q.den = 1": { status: "false" },
    "(t : Shrub) : t.size < 2": { status: "false" },
    "(p : Point) (h : p.y) : 0 ≤ p.x": { status: "false" },
    "(n : ℕ) (i : Fin n) : i.val < 2": refuted({ n: "3", i: "2" }),
    "(o : Option Bool) : o ≠ some true": refuted({ o: "some true" }),
    "(w : String) : w.length < 2": refuted({ w: '"aa"' }),
    "(f : ℕ → ℕ) : f 0 ≤ f 1": refuted({ f: "fun x => 1 - x" }),
    "(A : Set ℕ) (h : 0 ∈ A) : 1 ∈ A": refuted({ A: "{x | x < 1}" }),
  },
  "beyond the exhaustive search": {
    "(n : ℕ) : n ^^^ 123456789012 ≠ 0": refuted({ n: "123456789012" }),
    "(n : ℕ) : n >>> 40 = 0": refuted({ n: "1099511627776" }),
    "(l : List ℕ) (h : Cycle l) : l.length = 4": refuted({ l: "[12496, 14288, 15472, 14536, 14264]" }),
    "(n : ℕ) (h : n = 14288) : InCycle n": { status: "true" },
    "(n : ℕ) (h : InCycle n) : Even n": { status: "tested" },
  },
  "variables that hypotheses determine": {
    "(m n : ℕ) (h : Pair m n) : m < 1000 ∨ n < 1000": refuted({ m: "1184", n: "1210" }),
    "(m n : ℕ) (h : Near m n) : m < 1000": refuted({ m: "1050", n: "1925" }),
    "(x y : ℕ) (h : 2 ^ x * 3 ^ y = 1296) : x + y = 8": { status: "true", satisfied: 1 },
    "(x y : ℤ) (h : 0 < y) (g : y < x) (e : x + y + x * y = 80) : x = 26": { status: "true" },
    "(x y : ℚ) (h : y = 1001 / 13) (g : 3 - x * 5 / 2 = y) : x = -148 / 5": { status: "true", satisfied: 1 },
    "(f : ℕ → ℕ) (h : ∀ x, f x = 3 * x + 1) : f (f 2) = 22": { status: "true" },
    "(u : ℕ → ℕ) (h : u 0 = 0) (g : u 1 = 1) (r : ∀ n, u (n + 2) = u (n + 1) + u n) : u 90 = Nat.fib 90": {
      status: "true",
    },
    "(u : ℕ → ℤ) (h : u 1 = 1) (r : ∀ n ≥ 2, u n = 2 * u (n - 1)) (k : ℕ) (p : 0 < k) : u k < 99": refuted({
      k: "8",
    }),
    "(u : ℕ → ℕ) (r : ∀ n, u (n + 1) = u n) : u 5 = 0": { status: "unknown" },
    "(u : ℕ → ℕ) (h : u 0 = 0) (r : ∀ n, u n = u (n - 1) + 1) : u 5 = 0": { status: "unexercised" },
    "(f : ℕ → ℕ) (h : ∀ x, 0 < x → f x = 12 / x) : f 4 = 3": { status: "true" },
    "(S : Finset ℕ) (h : ∀ k, k ∈ S ↔ 0 < k ∧ k * k ∣ 720) : S.card = 6": { status: "true" },
    "(S : Set ℕ) (u : ℕ) (h : ∀ k, k ∈ S ↔ 5 < k) (g : IsLeast S u) : u = 7": refuted({ u: "6" }),
  },
  "forms that are searched through": {
    ": NoneOdd": refuted({ m: "12285", n: "14595" }),
    ": ¬ NoneOdd": { status: "true" },
    ": ¬ ∃ m n, Pair m n ∧ 1000 < m": refuted({ m: "1184", n: "1210" }),
    "(n : ℕ) : Rule n": refuted({ n: "5" }),
    ": (∀ n : ℕ, n ≤ n * n) ∧ ∀ k : ℕ, k % 9 < 8": refuted({ k: "8" }),
    "(m n : ℕ) : Pair m n ↔ Pair m n ∧ m < 2000": { status: "false" },
    ": ∃ a b : ℕ, 0 < b ∧ a * a = 61 + b * b": { status: "true", witness: { a: "31", b: "30" } },
    ": (∃ n : ℕ, 7 < n) ∧ ∀ k : ℕ, k % 2 < 2": { status: "tested" },
  },
  "true only when decided": {
    "(a b : Fin 7) : a + b = b + a": { status: "true", cases: 49 },
    "(f : Bool → Bool) (b : Bool) : f (f (f b)) = f b": { status: "true", cases: 8 },
    "(t : Finset (Fin 4)) : t.card ≤ 4": { status: "true", cases: 16 },
    "(n : ℕ) (h : ¬ Nat.Prime (7 + 30 * n)) : 6 ≤ n": { status: "true" },
    "(n : ℕ) (h : n < 10 ^ 30) : n % 2 < 2": { status: "tested" },
    "(f : ℕ → ℕ) : f 1 = f (0 + 1)": { status: "tested" },
    "{α : Type} (a : α) (h : False) (b : Bool) : b = b": { status: "unexercised" },
    "{α : Type} : ([] : List α).length = 0": { status: "tested" },
    ": ∃ n < 10 ^ 30, n % 2 = 2": { status: "unknown" },
    ": ∃ n < 100, n * n = 50": { status: "false" },
  },
  "empty and undecided cases": {
    "(n : ℕ) (low : n < 5) (high : n % 10 = 7) : n = 0": {
      status: "unexercised",
      blockedBy: "high : n % 10 = 7",
    },
    "(a u n : ℕ) (h : Pair (a * u) a ∧ 0 < n) : n = 1": {
      status: "unexercised",
      blockedBy: "h : Pair (a * u) a",
    },
    "(n : ℕ) (h : ∀ k : ℕ, (k + n) % 1 = 0) : n < 0": { status: "unknown", satisfied: 0 },
    "(n : ℕ) (h : n < 3) : ∃ k : ℕ, k % 2 = 2 + n": { status: "unknown", satisfied: 0 },
    "(n : ℕ) (h : n < 6) : spin n = n": { status: "tested", satisfied: 5, exhaustiveUpTo: "2" },
    "(n : ℕ) : spin n ≠ 9": refuted({ n: "9" }),
    "(n : ℕ) : 2 ^ 2 ^ 2 ^ n + 1 ≠ 4 * (2 ^ 2 ^ 2 ^ n / 4)": { status: "tested" },
  },
};

for (const [subject, table] of Object.entries(statements)) {
  describe(subject, () => {
    test.each(Object.entries(table))("%s", async (statement, expected) => {
      const outcomes = await outcomesOf(`${prelude}theorem it ${statement} := sorry`, { only: "it" });
      expect(outcomes.it).toMatchObject(expected);
    });
  });
}

test("the same seed gives the same outcome, and the seed matters", async () => {
  const lean = "theorem it (a b : Nat) (h : (a ^^^ b) % 3 = 1) : a + b = b + a := sorry";
  const run = async (seed: number) => (await outcomesOf(lean, { seed })).it;
  const runs = [await run(7), await run(8), await run(7)];
  if (runs.some((outcome) => outcome.budgetHit)) return expect(runs[2].status).toBe("tested");
  expect(runs[2]).toEqual(runs[0]);
  expect(runs[1]).not.toEqual(runs[0]);
});

test("facts in a later module exercise a theorem", async () => {
  const { it } = await outcomesOf({
    First:
      "def Odd3 (a b c : Nat) : Prop := a ^^^ b = 99991 * 100003 ∧ b ^^^ c = 77777 * 77773\ntheorem it (a b c) (h : Odd3 a b c) : a ≠ b := sorry",
    Second: `import First\ntheorem fact : Odd3 ${(99991n * 100003n) ^ 123456789n} 123456789 ${(77777n * 77773n) ^ 123456789n} := sorry`,
  });
  expect(it.status).toBe("tested");
});

describe("definitions", () => {
  test("record their first values, and large ones only where the kernel can follow", async () => {
    const { twice, fib, first } = await outcomesOf(`def twice (z : Int) : Int := 2 * z
def fib : Nat → Nat | 0 => 0 | 1 => 1 | n + 2 => fib (n + 1) + fib n
def first (l : List Nat) (h : 0 < l.length) : Nat := l[0]`);
    expect(twice.samples?.slice(0, 3)).toEqual([
      { args: ["0"], value: "0" },
      { args: ["1"], value: "2" },
      { args: ["(-1)"], value: "-2" },
    ]);
    expect(twice.samples?.some(({ value }) => value.length > 9)).toBe(true);
    expect(fib.samples?.every(({ args }) => Number(args[0]) <= 17)).toBe(true);
    expect(first).toEqual({ status: "translated" });
  });

  test("of sets and Boolean tests list members", async () => {
    const { Squares, big } = await outcomesOf(`import Mathlib
def Squares : Set ℕ := {n | ∃ k, n = k * k}
def big (n : ℕ) : Bool := 1000 < n`);
    expect(Squares.members?.slice(0, 4)).toEqual(["0", "1", "4", "9"]);
    expect(big.members?.[0]).toBe("1001");
  });
});

test("the test files pass tsc --strict", () => {
  const all = Object.values(statements).flatMap((table) => Object.keys(table));
  const lean = prelude + all.map((statement, index) => `theorem t${index} ${statement} := sorry`).join("\n");
  expect(typeErrors(generate(lean, layoutInRepository("statements")).files)).toEqual([]);
});

test("a test reads like its theorem", async () => {
  const { files } = generate(`def Half (m n : Nat) : Prop := 0 < n ∧ m = 2 * n
def Claim : Prop := ∀ m n, Half m n → m ≠ 6
theorem refutation : ¬ Claim := fun h => h 6 3 ⟨by decide, rfl⟩ rfl
theorem smaller (m n : Nat) (h : Half m n) (i : Fin n) : i.val < m := sorry
theorem elsewhere (x : Float) : x = x := sorry`);
  await expect(files.find(({ path }) => path === "test/Main.test.ts")?.text).toMatchFileSnapshot(
    "test-file.snap",
  );
});
