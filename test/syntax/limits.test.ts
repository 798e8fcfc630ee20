import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseHeader } from "../../src/syntax/header.js";
import { limits } from "../../src/syntax/limits.js";
import { parseModule } from "../../src/syntax/parse.js";
import { codeOnly } from "../../src/syntax/tokens.js";
import { commandsOf, outline, problemOf } from "./show.js";

const fatal = (text: string) => parseModule(text, { moduleName: "M" }).fatal;

describe("a file that can't be read at all", () => {
  test.each([
    ["def a := 1\n/- a /- b -/\ndef b := 2", "comment is never closed", 11],
    ['def a := "b\ndef b := 2', "string is never closed", 9],
    ["import data.nat.basic\ndef a := 1", "Lean 3", 0],
    ["theorem a : p :=\nbegin\n  simp,\nend\n", "Lean 3", 17],
    ["open_locale big_operators\n", "Lean 3", 0],
  ])("%j", (text, message, start) => {
    expect(fatal(text)).toMatchObject({ message: expect.stringContaining(message), start });
  });

  test("`begin` is a name in Lean 4", () => {
    expect(fatal("section\ndef f (begin : Nat) := begin + 1\nend")).toBeUndefined();
  });

  test("past the limits", () => {
    expect(fatal(" ".repeat(limits.fileLength + 1))?.message).toContain("characters");
    const notations = Array.from({ length: 500 }, (_, index) => `scoped[A] notation "x${index}" => 1\n`).join(
      "",
    );
    expect(fatal(notations + "open A in def a := 1\n".repeat(500))?.message).toContain("notations");
    for (const opener of ["section\n", "open A in\n", "mutual\n"]) {
      expect(fatal(opener.repeat(10_000) + "def a := 1")?.message).toContain("nested");
    }
  });
});

const n = 20_000;

describe("a declaration that is too deep costs only itself", () => {
  test.each(
    Object.entries({
      parentheses: "(".repeat(n) + "1" + ")".repeat(n),
      "open brackets": "[{⟨".repeat(n),
      "left chain": "1" + " + 1".repeat(n),
      "right chain": "1" + " :: 1".repeat(n),
      prefixes: "¬".repeat(n) + "p",
      lets: "let x := 1; ".repeat(n) + "x",
      "else if": "if a then b else ".repeat(n) + "c",
      pipes: "a" + " |> f".repeat(n),
      fields: "(a)" + ".b".repeat(n),
      "dotted name": "a" + ".b".repeat(n),
      arguments: "f" + " a".repeat(n),
      binders: `fun ${"x ".repeat(n)}=> x`,
      "nested do": "do ".repeat(n) + "a",
      "long do": "do " + "a; ".repeat(n) + "a",
      "else if in do": "do if a then b" + " else if a then b".repeat(n),
      tuple: `(${"1, ".repeat(n)}1)`,
      "shared types": "∀ a b : (".repeat(40) + "T" + "), p".repeat(40),
      bars: "f" + " |g".repeat(150),
      "set-builders": "{f x | (x : ".repeat(60) + "T" + ") + 1}".repeat(60),
      numeral: "9".repeat(limits.numeralLength + 1),
    }),
  )("%s", (_, term) => {
    expect(outline(`def a := ${term}\ndef b := 1`)).toEqual(["unreadable def a", "def b := 1"]);
  });

  test("and says which limit it met", () => {
    expect(problemOf(`def a := 1${" + 1".repeat(n)}`).message).toContain(String(limits.treeDepth));
    expect(problemOf(`def a := ${"(".repeat(n)}`).message).toContain(String(limits.nesting));
  });
});

test("what is within the limits is read", () => {
  const deep = limits.nesting - 1;
  const terms = [
    "{ a := f (".repeat(deep >> 1) + "1" + ") }".repeat(deep >> 1),
    "(".repeat(deep) + "1" + ")".repeat(deep),
    "1" + " + 1".repeat(1400),
    "1" + " :: 1".repeat(1400),
    "let x := 1; ".repeat(1400) + "x",
    `[${"1, ".repeat(200_000)}1]`,
  ];
  for (const term of terms) expect(commandsOf(`def a := ${term}`)[0]!.kind).toBe("definition");
});

describe("mutated sources", () => {
  const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
  const sources = [read("./sample.lean"), read("../cases/Core.lean"), read("../cases/Slips.lean")];
  const pieces =
    String.raw`( ) [ ] { } ⟨ ⟩ | || " ' « » /- -/ -- /-- @[ ${"`("} s!"{ r#" \ · . , := => ← ∑ ! $ # 0x 1e 😀 by do let fun if match with where in open end mutual def theorem notation infixl:1 macro_rules syntax scoped[ variable`
      .split(" ")
      .concat(["\n", "\n  ", " ", "\0", "\ud800"]);
  const edit = fc.record({
    at: fc.nat(),
    remove: fc.nat(12),
    insert: fc.oneof(fc.constantFrom(...pieces), fc.constant(""), fc.nat()),
  });

  test("are read without a crash, into commands that lie in order", () => {
    const property = fc.property(
      fc.constantFrom(...sources),
      fc.array(edit, { minLength: 1, maxLength: 12 }),
      (source, edits) => {
        let text = source;
        for (const { at, remove, insert } of edits) {
          const place = at % (text.length + 1);
          const piece =
            typeof insert === "string" ? insert : source.slice(insert % source.length).slice(0, 40);
          text = text.slice(0, place) + piece + text.slice(place + remove);
        }
        const { commands, fatal } = parseModule(text, { moduleName: "M" });
        const places = [
          0,
          ...(fatal ? [fatal] : commands).flatMap(({ start, end }) => [start, end]),
          text.length,
        ];
        return (
          places.every((place, index) => index === 0 || places[index - 1]! <= place) &&
          codeOnly(text).length === text.length &&
          parseHeader(text).end <= text.length
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) });
  }, 600_000);

  test("the sample that is mutated is readable to begin with", () => {
    expect(outline(sources[0]!).filter((line) => line.includes("unread"))).toEqual([]);
  });
});
