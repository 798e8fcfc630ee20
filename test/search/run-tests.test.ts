import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { TestRunError, runGeneratedTests } from "../../src/search/run-tests.js";
import { generate } from "./outcomes.js";

const modules = {
  Main: `def hangs (n : Nat) : Nat := n + 101
def dies (n : Nat) : Nat := n + 102
def throws (n : Nat) : Nat := n + 103
theorem before : 1 + 1 = 3 := sorry
theorem hanging : hangs 77777 = 77878 := sorry
theorem dying : dies 77777 = 77879 := sorry
theorem throwing : throws 77777 = 77880 := sorry
theorem after (n : Nat) : n < 7 := sorry`,
  Other: "theorem other : 2 = 2 := rfl",
  Empty: "theorem unsupported (x : Float) : x = x := sorry",
};

/** In a folder with no package.json, and with characters in its name that a glob would read. */
function written(edit: (code: string, root: string) => string) {
  const root = mkdtempSync(join(tmpdir(), "leancross [é] (1) "));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const { project, files, testFiles } = generate(modules);
  cpSync(new URL("../../src/runtime", import.meta.url), join(root, "runtime"), { recursive: true });
  for (const { path, text } of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), path === "code/Main.ts" ? edit(text, root) : text);
  }
  const idOf = (name: string) => [...project.declarations.values()].find((one) => one.name === name)!.id;
  return { options: { root, testFiles, seed: 1, budget: 500 }, idOf };
}

function planted(code: string, marker: number, statement: string): string {
  expect(code).toContain(`return n + ${marker}n;`);
  return code.replace(`return n + ${marker}n;`, (line) => `if (n === 77777n) { ${statement} }\n${line}`);
}

test("a hang, a crash or an error in edited code costs one result", async () => {
  const { options, idOf } = written((code) => {
    const hanging = planted(code, 101, "for (;;);");
    return planted(
      planted(hanging, 102, 'process.kill(process.pid, "SIGKILL");'),
      103,
      'throw new Error("planted");',
    );
  });
  const streamed: string[] = [];
  const outcomes = await runGeneratedTests({
    ...options,
    patience: 4000,
    onOutcome: (id) => streamed.push(id),
  });
  expect(outcomes.get(idOf("hanging"))).toMatchObject({
    status: "unknown",
    reason: expect.stringMatching(/did not return/),
  });
  expect(outcomes.get(idOf("dying"))).toMatchObject({
    status: "unknown",
    reason: expect.stringMatching(/crashed/),
  });
  expect(outcomes.get(idOf("throwing"))).toMatchObject({
    status: "unknown",
    reason: expect.stringMatching(/planted/),
  });
  expect(outcomes.get(idOf("before"))?.status).toBe("false");
  expect(outcomes.get(idOf("after"))?.witness).toEqual({ n: "7" });
  expect(outcomes.get(idOf("other"))?.status).toBe("true");
  expect(streamed).toEqual([...outcomes.keys()]);
});

test("a file that can't be loaded is an error, after the chosen tests of the others have run", async () => {
  const { options, idOf } = written((code) => `${code}\nthrow new Error("planted at the top");`);
  const streamed: string[] = [];
  const run = runGeneratedTests({
    ...options,
    only: [idOf("other"), idOf("after")],
    onOutcome: (id) => streamed.push(id),
  });
  await expect(run).rejects.toThrow(/Main\.test\.ts could not be run: planted at the top/);
  await expect(run).rejects.toBeInstanceOf(TestRunError);
  expect(streamed).toEqual([idOf("other")]);
});

test("aborting ends a worker that is in an endless loop", async () => {
  const { options, idOf } = written((code, root) => {
    const note = `writeFileSync(${JSON.stringify(join(root, "pid"))}, String(process.pid)); for (;;);`;
    return `import { writeFileSync } from "node:fs";\n${planted(code, 101, note)}`;
  });
  const controller = new AbortController();
  const run = runGeneratedTests({ ...options, only: [idOf("hanging")], signal: controller.signal });
  const note = join(options.root, "pid");
  await vi.waitUntil(() => existsSync(note) && readFileSync(note, "utf8") !== "", { timeout: 100_000 });
  controller.abort(new Error("enough"));
  await expect(run).rejects.toThrow("enough");
  // Where nothing reaps orphans, an ended process lingers as a zombie.
  const status = `/proc/${readFileSync(note, "utf8")}/status`;
  await vi.waitUntil(() => !existsSync(status) || /State:\s+Z/.test(readFileSync(status, "utf8")), {
    timeout: 10_000,
  });
});
