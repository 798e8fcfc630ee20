/** Runs in a vitest worker before each generated test file. */
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import type { Outcome } from "../runtime/outcome.js";
import { append } from "./journal.js";
import { memoryIsShort } from "./memory.js";

function recorded(task: { meta: object }): { id: string; outcome?: Outcome } | undefined {
  return Reflect.get(task.meta, "leancross") as ReturnType<typeof recorded>;
}

Reflect.set(globalThis, Symbol.for("leancross.memoryIsShort"), memoryIsShort);

const place = { worker: process.pid, file: expect.getState().testPath ?? "" };
append({ event: "loading", ...place });
beforeAll(() => append({ event: "loaded", ...place }));
afterAll(() => append({ event: "closed", ...place }));

beforeEach(({ task }) => {
  const id = recorded(task)?.id;
  if (id !== undefined) append({ event: "started", ...place, id });
});

afterEach(({ task }) => {
  const { id, outcome } = recorded(task) ?? {};
  const reason = `the generated code threw an error: ${task.result?.errors?.[0]?.message}`;
  if (id !== undefined)
    append({ event: "finished", ...place, id, outcome: outcome ?? { status: "unknown", reason } });
});
