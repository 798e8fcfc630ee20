import { createHash } from "node:crypto";
import { describeDeclaration, describeGaps, describeRun, excerptsOf, gist, headline } from "./describe.js";
import { excerpt, formatPlace } from "./excerpt.js";
import { exitCode, groupByFile, highlights, noticeSeverity, tally } from "./findings.js";
import { highlight } from "./highlight.js";
import type { DeclarationReport, Report, Verdict } from "./report.js";
import { fillTemplate, readTemplate } from "./templates.js";
import { oneLine, printable } from "./text.js";

const meanings: Record<Verdict, string> = {
  mismatch: "Lean and the TypeScript contradict each other",
  refuted: "Lean has no proof, and the TypeScript finds it false",
  rejected: "Lean reported an error",
  unexercised: "No case met the hypotheses: possibly vacuous",
  unchecked: "Not translated, not decided, or no value confirmed by Lean",
  plausible: "Lean has no proof, and the TypeScript finds no counterexample",
  agree: "Lean and the TypeScript agree",
};

/** One page that loads nothing. Its script holds none of the user's text, and no other script may run. */
export function renderHtml(report: Report): string {
  const leading = highlights(report);
  const anchors = new Map(report.declarations.map((declaration, index) => [declaration, `d${index}`]));
  const card = (declaration: DeclarationReport, open: boolean): object => ({
    ...cardOf(declaration),
    anchor: anchors.get(declaration),
    open,
  });
  const isLeading = new Set(leading);
  const rest = report.declarations.filter((declaration) => !isLeading.has(declaration));
  const script = readTemplate("report-html-script");

  return fillTemplate("report-html", {
    style: readTemplate("report-html-style"),
    script,
    scriptHash: createHash("sha256").update(script).digest("base64"),
    project: oneLine(report.project.name),
    headline: headline(report),
    passed: exitCode(report) === 0,
    run: describeRun(report),
    gaps: describeGaps(report),
    version: report.tool.version,
    verdicts: tally(report.declarations).map((each) => ({ ...each, meaning: meanings[each.verdict] })),
    notices: report.notices.map((notice) => ({
      kind: notice.kind,
      severity: noticeSeverity(notice, report.settings.strict),
      place: formatPlace(notice),
      message: printable(notice.message),
      excerpt: excerpt(notice).join("\n"),
    })),
    modules: [...groupByFile(report.declarations)].map(([file, declarations]) => ({
      file: oneLine(file),
      cells: declarations.map((declaration) => ({
        anchor: anchors.get(declaration),
        name: oneLine(declaration.name),
        verdict: declaration.verdict,
      })),
    })),
    findings: leading.map((declaration) => card(declaration, true)),
    files: [...groupByFile(rest)].map(([file, declarations]) => ({
      file: oneLine(file),
      cards: declarations.map((declaration) => card(declaration, false)),
    })),
    supporting: report.supporting.map((item) => ({
      name: oneLine(item.name),
      place: formatPlace(item),
      reason: oneLine(item.reason),
      status: item.lean.status,
    })),
  });
}

function cardOf(declaration: DeclarationReport): object {
  const { verdict, source, code } = declaration;
  return {
    verdict,
    accepted: declaration.accepted !== undefined,
    name: oneLine(declaration.name),
    place: formatPlace(declaration),
    gist: gist(declaration),
    lean: highlight(printable(source), "lean"),
    typescript: code === undefined ? undefined : highlight(printable(code.trim()), "typescript"),
    facts: describeDeclaration(declaration),
    excerpt: excerptsOf(declaration).join("\n"),
  };
}
