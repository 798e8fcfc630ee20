/**
 * Applies each core-Lean row of the library to edge values, and has the embedded Lean check the results.
 * Usage: tsx bench/lean-agreement.ts [calls for each row = 12]
 */
import { elaborateProject } from "../src/elaborate/project.js";
import { installLean } from "../src/lean/embedded/install.js";
import { runLean } from "../src/lean/embedded/run.js";
import { isError, parseMessages, summarise, type LeanMessage } from "../src/lean/messages.js";
import type { Row } from "../src/library/row.js";
import { rows } from "../src/library/table.js";
import { evaluateDefinition } from "../src/search/evaluate.js";
import { withScratchFolder } from "../src/sync/scratch.js";
import { sampleCalls } from "../test/library/sample-calls.js";

interface Claims {
  readonly label: string;
  /** Each is `call = our value`. */
  readonly equations: readonly string[];
}

function isCore(row: Row): boolean {
  if (row.kind === "instance")
    return !/Finset|Multiset|ZMod|PNat|Factorization|\] : \w+ α( Nat)?$/.test(row.signature);
  return row.kind === "name" && !row.mathlib;
}

function equation(call: string, value: string): string {
  return value === "True" ? call : value === "False" ? `¬ ${call}` : `${call} = ${value}`;
}

function claimsOf(row: Row, count: number): Claims {
  const calls = sampleCalls(row, count);
  const text = calls.map((call, i) => `def call${i} := ${call}`).join("\n");
  const project = elaborateProject([{ name: "Calls", file: "Calls.lean", text, imports: [] }]);
  const equations = project.modules[0].declarations.flatMap((declaration) => {
    if (declaration.kind !== "definition") return [];
    const result = evaluateDefinition(project, declaration, { budget: 50 });
    return result.status === "value" ? [equation(calls[declaration.line - 1], result.value)] : [];
  });
  return { label: row.kind === "instance" ? `instance ${row.signature.trim()}` : row.name, equations };
}

async function askLean(batch: readonly Claims[]): Promise<LeanMessage[]> {
  const questions = batch.map(
    ({ equations }) => `#eval [${equations.map((e) => `decide (${e})`).join(", ")}]`,
  );
  const text = ["deriving instance DecidableEq for Except", ...questions].join("\n");
  const installed = await installLean();
  const lean = { ...installed, command: [...installed.command, "-DmaxErrors=100000"] };
  const { stdout } = await withScratchFolder((cwd) =>
    runLean(lean, { cwd, moduleName: "Calls", text, timeoutMs: 1_200_000 }),
  );
  return parseMessages(stdout);
}

const count = Number(process.argv[2] ?? 12);
const claims = rows
  .filter(isCore)
  .map((row) => claimsOf(row, count))
  .filter(({ equations }) => equations.length > 0);
const messages = await askLean(claims);
if (!messages.some(({ line }) => line === claims.length + 1)) {
  throw new Error(`Lean stopped early: ${messages.at(-1)?.text}`);
}
const totals = { rows: 0, values: 0, differences: 0, unanswered: 0 };
claims.forEach(({ label, equations }, index) => {
  const own = messages.filter(({ line }) => line === index + 2);
  const list = own.map(({ text }) => /\[((?:true|false|[,\s])+)\]$/.exec(text)?.[1]).find(Boolean);
  const answers = list?.split(",").map((answer) => answer.trim() === "true") ?? [];
  if (answers.length !== equations.length) {
    totals.unanswered++;
    console.log(`not checked: ${label}: ${summarise(own.find(isError)?.text ?? "no answer").slice(0, 90)}`);
    return;
  }
  const wrong = equations.filter((_, i) => !answers[i]);
  for (const equation of wrong) console.log(`DIFFERENT: ${equation}`);
  totals.rows++;
  totals.values += equations.length;
  totals.differences += wrong.length;
});
console.log(
  `${totals.values} values of ${totals.rows} rows checked, ${totals.differences} differences; ${totals.unanswered} rows not checked`,
);
process.exitCode = totals.differences === 0 && totals.rows > 0 ? 0 : 1;
