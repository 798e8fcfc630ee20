/** Runs generated tests without vitest, for a quick answer. Only their budgets can stop them, so not for edited code. */
import { setImmediate as yieldToEvents } from "node:timers/promises";
import type { GeneratedFile, Layout } from "../emit/generation.js";
import { watchMemory } from "../runtime/budget.js";
import type { Outcome } from "../runtime/outcome.js";
import { loadGenerated } from "./load.js";
import { memoryIsShort } from "./memory.js";

export interface InProcessOptions {
  readonly files: readonly GeneratedFile[];
  readonly layout: Layout;
  readonly testFiles: readonly string[];
  /** Declaration ids. */
  readonly only?: readonly string[];
  readonly seed: number;
  /** Milliseconds for one statement. */
  readonly budget: number;
  readonly signal?: AbortSignal;
  readonly onOutcome?: (id: string, outcome: Outcome) => void;
}

interface Task {
  readonly skip: boolean;
  readonly meta: { leancross: { id: string; outcome?: Outcome } };
}

type TestBody = (context: { task: Task }) => void;

/** A test records its outcome before it asserts anything, so that its first assertion can end it. */
const endOfTest = new Error("the test has recorded its outcome");

function outcomeOf(task: Task, body: TestBody): Outcome {
  let failure: unknown;
  try {
    body({ task });
  } catch (error) {
    failure = error;
  }
  const message = failure instanceof Error ? failure.message : String(failure);
  return (
    task.meta.leancross.outcome ?? {
      status: "unknown",
      reason: `the generated code threw an error: ${message}`,
    }
  );
}

export async function runInProcess(options: InProcessOptions): Promise<Map<string, Outcome>> {
  const { files, layout, testFiles, only, seed, budget, signal, onOutcome } = options;
  const tests: [Task, TestBody][] = [];
  const test = (_name: string, task: Task, body: TestBody): void =>
    void (task.skip || tests.push([task, body]));
  const vitest = {
    test: Object.assign(test, { todo: () => undefined }),
    inject: () => ({ seed, budget, only }),
    expect: (): never => {
      throw endOfTest;
    },
  };
  const loader = loadGenerated(files, layout, { vitest });
  const outcomes = new Map<string, Outcome>();
  watchMemory(memoryIsShort);
  for (const testFile of testFiles) {
    loader.load(testFile);
    for (const [task, body] of tests.splice(0)) {
      await yieldToEvents();
      signal?.throwIfAborted();
      const outcome = outcomeOf(task, body);
      outcomes.set(task.meta.leancross.id, outcome);
      onOutcome?.(task.meta.leancross.id, outcome);
    }
  }
  return outcomes;
}
