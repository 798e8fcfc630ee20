import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import type { CoreDeclaration, CoreModule } from "../core/module.js";
import type { Notice } from "../report/report.js";
import { plural } from "../report/text.js";
import type { Outcome } from "../runtime/outcome.js";
import { hashOf } from "./hash.js";
import type { SyncOptions } from "./options.js";
import { withScratchFolder } from "./scratch.js";
import { testFilesBySource, type Draft, type Translation } from "./translation.js";

export interface TestOptions extends Pick<SyncOptions, "signal" | "onProgress"> {
  readonly seed: number;
  readonly budget: number;
  /** Called for each outcome as soon as it is known, from the cache too. */
  readonly onOutcome?: (id: string, outcome: Outcome) => void;
}

export interface TestResults {
  readonly outcomes: ReadonlyMap<string, Outcome>;
  readonly notices: readonly Notice[];
}

/** One module's tests. */
interface Suite {
  readonly source: string;
  readonly testFile: string;
  readonly key: string;
  readonly ids: readonly string[];
  readonly known: Map<string, Outcome>;
}

export function hasTest({ kind, id }: CoreDeclaration, { generation }: Draft): boolean {
  return (kind === "definition" || kind === "theorem") && !generation.unsupported.has(id);
}

/** Runs the tests that the cache has no outcome for. If that run dies, the outcomes so far are kept. */
export async function runTests(
  translation: Translation,
  modules: readonly CoreModule[],
  options: TestOptions,
): Promise<TestResults> {
  const suites = planSuites(translation, modules, options);
  const pending = new Map(suites.flatMap((suite) => lacking(suite).map((id) => [id, suite])));
  const total = suites.reduce((sum, { ids }) => sum + ids.length, 0);
  const tell = (): void => options.onProgress?.({ side: "typescript", done: total - pending.size, total });
  const record = (id: string, outcome: Outcome): void => {
    const suite = pending.get(id);
    if (suite === undefined) return;
    pending.delete(id);
    suite.known.set(id, outcome);
    if (suite.ids.every((each) => !pending.has(each))) translation.cache.set(suite.key, suite.known);
    options.onOutcome?.(id, outcome);
    tell();
  };

  tell();
  for (const [id, outcome] of outcomesOf(suites)) options.onOutcome?.(id, outcome);
  let failure = "the test run ended early";
  try {
    if (pending.size > 0) await runInSnapshot(translation, pending, options, record);
  } catch (error) {
    options.signal?.throwIfAborted();
    failure = error instanceof Error ? error.message : String(error);
  }
  return {
    outcomes: outcomesOf(suites),
    notices: [...new Set(pending.values())].map((suite) => ({
      kind: "incomplete",
      file: suite.source,
      message: `${plural(lacking(suite).length, "test")} gave no result: ${failure}`,
    })),
  };
}

/** The cache may know of more declarations than were asked for. */
function outcomesOf(suites: readonly Suite[]): Map<string, Outcome> {
  return new Map(
    suites.flatMap(({ ids, known }) => ids.filter((id) => known.has(id)).map((id) => [id, known.get(id)!])),
  );
}

function lacking({ ids, known }: Suite): string[] {
  return ids.filter((id) => !known.has(id));
}

function planSuites(translation: Translation, modules: readonly CoreModule[], options: TestOptions): Suite[] {
  const testFiles = testFilesBySource(translation);
  const inputsOf = inputHasher(translation.runnable);
  return modules.flatMap(({ source, declarations }) => {
    const ids = declarations.filter((each) => hasTest(each, translation)).map(({ id }) => id);
    if (ids.length === 0) return [];
    const testFile = testFiles.get(source.file);
    if (testFile === undefined) throw new Error(`No test file was generated for ${source.file}`);
    const key = hashOf("outcomes", inputsOf(testFile), options.seed, options.budget);
    const known = translation.cache.get<Map<string, Outcome>>(key) ?? new Map<string, Outcome>();
    return [{ source: source.file, testFile, key, ids, known }];
  });
}

/** Hashes a file with all that it imports. Any quoted relative path counts: one too many does no harm. */
function inputHasher(files: ReadonlyMap<string, string>): (path: string) => string {
  const scanned = new Map(
    [...files].map(([path, text]) => {
      const imports = [...text.matchAll(/(["'])(\.\.?\/(?:(?!\1)[^\\\n]|\\.)*)\1/g)].map(
        ([, , target = ""]) => posix.join(posix.dirname(path), target.replace(/(\.[jt]s)?$/, ".ts")),
      );
      return [path, { hash: hashOf(path, text), imports }];
    }),
  );
  return (path) => {
    const reached = new Set([path]);
    for (const each of reached) {
      // An import that can't be followed may lead anywhere.
      for (const next of scanned.get(each)?.imports ?? scanned.keys()) reached.add(next);
    }
    return hashOf([...reached].map((each) => scanned.get(each)?.hash));
  };
}

/** In a private copy, what runs is what was hashed, whatever an editor or another sync does meanwhile. */
async function runInSnapshot(
  { runnable }: Translation,
  pending: ReadonlyMap<string, Suite>,
  { seed, budget, signal }: TestOptions,
  onOutcome: (id: string, outcome: Outcome) => void,
): Promise<void> {
  const { runGeneratedTests } = await import("../search/run-tests.js");
  const testFiles = [...new Set([...pending.values()].map(({ testFile }) => testFile))];
  const only = [...pending.keys()];
  await withScratchFolder(async (root) => {
    for (const [path, text] of runnable) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    const outcomes = await runGeneratedTests({ root, testFiles, seed, budget, only, signal, onOutcome });
    for (const [id, outcome] of outcomes) onOutcome(id, outcome);
  });
}
