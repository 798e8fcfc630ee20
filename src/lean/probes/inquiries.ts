/** What to ask Lean about one declaration's outcome, and what to make of the answers. */
import { isNamed } from "../../core/build.js";
import type { Type } from "../../core/language.js";
import type { Definition, Theorem } from "../../core/module.js";
import { printName } from "../../syntax/names.js";
import type { Outcome } from "../../runtime/outcome.js";
import type { Confirmation } from "../backend.js";
import { isPlainValue, type Reference } from "../lean-text.js";
import type { ModuleGraph } from "../modules.js";
import type { Answer, Probe } from "./probe.js";
import { Planner } from "./refutation.js";
import { supportFor } from "./support.js";

/** It yields the probes of each round, and is given their answers. All inquiries share a round's runs of Lean. */
export type Inquiry = Generator<readonly Probe[], Confirmation, readonly Answer[]>;

type Sample = NonNullable<Outcome["samples"]>[number];

/** A thousand heartbeats take the embedded Lean a second or two. */
const heartbeats = { counterexample: 3000, samples: 400 } as const;

/** Samples go several to a probe, the small ones apart from the later and larger ones. */
const samplesPerProbe = 8;
/** Of a first group that is too costly, this many are tried alone. */
const retriedSamples = 3;

/** Where type variables were set to `Nat`, the statement starts with binders that the core language has erased. */
const erasedBinders = [
  ["Nat"],
  ["Nat", "Nat"],
  ["Nat", "inferInstance"],
  ["Nat", "inferInstance", "inferInstance"],
];

const notLeanSyntax = "a value is not one that can be written in Lean";

export function notConfirmed(subject: Confirmation["subject"], probes: number, reason: string): Confirmation {
  return { subject, status: "not-confirmed", reason, probes, confirmed: 0 };
}

function decider(answer: Answer): string {
  return answer.outcome !== "open" && answer.compiled ? "Lean's compiled code" : "Lean's kernel";
}

export function* inquireIntoCounterexample(
  declaration: Theorem | Definition,
  reference: Reference,
  witness: Readonly<Record<string, string>>,
  graph: ModuleGraph,
): Inquiry {
  const subject = "counterexample";
  if (!Object.values(witness).every(isPlainValue)) return notConfirmed(subject, 1, notLeanSyntax);
  const isTheorem = declaration.kind === "theorem";
  const statement = isTheorem ? declaration.statement : declaration.body;
  const specialised = isTheorem && declaration.specialised;
  const planner = new Planner(graph.core, witness);
  const plans = planner.plans(statement);
  const proofs = specialised
    ? erasedBinders.map((values) =>
        values.reduceRight((rest, one) => `notForallAt ${one} (${rest})`, plans[0].steps),
      )
    : plans.map(({ steps }) => steps);

  // `type_of%` gives the statement as Lean read it, and leaves the proof, which may be `sorry`, out of it.
  const claim = `¬ (${isTheorem ? "type_of% " : ""}${reference.explicitTerm})`;
  const support = supportFor(declaration, graph);
  const usesPrivate = support.usesPrivate || reference.isPrivate;
  const answers = yield proofs.map((steps) => ({
    ...support,
    usesPrivate,
    claim,
    steps,
    heartbeats: heartbeats.counterexample,
  }));

  const held = answers.find(({ outcome }) => outcome === "held");
  if (held?.outcome === "held")
    return { subject, status: "confirmed", probes: 1, confirmed: 1, ...(held.compiled && { compiled: 1 }) };
  const [answer] = answers;
  if (answer.outcome === "open") return notConfirmed(subject, 1, answer.reason);
  if (specialised || !planner.isExact(plans[0], statement))
    return notConfirmed(subject, 1, "it is not clear which part of the statement the witness refutes");
  const values = Object.entries(witness).map(([name, value]) => `${name} = ${value}`);
  const finding = values.length > 0 ? `that ${values.join(", ")} is no counterexample` : "that it is true";
  return {
    subject,
    status: "contradicted",
    reason: `${decider(answer)} finds ${finding}`,
    probes: 1,
    confirmed: 0,
  };
}

const builtInTypes = /^(Nat|Int|Rat|Bool|Char|String|UInt\d+|List|Array|Option|Prod)$/;

/** As much of a type as needs no name of the project's. A numeral can't be read at an alias of `Nat`. */
function typeText(type: Type | undefined): string {
  if (type?.kind !== "named" || !builtInTypes.test(type.name)) return "_";
  return `(${[`_root_.${type.name}`, ...type.args.map(typeText)].join(" ")})`;
}

function sampleClaim(definition: Definition, reference: Reference, { args, value }: Sample): string {
  const head = definition.plainParameters
    ? [reference.explicitTerm]
    : [reference.term, ...definition.typeParameters.map((name) => `(${printName([name])} := Nat)`)];
  const call = `(${[...head, ...args.map((arg, index) => `(${arg} : ${typeText(definition.parameters[index]?.type)})`)].join(" ")})`;
  if (isNamed(definition.result, "Prop") && (value === "True" || value === "False"))
    return value === "True" ? call : `¬ ${call}`;
  // `(call :)` keeps Lean from casting the call to some type that it prefers for the value.
  const type = definition.result;
  return `@Eq ${typeText(type.kind === "subtype" ? type.base : type)} (${call} :) (${value})`;
}

export function* inquireIntoSamples(
  definition: Definition,
  reference: Reference,
  samples: readonly Sample[],
  graph: ModuleGraph,
): Inquiry {
  const subject = "samples";
  const probes = samples.length;
  if (!samples.every(({ args, value }) => [...args, value].every(isPlainValue)))
    return notConfirmed(subject, probes, notLeanSyntax);
  const support = supportFor(definition, graph, definition.result);
  const probeOf = (group: readonly Sample[]): Probe => ({
    ...support,
    claim: group.map((sample) => `(${sampleClaim(definition, reference, sample)})`).join(" ∧ "),
    steps: "itself",
    heartbeats: heartbeats.samples,
  });

  const groups = Array.from({ length: Math.ceil(probes / samplesPerProbe) }, (_, index) =>
    samples.slice(index * samplesPerProbe, (index + 1) * samplesPerProbe),
  );
  const answers = [...(yield groups.map(probeOf))];
  const singles = groups.flatMap((group, index) => {
    const answer = answers[index];
    if (group.length === 1 || answer.outcome === "held") return [];
    if (answer.outcome === "open") return index === 0 && answer.costly ? group.slice(0, retriedSamples) : [];
    return group;
  });
  if (singles.length > 0) {
    groups.push(...singles.map((sample) => [sample]));
    answers.push(...(yield singles.map((sample) => probeOf([sample]))));
  }

  const count = (test: (answer: Answer) => boolean): number =>
    groups.reduce((sum, group, index) => sum + (test(answers[index]) ? group.length : 0), 0);
  const confirmed = count((answer) => answer.outcome === "held");
  const compiled = count((answer) => answer.outcome === "held" && answer.compiled);
  const counts = { probes, confirmed, ...(compiled > 0 && { compiled }) };

  const failures = groups.flatMap((group, index) =>
    answers[index].outcome === "failed" ? [{ group, answer: answers[index] }] : [],
  );
  if (failures.length > 0) {
    const { group, answer } = failures.find(({ group }) => group.length === 1) ?? failures[0];
    const calls = group.map(({ args, value }) => `${[definition.name, ...args].join(" ")} = ${value}`);
    const reason = `the TypeScript says ${calls.join(" and ")}, and ${decider(answer)} finds that false`;
    return { subject, status: "contradicted", reason, ...counts };
  }
  if (confirmed > 0) return { subject, status: "confirmed", ...counts };
  return notConfirmed(
    subject,
    probes,
    answers[0].outcome === "open" ? answers[0].reason : "Lean gave no answer",
  );
}
