import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Problem, SourceModule } from "../core/module.js";
import { UnreadableSourceError } from "../elaborate/errors.js";
import { BackendError } from "../lean/backend.js";
import { ProjectError, type Project } from "../project/load.js";
import { LeancrossError } from "../report/errors.js";
import { quoteProblem } from "../report/excerpt.js";
import type { QuotedProblem } from "../report/report.js";

/** Gives problems their source lines. */
export function quoterFor(sources: readonly SourceModule[]): (problem: Problem) => QuotedProblem {
  const texts = new Map(sources.map(({ file, text }) => [file, text]));
  const lines = new Map<string, string[] | undefined>();
  return (problem) => {
    if (!lines.has(problem.file)) lines.set(problem.file, texts.get(problem.file)?.split("\n"));
    return quoteProblem(problem, lines.get(problem.file));
  };
}

type Sources = Pick<Project, "root" | "modules">;

/** Runs the elaborator, which may refuse a whole file. */
export function readingSources<Result>(sources: Sources, elaborate: () => Result): Result {
  try {
    return elaborate();
  } catch (error) {
    throw explainError(error, sources);
  }
}

/** Turns what a user can mend into a `LeancrossError`. All else is a fault of leancross, and stays as it is. */
export function explainError(error: unknown, sources?: Sources): unknown {
  const cause = { cause: error };
  if (error instanceof UnreadableSourceError && sources) {
    const problem = quoterFor(sources.modules)(error.problem);
    return new LeancrossError(problem.message, { ...problem, file: join(sources.root, problem.file) }, cause);
  }
  if (error instanceof BackendError) return new LeancrossError(error.message, { hint: error.hint }, cause);
  if (error instanceof ProjectError) {
    const { message, path: file, place, hint } = error;
    const details =
      file && place ? quoteProblem({ file, ...place, message, hint }, linesOf(file)) : { file, hint };
    return new LeancrossError(message, details, cause);
  }
  if (error instanceof Error && "syscall" in error && "path" in error) {
    const hint = "leancross must be able to read the sources, and to write where --out and the reports point";
    return new LeancrossError(error.message, { hint }, cause);
  }
  return error;
}

export async function explaining<Result>(action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    throw explainError(error);
  }
}

function linesOf(file: string): string[] | undefined {
  try {
    return readFileSync(file, "utf8")
      .replace(/^\uFEFF/, "")
      .split(/\r?\n/);
  } catch {
    return undefined;
  }
}
