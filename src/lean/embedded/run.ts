import fs from "node:fs/promises";
import path from "node:path";
import type { LeanOptions } from "../../project/lakefile.js";
import { allErrorsFlag, optionFlags } from "../lean-text.js";
import { runProcess, type ProcessRequest, type ProcessResult } from "../process.js";
import type { Installation } from "./install.js";

/** In the order that Lean expects. A plain file has only the first. */
export const artifactNames = ["module.olean", "module.ir", "module.olean.server", "module.olean.private"];

export interface CompiledImport {
  readonly name: string;
  readonly folder: string;
  readonly artifacts: readonly string[];
}

export interface LeanRun extends Omit<ProcessRequest, "command"> {
  readonly moduleName: string;
  readonly text: string;
  /** All of the project's modules that it imports, directly or not. */
  readonly imports?: readonly CompiledImport[];
  readonly options?: LeanOptions;
  /** The subfolder of `cwd` that is to take the compiled module. */
  readonly output?: string;
}

/** Runs the embedded Lean on one text. `cwd` is an empty folder, and all that Lean sees of the machine. */
export async function runLean({ command }: Installation, run: LeanRun): Promise<ProcessResult> {
  const { cwd, output } = run;
  const importArts: Record<string, string[]> = Object.create(null);
  for (const [index, { name, folder, artifacts }] of (run.imports ?? []).entries()) {
    importArts[name] = artifacts.map((artifact) => `${index}.${artifact}`);
    for (const artifact of artifacts)
      await fs.copyFile(path.join(folder, artifact), path.join(cwd, `${index}.${artifact}`));
  }
  const setup = { name: run.moduleName, isModule: false, importArts, dynlibs: [], plugins: [], options: {} };
  await fs.writeFile(path.join(cwd, "setup.json"), JSON.stringify(setup));
  await fs.writeFile(path.join(cwd, "Source.lean"), run.text);
  if (output) await fs.mkdir(path.join(cwd, output));
  // Proofs that wait for a thread each hold their own state: a file of 200 then takes twice the memory.
  const compiling = output ? ["-DElab.async=false", "-o", `${output}/${artifactNames[0]}`] : [];
  return runProcess({
    ...run,
    command: [
      ...command,
      "--json",
      "--setup=setup.json",
      ...optionFlags(run.options),
      allErrorsFlag,
      ...compiling,
      "Source.lean",
    ],
  });
}
