/** The table of tokens, and what each can mean in a term. */
import { commandKeywords, otherTokens } from "./keywords.js";
import { operatorRows, quantifierRows, spellings } from "./operators.js";
import type { OperatorRow, QuantifierRow } from "./operators.js";
import { vocabulary } from "./parser.generated.js";

/** Before an operand, or after one. */
export type Position = "leading" | "trailing";

/** A use of a token that may be syntax which is not followed, and so must not be read. */
export interface Hazard {
  /** Absent: both. */
  readonly position?: Position;
  /** Tokens that such a use must also have. */
  readonly companions: readonly string[];
  readonly message: string;
}

export interface SymbolEntry {
  readonly text: string;
  /** The character that stands for it in the parser's input. */
  readonly code: number;
  /** 1 if it opens a bracket, -1 if it closes one. */
  readonly nesting: number;
  /** The grammar or Lean's commands have a use for it, apart from the rows here. */
  readonly reserved: boolean;
  readonly startsCommand: boolean;
  readonly leading: readonly OperatorRow[];
  readonly trailing: readonly OperatorRow[];
  readonly quantifier: QuantifierRow | undefined;
  readonly hazards: readonly Hazard[];
}

const codes = new Map(vocabulary.map((text, code) => [text, code]));
const isClass = (text: string): boolean => /^<[a-z ]+>$/.test(text);

function nestingOf(text: string): number {
  const count = (brackets: string): number => [...text].filter((c) => brackets.includes(c)).length;
  return Math.sign(count("([{⟨⦃‹⟦⌊⌈⟪⁅") - count(")]}⟩⦄›⟧⌋⌉⟫⁆"));
}

export function plainSymbol(text: string): SymbolEntry {
  return {
    text,
    code: isClass(text) ? 0 : (codes.get(text) ?? 0),
    nesting: nestingOf(text),
    reserved: (codes.has(text) && !isClass(text)) || commandKeywords.has(text) || otherTokens.has(text),
    startsCommand: commandKeywords.has(text),
    leading: [],
    trailing: [],
    quantifier: undefined,
    hazards: [],
  };
}

/** Spelt out, not spread, so that all entries have one hidden class: every token's is read many times. */
export function changed(entry: SymbolEntry, changes: Partial<SymbolEntry>): SymbolEntry {
  const { text, code, nesting, reserved, startsCommand, leading, trailing, quantifier, hazards } = {
    ...entry,
    ...changes,
  };
  return { text, code, nesting, reserved, startsCommand, leading, trailing, quantifier, hazards };
}

/** Stands for all the tokens of one class, such as `<name>`. */
export function classSymbol(text: string): SymbolEntry {
  return changed(plainSymbol(text), { code: codes.get(text) ?? 0 });
}

export const positionOf = (row: OperatorRow): Position =>
  typeof row.parts[0] === "string" ? "leading" : "trailing";

export const tokensOf = (row: OperatorRow): string[] => row.parts.filter((part) => typeof part === "string");

interface TrieNode {
  entry: SymbolEntry | undefined;
  next: Map<number, TrieNode> | undefined;
}

export interface SymbolMatch {
  entry: SymbolEntry | undefined;
  end: number;
}

/** A trie of tokens. A module's own table lies over the built-in one. */
export class SymbolTable {
  private readonly root: TrieNode = { entry: undefined, next: undefined };

  constructor(private readonly base?: SymbolTable) {}

  get(spelling: string): SymbolEntry | undefined {
    const match: SymbolMatch = { entry: undefined, end: 0 };
    this.matchLongest(spelling, 0, match);
    return match.end === spelling.length ? match.entry : undefined;
  }

  /** Sets an entry under all its spellings, and returns how to undo that. */
  set(entry: SymbolEntry): () => void {
    const nodes = [this.nodeFor(entry.text)];
    spellings.forEach((text, spelling) => text === entry.text && nodes.push(this.nodeFor(spelling)));
    const previous = nodes[0]!.entry;
    for (const node of nodes) node.entry = entry;
    return () => nodes.forEach((node) => (node.entry = previous));
  }

  /** Writes the longest token at `start` into `match`, which the lexer reuses. */
  matchLongest(text: string, start: number, match: SymbolMatch): void {
    if (this.base) this.base.matchLongest(text, start, match);
    else {
      match.entry = undefined;
      match.end = start;
    }
    let node = this.root.next?.get(text.charCodeAt(start));
    for (let end = start + 1; node; node = node.next?.get(text.charCodeAt(end++))) {
      if (node.entry && end >= match.end) {
        match.entry = node.entry;
        match.end = end;
      }
    }
  }

  private nodeFor(spelling: string): TrieNode {
    let node = this.root;
    for (let at = 0; at < spelling.length; at++) {
      node.next ??= new Map();
      const next = node.next.get(spelling.charCodeAt(at)) ?? { entry: undefined, next: undefined };
      node.next.set(spelling.charCodeAt(at), next);
      node = next;
    }
    return node;
  }
}

function makeBuiltInSymbols(): SymbolTable {
  const table = new SymbolTable();
  const entry = (text: string): SymbolEntry => table.get(text) ?? plainSymbol(text);
  const texts = [...vocabulary.filter((text) => !isClass(text)), ...commandKeywords, ...otherTokens];
  for (const text of [...texts, ...operatorRows.flatMap(tokensOf)]) table.set(entry(text));
  for (const row of operatorRows) {
    const first = entry(tokensOf(row)[0]!);
    table.set(changed(first, { [positionOf(row)]: [...first[positionOf(row)], row] }));
  }
  for (const quantifier of quantifierRows) table.set(changed(entry(quantifier.token), { quantifier }));
  return table;
}

export const builtInSymbols: SymbolTable = makeBuiltInSymbols();
