import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { watch, type WatchEvent } from "../../src/index.js";
import { twoFiles, verdictsOf } from "../cli/run.js";
import { edit, folderWith, writeFiles } from "./folders.js";

test("watch previews an edit, redoes only its module, and outlives a broken file", async () => {
  vi.stubEnv("LEANCROSS_CACHE_DIR", folderWith());
  const project = folderWith({
    ...twoFiles,
    "Demo/Guess.lean": "theorem guess (n : Nat) : n < n + 1 := sorry\n",
  });
  const stop = new AbortController();
  const events: WatchEvent[] = [];
  const testsLeft: number[] = [];
  const watching = watch({
    cwd: project,
    lean: "none",
    signal: stop.signal,
    onEvent: (event) => void events.push(event),
    onProgress: (step) => void (step.side === "typescript" && testsLeft.push(step.total - step.done)),
  });
  onTestFinished(() => (stop.abort(), watching));

  async function round() {
    const ends = ({ type }: WatchEvent) => type === "report" || type === "error";
    const last = await vi.waitUntil(() => events.find(ends), { timeout: 100_000 });
    const verdicts = last.type === "report" ? verdictsOf(last.report) : undefined;
    return { events: events.splice(0), ran: testsLeft.splice(0)[0], verdicts };
  }

  expect(await round()).toMatchObject({
    events: [{ type: "report" }],
    ran: 4,
    verdicts: { guess: "plausible" },
  });

  edit(join(project, "Demo/Guess.lean"), "n + 1", "7");
  expect(await round()).toMatchObject({
    events: [
      { type: "change", files: [join(project, "Demo/Guess.lean")] },
      { type: "preview", name: "guess", typescript: { status: "false", witness: { n: "7" } } },
      { type: "report" },
    ],
    ran: 1,
    verdicts: { guess: "refuted" },
  });

  edit(join(project, "Demo/Basic.lean"), "n + n", "n * n");
  expect((await round()).events).toMatchObject([
    { type: "change" },
    { type: "preview", name: "double", typescript: { status: "translated" } },
    { type: "preview", name: "double_four", typescript: { status: "false" } },
    { type: "report" },
  ]);

  writeFiles(project, { "Demo/New.lean": "/- not closed" });
  expect((await round()).events).toMatchObject([{ type: "change" }, { type: "error" }]);
  writeFiles(project, { "Demo/New.lean": "theorem added : 2 = 2 := rfl\n" });
  expect(await round()).toMatchObject({ ran: 1, verdicts: { added: "plausible" } });
});
