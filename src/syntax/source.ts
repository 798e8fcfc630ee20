/** One command's tokens as the grammar sees them, with the state that Lean's layout rules need. */
import { present } from "./build.js";
import { endToken } from "./lexer.js";
import type { Token } from "./lexer.js";
import { limits } from "./limits.js";
import { boundOperators, levels } from "./operators.js";
import { Chain } from "./precedence.js";
import { refuse } from "./problem.js";
import { hintEnd, tacticsEnd } from "./proofs.js";
import type { Hazard, Position } from "./symbols.js";
import type { Binder, BinderStyle, NameParts, Span, Term } from "./tree.js";

/** What the commands before this one have set up. */
export interface Surroundings {
  readonly text: string;
  /** Whether `n !` is the factorial. */
  readonly natIsOpen: boolean;
  /** Set once a macro may have changed the meaning of any term at all. */
  readonly universalHazard: string | undefined;
  /** Whether opening this namespace would bring a user's notation into force. */
  hasDormantNotation(namespace: NameParts): boolean;
}

/** Token indexes, or -1. Each holds up to the next opening bracket. */
interface Layout {
  readonly anchor: number;
  readonly noDo: number;
}

interface Annotations {
  readonly type?: Term | null;
  readonly defaultValue?: Term | null;
  readonly bound?: Binder["bound"] | null;
}

const argumentStarts = new Set(
  ["<name>", "<number>", "<decimal>", "<string>", "<char>", "<interpolation>"].concat(
    "( [ { ⟨ #[ ![ ‹ _ · . .. @ | fun do sorry nofun Prop Type Sort Type* Sort*".split(" "),
  ),
);
const notInFieldHead = new Set(["|", "//", "with", "let", "have", "by", "fun", "if", "match", "do", "<end>"]);

export const hazardHint =
  "Write the term without it, or declare it with a plain `notation` that has a token of its own.";

export class CommandSource {
  private layout: Layout = { anchor: -1, noDo: -1 };
  private depth = 0;
  private attempts = 0;
  /** The indexes of each `·` that no parentheses have claimed yet. */
  private readonly placeholders: number[] = [];
  private readonly end: Token;
  private texts: Set<string> | undefined;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly surroundings: Surroundings,
  ) {
    this.end = endToken(tokens.at(-1)?.end ?? 0);
  }

  readonly token = (index: number): Token => this.tokens[index] ?? this.end;

  // ---- Places

  /** From a range of tokens to a span of text. */
  span(from: number, to: number): Span {
    const { start } = this.token(from);
    return { start, end: to > from ? this.token(to - 1).end : start };
  }

  locate<T extends object>(fields: T, from: number, to: number): T & Span {
    const located = fields as T & { start: number; end: number };
    located.start = this.token(from).start;
    located.end = to > from ? this.token(to - 1).end : located.start;
    return located;
  }

  spelling(index: number): string {
    return this.surroundings.text.slice(this.token(index).start, this.token(index).end);
  }

  /** The text of each item in the bracketed list that opens here. */
  listTexts(open: number): string[] {
    const texts: string[] = [];
    const close = this.token(open).partner;
    for (let from = open + 1, index = from; index <= close; index++) {
      if (index < close && (this.token(index).text !== "," || this.token(index).parent !== open)) continue;
      const { start, end } = this.span(from, index);
      texts.push(this.surroundings.text.slice(start, end).replace(/\s+/g, " "));
      from = index + 1;
    }
    return texts;
  }

  // ---- Layout

  anchor(index: number): Layout {
    const outer = this.layout;
    this.layout = { anchor: index, noDo: outer.noDo };
    return outer;
  }

  forbidDo(index: number): Layout {
    const outer = this.layout;
    this.layout = { anchor: outer.anchor, noDo: index };
    return outer;
  }

  release(outer: Layout, result: unknown): boolean {
    this.layout = outer;
    return Boolean(result);
  }

  /** The anchor's column, or -1 where none holds. */
  private margin(index: number): number {
    const { anchor } = this.layout;
    return this.token(index).parent < anchor ? this.token(anchor).column : -1;
  }

  indentation(index: number): number {
    return this.token(index).column - this.margin(index);
  }

  tacticsLength(start: number): number {
    return this.indentation(start) < 0 ? 0 : tacticsEnd(this.token, start) - start;
  }

  hintLength(keyword: number): number {
    return hintEnd(this.token, keyword, this.margin(keyword)) - keyword - 1;
  }

  // ---- Limits

  enter(index: number): true {
    if (++this.depth > limits.nesting) {
      refuse(
        this.token(index),
        `terms are nested more than ${limits.nesting} deep here`,
        "Split it into several definitions.",
      );
    }
    if (++this.attempts > limits.attemptsPerToken * (this.tokens.length + 16)) {
      refuse(
        this.token(index),
        "this can be read in too many ways",
        "Look for a bracket or a `|` that has no partner.",
      );
    }
    return true;
  }

  enterChain(index: number): Chain {
    this.enter(index);
    return new Chain();
  }

  leave(): true {
    this.depth--;
    return true;
  }

  // ---- Looking ahead

  /** Refuses the whole command if this token may be part of a syntax that is not followed. */
  allows(index: number, position: Position): true {
    const token = this.token(index);
    const { universalHazard } = this.surroundings;
    if (universalHazard !== undefined) refuse(token, universalHazard, hazardHint);
    for (const hazard of token.symbol.hazards) {
      if ((hazard.position ?? position) === position && this.hasCompanions(index, hazard))
        refuse(token, hazard.message, hazardHint);
    }
    return true;
  }

  /** The tokens of a command are fixed before it is parsed, so a term can't open a user's notation. */
  allowsOpening(namespaces: readonly NameParts[], span: Span): void {
    const namespace = namespaces.find((name) => this.surroundings.hasDormantNotation(name));
    if (!namespace) return;
    const message = `\`open ${namespace.join(".")} in\` inside a term brings notation with it, which is not followed`;
    refuse(span, message, "Put it before the declaration.");
  }

  private hasCompanions(index: number, { companions }: Hazard): boolean {
    const { partner } = this.token(index);
    const inside = new Set<string>();
    for (let at = index + 1; at <= partner; at = Math.max(at + 1, this.token(at).partner))
      inside.add(this.token(at).text);
    if (companions.every((text) => inside.has(text))) return true;
    // A syntax that doesn't end with its closing bracket can have its other tokens anywhere.
    if (partner >= 0 && companions.at(-1) === this.token(partner).text) return false;
    const texts = (this.texts ??= new Set(this.tokens.map(({ text }) => text)));
    return companions.every((text) => texts.has(text));
  }

  startsArgument(index: number): boolean {
    const token = this.token(index);
    if (!token.spaced || !this.canBeArgument(token) || this.indentation(index) <= 0) return false;
    if (token.text === "do") return token.parent >= this.layout.noDo;
    if (token.symbol.trailing.length === 0) return true;
    if (token.text !== "!")
      refuse(token, `\`${token.text}\` here could be before its operand or after it`, "Add parentheses.");
    // `f !b` negates, and `n ! + 1` and `(n !)` are factorials. Where the factorial is in scope it takes
    // any argument before it, as in `Nat.gcd n ! m`.
    const next = this.token(index + 1);
    const operandFollows = this.canBeArgument(next) && next.text !== "|" && this.indentation(index + 1) > 0;
    return operandFollows && !(this.surroundings.natIsOpen && next.spaced);
  }

  private canBeArgument({ text, symbol }: Token): boolean {
    return (
      argumentStarts.has(text) ||
      (symbol.leading.length > 0 && symbol.leading.some((row) => row.precedence >= levels.argument))
    );
  }

  /** Whether the braces that open here are the binder of `{x : T} → B`. */
  arrowFollows(open: number): boolean {
    const { text, partner } = this.token(open);
    if (text !== "{" || this.token(partner + 1).text !== "→") return false;
    let colon = false;
    for (let at = open + 1; at < partner; at = Math.max(at + 1, this.token(at).partner)) {
      const inner = this.token(at).text;
      if (inner === "|" || inner === "//" || inner === ":=") return false;
      colon ||= inner === ":" || (inner === "{" && this.token(at + 2).text === ":");
    }
    return colon;
  }

  /** Whether the content of braces starts as a structure instance does. */
  startsField(start: number): boolean {
    for (let at = start; ; at = Math.max(at, this.token(at).partner) + 1) {
      const { text, symbol } = this.token(at);
      if (text === ":=") return true;
      if (notInFieldHead.has(text) || symbol.nesting < 0) return false;
    }
  }

  /** Whether the braces around this token start `{x |` or `{x ∈`, which no image does. */
  bracesBindName(index: number): boolean {
    const open = this.token(index).parent;
    const second = this.token(open + 2).text;
    return (
      this.token(open + 1).text === "<name>" &&
      (this.token(open + 1).value as string[]).length === 1 &&
      (second === "|" || boundOperators.has(second))
    );
  }

  // ---- `·`

  private placeholderName(index: number): Term {
    const { start, end } = this.token(index);
    return { kind: "name", parts: [`·${index}`], start, end };
  }

  placeholder(index: number): Term {
    // The parser may have been here before, and backtracked.
    while ((this.placeholders.at(-1) ?? -1) >= index) this.placeholders.pop();
    this.placeholders.push(index);
    return this.placeholderName(index);
  }

  takePlaceholders(from: number, to: number): Term[] {
    let first = this.placeholders.length;
    while (first > 0 && this.placeholders[first - 1]! > from) first--;
    const taken = this.placeholders.splice(first);
    if (taken.some((index) => index >= to)) this.refusePlaceholder(taken.at(-1)!);
    return taken.map((index) => this.placeholderName(index));
  }

  /** Call when the command has been parsed. */
  checkPlaceholders(): void {
    if (this.placeholders.length > 0) this.refusePlaceholder(this.placeholders[0]!);
  }

  private refusePlaceholder(index: number): never {
    return refuse(
      this.token(index),
      "this `·` has no parentheses around it",
      "Write `(· + 1)`, or use `fun`.",
    );
  }

  // ---- Binders

  binders(
    targets: readonly Term[],
    style: BinderStyle,
    annotations: Annotations,
    { start, end }: Span,
  ): Binder[] {
    const shared = present(annotations);
    return targets.map((target) => ({ target, style, ...shared, start, end }));
  }

  /** Gives the type or bound in `∀ x y : T,` to each binder. */
  annotate(binders: Binder[], { type, bound }: Annotations): Binder[] {
    if (!type && !bound) return binders;
    return binders.map((binder) => {
      const end = (bound?.term ?? type)!.end;
      if ((type && binder.type) || (bound && binder.bound))
        refuse(binder, "this variable is given two types or two bounds");
      return { ...binder, ...present({ type, bound }), end };
    });
  }
}
