/** Finds where a proof inside a term ends, from layout and brackets, without parsing its tactics. */
import { wordOf } from "./lexer.js";
import type { Token } from "./lexer.js";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const neverInTactics = words(
  "where deriving termination_by termination_by? decreasing_by <end> <text before hole> <last text>",
);
/** After these the tactic must go on, even on a line that is less indented. */
const unfinished = words(":= => , : <;> by from using with");
const takeLists = words("use use! exists existsi rcases obtain cases cases' induction match generalize");
const takeDefinitions = words("have haveI let letI obtain set replace suffices calc specialize have' wlog");
const takeAlternatives = words("with first rintro intro obtain fun fun_cases");
/** These take no term, so an operator after one belongs to the term around the proof. */
const takeNoTerm = words(
  "simp simp_all simp_arith dsimp omega decide native_decide norm_num rfl grind lia linarith nlinarith positivity " +
    "trivial assumption aesop tauto ring ring_nf infer_instance sorry bound norm_cast contradiction rw",
);

const spelling = (token: Token): string => wordOf(token) ?? token.text;

/** What the tactics read so far are still waiting for. */
class TacticState {
  private commas = 0;
  private conditionals = 0;
  private inList = false;
  private definitions = false;
  private alternatives = false;
  private closed = false;
  private atTactic = true;

  /** `isBlock`: the tactics have lines of their own and no brackets around them, so no list can be there. */
  constructor(
    isCalc: boolean,
    private readonly isBlock: boolean,
  ) {
    this.definitions = isCalc;
  }

  startTactic(): void {
    this.inList = false;
    this.atTactic = true;
  }

  /** Whether this token, outside any bracket, is still part of the proof. */
  takes(token: Token, next: Token): boolean {
    const word = spelling(token);
    if (this.atTactic) this.closed = takeNoTerm.has(word);
    this.atTactic = word === "<;>" || word === "by" || word === "·";
    switch (word) {
      case ",":
        if (this.commas === 0) return this.inList || (this.isBlock && !next.startsLine);
        this.commas--;
        return true;
      case ";":
        this.startTactic();
        return true;
      case "if":
        this.conditionals++;
        return true;
      case "then":
        return this.conditionals > 0;
      case "else":
        return this.conditionals-- > 0;
      case ":=":
        return this.definitions;
      case "|":
        return this.alternatives || !token.spaced || !next.spaced;
      case "at":
      case "using":
        this.closed = false;
        return true;
    }
    if (takeLists.has(word)) this.inList = true;
    else if (token.symbol.quantifier) this.commas++;
    this.definitions ||= takeDefinitions.has(word);
    this.alternatives ||= takeAlternatives.has(word);
    // `simp +arith` and `simp -zeta` are options.
    const isOption = (word === "+" || word === "-") && !next.spaced && next.text === "<name>";
    return !(this.closed && (token.symbol.trailing.length > 0 || word === "|>.") && !isOption);
  }
}

/** The index after the tactics that start at `start`. */
export function tacticsEnd(token: (index: number) => Token, start: number): number {
  const isCalc = token(start - 1).text === "calc";
  let { column } = token(start);
  // The steps of `calc a` go on lines below it, further left.
  if (isCalc && !token(start).startsLine) column = indentationOfLine(token, start) + 1;
  const state = new TacticState(isCalc, token(start).startsLine && token(start).parent < 0);
  for (let index = start; ; index++) {
    const current = token(index);
    if (neverInTactics.has(current.text) || current.symbol.nesting < 0) return index;
    if (current.startsLine && index > start) {
      const previous = token(index - 1);
      const continues = (unfinished.has(previous.text) || previous.text === "<|") && current.text !== "|";
      if (current.column < column && !continues) return index;
      if (!continues) state.startTactic();
    }
    if (!state.takes(current, token(index + 1))) return index;
    if (current.symbol.nesting > 0) {
      if (current.partner < 0) return index;
      index = current.partner;
    }
  }
}

function indentationOfLine(token: (index: number) => Token, start: number): number {
  let index = start;
  while (index > 0 && !token(index).startsLine && start - index < 1000) index--;
  return token(index).column;
}

/** The index after the measure of the `termination_by` at `keyword`. Lines up to `column` end it. */
export function hintEnd(token: (index: number) => Token, keyword: number, column: number): number {
  const margin = token(keyword).startsLine && column >= 0 ? Math.max(column, token(keyword).column) : column;
  for (let index = keyword + 1; ; index++) {
    const current = token(index);
    if (neverInTactics.has(current.text) || current.symbol.nesting < 0 || current.text === ";") return index;
    if (current.startsLine && current.column <= margin && index > keyword + 1) return index;
    if (current.partner > index) index = current.partner;
  }
}
