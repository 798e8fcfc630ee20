import fs from "node:fs/promises";
import path from "node:path";
import type { Project } from "../../project/load.js";
import { BackendError } from "../backend.js";
import { allErrorsFlag } from "../lean-text.js";
import { causeOfEnd, runProcess, type ProcessRequest, type ProcessResult } from "../process.js";
import type { Store } from "../store.js";

/** elan may have to fetch the project's toolchain first. */
const versionTimeoutMs = 10 * 60_000;

type Limits = Pick<ProcessRequest, "timeoutMs" | "signal" | "onLine">;

export class Lake {
  constructor(
    private readonly command: readonly string[],
    readonly folder: string,
    readonly leanVersion: string,
  ) {}

  /** Older versions refuse the option. */
  private get limitsErrors(): boolean {
    return Number(/^4\.(\d+)/.exec(this.leanVersion)?.[1] ?? Infinity) >= 24;
  }

  /** With no modules, the default targets. */
  build(modules: readonly string[], limits: Limits): Promise<ProcessResult> {
    const command = [...this.command, "build", "--no-ansi", ...modules.map((name) => `+${name}`)];
    return runProcess({ ...limits, command, cwd: this.folder });
  }

  lean(text: string, flags: readonly string[], store: Store, limits: Limits): Promise<ProcessResult> {
    return store.withRunFolder(async (folder) => {
      const file = path.join(folder, "Probe.lean");
      await fs.writeFile(file, text);
      const command = [
        ...this.command,
        "env",
        "lean",
        "--json",
        ...flags,
        ...(this.limitsErrors ? [allErrorsFlag] : []),
        file,
      ];
      return runProcess({ ...limits, command, cwd: this.folder });
    });
  }
}

export async function findLake(
  command: readonly string[],
  project: Project,
  signal?: AbortSignal,
): Promise<Lake> {
  const hint = "--lean embedded needs no Lake.";
  const cwd = project.lakeDir;
  if (cwd === undefined) throw new BackendError(`There is no lakefile in or above ${project.root}.`, hint);
  const result = await runProcess({
    command: [...command, "--version"],
    cwd,
    timeoutMs: versionTimeoutMs,
    signal,
  });
  const version = /Lean version ([^\s)]+)/.exec(result.stdout.join("\n"))?.[1];
  if (result.exitCode === 0 && version) return new Lake(command, cwd, version);
  const cause = /ENOENT/.test(result.stderr) ? "it is not installed, or not on the PATH" : causeOfEnd(result);
  throw new BackendError(`${command.join(" ")} can't be run: ${cause}.`, `Install Lean with elan. ${hint}`);
}
