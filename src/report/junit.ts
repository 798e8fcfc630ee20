import { describeDeclaration, excerptsOf, gist, pathFromStart } from "./describe.js";
import { excerpt } from "./excerpt.js";
import { declarationSeverity, groupByFile, noticeSeverity } from "./findings.js";
import type { DeclarationReport, Notice, Report } from "./report.js";
import { fillTemplate } from "./templates.js";
import { oneLine, printable } from "./text.js";

interface TestCase {
  readonly name: string;
  readonly file: string;
  readonly line?: number;
  /** The element that marks it. A pass has none. */
  readonly result?: "failure" | "error" | "skipped";
  readonly type: string;
  readonly message: string;
  readonly details: string;
}

/** A suite a file and a test case a declaration. What was not checked is skipped, and never a pass. */
export function renderJUnit(report: Report): string {
  const cases = [
    ...report.declarations.map((declaration) => declarationCase(report, declaration)),
    ...report.notices.map((notice) => noticeCase(report, notice)),
  ];
  const suites = [...groupByFile(cases)].map(([file, own]) => ({ file, cases: own, ...counts(own) }));
  return fillTemplate("report-junit", { name: oneLine(report.project.name), suites, ...counts(cases) });
}

function counts(cases: readonly TestCase[]): Record<string, number> {
  const count = (result: TestCase["result"]): number => cases.filter((each) => each.result === result).length;
  return {
    tests: cases.length,
    failures: count("failure"),
    errors: count("error"),
    skipped: count("skipped"),
  };
}

function declarationCase(report: Report, declaration: DeclarationReport): TestCase {
  const { verdict } = declaration;
  const fails = declarationSeverity(declaration, report.settings.strict) === "error";
  const passes = verdict === "agree" || verdict === "plausible";
  const facts = describeDeclaration(declaration).map(({ label, text }) => `${label}: ${text}`);
  return {
    name: oneLine(declaration.name),
    file: oneLine(pathFromStart(report, declaration.file)),
    line: declaration.line,
    result: fails ? "failure" : passes ? undefined : "skipped",
    type: verdict,
    message: `${verdict}: ${gist(declaration)}`,
    details: printable([declaration.source, "", ...facts, ...excerptsOf(declaration)].join("\n")),
  };
}

function noticeCase(report: Report, notice: Notice): TestCase {
  const fails = noticeSeverity(notice, report.settings.strict) === "error";
  return {
    name: notice.line === undefined ? notice.kind : `${notice.kind} at line ${notice.line}`,
    file: notice.file === undefined ? "leancross" : oneLine(pathFromStart(report, notice.file)),
    line: notice.line,
    result: notice.kind === "incomplete" ? "error" : fails ? "failure" : "skipped",
    type: notice.kind,
    message: oneLine(notice.message),
    details: printable([notice.message, ...excerpt(notice)].join("\n")),
  };
}
