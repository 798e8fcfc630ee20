import type { CoreDeclaration, CoreProject } from "../core/module.js";
import { elaborateProject } from "../elaborate/project.js";
import { generateProject } from "../emit/project.js";
import type { DeclarationReport } from "../report/report.js";
import type { Outcome } from "../runtime/outcome.js";
import { runInProcess } from "../search/in-process.js";
import { typescriptResult } from "./join.js";
import type { SyncOptions } from "./options.js";
import { selectModules } from "./selection.js";
import { hasTest } from "./test-run.js";
import { makeDraft, testFilesBySource, type Draft } from "./translation.js";
import type { Workspace } from "./workspace.js";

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

  /** Runs the declarations whose own text changed: in this process, and before their importers are even read. */
  async runChanged(before: CoreProject, workspace: Workspace, options: Settings): Promise<void> {
    const earlier = new Set([...before.declarations.values()].map(textOf));
    const budget = Math.min(options.budget, previewBudget);
    try {
      const draft = await makeDraft(changedPart(before, workspace), options);
      const changed = (await selectModules(draft, { only: options.only }))
        .flatMap(({ declarations }) => declarations)
        .filter((each) => each.kind !== "data" && each.kind !== "erased" && !earlier.has(textOf(each)));
      for (const declaration of changed.slice(0, mostPreviews)) {
        const outcome = hasTest(declaration, draft)
          ? await runOne(draft, declaration, { ...options, budget })
          : undefined;
        this.tell(draft.core, declaration, typescriptResult(declaration, draft, outcome));
      }
    } catch {
      // The round itself meets any fault again, and reports it.
      options.signal?.throwIfAborted();
    }
  }

  /** A listener for the round's tests, which passes on each status that is no longer what it was. */
  listen({ core }: Draft): (id: string, outcome: Outcome) => void {
    return (id, outcome) => {
      const last = this.statuses.get(id) ?? outcome.status;
      const declaration = core.declarations.get(id);
      this.statuses.set(id, outcome.status);
      if (declaration && last !== outcome.status) this.tell(core, declaration, outcome);
    };
  }

  private tell(core: CoreProject, declaration: CoreDeclaration, typescript: Preview["typescript"]): void {
    const { id, name, line } = declaration;
    this.statuses.set(id, typescript.status);
    this.onPreview({ name, file: fileOf(declaration, core), line, typescript });
  }
}

/** Runs what a change will need, and the cache may have spared so far, so that the first is as quick as the rest. */
export async function warmUp(draft: Draft): Promise<void> {
  const { project, layout } = draft.workspace;
  const sample = elaborateProject(project.modules.slice(0, 2));
  generateProject(sample, layout);
  const declaration = [...draft.core.declarations.values()].find((each) => hasTest(each, draft));
  if (declaration) await runOne(draft, declaration, { seed: 0, budget: 1 }).catch(() => undefined);
}

/** The modules whose text changed, and what they import. */
function changedPart(before: CoreProject, workspace: Workspace): Workspace {
  const { project } = workspace;
  const texts = new Map(before.modules.map(({ source }) => [source.name, source.text]));
  const requested = new Set(
    project.modules.flatMap(({ name, text }) =>
      project.requested.has(name) && texts.get(name) !== text ? [name] : [],
    ),
  );
  const needed = new Set(requested);
  for (const { name, imports } of project.modules.toReversed()) {
    if (needed.has(name)) for (const imported of imports) needed.add(imported);
  }
  const modules = project.modules.filter(({ name }) => needed.has(name));
  return { ...workspace, project: { ...project, modules, requested } };
}

function textOf({ id, anonymous, source }: CoreDeclaration): string {
  // A nameless declaration's id changes with its line.
  return anonymous ? source : `${id}\n${source}`;
}

function fileOf(declaration: CoreDeclaration, { modules }: CoreProject): string {
  return modules.find(({ declarations }) => declarations.includes(declaration))!.source.file;
}

/** Runs the code as generated. A hand edit may loop for ever, and so is only run where it can be stopped. */
async function runOne(
  draft: Draft,
  declaration: CoreDeclaration,
  { seed, budget, signal }: Settings,
): Promise<Outcome | undefined> {
  const testFile = testFilesBySource(draft).get(fileOf(declaration, draft.core));
  if (testFile === undefined) return undefined;
  const { generation, workspace } = draft;
  const run = {
    files: generation.files,
    layout: workspace.layout,
    testFiles: [testFile],
    only: [declaration.id],
  };
  return (await runInProcess({ ...run, seed, budget, signal })).get(declaration.id);
}
