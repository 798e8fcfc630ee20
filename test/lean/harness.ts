import path from "node:path";
import { fileURLToPath } from "node:url";
import { elaborateProject } from "../../src/elaborate/project.js";
import type { BackendOptions, LeanProgress } from "../../src/lean/backend.js";
import { openBackend } from "../../src/lean/open.js";
import { loadProject } from "../../src/project/load.js";
import type { Outcome } from "../../src/runtime/outcome.js";

export const standIn = (name: string) => [
  process.execPath,
  fileURLToPath(new URL(`stand-ins/${name}.mjs`, import.meta.url)),
];

/** Checks the project in `root`, with a cache of its own. Results are by name, and examples by `file:line`. */
export async function check(root: string, options: Partial<BackendOptions> & { paths?: string[] } = {}) {
  const project = loadProject(options.paths ?? [], root);
  const core = elaborateProject(project.modules);
  const cacheDir = path.join(root, ".cache");
  const backend = await openBackend({ choice: "embedded", project, cacheDir, ...options });
  const progress: LeanProgress[] = [];
  const run = { signal: options.signal, onProgress: (one: LeanProgress) => void progress.push(one) };
  const report = await backend.check(core, run);

  const labels = core.modules.flatMap(({ source, declarations }) =>
    declarations.flatMap(({ id, name, anonymous, line }) => [
      [anonymous ? `${source.file}:${line}` : name, id],
      [`${source.file}:${name}`, id],
    ]),
  );
  const byLabel = <T>(values: ReadonlyMap<string, T>) =>
    Object.fromEntries(labels.map(([label, id]) => [label, values.get(id)]));
  const idOf = new Map(labels.map(([label, id]) => [label, id]));

  async function confirm(outcomes: Record<string, Outcome>) {
    const byId = Object.entries(outcomes).map(([label, outcome]) => [idOf.get(label)!, outcome] as const);
    const { confirmations, interruptions } = await backend.confirm(core, new Map(byId), run);
    return { confirmations: byLabel(confirmations), interruptions };
  }
  return { ...report, results: byLabel(report.results), backend, core, progress, confirm };
}
