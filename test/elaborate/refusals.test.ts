import { describe, expect, test } from "vitest";
import { elaborateProject } from "../../src/elaborate/project.js";
import { sourcesOf, type LeanText } from "../support/compile.js";

function problemOf(lean: LeanText, name = "t") {
  const declaration = [...elaborateProject(sourcesOf(lean)).declarations.values()].findLast(
    (one) => one.name === name,
  )!;
  return declaration.kind === "unsupported"
    ? `${declaration.problem.line}:${declaration.problem.column} ${declaration.problem.message}`
    : declaration.kind;
}

describe("what can't be translated is refused, with its place", () => {
  test.each([
    ["import Mathlib\ntheorem t (x : ℝ) : x = x := rfl", "2:15 unknown name `ℝ`"],
    ["theorem t : Nat.Prime 7 := sorry", "1:12 unknown name `Nat.Prime`"],
    ["def t : Nat := sorry", "1:15 `sorry` stands for a value"],
    ["def t : Nat := by exact 1", "1:15 a tactic block stands for a value"],
    ["opaque t : Nat := 3", "an `opaque` constant"],
    ["axiom t : Nat", "1:10 it declares a value"],
    ["theorem t : 0.1 + 0.2 = 0.3 := sorry", "a decimal number is supported only in `ℚ`"],
    ["inductive t : Nat → Prop | zero : t 0", "an inductive predicate"],
    ["def t : IO Unit := do pure ()", "unknown name `IO`"],
    ["def t : List Nat := do return 1", "only the monads"],
    ["def t (z : Int) : Nat := z", "1:25 a value of type `Int` stands where `Nat` is expected"],
    ["theorem t (n : Nat) : -n = n := sorry", "no instance of `Neg Nat`"],
    ["theorem t : [] = [] := rfl", "can't be inferred"],
    ["theorem t : [fun n : Nat => n] = [id] := rfl", "holds functions or sets"],
    ["def t : Prop := ∀ α : Type, ∀ a : α, a = a", "a quantifier over types"],
    [
      "@[match_pattern] def two := 2\ndef t : Nat → Nat | two => 0 | _ => 1",
      "2:20 `two` is a `@[match_pattern]`",
    ],
    ["def A.x := 1\ndef B.x := 2\nopen A B\ndef t := x", "4:9 the name is ambiguous"],
    [
      "def t := Id.run do\n  let mut n := 0\n  let m := Id.run do n := 1\n  return m",
      "`n` is not a `let mut` variable of this block",
    ],
    [
      'notation "all " x ", " p => ∀ x : Nat, p\ntheorem t (n : Nat) : all n, n = 0 := sorry',
      "a notation that binds a variable",
    ],
  ])("%s", (lean, reason) => {
    expect(problemOf(lean)).toContain(reason);
  });

  test("a use names the first cause, however long the chain", () => {
    const lean =
      "def a : Float := 1\ndef b := a\ndef c := b\ntheorem t : c = c := rfl\ntheorem u : 1 = 1 := rfl";
    expect(problemOf(lean)).toBe("4:12 uses `c`: unknown name `Float` (Main.lean:1)");
    expect(problemOf(lean, "u")).toBe("theorem");
  });

  test("an unsupported instance is not passed over for the library's", () => {
    expect(problemOf("instance : Add Nat := ⟨mystery⟩\ntheorem t (n : Nat) : n + 1 = 1 := sorry")).toContain(
      "uses `instAddNat`",
    );
  });

  test("a project's own `==` is never replaced by structural equality", () => {
    const lean = "structure P where\n  n : Nat\ninstance : BEq P := ⟨fun _ _ => true⟩\n";
    expect(problemOf(`${lean}def t (p : P) := p == p`)).toBe("definition");
    expect(problemOf(`${lean}def t (p : P) := [p] == [p]`)).toContain("own `BEq`");
    expect(problemOf(`${lean}def t (p : P) := [p].contains p`)).toContain("own `BEq`");
  });

  test("a fact for a proof may speak of anything, and a value may not", () => {
    expect(problemOf("def t (n : Nat) := have h : Mystery n := mystery n; n")).toBe("definition");
    expect(problemOf("def t (n : Nat) := have m := mystery n; m + n")).toContain("unknown name `mystery`");
  });

  test("an unreadable local instance is not dropped", () => {
    expect(problemOf("def t (n : Nat) := let _ : Add Nat := mystery; n + n")).toContain("`mystery`");
  });

  test("a project's own default instance is not passed over", () => {
    const lean = "structure V where\n  n : Nat\n@[default_instance] instance : OfNat V n := ⟨⟨0⟩⟩\n";
    expect(problemOf(`${lean}theorem t : 1 = 2 := rfl`)).toContain("can't be inferred");
  });

  test("a module sees its imports' names, and no private or unimported ones", () => {
    const modules = { A: "def a := 1\nprivate def p := 2", B: "def b := 3", C: "import A" };
    expect(problemOf({ ...modules, Main: "import C\ndef t := a" })).toBe("definition");
    expect(problemOf({ ...modules, Main: "import C\ndef t := p" })).toContain("unknown name `p`");
    expect(problemOf({ ...modules, Main: "import C\ndef t := b" })).toContain("unknown name `b`");
  });

  test("a scoped notation of Mathlib needs its namespace open", () => {
    expect(problemOf("import Mathlib\ndef t := φ 10")).toContain("unknown name `φ`");
    expect(problemOf("import Mathlib\nopen scoped Nat\ndef t := φ 10")).toBe("definition");
  });
});
