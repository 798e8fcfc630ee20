import { posix } from "node:path";
import type { CoreDeclaration, CoreModule } from "../core/module.js";
import { LeancrossError } from "../report/errors.js";
import type { Shard } from "../report/report.js";
import { testFilesBySource, type Draft } from "./translation.js";

/** The modules that this run reports on, each with the declarations that it reports on. */
export async function selectModules(
  draft: Draft,
  options: { readonly only?: string; readonly shard?: Shard },
): Promise<CoreModule[]> {
  const { requested } = draft.workspace.project;
  let modules = draft.core.modules.filter(({ source }) => requested.has(source.name));
  if (modules.every(({ declarations }) => declarations.length === 0)) throw nothingToCheck(draft, modules);
  if (options.only !== undefined) modules = await matching(modules, options.only);
  return options.shard ? inShard(modules, draft, options.shard) : modules;
}

function nothingToCheck({ quote }: Draft, modules: readonly CoreModule[]): LeancrossError {
  const [problem] = modules.flatMap(({ problems }) => problems);
  if (problem) return new LeancrossError(`no declaration could be read: ${problem.message}`, quote(problem));
  return new LeancrossError("there is nothing to check: the Lean files hold no definition and no theorem");
}

async function matching(modules: readonly CoreModule[], glob: string): Promise<CoreModule[]> {
  const { default: picomatch } = await import("picomatch");
  // `!` is part of many Lean names, and `*` must run across dots and any slash in a «name».
  const fitsName = picomatch(glob, { dot: true, bash: true, nonegate: true, noextglob: true });
  const fitsFile = picomatch(glob, { dot: true, nonegate: true });
  const isNamed = ({ name, nameParts }: CoreDeclaration): boolean =>
    fitsName(name) || nameParts.some((_, start) => fitsName(nameParts.slice(start).join(".")));
  const matched = modules.flatMap((module) => {
    const { file } = module.source;
    if (
      file.endsWith(".lean") &&
      /\/|\.lean$/.test(glob) &&
      (fitsFile(file) || fitsFile(posix.basename(file)))
    ) {
      return [module];
    }
    const declarations = module.declarations.filter(isNamed);
    return declarations.length === 0 ? [] : [{ ...module, declarations, problems: [] }];
  });
  if (matched.some(({ declarations }) => declarations.length > 0)) return matched;
  throw new LeancrossError(`no declaration fits --only ${glob}`, {
    hint: "give a glob for a name, as in 'Demo.sum_*', or for a file, as in 'Demo/*.lean'",
  });
}

/**
 * Shares the test files out with vitest's own sequencer, as `vitest run --shard` does. This is done here so that
 * Lean, too, checks only the shard's modules. A module with no test file goes to the first shard.
 */
async function inShard(modules: CoreModule[], draft: Draft, shard: Shard): Promise<CoreModule[]> {
  const { BaseSequencer } = await import("vitest/node");
  type Sequencer = InstanceType<typeof BaseSequencer>;
  const testFiles = testFilesBySource(draft);
  const specifications = modules.flatMap(({ source }) => {
    const testFile = testFiles.get(source.file);
    return testFile === undefined ? [] : [{ moduleId: `/project/${testFile}` }];
  });
  const sequencer = new BaseSequencer({ config: { root: "/project", shard } } as Sequencer["ctx"]);
  const share = await sequencer.shard(specifications as Parameters<Sequencer["shard"]>[0]);
  const own = new Set(share.map(({ moduleId }) => moduleId));
  return modules.filter(({ source }) => {
    const testFile = testFiles.get(source.file);
    return testFile === undefined ? shard.index === 1 : own.has(`/project/${testFile}`);
  });
}
