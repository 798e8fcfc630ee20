import type { CoreDeclaration, CoreModule } from "../../core/module.js";
import type { Outcome } from "../../runtime/outcome.js";
import type { Confirmation, ConfirmReport, Interruption, RunOptions } from "../backend.js";
import { allEnded } from "../jobs.js";
import { readTemplate, referTo, type Reference } from "../lean-text.js";
import type { ModuleGraph } from "../modules.js";
import { cacheKey, digest } from "../store.js";
import { runBatch, type Question } from "./batch.js";
import { inquireIntoCounterexample, inquireIntoSamples, notConfirmed, type Inquiry } from "./inquiries.js";
import type { Answer, Probe, ProbeHost } from "./probe.js";

/** Starting Lean takes about as long as this many probes, so fewer are not worth another run. */
const probesPerRun = 30;
/** Another seed brings other samples, so a module's old answers must not pile up for ever. */
const keptAnswers = 5000;

interface Running {
  readonly id: string;
  readonly module: CoreModule;
  readonly inquiry: Inquiry;
  /** To the probes of the last round. */
  answers: Answer[];
  /** The probes that ran out of time, or brought Lean down. */
  readonly unfinished: [Probe, Answer][];
}

/** Answers by probe, in one cache entry for each module. */
class AnswerCache {
  private readonly entries = new Map<
    CoreModule,
    { key?: string; answers: Map<string, Answer>; changed: boolean }
  >();
  private readonly context: string;

  constructor(private readonly host: ProbeHost) {
    this.context = digest(readTemplate("probe"), readTemplate("probe-private"));
  }

  get(module: CoreModule, probe: Probe): Answer | undefined {
    return this.entryOf(module).answers.get(digest(probe));
  }

  set(module: CoreModule, probe: Probe, answer: Answer): void {
    this.entryOf(module).answers.set(digest(probe), answer);
    this.entryOf(module).changed = true;
  }

  async save(): Promise<void> {
    for (const { key, answers, changed } of this.entries.values())
      if (key && changed) await this.host.settings.store.write(key, [...answers].slice(-keptAnswers));
  }

  private entryOf(module: CoreModule): { answers: Map<string, Answer>; changed: boolean } {
    let entry = this.entries.get(module);
    if (!entry) {
      const moduleKey = this.host.keyOf(module);
      const key = moduleKey && cacheKey("probes", moduleKey, this.context);
      const stored = key ? this.host.settings.store.read<[string, Answer][]>(key) : undefined;
      this.entries.set(module, (entry = { key, answers: new Map(stored), changed: false }));
    }
    return entry;
  }
}

function referenceTo(
  declaration: CoreDeclaration,
  module: CoreModule,
  host: ProbeHost,
): Reference | undefined {
  const { anonymous, nameParts, isPrivate, keyword } = declaration;
  if (keyword === "example") {
    const name = host.exampleName?.(declaration);
    return name === undefined
      ? undefined
      : referTo(module.source.name, [...nameParts.slice(0, -1), name], true);
  }
  // An instance that is read as a theorem has no proposition for its type.
  if (anonymous || (keyword === "instance" && declaration.kind === "theorem")) return undefined;
  return referTo(module.source.name, nameParts, isPrivate);
}

function inquiryInto(
  declaration: CoreDeclaration,
  outcome: Outcome,
  module: CoreModule,
  graph: ModuleGraph,
  host: ProbeHost,
): Inquiry | Confirmation | undefined {
  if (declaration.kind !== "theorem" && declaration.kind !== "definition") return undefined;
  const isRefuted = outcome.status === "false";
  const samples = declaration.kind === "definition" ? (outcome.samples ?? []) : [];
  if (!isRefuted && samples.length === 0) return undefined;
  const giveUp = (reason: string): Confirmation =>
    isRefuted ? notConfirmed("counterexample", 1, reason) : notConfirmed("samples", samples.length, reason);

  const obstacle = host.whyNotImportable(module);
  if (obstacle !== undefined) return giveUp(obstacle);
  const reference = referenceTo(declaration, module, host);
  if (!reference) return giveUp("it has no name by which a probe could refer to it");
  if (isRefuted) return inquireIntoCounterexample(declaration, reference, outcome.witness ?? {}, graph);
  return declaration.kind === "definition"
    ? inquireIntoSamples(declaration, reference, samples, graph)
    : undefined;
}

function batchesOf(questions: readonly Question[], graph: ModuleGraph, jobs: number): Question[][] {
  return graph.importableGroups([...new Set(questions.map(({ module }) => module))]).flatMap((group) => {
    const together = questions.filter(({ module }) => group.includes(module));
    const runs = Math.max(1, Math.min(jobs, Math.floor(together.length / probesPerRun)));
    return Array.from({ length: runs }, (_, run) => together.filter((_, index) => index % runs === run));
  });
}

/** The way back: has Lean check the TypeScript's counterexamples and sample values. */
export async function confirmOutcomes(
  graph: ModuleGraph,
  outcomes: ReadonlyMap<string, Outcome>,
  { signal, onProgress }: RunOptions,
  host: ProbeHost,
): Promise<ConfirmReport> {
  const confirmations = new Map<string, Confirmation>();
  const interruptions: Interruption[] = [];
  let running: Running[] = [];
  for (const module of graph.core.modules)
    for (const declaration of module.declarations) {
      const { id } = declaration;
      const outcome = outcomes.get(id);
      const inquiry = outcome && inquiryInto(declaration, outcome, module, graph, host);
      if (inquiry && "status" in inquiry) confirmations.set(id, inquiry);
      else if (inquiry) running.push({ id, module, inquiry, answers: [], unfinished: [] });
    }

  const cache = new AnswerCache(host);
  const { jobs } = host.settings;
  let [done, total] = [0, 0];
  while (running.length > 0) {
    const questions: Question[] = [];
    running = running.filter((state) => {
      const { id, module, inquiry } = state;
      const step = inquiry.next(state.answers);
      if (step.done) {
        confirmations.set(id, step.value);
        // Where other samples have confirmed a definition, a slow one isn't worth its wait in every later run.
        if (step.value.status === "confirmed")
          for (const [probe, answer] of state.unfinished) cache.set(module, probe, answer);
        return false;
      }
      const answers: Answer[] = (state.answers = []);
      step.value.forEach((probe, index) => {
        const known = cache.get(module, probe);
        if (known) return void (answers[index] = known);
        const answer = (given: Answer, lasting: boolean): void => {
          answers[index] = given;
          if (lasting) cache.set(module, probe, given);
          else if (given.outcome === "open" && given.costly) state.unfinished.push([probe, given]);
          onProgress?.({ stage: "confirm", label: module.source.file, done: ++done, total, cached: false });
        };
        questions.push({ module, probe, answer });
      });
      return true;
    });
    total += questions.length;
    const runs = batchesOf(questions, graph, jobs.limit).map((batch) =>
      jobs.run(() => runBatch(batch, host, signal)),
    );
    interruptions.push(...(await allEnded(runs)).flat());
  }
  await cache.save();
  return { confirmations, interruptions };
}
