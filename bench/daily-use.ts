// How long a user waits on lean/: for a sync with nothing changed, and under --watch for the word on an edit.
// Arguments are passed on to the command.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { listFiles } from "../src/sync/files.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const flags = process.argv.slice(2);
const rounds = 5;

async function seconds(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

function print(label: string, times: readonly number[], target?: number): void {
  const sorted = times.toSorted((a, b) => a - b);
  const median = sorted[Math.floor(sorted.length / 2)]!;
  const range = times.length > 1 ? ` (${sorted[0]!.toFixed(2)} to ${sorted.at(-1)!.toFixed(2)})` : "";
  const share = target === undefined ? "" : `, ${(median / target).toFixed(2)} of the ${target} s target`;
  console.log(`${label.padEnd(48)}${median.toFixed(2)} s${range}${share}`);
}

async function repeat(action: () => Promise<unknown>): Promise<number[]> {
  const times = [];
  for (let round = 0; round < rounds; round++) times.push(await seconds(action));
  return times;
}

async function unchangedSync(): Promise<void> {
  const sync = async (): Promise<void> => {
    const { exitCode, stderr } = await execa("npm", ["run", "-s", "sync-from-lean", "--", ...flags], {
      cwd: root,
      reject: false,
    });
    if (exitCode !== 0 && exitCode !== 1) throw new Error(`The sync could not be made: ${stderr}`);
  };
  print("first sync, with the cache as it was", [await seconds(sync)]);
  print("sync with nothing changed", await repeat(sync), 3);
  print(
    "npm starting an empty Node, for scale",
    await repeat(() => execa("npm", ["exec", "-c", "node -e 0"])),
  );
}

/** Edits a statement in the longest module of a copy of the project, which is the slowest to generate. */
async function watchedEdit(copy: string): Promise<void> {
  for (const name of ["lean", "lakefile.toml", "lean-toolchain"]) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  const [module] = listFiles(join(copy, "lean"))
    .map((name) => join(copy, "lean", name))
    .map((file) => ({ file, text: readFileSync(file, "utf8") }))
    .sort((a, b) => b.text.length - a.text.length);
  const state = (bound: number): void =>
    writeFileSync(module!.file, `${module!.text}\ntheorem edited (n : Nat) : n < ${bound} := sorry\n`);

  const child = execa(process.execPath, ["scripts/leancross.mjs", "sync", copy, "--watch", ...flags], {
    cwd: root,
    reject: false,
  });
  const lines = child.iterable();
  const until = async (text: string): Promise<void> => {
    for (;;) {
      const { value, done } = await lines.next();
      if (done) throw new Error(`--watch ended early: ${(await child).stderr}`);
      if (String(value).includes(text)) return;
    }
  };
  try {
    await until("Watching for changes");
    const times = [];
    for (let bound = 10; bound < 10 + rounds; bound++) {
      await new Promise((resolve) => setTimeout(resolve, 1000));
      state(bound);
      times.push(await seconds(() => until(`false at n = ${bound}`)));
    }
    print("--watch: TypeScript's verdict on an edit", times, 1);
    print("--watch: the report, with all that imports it", [
      times.at(-1)! + (await seconds(() => until("Watching"))),
    ]);
  } finally {
    child.kill();
    await lines.return?.();
    await child;
  }
}

await unchangedSync();
const copy = mkdtempSync(join(tmpdir(), "leancross-bench-"));
try {
  await watchedEdit(copy);
} finally {
  rmSync(copy, { recursive: true, force: true });
}
