import { expect, test } from "vitest";
import { mergeReports } from "../../src/report/merge.js";
import { parseReport } from "../../src/report/parse.js";
import type { Report } from "../../src/report/report.js";
import { reportOf, row } from "./samples.js";

const stale = { kind: "stale", file: "a.ts", message: "missing" } as const;
const a = row("a", { file: "A.lean" });
const b = row("b", { file: "B.lean", typescript: { status: "false" } });
const first = reportOf([b], { shard: { index: 1, count: 2 }, notices: [stale] });
const second = reportOf([a], { shard: { index: 2, count: 2 }, notices: [stale] });

test("shards in any order give the whole run's report", () => {
  expect(mergeReports([first, second])).toEqual(reportOf([a, b], { notices: [stale] }));
  expect(mergeReports([second, first])).toEqual(mergeReports([first, second]));
});

test.each<[string, Report[]]>([
  ["shard 2/2 is missing", [first]],
  ["shard 1/2 is given twice", [first, first, second]],
  ["its sources", [first, { ...second, project: { ...second.project, fingerprint: "other" } }]],
  ["its settings", [first, { ...second, settings: { ...second.settings, seed: 2 } }]],
  ["its Lean", [first, { ...second, lean: { backend: "none", version: "" } }]],
  ["its version", [first, { ...second, tool: { name: "leancross", version: "9" } }]],
  ["its number of shards", [first, { ...second, shard: { index: 2, count: 3 } }]],
  ["report 2 is of a whole run", [first, reportOf([a])]],
  ["no report", []],
])("it refuses with: %s", (message, reports) => {
  expect(() => mergeReports(reports)).toThrow(message);
});

test.each([
  ["{", "not a leancross report"],
  ["[]", "the top level"],
  [JSON.stringify({ ...first, schema: 2 }), "schema"],
  [JSON.stringify({ ...first, declarations: [{ ...a, verdict: "fine" }] }), "declarations.0.verdict"],
])("what is no report is refused (%#)", (text, message) => {
  expect(() => parseReport(text, "r.json")).toThrow(message);
});
