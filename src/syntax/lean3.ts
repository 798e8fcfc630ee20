/** Recognises Lean 3 source, which would otherwise give one puzzling error for each declaration. */
import type { Header } from "./header.js";
import { wordOf } from "./lexer.js";
import type { Token } from "./lexer.js";
import { refuse } from "./problem.js";
import type { Span } from "./tree.js";

const mathlib3Module =
  /^(tactic$|(data|tactic|algebra|analysis|number_theory|order|logic|topology|combinatorics|group_theory|ring_theory|linear_algebra|init)\.[a-z_.\d]+$)/;

function refuseLean3(span: Span, evidence: string): never {
  return refuse(span, `this is Lean 3 source (${evidence})`, "Only Lean 4 is read. Port the file first.");
}

export function checkHeaderIsLean4({ importDetails }: Header, text: string): void {
  const old = importDetails.find(({ name }) => mathlib3Module.test(name));
  // A Lean 4 project may have such a module of its own, but then hardly a file without `=>`.
  if (old && !/=>|↦|\bwhere\n/.test(text)) refuseLean3(old, `it imports \`${old.name}\``);
}

/** `next` are the tokens of the command after it. */
export function checkCommandIsLean4(tokens: readonly Token[], next: readonly Token[]): void {
  const word = wordOf(next[0]!);
  if (word === "open_locale" || word === "variables") refuseLean3(next[0]!, `it has \`${word}\``);
  if (next[0]!.text !== "end" || next[1]?.text === "<name>") return;
  const index = tokens.findIndex((token, at) => wordOf(token) === "begin" && tokens[at - 1]?.text === ":=");
  // In Lean 4 `begin` is a name like any other, and then it is bound somewhere before.
  if (
    index >= 0 &&
    index + 1 < tokens.length &&
    !tokens.slice(0, index).some((token) => wordOf(token) === "begin")
  ) {
    refuseLean3(tokens[index]!, "it has a `begin … end` proof");
  }
}
