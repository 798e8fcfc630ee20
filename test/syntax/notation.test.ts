import { describe, expect, test } from "vitest";
import { parseModule, parseTerm } from "../../src/syntax/parse.js";
import { commandsOf, outline, problemOf, show } from "./show.js";

const use = (declarations: string, term: string, options = {}) =>
  outline(`${declarations}\ndef t := ${term}`, options).at(-1)!.replace("def t := ", "");

describe("a user's notation", () => {
  test.each([
    ['infixl:65 " ⊖ " => f', "a ⊖ b * c ⊖ d + e", "(M#0(M#0(a, (b * c)), d) + e)"],
    ['infixr:70 " <*+ " => f', "a <*+ b <*+ c", "M#0(a, M#0(b, c))"],
    ['prefix:max "√√" => f', "g √√a b", "(g M#0(a) b)"],
    ['postfix:max "²" => f', "g a² + 1", "((g M#0(a)) + 1)"],
    ['notation "s" => f', "s a + s.b + sum", "(((M#0() a) + s.b) + sum)"],
    ['notation "R(" a ", " b ")" => f a b', "g R(1 + 2, c)", "(g M#0((1 + 2), c))"],
    [
      'notation:50 a:51 " ≅≅ " b:51 " mod " n:(arg - 1) => f',
      "x ≅≅ y + 1 mod g 3 ∧ p",
      "(M#0(x, (y + 1), (g 3)) ∧ p)",
    ],
    ['notation "pair" a:max b:max => f', "pair x y + 1", "(M#0(x, y) + 1)"],
    ['notation a " ≪ " b => f', "x + y ≪ z ∧ p", "(x + M#0(y, (z ∧ p)))"],
    ['notation:10000 n "!" => f n', "g n ! + 1", "((g M#0(n)) + 1)"],
    ['notation "|" x "|" => f x', "|a| + g |b|", "(M#0(a) + (g M#0(b)))"],
    ['notation:50 a " ≡ " b " [MOD " n "]" => f', "x ≡ y [MOD 2]", "M#0(x, y, 2)"],
  ])("%s", (declaration, term, expected) => {
    expect(use(declaration, term)).toBe(expected);
  });

  test("has its parameters and body", () => {
    const [infix, unread] = commandsOf('infixl:65 " ⊖ " => f 1\nnotation "two" x => x ⋆ 2');
    expect(infix).toMatchObject({ kind: "notation", id: "M#0", parameters: ["·left", "·right"] });
    expect(infix!.kind === "notation" && show(infix.body!)).toBe("(f 1 ·left ·right)");
    expect(unread).toMatchObject({ kind: "notation", parameters: ["x"] });
    expect(unread).not.toHaveProperty("body");
  });

  test("may share its start with Mathlib's", () => {
    const declaration = 'import Mathlib\nnotation:50 a " ≡ " b " [mod " n "]" => f';
    expect(use(declaration, "a ≡ b [mod 2] ∧ a ≡ b [MOD 2]")).toBe("(M#0(a, b, 2) ∧ (a ≡ b [MOD 2]))");
  });
});

describe("where it holds", () => {
  test.each([
    ['section\nlocal notation "e" => 1', true],
    ['section\nlocal notation "e" => 1\nend', false],
    ['section\nnotation "e" => 1\nend', true],
    ['namespace A\nscoped notation "e" => 1\nnamespace B', true],
    ['namespace A\nscoped notation "e" => 1\nend A', false],
    ['namespace A\nscoped notation "e" => 1\nend A\nnamespace A.B', true],
    ['namespace A\nscoped notation "e" => 1\nend A\nopen scoped A', true],
    ['namespace A\nscoped notation "e" => 1\nend A\nopen A (x)', false],
    ['namespace A\nscoped notation "e" => 1\nend A\nopen A in def u := 1', false],
    ['namespace A.B\nscoped notation "e" => 1\nend A.B\nopen A\nopen B', true],
    ['namespace A.B\nscoped notation "e" => 1\nend A.B\nopen B', false],
    ['open A\nnamespace A\nscoped notation "e" => 1\nend A', true],
    ['scoped[N] notation "e" => 1\nopen N', true],
    ['scoped[N] notation "e" => 1', false],
  ])("%j", (declarations, holds) => {
    expect(use(declarations, "e")).toMatch(holds ? /^M#\d\(\)$/ : /^e$/);
  });

  test("across imports", () => {
    const library = 'infixl:65 " ⊖ " => f\nlocal notation "l" => 1\nnamespace N\nscoped notation "e" => 1';
    const { notations } = parseModule(library, { moduleName: "L" });
    expect(use("", "l ⊖ e", { notations: [...notations, ...notations] })).toBe("L#0(l, e)");
    expect(use("open N", "l ⊖ e", { notations })).toBe("L#0(l, L#3())");
    expect(use("", "open N in e", { notations })).toBe("unreadable def t");
    expect(show(parseTerm("a ⊖ b", notations))).toBe("L#0(a, b)");
  });
});

describe("syntax that is not followed makes its uses unreadable, and nothing else", () => {
  test.each([
    ['infixl:65 " + " => f', "a + b", "a * b"],
    ['infixl:65 " <= " => f', "a ≤ b", "a < b"],
    ['prefix:75 "-" => f', "-a", "a - b"],
    ['import Mathlib\nopen Nat\npostfix:max "!" => f', "n !", "!b"],
    ['infixl:65 " ⊖ " => f\ninfixl:65 " ⊖ " => g', "a ⊖ b", "a - b"],
    ['notation "[" a "|" b "]" => f', "[a | b]", "[a, b]"],
    ['macro "twice" x:term : term => `($x + $x)', "twice a + 1", "twice' a"],
    ['syntax:65 term " + " term " over " term : term', "a + b over c", "a + b"],
    ['syntax "[" term "|" term ("if" term)? "]" : term', "[|a|]", "[a, b]"],
    ["macro_rules | `($a + $b) => `($a * $b)", "a + b", "a * b"],
    [
      "macro_rules\n  | `(tactic| trivial) => `(tactic| omega)\n  | `(double $x:term) => `($x)",
      "double a",
      "trivial",
    ],
    ["macro_rules | `([$xs,*]) => `(0)", "[a]", "(a)"],
    ['notation3 "⨊ "(...)", "r:(scoped f => g f) => r', "⨊ x, x", "(a, b)"],
    ['macro "let" "big" x:ident : doElem => `(doElem| pure ())', "do let big x", "do let x := 1; x"],
    ['elab "magic" : term <= type => pure e', "f magic", "f magical"],
  ])("%j", (declaration, refused, kept) => {
    expect(problemOf(`${declaration}\ndef t := ${refused}`).message).toContain("not followed");
    expect(use(declaration, kept)).toBe(use("", kept));
    expect(use(declaration, kept)).not.toContain("unreadable");
  });

  test("a rule with no token of its own can change any term", () => {
    const rule = "section\nlocal macro_rules | `($n:num) => `(0)";
    expect(problemOf(`${rule}\ndef t := 1`).message).toContain("any term");
    expect(use(`${rule}\nend`, "1")).toBe("1");
  });

  test("tactics and answer(…) change nothing", () => {
    expect(
      use(
        'macro "a" : tactic => `(tactic| simp)\nsyntax (name := n) "answer(" term ")" : term',
        "a answer(1)",
      ),
    ).toBe("(a 1)");
  });

  test("a user's command is reported", () => {
    expect(outline('macro "mk" n:ident : command => `(def $n := 1)\ndef a := f\nmk b')).toEqual([
      "macro",
      "def a := f",
      "unread mk",
    ]);
  });
});
