import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { CoreModule, CoreProject, Problem } from "../../core/module.js";
import { moduleFile } from "../../project/module-names.js";
import type { Outcome } from "../../runtime/outcome.js";
import type {
  CheckReport,
  ConfirmReport,
  Interruption,
  LeanBackend,
  LeanResult,
  RunOptions,
} from "../backend.js";
import { allEnded } from "../jobs.js";
import { optionFlags } from "../lean-text.js";
import { isError, parseMessages, summarise } from "../messages.js";
import { ModuleGraph } from "../modules.js";
import { isMark } from "../probes/batch.js";
import { confirmOutcomes } from "../probes/confirm.js";
import { interruptionOf } from "../process.js";
import { allNotRun, whyKernelIsOff } from "../results.js";
import type { Settings } from "../settings.js";
import { cacheKey } from "../store.js";
import { auditByCopy, auditByImport, type Audit, type AuditFile } from "./audit.js";
import { Build, type BuildState } from "./build.js";
import type { Lake } from "./command.js";
import { isAssumption, judgeModule } from "./judge.js";

/** A first build may compile Mathlib. */
const defaultTimeoutMs = 4 * 60 * 60_000;

/** Where Lake has kept compiled modules, in newer and older versions. */
const libraryFolders = [".lake/build/lib/lean", ".lake/build/lib"];

/** The audit, or why there is none. */
type Audits = Map<CoreModule, Audit | string>;

/** The project's own toolchain, through Lake. */
export class LakeBackend implements LeanBackend {
  readonly name = "lake";
  readonly version: string;
  private readonly timeoutMs: number;
  private readonly states = new Map<string, BuildState>();

  constructor(
    private readonly settings: Settings,
    private readonly lake: Lake,
  ) {
    this.version = lake.leanVersion;
    this.timeoutMs = settings.timeoutMs ?? defaultTimeoutMs;
  }

  async check(core: CoreProject, options: RunOptions = {}): Promise<CheckReport> {
    const { project } = this.settings;
    const graph = new ModuleGraph(core);
    const asked = core.modules.filter(({ source }) => project.requested.has(source.name));
    const modules = graph.closure(asked.filter(({ source }) => !project.unbuilt.has(source.name)));

    options.onProgress?.({ stage: "build" });
    const build = new Build(this.lake, project, graph, { timeoutMs: this.timeoutMs, signal: options.signal });
    await build.run(modules);
    const kernelOff = new Map<CoreModule, string | undefined>();
    for (const module of modules) {
      const inherited = graph.importsOf(module).map((imported) => kernelOff.get(imported));
      const reason = whyKernelIsOff(module, project) ?? inherited.find(Boolean);
      kernelOff.set(module, reason);
      const state = reason ? { kind: "blocked" as const, reason } : build.states.get(module);
      if (state) this.states.set(module.source.name, state);
    }

    const interruptions = [...build.interruptions];
    const audits = await this.audit(modules, graph, interruptions, options);
    const results = new Map<string, LeanResult>();
    const problems: Problem[] = [];
    for (const module of graph.closure(asked)) {
      const { name } = module.source;
      const [state, audit] = [this.states.get(name), audits.get(module)];
      if (!state || state.kind === "blocked" || audit === undefined) {
        const reason = state?.kind === "blocked" ? state.reason : project.unbuilt.get(name);
        for (const entry of allNotRun(module, reason ?? "nothing that is built imports it"))
          results.set(...entry);
        continue;
      }
      const own = typeof audit === "string" || state.kind === "built" ? [] : audit.errors;
      const errors = state.kind === "failed" ? state.errors : own;
      const stray = judgeModule(
        module,
        { errors, axioms: typeof audit === "string" ? audit : audit.axioms },
        core,
        results,
      );
      if (project.requested.has(name)) problems.push(...stray);
    }
    return { results, problems, interruptions };
  }

  confirm(
    core: CoreProject,
    outcomes: ReadonlyMap<string, Outcome>,
    options: RunOptions = {},
  ): Promise<ConfirmReport> {
    return confirmOutcomes(new ModuleGraph(core), outcomes, options, {
      settings: this.settings,
      startTimeoutMs: this.timeoutMs,
      whyNotImportable: ({ source }) =>
        this.states.get(source.name)?.kind === "built" ? undefined : `Lake did not build ${source.file}`,
      keyOf: (module) => this.keyOf(module),
      isAssumption: (axiom) => isAssumption(axiom) && !isMark(axiom),
      run: (text, _imports, limits) => this.lake.lean(text, [], this.settings.store, limits),
    });
  }

  /** Lake's trace of a built module hashes all that went into it, other packages too. */
  private keyOf({ source }: CoreModule): string | undefined {
    if (this.states.get(source.name)?.kind !== "built") return undefined;
    const trace = libraryFolders
      .map((folder) => moduleFile(path.join(this.lake.folder, folder), source.name).replace(/lean$/, "trace"))
      .find((file) => existsSync(file));
    return trace && cacheKey("lake", this.version, source.name, source.text, readFileSync(trace, "utf8"));
  }

  private auditKey(module: CoreModule): string | undefined {
    const key = this.keyOf(module);
    return (
      key &&
      cacheKey(
        "audit",
        key,
        module.declarations.map(({ name }) => name),
      )
    );
  }

  private async audit(
    all: readonly CoreModule[],
    graph: ModuleGraph,
    interruptions: Interruption[],
    { signal, onProgress }: RunOptions,
  ): Promise<Audits> {
    const { store, jobs, project } = this.settings;
    const modules = all.filter(({ source }) => this.states.get(source.name)?.kind !== "blocked");
    const audits: Audits = new Map();
    const finish = (module: CoreModule, audit: Audit | string, cached: boolean): void => {
      audits.set(module, audit);
      onProgress?.({
        stage: "check",
        label: module.source.file,
        done: audits.size,
        total: modules.length,
        cached,
      });
    };
    for (const module of modules) {
      const key = this.auditKey(module);
      const isEmpty =
        module.declarations.length === 0 && this.states.get(module.source.name)?.kind !== "loose";
      const known = isEmpty ? { axioms: [], errors: [] } : key ? store.read<Audit>(key) : undefined;
      if (known) finish(module, known, true);
    }

    const ask = async (group: readonly CoreModule[], file: AuditFile, flags: string[]): Promise<void> => {
      const { timeoutMs } = this;
      const result = await this.lake.lean(file.text, flags, store, { timeoutMs, signal });
      const answers = file.read(result.stdout);
      const error = result.exitCode === 1 ? parseMessages(result.stdout).find(isError) : undefined;
      if (!answers && error && group.length > 1) {
        // They clash in a name that our own reading of them doesn't have.
        for (const module of group) await ask([module], await auditByImport([module]), flags);
        return;
      }
      const where = group.length === 1 ? group[0].source.file : undefined;
      const task = `while listing the axioms of ${where ?? `${group.length} modules`}`;
      const interruption = interruptionOf(result, { subject: "Lean", task, timeoutMs, file: where });
      const reason = error ? `Lean stopped ${task}: ${summarise(error.text)}` : interruption.message;
      const isBuilt = this.states.get(group[0].source.name)?.kind === "built";
      if (!answers && (!error || isBuilt)) interruptions.push({ ...interruption, message: reason });
      for (const [index, module] of group.entries()) {
        const key = this.auditKey(module);
        if (answers && key) await store.write(key, answers[index]);
        finish(module, answers?.[index] ?? reason, false);
      }
    };

    const pending = modules.filter((module) => !audits.has(module));
    const needsCopy = ({ source, declarations }: CoreModule): boolean =>
      this.states.get(source.name)?.kind !== "built" ||
      declarations.some(({ keyword }) => keyword === "example");
    await allEnded([
      ...graph
        .importableGroups(pending.filter((module) => !needsCopy(module)))
        .map((group) => jobs.run(async () => ask(group, await auditByImport(group), []))),
      ...pending.filter(needsCopy).map((module) => {
        const flags = optionFlags(project.leanOptions.get(module.source.name));
        return jobs.run(async () => ask([module], await auditByCopy(module), flags));
      }),
    ]);
    return audits;
  }
}
