import { appendFileSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { LeancrossError } from "../report/errors.js";
import { renderReport } from "../report/formats.js";
import { renderAnnotations } from "../report/github.js";
import type { Report } from "../report/report.js";
import { renderTerminal } from "../report/terminal.js";
import { errorCode, posixRelative } from "../sync/files.js";
import { wantsColour } from "./terminal.js";

const fileFormats = ["json", "markdown", "junit", "html"] as const;

export interface ReportFlags extends Partial<Record<(typeof fileFormats)[number], string>> {
  readonly github?: boolean;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
}

/** Refuses before the run what could only fail after it. */
export function checkReportTargets(flags: ReportFlags): void {
  const targets = fileFormats.flatMap((format) => flags[format] ?? []);
  if (new Set(targets.map((target) => resolve(target))).size < targets.length) {
    throw new LeancrossError("two reports would go to the same place");
  }
  for (const file of targets.filter((target) => !isStandardOutput(target))) {
    if (writing(file, () => statSync(file, { throwIfNoEntry: false }))?.isDirectory()) {
      throw new LeancrossError("a report can't be written here: it is a folder", { file });
    }
  }
}

/** Where a report takes standard output, all else goes to standard error. */
export function screenFor(flags: ReportFlags): NodeJS.WriteStream {
  return fileFormats.some((format) => isStandardOutput(flags[format])) ? process.stderr : process.stdout;
}

export async function publish(report: Report, flags: ReportFlags): Promise<void> {
  const screen = screenFor(flags);
  const detail = flags.verbose ? "full" : flags.quiet ? "findings" : "list";
  screen.write(renderTerminal(report, { colour: wantsColour(screen), detail, width: screen.columns }));

  for (const format of fileFormats) {
    const target = flags[format];
    if (target !== undefined) await writeReport(target, await renderReport(report, format));
  }
  if (flags.github) {
    const { GITHUB_WORKSPACE, GITHUB_STEP_SUMMARY } = process.env;
    screen.write(renderAnnotations(report, (path) => posixRelative(GITHUB_WORKSPACE ?? ".", path)));
    if (GITHUB_STEP_SUMMARY) {
      const summary = await renderReport(report, "markdown");
      writing(GITHUB_STEP_SUMMARY, () => appendFileSync(GITHUB_STEP_SUMMARY, summary));
    }
  }
}

function isStandardOutput(target: string | undefined): boolean {
  return target === "-" || target === "/dev/stdout";
}

async function writeReport(file: string, text: string): Promise<void> {
  if (isStandardOutput(file)) return void process.stdout.write(text);
  const { default: writeFileAtomic } = await import("write-file-atomic");
  writing(file, () => {
    // A pipe or a device is written to, never replaced.
    if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) return writeFileSync(file, text);
    mkdirSync(dirname(file), { recursive: true });
    writeFileAtomic.sync(file, text);
  });
}

function writing<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new LeancrossError(
      `a report can't be written here (${errorCode(error)})`,
      { file },
      { cause: error },
    );
  }
}
