import { join } from "node:path";
import type { CoreProject, Problem } from "../core/module.js";
import { userCacheDir } from "../lean/user-cache.js";
import type { Project } from "../project/load.js";
import type { Notice, QuotedProblem } from "../report/report.js";
import { noCache, openCache, type Cache } from "./cache.js";
import { quoterFor, readingSources } from "./errors.js";
import { generateFiles, type Generation } from "./generation.js";
import { hashOf } from "./hash.js";
import type { SyncOptions } from "./options.js";
import { folderOf, planOutput, type OutputPlan } from "./output-plan.js";
import { describeOutput, writeOutput } from "./output.js";
import type { Workspace } from "./workspace.js";

/** The project is read and its TypeScript generated, and nothing is written yet. */
export interface Draft {
  readonly workspace: Workspace;
  readonly core: CoreProject;
  readonly generation: Generation;
  readonly cache: Cache;
  readonly quote: (problem: Problem) => QuotedProblem;
}

/** The first half of a sync. */
export interface Translation extends Draft {
  readonly plan: OutputPlan;
  /**
   * The files to run, by path: as generated, but with their hand edits. A file that is out of date on disk is
   * never run, since its results would be those of an earlier statement.
   */
  readonly runnable: ReadonlyMap<string, string>;
  readonly notices: readonly Notice[];
}

export async function makeDraft(workspace: Workspace, options: SyncOptions): Promise<Draft> {
  const { project, layout } = workspace;
  const cache = options.cache === false ? noCache : openCache(join(userCacheDir(), "typescript"));
  options.onProgress?.({ side: "translation", stage: "read" });
  const core = await elaborate(project, cache);
  options.onProgress?.({ side: "translation", stage: "generate" });
  const generation = await generateFiles(core, layout, cache);
  return { workspace, core, generation, cache, quote: quoterFor(project.modules) };
}

export async function translate(workspace: Workspace, options: SyncOptions): Promise<Translation> {
  const { project, layout, isWhole } = workspace;
  const { check = false } = options;
  const draft = await makeDraft(workspace, options);
  const { files } = draft.generation;
  options.signal?.throwIfAborted();

  const sources = new Set(project.modules.map(({ file }) => file));
  const plan = planOutput(files, { layout, root: project.root, sources, isWhole });
  if (!check) writeOutput(plan, layout);
  options.onProgress?.({ side: "translation", stage: "done" });

  const runnable = new Map(files.map(({ path, text }) => [path, text]));
  for (const difference of plan.differences) {
    if (difference.state === "edited") runnable.set(difference.path, difference.edit);
  }
  return { ...draft, plan, runnable, notices: describeOutput(plan, layout, project.root, check) };
}

async function elaborate(project: Project, cache: Cache): Promise<CoreProject> {
  const key = hashOf("core", project.modules);
  const known = cache.get<CoreProject>(key);
  if (known) return known;
  const { elaborateProject } = await import("../elaborate/project.js");
  const core = readingSources(project, () => elaborateProject(project.modules));
  cache.set(key, core);
  return core;
}

/** Each Lean file's generated test file. */
export function testFilesBySource({ generation, workspace: { layout } }: Draft): Map<string, string> {
  return new Map(
    generation.files.flatMap(({ path, source }) =>
      source !== undefined && path.endsWith(".test.ts") && folderOf(path, layout) === layout.testDir
        ? [[source, path]]
        : [],
    ),
  );
}
