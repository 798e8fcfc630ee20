/** Computes expressions through the whole pipeline, and has Lean's kernel check the values. */
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installLean } from "../../src/lean/embedded/install.js";
import type { Installation } from "../../src/lean/embedded/install.js";
import { runLean } from "../../src/lean/embedded/run.js";
import { allEnded, Jobs } from "../../src/lean/jobs.js";
import { isError, parseMessages, summarise } from "../../src/lean/messages.js";
import { evaluate } from "../../src/search/evaluate.js";
import { parseTerm } from "../../src/syntax/parse.js";
import type { Expression } from "./generate.js";
import { constants } from "./library.js";

/** An expression with our value in Lean's syntax, or the reason why we have none. */
export interface Claim extends Expression {
  readonly value?: string;
  readonly refusal?: string;
}

export interface Judgement extends Claim {
  /**
   * `different`: Lean did not prove our value. `refused`: Lean accepts the text and we have no value.
   * `ill-typed`: Lean rejects the text, which is a slip of the generator.
   */
  readonly verdict: "agree" | "different" | "refused" | "ill-typed";
  readonly leanSays?: string;
}

const claimsPerEvaluation = 20;
/** Lean holds on to memory for each declaration of a module. */
export const claimsPerModule = 850;
const lastWords = "All checked.";

const prelude = Object.entries(constants)
  .map(([name, [type, value]]) => `def ${name} : ${type} := ${value}\n`)
  .join("");

const sources = [{ name: "Constants", file: "Constants.lean", text: prelude, imports: [] }];

function computeOne({ type, text }: Expression): Claim {
  const result = evaluate(sources, `(${text} : ${type})`);
  if (result.status === "value") return { type, text, value: result.value };
  return { type, text, refusal: result.status === "unknown" ? result.reason : result.problem.message };
}

/** Generating code costs far more than running it, so expressions are computed several at a time. */
export function compute(expressions: readonly Expression[]): Claim[] {
  if (expressions.length <= 1) return expressions.map(computeOne);
  if (expressions.length <= claimsPerEvaluation) {
    const definitions = expressions.map(
      ({ type, text }, index) => `def e${index} : ${type} := (${text} : ${type})\n`,
    );
    const batch = { ...sources[0]!, text: prelude + definitions.join("") };
    const result = evaluate([batch], `(${expressions.map((_, index) => `e${index}`).join(", ")})`);
    if (result.status === "value") {
      const tuple = parseTerm(result.value);
      if (tuple.kind !== "tuple" || tuple.items.length !== expressions.length)
        throw new Error(`Not the tuple that was asked for: ${result.value}`);
      return tuple.items.map(({ start, end }, index) => ({
        ...expressions[index]!,
        value: result.value.slice(start, end),
      }));
    }
  }
  const half = expressions.length >> 1;
  return [...compute(expressions.slice(0, half)), ...compute(expressions.slice(half))];
}

/** Each claim has two lines, so that a message's line says whose it is. */
function moduleText(claims: readonly Claim[]): { text: string; firstLine: number } {
  const header = `module\nset_option Elab.async false\nset_option linter.unusedVariables false\n@[expose] public noncomputable section\n${prelude}`;
  const pairs = claims.map(({ type, text, value }, index) => {
    const check =
      value === undefined ? "" : `theorem check${index} : e${index} = ${value} := by decide +kernel`;
    return `def e${index} : ${type} := (${text} : ${type})\n${check}\n`;
  });
  return { text: `${header}${pairs.join("")}#print "${lastWords}"\n`, firstLine: header.split("\n").length };
}

async function judgeModule(installation: Installation, claims: readonly Claim[]): Promise<Judgement[]> {
  const { text, firstLine } = moduleText(claims);
  const cwd = await mkdtemp(join(tmpdir(), "leancross-differential-"));
  const result = await runLean(installation, {
    cwd,
    text,
    moduleName: "Differential",
    timeoutMs: 30 * 60_000,
  }).finally(() => rm(cwd, { recursive: true, force: true }));
  const messages = parseMessages(result.stdout);
  const errors = new Map(
    messages.filter(isError).map((error) => [error.line - firstLine, summarise(error.text)]),
  );
  // Silence means proved only if Lean read the constants, and came to the end.
  if (
    !messages.some((message) => message.text === lastWords) ||
    [...errors.keys()].some((line) => line < 0)
  ) {
    throw new Error(`Lean did not check the whole batch: ${result.stderr || [...errors.values()][0]}`);
  }
  return claims.map((claim, index) => {
    const [typing, check] = [errors.get(2 * index), errors.get(2 * index + 1)];
    if (typing !== undefined) return { ...claim, verdict: "ill-typed", leanSays: typing };
    if (claim.value === undefined) return { ...claim, verdict: "refused" };
    return check === undefined
      ? { ...claim, verdict: "agree" }
      : { ...claim, verdict: "different", leanSays: check };
  });
}

export async function askLean(claims: readonly Claim[]): Promise<Judgement[]> {
  const installation = await installLean();
  const jobs = new Jobs(2);
  const modules: Promise<Judgement[]>[] = [];
  for (let first = 0; first < claims.length; first += claimsPerModule) {
    modules.push(jobs.run(() => judgeModule(installation, claims.slice(first, first + claimsPerModule))));
  }
  return (await allEnded(modules)).flat();
}
