import { expect, test } from "vitest";
import { compile, describeSample, readSample } from "../support/compile.js";

describeSample("data", {
  "Shapes.origin.shift (-2)": "{ x := -2, y := 0 }",
  "({ x := 1 } : Shapes.Point)": "{ x := 1, y := 5 }",
  '(⟨"a", some 1⟩ : Shapes.Labelled (Option Nat))': '{ tag := "a", value := some 1 }',
  "([5, 2, 8, 2].foldl Shapes.Tree.insert Shapes.empty).toList": "[2, 5, 8]",
  "Shapes.Tree.insert .leaf 1": "Shapes.Tree.node Shapes.Tree.leaf 1 Shapes.Tree.leaf",
  "Shapes.doubled (Shapes.origin.shift 4)": "5",
  "(Shapes.thrice 2, Shapes.thrice (-2 : Int))": "(6, -6)",
  "(Shapes.adder 3).map (· 4)": "[7, 3]",
  "Shapes.total": "10",
});

test("literal data is a plain constant, and anything computed waits for a call", () => {
  const { origin, total } = compile(readSample("data")).exportsOf();
  expect(origin).toEqual({ x: 0n, y: 0n });
  expect(total()).toBe(10n);
});

test("importing a module never runs its constants", () => {
  const { exportsOf } = compile(
    "partial def spin (n : Nat) : Nat := spin n\ndef never := spin 0\ndef one := 1",
  );
  expect(exportsOf().one).toBe(1n);
});
