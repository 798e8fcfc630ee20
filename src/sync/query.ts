import type { Problem } from "../core/module.js";
import { ProjectError, type Project } from "../project/load.js";
import { LeancrossError } from "../report/errors.js";
import { quoteProblem } from "../report/excerpt.js";
import type { QuotedProblem } from "../report/report.js";
import type { Found } from "../search/find.js";
import { explainError, explaining, quoterFor, readingSources } from "./errors.js";
import type { ProjectOptions } from "./options.js";
import { resolveSettings } from "./settings.js";
import { openWorkspace } from "./workspace.js";

export type { Found };

export interface EvaluateOptions extends ProjectOptions {
  /** Milliseconds. Default: 30,000. */
  readonly budget?: number;
}

export type Evaluation =
  /** `value` is in Lean syntax. */
  | { readonly status: "value"; readonly value: string; readonly probablePrime: boolean }
  | { readonly status: "unknown"; readonly reason: string }
  | { readonly status: "unsupported"; readonly problem: QuotedProblem };

export interface FindOptions extends ProjectOptions {
  readonly upTo: bigint;
  /** Milliseconds for one candidate. */
  readonly budget?: number;
  readonly signal?: AbortSignal;
}

/** The value of a Lean expression, with the project's definitions in scope. It writes nothing. */
export function evaluate(expression: string, options: EvaluateOptions = {}): Promise<Evaluation> {
  return explaining(async () => {
    resolveSettings(options, undefined);
    const project = projectIfAny(options);
    const search = await import("../search/evaluate.js");
    const result = readingSources(project, () =>
      search.evaluate(project.modules, expression, { budget: options.budget }),
    );
    if (result.status !== "unsupported") return result;
    const isInProject = project.modules.some(({ file }) => file === result.problem.file);
    const quote = (problem: Problem): QuotedProblem =>
      isInProject ? quoterFor(project.modules)(problem) : quoteProblem(problem, expression.split("\n"));
    return { status: "unsupported", problem: quote(result.problem) };
  });
}

/** What satisfies a predicate, in order, and the candidates that could not be decided. It writes nothing. */
export async function* find(name: string, options: FindOptions): AsyncGenerator<Found> {
  const { upTo, budget, signal } = options;
  resolveSettings(options, undefined);
  if (upTo < 0n) throw new LeancrossError("the bound must not be negative");
  const project = await explaining(() => projectIfAny(options));
  const search = await import("../search/find.js");
  try {
    yield* search.find(project.modules, name, { upTo, budget, signal });
  } catch (error) {
    if (!(error instanceof search.FindError)) throw explainError(error, project);
    const place = error.problem && quoterFor(project.modules)(error.problem);
    throw new LeancrossError(error.message, { ...place, hint: error.hint ?? place?.hint }, { cause: error });
  }
}

/** Where no path is given and the folder holds no Lean, the library's names are all that there is. */
function projectIfAny(options: ProjectOptions): Pick<Project, "root" | "modules"> {
  try {
    return openWorkspace(options).project;
  } catch (error) {
    const isEmpty = error instanceof ProjectError && error.kind === "no-lean-files";
    if (isEmpty && !options.paths?.length) return { root: options.cwd ?? ".", modules: [] };
    throw error;
  }
}
