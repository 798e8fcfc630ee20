import type { Problem } from "../core/module.js";
import type { CheckReport, Interruption, LeanProgress } from "../lean/backend.js";
import { openBackend } from "../lean/open.js";
import type { Notice, Report } from "../report/report.js";
import { findSettlements } from "./claims.js";
import { explaining } from "./errors.js";
import { joinResults } from "./join.js";
import type { SyncOptions } from "./options.js";
import { withScratchFolder } from "./scratch.js";
import { selectModules } from "./selection.js";
import { resolveSettings } from "./settings.js";
import { runTests, type TestOptions } from "./test-run.js";
import { translate, type Translation } from "./translation.js";
import { openWorkspace } from "./workspace.js";

/** Generates the TypeScript, runs Lean and the tests, and joins what they say. */
export function sync(options: SyncOptions = {}): Promise<Report> {
  return explaining(async () => {
    const workspace = openWorkspace(options);
    // Bad settings are refused before anything is written.
    resolveSettings(options, workspace.config);
    return crossCheck(await translate(workspace, options), options);
  });
}

type CheckOptions = SyncOptions & Pick<TestOptions, "onOutcome">;

/** The second half of a sync. */
export function crossCheck(translation: Translation, options: CheckOptions): Promise<Report> {
  const run = (leanCache?: string): Promise<Report> => runBothSides(translation, options, leanCache);
  return options.cache === false ? withScratchFolder(run) : run();
}

async function runBothSides(
  translation: Translation,
  options: CheckOptions,
  cacheDir?: string,
): Promise<Report> {
  const { core, workspace, quote } = translation;
  const { lean, leanTimeout, seed, budget, strict } = resolveSettings(options, workspace.config);
  const modules = await selectModules(translation, options);

  // A claim's verdict needs Lean's word on the theorem that settles it, which may lie in another shard.
  const selected = new Set(modules.flatMap(({ declarations }) => declarations.map(({ id }) => id)));
  const settlements = findSettlements(core).filter(({ claim }) => selected.has(claim));
  const requested = new Set([
    ...modules.map(({ source }) => source.name),
    ...settlements.map(({ module }) => module),
  ]);
  const backend = await openBackend({
    choice: lean,
    project: { ...workspace.project, requested },
    cacheDir,
    signal: options.signal,
    timeoutMs: leanTimeout === undefined ? undefined : Math.ceil(leanTimeout * 1000),
  });

  const { onProgress, onOutcome } = options;
  const onLeanProgress = (progress: LeanProgress): void => onProgress?.({ side: "lean", ...progress });
  const [checked, tested] = await sideBySide(
    options.signal,
    (signal) => backend.check(core, { signal, onProgress: onLeanProgress }),
    (signal) => runTests(translation, modules, { seed, budget, signal, onProgress, onOutcome }),
  );
  const confirmed = await backend.confirm(core, tested.outcomes, {
    signal: options.signal,
    onProgress: onLeanProgress,
  });
  options.signal?.throwIfAborted();

  const notices: Notice[] = [
    ...[...checked.interruptions, ...confirmed.interruptions].map(describeInterruption),
    ...tested.notices,
    ...[...checked.problems, ...errorsInImports(translation, checked)].map((problem): Notice => ({
      kind: "lean-error",
      ...quote(problem),
    })),
  ];
  const results = {
    lean: checked.results,
    outcomes: tested.outcomes,
    confirmations: confirmed.confirmations,
  };
  return joinResults(
    translation,
    modules,
    { ...results, settlements, notices },
    {
      lean: { backend: backend.name, version: backend.version },
      settings: { seed, budget, strict, only: options.only },
      shard: options.shard,
    },
  );
}

/** Imports are not reported on, but an error in one is why Lean checked nothing that was asked for. */
function errorsInImports({ core, workspace }: Translation, checked: CheckReport): Problem[] {
  return core.modules
    .filter(({ source }) => !workspace.project.requested.has(source.name))
    .flatMap(({ declarations }) => declarations)
    .flatMap(({ id }) => {
      const result = checked.results.get(id);
      return result?.status === "failed" && result.problem ? [result.problem] : [];
    });
}

/** If one fails the other is stopped. Both have ended, with their children, before this does. */
async function sideBySide<First, Second>(
  outer: AbortSignal | undefined,
  first: (signal: AbortSignal) => Promise<First>,
  second: (signal: AbortSignal) => Promise<Second>,
): Promise<[First, Second]> {
  const failure = new AbortController();
  const signal = outer ? AbortSignal.any([outer, failure.signal]) : failure.signal;
  signal.throwIfAborted();
  const both = [first(signal), second(signal)] as const;
  await Promise.all(both.map((side) => side.catch((error: unknown) => failure.abort(error))));
  signal.throwIfAborted();
  return Promise.all(both);
}

function describeInterruption({ kind, file, message }: Interruption): Notice {
  return {
    kind: "incomplete",
    file,
    message,
    hint: kind === "timeout" ? "--lean-timeout gives Lean more time" : undefined,
  };
}
