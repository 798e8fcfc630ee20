import { identifierEnd, isDigit } from "./characters.js";
import { blockCommentEnd, scanCharacter, scanNumber, scanRawString, scanString } from "./literals.js";
import type { Decimal, Scanned } from "./literals.js";
import { changed, classSymbol } from "./symbols.js";
import type { SymbolEntry, SymbolMatch, SymbolTable } from "./symbols.js";
import type { NameParts, Span } from "./tree.js";

type TokenValue = NameParts | string | bigint | Decimal | undefined;

export interface Token extends Span {
  /** A symbol or keyword in its usual spelling, or a class such as `<name>`. */
  readonly text: string;
  readonly symbol: SymbolEntry;
  readonly value: TokenValue;
  /** From 0, in code points, as Lean's layout rules count. */
  readonly column: number;
  readonly startsLine: boolean;
  readonly spaced: boolean;
  /** Within its command, the index of the innermost bracket that is open here, or -1. */
  parent: number;
  /** For an opening bracket, the index of the one that closes it, or -1. */
  partner: number;
}

const classes = {
  name: classSymbol("<name>"),
  number: classSymbol("<number>"),
  decimal: classSymbol("<decimal>"),
  string: classSymbol("<string>"),
  char: classSymbol("<char>"),
  doc: classSymbol("<doc>"),
  moduleDoc: changed(classSymbol("<module doc>"), { startsCommand: true }),
  interpolation: classSymbol("<interpolation>"),
  textBeforeHole: classSymbol("<text before hole>"),
  lastText: classSymbol("<last text>"),
  quotedName: classSymbol("<quoted name>"),
  malformed: classSymbol("<malformed>"),
  unknown: classSymbol("<unknown>"),
  end: classSymbol("<end>"),
};

const interpolators = new Set(["s!", "m!", "f!"]);

/** The name that a token is, if it is one without dots. */
export function wordOf(token: Token): string | undefined {
  const parts = token.text === "<name>" ? (token.value as NameParts) : [];
  return parts.length === 1 ? parts[0] : undefined;
}

/** A token for the end of some input, at `offset`. */
export function endToken(offset: number): Token {
  const symbol = classes.end;
  return {
    text: symbol.text,
    symbol,
    value: undefined,
    start: offset,
    end: offset,
    column: -1,
    startsLine: true,
    spaced: true,
    parent: -1,
    partner: -1,
  };
}

/** Makes tokens on demand, since each notation changes the table for the commands after it. */
export class Lexer {
  private offset = 0;
  private column = 0;
  private startsLine = true;
  private spaced = true;
  private previous: Token | undefined;
  /** For each interpolated string that is open, how many braces are open in its current hole. */
  private holes: number[] = [];
  private readonly match: SymbolMatch = { entry: undefined, end: 0 };
  private noGuillemetFrom = Infinity;

  constructor(
    private readonly text: string,
    private readonly symbols: SymbolTable,
  ) {
    if (text.startsWith("\ufeff")) this.offset = 1;
  }

  /** Goes back, so that the next token starts where this one did. */
  rewindTo(token: Token): void {
    ({ start: this.offset, column: this.column, startsLine: this.startsLine, spaced: this.spaced } = token);
    this.previous = undefined;
    this.holes = [];
  }

  /** Throws `LeanSyntaxError` at a comment or string that is never closed. */
  next(): Token {
    this.skipSpace();
    const { text, offset: start, holes } = this;
    if (start >= text.length) return endToken(text.length);
    const c = text[start]!;
    if (c === '"') {
      if (this.previous?.symbol === classes.interpolation) return this.interpolatedText();
      return this.literal(classes.string, scanString(text, start, false));
    }
    if (c === "}" && holes.at(-1) === 0) {
      holes.pop();
      return this.interpolatedText();
    }
    if (c === "/" && text[start + 1] === "-") return this.docComment();
    const afterDot = !this.spaced && (this.previous?.text === "." || this.previous?.text === "|>.");
    if (isDigit(text.charCodeAt(start))) {
      const number = scanNumber(text, start, afterDot);
      return this.literal(typeof number.value === "object" ? classes.decimal : classes.number, number);
    }
    const character = c === "'" ? scanCharacter(text, start) : undefined;
    if (character) return this.literal(classes.char, character);
    // `m[i]![j]` has no `![` in it.
    if (c === "!" && text[start + 1] === "[" && !this.spaced && this.previous?.text === "]") {
      return this.emit(this.symbols.get("!")!, start + 1, undefined);
    }
    const raw = c === "r" ? scanRawString(text, start) : undefined;
    if (raw) return this.literal(classes.string, raw);
    if (c === "`") {
      const from = text[start + 1] === "`" ? start + 2 : start + 1;
      const end = this.scanName(from, []);
      if (end > from) return this.emit(classes.quotedName, end, undefined);
    }
    return this.nameOrSymbol(afterDot);
  }

  /** The longer of the two wins, and a symbol wins a tie, except as the field in `e.end`. */
  private nameOrSymbol(afterDot: boolean): Token {
    const { text, offset: start, match, holes } = this;
    const parts: string[] = [];
    const nameEnd = this.scanName(start, parts);
    this.symbols.matchLongest(text, start, match);
    if (nameEnd > match.end || (afterDot && nameEnd > start)) {
      const interpolates =
        nameEnd === start + 2 &&
        interpolators.has(parts[0]!) &&
        /^ *"/.test(text.slice(nameEnd, nameEnd + 8));
      return interpolates
        ? this.emit(classes.interpolation, nameEnd, undefined)
        : this.emit(classes.name, nameEnd, parts);
    }
    if (!match.entry)
      return this.emit(classes.unknown, start + (text.codePointAt(start)! > 0xffff ? 2 : 1), undefined);
    if (holes.length > 0 && /[{}]/.test(match.entry.text)) holes[holes.length - 1]! += match.entry.nesting;
    return this.emit(match.entry, match.end, undefined);
  }

  private scanName(start: number, parts: string[]): number {
    const { text } = this;
    for (let from = start; ;) {
      const quoted = text[from] === "«";
      const end = quoted ? this.guillemetEnd(from) : identifierEnd(text, from);
      if (end === from) return from === start ? start : from - 1;
      parts.push(quoted ? text.slice(from + 1, end - 1) : text.slice(from, end));
      if (text[end] !== ".") return end;
      from = end + 1;
    }
  }

  private guillemetEnd(start: number): number {
    const close = start >= this.noGuillemetFrom ? -1 : this.text.indexOf("»", start);
    if (close >= 0) return close + 1;
    this.noGuillemetFrom = Math.min(start, this.noGuillemetFrom);
    return start;
  }

  private interpolatedText(): Token {
    const piece = scanString(this.text, this.offset, true);
    const opensHole = this.text[piece.end - 1] === "{";
    if (opensHole) this.holes.push(0);
    return this.literal(opensHole ? classes.textBeforeHole : classes.lastText, piece);
  }

  private docComment(): Token {
    const { text, offset: start } = this;
    const end = blockCommentEnd(text, start, 3);
    if (text[start + 2] === "!") return this.emit(classes.moduleDoc, end, undefined);
    return this.emit(
      classes.doc,
      end,
      text
        .slice(start + 3, end - 2)
        .replaceAll("\r\n", "\n")
        .trim(),
    );
  }

  private literal(symbol: SymbolEntry, { end, value }: Scanned<TokenValue>): Token {
    return this.emit(value === undefined ? classes.malformed : symbol, end, value);
  }

  private emit(symbol: SymbolEntry, end: number, value: TokenValue): Token {
    const { offset: start, column, startsLine, spaced } = this;
    this.advanceTo(end);
    this.startsLine = this.spaced = false;
    return (this.previous = {
      text: symbol.text,
      symbol,
      value,
      start,
      end,
      column,
      startsLine,
      spaced,
      parent: -1,
      partner: -1,
    });
  }

  private skipSpace(): void {
    const { text } = this;
    let end = this.offset;
    for (;;) {
      const c = text[end];
      if (c === " " || c === "\n" || c === "\r" || c === "\t") end++;
      else if (c === "-" && text[end + 1] === "-") {
        const lineEnd = text.indexOf("\n", end);
        end = lineEnd < 0 ? text.length : lineEnd;
      } else if (c === "/" && text[end + 1] === "-" && text[end + 2] !== "-" && text[end + 2] !== "!") {
        end = blockCommentEnd(text, end, 2);
      } else break;
    }
    if (end > this.offset) this.spaced = true;
    this.advanceTo(end);
  }

  private advanceTo(end: number): void {
    for (let at = this.offset; at < end; at++) {
      const c = this.text.charCodeAt(at);
      if (c === 0x0a) {
        this.column = 0;
        this.startsLine = true;
      } else if (c < 0xdc00 || c > 0xdfff) this.column++;
    }
    this.offset = end;
  }
}
