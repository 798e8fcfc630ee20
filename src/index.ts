export { LeancrossError } from "./report/errors.js";
export { exitCode, type ExitCode } from "./report/findings.js";
export { renderReport, type ReportFormat } from "./report/formats.js";
export { mergeReports } from "./report/merge.js";
export { parseReport } from "./report/parse.js";
export type { DeclarationReport, Notice, Report, Shard, SupportingReport, Verdict } from "./report/report.js";
export { generate, type GenerateResult } from "./sync/generate.js";
export type { GenerateOptions, Progress, ProjectOptions, SyncOptions } from "./sync/options.js";
export {
  evaluate,
  find,
  type EvaluateOptions,
  type Evaluation,
  type FindOptions,
  type Found,
} from "./sync/query.js";
export { sync } from "./sync/sync.js";
export { watch, type WatchEvent, type WatchOptions } from "./sync/watch.js";
