import { describe, expect, it } from "vitest";
import { isPlainValue, quoteName } from "../../src/lean/lean-text.js";
import { parseAxioms } from "../../src/lean/messages.js";

describe("values in probes", () => {
  it.each([
    "(-3/4)",
    "#[(1, [true]), (2, [])]",
    "{ x := 1, «two words» := some (Tree.node Tree.leaf 0) }",
    String.raw`"-/ \" \\ \u2028 ) #exit 𝓝"`,
    String.raw`['\'', '"', ')', '𝓝']`,
    "fun x => if x = 0 ∧ y ≤ 1 then 1 - x else 0",
    "{x | x % 2 = 0}",
    "∅",
  ])("may be %s", (text) => {
    expect(isPlainValue(text)).toBe(true);
  });

  it.each([
    "",
    "1) (2",
    "(1",
    "1 -- ",
    "1 /- ",
    "1\n#eval 2",
    "1 #exit",
    "by sorry",
    "sorry",
    "1 theorem x",
    '"open',
    's!"{1}"',
    'r"\\" "',
    "«open",
    "`x",
  ])("may not be %j", (text) => {
    expect(isPlainValue(text)).toBe(false);
  });
});

it("a name stays one name", () => {
  expect(quoteName(["end", "a.b -/"])).toBe("«end».«a.b -/»");
  expect(() => quoteName(["a» #exit «"])).toThrow();
});

it.each([
  ["'f'' does not depend on any axioms", { name: "f'", axioms: [] }],
  [
    "'a' depends on axioms: [propext,\n «x, y».z,\n h']",
    { name: "a", axioms: ["propext", "«x, y».z", "h'"] },
  ],
  ["'a' is something else", undefined],
])("reads %j", (text, expected) => {
  expect(parseAxioms({ severity: "information", line: 1, column: 0, text })).toEqual(expected);
});
