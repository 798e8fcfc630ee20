/** One run of vitest in a child process, with a configuration of ours, whatever the project has. */
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { dirname, extname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { journalVariable } from "./journal.js";

export interface VitestJob {
  readonly root: string;
  /** Absolute. */
  readonly files: readonly string[];
  readonly settings: {
    readonly seed: number;
    readonly budget: number;
    readonly only?: readonly string[];
    readonly skip: readonly string[];
  };
  readonly scratch: string;
  readonly journal: string;
}

export interface VitestProcess {
  /** Gives what it printed, once it has ended. */
  readonly output: Promise<string>;
  /** Ends it and its workers. */
  kill(): void;
}

const mostWorkers = 8;
const heapMegabytes = 2048;

/**
 * A plugin for the configuration file. Vite reads an import through a getter at each use, which halves the speed of
 * a search, so the runtime's exports are read once.
 */
const readImportsOnce = String.raw`{
  name: "leancross:read-imports-once",
  enforce: "post",
  transform(code) {
    let count = 0;
    const named = /^import \{([^}]*)\} from ("\.[^"]*\/(?:index|budget|integers)\.js");$/gm;
    const once = (_, names, from) =>
      "import * as $$" + ++count + " from " + from + "; const {" + names.replaceAll(" as ", ": ") + "} = $$" + count + ";";
    return { code: code.replace(named, once), map: null };
  },
}`;

/** `.ts` in a checkout, and `.js` once built. */
function sibling(name: string): string {
  const self = fileURLToPath(import.meta.url);
  return join(dirname(self), name + extname(self));
}

function configuration({ root, files, settings, scratch }: VitestJob): object {
  const asGlob = (file: string): string =>
    relative(root, file)
      .split(sep)
      .join("/")
      .replace(/[\\*?[\]{}()!+@|]/g, "\\$&");
  return {
    root,
    cacheDir: join(scratch, "cache"),
    // Neither a tsconfig.json nor a PostCSS configuration above the root has a say.
    oxc: { tsconfig: false },
    css: { postcss: {} },
    server: { fs: { strict: false } },
    test: {
      include: files.map(asGlob),
      exclude: [],
      setupFiles: [sibling("vitest-setup")],
      reporters: [sibling("vitest-reporter")],
      provide: { leancross: settings },
      pool: "forks",
      isolate: false,
      maxWorkers: Math.min(mostWorkers, availableParallelism()),
      execArgv: [`--max-old-space-size=${heapMegabytes}`],
      cache: false,
      silent: true,
      hookTimeout: 0,
      server: { deps: { inline: true } },
    },
  };
}

export function startVitest(job: VitestJob): VitestProcess {
  const config = join(job.scratch, "vitest.config.mjs");
  writeFileSync(
    config,
    `export default { ...${JSON.stringify(configuration(job))}, plugins: [${readImportsOnce}] };\n`,
  );
  const command = join(dirname(createRequire(import.meta.url).resolve("vitest/package.json")), "vitest.mjs");
  const isOwnVariable = (name: string): boolean => /^(?:VITEST|NODE_OPTIONS$|NODE_V8_COVERAGE$)/.test(name);
  const inherited = Object.entries(process.env).filter(([name]) => !isOwnVariable(name));
  const child = execa(process.execPath, [command, "run", "--config", config, "--configLoader", "native"], {
    cwd: job.scratch,
    env: { ...Object.fromEntries(inherited), [journalVariable]: job.journal, NO_COLOR: "1" },
    extendEnv: false,
    stdin: "ignore",
    all: true,
    ipc: true,
    reject: false,
    // A group of its own, so that a worker in an endless loop can be ended with it.
    detached: process.platform !== "win32",
  });
  const kill = (): void => {
    try {
      if (process.platform === "win32" || child.pid === undefined) child.kill("SIGKILL");
      else process.kill(-child.pid, "SIGKILL");
    } catch {
      // The group has ended already.
    }
  };
  child.once("exit", kill);
  return { output: child.then((result) => result.all || (result.shortMessage ?? "")), kill };
}
