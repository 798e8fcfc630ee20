/**
 * The child process that is the embedded `lean`: `node launcher.js INSTALLATION ARGS…`. Lean sees the library
 * and the current folder, and nothing else. This file imports only Node, as it may be run from a copy.
 */
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { Worker } from "node:worker_threads";

interface Emscripten {
  FS: { mkdirTree(path: string): void; mount(type: unknown, options: { root: string }, at: string): void };
  NODEFS: unknown;
  ENV: Record<string, string>;
}

/** Two runs and their parent stay under 4 GB. */
const memoryLimitMb = 1800;

/** Lean blocks the main thread, so another one watches the memory. */
const watchdog = `setInterval(() => {
  if (process.memoryUsage.rss() < ${memoryLimitMb} * 2 ** 20) return;
  require("node:fs").writeSync(2, "it needed more than ${memoryLimitMb} MB of memory\\n");
  process.kill(process.pid, "SIGKILL");
}, 50);`;

const [installation, ...args] = process.argv.slice(2);
const installed = (name: string): string => path.join(installation, name);

function mount({ FS, NODEFS, ENV }: Emscripten): void {
  for (const [root, at] of [
    [installed("lib"), "/lib/lean"],
    [process.cwd(), "/project"],
  ]) {
    FS.mkdirTree(at);
    FS.mount(NODEFS, { root }, at);
  }
  FS.mkdirTree("/bin");
  ENV.LEAN_PATH = "/lib/lean";
}

/** The event loop never turns while Lean runs, so output is written at once, and in full. */
function printTo(descriptor: number): (line: string) => void {
  const debugging = /^\[DEBUG|^ {2}- \/lib\/lean\/|^ {2}mainModule\?/;
  return (line) => {
    if (debugging.test(line)) return;
    for (let rest = Buffer.from(`${line}\n`); rest.length > 0;) {
      try {
        rest = rest.subarray(fs.writeSync(descriptor, rest));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      }
    }
  };
}

new Worker(watchdog, { eval: true }).unref();

const loader = installed("lean.cjs");
vm.compileFunction(fs.readFileSync(loader, "utf8"), ["Module", "require", "__filename", "__dirname"])(
  { arguments: args, thisProgram: "/bin/lean", preRun: [mount], print: printTo(1), printErr: printTo(2) },
  createRequire(loader),
  loader,
  installation,
);
