import picocolors from "picocolors";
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
import { exitCode, groupByFile, highlights, noticeSeverity, tally } from "./findings.js";
import type { DeclarationReport, Notice, Report, Verdict } from "./report.js";
import { defuseLog, oneLine, plural, printable, shorten } from "./text.js";

export interface TerminalOptions {
  readonly colour?: boolean;
  /** `findings` leaves out the list of all declarations, and `full` tells everything about each. */
  readonly detail?: "findings" | "list" | "full";
  /** The list's lines are cut to about this width. */
  readonly width?: number;
}

type Colours = ReturnType<typeof picocolors.createColors>;

const looks = {
  mismatch: { mark: "✗", colour: "magenta" },
  refuted: { mark: "✗", colour: "red" },
  rejected: { mark: "✗", colour: "red" },
  unexercised: { mark: "!", colour: "yellow" },
  unchecked: { mark: "?", colour: "gray" },
  plausible: { mark: "~", colour: "cyan" },
  agree: { mark: "✓", colour: "green" },
} as const satisfies Record<Verdict, { mark: string; colour: keyof Colours }>;

const sourceLinesShown = 12;

/** The findings come last, where the eye is when the command ends. */
export function renderTerminal(report: Report, options: TerminalOptions = {}): string {
  const { detail = "list", width = 140 } = options;
  const colours = picocolors.createColors(options.colour ?? false);
  const leading = new Set(highlights(report));
  const rest = report.declarations.filter((declaration) => !leading.has(declaration));
  const blocks = [
    ...(detail === "list" ? listByFile(report, colours, width) : []),
    ...(detail === "full" ? rest.map((declaration) => explain(report, declaration, colours)) : []),
    detail === "findings" ? [] : listSupporting(report, colours),
    ...[...leading].map((declaration) => explain(report, declaration, colours)),
    ...report.notices.map((notice) => showNotice(report, notice, colours)),
    conclude(report, colours),
  ];
  const paragraphs = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return defuseLog(`${paragraphs.join("\n\n")}\n`);
}

function badge(verdict: Verdict, colours: Colours, width = 0): string {
  const { mark, colour } = looks[verdict];
  return colours[colour](`${mark} ${verdict.padEnd(width)}`);
}

function listByFile(report: Report, colours: Colours, width: number): string[][] {
  return [...groupByFile(report.declarations)].map(([file, declarations]) => [
    colours.bold(oneLine(pathFromStart(report, file))),
    ...declarations.flatMap((declaration) => {
      const name = oneLine(declaration.name);
      // The reason why something was not checked is never cut short.
      const room = declaration.typescript.status === "unsupported" ? 400 : width - name.length - 18;
      const notes = describeDeclaration(declaration).filter(({ label }) => label === "Note");
      return [
        `  ${badge(declaration.verdict, colours, 11)} ${name}  ${colours.dim(shorten(gist(declaration), Math.max(40, room)))}`,
        ...notes.map(({ text }) => colours.dim(`${" ".repeat(16)}note: ${text}`)),
      ];
    }),
  ]);
}

function listSupporting({ supporting }: Report, colours: Colours): string[] {
  if (supporting.length === 0) return [];
  const names = supporting.map(({ name }) => oneLine(name)).join(", ");
  return [colours.dim(`Nothing to run in ${plural(supporting.length, "declaration")}: ${names}`)];
}

function explain(report: Report, declaration: DeclarationReport, colours: Colours): string[] {
  const { verdict, name, file, line, accepted } = declaration;
  const place = formatPlace({ file: pathFromStart(report, file), line });
  const source = printable(declaration.source).split("\n");
  const shown = source.length > sourceLinesShown ? [...source.slice(0, sourceLinesShown), "…"] : source;
  const title = `${badge(verdict, colours)}${accepted === undefined ? "" : " (accepted)"}`;
  return [
    `${title}  ${colours.bold(oneLine(name))}  ${colours.dim(place)}`,
    ...shown.map((text) => `  ${colours.dim("│")} ${shorten(text, 300)}`),
    ...describeDeclaration(declaration).map(({ label, text }) => `  ${colours.dim(`${label}:`)} ${text}`),
    ...excerptsOf(declaration).map((text) => `  ${text}`),
  ];
}

function showNotice(report: Report, notice: Notice, colours: Colours): string[] {
  const severity = noticeSeverity(notice, report.settings.strict);
  const paint = { error: colours.red, warning: colours.yellow, info: colours.dim }[severity];
  const place =
    notice.file === undefined
      ? ""
      : `${formatPlace({ ...notice, file: pathFromStart(report, notice.file) })}: `;
  const [first, ...further] = printable(notice.message).split("\n");
  return [
    `${paint(`${notice.kind}:`)} ${place}${first}`,
    ...further.map((text) => `  ${colours.dim("│")} ${text}`),
    ...excerpt(notice).map((text) => `  ${text}`),
  ];
}

function conclude(report: Report, colours: Colours): string[] {
  const counts = tally(report.declarations).map(({ verdict, count }) =>
    colours[looks[verdict].colour](`${count} ${verdict}`),
  );
  const paint = exitCode(report) === 0 ? colours.green : colours.red;
  return [
    [colours.bold(paint(`${headline(report)}.`)), counts.join(", ")].join("  ").trimEnd(),
    colours.dim(describeRun(report)),
    ...describeGaps(report).map(colours.yellow),
  ];
}
