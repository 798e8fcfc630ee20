import { describe, expect, test } from "vitest";
import { parseHeader } from "../../src/syntax/header.js";
import { LineIndex } from "../../src/syntax/lines.js";
import { printName } from "../../src/syntax/names.js";
import { codeOnly } from "../../src/syntax/tokens.js";
import { commandsOf, outline, problemOf } from "./show.js";

describe("no declaration is lost", () => {
  test("on one line, indented, or after attributes", () => {
    const source = `def a := 1 def b := 2 @[simp] theorem c : p := rfl
      lemma d : q := by simp
      #guard a == 1 example : r := h`;
    expect(outline(source)).toEqual([
      "def a := 1",
      "def b := 2",
      "theorem c : p",
      "lemma d : q",
      "#guard : (a == 1)",
      "example : r",
    ]);
  });

  test.each([
    "def a := (1 +",
    "def a := ⟦x⟧ ]]",
    "@[simp def a := )",
    "def a := `(x",
    "theorem a : p := by\n  exact (",
    "def a := «x",
  ])("after %j", (broken) => {
    expect(outline(`${broken}\ntheorem b : q := h\ninstance : C := i`).slice(1)).toEqual([
      "theorem b : q",
      "instance : C := i",
    ]);
  });

  test("after an attribute list that is left open, or a doc comment with nothing to describe", () => {
    expect(outline("@[simp\ninstance : A := a\ninstance : B := b")).toEqual([
      "unreadable instance",
      "instance : B := b",
    ]);
    expect(commandsOf("/-- a -/\n/-- b -/\ndef c := 1")).toMatchObject([
      { kind: "other" },
      { modifiers: { doc: "b" } },
    ]);
  });

  test("when its value starts with `open` at the margin", () => {
    expect(outline("def a :=\nopen Classical in\nf b")).toEqual(["def a := (f b)"]);
  });

  test("a mistyped keyword is reported, and not taken for the end of a proof", () => {
    expect(outline("theorem a : p := by\n  simp\ntheorm b : q := h\nnamespace N\nalias c := a")).toEqual([
      "theorem a : p",
      "unread theorm",
      "namespace",
      "unread alias",
    ]);
  });
});

test("no declaration is invented", () => {
  const source = `/-! theorem a : p := h -/
/- /- nested -/ theorem b : p := h -/ -- theorem c : p := h
def s := "\\" theorem d : p := h" ++ r#"" theorem e"# ++ s!"{"theorem f"} def g"
def q := ('"', x.def, (x).theorem, «lemma»)
macro "mk" : command => \`(
theorem i : p := h)
attribute [local instance] q
theorem real : p := by
  open Nat in simp
  set_option maxRecDepth 9 in decide
  #check q
  exact \`theorem
#exit
theorem j : p := h`;
  expect(outline(source).map((line) => line.split(" ", 2).join(" "))).toEqual([
    "def s",
    "def q",
    "macro",
    "attribute",
    "theorem real",
    "unread #exit",
  ]);
});

test("a declaration has its modifiers and places", () => {
  const source = `/-- Doc. -/\n@[simp, category  research open, to_additive (attr := a, b)]\nprivate theorem A.«b c».{u} : p := by\n  simp\n\n-- next`;
  const [theorem] = commandsOf(source);
  expect(theorem).toMatchObject({
    name: ["A", "b c"],
    modifiers: {
      doc: "Doc.",
      attributes: ["simp", "category research open", "to_additive (attr := a, b)"],
      keywords: ["private"],
    },
    start: 0,
    keywordSpan: { start: source.indexOf("theorem") },
    proof: { start: source.lastIndexOf(":="), end: source.indexOf("\n\n") },
  });
});

test("scopes and other commands", () => {
  const source = `module
public import A
@[expose] public section
namespace A.B
open C (d e)
open scoped F G
variable {α : Type} (n)
open H in set_option x true in
/-- doc -/ def a := 1
mutual
  def b := c
  def c := b
end
deriving instance Repr, BEq for T
instance (priority := low) named : C := ⟨1⟩
#eval a
end A.B`;
  expect(outline(source)).toEqual([
    ...["section", "namespace", "open", "open", "variable {α : Type} n", "open in option in def a := 1"],
    ...["mutual {def b := c; def c := b}", "derive", "instance named : C := ⟨1⟩", "#eval", "end"],
  ]);
  expect({ ...commandsOf(source) }).toMatchObject({
    1: { name: ["A", "B"] },
    2: { namespaces: [["C"]], only: ["d", "e"], scoped: false },
    3: { namespaces: [["F"], ["G"]], scoped: true },
    7: { classes: ["Repr", "BEq"], types: [["T"]] },
    8: { priority: 100 },
  });
});

describe("what can't be read", () => {
  test.each([
    ["theorem t : a ⋆ b := h", "⋆", "the notation `⋆` is not supported"],
    ["theorem t : A ≃ₕ B := h", "ₕ", "the notation `≃ₕ` is not supported"],
    ["theorem t : s(a, b) = e := h", "(", "the notation `s(…)` is not supported"],
    ["def t := do try a catch _ => b", "try", "`try` is not supported"],
    ["def t := a\u00a0b", "\u00a0", "the character U+00A0 can't be in Lean source here"],
    ["def t := do assert! a; b", "assert!", "`assert!` in a `do` block is not supported"],
    ["def t := if a then b", "b", "the text ends before it is complete"],
  ])("%s", (source, at, message) => {
    expect(problemOf(source)).toMatchObject({ at, message, hint: expect.any(String) });
    expect(commandsOf(source)[0]).toMatchObject({ name: ["t"] });
  });

  test("keeps its signature", () => {
    expect(commandsOf("def Claim : Prop := a ⋆ b")[0]).toMatchObject({
      kind: "unreadable",
      binders: [],
      type: { sort: "Prop" },
    });
  });

  test("costs one variable and not its neighbours", () => {
    expect(outline("variable (a b : A ⋆ B) (n : ℕ)")).toEqual([
      "variable (a : unreadable) (b : unreadable) (n : ℕ)",
    ]);
  });
});

test("the header", () => {
  const text =
    "\ufeff/- import X -/ module\npublic meta import A.«b c»\nimport all B -- import Y\npublic def f := 1";
  expect(parseHeader(text)).toMatchObject({
    imports: ["A.b c", "B"],
    isModule: true,
    end: text.indexOf(" -- "),
  });
  expect(parseHeader("import A /- never closed")).toMatchObject({ imports: ["A"], isModule: false });
});

test("codeOnly keeps offsets and lines", () => {
  expect(codeOnly('a /- b\n😀 -/ "c" s!"d{e}" \'"\' /-- f -/ g -- h')).toBe(
    'a     \n      " " s!" {e}" \' \'          g     ',
  );
});

test("printName", () => {
  expect([["A", "b c"], ["end"], ["A", "end"], ["x₁'"], ["1"], ["a.b"]].map(printName)).toEqual([
    "A.«b c»",
    "«end»",
    "A.end",
    "x₁'",
    "«1»",
    "«a.b»",
  ]);
});

test("places count code points", () => {
  const text = "𝔽a\r\n𝔽𝔽b";
  const lines = new LineIndex(text);
  expect([0, text.indexOf("a"), text.indexOf("b")].map((offset) => lines.place(offset))).toEqual([
    { line: 1, column: 0 },
    { line: 1, column: 1 },
    { line: 2, column: 2 },
  ]);
});
