/** Reads one command, and salvages what it can of one that doesn't parse. */
import { present } from "./build.js";
import {
  declarationKeywords,
  inertKeywords,
  macroKeywords,
  marginCommands,
  notationKeywords,
  scopeKeywords,
} from "./keywords.js";
import { wordOf } from "./lexer.js";
import type { Token } from "./lexer.js";
import { extensionsOf } from "./macros.js";
import { readNotation } from "./notation.js";
import type { Extension, NotationHead } from "./notation.js";
import type { StartRule } from "./parser.generated.js";
import { attempt, LeanSyntaxError, problemAt } from "./problem.js";
import { runGrammar } from "./run-grammar.js";
import type { Surroundings } from "./source.js";
import { pairBrackets } from "./split.js";
import type { CommandTokens } from "./split.js";
import type { Binder, Command, DeclarationHead, Span, SyntaxProblem, Term } from "./tree.js";

export interface ReadCommand {
  readonly command: Command;
  readonly extensions?: readonly Extension[];
}

/** `id` is for the notation that the command may declare. */
export function readCommand(
  { tokens, keywordIndex }: CommandTokens,
  surroundings: Surroundings,
  id: string,
): ReadCommand {
  const span = { start: tokens[0]!.start, end: tokens.at(-1)!.end };
  const keywordToken = tokens[keywordIndex] ?? tokens[0]!;
  const keyword = wordOf(keywordToken) ?? keywordToken.text;
  const run = <Result extends object>(rule: StartRule): Result | LeanSyntaxError =>
    attempt(() => runGrammar<Result>(rule, tokens, surroundings));
  const other = (problem?: SyntaxProblem): Command => present({ kind: "other", keyword, problem, ...span });

  if (declarationKeywords.has(keywordToken.text)) {
    const command = run<Command>("Command");
    if (!(command instanceof LeanSyntaxError)) return { command };
    let head = run<DeclarationHead>("Outline");
    if (head instanceof LeanSyntaxError) head = run<DeclarationHead>("Head");
    // Even the modifiers are broken. A keyword alone always makes a head.
    if (head instanceof LeanSyntaxError)
      head = runGrammar<DeclarationHead>("Head", tokens.slice(keywordIndex, keywordIndex + 2), surroundings);
    return { command: { ...head, kind: "unreadable", problem: command.problem, ...span } };
  }
  if (scopeKeywords.has(keywordToken.text)) {
    const command = run<Command>("Command");
    if (!(command instanceof LeanSyntaxError)) return { command };
    const binders = keyword === "variable" ? salvageVariables(tokens, keywordIndex, surroundings) : undefined;
    return { command: binders ? { kind: "variable", binders, ...span } : other(command.problem) };
  }
  if (notationKeywords.has(keywordToken.text)) {
    const whole = run<NotationHead>("Command");
    const head = whole instanceof LeanSyntaxError ? run<NotationHead>("NotationOutline") : whole;
    const notation = head instanceof LeanSyntaxError ? undefined : readNotation(head, id, span);
    if (!notation) return { command: other(), extensions: extensionsOf(tokens, keywordIndex) };
    const { row, parameters, body } = notation;
    return {
      command: present({ kind: "notation", id, parameters, body, ...span }),
      extensions: [{ kind: "operator", row }],
    };
  }
  if (macroKeywords.has(keywordToken.text))
    return { command: other(), extensions: extensionsOf(tokens, keywordIndex) };
  if (keyword === "#exit")
    return { command: other(problemAt(keywordToken, "nothing after `#exit` is read")) };
  if (inertKeywords.has(keyword) || marginCommands.get(keyword) === "inert" || keyword === "#")
    return { command: other() };
  return { command: other(unknownCommand(keywordToken, surroundings.text)) };
}

function unknownCommand(keyword: Token, text: string): SyntaxProblem {
  if (keyword.text === "<doc>") return problemAt(keyword, "this doc comment has no declaration after it");
  const written = text.slice(keyword.start, Math.min(keyword.end, keyword.start + 40));
  return problemAt(
    keyword,
    `the command \`${written}\` is not supported`,
    "Whatever it declares is not checked.",
  );
}

/** A variable whose type can't be read keeps its name, or else its uses would be bound automatically. */
function salvageVariables(
  tokens: readonly Token[],
  keywordIndex: number,
  surroundings: Surroundings,
): Binder[] | undefined {
  const groups: Binder[][] = [];
  for (let open = keywordIndex + 1; open < tokens.length; open = tokens[open]!.partner + 1) {
    if (tokens[open]!.partner < 0) return undefined;
    const group = tokens.slice(open, tokens[open]!.partner + 1).map((token) => ({ ...token }));
    pairBrackets(group);
    const binders = attempt(() => runGrammar<Binder[]>("WholeBinder", group, surroundings));
    groups.push(binders instanceof LeanSyntaxError ? unreadableBinders(group, binders.problem) : binders);
  }
  return groups.flat();
}

function unreadableBinders(group: readonly Token[], problem: SyntaxProblem): Binder[] {
  const span: Span = { start: group[0]!.start, end: group.at(-1)!.end };
  const namesEnd = group.findIndex((token, index) => index > 0 && wordOf(token) === undefined);
  const names = group[namesEnd]?.text === ":" ? group.slice(1, namesEnd) : [];
  const targets = names.map((token): Term => ({
    kind: "name",
    parts: [wordOf(token)!],
    start: token.start,
    end: token.end,
  }));
  const style = group[0]!.text === "(" ? "explicit" : group[0]!.text === "[" ? "instance" : "implicit";
  const type: Term = { kind: "unreadable", problem, ...span };
  return (targets.length > 0 ? targets : [{ kind: "hole", ...span } as const]).map((target) => ({
    target,
    style,
    type,
    ...span,
  }));
}
