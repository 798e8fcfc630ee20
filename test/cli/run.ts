import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { execa } from "execa";
import { onTestFinished } from "vitest";
import type { Report } from "../../src/report/report.js";
import { folderWith } from "../sync/folders.js";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));
const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;

/** Starts the command in `cwd`, as a user would. */
export function leancross(cwd: string, args: string[], env: Record<string, string> = {}) {
  const child = execa(process.execPath, ["--import", tsx, join(checkout, "src/cli/main.ts"), ...args], {
    cwd,
    env: { NO_COLOR: "1", ...env },
    reject: false,
  });
  onTestFinished(() => void child.kill());
  return child;
}

export async function syncIn(cwd: string, args: string[], env: Record<string, string> = {}) {
  const json = join(folderWith(), "report.json");
  const { exitCode, stdout, stderr } = await leancross(cwd, ["sync", "--json", json, ...args], env);
  if (!existsSync(json)) throw new Error(`No report was written (exit code ${exitCode}):\n${stderr}`);
  return { exitCode, stdout, stderr, report: JSON.parse(readFileSync(json, "utf8")) as Report };
}

export function verdictsOf(report: Report): Record<string, string> {
  return Object.fromEntries(report.declarations.map(({ name, verdict }) => [name, verdict]));
}

export const twoFiles = {
  "lakefile.toml": 'name = "demo"\ndefaultTargets = ["Demo"]\n\n[[lean_lib]]\nname = "Demo"\n',
  "Demo/Basic.lean": "def double (n : Nat) : Nat := n + n\n\ndef triple (n : Nat) : Nat := 3 * n\n",
  "Demo.lean": "import Demo.Basic\n\ntheorem double_four : double 4 = 8 := by decide\n",
};
