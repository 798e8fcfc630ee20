import {
  describeDeclaration,
  describeGaps,
  describeRun,
  excerptsOf,
  gist,
  headline,
  pathFromStart,
} from "./describe.js";
import { excerpt, formatPlace } from "./excerpt.js";
import { exitCode, groupByFile, highlights, tally } from "./findings.js";
import type { DeclarationReport, Report } from "./report.js";
import { fillTemplate } from "./templates.js";
import { oneLine, printable, shorten } from "./text.js";

/** GitHub drops a job summary of over 1 MiB, so long lists are cut, with the number left out. */
const limits = { findings: 100, notices: 100, rows: 1000 };

export function renderMarkdown(report: Report): string {
  const files = [...groupByFile(report.declarations)];
  const verdicts = tally(report.declarations);
  const place = (item: { file: string; line?: number; column?: number }): string =>
    escapeMarkdown(formatPlace({ ...item, file: pathFromStart(report, item.file) }));
  const rows = [
    ...report.declarations.map((declaration) => ({
      ...declaration,
      remark: [shorten(gist(declaration), 200), ...notesOf(declaration)].join("; "),
    })),
    ...report.supporting.map((item) => ({ ...item, verdict: "nothing to run", remark: item.reason })),
  ];

  const view = {
    mark: exitCode(report) === 0 ? "✅" : "❌",
    project: escapeMarkdown(report.project.name),
    headline: headline(report),
    run: escapeMarkdown([describeRun(report), ...describeGaps(report)].join(". ")),
    verdicts,
    notices: cut(report.notices, limits.notices, (notice) => ({
      kind: notice.kind,
      place: notice.file === undefined ? undefined : place({ ...notice, file: notice.file }),
      message: escapeMarkdown(shorten(notice.message, 600)),
      excerpt: fenced(excerpt(notice).join("\n"), "text"),
    })),
    findings: cut(highlights(report), limits.findings, (declaration) => ({
      verdict: declaration.verdict,
      accepted: declaration.accepted !== undefined,
      name: escapeMarkdown(declaration.name),
      place: place(declaration),
      source: fenced(shorten(declaration.source, 1500), "lean"),
      facts: describeDeclaration(declaration).map(({ label, text }) => ({
        label,
        text: escapeMarkdown(text),
      })),
      excerpt: fenced(excerptsOf(declaration).join("\n"), "text"),
    })),
    files: cut(files, limits.rows, ([file, declarations]) => ({
      file: place({ file }),
      counts: verdicts.map(({ verdict }) => declarations.filter((each) => each.verdict === verdict).length),
    })),
    rows: cut(rows, limits.rows, ({ name, verdict, remark }) => ({
      name: escapeMarkdown(name),
      verdict,
      remark: escapeMarkdown(remark),
    })),
  };
  return fillTemplate("report-markdown", view, { preEscaped: true });
}

function notesOf(declaration: DeclarationReport): string[] {
  return describeDeclaration(declaration).flatMap(({ label, text }) => (label === "Note" ? [text] : []));
}

function cut<Item, Shown>(
  items: readonly Item[],
  limit: number,
  show: (item: Item) => Shown,
): { shown: Shown[]; more: number } {
  return { shown: items.slice(0, limit).map(show), more: Math.max(0, items.length - limit) };
}

/** For the inside of a line. An underscore between letters or digits marks nothing, and so is left alone. */
function escapeMarkdown(text: string): string {
  return oneLine(text).replace(
    /[\\`*[\]<>|&~$#@]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\S*:|\/)/gu,
    "\\$&",
  );
}

/** The fence is longer than any run of backticks in the text. */
function fenced(text: string, language: string): string | undefined {
  if (text === "") return undefined;
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${printable(text)}\n${fence}`;
}
