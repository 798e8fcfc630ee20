import type { Problem } from "../core/module.js";
import type { QuotedProblem } from "./report.js";
import { oneLine, printable } from "./text.js";

/** How many characters are shown on either side of the caret. */
const reach = 100;

/** `File.lean:3:7`, as Lean writes it, or as much of that as is known. */
export function formatPlace({ file, line, column }: Partial<Problem>): string {
  return oneLine([file, line, column].filter((part) => part !== undefined).join(":"));
}

export function quoteProblem(problem: Problem, lines: readonly string[] | undefined): QuotedProblem {
  const sourceLine = lines?.[problem.line - 1];
  if (sourceLine === undefined) return problem;
  const kept = problem.column + reach + 1;
  return { ...problem, sourceLine: [...sourceLine.slice(0, 2 * kept)].slice(0, kept).join("") };
}

/** The source line, a caret under the place, and the hint. */
export function excerpt({ line, column, sourceLine, hint }: Partial<QuotedProblem>): string[] {
  const hints = hint === undefined ? [] : [`hint: ${oneLine(hint)}`];
  if (sourceLine === undefined || line === undefined || column === undefined) return hints;

  const characters = [...sourceLine];
  const show = (from: number, to: number): string =>
    printable(characters.slice(from, to).join("")).replace(/[\t\n]/g, " ");
  const before = (column > reach ? "…" : "") + show(Math.max(0, column - reach), column);
  const after = show(column, column + reach) + (characters.length > column + reach ? "…" : "");
  const number = String(line);
  return [
    `${number} | ${before}${after}`,
    `${" ".repeat(number.length)} | ${" ".repeat([...before].length)}^`,
    ...hints,
  ];
}
