/**
 * Cuts a module into commands before any is parsed, so that one which can't be read costs only itself.
 * Lean reserves the words that commands start with, so only a few cases need more than the word.
 */
import { marginCommands, modifierKeywords, scopeKeywords, unmistakableKeywords } from "./keywords.js";
import { wordOf } from "./lexer.js";
import type { Lexer, Token } from "./lexer.js";
import { limits } from "./limits.js";

export interface CommandTokens {
  readonly tokens: readonly Token[];
  /** The index of the token after the doc comment, attributes and modifiers. It can be past the last. */
  readonly keywordIndex: number;
  /** It ended in `in`, which is not among its tokens. */
  readonly scopesNext: boolean;
}

/** These can also be in a term or a proof, followed by `in`. */
const termPrefixes = new Set(["open", "set_option"]);
const inTermPrefix = new Set([
  "<name>",
  "<number>",
  "<string>",
  "scoped",
  "hiding",
  "renaming",
  "(",
  ")",
  "→",
  ",",
]);
/** These are tactics too. */
const tacticCommands = new Set(["#check", "#check_failure"]);
/** What a term can't end with. */
const unfinished = new Set([":", ":=", ",", "=>", "then", "else"]);

export class CommandSplitter {
  /** The current command's tokens, and those looked at beyond it. */
  private tokens: Token[] = [];
  private quotationsAreClosed = true;
  private keyword = "";
  /** Set where a name at the margin can't continue the command: in an indented proof, or in `open`. */
  private marginIsFree = false;

  constructor(private readonly lexer: Lexer) {}

  next(): CommandTokens | undefined {
    this.tokens = [];
    if (this.at(0).text === "<end>") return undefined;
    const keywordIndex = this.afterModifiers(0);
    const length = this.commandLength(keywordIndex);
    // The next command is lexed afresh, with any tokens that this one declares.
    this.lexer.rewindTo(this.at(length));
    const scopesNext = length > 1 && this.at(length - 1).text === "in" && this.at(length).text !== "<end>";
    const tokens = this.tokens.slice(0, scopesNext ? length - 1 : length);
    pairBrackets(tokens);
    return { tokens, keywordIndex, scopesNext };
  }

  private at(index: number): Token {
    while (this.tokens.length <= index) this.tokens.push(this.lexer.next());
    return this.tokens[index]!;
  }

  private commandLength(keywordIndex: number): number {
    const keyword = this.at(keywordIndex).text;
    if (keyword === "<end>" || keyword === "<doc>") return keywordIndex;
    if (keyword === "<module doc>") return keywordIndex + 1;
    this.keyword = keyword;
    this.marginIsFree = scopeKeywords.has(keyword);
    const second = this.at(keywordIndex + 1).text;
    const hasTwoKeywords =
      keyword === "deriving"
        ? second === "instance"
        : keyword === "class" && (second === "inductive" || second === "abbrev");
    let depth = Math.max(0, this.at(keywordIndex).symbol.nesting);
    let quotationDepth = Infinity;
    let checkedUpTo = 0;
    for (let index = keywordIndex + (hasTwoKeywords ? 2 : 1); ; index++) {
      const token = this.at(index);
      const quoted = depth >= quotationDepth;
      if (token.text === "<end>") {
        if (!quoted || !this.quotationsAreClosed) return index;
        this.quotationsAreClosed = false;
        return this.commandLength(keywordIndex);
      }
      if (index >= checkedUpTo && (!quoted || (!this.quotationsAreClosed && token.column === 0))) {
        const after = this.afterModifiers(index);
        if (this.startsCommand(index, after, depth)) return index;
        checkedUpTo = after;
      }
      if (token.text === "by" && depth === 0 && this.at(index - 1).text === ":=")
        this.marginIsFree ||= this.at(index + 1).column > 0;
      depth = Math.max(0, depth + token.symbol.nesting);
      if (depth < quotationDepth) quotationDepth = token.text === "`(" ? depth : Infinity;
    }
  }

  private afterModifiers(start: number): number {
    for (let index = start; ;) {
      const { text } = this.at(index);
      if (text === "@[") index = this.afterList(index);
      else if (text === "scoped" && this.at(index + 1).text === "[") index = this.afterList(index + 1);
      else if (modifierKeywords.has(text) || (text === "<doc>" && index === start)) index++;
      else return index;
    }
  }

  private afterList(open: number): number {
    let index = open + 1;
    for (let depth = 1; depth > 0; index++) {
      const { text, symbol, column } = this.at(index);
      if (text === "<end>" || unmistakableKeywords.has(text) || (symbol.startsCommand && column === 0)) break;
      depth += symbol.nesting;
    }
    return index;
  }

  private startsCommand(start: number, keywordIndex: number, depth: number): boolean {
    const keyword = this.at(keywordIndex);
    if (!keyword.symbol.startsCommand && keyword.column > 0 && start === keywordIndex) return false;
    if (unmistakableKeywords.has(keyword.text)) return true;
    const first = this.at(start);
    const atMargin = first.startsLine && first.column <= this.at(0).column;
    if (depth > 0 && !atMargin) return false;
    if (this.keyword === "inductive" && !first.startsLine && this.at(start - 1).text === "|") return false;
    if (keyword.text === "deriving") return this.at(keywordIndex + 1).text === "instance";
    if (termPrefixes.has(keyword.text)) return !this.prefixesTerm(keywordIndex);
    if (tacticCommands.has(keyword.text)) return atMargin || this.at(start - 1).text === "in";
    if (keyword.symbol.startsCommand || keyword.text === "<end>") return true;
    if (first.column > 0) return false;
    // A doc comment before another, or before nothing that can have one.
    if (keyword.text === "<doc>") return true;
    const previous = this.at(start - 1);
    if (unfinished.has(previous.text) || previous.symbol.trailing.length > 0 || depth > 0) return false;
    if (
      keyword.text === "<name>" &&
      this.marginIsFree &&
      previous.text !== "by" &&
      previous.text !== "where" &&
      start > 1
    )
      return true;
    return keyword.text === "#" || marginCommands.has(wordOf(keyword) ?? "");
  }

  /** Whether this `open` or `set_option` is followed by `in` and then by something other than a command. */
  private prefixesTerm(start: number): boolean {
    let index = start;
    for (let links = 0; links < limits.nesting; links++) {
      do index++;
      while (inTermPrefix.has(this.at(index).text));
      if (this.at(index).text !== "in") return false;
      index = this.afterModifiers(index + 1);
      const next = this.at(index);
      if (termPrefixes.has(next.text)) continue;
      const atMargin = this.at(start).column === 0 && next.column === 0;
      return !next.symbol.startsCommand && (!atMargin || unfinished.has(this.at(start - 1).text));
    }
    return false;
  }
}

export function pairBrackets(tokens: readonly Token[]): void {
  let open = -1;
  tokens.forEach((token, index) => {
    token.parent = open;
    if (token.symbol.nesting > 0) open = index;
    else if (token.symbol.nesting < 0 && open >= 0) {
      tokens[open]!.partner = index;
      open = tokens[open]!.parent;
    }
  });
}
