/** `leancross find`: lists what satisfies a predicate. */
import { setImmediate as yieldToEvents } from "node:timers/promises";
import { connect, lambda, letIn, library, propType, truth } from "../core/build.js";
import type { Expr, Variable } from "../core/language.js";
import type { CoreDeclaration, CoreProject, Problem, SourceModule } from "../core/module.js";
import { elaborateProject } from "../elaborate/project.js";
import { standaloneGeneration } from "../emit/project.js";
import { openedPredicate, quotedConjuncts } from "../emit/statements/cases.js";
import { type Application, applicationOf, asPredicate, recursionIn } from "../emit/statements/definitions.js";
import { type Goal as PlannedGoal, chosenVariables, planGoal } from "../emit/statements/goals.js";
import { GoalPrinter } from "../emit/statements/print-goal.js";
import { Viewer } from "../lower/bounds/view.js";
import { asRefusal } from "../lower/program.js";
import { watchMemory } from "../runtime/budget.js";
import { memberText } from "../runtime/search/definition.js";
import { defaultBudget } from "../runtime/search/settings.js";
import type { Goal } from "../runtime/search/steps.js";
import { loadGenerated } from "./load.js";
import { memoryIsShort } from "./memory.js";
import { Scan, type Sieve } from "./scan.js";

export interface FindOptions {
  /** Bounds the size of the variables that are enumerated, and not of those that are computed from them. */
  readonly upTo: bigint;
  /** Milliseconds for one candidate. */
  readonly budget?: number;
  readonly signal?: AbortSignal;
}

export type Found =
  | {
      readonly kind: "member";
      readonly text: string;
      readonly values: readonly string[];
      readonly probablePrime: boolean;
    }
  /** `text` has `_` for the arguments that had no value yet. */
  | { readonly kind: "undecided"; readonly text: string; readonly reason: string };

export class FindError extends Error {
  override readonly name = "FindError";

  constructor(
    message: string,
    readonly hint?: string,
    readonly problem?: Problem,
  ) {
    super(message);
  }
}

const layout = { codeDir: "code", testDir: "test", runtimeDir: "runtime" };

/** By its full name, or by the end of it. */
function declarationNamed(name: string, project: CoreProject): CoreDeclaration {
  const all = [...project.declarations.values()].filter((declaration) => !declaration.anonymous);
  const exact = all.filter((declaration) => declaration.name === name);
  const matches =
    exact.length > 0 ? exact : all.filter((declaration) => declaration.name.endsWith(`.${name}`));
  if (matches.length === 1) return matches[0];
  if (matches.length === 0)
    throw new FindError(`no declaration is named \`${name}\``, "Name a predicate that the project defines.");
  const names = [...new Set(matches.map((declaration) => declaration.name))];
  const hint =
    names.length > 1
      ? `Name one of ${names.slice(0, 8).join(", ")}.`
      : "Give the path of one file that declares it.";
  throw new FindError(`\`${name}\` names ${matches.length} declarations`, hint);
}

function predicateOf(declaration: CoreDeclaration, problem: Problem | undefined): Application {
  const { name } = declaration;
  if (problem) throw new FindError(`\`${name}\` is unsupported: ${problem.message}`, problem.hint, problem);
  const predicate = declaration.kind === "definition" ? asPredicate(applicationOf(declaration)) : undefined;
  if (!predicate || declaration.kind !== "definition")
    throw new FindError(
      `\`${name}\` is not a predicate`,
      "Name a set, or a definition with parameters that gives a `Prop` or `Bool`.",
    );
  if (!declaration.plainParameters)
    throw new FindError(
      `\`${name}\` takes types, instances or proofs`,
      "Define a predicate on values alone that applies it.",
    );
  return predicate;
}

/** Unfolded, so that an equation that gives a variable its value is not tested again. */
function conditionsOf(proposition: Expr, viewer: Viewer): Expr[] {
  const body = openedPredicate(viewer.head(proposition), viewer);
  const parts = body ? quotedConjuncts(body, "", viewer).map(({ condition }) => condition) : [];
  const isWorthwhile =
    parts.length > 1 || (parts.length === 1 && parts[0].kind === "equal") || parts[0]?.kind === "call";
  return isWorthwhile ? parts.flatMap((part) => conditionsOf(part, viewer)) : [proposition];
}

/** The steps after the last enumerated variable as one proposition. */
function sieveOf(planned: PlannedGoal): { scope: Variable[]; test: Expr } {
  let test = truth(true);
  for (const [index, step] of [...planned.entries()].reverse()) {
    if (step.kind !== "choice") test = connect("and", step.condition, test);
    else {
      const { domain, extent } = step.candidates;
      if (extent !== "single") return { scope: chosenVariables(planned.slice(0, index + 1)), test };
      test =
        domain.kind === "library" && domain.name === "Leancross.exactly"
          ? letIn(step.variable, domain.args[0], test)
          : library("Leancross.exists", [domain, lambda([step.variable], test)], propType);
    }
  }
  return { scope: [], test: truth(true) };
}

interface Compiled {
  readonly planned: PlannedGoal;
  readonly goal: Goal;
  readonly sieve: Sieve;
  /** Each parameter's position among the goal's choices. */
  readonly order: readonly number[];
}

function compile(project: CoreProject, name: string): Compiled {
  const generation = standaloneGeneration(project, layout);
  const declaration = declarationNamed(name, project);
  const problem =
    declaration.kind === "unsupported" ? declaration.problem : generation.problemWith(declaration.id);
  const { parameters, call } = predicateOf(declaration, problem);
  const viewer = new Viewer(project, recursionIn(project));
  const file = generation.file("find.ts");
  try {
    const hypotheses = conditionsOf(call, viewer).map((condition) => ({
      condition,
      text: name,
      isBinder: false,
    }));
    const planned = planGoal({ variables: parameters, hypotheses, conditions: [] }, viewer);
    const printer = new GoalPrinter(file, (expr) => generation.lower(expr));
    const { scope, test } = sieveOf(planned);
    const code = `[${printer.goal(planned)}, ${printer.code(test, scope)}]`;
    const files = [{ path: file.path, text: `${file.header()}\nexport default ${code};\n` }];
    const loader = loadGenerated(files, layout, {}, generation.moduleAt);
    const [goal, passes] = loader.load(file.path).default as [Goal, Sieve["passes"]];
    const order = parameters.map((parameter) => chosenVariables(planned).indexOf(parameter));
    return { planned, goal, sieve: { position: scope.length - 1, passes }, order };
  } catch (error) {
    const { message, hint } = asRefusal(error);
    throw new FindError(`\`${declaration.name}\` is unsupported: ${message}`, hint);
  }
}

export async function* find(
  sources: readonly SourceModule[],
  name: string,
  options: FindOptions,
): AsyncGenerator<Found> {
  const { upTo, budget = defaultBudget, signal } = options;
  const { planned, goal, sieve, order } = compile(elaborateProject(sources), name);
  const isDetermined = planned.flatMap((step) =>
    step.kind === "choice" ? [step.candidates.extent === "single"] : [],
  );
  const scan = new Scan(goal, { upTo, isDetermined, milliseconds: budget }, sieve);
  watchMemory(memoryIsShort);
  while (!scan.isDone) {
    await yieldToEvents();
    signal?.throwIfAborted();
    for (const sighting of scan.nextBatch()) {
      const { text, parts } = memberText(goal, order, sighting.values);
      if (sighting.kind === "undecided") yield { kind: "undecided", text, reason: sighting.reason };
      else yield { kind: "member", text, values: parts, probablePrime: sighting.probablePrime };
    }
  }
}
