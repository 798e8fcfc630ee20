import { describe, expect, test } from "vitest";
import type { Expr } from "../../src/core/language.js";
import { visit } from "../../src/core/traverse.js";
import { elaborateProject } from "../../src/elaborate/project.js";
import { sourcesOf, valueOf } from "../support/compile.js";

function declarationOf(lean: string, name = "t") {
  return elaborateProject(sourcesOf(lean)).declarations.get(`Main:${name}`)!;
}

/** The variables and named hypotheses at the start of the theorem `t`. */
function bindersOf(lean: string) {
  const theorem = declarationOf(lean);
  if (theorem.kind !== "theorem") throw new Error(JSON.stringify(theorem));
  const spine = (node: Expr): string[] => {
    if (node.kind === "forall") return [node.variable.name, ...spine(node.body)];
    return node.kind === "implies" && node.left.kind === "quoted"
      ? [node.left.text, ...spine(node.right)]
      : [];
  };
  return spine(theorem.statement);
}

describe("variables", () => {
  const section = "variable (a b : Nat) (h : 0 < a)\n";

  test("a theorem takes those that its statement names", () => {
    expect(bindersOf(`${section}theorem t : b + a = a + b := by omega`)).toEqual(["a", "b"]);
    expect(bindersOf(`${section}theorem t : a ≠ 0 := by omega`)).toEqual(["a"]);
  });

  test("`include` and `omit` add and remove hypotheses", () => {
    expect(bindersOf(`${section}include h\ntheorem t : a ≠ 0 := by omega`)).toEqual(["a", "0 < a"]);
    expect(bindersOf(`${section}include h\nomit h in\ntheorem t : a ≠ 0 := sorry`)).toEqual(["a"]);
  });

  test("an instance comes with its variables", () => {
    const lean = "import Mathlib\nvariable (p q : ℕ) [Fact p.Prime]\ntheorem t :";
    expect(bindersOf(`${lean} 2 ≤ p := sorry`)).toEqual(["p", "Fact p.Prime"]);
    expect(bindersOf(`${lean} 2 ≤ q := sorry`)).toEqual(["q"]);
  });

  test("an unsupported one costs only the declarations that name it", () => {
    expect(bindersOf("import Mathlib\nvariable (x : ℝ) (n : ℕ)\ntheorem t : n = n := rfl")).toEqual(["n"]);
  });
});

describe("automatic binding", () => {
  test("binds an unknown name, and says so", () => {
    expect(bindersOf("theorem t (m : Nat) : n + m = m + n := sorry")).toEqual(["n", "m"]);
    expect(declarationOf("theorem t : n + 0 = n := rfl").notes[0]).toContain("`n` is not declared");
  });

  test.each([
    "set_option autoImplicit false\ntheorem t : n + 0 = n := rfl",
    "import Mathlib\nopen Real\ntheorem t : π > 3 := sorry",
    "import Mathlib\ntheorem t : goldenRatio > 1 := sorry",
    "def t : Nat := n",
    "import Elsewhere\ntheorem t : a = 3 := rfl",
    "import Mathlib\ndef b := 3\nalias a := b\ntheorem t : a = 3 := rfl",
    "theorem t : [1, 2].map hash = [1, 2] := rfl",
    "open USize\ntheorem t : bits > 0 := sorry",
  ])("guesses nothing in %s", (lean) => {
    expect(declarationOf(lean).kind).toBe("unsupported");
  });

  test("a name may turn out to be a proposition, and leave a type open", () => {
    expect(bindersOf("theorem t (hp : p) (hq : q) : p ∧ q := ⟨hp, hq⟩")).toEqual(["p", "q", "p", "q"]);
    expect(bindersOf("theorem t : xs ++ [] = xs := sorry")).toEqual(["xs"]);
  });

  test("a statement about all types is marked as one instance of itself", () => {
    expect(declarationOf("theorem t (xs : List α) : xs.reverse.reverse = xs := sorry")).toMatchObject({
      specialised: true,
    });
    expect(declarationOf("theorem t (xs : List Nat) : xs.reverse.reverse = xs := sorry")).toMatchObject({
      specialised: false,
    });
  });
});

test("a generic definition's quantifier is decided at the type that it is used at", () => {
  const lean = `import Mathlib
def SumFree {α} [Add α] (s : Set α) : Prop := ∀ a ∈ s, ∀ b ∈ s, a + b ∉ s
def Both {α} [Add α] (s t : Set α) : Prop := SumFree s ∧ SumFree t`;
  expect(valueOf(lean, "decide (Both ({1, 3} : Set ℕ) {2, 3})")).toBe("true");
  expect(valueOf(lean, "decide (Both ({1, 3} : Set ℤ) {-1, -2})")).toBe("false");
});

test("an operation of an algebraic class unfolds to that operation alone", () => {
  const lean = `import Mathlib
def Cube {R} [Ring R] (n : R) : Prop := ∃ x : R, n = x ^ 3 + x
theorem t : Cube (2 : ℚ) := sorry`;
  const theorem = declarationOf(lean);
  const names = new Set<string>();
  if (theorem.kind === "theorem")
    visit(theorem.statement, (node) => void (node.kind === "library" && names.add(node.name)));
  expect([...names]).toContain("Rat.add");
  expect([...names]).not.toContain("Rat.neg");
});

describe("fast versions", () => {
  const pair = "def slow (n : Nat) := n + n\ndef fast (n : Nat) := 2 * n\n";

  test("a proved `@[csimp]` theorem is followed, and is itself tested on the slow code", () => {
    const lean = `${pair}@[csimp] theorem t : @slow = @fast := by funext n; simp [slow, fast]; omega`;
    expect(declarationOf(lean, "slow")).toMatchObject({ fastVersion: "Main:fast" });
    expect(declarationOf(lean)).toMatchObject({ justifies: ["Main:slow"] });
  });

  test.each([
    "@[csimp] theorem t : @slow = @fast := sorry",
    "theorem u : @slow = @fast := sorry\n@[csimp] theorem t : @slow = @fast := u",
  ])("an admitted one is not: %s", (theorem) => {
    expect(declarationOf(pair + theorem, "slow")).not.toHaveProperty("fastVersion");
  });
});

describe("Mathlib's notations", () => {
  test.each([
    ["∑ k ∈ Finset.range 4, 2 * k + 1", "13"],
    ["∑ i in Finset.range 3, ∑ j < i, (i - j : ℤ)", "4"],
    ["∑ x ∈ Finset.range 10 with x % 3 = 0, x", "18"],
    ["∏ i : Fin 3, ((i : ℕ) + 2)", "24"],
    ["∑ ⟨a, b⟩ ∈ Finset.range 2 ×ˢ Finset.range 3, a * b", "3"],
    ["#{x ∈ Finset.range 10 | Even x}", "5"],
    ["({3, 1, 3} : Finset ℕ).card", "2"],
    ["decide (4 ∈ {2 * k | k < 3})", "true"],
    ["(· * 2)^[10] 1", "1024"],
    ["![5, 6, 7] 4", "6"],
    ["|(3 - 5 : ℤ)| + ⌊(7 / 2 : ℚ)⌋", "5"],
    ["(3 : ZMod 7)⁻¹", "5"],
    ["[4, 6, 7].find? Nat.Prime", "some 7"],
    ["Nat.card {n : ℕ // n < 4}", "4"],
    ["decide (∃! n : Fin 5, n * n = 0)", "true"],
  ])("%s is %s", (expression, value) => {
    expect(valueOf("import Mathlib", expression)).toBe(value);
  });
});
