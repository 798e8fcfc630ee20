import { join } from "node:path";
import { outcomeGist } from "../report/describe.js";
import { formatPlace } from "../report/excerpt.js";
import { exitCode } from "../report/findings.js";
import { showProgress } from "../report/progress.js";
import { oneLine, plural } from "../report/text.js";
import { generate } from "../sync/generate.js";
import type { Progress, SyncOptions } from "../sync/options.js";
import { sync } from "../sync/sync.js";
import type { WatchEvent } from "../sync/watch.js";
import { catchInterruption } from "./interruption.js";
import { checkReportTargets, publish, screenFor, type ReportFlags } from "./reporting.js";
import { printError, printLine, printProblem, shortPath } from "./terminal.js";

export interface SyncFlags extends SyncOptions, ReportFlags {
  readonly watch?: boolean;
}

export async function syncCommand(paths: string[], flags: SyncFlags): Promise<number> {
  checkReportTargets(flags);
  const interruption = catchInterruption();
  const display = showProgress(process.stderr);
  const onProgress = (progress: Progress): void => {
    if (progress.side === "translation" && progress.stage === "done") interruption.arm();
    if (!flags.quiet) display.update(progress);
  };
  const options = { ...flags, paths, signal: interruption.signal, onProgress };

  try {
    if (flags.watch) {
      const { watch } = await import("../sync/watch.js");
      await watch({ ...options, onEvent: (event) => (display.clear(), showEvent(event, flags)) });
      return interruption.exitCode() ?? 0;
    }
    const report = await sync(options);
    display.clear();
    await publish(report, flags);
    return exitCode(report);
  } catch (error) {
    display.clear();
    const interrupted = interruption.exitCode();
    if (interrupted === undefined) throw error;
    return interrupted;
  }
}

async function showEvent(event: WatchEvent, flags: SyncFlags): Promise<void> {
  const screen = screenFor(flags);
  switch (event.type) {
    case "change":
      return printLine(screen, `\nChanged: ${oneLine(event.files.map(shortPath).join(", "))}`);
    case "preview":
      return printLine(
        screen,
        oneLine(
          `TypeScript, ahead of Lean: ${event.name} (${formatPlace(event)}): ${outcomeGist(event.typescript)}`,
        ),
      );
    case "report":
      await publish(event.report, { ...flags, quiet: !flags.verbose });
      break;
    case "error":
      printError(event.error);
  }
  printLine(screen, "Watching for changes. Ctrl-C ends it.");
}

export async function generateCommand(paths: string[], flags: SyncFlags): Promise<number> {
  const { root, files, written, removed, unsupported, notices } = await generate({ ...flags, paths });
  for (const { name, reason } of unsupported) {
    printLine(process.stdout, oneLine(`unsupported: ${name}: ${reason}`));
  }
  for (const notice of notices) printProblem(notice.kind, { ...notice, file: join(root, notice.file ?? "") });

  const stale = notices.filter(({ kind }) => kind === "stale").length;
  const changes = flags.check ? `${stale} stale` : `${written.length} written, ${removed.length} removed`;
  printLine(process.stdout, `${plural(files.length, "generated file")}: ${changes}.`);
  return stale > 0 ? 1 : 0;
}
