/** Lake itself is not run here: a stand-in prints the forms that Lake's source has. */
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { elaborateProject } from "../../src/elaborate/project.js";
import { installLean } from "../../src/lean/embedded/install.js";
import { runLean } from "../../src/lean/embedded/run.js";
import { auditByCopy, auditByImport } from "../../src/lean/lake/audit.js";
import { loadProject } from "../../src/project/load.js";
import { scratch, writeFiles } from "../project/scratch.js";
import { check, standIn } from "./harness.js";

const sources = {
  "lakefile.toml": 'defaultTargets = ["Demo"]\nsrcDir = "my src"\n[[lean_lib]]\nname = "Demo"',
  "my src/Demo.lean": "import Demo.Top\nimport Demo.Side",
  "my src/Demo/Base.lean": `def two := 2
theorem good' : two = 2 := rfl
theorem gap : two = 3 := sorry
private theorem inner : two = 2 := rfl
axiom magic : 1 = 2
#guard two == 2
`,
  "my src/Demo/Top.lean": `import Demo.Base
theorem usesGap : 3 = two := gap.symm
theorem usesMagic : 2 = 1 := magic.symm
theorem oldNative : two = 2 := by native_decide
theorem newNative : two = 2 := by native_decide
theorem unanswered : two = 2 := rfl
`,
  "my src/Demo/Side.lean": "theorem side : 1 = 1 := rfl\nexample : 1 = 1 := side\n",
  "my src/Demo/Orphan.lean": "theorem orphan : 1 = 1 := rfl",
};

const standard = ["propext", "Classical.choice", "Quot.sound"];
const axioms = {
  two: [],
  "good'": standard,
  gap: ["sorryAx"],
  "_private.Demo.Base.0.inner": [],
  inner: [],
  magic: ["magic"],
  usesGap: [...standard, "sorryAx"],
  usesMagic: ["magic"],
  oldNative: ["Lean.ofReduceBool", "Lean.trustCompiler"],
  newNative: ["newNative._native.native_decide.ax_1_1"],
  side: [],
  leancross_example_2_0: [],
  orphan: [],
};

function project(script: (root: string) => object = () => ({})) {
  const root = scratch(sources);
  writeFiles(root, { "stand-in.json": JSON.stringify({ axioms, ...script(root) }) });
  return root;
}

const withLake = (root: string, options = {}) =>
  check(root, { choice: "lake", lakeCommand: standIn("lake"), ...options });
const calls = (root: string) => fs.readFileSync(path.join(root, "calls.log"), "utf8").trim().split("\n");
const reason = (pattern: RegExp) => ({ reason: expect.stringMatching(pattern) });

describe("the lake back end", () => {
  it("proves only what #print axioms answers for", async () => {
    const log = [
      "⚠ [2/6] Replayed Demo.Base",
      "warning: my src/Demo/Base.lean:3:8: declaration uses `sorry`",
    ];
    const { results, backend, interruptions } = await withLake(project(() => ({ builds: [{ log }] })));
    expect([backend.name, backend.version, interruptions]).toEqual(["lake", "4.28.0", []]);
    expect(results).toMatchObject({
      two: { status: "defined" },
      "good'": { status: "proved" },
      inner: { status: "proved" },
      "my src/Demo/Base.lean:6": { status: "proved" },
      "my src/Demo/Side.lean:2": { status: "proved" },
      oldNative: { status: "proved", ...reason(/compiler/) },
      newNative: { status: "proved", ...reason(/compiler/) },
      gap: { status: "sorry" },
      usesGap: { status: "sorry", axioms: ["sorryAx"] },
      usesMagic: { status: "sorry", ...reason(/axiom magic/) },
      unanswered: { status: "not-run" },
      orphan: { status: "not-run", ...reason(/no default target/) },
    });
  });

  it.each([
    ["up to 4.19", () => "././././my src"],
    ["in 4.20", (root: string) => `${root}/my src`],
    ["from 4.21", () => "my src"],
    ["on Windows", () => ".\\.\\my src"],
  ])("places an error by the path that Lake prints %s", async (_, folder) => {
    const root = project((root) => {
      const log = [
        "✔ [2/6] Built Demo.Side (1.3s)",
        "✖ [3/6] Building Demo.Base (830ms)",
        "trace: .> LEAN_PATH=.lake/build/lib/lean lean Base.lean --json",
        `error: ${folder(root)}/Demo/Base.lean:2:27: Type mismatch\n  rfl`,
        `error: ${folder(root)}/Demo/Base.lean:7:0: unexpected end of input`,
        "error: Lean exited with code 1",
        "Some required targets logged failures:\n- Demo.Base",
      ];
      return { builds: [{ log, exitCode: 1 }] };
    });
    const { results, interruptions, problems } = await withLake(root);
    expect(results).toMatchObject({
      "good'": {
        status: "failed",
        problem: { file: "my src/Demo/Base.lean", line: 2, column: 27, message: "Type mismatch\n  rfl" },
      },
      inner: { status: "proved" },
      side: { status: "proved" },
      // The stand-in would answer for it, as Lean would from an old .olean.
      oldNative: { status: "not-run", ...reason(/Base.lean, which has errors/) },
    });
    expect([interruptions, problems]).toMatchObject([[], [{ line: 7 }]]);
    expect(calls(root)).toContain("build --no-ansi +Demo.Side");
  });

  const failedDependency = { log: ["✖ [1/6] Building Dep.X", "error: Dep/X.lean:1:0: oops"], exitCode: 1 };
  it.each([
    ["the lakefile is refused", { builds: [{ exitCode: 1 }] }, "crash"],
    ["a dependency fails", { builds: [failedDependency, failedDependency] }, "crash"],
    [
      "Lean dies in the build",
      { builds: [{ log: ["✖ [3/6] Building Demo.Base", "error: Lean exited with code 139"], exitCode: 1 }] },
      "crash",
    ],
    ["the build hangs", { builds: [{ hang: true }] }, "timeout"],
    ["the probe crashes", { lean: "crash" }, "crash"],
    ["the probe hangs", { lean: "hang" }, "timeout"],
  ])("proves nothing when %s", async (_, script, kind) => {
    const timeoutMs = kind === "timeout" ? 1500 : undefined;
    const { results, interruptions } = await withLake(
      project(() => script),
      { timeoutMs },
    );
    expect([results["good'"]?.status, results.oldNative?.status]).toEqual(["not-run", "not-run"]);
    expect(interruptions[0].kind).toBe(kind);
  });

  it("builds a file that is named and that no default target reaches", async () => {
    const root = project();
    const { results } = await withLake(root, { paths: ["my src/Demo/Orphan.lean"] });
    expect(results.orphan).toEqual({ status: "proved" });
    expect(calls(root)).toContain("build --no-ansi +Demo.Orphan");
  });

  it("asks apart about two modules that declare one name", async () => {
    const root = project();
    const lakefile = sources["lakefile.toml"] + '\nglobs = ["Demo.+"]';
    writeFiles(root, { "lakefile.toml": lakefile, "my src/Demo/Side.lean": "def two := 3" });
    const { results } = await withLake(root);
    expect(results["my src/Demo/Side.lean:two"]).toEqual({ status: "defined" });
    expect(calls(root).filter((call) => call.startsWith("env lean --json"))).toHaveLength(2);
  });

  it("keeps its answers for as long as Lake's trace of the module holds", async () => {
    const root = project();
    const trace = (hash: string) => writeFiles(root, { ".lake/build/lib/lean/Demo/Base.trace": hash });
    const status = async () =>
      (await withLake(root, { paths: ["my src/Demo/Base.lean"] })).results["good'"]?.status;
    trace("1");
    expect(await status()).toBe("proved");
    writeFiles(root, { "stand-in.json": JSON.stringify({ axioms: { "good'": ["sorryAx"] } }) });
    expect(await status()).toBe("proved");
    trace("2");
    expect(await status()).toBe("sorry");
  });
});

describe("choosing a back end", () => {
  const absent = { lakeCommand: [path.join(scratch(), "lake")], leanCommand: standIn("crash") };

  it("auto takes lake where it runs, and else the embedded Lean", async () => {
    expect((await withLake(project(), { choice: "auto" })).backend.name).toBe("lake");
    expect((await withLake(project(), { choice: "auto", ...absent })).backend.name).toBe("embedded");
  });

  it("lake says why it can't be used", async () => {
    await expect(withLake(project(), absent)).rejects.toThrow(/can't be run: it is not installed/);
    await expect(withLake(scratch({ "A.lean": "" }))).rejects.toThrow(/no lakefile/);
  });
});

describe("the files that ask for axioms", () => {
  const text = `module
public import Std.Data.HashMap.Basic
@[expose] public section
namespace N
private theorem gap : 1 = 2 := sorry
theorem «good one'» : True := trivial
theorem bad : 1 = 2 := by decide
example : 2 = 1 := gap.symm
`;

  it("are answered by real Lean", async () => {
    const { modules } = elaborateProject(loadProject([], scratch({ "M.lean": text })).modules);
    const lean = await installLean();
    const [first, timeoutMs] = [scratch(), 600_000];
    const hasSorry = (audit?: { axioms: readonly (readonly string[] | null)[] }) =>
      audit?.axioms.map((axioms) => axioms && axioms.includes("sorryAx"));

    const copy = await auditByCopy(modules[0]);
    const run = await runLean(lean, {
      cwd: first,
      moduleName: "M",
      text: copy.text,
      output: "out",
      timeoutMs,
    });
    expect(hasSorry(copy.read(run.stdout)?.[0])).toEqual([true, false, true, true]);
    expect(copy.read(run.stdout)?.[0].errors).toMatchObject([{ line: 7 }]);

    const importer = await auditByImport(modules);
    const imports = [{ name: "M", folder: path.join(first, "out"), artifacts: ["module.olean"] }];
    const { stdout } = await runLean(lean, {
      cwd: scratch(),
      moduleName: "P",
      text: importer.text,
      imports,
      timeoutMs,
    });
    expect(hasSorry(importer.read(stdout)?.[0])).toEqual([true, false, true, null]);
  }, 600_000);
});
