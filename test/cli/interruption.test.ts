import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { execaSync } from "execa";
import { expect, test, vi } from "vitest";
import { generate } from "../../src/index.js";
import { contentsOf, folderWith } from "../sync/folders.js";
import { checkout, leancross, syncIn, twoFiles } from "./run.js";

const patiently = { timeout: 100_000, interval: 100 };

function liveProcesses() {
  return execaSync("ps", ["-A", "-o", "pid=,ppid=,stat=,args="])
    .stdout.split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state?.startsWith("Z"))
    .map(([pid, parent, , ...args]) => ({
      pid: Number(pid),
      parent: Number(parent),
      command: args.join(" "),
    }));
}

function descendantsOf(pid: number, all = liveProcesses()): ReturnType<typeof liveProcesses> {
  return all
    .filter(({ parent }) => parent === pid)
    .flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}

test("Ctrl-C leaves no child process and no scratch folder", async () => {
  const project = folderWith({
    "A.lean": "partial def spin (n : Nat) : Nat := spin (n + 1)\ntheorem endless : spin 0 = 0 := sorry\n",
  });
  const env = { LEANCROSS_LEAN: join(checkout, "test/lean/stand-ins/hang.mjs"), TMPDIR: folderWith() };
  const run = leancross(project, ["sync", "--lean", "embedded", "--budget", "600000"], env);
  const children = await vi.waitFor(() => {
    const found = descendantsOf(run.pid!);
    expect(found.map(({ command }) => command).join("\n")).toMatch(/(?=[^]*hang\.mjs)(?=[^]*vitest)/);
    return found.map(({ pid }) => pid);
  }, patiently);

  run.kill("SIGINT");
  expect((await run).exitCode).toBe(130);
  await vi.waitFor(
    () => expect(liveProcesses().filter(({ pid }) => children.includes(pid))).toEqual([]),
    5000,
  );
  expect(readdirSync(env.TMPDIR).filter((name) => name.includes("leancross"))).toEqual([]);
});

test("after a kill amid the writing, two runs at once are both right", async () => {
  const [project, reference] = [folderWith(twoFiles), folderWith(twoFiles)];
  const env = { LEANCROSS_CACHE_DIR: folderWith() };
  const killed = leancross(project, ["sync", "--lean", "none"], env);
  await vi.waitUntil(() => existsSync(join(project, "generated")), { ...patiently, interval: 1 });
  killed.kill("SIGKILL");
  await killed;

  const [first, second] = await Promise.all([1, 2].map(() => syncIn(project, ["--lean", "none"], env)));
  expect([first!.exitCode, second!.exitCode]).toEqual([0, 0]);
  expect(first!.report.summary).toEqual({ plausible: 1, unchecked: 2 });
  expect(second!.report.summary).toEqual(first!.report.summary);
  await generate({ cwd: reference, cache: false });
  expect(contentsOf(project)).toEqual(contentsOf(reference));
});
