import { expect, test } from "vitest";
import { elaborateProject } from "../../src/elaborate/project.js";
import { standaloneGeneration } from "../../src/emit/project.js";
import { compile, describeSample, sourcesOf, layout } from "../support/compile.js";

describeSample("fast-versions", {
  "triangle (10 ^ 15)": "500000000000000500000000000000",
  "[0, 1, 2, 3].map triangle": "[0, 1, 3, 6]",
  "twoTriangles (10 ^ 15)": "1000000000000002000000000000001",
  "(IsDouble (10 ^ 30), IsDouble (10 ^ 30 + 1))": "(True, False)",
});

// The equation is false, so that the two versions can be told apart. Only Lean would notice.
const specification = "def slow (n : Nat) : Nat := n\n";
const justification =
  "def quick (n : Nat) : Nat := n + 1\n@[csimp] theorem same : @slow = @quick := by simp\n";

test("a justifying theorem runs the definition's own body", () => {
  const project = elaborateProject(sourcesOf(specification + justification));
  const theorem = [...project.declarations.values()].find((one) => one.kind === "theorem")!;
  const generation = standaloneGeneration(project, layout);
  const print = (ownBodies: readonly string[]) =>
    generation.file("test/main.ts").expression(generation.lower(theorem.statement, ownBodies));
  expect(print(theorem.justifies)).toContain("slow_spec(");
  expect(print([])).not.toContain("slow_spec(");
  const { slow, slow_spec } = compile(specification + justification).exportsOf();
  expect([slow(1n), slow_spec(1n)]).toEqual([2n, 1n]);
});

test("a fast version in a later module serves from there on, and leaves earlier modules alone", () => {
  const { textOf, exportsOf } = compile({
    Spec: specification,
    Beside: "import Spec\ndef beside (n : Nat) := slow n",
    Fast: `import Spec\n${justification}`,
    After: "import Fast\ndef after (n : Nat) := slow n",
  });
  expect(textOf("Spec")).toBe(compile({ Spec: specification }).textOf("Spec"));
  expect(exportsOf("Beside").beside(1n)).toBe(1n);
  expect(exportsOf("After").after(1n)).toBe(2n);
  expect(exportsOf("index").slow(1n)).toBe(2n);
});
