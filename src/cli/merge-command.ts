import { readFileSync } from "node:fs";
import { LeancrossError } from "../report/errors.js";
import { exitCode } from "../report/findings.js";
import { mergeReports } from "../report/merge.js";
import { parseReport } from "../report/parse.js";
import { errorCode } from "../sync/files.js";
import { checkReportTargets, publish, type ReportFlags } from "./reporting.js";

export async function mergeCommand(files: readonly string[], flags: ReportFlags): Promise<number> {
  checkReportTargets(flags);
  const report = mergeReports(files.map((file) => parseReport(read(file), file)));
  await publish(report, flags);
  return exitCode(report);
}

function read(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    throw new LeancrossError(`can't read the report (${errorCode(error)})`, { file }, { cause: error });
  }
}
