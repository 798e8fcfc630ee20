import { LeancrossError } from "./errors.js";
import { summarise } from "./findings.js";
import type { Report } from "./report.js";

const hint = "merge takes the report of every shard of one run, each once";

/** What the shards of one run have in common. */
const traits: Record<string, (report: Report) => unknown> = {
  "number of shards": (report) => report.shard?.count,
  "version of leancross": (report) => report.tool.version,
  sources: (report) => report.project.fingerprint,
  Lean: ({ lean }) => [lean.backend, lean.version],
  settings: ({ settings }) => [settings.seed, settings.budget, settings.strict, settings.only],
};

/** Joins the shards of one run into the report that the whole run would have given. */
export function mergeReports(reports: readonly Report[]): Report {
  const [first] = reports;
  if (first === undefined) throw new LeancrossError("there is no report to merge", { hint });
  if (first.shard === undefined && reports.length === 1) return first;
  checkShards(first, reports);

  const declarations = inFileOrder(reports.flatMap((report) => report.declarations));
  const notices = new Map(reports.flatMap((report) => report.notices).map((n) => [JSON.stringify(n), n]));
  const { shard: _shard, ...common } = first;
  return {
    ...common,
    summary: summarise(declarations),
    notices: [...notices.values()],
    declarations,
    supporting: inFileOrder(reports.flatMap((report) => report.supporting)),
  };
}

export function inFileOrder<Item extends { readonly file: string; readonly line: number }>(
  items: readonly Item[],
): Item[] {
  return items.toSorted((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}

function checkShards(first: Report, reports: readonly Report[]): void {
  const seen = new Set<number>();
  for (const [position, report] of reports.entries()) {
    if (report.shard === undefined) {
      throw new LeancrossError(`report ${position + 1} is of a whole run, not of a shard`, { hint });
    }
    const { index, count } = report.shard;
    for (const [trait, read] of Object.entries(traits)) {
      if (JSON.stringify(read(report)) !== JSON.stringify(read(first))) {
        throw new LeancrossError(`shard ${index}/${count} is of another run: it differs in its ${trait}`, {
          hint,
        });
      }
    }
    if (seen.has(index)) throw new LeancrossError(`shard ${index}/${count} is given twice`, { hint });
    seen.add(index);
  }
  for (let index = 1; index <= (first.shard?.count ?? 0); index++) {
    if (!seen.has(index))
      throw new LeancrossError(`shard ${index}/${first.shard?.count} is missing`, { hint });
  }
}
