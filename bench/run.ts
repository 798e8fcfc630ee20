// `npm run bench` runs the usual benchmarks one after the other, and `npm run bench -- NAME ARGS…` runs one.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";

/** The others need a folder of Lean, a package registry, or many minutes. */
const usual = ["find-vs-pari", "generated-code", "pari-agreement", "frontend", "daily-use"];

const folder = fileURLToPath(new URL(".", import.meta.url));
const available = readdirSync(folder)
  .filter((file) => file.endsWith(".ts") && file !== "run.ts")
  .map((file) => basename(file, ".ts"));

const [chosen, ...args] = process.argv.slice(2);
if (chosen !== undefined && !available.includes(chosen)) {
  console.error(`There is no benchmark ${chosen}. There are: ${available.join(", ")}`);
  process.exit(2);
}
for (const name of chosen === undefined ? usual : [chosen]) {
  console.log(`\n== ${name}\n`);
  const command = ["--import", "tsx", join(folder, `${name}.ts`), ...args];
  const { failed } = await execa(process.execPath, command, { stdio: "inherit", reject: false });
  if (failed) process.exitCode = 1;
}
if (chosen === undefined) {
  const others = available.filter((name) => !usual.includes(name));
  console.log(`\nOn request, as in \`npm run bench -- NAME\`: ${others.join(", ")}`);
}
