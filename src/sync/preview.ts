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

type Settings = SyncOptions & { readonly seed: number; readonly budget: number };

/** Tells what the TypeScript finds, without waiting for Lean. */
export class Previews {
  /** Each declaration's last status, by id. */
  private readonly statuses = new Map<string, Outcome["status"]>();

  constructor(private readonly onPreview: (preview: Preview) => void) {}

  /** Runs the declarations whose own text changed, in this process, which saves starting vitest. */
  async runChanged(before: Translation, now: Translation, options: Settings): Promise<void> {
    const earlier = new Set([...before.core.declarations.values()].map(textOf));
    const changed = (await selectModules(now, options))
      .flatMap(({ source, declarations }) =>
        declarations.map((declaration) => ({ declaration, file: source.file })),
      )
      .filter(({ declaration }) => declaration.kind !== "data" && declaration.kind !== "erased")
      .filter(({ declaration }) => !earlier.has(textOf(declaration)))
      .slice(0, mostPreviews);

    const testFiles = testFilesBySource(now);
    const budget = Math.min(options.budget, previewBudget);
    for (const { declaration, file } of changed) {
      const testFile = hasTest(declaration, now) ? testFiles.get(file) : undefined;
      const outcome =
        testFile === undefined
          ? undefined
          : await runOne(now, testFile, declaration.id, { ...options, budget });
      // Where the quick run gave nothing, the round's tests are heard in its place.
      if (testFile !== undefined && outcome === undefined) this.statuses.set(declaration.id, "unknown");
      else this.tell(declaration, file, typescriptResult(declaration, now, outcome));
    }
  }

  /** A listener for the round's tests, which passes on each status that is no longer what it was. */
  listen(now: Translation): (id: string, outcome: Outcome) => void {
    return (id, outcome) => {
      const last = this.statuses.get(id) ?? outcome.status;
      this.statuses.set(id, outcome.status);
      const declaration = now.core.declarations.get(id);
      if (last === outcome.status || declaration === undefined) return;
      const module = now.core.modules.find(({ declarations }) => declarations.includes(declaration));
      if (module) this.tell(declaration, module.source.file, outcome);
    };
  }

  private tell({ id, name, line }: CoreDeclaration, file: string, typescript: Preview["typescript"]): void {
    this.statuses.set(id, typescript.status);
    this.onPreview({ name, file, line, typescript });
  }
}

/** Loads and runs what a change needs, which the cache may have spared so far. */
export async function warmUp(translation: Translation): Promise<void> {
  const { generateProject } = await import("../emit/project.js");
  const { elaborateProject } = await import("../elaborate/project.js");
  const { workspace } = translation;
  const core = elaborateProject(workspace.project.modules);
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
