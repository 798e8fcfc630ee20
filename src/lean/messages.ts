import type { Place } from "../core/module.js";

export interface LeanMessage extends Place {
  readonly severity: "information" | "warning" | "error";
  readonly text: string;
}

/** One line of `lean --json`. Other lines occur too: a program can print what it likes. */
export function parseMessage(line: string): LeanMessage | undefined {
  if (!line.startsWith("{")) return undefined;
  try {
    const { severity, pos, data } = JSON.parse(line) as { severity?: unknown; pos?: Place; data?: unknown };
    const known = severity === "information" || severity === "warning" || severity === "error";
    if (!known || typeof data !== "string" || typeof pos?.line !== "number") return undefined;
    return { severity, line: pos.line, column: pos.column, text: data.trimEnd() };
  } catch {
    return undefined;
  }
}

export function parseMessages(lines: readonly string[]): LeanMessage[] {
  return lines.flatMap((line) => parseMessage(line) ?? []);
}

export function isError(message: LeanMessage): boolean {
  return message.severity === "error";
}

/** The answer to `#print axioms`. */
export function parseAxioms(message: LeanMessage): { name: string; axioms: string[] } | undefined {
  if (message.severity !== "information") return undefined;
  const match = /^'(.+)' (?:does not depend on any axioms|depends on axioms:\s*\[(.*)\])$/s.exec(
    message.text,
  );
  return match ? { name: match[1], axioms: match[2]?.match(/(?:«[^»]*»|[^\s,])+/g) ?? [] } : undefined;
}

export const sorryAxiom = "sorryAx";

export function isStandardAxiom(name: string): boolean {
  return ["propext", "Classical.choice", "Quot.sound"].includes(name);
}

/** What `native_decide` and `bv_decide` leave, by Lean's version. */
export function isCompilerAxiom(name: string): boolean {
  return /^Lean\.(ofReduceBool|ofReduceNat|trustCompiler)$|\._native\.(native_decide|decide|bv_decide)\.ax(_\d+)+✝?$/.test(
    name,
  );
}

/** A message on one line, short enough for a table. */
export function summarise(text: string): string {
  const line = [
    ...text
      .split(/\n\s*\n/)[0]
      .replace(/\s+/g, " ")
      .trim(),
  ];
  return line.length > 200 ? `${line.slice(0, 199).join("")}…` : line.join("");
}
