import { renameSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { exitCode, generate, LeancrossError, sync, type Report, type SyncOptions } from "../../src/index.js";
import { twoFiles, verdictsOf } from "../cli/run.js";
import { contentsOf, edit, folderWith, writeFiles } from "./folders.js";

const files = { ...twoFiles, "Demo/Guess.lean": "theorem Demo.guess (n : Nat) : n < 7 := sorry\n" };

beforeEach(() => {
  vi.stubEnv("LEANCROSS_CACHE_DIR", folderWith());
  return () => vi.unstubAllEnvs();
});

/** `ran` is how many tests the cache had no outcome for. */
async function run(cwd: string, options: SyncOptions = {}): Promise<Report & { ran: number }> {
  const left: number[] = [];
  const report = await sync({
    cwd,
    lean: "none",
    budget: 100,
    onProgress: (progress) =>
      void (progress.side === "typescript" && left.push(progress.total - progress.done)),
    ...options,
  });
  return { ...report, ran: left[0]! };
}

test("the cache is used for what didn't change, and for nothing else", async () => {
  const project = folderWith(files);
  const first = await run(project);
  expect(first.ran).toBe(4);
  expect(await run(project)).toEqual({ ...first, ran: 0 });
  expect((await run(project, { seed: 99, only: "guess" })).ran).toBe(1);

  edit(join(project, "Demo/Basic.lean"), "n + n", "n + n + 1");
  const changed = await run(project);
  expect(changed.ran).toBe(3);
  expect([first, changed].map((report) => verdictsOf(report).double_four)).toEqual(["plausible", "refuted"]);

  const afresh = folderWith();
  await generate({ cwd: project, out: afresh, cache: false });
  expect(contentsOf(join(project, "generated"))).toEqual(contentsOf(afresh));
});

test("--check gives the verdict of the new statement, and writes nothing", async () => {
  const project = folderWith(files);
  await generate({ cwd: project });
  edit(join(project, "Demo/Guess.lean"), "n < 7", "n < n + 7");
  const before = contentsOf(project);
  const report = await run(project, { check: true, only: "Demo.g*" });
  expect(verdictsOf(report)).toEqual({ "Demo.guess": "plausible" });
  expect(report.notices.filter(({ kind }) => kind === "stale").map(({ file }) => file)).toContain(
    "generated/test/Demo/Guess.test.ts",
  );
  expect(exitCode(report)).toBe(1);
  expect(contentsOf(project)).toEqual(before);
});

test("generated code that can't be loaded is no pass, and the other modules' results stay", async () => {
  const project = folderWith({ ...files, "Demo/Guess.lean": "theorem fine : 1 < 7 := by decide\n" });
  await generate({ cwd: project });
  edit(join(project, "generated/src/Demo/Basic.ts"), "n + n", "n + + )");
  const report = await run(project);
  expect(verdictsOf(report)).toMatchObject({ double_four: "unchecked", fine: "plausible" });
  expect(report.notices).toContainEqual(expect.objectContaining({ kind: "incomplete", file: "Demo.lean" }));
  expect(exitCode(report)).toBe(2);
});

test("a finding is accepted by its name and verdict, and an idle entry is pointed out", async () => {
  const accepting = (name: string, verdict: string) =>
    `[[accept]]\nname = "${name}"\nverdict = "${verdict}"\nreason = "known"\n`;
  const project = folderWith({
    ...files,
    "leancross.toml": accepting("Demo.guess", "refuted") + accepting("gone", "refuted"),
  });
  const report = await run(project, { only: "Demo/G*.lean" });
  expect(report.declarations).toMatchObject([{ verdict: "refuted", accepted: "known" }]);
  expect(report.notices.at(-1)?.message).toBe(
    "gone is accepted as refuted, but there is no such declaration",
  );
  expect(exitCode(report)).toBe(0);

  writeFiles(project, { "leancross.toml": accepting("Demo.guess", "unexercised") });
  expect(exitCode(await run(project, { only: "Demo/G*.lean" }))).toBe(1);
});

describe("generate", () => {
  test("with --out it leaves the project untouched", async () => {
    const [project, out] = [folderWith(files), folderWith()];
    const { written } = await generate({ cwd: project, out });
    expect(contentsOf(project)).toEqual(files);
    expect(written).toEqual(
      expect.arrayContaining(
        ["src/index.ts", "test/Demo.test.ts", "runtime/index.ts"].map((path) => join(out, path)),
      ),
    );
  });

  test("on one file it changes nothing that a whole run wrote, and a rename leaves no orphan", async () => {
    const project = folderWith(files);
    await generate({ cwd: project });
    expect(await generate({ cwd: project, paths: ["Demo/Basic.lean"] })).toMatchObject({
      written: [],
      removed: [],
    });

    renameSync(join(project, "Demo/Guess.lean"), join(project, "Demo/Hunch.lean"));
    await generate({ cwd: project });
    const paths = Object.keys(contentsOf(project));
    expect(paths.filter((path) => path.includes("Guess"))).toEqual([]);
    expect(paths).toContain("generated/test/Demo/Hunch.test.ts");
  });

  test("a config file's folders are for its own sources", async () => {
    const config = 'sources = ["lean"]\n[out]\ncode = "src/gen"\ntests = "test/gen"\nruntime = "src/rt"\n';
    const repository = folderWith({
      "leancross.toml": config,
      "lean/A.lean": "def a := 1",
      "other/B.lean": "def b := 2",
    });
    await generate({ cwd: repository });
    const own = contentsOf(join(repository, "src/gen"));
    expect(Object.keys(own)).toEqual(["A.ts", "index.ts"]);
    await generate({ cwd: repository, paths: ["other"] });
    expect(contentsOf(join(repository, "src/gen"))).toEqual(own);
  });
});

test.each<[string, Record<string, string>, SyncOptions, RegExp]>([
  ["a missing path", files, { paths: ["Nowhere"] }, /Nowhere/],
  ["a folder with no Lean", { "notes.txt": "" }, {}, /no .*lean/i],
  ["Lean with no declaration", { "A.lean": "-- def a := 1\n" }, {}, /nothing to check/],
  ["an import cycle", { "A.lean": "import B\n", "B.lean": "import A\n" }, {}, /cycle/],
  ["Lean 3", { "A.lean": "import data.nat.basic\ntheorem a : 1 = 1 :=\nbegin\n  refl\nend\n" }, {}, /Lean 3/],
  ["a glob that nothing fits", files, { only: "nothing*" }, /no declaration fits/],
  ["a budget of nothing", files, { budget: 0 }, /budget/],
  ["an --out that is a file", files, { out: "Demo.lean" }, /Demo\.lean/],
])("%s is refused with its cause", async (_, contents, options, message) => {
  const error = await run(folderWith(contents), options).catch((error: unknown) => error);
  expect(error).toBeInstanceOf(LeancrossError);
  expect((error as Error).message).toMatch(message);
});
