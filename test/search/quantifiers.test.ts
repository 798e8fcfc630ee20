import { describe, expect, test } from "vitest";
import { withAllowance } from "../../src/runtime/search/quantifiers.js";
import { compile, valueOf } from "../support/compile.js";
import { layoutInRepository, typeErrors } from "../support/type-check.js";
import { generate } from "./outcomes.js";

const prelude = `import Mathlib
def s (n : ℕ) : ℕ := ∑ d ∈ n.properDivisors, d
structure Friends (x y : ℕ) : Prop where
  there : s x = y
  back : s y = x
def Small : Set ℕ := {k | k * k < 30}
def Everywhere {α : Type} (p : α → Prop) : Prop := ∀ a, p a
def Nested {α : Type} (p : α → Prop) : ℕ → Prop | 0 => ∀ a, p a | n + 1 => Nested p n
`;
const unknown = expect.stringMatching(/^unknown/);

const values: Record<string, Record<string, unknown>> = {
  "bounded, and so decided either way": {
    "∃ k : ℕ, k * k = 10 ^ 30 + 1": "False",
    "∃ k : ℕ, k ^ 2 = 10 ^ 30": "True",
    "∀ k : ℕ, k * k ≤ 99 → k < 10": "True",
    "∃ k a : ℕ, 1 ≤ k ∧ Odd a ∧ 2 ^ k * a ^ 2 = 24": "False",
    "∃ k a : ℕ, 2 ^ k * a = 96 ∧ a % 5 = 0": "False",
    "∃ a b : ℕ, a + b = 20 ∧ a * b = 101": "False",
    "∀ i j : ℕ, i < j → j < 9 → i + j < 16": "True",
    "∀ d : ℕ, d ∣ 2 ^ 61 - 1 → d = 1 ∨ 2 ^ 60 < d": "True",
    "∀ d : ℤ, d - 1 ∣ 6 → |d| ≤ 7": "True",
    "∃ x y : ℤ, x ^ 2 + y ^ 2 = 21": "False",
    "∃ x : ℤ, |x - 4| < 3 ∧ x % 7 = 0": "False",
    "∃ m, Friends 221 m": "False",
    "∃ m, s 48 = m + 1 ∧ s m = 50": "False",
    "∀ x ∈ Finset.Icc (10 ^ 20) (10 ^ 20 + 5), 0 < x": "True",
    "∀ x : ℕ, x = 3 ∨ x = 10 ^ 20 → 2 < x": "True",
    "∀ p ∈ [(1, 2), (3, 4)], p.1 < p.2": "True",
    "∀ p : ℕ × ℕ, p.1 < 3 → p.2 ≤ p.1 → p.2 < 3": "True",
    "∀ (b : Bool) (i : Fin 3), b = true ∨ i.val < 3": "True",
    "∀ k ∈ Small, k < 6": "True",
    "∃ n : ℕ, 0 ^ n = 1 ∧ 0 < n ∧ n < 50": "False",
  },
  "unbounded: only a hit settles it": {
    "∃ n : ℕ, 1000 < n ∧ n.Prime": "True",
    "∀ n : ℕ, (n * n + n + 41).Prime": "False",
    "¬ ∃ z : ℤ, z * z * z + z = -130": "False",
    "∃ a b : ℕ, a % 7 = 3 ∧ a ^^^ b = 100": "True",
    "∃ l : List ℕ, l.sum = 3 ∧ l.length = 2": "True",
    "∀ n : ℕ, n % 2 < 2": unknown,
    "¬ ∃ n : ℕ, n % 2 = 2": unknown,
    "∃ k : ℕ, 0 * k = 0 ∧ k % 2 = 2": unknown,
    "∀ d : ℕ, d ∣ 0 → d % 2 < 2": unknown,
    "Everywhere (fun b : Bool => b = b)": "True",
    "Nested (fun b : Bool => b = b) 1": unknown,
  },
  "undecided parts": {
    "(∀ n : ℕ, n % 2 < 2) ∧ 1 = 2": "False",
    "(∀ n : ℕ, n % 2 < 2) ∨ 1 = 1": "True",
    "(∀ n : ℕ, n % 2 < 2) → 1 = 1": "True",
    "∃ a < 5, ∃ b : ℕ, b % 4 + 3 = a": "True",
    "∀ a < 5, ∃ b : ℕ, b % 4 = a": unknown,
  },
  "huge ranges": {
    "∃ n < 10 ^ 40, n % 1000 = 999": "True",
    "∃ a < 10 ^ 20, ∃ b < 10 ^ 20, b % 2 + 3 = a": "True",
    "∀ n < 10 ^ 40, n % 2 < 2": unknown,
  },
  "functions of sets": {
    "sInf {k : ℕ | 100 < k ∧ k.Prime}": "101",
    "let S : Set ℕ := {k | k < 5 ∧ k % 7 = 6}; sInf S": "0",
    "sInf {k : ℕ | k % 2 = 2}": unknown,
    "sInf {z : ℤ | z * z < 10}": "-3",
    "sInf {z : ℤ | z < 10}": unknown,
    "sSup Small": "5",
    "sSup {k : ℕ | 15 ^ k ∣ Nat.factorial 100}": "24",
    "sSup {k : ℕ | k.Prime}": unknown,
    "Set.ncard Small": "6",
    "Set.ncard {k : ℕ | k ∈ [1, 1, 2]}": "2",
    "Set.ncard {p : ℕ × ℕ | p.1 + p.2 = 4}": "5",
    "Set.ncard {m : ℕ | ∃ k < 10, k * k % 7 + 10 ^ 20 * k ^^^ k = m}": "10",
    "Set.ncard {k : ℕ | k.Prime}": unknown,
    "Nat.card {k : ℕ // k ∣ 12}": "6",
    "Small.Finite": "True",
    "{k : ℕ | k.Prime}.Finite": unknown,
    "if h : ∃ k : ℕ, 50 < k * k then Nat.find h else 0": "8",
    "Nat.findGreatest Nat.Prime 100": "97",
    "Nat.nth Nat.Prime 9999": "104729",
    "Nat.nth (fun k => k % 3 = 1) 2": "7",
    "Nat.nth (fun k => k < 2) 2": "0",
    "Nat.count Nat.Prime 11": "4",
    "Nat.count (fun k => k % 3 = 0) 7": "3",
  },
};

for (const [subject, table] of Object.entries(values)) {
  describe(subject, () => {
    test.each(Object.entries(table))("%s", (expression, value) => {
      // A huge range runs until the clock stops it. All other searches give up by their steps.
      const budget = subject === "huge ranges" && value === unknown ? 100 : 60_000;
      const found = withAllowance(200_000, () => valueOf(prelude, expression, budget));
      expect(
        typeof value === "string" ? found.replace(/^[tf]/, (letter) => letter.toUpperCase()) : found,
      ).toEqual(value);
    });
  });
}

test("a bounded quantifier is a plain loop over its range", () => {
  const text = compile("def p (n : Nat) : Prop := ∀ k < n, k % 5 ≠ 4").textOf();
  expect(text).toContain("forAll(upUntil(0n, n), (k: bigint) => k % 5n !== 4n)");
});

test("the code passes tsc --strict", () => {
  const all = Object.values(values).flatMap((table) => Object.keys(table));
  const lean = prelude + all.map((expression, index) => `def d${index} := ${expression}`).join("\n");
  expect(typeErrors(generate(lean, layoutInRepository("quantifiers")).files)).toEqual([]);
});
