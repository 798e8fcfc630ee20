/** Runs a folder of Lean with no Lean, and prints the counts by status and the commonest reasons. */
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { LeancrossError, sync, type DeclarationReport, type Report } from "../src/index.js";

interface Options {
  readonly path?: string;
  readonly attribute?: string;
  readonly budget?: string;
  readonly top: string;
  readonly json?: string;
}

const command = new Command("corpus")
  .argument("<folder>", "a Lake project, a folder or a file")
  .option("--path <glob>", "run only the files that match")
  .option("--attribute <text>", 'count only declarations with this attribute, such as "category test"')
  .option("--budget <ms>", "for one statement")
  .option("--top <n>", "how many reasons to list", "20")
  .option("--json <file>", "also keep the whole report")
  .parse();
const options = command.opts<Options>();

async function run(folder: string): Promise<Report> {
  const out = await mkdtemp(join(tmpdir(), "leancross-corpus-"));
  try {
    const budget = options.budget === undefined ? undefined : Number(options.budget);
    return await sync({ paths: [folder], lean: "none", cache: false, only: options.path, budget, out });
  } finally {
    await rm(out, { recursive: true, force: true });
  }
}

function printCounts(title: string, labels: readonly string[], limit = Infinity): void {
  if (labels.length === 0) return;
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  console.log(`\n${title}: ${labels.length}`);
  for (const [label, count] of [...counts].sort((a, b) => b[1] - a[1]).slice(0, limit)) {
    console.log(`${String(count).padStart(7)}  ${label}`);
  }
}

/** The first cause alone, without its place or the declarations that passed it on. */
function cause({ typescript }: DeclarationReport): string {
  const reason = typescript.problem?.message ?? typescript.reason ?? "";
  return reason.replace(/^(uses `[^`]*`: )+/, "").replace(/ \([^()]*:\d+(:\d+)?\)/g, "");
}

function printReport(report: Report): void {
  const { attribute } = options;
  const counted = report.declarations.filter(
    ({ attributes }) => attribute === undefined || attributes?.some((text) => text.includes(attribute)),
  );
  const theorems = counted.filter(({ kind }) => kind === "theorem");
  const others = counted.filter(({ kind }) => kind !== "theorem");
  const having = (status: string): DeclarationReport[] =>
    theorems.filter((d) => d.typescript.status === status);
  const statusOf = (declaration: DeclarationReport): string => declaration.typescript.status;

  printCounts("Theorems", theorems.map(statusOf));
  printCounts("Definitions and claims", others.map(statusOf));
  printCounts("Unsupported theorems", having("unsupported").map(cause), Number(options.top));
  printCounts("Unknown theorems", having("unknown").map(cause), Number(options.top));
  printCounts(
    "Notices",
    report.notices.map(({ kind }) => kind),
  );
  if (having("false").length > 0) console.log("\nFalse theorems:");
  for (const { file, line, name, typescript } of having("false")) {
    console.log(`  ${file}:${line} ${name} ${typescript.witness ? JSON.stringify(typescript.witness) : ""}`);
  }
  console.log(
    `\n${having("true").length + having("tested").length} of ${theorems.length} theorems are true or tested`,
  );
}

try {
  const report = await run(command.args[0]);
  if (options.json) await writeFile(options.json, JSON.stringify(report));
  printReport(report);
} catch (error) {
  if (!(error instanceof LeancrossError)) throw error;
  command.error(error.message, { exitCode: 2 });
}
