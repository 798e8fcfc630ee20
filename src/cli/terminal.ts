import { isAbsolute, relative } from "node:path";
import picocolors from "picocolors";
import { LeancrossError } from "../report/errors.js";
import { excerpt, formatPlace } from "../report/excerpt.js";
import type { QuotedProblem } from "../report/report.js";
import { defuseLog, printable } from "../report/text.js";

export function wantsColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb";
}

/** For text that may hold the user's. */
export function printLine(stream: NodeJS.WriteStream, text: string): void {
  stream.write(defuseLog(`${printable(text)}\n`));
}

/** A labelled message on standard error, with its place, the source line, a caret and a hint. */
export function printProblem(label: string, problem: Partial<QuotedProblem> & { message: string }): void {
  const colours = picocolors.createColors(wantsColour(process.stderr));
  const { file, message } = problem;
  const shown = file === undefined ? undefined : shortPath(file);
  const isNamed = file === undefined || (problem.line === undefined && message.includes(file));
  const place = isNamed ? [] : [`--> ${formatPlace({ ...problem, file: shown })}`];
  const [first, ...further] = printable(message).split("\n");
  const lines = [...further.map((line) => `│ ${line}`), ...place, ...excerpt(problem)];
  const title = `${colours.bold(label === "error" ? colours.red("error") : label)}: ${first}`;
  process.stderr.write(defuseLog(`${[title, ...lines.map((line) => `  ${line}`)].join("\n")}\n`));
}

export function printError(error: unknown): void {
  if (error instanceof LeancrossError)
    return printProblem("error", { ...error.details, message: error.message });
  printProblem("error", {
    message: error instanceof Error ? (error.stack ?? error.message) : String(error),
    hint: "this is a fault in leancross; please report it with the source that brings it about",
  });
}

export function shortPath(file: string): string {
  const nearby = isAbsolute(file) ? relative(".", file) : file;
  return nearby === "" || nearby.startsWith("..") ? file : nearby;
}
