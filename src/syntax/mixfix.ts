/** Matches the rows of the operator table against the source, one token or term at a time. */
import type { Token } from "./lexer.js";
import type { Meaning, OperatorRow } from "./operators.js";
import { applied } from "./precedence.js";
import type { Chain, Item } from "./precedence.js";
import type { Span, Term } from "./tree.js";

function meaningOf(meaning: Meaning, terms: Term[], span: Span): Term {
  const { start, end } = span;
  const first = terms[0]!;
  const second = terms[1]!;
  switch (meaning.kind) {
    case "binary":
      return { kind: "binary", operator: meaning.operator, left: first, right: second, start, end };
    case "prefix":
    case "postfix":
    case "brackets":
      return { kind: meaning.kind, operator: meaning.operator, operand: first, start, end };
    case "name":
      return { kind: "name", parts: [meaning.operator], start, end };
    case "congruence":
      return {
        kind: "congruence",
        tag: meaning.tag,
        left: first,
        right: second,
        modulus: terms[2]!,
        start,
        end,
      };
    case "notation":
      return { kind: "notation", id: meaning.id, args: terms, start, end };
    case "opaque":
      return applied(
        { kind: "name", parts: [meaning.operator], start, end },
        terms.map((value) => ({ value })),
        span,
      );
    case "applyLeft":
      return applied(first, [{ value: second }], span);
    case "applyRight":
      return applied(second, [{ value: first }], span);
    case "proof":
      return { kind: "proof", start, end };
    case "parentheses":
      return { kind: "parentheses", inner: first, start, end };
  }
}

/**
 * One use of a notation, from its first token through its last. The terms before and after those are
 * left to the chain. Rows that start alike first differ at a token, so the source picks one of them.
 */
export class NotationUse {
  private readonly inner: Term[] = [];
  private next: number;

  constructor(private rows: readonly OperatorRow[]) {
    this.next = typeof rows[0]!.parts[0] === "string" ? 1 : 2;
  }

  /** The index of the row's next token, or -1. */
  private nextToken(): number {
    const { parts } = this.rows[0]!;
    for (let index = this.next; index < parts.length; index++)
      if (typeof parts[index] === "string") return index;
    return -1;
  }

  wantsTerms(): boolean {
    return this.nextToken() > this.next;
  }

  addTerms(chain: Chain): void {
    const end = this.nextToken();
    this.inner.push(...chain.toTerms(this.rows[0]!.parts.slice(this.next, end) as number[]));
    this.next = end;
  }

  accept(token: Token): boolean {
    if (this.nextToken() !== this.next) return false;
    const matching = this.rows.filter((row) => row.parts[this.next] === token.text);
    if (matching.length === 0) return false;
    this.rows = matching;
    this.next++;
    return true;
  }

  isComplete(): boolean {
    return this.nextToken() < 0;
  }

  toItem(span: Span): Item {
    const { inner } = this;
    const { parts, precedence, meaning } = this.rows[0]!;
    const { start, end } = span;
    const operands = parts.slice(this.next) as number[];
    const left = parts[0]!;
    if (typeof left === "number") {
      const build = (first: Term, rest: Term[], whole: Span): Term =>
        meaningOf(meaning, [first, ...inner, ...rest], whole);
      const isArrow = meaning.kind === "binary" && meaning.operator === "→";
      return { role: "trailing", precedence, operands, juxtaposed: false, start, end, left, build, isArrow };
    }
    if (operands.length === 0) {
      return {
        role: "atom",
        precedence,
        operands,
        juxtaposed: false,
        start,
        end,
        term: meaningOf(meaning, inner, span),
      };
    }
    const build = (rest: Term[], whole: Span): Term => meaningOf(meaning, [...inner, ...rest], whole);
    return { role: "prefix", precedence, operands, juxtaposed: false, start, end, build };
  }
}
