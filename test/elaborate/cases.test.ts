import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { check } from "../lean/harness.js";
import { outcomesOf } from "../search/outcomes.js";

const caseFile = (name: string) => new URL(`../cases/${name}`, import.meta.url);
const read = (name: string) => readFileSync(caseFile(name), "utf8");

test("each fact of Core.lean gets its value", async () => {
  const expected = Object.entries<{ status: string[] }>(JSON.parse(read("Core.expected.json")));
  const outcomes = await outcomesOf(read("Core.lean"));
  expect(expected).toHaveLength(62);
  expect(expected.map(([name]) => [name, outcomes[name].status])).toEqual(
    expected.map(([name, { status }]) => [name, status[0]]),
  );
});

test("every guard of Language.lean holds in TypeScript", async () => {
  const text = read("Language.lean");
  const outcomes = Object.entries(await outcomesOf(text));
  expect(outcomes.filter(([, { status }]) => status !== "true" && status !== "translated")).toEqual([]);
  expect(outcomes.filter(([name]) => name.startsWith("guard_"))).toHaveLength(
    text.match(/^#guard/gm)!.length,
  );
});

test("and in Lean", { timeout: 400_000 }, async () => {
  const root = mkdtempSync(join(tmpdir(), "leancross-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  copyFileSync(caseFile("Language.lean"), join(root, "Language.lean"));
  const results = Object.entries((await check(root)).results);
  expect(results.length).toBeGreaterThan(100);
  expect(results.filter(([, result]) => result?.status !== "proved" && result?.status !== "defined")).toEqual(
    [],
  );
});
