/** `leancross eval`: the value of a Lean expression, by way of the generated TypeScript. */
import { carrier } from "../core/build.js";
import type { CoreProject, Definition, Problem, SourceModule } from "../core/module.js";
import { elaborateExpression } from "../elaborate/project.js";
import type { Layout } from "../emit/generation.js";
import { standaloneGeneration } from "../emit/project.js";
import {
  OutOfBudget,
  probablePrimeCount,
  undecidedReason,
  watchMemory,
  withBudget,
} from "../runtime/budget.js";
import type { Shape } from "../runtime/shape.js";
import { show } from "../runtime/show.js";
import { loadGenerated } from "./load.js";
import { memoryIsShort } from "./memory.js";

export interface EvaluateOptions {
  /** In milliseconds. */
  readonly budget?: number;
}

export type Evaluation =
  | { readonly status: "value"; readonly value: string; readonly probablePrime: boolean }
  | { readonly status: "unknown"; readonly reason: string }
  | { readonly status: "unsupported"; readonly problem: Problem };

const defaultBudget = 30_000;
const layout: Layout = { codeDir: "code", testDir: "test", runtimeDir: "runtime" };

/** Runs a definition without parameters, and prints its value. */
export function evaluateDefinition(
  project: CoreProject,
  definition: Definition,
  options: EvaluateOptions = {},
): Evaluation {
  const generation = standaloneGeneration(project, layout);
  const problem = generation.problemWith(definition.id);
  if (problem) return { status: "unsupported", problem };
  const { result } = definition;
  const base = carrier(result);
  if (
    definition.parameters.length > 0 ||
    base.kind === "function" ||
    (base.kind === "named" && base.name === "Set")
  )
    return { status: "unknown", reason: "a function or a set has no value to print; apply it to arguments" };

  const file = generation.file("test/value.ts");
  const value = file.expression(generation.lower({ kind: "global", id: definition.id, type: result }));
  const shape = file.shape(result);
  const text = `${file.header()}\nconst compute$ = () => [${shape}, ${value}];\nexport { compute$ as compute };\n`;
  const loader = loadGenerated([{ path: file.path, text }], layout, {}, (path) => generation.moduleAt(path));
  const compute = loader.load(file.path).compute as () => [Shape, unknown];

  watchMemory(memoryIsShort);
  const probablePrimes = probablePrimeCount();
  try {
    const printed = withBudget({ milliseconds: options.budget ?? defaultBudget }, () => show(...compute()));
    return { status: "value", value: printed, probablePrime: probablePrimeCount() !== probablePrimes };
  } catch (error) {
    const reason = error instanceof OutOfBudget ? error.reason : undecidedReason(error);
    if (reason === undefined) throw error;
    return { status: "unknown", reason };
  }
}

export function evaluate(
  sources: readonly SourceModule[],
  text: string,
  options: EvaluateOptions = {},
): Evaluation {
  const { project, declaration } = elaborateExpression(sources, text);
  if (declaration.kind === "unsupported") return { status: "unsupported", problem: declaration.problem };
  return evaluateDefinition(project, declaration, options);
}
