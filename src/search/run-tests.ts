/** Runs generated tests under vitest. A test that hangs or kills its worker costs only its own result. */
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Outcome } from "../runtime/outcome.js";
import { type Entry, JournalReader } from "./journal.js";
import { startVitest } from "./vitest-process.js";

export interface TestRunOptions {
  /** It needs no package.json or node_modules. */
  readonly root: string;
  /** Relative to `root`, or absolute and within it. */
  readonly testFiles: readonly string[];
  readonly seed: number;
  /** Milliseconds for one statement. */
  readonly budget: number;
  /** Declaration ids. */
  readonly only?: readonly string[];
  readonly signal?: AbortSignal;
  readonly onOutcome?: (id: string, outcome: Outcome) => void;
  /** Milliseconds past twice the budget after which a test counts as hung. */
  readonly patience?: number;
}

/** Some test files could not be run at all. */
export class TestRunError extends Error {
  override readonly name = "TestRunError";
}

/** What a worker is in the middle of: a test, or else loading a file. */
interface Activity {
  readonly file: string;
  readonly id?: string;
  readonly since: number;
}

const pollMilliseconds = 25;
const defaultPatience = 10_000;
/** Loading may include compiling all the runtime, on a busy machine. */
const loadingPatiences = 6;

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

class TestRun {
  readonly outcomes = new Map<string, Outcome>();
  /** The message for each file that can't be run. */
  readonly broken = new Map<string, string>();
  readonly pending: Set<string>;
  private readonly root: string;
  private readonly activities = new Map<number, Activity>();

  constructor(
    private readonly options: TestRunOptions,
    private readonly scratch: string,
  ) {
    this.root = realpathSync(options.root);
    this.pending = new Set(
      options.testFiles.map((file) => join(this.root, relative(options.root, resolve(options.root, file)))),
    );
  }

  get progress(): number {
    return this.outcomes.size - this.pending.size;
  }

  /** Runs the pending files until vitest ends or has to be ended. Returns its output. */
  async round(): Promise<string> {
    const { seed, budget, only, signal } = this.options;
    const journal = new JournalReader(join(this.scratch, "journal"));
    const settings = { seed, budget, only, skip: [...this.outcomes.keys()] };
    const vitest = startVitest({
      root: this.root,
      files: [...this.pending],
      settings,
      scratch: this.scratch,
      journal: journal.path,
    });
    let hasEnded = false;
    const output = vitest.output.finally(() => (hasEnded = true));
    signal?.addEventListener("abort", vitest.kill);
    process.once("exit", vitest.kill);
    this.activities.clear();
    try {
      for (let isOver = false; !isOver;) {
        await Promise.race([output, sleep(pollMilliseconds)]);
        signal?.throwIfAborted();
        isOver = hasEnded;
        // A worker's last entries are read after it is seen dead, so that it isn't blamed for a test that it finished.
        const dead = [...this.activities.keys()].filter((worker) => isOver || !isAlive(worker));
        for (const entry of journal.read()) this.note(entry);
        isOver =
          this.settleStuck(isOver ? [...this.activities.keys()] : dead) || isOver || this.pending.size === 0;
      }
    } finally {
      vitest.kill();
      await output;
      signal?.removeEventListener("abort", vitest.kill);
      process.off("exit", vitest.kill);
      journal.close();
    }
    return output;
  }

  describe(file: string): string {
    return relative(this.root, file);
  }

  private note(entry: Entry): void {
    const file = resolve(entry.file);
    if (entry.event === "broken" || entry.event === "closed") {
      for (const [worker, activity] of this.activities)
        if (activity.file === file) this.activities.delete(worker);
      if (entry.event === "broken") this.broken.set(file, entry.message);
      this.pending.delete(file);
    } else if (entry.event === "loading" || entry.event === "started") {
      this.activities.set(entry.worker, {
        file,
        id: "id" in entry ? entry.id : undefined,
        since: performance.now(),
      });
    } else {
      this.activities.delete(entry.worker);
      if (entry.event === "finished") this.settle(entry.id, entry.outcome);
    }
  }

  private settle(id: string, outcome: Outcome): void {
    if (this.outcomes.has(id)) return;
    this.outcomes.set(id, outcome);
    this.options.onOutcome?.(id, outcome);
  }

  /** Gives up on what hung or dead workers were doing. True if there were any. */
  private settleStuck(dead: readonly number[]): boolean {
    const { budget, patience = defaultPatience } = this.options;
    let found = false;
    for (const [worker, { file, id, since }] of this.activities) {
      const limit = id === undefined ? loadingPatiences * patience : 2 * budget + patience;
      const hasDied = dead.includes(worker);
      if (!hasDied && performance.now() - since < limit) continue;
      const what = hasDied
        ? "crashed or ran out of memory"
        : `did not return within ${Math.round(limit / 1000)} s`;
      if (id !== undefined)
        this.settle(id, { status: "unknown", reason: `the generated code ${what}`, budgetHit: true });
      else if (this.pending.delete(file)) this.broken.set(file, `loading it ${what}`);
      found = true;
    }
    return found;
  }
}

export async function runGeneratedTests(options: TestRunOptions): Promise<Map<string, Outcome>> {
  options.signal?.throwIfAborted();
  const scratch = mkdtempSync(join(tmpdir(), "leancross-vitest-"));
  try {
    const run = new TestRun(options, scratch);
    while (run.pending.size > 0) {
      const before = run.progress;
      const output = await run.round();
      if (run.progress > before) continue;
      const files = [...run.pending].slice(0, 3).map((file) => run.describe(file));
      throw new TestRunError(
        `vitest did not run ${files.join(", ")}${run.pending.size > 3 ? " and others" : ""}\n${output.slice(-2000)}`.trimEnd(),
      );
    }
    const failures = [...run.broken].map(
      ([file, message]) => `${run.describe(file)} could not be run: ${message}`,
    );
    if (failures.length > 0) throw new TestRunError(failures.slice(0, 5).join("\n"));
    return run.outcomes;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
