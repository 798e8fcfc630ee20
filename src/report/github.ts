import { describeDeclaration, pathFromStart } from "./describe.js";
import { declarationSeverity, highlights, noticeSeverity, type Severity } from "./findings.js";
import type { Report } from "./report.js";
import { oneLine, printable } from "./text.js";

const commands = { error: "error", warning: "warning", info: "notice" } as const;

/** Workflow commands that GitHub shows at the Lean line. `locate` turns a path into one from the repository's root. */
export function renderAnnotations(report: Report, locate = (path: string): string => path): string {
  const { strict } = report.settings;
  const place = (file: string | undefined): string | undefined =>
    file === undefined ? undefined : locate(pathFromStart(report, file));

  const ofDeclarations = highlights(report).map((declaration) => {
    const error = declaration.verdict === "rejected" ? declaration.lean.problem : undefined;
    const { file, line } = error ?? declaration;
    return annotation(
      declarationSeverity(declaration, strict),
      { file: place(file), line, title: `${declaration.verdict}: ${declaration.name}` },
      describeDeclaration(declaration)
        .map(({ label, text }) => `${label}: ${text}`)
        .join("\n"),
    );
  });
  const ofNotices = report.notices.map((notice) =>
    annotation(
      noticeSeverity(notice, strict),
      { file: place(notice.file), line: notice.line, title: `leancross: ${notice.kind}` },
      notice.hint === undefined ? notice.message : `${notice.message}\n${notice.hint}`,
    ),
  );
  return [...ofDeclarations, ...ofNotices].join("");
}

function annotation(
  severity: Severity,
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const list = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${oneLine(String(value)).replace(/[%:,]/g, encodeURIComponent)}`);
  return `::${commands[severity]} ${list.join(",")}::${printable(message).replace(/[%\n]/g, encodeURIComponent)}\n`;
}
