import { posix } from "node:path";
import type { Outcome } from "../runtime/outcome.js";
import { excerpt } from "./excerpt.js";
import { countFindings, isIncomplete } from "./findings.js";
import type { DeclarationReport, Report } from "./report.js";
import { oneLine, plural, shorten } from "./text.js";

const firstValuesShown = 8;
const longestValue = 200;

/** One line of what is known of a declaration. Every kind of report is worded from these. */
export interface Fact {
  readonly label: string;
  readonly text: string;
}

export function describeDeclaration(declaration: DeclarationReport): Fact[] {
  const { typescript, verdict } = declaration;
  const reasonIsNew = declaration.reason !== typescript.reason;
  const facts: [string, string | undefined][] = [
    [verdict === "mismatch" ? "Mismatch" : "Unchecked", reasonIsNew ? declaration.reason : undefined],
    [typescript.status === "false" ? "Counterexample" : "Example", describeWitness(typescript)],
    ["Never met", typescript.blockedBy],
    ["TypeScript", describeOutcome(typescript)],
    ["Lean", describeLean(declaration)],
    ["First members", describeMembers(typescript)],
    ["First values", typescript.members ? undefined : describeValues(typescript)],
    ["Note", typescript.probablePrime ? probablePrimeNote : undefined],
    ...(declaration.notes ?? []).map((note): [string, string] => ["Note", note]),
    ["Accepted", declaration.accepted],
  ];
  return facts.flatMap(([label, text]) => (text === undefined ? [] : [{ label, text: oneLine(text) }]));
}

export const probablePrimeNote = "rests on a number that passed Baillie-PSW and is not proved prime";

/** The few words that matter most about a declaration. */
export function gist(declaration: DeclarationReport): string {
  const { typescript, lean } = declaration;
  const witness = describeWitness(typescript);
  if (declaration.verdict === "rejected") return oneLine(lean.problem?.message ?? lean.reason ?? "failed");
  if (declaration.verdict === "mismatch") {
    return oneLine(`${declaration.reason}${witness === undefined ? "" : ` (${witness})`}`);
  }
  if (typescript.status === "translated") {
    const members = describeMembers(typescript);
    const values = members === undefined ? describeValues(typescript) : `holds for ${members}`;
    return oneLine(values ?? declaration.reason ?? "translated");
  }
  if (typescript.status === "unsupported") return oneLine(describeOutcome(typescript));
  const unproved = declaration.verdict === "plausible" && lean.status === "sorry";
  return oneLine(outcomeGist(typescript) + (unproved ? "; not proved in Lean" : ""));
}

export function outcomeGist(outcome: Outcome): string {
  const witness = describeWitness(outcome);
  if (witness !== undefined) return `${outcome.status} at ${witness}`;
  if (outcome.blockedBy !== undefined) return `no case met ${outcome.blockedBy}`;
  return describeOutcome(outcome);
}

/** The source lines that Lean or the translator objected to, with carets and hints. */
export function excerptsOf({ lean, typescript, verdict }: DeclarationReport): string[] {
  const leanProblem = lean.status === "failed" ? lean.problem : undefined;
  const ownProblem = verdict === "unchecked" ? typescript.problem : undefined;
  return excerpt(leanProblem ?? ownProblem ?? {});
}

export function headline(report: Report): string {
  const findings = countFindings(report);
  if (isIncomplete(report)) {
    return `The run is incomplete${findings > 0 ? `, with ${plural(findings, "finding")}` : ""}`;
  }
  return findings > 0 ? plural(findings, "finding") : "No findings";
}

export function describeRun({ declarations, lean, settings, shard }: Report): string {
  const parts = [
    plural(declarations.length, "declaration"),
    lean.backend === "none" ? "Lean was not run" : `Lean ${lean.version} (${lean.backend})`,
    `seed ${settings.seed}`,
    `budget ${settings.budget} ms`,
    settings.strict && "strict",
    settings.only !== undefined && `only ${settings.only}`,
    shard && `shard ${shard.index}/${shard.count}`,
  ];
  return oneLine(parts.filter(Boolean).join(", "));
}

/** Where Lean was to run and checked less than all, "no findings" must not pass for Lean's word. */
export function describeGaps({ lean, declarations }: Report): string[] {
  const skipped = declarations.filter((declaration) => declaration.lean.status === "not-run");
  if (lean.backend === "none" || skipped.length === 0) return [];
  const reasons = [...new Set(skipped.map((declaration) => declaration.lean.reason ?? "no reason is known"))];
  const others = reasons.length > 1 ? `, and ${plural(reasons.length - 1, "other reason")}` : "";
  return [
    oneLine(
      `Lean did not check ${plural(skipped.length, "declaration")}: ${shorten(reasons[0]!, 200)}${others}`,
    ),
  ];
}

/** A file of the project, from the folder that the run was started in. */
export function pathFromStart(report: Report, file: string): string {
  return posix.isAbsolute(file) ? file : posix.join(report.project.root, file);
}

function describeWitness({ witness }: Outcome): string | undefined {
  const entries = Object.entries(witness ?? {});
  if (entries.length === 0) return undefined;
  return entries.map(([name, value]) => `${name} = ${shorten(value, longestValue)}`).join(", ");
}

function describeOutcome({ status, reason, cases, satisfied, exhaustiveUpTo, budgetHit }: Outcome): string {
  const searched = cases !== undefined && (cases > 1 || status === "tested" || status === "unexercised");
  const details = [
    searched && plural(cases, "case"),
    searched &&
      satisfied !== undefined &&
      satisfied !== cases &&
      `${satisfied.toLocaleString("en-US")} met the hypotheses`,
    exhaustiveUpTo !== undefined && `all up to ${exhaustiveUpTo}`,
    budgetHit && "stopped by the budget",
  ].filter(Boolean);
  const explained = reason === undefined ? status : `${status}: ${reason}`;
  return details.length === 0 ? explained : `${explained} (${details.join(", ")})`;
}

function describeLean({ lean, probes, settledBy }: DeclarationReport): string {
  const reason = lean.status === "failed" ? (lean.problem?.message ?? lean.reason) : lean.reason;
  const parts = [reason === undefined ? lean.status : `${lean.status}: ${shorten(reason, 600)}`];
  if (settledBy) parts.push(`${settledBy.theorem} proves ${settledBy.holds ? "it" : "its negation"}`);
  if (probes?.status === "confirmed") {
    const judge = probes.compiled ? "Lean, with compiled code," : "the kernel";
    parts.push(
      probes.subject === "counterexample"
        ? `${judge} confirms that it is false`
        : `${judge} confirms ${probes.confirmed} of ${plural(probes.probes, "value")}`,
    );
  } else if (probes?.status === "not-confirmed" && probes.subject === "counterexample") {
    parts.push(`the counterexample is not confirmed: ${probes.reason}`);
  }
  return parts.join("; ");
}

function describeMembers({ members }: Outcome): string | undefined {
  if (members === undefined) return undefined;
  if (members.length === 0) return "none of the values tried";
  return members.map((member) => shorten(member, longestValue)).join(", ");
}

function describeValues({ samples }: Outcome): string | undefined {
  if (samples === undefined || samples.length === 0) return undefined;
  return samples
    .slice(0, firstValuesShown)
    .map(({ args, value }) => {
      const input = args.length > 1 ? `(${args.join(", ")})` : args[0];
      return shorten(input === undefined ? value : `${input} ↦ ${value}`, longestValue);
    })
    .join(", ");
}
