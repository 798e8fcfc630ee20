import { verdicts, type DeclarationReport, type Notice, type Report, type Verdict } from "./report.js";

/** 0: consistent. 1: a finding. 2: the run could not be made, or not to its end. */
export type ExitCode = 0 | 1 | 2;

/** An `error` fails the run. A `warning` deserves a look. */
export type Severity = "error" | "warning" | "info";

export function declarationSeverity(declaration: DeclarationReport, strict: boolean): Severity {
  if (declaration.accepted !== undefined) return "info";
  switch (declaration.verdict) {
    case "mismatch":
    case "refuted":
    case "rejected":
      return "error";
    case "unexercised":
      return strict ? "error" : "warning";
    case "unchecked":
      return strict ? "error" : "info";
    case "plausible":
    case "agree":
      return "info";
  }
}

export function noticeSeverity(notice: Notice, strict: boolean): Severity {
  switch (notice.kind) {
    case "incomplete":
    case "lean-error":
    case "stale":
      return "error";
    case "unreadable":
      return strict ? "error" : "warning";
    case "edited":
    case "unbuilt":
      return "warning";
    case "note":
      return "info";
  }
}

export function countFindings({ declarations, notices, settings }: Report): number {
  return (
    declarations.filter((declaration) => declarationSeverity(declaration, settings.strict) === "error")
      .length +
    notices.filter(
      (notice) => notice.kind !== "incomplete" && noticeSeverity(notice, settings.strict) === "error",
    ).length
  );
}

export function isIncomplete(report: Report): boolean {
  return report.notices.some((notice) => notice.kind === "incomplete");
}

export function exitCode(report: Report): ExitCode {
  if (countFindings(report) > 0) return 1;
  return isIncomplete(report) ? 2 : 0;
}

/** What a report leads with: the findings, accepted ones too, and what may be vacuous. The gravest first. */
export function highlights({ declarations, settings }: Report): DeclarationReport[] {
  const rank = (declaration: DeclarationReport): number =>
    verdicts.indexOf(declaration.verdict) + (declaration.accepted === undefined ? 0 : verdicts.length);
  return declarations
    .filter((each) => each.accepted !== undefined || declarationSeverity(each, settings.strict) !== "info")
    .sort((a, b) => rank(a) - rank(b));
}

export function tally(declarations: readonly DeclarationReport[]): { verdict: Verdict; count: number }[] {
  return verdicts
    .map((verdict) => ({ verdict, count: declarations.filter((each) => each.verdict === verdict).length }))
    .filter(({ count }) => count > 0);
}

export function summarise(declarations: readonly DeclarationReport[]): Report["summary"] {
  return Object.fromEntries(tally(declarations).map(({ verdict, count }) => [verdict, count]));
}

export function groupByFile<Item extends { readonly file: string }>(
  items: readonly Item[],
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(item.file);
    if (group) group.push(item);
    else groups.set(item.file, [item]);
  }
  return groups;
}
