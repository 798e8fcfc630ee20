/** From Lean text to generated code and to values. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { SourceModule } from "../../src/core/module.js";
import { elaborateProject } from "../../src/elaborate/project.js";
import { generateProject } from "../../src/emit/project.js";
import { evaluate } from "../../src/search/evaluate.js";
import { loadGenerated } from "../../src/search/load.js";
import { parseHeader } from "../../src/syntax/header.js";

export const layout = { codeDir: "code", testDir: "test", runtimeDir: "runtime" };

/** One module's text, or the texts of several by name, imports first. */
export type LeanText = string | Record<string, string>;

export function sourcesOf(lean: LeanText): SourceModule[] {
  return Object.entries(typeof lean === "string" ? { Main: lean } : lean).map(([name, text]) => ({
    name,
    file: `${name.replaceAll(".", "/")}.lean`,
    text,
    imports: parseHeader(text).imports,
  }));
}

export function compile(lean: LeanText) {
  const project = elaborateProject(sourcesOf(lean));
  const generated = generateProject(project, layout, { statements: false });
  const loader = loadGenerated(generated.files, layout);
  const refused = [...project.declarations.values()].flatMap((one) => {
    const problem = one.kind === "unsupported" ? one.problem : generated.unsupported.get(one.id);
    return problem && one.category !== "theorem" ? [`${one.name}: ${problem.message}`] : [];
  });
  return {
    ...generated,
    project,
    refused,
    textOf: (stem = "Main") => generated.files.find((file) => file.path === `code/${stem}.ts`)?.text ?? "",
    exportsOf: (stem = "Main") =>
      loader.load(`code/${stem}.ts`) as Record<string, (...args: unknown[]) => unknown>,
  };
}

/** The value in Lean syntax, or else why there is none. */
export function valueOf(lean: LeanText, expression: string, budget = 20_000): string {
  const result = evaluate(sourcesOf(lean), expression, { budget });
  if (result.status === "value") return result.value;
  return `${result.status}: ${result.status === "unknown" ? result.reason : result.problem.message}`;
}

export function readSample(name: string): string {
  return readFileSync(new URL(`../emit/samples/${name}.lean`, import.meta.url), "utf8");
}

/** Tests a file of test/emit/samples: all of it translates, to its snapshot, and gives these values. */
export function describeSample(name: string, values: Record<string, string>): void {
  describe(`${name}.lean`, () => {
    const lean = readSample(name);
    test("translates to its snapshot", async () => {
      const { refused, textOf } = compile(lean);
      expect(refused).toEqual([]);
      await expect(textOf()).toMatchFileSnapshot(`samples/${name}.snap`);
    });
    test.each(Object.entries(values))("%s is %s", (expression, value) => {
      expect(valueOf(lean, expression)).toBe(value);
    });
  });
}
