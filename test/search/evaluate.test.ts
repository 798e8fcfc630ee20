import { expect, test } from "vitest";
import { evaluate } from "../../src/search/evaluate.js";
import { sourcesOf, valueOf } from "../support/compile.js";

test("evaluates across modules, and with no module at all", () => {
  expect(valueOf({ A: "def two := 2", B: "import A\ndef four := two * two" }, "(four, -1, 'x')")).toBe(
    "(4, -1, 'x')",
  );
  expect(valueOf({}, "(7 : Fin 5)")).toBe("2");
});

test("says why there is no value", () => {
  expect(valueOf("", "mystery + 1")).toMatch(/^unsupported: .*mystery/);
  expect(valueOf("", "fun (n : Nat) => n")).toMatch(/^unknown: a function/);
  expect(valueOf("", "2 ^ 2 ^ 100")).toMatch(/^unknown: a number would have/);
});

test("says when a value rests on a probable prime", () => {
  const sources = sourcesOf("import Mathlib");
  expect(evaluate(sources, "Nat.Prime 97")).toEqual({ status: "value", value: "True", probablePrime: false });
  expect(evaluate(sources, "Nat.Prime (10 ^ 100 + 267)")).toEqual({
    status: "value",
    value: "True",
    probablePrime: true,
  });
});
