import { readdirSync } from "node:fs";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { elaborateProject } from "../../src/elaborate/project.js";
import { generateProject } from "../../src/emit/project.js";
import { compile, readSample, sourcesOf } from "../support/compile.js";
import { layoutInRepository, repository, typeErrors } from "../support/type-check.js";

const samples = readdirSync(new URL("samples", import.meta.url))
  .filter((file) => file.endsWith(".lean"))
  .map((file) => file.replace(/\.lean$/, ""));

function generateSamples() {
  return samples.flatMap(
    (name) =>
      generateProject(elaborateProject(sourcesOf(readSample(name))), layoutInRepository(name), {
        statements: false,
      }).files,
  );
}

const files = generateSamples();

test("every sample passes tsc --strict, and a wrong file would not", () => {
  const wrong = { path: "src/in-memory/wrong.ts", text: "export const n: bigint = 1;" };
  expect(typeErrors([...files, wrong])).toEqual([expect.stringContaining("wrong.ts:1")]);
});

test("every sample passes the linter", async () => {
  const eslint = new ESLint({ cwd: repository });
  for (const { path, text } of files) {
    const [{ messages }] = await eslint.lintText(text, { filePath: repository + path });
    expect(messages.map(({ line, message }) => `${path}:${line}: ${message}`)).toEqual([]);
  }
});

test("a second run gives the same bytes", () => {
  expect(generateSamples()).toEqual(files);
});

test("a definition that can't be translated is named in the file, and costs only its users", () => {
  const { refused, textOf, exportsOf } = compile("def bad := mystery 1\ndef user := bad + 1\ndef good := 2");
  expect(refused).toEqual([expect.stringMatching(/^bad: /), expect.stringMatching(/^user: /)]);
  expect(textOf()).toContain("// Not translated: `bad` (line 1)");
  expect({ ...exportsOf() }).toEqual({ good: 2n });
});
