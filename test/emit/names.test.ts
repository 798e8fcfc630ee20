import { expect, test } from "vitest";
import { compile, describeSample, readSample } from "../support/compile.js";

describeSample("names", {
  "[f 0, f' 0, fPrime 0, f? 0, «two words», two_words, __proto__]": "[1, 2, 3, 4, 2, 3, 5]",
  "[new 7 5, eval 1, BigInt 2 3, constructor 1, «then» 4, tick 10]": "[2, 1, 8, 2, 4, 7]",
  "(⟨1, 2, 3, 4⟩ : Odd')": "{ tag := 1, __proto__ := 2, constructor := 3, «a b» := 4 }",
  '[«*/ `${1}`», .plain "x"]': '[Mark.«*/», Mark.plain "x"]',
  text: String.raw`"*/ ${"`${x}`"} \" \\ \n \u2028 </script>"`,
});

test("a name that is already legal keeps its spelling", () => {
  const { fPrime, two_words } = compile(readSample("names")).exportsOf();
  expect([fPrime(0n), two_words]).toEqual([3n, 3n]);
});

test("the namespace that a module's definitions share is dropped, whatever its theorems are called", () => {
  const lean =
    "def A.B.f := 1\ndef A.B.C.g := 2\ntheorem List.other : 1 = 1 := rfl\ntheorem A.B.C_g : 1 = 1 := rfl";
  expect({ ...compile(lean).exportsOf() }).toEqual({ f: 1n, C_g: 2n });
});

test("modules get distinct files on any file system", () => {
  const names = ["Index", "Runtime.Budget", "Data", "data", "Aux", "«a/../b»"];
  const { files } = compile(Object.fromEntries(names.map((name, i) => [name, `def d${i} := ${i}`])));
  expect(files.map((file) => file.path)).toEqual(
    ["Index_2", "Runtime_/Budget", "Data", "data_2", "Aux_", "a_u2f___u2fb", "index"].map(
      (stem) => `code/${stem}.ts`,
    ),
  );
});

test("the index leaves out private names and names that clash", () => {
  const { exportsOf } = compile({
    A: "def A.same := 1\ndef A.only := 2\nprivate def A.hidden := 3",
    B: "import A\ndef B.same := A.same + 1",
  });
  expect(Object.keys(exportsOf("index")).sort()).toEqual([
    "List",
    "OutOfBudget",
    "Undecided",
    "only",
    "withBudget",
  ]);
  expect(exportsOf("B").same()).toBe(2n);
});
