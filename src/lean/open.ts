import path from "node:path";
import type { Project } from "../project/load.js";
import { BackendError, type BackendOptions, type LeanBackend } from "./backend.js";
import { EmbeddedBackend } from "./embedded/backend.js";
import { Jobs } from "./jobs.js";
import { LakeBackend } from "./lake/backend.js";
import { findLake } from "./lake/command.js";
import { allNotRun } from "./results.js";
import type { Settings } from "./settings.js";
import { Store } from "./store.js";
import { userCacheDir } from "./user-cache.js";

function noBackend({ unbuilt }: Project): LeanBackend {
  return {
    name: "none",
    version: "",
    check: async ({ modules }) => ({
      results: new Map(
        modules.flatMap((module) =>
          allNotRun(module, unbuilt.get(module.source.name) ?? "Lean was not run (--lean none)"),
        ),
      ),
      problems: [],
      interruptions: [],
    }),
    confirm: async () => ({ confirmations: new Map(), interruptions: [] }),
  };
}

function commandFrom(variable: string | undefined): string[] | undefined {
  if (!variable) return undefined;
  return [path.basename(variable) === variable ? variable : path.resolve(variable)];
}

/** Lake can check a loose file, and supply its Mathlib, but can't build the loose files that it imports. */
function suitsLake({ lakeDir, modules, extra }: Project): boolean {
  return (
    lakeDir !== undefined &&
    !modules.some(({ imports }) => imports.some((name) => extra.get(name) === "loose"))
  );
}

/** Starts no Lean, except to ask `lake` for its version. Throws `BackendError`. */
export async function openBackend(options: BackendOptions): Promise<LeanBackend> {
  const { choice, project } = options;
  if (choice === "none") return noBackend(project);
  const settings: Settings = {
    project,
    store: new Store(options.cacheDir ?? path.join(userCacheDir(), "lean")),
    jobs: new Jobs(options.jobs ?? 2),
    timeoutMs: options.timeoutMs,
    probeTimeoutMs: options.probeTimeoutMs ?? 20_000,
  };

  if (choice === "lake" || (choice === "auto" && suitsLake(project))) {
    const command = options.lakeCommand ?? commandFrom(process.env.LEANCROSS_LAKE) ?? ["lake"];
    try {
      return new LakeBackend(settings, await findLake(command, project, options.signal));
    } catch (error) {
      if (choice === "lake" || !(error instanceof BackendError)) throw error;
    }
  }
  return new EmbeddedBackend(settings, options.leanCommand ?? commandFrom(process.env.LEANCROSS_LEAN));
}
