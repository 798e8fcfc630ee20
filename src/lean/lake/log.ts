/** Reads what `lake build --no-ansi` prints. */
import { realpathSync } from "node:fs";
import path from "node:path";
import type { LeanMessage } from "../messages.js";

export interface BuildLog {
  /** By the file's path, as `fileKey` gives it. */
  readonly errors: ReadonlyMap<string, readonly LeanMessage[]>;
  /** By the name of each job that failed, which for a module is its name: the errors that have no place. */
  readonly failedJobs: ReadonlyMap<string, readonly string[]>;
}

const jobLine = /^([✔⚠✖ℹ]) \[\d+\/\d+\](?: \(Optional\))? \w+ (.+?)(?: \([\d.]+m?s\))?$/u;
const entryLine = /^(error|warning|info|trace): (.*)$/;
const placed = /^(.+?\.lean):(\d+):(\d+)(?:-\d+:\d+)?: ?(.*)$/;
const summaryLine = /^(Some required (builds|targets) logged failures:|Build completed successfully)/;

/** Lake has printed paths as `././././A.lean`, as absolute ones with links resolved, and as relative ones. */
export function fileKey(file: string, root: string): string {
  const absolute = path.resolve(root, file.replaceAll("\\", "/"));
  try {
    return realpathSync(absolute).normalize();
  } catch {
    return absolute.normalize();
  }
}

export function parseBuildLog(lines: readonly string[], root: string): BuildLog {
  const errors = new Map<string, LeanMessage[]>();
  const failedJobs = new Map<string, string[]>();
  let job: string[] | undefined;
  let open: { text: string } | undefined;
  let inSummary = false;

  for (const line of lines) {
    const [heading, entry] = [jobLine.exec(line), entryLine.exec(line)];
    if (heading || entry || summaryLine.test(line)) open = undefined;
    if (heading) {
      job = heading[1] === "✖" ? [] : undefined;
      if (job) failedJobs.set(heading[2], job);
    } else if (entry?.[1] === "error") {
      const place = placed.exec(entry[2]);
      if (place) {
        const key = fileKey(place[1], root);
        const message = {
          severity: "error" as const,
          line: Number(place[2]),
          column: Number(place[3]),
          text: place[4],
        };
        errors.set(key, [...(errors.get(key) ?? []), message]);
        open = message;
      } else if (entry[2] !== "build failed") job?.push(entry[2]);
    } else if (summaryLine.test(line)) inSummary = true;
    else if (inSummary && line.startsWith("- "))
      failedJobs.set(line.slice(2), failedJobs.get(line.slice(2)) ?? []);
    else if (open) open.text += `\n${line}`;
  }
  return { errors, failedJobs };
}
