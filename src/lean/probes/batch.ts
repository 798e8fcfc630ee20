/** Runs many probes in few runs of Lean. A probe that is too slow, or brings Lean down, costs only itself. */
import type { CoreModule } from "../../core/module.js";
import type { Interruption } from "../backend.js";
import { fillTemplate, markers, quoteModule } from "../lean-text.js";
import {
  isCompilerAxiom,
  isError,
  parseAxioms,
  parseMessage,
  summarise,
  type LeanMessage,
} from "../messages.js";
import { causeOfEnd, interruptionOf, type ProcessResult } from "../process.js";
import type { Answer, Probe, ProbeHost } from "./probe.js";

export interface Question {
  readonly module: CoreModule;
  readonly probe: Probe;
  /** `lasting`: it is Lean's own answer, and no crash or timeout, so it may be cached. */
  answer(answer: Answer, lasting: boolean): void;
}

const open = (reason: string, costly = false): Answer => ({ outcome: "open", reason, costly });

function explain(error: LeanMessage): Answer {
  if (error.text.startsWith(markers.undecided) || /timeout|recursion/.test(error.text))
    return open("Lean got stuck on it, or needed too many steps", true);
  if (/failed to synthesize.*Decidable/s.test(error.text))
    return open("Lean has no Decidable instance for it");
  return open(`Lean could not read the probe: ${summarise(error.text)}`);
}

function readAnswer(messages: readonly LeanMessage[], host: ProbeHost): Answer {
  const error = messages.find(isError);
  if (error) return explain(error);
  const axioms = messages.map(parseAxioms).findLast((answer) => answer !== undefined)?.axioms ?? [];
  if (axioms.some((axiom) => host.isAssumption(axiom))) return open("it rests on sorry or an axiom");
  const [held, failed] = ["heldMark", "failedMark"].map((mark) =>
    axioms.some((axiom) => isMark(axiom, mark)),
  );
  if (held === failed) return open("Lean gave no answer");
  return { outcome: held ? "held" : "failed", compiled: axioms.some(isCompilerAxiom) };
}

export function isMark(axiom: string, mark?: string): boolean {
  const found = /^(?:Leancross\.)?(heldMark|failedMark)$/.exec(axiom)?.[1];
  return found !== undefined && (mark === undefined || mark === found);
}

function render(questions: readonly Question[], imports: readonly CoreModule[]): Promise<string> {
  const probes = questions.map(({ probe }) => probe);
  const predicates = new Map(
    probes.flatMap((probe) => probe.predicates.map((one) => [one.applied, one] as const)),
  );
  return fillTemplate("probe", {
    imports: imports.map(({ source }) => quoteModule(source.name)),
    usesPrivate: probes.some(({ usesPrivate }) => usesPrivate),
    derivations: [...new Set(probes.flatMap(({ derivations }) => derivations))],
    predicates: [...predicates.values()],
    probes,
  });
}

function unfinished(result: ProcessResult, limitMs: number): Answer {
  const timedOut = result.exitCode === undefined;
  return open(
    timedOut ? `Lean took over ${limitMs / 1000} s` : `Lean crashed on it: ${causeOfEnd(result)}`,
    true,
  );
}

/** The modules must be ones that can be imported together. Every question is answered. */
export async function runBatch(
  all: readonly Question[],
  host: ProbeHost,
  signal?: AbortSignal,
): Promise<Interruption[]> {
  const { probeTimeoutMs } = host.settings;
  for (let questions = all; questions.length > 0;) {
    const imports = [...new Set(questions.map(({ module }) => module))];
    let [isReady, answered] = [false, 0];
    let messages: LeanMessage[] = [];
    const onLine = (line: string): number | undefined => {
      const message = parseMessage(line);
      if (!message) return undefined;
      if (message.text === markers.ready) isReady = true;
      else if (message.text === `${markers.answered} ${answered}`)
        questions[answered++].answer(readAnswer(messages, host), true);
      else return void messages.push(message);
      messages = [];
      return probeTimeoutMs;
    };
    const timeoutMs = host.startTimeoutMs;
    const result = await host.run(await render(questions, imports), imports, { timeoutMs, signal, onLine });
    const rest = questions.slice(answered);
    if (rest.length === 0) break;
    if (isReady) {
      rest[0].answer(unfinished(result, probeTimeoutMs), false);
      questions = rest.slice(1);
      continue;
    }

    const importError = result.exitCode === 1 ? messages.find(isError) : undefined;
    if (importError && imports.length > 1) {
      // They clash in a name that our own reading of them doesn't have.
      const interruptions: Interruption[] = [];
      for (const module of imports)
        interruptions.push(
          ...(await runBatch(
            rest.filter((one) => one.module === module),
            host,
            signal,
          )),
        );
      return interruptions;
    }
    const interruption = interruptionOf(result, {
      subject: "Lean",
      task: "while loading the probes",
      timeoutMs,
    });
    const reason = importError
      ? `Lean could not import it: ${summarise(importError.text)}`
      : interruption.message;
    for (const question of rest) question.answer(open(reason), false);
    return importError ? [] : [interruption];
  }
  return [];
}
