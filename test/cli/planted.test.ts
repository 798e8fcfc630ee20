// Faults are planted in a small project, and real Lean and the real tests must find each.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contentsOf, edit, folderWith } from "../sync/folders.js";
import { checkout, syncIn, twoFiles, verdictsOf } from "./run.js";

const embedded = ["--lean", "embedded", "--budget", "200"];
const standIn = (name: string) => ({ LEANCROSS_LEAN: join(checkout, "test/lean/stand-ins", name) });
const slow = { timeout: 400_000 };

test("a sound project agrees, and a wrong operator in its generated code is a mismatch", slow, async () => {
  const project = folderWith(twoFiles);
  const clean = await syncIn(project, [...embedded, "--strict"]);
  expect(verdictsOf(clean.report)).toEqual({ double: "agree", triple: "agree", double_four: "agree" });
  expect(clean.report.lean).toEqual({ backend: "embedded", version: expect.stringMatching(/^4\./) });
  expect(clean.exitCode).toBe(0);

  // No theorem is about `triple`: only its values, sent back to Lean, can give it away.
  const generated = join(project, "generated/src/Demo/Basic.ts");
  edit(generated, "return n + n", "return n * n");
  edit(generated, "return 3n * n", "return 3n + n");
  const before = contentsOf(project);
  for (const [flags, kind] of [
    [["--check"], "stale"],
    [[], "edited"],
  ] as const) {
    const { exitCode, report } = await syncIn(project, [...embedded, ...flags]);
    expect(verdictsOf(report)).toEqual({ double: "mismatch", triple: "mismatch", double_four: "mismatch" });
    expect(report.notices).toMatchObject([{ kind, file: "generated/src/Demo/Basic.ts" }]);
    expect(exitCode).toBe(1);
    expect(contentsOf(project)).toEqual(before);
  }

  rmSync(generated);
  expect((await syncIn(project, embedded)).report).toEqual({ ...clean.report, settings: expect.anything() });
});

test("a false fact, a sorry, a broken proof and a file that no target imports", slow, async () => {
  const project = folderWith({
    ...twoFiles,
    "Demo.lean": [
      "import Demo.Basic",
      "theorem false_fact : double 2 = 5 := by decide",
      "theorem admitted : double 3 = 6 := sorry",
      "theorem leaning : 6 = double 3 := admitted.symm",
      "theorem bad_proof (n : Nat) : double n = 2 * n := by decide",
      "theorem bad_guess (n : Nat) : double n < 9 := sorry",
      "def Small : Prop := ∀ n : Nat, n < 3",
      "theorem not_small : ¬ Small := fun h => absurd (h 3) (by decide)",
      "structure Point where",
      "  x : Nat",
    ].join("\n"),
    "Demo/Stray.lean": "theorem stray : 1 + 1 = 2 := rfl\n",
  });
  const { exitCode, stdout, report } = await syncIn(project, embedded);
  const found = report.declarations.map(
    (each) => `${each.file}:${each.line} ${each.lean.status} ${each.verdict}`,
  );
  expect(found.filter((line) => !line.startsWith("Demo/Basic"))).toEqual([
    "Demo.lean:2 failed refuted",
    "Demo.lean:3 sorry plausible",
    "Demo.lean:4 sorry plausible",
    "Demo.lean:5 failed rejected",
    "Demo.lean:6 sorry refuted",
    "Demo.lean:7 defined agree",
    "Demo.lean:8 proved agree",
    "Demo/Stray.lean:1 not-run plausible",
  ]);
  expect(report.declarations.find(({ name }) => name === "bad_guess")).toMatchObject({
    typescript: { witness: { n: "5" } },
    confirmedByLean: true,
  });
  expect(report.supporting).toMatchObject([{ name: "Point", lean: { status: "defined" } }]);
  expect(report.notices).toMatchObject([{ kind: "unbuilt", file: "Demo/Stray.lean" }]);
  expect(stdout).toContain("Lean did not check 1 declaration: no default target");
  expect(stdout).toMatch(/5 \| theorem bad_proof .*\n +\| +\^/);
  expect(exitCode).toBe(1);
});

test("an error in an import that was not asked for fails the run", slow, async () => {
  const project = folderWith({
    ...twoFiles,
    "Demo/Basic.lean": `${twoFiles["Demo/Basic.lean"]}example : 1 = 2 := rfl\n`,
  });
  const { exitCode, report } = await syncIn(project, ["Demo.lean", ...embedded]);
  expect(report.notices).toContainEqual(
    expect.objectContaining({ kind: "lean-error", file: "Demo/Basic.lean", line: 4 }),
  );
  expect(exitCode).toBe(1);
});

test.each(["crash.mjs", "hang.mjs"])(
  "a Lean that does as %s is no pass, and the tests' results stay",
  async (name) => {
    const flags = [...embedded, "--lean-timeout", "2"];
    const { exitCode, stdout, report } = await syncIn(folderWith(twoFiles), flags, standIn(name));
    expect(report.declarations[0]).toMatchObject({
      lean: { status: "not-run" },
      typescript: { status: "true" },
    });
    expect(report.notices[0]).toMatchObject({ kind: "incomplete", file: "Demo/Basic.lean" });
    expect(stdout).toContain("The run is incomplete");
    expect(exitCode).toBe(2);
  },
);
