/** What both back ends conclude from Lean's messages and axioms. */
import type { CoreDeclaration, CoreModule, Place, Problem } from "../core/module.js";
import type { Project } from "../project/load.js";
import { codeOnly } from "../syntax/tokens.js";
import type { LeanResult } from "./backend.js";
import { isCompilerAxiom, summarise, type LeanMessage } from "./messages.js";

export function comparePlaces(a: Place, b: Place): number {
  return a.line - b.line || a.column - b.column;
}

export function holds({ range }: CoreDeclaration, place: Place): boolean {
  return comparePlaces(range.start, place) <= 0 && comparePlaces(place, range.end) <= 0;
}

export function problemOf(file: string, { line, column, text }: LeanMessage, hint?: string): Problem {
  return { file, line, column, message: text, ...(hint && { hint }) };
}

export interface Blame {
  /** By declaration id, in the order of the file. */
  readonly errors: ReadonlyMap<string, readonly LeanMessage[]>;
  readonly stray: readonly LeanMessage[];
}

/** A declaration and its `where` helpers have one range, and share their errors. */
export function blame({ declarations }: CoreModule, messages: readonly LeanMessage[]): Blame {
  const errors = new Map<string, LeanMessage[]>();
  const stray: LeanMessage[] = [];
  for (const message of [...messages].sort(comparePlaces)) {
    let owners = declarations.filter((declaration) => holds(declaration, message));
    // Older versions report an unfinished declaration at the first token of the next.
    const atStart = owners.length > 0 && comparePlaces(owners[0].range.start, message) === 0;
    if (atStart && /^unexpected /.test(message.text)) {
      const previous = declarations.findLast(({ range }) => comparePlaces(range.start, message) < 0);
      if (previous) owners = [previous];
    }
    if (owners.length === 0) stray.push(message);
    for (const { id } of owners) errors.set(id, [...(errors.get(id) ?? []), message]);
  }
  return { errors, stray };
}

export function notRun(reason: string): LeanResult {
  return { status: "not-run", reason };
}

export function failed(file: string, error: LeanMessage, hint?: string): LeanResult {
  return { status: "failed", reason: summarise(error.text), problem: problemOf(file, error, hint) };
}

export function accepted({ category }: CoreDeclaration, axioms: readonly string[] = []): LeanResult {
  const status = category === "theorem" ? "proved" : "defined";
  if (!axioms.some(isCompilerAxiom)) return { status };
  return { status, reason: "it trusts Lean's compiler, through native_decide or the like", axioms };
}

export function allNotRun({ declarations }: CoreModule, reason: string): [string, LeanResult][] {
  return declarations.map(({ id }) => [id, notRun(reason)]);
}

/** The code of a module, without comments and strings, by place. */
export class ModuleCode {
  private readonly lines: readonly string[];
  private readonly exitLine: number;

  constructor(text: string) {
    this.lines = codeOnly(text).split("\n");
    this.exitLine = this.lines.findIndex((line) => /#exit\b/.test(line)) + 1 || Infinity;
  }

  hasSorry({ range }: CoreDeclaration): boolean {
    return this.lines
      .slice(range.start.line - 1, range.end.line)
      .some((line) => /\b(sorry|admit)\b/.test(line));
  }

  followsExit(declaration: CoreDeclaration): boolean {
    return declaration.line >= this.exitLine;
  }

  /** Whether `#guard_msgs in` stands before it, so that an error in it need not be shown. */
  isSilenced({ range }: CoreDeclaration): boolean {
    const before = this.lines.slice(0, range.start.line);
    before.push(before.pop()?.slice(0, range.start.column) ?? "");
    const text = before.join("\n").trimEnd();
    const guard = text.lastIndexOf("#guard_msgs");
    const prefixes = text.slice(guard).split("\n");
    return guard >= 0 && prefixes.every((line) => /(^|\bin|[,()])\s*$/.test(line));
  }
}

export function whyUnseen(declaration: CoreDeclaration, code: ModuleCode): LeanResult {
  return notRun(code.followsExit(declaration) ? "it comes after #exit" : "Lean has no record of it");
}

/**
 * For what has no name to ask about, as a `#guard`, in a module that Lean read without an error in it: Lean must
 * have come to it, and have accepted all that it names.
 */
export function judgeByUses(
  declaration: CoreDeclaration,
  code: ModuleCode,
  resultOf: (id: string) => { name: string; result: LeanResult } | undefined,
): LeanResult {
  if (code.followsExit(declaration)) return whyUnseen(declaration, code);
  if (code.isSilenced(declaration)) return notRun("#guard_msgs hides what Lean made of it");
  if (code.hasSorry(declaration)) return { status: "sorry", reason: "it uses sorry" };
  for (const used of declaration.uses.map(resultOf)) {
    if (used?.result.status === "not-run") return notRun(`it rests on ${used.name}, which was not checked`);
    if (used?.result.status === "sorry" || used?.result.status === "failed")
      return { status: "sorry", reason: `it rests on ${used.name}, which Lean did not accept in full` };
  }
  return accepted(declaration);
}

const skipKernel = "debug.skipKernelTC";

/** Under this option Lean accepts what the kernel has not seen. */
export function whyKernelIsOff({ source }: CoreModule, { leanOptions }: Project): string | undefined {
  const inOptions = Object.keys(leanOptions.get(source.name) ?? {}).some((name) => name.endsWith(skipKernel));
  const inText = source.text.includes(skipKernel) && codeOnly(source.text).includes(skipKernel);
  return inOptions || inText ? `${skipKernel} turns Lean's kernel off` : undefined;
}
