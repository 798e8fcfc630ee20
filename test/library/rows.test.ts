import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkLibrary } from "../../src/elaborate/check-library.js";
import { relevanceOf, telescope } from "../../src/elaborate/kernel/reduce.js";
import { library } from "../../src/elaborate/names/library.js";
import { elaborateProject } from "../../src/elaborate/project.js";
import { generateProject } from "../../src/emit/project.js";
import { rows } from "../../src/library/table.js";
import * as runtime from "../../src/runtime/index.js";
import { parseSignature } from "../../src/syntax/parse.js";
import { compile, sourcesOf } from "../support/compile.js";
import { layoutInRepository, typeErrors } from "../support/type-check.js";
import { sampleCalls } from "./sample-calls.js";

const facts = readFileSync(new URL("Facts.lean", import.meta.url), "utf8");

test("every signature and body elaborates", () => {
  expect(checkLibrary()).toEqual([]);
});

test("every runtime function takes its row's run-time arguments", () => {
  const wrong = library().everything.flatMap(({ row, constant }) => {
    if (row.kind !== "name" || !("runtime" in row.meaning)) return [];
    const binders = telescope(constant().type).locals.slice(0, parseSignature(row.signature).binders.length);
    const passed = binders.filter(({ type }) => relevanceOf(type) === "value");
    const exported = runtime[row.meaning.runtime];
    const taken = typeof exported === "function" ? exported.length : 0;
    return exported !== undefined && taken === passed.length ? [] : [row.name];
  });
  expect(wrong).toEqual([]);
});

test("the code for a call of each row passes tsc --strict", () => {
  const calls = rows.flatMap((row) => sampleCalls(row, 2).slice(-1));
  const text = [facts, ...calls.map((call, i) => `def call${i} := ${call}`)].join("\n");
  const project = elaborateProject(sourcesOf(text));
  const { files, unsupported } = generateProject(project, layoutInRepository("rows"), { statements: false });
  // The samples set every type variable to `Nat`, which a few rows refuse.
  const refused = project.modules[0].declarations.filter(({ kind }) => kind === "unsupported");
  expect(refused.length + unsupported.size).toBeLessThan(calls.length / 30);
  expect(typeErrors(files)).toEqual([]);
});

describe("finite intervals", () => {
  test.each(["Icc", "Ico", "Ioc", "Ioo"])("Finset.%s is refused where the type has gaps", (kind) => {
    const { refused } = compile(`import Mathlib
def evens (a b : {n : ℕ // n % 2 = 0}) : ℕ := (Finset.${kind} a b).card`);
    expect(refused).toEqual([expect.stringContaining("Consecutive")]);
  });

  test("a sum over one is a loop that lists nothing", () => {
    const { textOf, exportsOf } = compile(`import Mathlib
def squares (n : ℕ) : ℕ := ∑ i ∈ Finset.Icc (n / 2 + 1) (2 * n + 1), i * i`);
    expect(textOf()).not.toContain("Icc(");
    expect(exportsOf().squares(2n)).toBe(54n);
  });
});

describe("Facts.lean", () => {
  const { refused, exportsOf } = compile(facts);
  const names = [...facts.matchAll(/^def (\w+) :=/gm)].map(([, name]) => name);
  test("translates", () => expect(refused).toEqual([]));
  test.each(names)("%s", (name) => {
    const fact = exportsOf()[name];
    expect(typeof fact === "function" ? fact() : fact).toBe(true);
  });
});
