/** Runs `lake build`, and works out which modules it has left up to date. An old `.olean` may outlive an error. */
import type { CoreModule } from "../../core/module.js";
import type { Project } from "../../project/load.js";
import { canonicalName } from "../../project/module-names.js";
import type { Interruption } from "../backend.js";
import type { LeanMessage } from "../messages.js";
import type { ModuleGraph } from "../modules.js";
import { interruptionOf, type ProcessResult } from "../process.js";
import type { Lake } from "./command.js";
import { fileKey, parseBuildLog } from "./log.js";

export type BuildState =
  | { readonly kind: "built" }
  /** Lean reported errors in it. All that it imports is built. */
  | { readonly kind: "failed"; readonly errors: readonly LeanMessage[] }
  /** It is in no target. All that it imports is built. */
  | { readonly kind: "loose" }
  | { readonly kind: "blocked"; readonly reason: string };

/** Keeps a command line within Windows's limit. */
const modulesPerCommand = 200;

export class Build {
  readonly states = new Map<CoreModule, BuildState>();
  readonly interruptions: Interruption[] = [];
  private readonly errors = new Map<string, readonly LeanMessage[]>();
  private readonly failedJobs = new Map<string, readonly string[]>();

  constructor(
    private readonly lake: Lake,
    private readonly project: Project,
    private readonly graph: ModuleGraph,
    private readonly limits: { timeoutMs: number; signal?: AbortSignal },
  ) {}

  /** `modules` are in import order, with all their imports. */
  async run(modules: readonly CoreModule[]): Promise<void> {
    const { extra } = this.project;
    const inState = (kind: BuildState["kind"]): CoreModule[] =>
      modules.filter((module) => this.states.get(module)?.kind === kind);
    const needsDefaults = modules.some(({ source }) => !extra.has(source.name));
    let result = needsDefaults ? await this.build([]) : undefined;
    const outside = modules.filter(({ source }) => extra.get(source.name) === "target");
    this.classify(modules);

    // Only an exit code of 0 shows that a module is up to date, so after a failure the rest are asked for by name.
    let doubtful = result?.exitCode === 0 || !result ? outside : inState("built");
    while (doubtful.length > 0 && !this.isUnexplained(result)) {
      const asked = doubtful.slice(0, modulesPerCommand);
      result = await this.build(asked);
      this.classify(modules);
      const stillBuilt = doubtful.filter((module) => this.states.get(module)?.kind === "built");
      if (result.exitCode === 0) doubtful = doubtful.slice(modulesPerCommand);
      else if (stillBuilt.length < doubtful.length) doubtful = stillBuilt;
      else return this.giveUp(doubtful, modules, result);
    }
    if (result && this.isUnexplained(result)) this.giveUp(inState("built"), modules, result);
  }

  private isUnexplained(result: ProcessResult | undefined): boolean {
    return (
      result !== undefined && result.exitCode !== 0 && (result.exitCode !== 1 || this.failedJobs.size === 0)
    );
  }

  private async build(modules: readonly CoreModule[]): Promise<ProcessResult> {
    const result = await this.lake.build(
      modules.map(({ source }) => source.name),
      this.limits,
    );
    const log = parseBuildLog(result.stdout, this.lake.folder);
    for (const [file, errors] of log.errors) this.errors.set(file, errors);
    for (const [job, errors] of log.failedJobs) this.failedJobs.set(canonicalName(job), errors);
    return result;
  }

  private giveUp(
    doubtful: readonly CoreModule[],
    modules: readonly CoreModule[],
    result: ProcessResult,
  ): void {
    const { timeoutMs } = this.limits;
    const failure = interruptionOf(result, {
      subject: "lake build",
      task: `in ${this.lake.folder}`,
      timeoutMs,
    });
    const jobs = [...this.failedJobs.keys()].slice(0, 3).join(", ");
    const message = result.exitCode === 1 && jobs ? `lake build failed in ${jobs}` : failure.message;
    this.interruptions.push({ ...failure, message });
    this.classify(modules, new Map(doubtful.map((module) => [module, message])));
  }

  private classify(modules: readonly CoreModule[], blocked = new Map<CoreModule, string>()): void {
    for (const module of modules) {
      const reason = blocked.get(module);
      this.states.set(module, reason === undefined ? this.stateOf(module) : { kind: "blocked", reason });
    }
  }

  private stateOf(module: CoreModule): BuildState {
    const { name, file } = module.source;
    const errors = this.errors.size > 0 && this.errors.get(fileKey(file, this.project.root));
    for (const imported of this.graph.importsOf(module)) {
      const state = this.states.get(imported);
      if (state?.kind === "blocked") return state;
      if (state?.kind === "failed" || state?.kind === "loose") {
        const fault = state.kind === "failed" ? "which has errors" : "which is in no target";
        return { kind: "blocked", reason: `Lake can't build its import ${imported.source.file}, ${fault}` };
      }
    }
    if (errors) return { kind: "failed", errors };
    const unplaced = this.failedJobs.get(name);
    if (!unplaced) return { kind: this.project.extra.get(name) === "loose" ? "loose" : "built" };

    const reason = `Lake could not build ${file}: ${unplaced.join("; ") || "it gave no reason"}`;
    if (!this.interruptions.some((known) => known.file === file))
      this.interruptions.push({ kind: "crash", file, message: reason });
    return { kind: "blocked", reason };
  }
}
