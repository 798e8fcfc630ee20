import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bound } from "../../src/cli/arguments.js";
import { contentsOf, folderWith } from "../sync/folders.js";
import { leancross, syncIn, twoFiles } from "./run.js";

const guess = { "Demo/Guess.lean": "theorem guess (n : Nat) : n < 7 := sorry\n" };
const quick = ["--lean", "none", "--budget", "100"];

test("sync writes every report, with annotations at the path from the repository's root", async () => {
  const repository = folderWith({
    "my proofs/Déjà vu.lean": "\uFEFF\r\ntheorem guess (n : Nat) : n < 7 := sorry\r\n",
  });
  const reports = ["--markdown", "r/a.md", "--junit", "r/a.xml", "--html", "r/a.html", "--github"];
  const env = { GITHUB_WORKSPACE: repository, GITHUB_STEP_SUMMARY: join(repository, "summary.md") };
  const { exitCode, stdout } = await syncIn(repository, ["my proofs", ...quick, ...reports], env);
  expect(stdout).toContain(
    "\n::error file=my proofs/Déjà vu.lean,line=2,title=refuted%3A guess::Counterexample: n = 7",
  );
  const written = contentsOf(join(repository, "r"));
  expect(Object.keys(written).filter((name) => written[name]!.includes("guess"))).toEqual([
    "a.html",
    "a.md",
    "a.xml",
  ]);
  expect(readFileSync(env.GITHUB_STEP_SUMMARY, "utf8")).toBe(written["a.md"]);
  expect(exitCode).toBe(1);
});

test("shards merge into the report of the whole run", async () => {
  const project = folderWith({ ...twoFiles, ...guess });
  const { report } = await syncIn(project, quick);
  const codes = [];
  for (const index of [1, 2]) {
    const flags = ["--shard", `${index}/2`, "--json", `${index}.json`];
    codes.push((await leancross(project, ["sync", ...quick, ...flags])).exitCode);
  }
  expect(codes.sort()).toEqual([0, 1]);

  const merged = await leancross(project, ["merge", "2.json", "1.json", "--json", "-"]);
  expect(JSON.parse(merged.stdout)).toEqual(report);
  expect(merged.exitCode).toBe(1);
  expect(await leancross(project, ["merge", "1.json"])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("shard 2/2 is missing"),
  });
});

test("generate --check fails until the files are written", async () => {
  const project = folderWith(twoFiles);
  expect((await leancross(project, ["generate", "--check"])).exitCode).toBe(1);
  expect(contentsOf(project)).toEqual(twoFiles);
  expect((await leancross(project, ["generate"])).exitCode).toBe(0);
  expect((await leancross(project, ["generate", "--check"])).exitCode).toBe(0);
});

test("eval prints the value alone, and needs no project", async () => {
  expect(await leancross(folderWith(twoFiles), ["eval", "(double 21, 2 - 3)"])).toMatchObject({
    stdout: "(42, 0)",
    exitCode: 0,
  });
  const unknown = await leancross(folderWith(), ["eval", "1 + nowhere"]);
  expect(unknown.stderr).toContain("1 | 1 + nowhere\n    |     ^");
  expect(unknown).toMatchObject({ stdout: "", exitCode: 2 });
});

test("find prints a tuple a line", async () => {
  const project = folderWith({ "P.lean": "def Sums (a b : Nat) : Prop := a < b ∧ a + b = 5\n" });
  expect(await leancross(project, ["find", "Sums", "--up-to", "10^1"])).toMatchObject({
    stdout: "(0, 5)\n(1, 4)\n(2, 3)",
    exitCode: 0,
  });
});

test("a source that can't be read is shown with a caret", async () => {
  const { exitCode, stderr } = await leancross(folderWith({ "A.lean": "def a := 1\n  /- open\n" }), [
    "sync",
    ...quick,
  ]);
  expect(stderr).toMatch(/^error: .*comment.*\n {2}--> A\.lean:2:2\n {2}2 \| {3}\/- open\n {4}\| {3}\^/);
  expect(exitCode).toBe(2);
});

test.each([
  [[], "Usage"],
  [["sync", "--lean", "elan"], "Allowed choices"],
  [["sync", "--shard", "3/2"], "1 ≤ I ≤ N"],
  [["sync", "--budget", "soon"], "whole number"],
  [["sync", "--json", "Demo.lean"], "source file"],
  [["sync", "--json", "Demo"], "it is a folder"],
  [["find", "P"], "--up-to"],
  [["merge", "lakefile.toml"], "not a leancross report"],
])("%j exits 2 and writes nothing", async (args, message) => {
  const project = folderWith(twoFiles);
  expect(await leancross(project, args)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(message),
  });
  expect(contentsOf(project)).toEqual(twoFiles);
});

test("a bound may be written in several ways", () => {
  expect(["2000", "2_000", "2e3", "2^10"].map(bound)).toEqual([2000n, 2000n, 2000n, 1024n]);
  expect(() => bound("-1")).toThrow("whole number");
});
