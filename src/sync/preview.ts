import type { CoreDeclaration } from "../core/module.js";
import type { DeclarationReport } from "../report/report.js";
import type { Outcome } from "../runtime/outcome.js";
import { runInProcess } from "../search/in-process.js";
import { typescriptResult } from "./join.js";
import type { SyncOptions } from "./options.js";
import { selectModules } from "./selection.js";
import { hasTest } from "./test-run.js";
import { testFilesBySource, type Translation } from "./translation.js";

/** Most false statements fall at once. The full budget follows, in the round's tests. */
const previewBudget = 250;
const mostPreviews = 8;

export interface Preview {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly typescript: DeclarationReport["typescript"];
}

/** Runs the declarations whose own text changed, in this process, which saves starting vitest. */
export async function previewChanges(
  before: Translation,
  now: Translation,
  options: SyncOptions & { readonly seed: number; readonly budget: number },
  onPreview: (preview: Preview) => unknown,
): Promise<void> {
  const earlier = new Set([...before.core.declarations.values()].map(textOf));
  const changed = (await selectModules(now, options))
    .flatMap(({ source, declarations }) =>
      declarations.map((declaration) => ({ declaration, file: source.file })),
    )
    .filter(({ declaration }) => declaration.kind !== "data" && declaration.kind !== "erased")
    .filter(({ declaration }) => !earlier.has(textOf(declaration)))
    .slice(0, mostPreviews);

  const testFiles = testFilesBySource(now);
  for (const { declaration, file } of changed) {
    const testFile = testFiles.get(file);
    let outcome: Outcome | undefined;
    if (hasTest(declaration, now) && testFile !== undefined) {
      const budget = Math.min(options.budget, previewBudget);
      outcome = await runOne(now, testFile, declaration.id, { ...options, budget });
      if (outcome === undefined) continue;
    }
    const { name, line } = declaration;
    await onPreview({ name, file, line, typescript: typescriptResult(declaration, now, outcome) });
  }
}

/** Loads the generator and compiles the generated code ahead of the first change, so that it is not slower than the rest. */
export async function warmUp(translation: Translation): Promise<void> {
  const { generateProject } = await import("../emit/project.js");
  const { core, workspace } = translation;
  const modules = new Set(core.modules.slice(-1).map(({ source }) => source.name));
  generateProject(core, workspace.layout, { modules });
  const testFile = [...testFilesBySource(translation).values()].at(-1);
  if (testFile !== undefined) await runOne(translation, testFile, "", { seed: 0, budget: 1 });
}

function textOf({ name, anonymous, source }: CoreDeclaration): string {
  // A nameless declaration's name changes with its line.
  return anonymous ? source : `${name}\n${source}`;
}

async function runOne(
  { generation, runnable, workspace }: Translation,
  testFile: string,
  id: string,
  { seed, budget, signal }: { seed: number; budget: number; signal?: AbortSignal },
): Promise<Outcome | undefined> {
  // A hand edit may loop for ever, and so is only run where it can be stopped.
  if (generation.files.some(({ path, text }) => runnable.get(path) !== text)) return undefined;
  try {
    const { files } = generation;
    const run = { files: [...files], layout: workspace.layout, testFiles: [testFile], only: [id] };
    return (await runInProcess({ ...run, seed, budget, signal })).get(id);
  } catch {
    // The round's tests meet the same failure, and report it.
    signal?.throwIfAborted();
    return undefined;
  }
}
