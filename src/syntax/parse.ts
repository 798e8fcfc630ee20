/** Text to syntax tree. */
import { readCommand } from "./commands.js";
import { parseHeader } from "./header.js";
import { checkCommandIsLean4, checkHeaderIsLean4 } from "./lean3.js";
import { Lexer } from "./lexer.js";
import type { Token } from "./lexer.js";
import { limits } from "./limits.js";
import type { Extension, Notation } from "./notation.js";
import type { StartRule } from "./parser.generated.js";
import { attempt, LeanSyntaxError, refuse } from "./problem.js";
import { runGrammar } from "./run-grammar.js";
import { Scopes } from "./scopes.js";
import { CommandSplitter, pairBrackets } from "./split.js";
import type { CommandTokens } from "./split.js";
import type { Binder, Command, NameParts, Span, SyntaxProblem, Term } from "./tree.js";

export { LeanSyntaxError };
export type { Notation };

export interface ParseOptions {
  readonly moduleName: string;
  /** Those of every module that this one imports, directly or not. */
  readonly notations?: readonly Notation[];
  /**
   * Without Mathlib a project can declare `n !` or `∑` itself; with it that would be an overload.
   * By default, whether the module itself imports Mathlib.
   */
  readonly usesMathlib?: boolean;
}

export interface ParsedModule {
  readonly commands: Command[];
  /** What this module itself adds for those that import it. */
  readonly notations: Notation[];
  /** Why nothing could be read: Lean 3, a comment or string left open, a file past the limits. */
  readonly fatal?: SyntaxProblem;
}

export function parseModule(text: string, options: ParseOptions): ParsedModule {
  const result = attempt(() => new ModuleReader(text, options).read());
  return result instanceof LeanSyntaxError ? { commands: [], notations: [], fatal: result.problem } : result;
}

/** Throws `LeanSyntaxError`. */
export function parseTerm(text: string, notations: readonly Notation[] = []): Term {
  return parseFragment("WholeTerm", text, notations);
}

/** Reads `{α : Type} (xs : List α) : ℕ`. Throws `LeanSyntaxError`. */
export function parseSignature(text: string): { binders: Binder[]; type?: Term } {
  return parseFragment("WholeSignature", text, []);
}

function parseFragment<Result extends object>(
  rule: StartRule,
  text: string,
  notations: readonly Notation[],
): Result {
  checkLength(text);
  const scopes = new Scopes(text, notations, false);
  const lexer = new Lexer(text, scopes.symbols);
  const tokens: Token[] = [];
  for (let token = lexer.next(); token.text !== "<end>"; token = lexer.next()) tokens.push(token);
  pairBrackets(tokens);
  return runGrammar(rule, tokens, scopes);
}

function checkLength(text: string): void {
  if (text.length <= limits.fileLength) return;
  refuse(
    { start: 0, end: 0 },
    `this file has more than ${limits.fileLength} characters`,
    "Split it into several modules.",
  );
}

function checkNesting(depth: number, span: Span): void {
  if (depth > limits.nesting)
    refuse(span, `scopes are nested more than ${limits.nesting} deep here`, "Look for a missing `end`.");
}

class ModuleReader {
  private readonly scopes: Scopes;
  private readonly splitter: CommandSplitter;
  private readonly exported: Notation[] = [];
  private previous: readonly Token[] = [];
  private count = 0;
  private exited = false;

  constructor(
    text: string,
    private readonly options: ParseOptions,
  ) {
    checkLength(text);
    const header = parseHeader(text);
    checkHeaderIsLean4(header, text);
    const usesMathlib =
      options.usesMathlib ?? header.importDetails.some(({ parts }) => parts[0] === "Mathlib");
    this.scopes = new Scopes(text, options.notations ?? [], usesMathlib);
    const lexer = new Lexer(text, this.scopes.symbols);
    let first = lexer.next();
    while (first.start < header.end) first = lexer.next();
    lexer.rewindTo(first);
    this.splitter = new CommandSplitter(lexer);
  }

  read(): ParsedModule {
    const commands: Command[] = [];
    for (let command = this.next(false); command; command = this.next(false)) commands.push(command);
    return { commands, notations: this.exported };
  }

  private nextTokens(): CommandTokens | undefined {
    while (!this.exited) {
      const piece = this.splitter.next();
      if (!piece) break;
      checkCommandIsLean4(this.previous, piece.tokens);
      this.previous = piece.tokens;
      const keyword = piece.tokens[piece.keywordIndex]?.text;
      this.exited = keyword === "#exit";
      if (keyword !== "<module doc>") return piece;
    }
    return undefined;
  }

  private next(inMutual: boolean): Command | undefined {
    const piece = this.nextTokens();
    if (!piece) return undefined;
    const id = `${this.options.moduleName}#${this.count++}`;
    const { command, extensions = [] } = readCommand(piece, this.scopes, id);
    if (inMutual && command.kind === "end") return command;
    if (command.kind === "other" && command.keyword === "mutual") return this.mutual(command);
    if (piece.scopesNext) this.scopes.enterSection();
    this.follow(command);
    extensions.forEach((extension, index) =>
      this.declare(extension, index === 0 ? id : `${id}.${index}`, piece),
    );
    checkNesting(this.scopes.depth, command);
    if (this.scopes.changes > limits.notationChanges) {
      refuse(
        command,
        `notations come into force more than ${limits.notationChanges} times in this file`,
        "Split it into several modules.",
      );
    }
    if (!piece.scopesNext) return command;
    const inner = this.next(inMutual);
    this.scopes.leave();
    return inner ? { kind: "in", outer: command, inner, start: command.start, end: inner.end } : command;
  }

  private mutual(keyword: Command): Command {
    const commands: Command[] = [];
    this.scopes.enterSection();
    checkNesting(this.scopes.depth, keyword);
    let command = this.next(true);
    for (; command && command.kind !== "end"; command = this.next(true)) commands.push(command);
    this.scopes.leave();
    return {
      kind: "mutual",
      commands,
      start: keyword.start,
      end: (command ?? commands.at(-1) ?? keyword).end,
    };
  }

  private follow(command: Command): void {
    const { scopes } = this;
    if (command.kind === "namespace" || command.kind === "section" || command.kind === "end") {
      const parts = command.name ?? [""];
      checkNesting(parts.length, command);
      for (const part of parts) {
        if (command.kind === "namespace") scopes.enterNamespace(part);
        else if (command.kind === "section") scopes.enterSection();
        else scopes.leave();
      }
    } else if (command.kind === "open" && !command.only && !command.renaming) {
      for (const namespace of command.namespaces) scopes.open(namespace);
    }
  }

  private declare(extension: Extension, id: string, { tokens, keywordIndex }: CommandTokens): void {
    const modifier = (text: string): number =>
      tokens.slice(0, keywordIndex).findIndex((token) => token.text === text && token.parent < 0);
    const isLocal = modifier("local") >= 0;
    const scoped = modifier("scoped");
    const named = scoped >= 0 && tokens[scoped + 1]!.text === "[" && tokens[scoped + 2]!.text === "<name>";
    const scope = named ? (tokens[scoped + 2]!.value as NameParts).join(".") : this.scopes.namespace;
    const notation: Notation =
      scoped >= 0 && scope !== "" ? { ...extension, id, scope } : { ...extension, id };
    this.scopes.declare(notation, isLocal);
    if (!isLocal) this.exported.push(notation);
  }
}
