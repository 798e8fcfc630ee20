/**
 * The speed of parsing and elaborating, and how it scales: `npm run bench -- frontend [folder]`.
 * Each figure is the median of several fresh processes, so that it includes the JIT's warming up.
 */
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { execa } from "execa";
import type { SourceModule } from "../src/core/module.js";
import { elaborateProject } from "../src/elaborate/project.js";
import { loadProject } from "../src/project/load.js";
import { parseModule } from "../src/syntax/parse.js";

interface Measurement {
  readonly lines: number;
  readonly seconds: number;
  /** The bytes of heap that the result holds. */
  readonly memory: number;
}

const runs = 3;

/** tsx wraps every closure to keep its name, which the shipped code doesn't, so the measured copy is compiled. */
const compiled = fileURLToPath(new URL("../node_modules/.cache/frontend.mjs", import.meta.url));

/** The project ten times over, with each copy's modules renamed. */
function tenfold(modules: readonly SourceModule[]): SourceModule[] {
  const own = new Set(modules.map(({ name }) => name));
  return Array.from({ length: 10 }, (_, copy) => {
    const renamed = (name: string): string => (own.has(name) ? `${name}.Copy${copy}` : name);
    return modules.map((module) => ({
      ...module,
      name: renamed(module.name),
      imports: module.imports.map(renamed),
    }));
  }).flat();
}

/** One module in which each theorem uses a definition of its own, and each definition the one before. */
function longModule(count: number): SourceModule[] {
  const pair = (n: number): string =>
    `def f${n + 1} (x : Nat) : Nat :=\n  if x % 2 = 0 then f${n} (x / 2) else 3 * x + ${n}\n` +
    `theorem t${n} (x : Nat) (h : 0 < x) : (f${n} x : Int) - 1 < f${n} x := by\n  omega\n`;
  const text = `def f0 (x : Nat) : Nat := x\n${Array.from({ length: count }, (_, n) => pair(n)).join("")}`;
  return [{ name: "Long", file: "Long.lean", text, imports: [] }];
}

function inputOf(name: string, folder: string): readonly SourceModule[] {
  if (name.startsWith("long")) return longModule(name === "long" ? 2000 : 20_000);
  const { modules } = loadProject([folder], process.cwd());
  return name === "project×10" ? tenfold(modules) : modules;
}

function heapInUse(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}

function measureHere(stage: string, modules: readonly SourceModule[]): Measurement {
  const lines = modules.reduce((sum, { text }) => sum + text.split("\n").length - 1, 0);
  const before = heapInUse();
  const started = performance.now();
  const result =
    stage === "parse"
      ? modules.map(({ text, name }) => parseModule(text, { moduleName: name }))
      : elaborateProject(modules).modules;
  const seconds = (performance.now() - started) / 1000;
  const memory = heapInUse() - before;
  if (result.length !== modules.length) throw new Error("A module was lost.");
  return { lines, seconds, memory };
}

async function measure(stage: string, input: string, folder: string): Promise<Measurement> {
  const flags = ["--expose-gc", "--max-old-space-size=4096"];
  const results: Measurement[] = [];
  for (let run = 0; run < runs; run++) {
    const { stdout } = await execa(process.execPath, [...flags, compiled, "--measure", stage, input, folder]);
    results.push(JSON.parse(stdout) as Measurement);
  }
  return results.sort((a, b) => a.seconds - b.seconds)[runs >> 1]!;
}

function printSpeed(label: string, { lines, seconds }: Measurement): void {
  console.log(`${label}: ${lines} lines in ${seconds.toFixed(2)} s, ${Math.round(lines / seconds)} lines/s`);
}

function printScaling(label: string, small: Measurement, large: Measurement): void {
  const ratio = (key: keyof Measurement): string => (large[key] / small[key]).toFixed(1);
  console.log(
    `${label}: ${ratio("lines")}× the lines, ${ratio("seconds")}× the time, ${ratio("memory")}× the memory held`,
  );
}

const [first = fileURLToPath(new URL("../lean", import.meta.url)), ...rest] = process.argv.slice(2);
if (first === "--measure") {
  const [stage, input, folder] = rest as [string, string, string];
  console.log(JSON.stringify(measureHere(stage, inputOf(input, folder))));
} else {
  await build({
    entryPoints: [fileURLToPath(import.meta.url)],
    outfile: compiled,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
  });
  printSpeed("parse", await measure("parse", "project", first));
  const project = await measure("elaborate", "project", first);
  printSpeed("parse and elaborate", project);
  printScaling("ten copies of the project", project, await measure("elaborate", "project×10", first));
  printScaling(
    "one module ten times as long",
    await measure("elaborate", "long", first),
    await measure("elaborate", "long×10", first),
  );
}
