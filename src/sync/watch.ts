import { once } from "node:events";
import { basename, resolve } from "node:path";
import { watch as watchFiles, type FSWatcher } from "chokidar";
import { configName, isWithin } from "../project/config.js";
import { isSkippedFolder } from "../project/files.js";
import type { Report } from "../report/report.js";
import { explainError } from "./errors.js";
import { posixRelative, readIfPresent } from "./files.js";
import type { SyncOptions } from "./options.js";
import { foldersOf } from "./output-plan.js";
import type { Preview } from "./preview.js";
import { resolveSettings } from "./settings.js";
import { crossCheck } from "./sync.js";
import { translate, type Translation } from "./translation.js";
import { openWorkspace, type Workspace } from "./workspace.js";

/** An editor's save is several writes. */
const settleMs = 30;

export type WatchEvent =
  | { readonly type: "change"; readonly files: readonly string[] }
  /** The TypeScript's word on a changed declaration, or on one whose status the change has altered, ahead of Lean's. */
  | ({ readonly type: "preview" } & Preview)
  | { readonly type: "report"; readonly report: Report }
  /** This round could not be made. Watching goes on. */
  | { readonly type: "error"; readonly error: unknown };

export interface WatchOptions extends SyncOptions {
  readonly signal: AbortSignal;
  readonly onEvent: (event: WatchEvent) => void | Promise<void>;
}

/** Syncs now and after every change, until the signal. A change stops the round that is under way. */
export async function watch(options: WatchOptions): Promise<void> {
  const { signal, onEvent } = options;
  const { Previews, warmUp } = await import("./preview.js");
  const changed = new Set<string>();
  let round = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  let previous: Translation | undefined;
  const previews = new Previews((preview) => void onEvent({ type: "preview", ...preview }));

  const watcher = await startWatcher(firstWorkspace(options), (file) => {
    if (previous && isAsGenerated(file, previous)) return;
    changed.add(file);
    clearTimeout(timer);
    timer = setTimeout(() => round.abort(), settleMs);
  });
  const stop = (): void => round.abort();
  signal.addEventListener("abort", stop);

  try {
    while (!signal.aborted) {
      round = new AbortController();
      const roundOptions = { ...options, signal: round.signal };
      const files = [...changed];
      changed.clear();
      try {
        if (files.length > 0) await onEvent({ type: "change", files });
        const workspace = openWorkspace(options);
        const settings = resolveSettings(options, workspace.config);
        if (previous) await previews.runChanged(previous.core, workspace, { ...roundOptions, ...settings });
        const isFirst = previous === undefined;
        previous = await translate(workspace, roundOptions);
        if (isFirst) await warmUp(previous);
        const report = await crossCheck(previous, { ...roundOptions, onOutcome: previews.listen(previous) });
        await onEvent({ type: "report", report });
      } catch (error) {
        if (!round.signal.aborted) await onEvent({ type: "error", error: explainError(error) });
      }
      if (!round.signal.aborted) await once(round.signal, "abort");
    }
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", stop);
    await watcher.close();
  }
}

/** What can't be opened at the start can't be watched, as its root is not known. */
function firstWorkspace(options: SyncOptions): Workspace {
  try {
    const workspace = openWorkspace(options);
    resolveSettings(options, workspace.config);
    return workspace;
  } catch (error) {
    throw explainError(error);
  }
}

const projectFiles = new Set([configName, "lakefile.toml", "lean-toolchain", "lake-manifest.json"]);

async function startWatcher(
  { project, config, layout }: Workspace,
  onChange: (file: string) => void,
): Promise<FSWatcher> {
  const output = foldersOf(layout).map((folder) => resolve(layout.base, folder));
  const matters = (file: string): boolean =>
    file.endsWith(".lean") ||
    file === config?.file ||
    projectFiles.has(basename(file)) ||
    (file.endsWith(".ts") && output.some((folder) => isWithin(file, folder)));
  const roots = [project.root, layout.base, ...(config ? [config.file] : [])];
  const watcher = watchFiles(roots, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, entry) => {
      if (entry === undefined || roots.includes(path)) return false;
      if (!entry.isDirectory()) return !matters(path);
      if (output.some((folder) => isWithin(path, folder) || isWithin(folder, path))) return false;
      return isSkippedFolder(basename(path)) || !isWithin(path, project.root);
    },
  });
  watcher.on("all", (event, file) => {
    if (!event.endsWith("Dir") && matters(file)) onChange(file);
  });
  await once(watcher, "ready");
  return watcher;
}

/** Whether a file is just as the last round left it, so that a round's own writing starts no other. */
function isAsGenerated(file: string, { workspace, runnable }: Translation): boolean {
  if (!file.endsWith(".ts")) return false;
  const expected = runnable.get(posixRelative(workspace.layout.base, file));
  if (expected === undefined) return true;
  try {
    const text = readIfPresent(file);
    return text === expected || text?.slice(text.indexOf("\n") + 1) === expected;
  } catch {
    return false;
  }
}
