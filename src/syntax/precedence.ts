/** Turns a flat chain of operands and operators into a tree, by the rules of Lean's own Pratt parser. */
import { limits } from "./limits.js";
import { levels } from "./operators.js";
import { refuse } from "./problem.js";
import type { Argument, Binder, Span, Term } from "./tree.js";

interface ItemBase extends Span {
  /** It can stand where a term of at most this precedence is wanted, and its result has this precedence. */
  readonly precedence: number;
  /** The least precedence of each operand that follows it in the chain. */
  readonly operands: readonly number[];
  /** It follows an operand with only space between. */
  juxtaposed: boolean;
}

export interface AtomItem extends ItemBase {
  readonly role: "atom";
  readonly term: Term;
}

export interface PrefixItem extends ItemBase {
  readonly role: "prefix";
  readonly build: (operands: Term[], span: Span) => Term;
}

export interface TrailingItem extends ItemBase {
  readonly role: "trailing";
  /** The least precedence of what it follows. */
  readonly left: number;
  readonly build: (left: Term, operands: Term[], span: Span) => Term;
  /** `x |>.f a b` */
  readonly takesArguments?: true;
  readonly isArrow?: boolean;
}

/** `(x := e)`, or without `argument` a final `..`. */
export interface ArgumentItem extends ItemBase {
  readonly role: "argument";
  readonly argument: Argument | undefined;
}

export type Item = AtomItem | PrefixItem | TrailingItem | ArgumentItem;

export function refuseDepth(span: Span): never {
  return refuse(
    span,
    `this is more than ${limits.treeDepth} levels deep`,
    "Split it into several definitions.",
  );
}

/** `f a <| b` is `f a b`. */
export function applied(callee: Term, args: readonly Argument[], { start, end }: Span): Term {
  if (callee.kind !== "apply") return { kind: "apply", callee, args, start, end };
  if (callee.args.length > limits.treeDepth) refuseDepth({ start, end });
  return { ...callee, args: [...callee.args, ...args], start, end };
}

const isBinderName = (term: Term): boolean =>
  term.kind === "hole" || (term.kind === "name" && term.parts.length === 1);

/** The binders that `(x y : T)` or `[C]` is when an arrow follows it. */
function asBinders(term: Term): Binder[] | undefined {
  const { start, end } = term;
  if (term.kind === "list" && term.items.length === 1) {
    return [{ target: { kind: "hole", start, end }, style: "instance", type: term.items[0]!, start, end }];
  }
  if (term.kind === "range" && term.from && !term.step && isBinderName(term.from)) {
    return [{ target: term.from, style: "instance", type: term.to, start, end }];
  }
  if (term.kind !== "ascription" || !term.type) return undefined;
  const { term: names, type } = term;
  if (names.kind === "apply" && names.args.some((argument) => argument.name !== undefined)) return undefined;
  const targets = names.kind === "apply" ? [names.callee, ...names.args.map(({ value }) => value)] : [names];
  return targets.every(isBinderName)
    ? targets.map((target) => ({ target, style: "explicit", type, start, end }))
    : undefined;
}

export class Chain {
  wantsOperand = true;
  private readonly items: Item[] = [];
  private next = 0;
  private depth = 0;

  push(item: Item): void {
    this.items.push(item);
    this.wantsOperand = item.operands.length > 0;
  }

  toTerm(): Term {
    const first = this.items[0]!;
    return this.items.length === 1 && first.role === "atom" ? first.term : this.toTerms([0])[0]!;
  }

  /** The chain as terms side by side, of at least these precedences. */
  toTerms(precedences: readonly number[]): Term[] {
    const terms = precedences.map((precedence) => this.term(precedence));
    const extra = this.items[this.next];
    if (extra)
      refuse(extra, "Lean's precedences don't allow this after the term before it", "Add parentheses.");
    return terms;
  }

  private get lastEnd(): number {
    return this.items[this.next - 1]!.end;
  }

  private term(least: number): Term {
    const first = this.items[this.next++];
    if (first?.role !== "atom" && first?.role !== "prefix") {
      return refuse(first ?? this.items.at(-1)!, "a notation lacks one of its terms here");
    }
    if (first.precedence < least)
      refuse(first, "Lean's precedences don't allow this here", "Add parentheses.");
    if (++this.depth > limits.treeDepth) refuseDepth(first);
    const { start } = first;
    let left =
      first.role === "atom"
        ? (this.dependentArrow(first, least) ?? first.term)
        : first.build(this.operandsOf(first), { start, end: this.lastEnd });
    let { precedence } = first;
    for (let item = this.items[this.next]; item; item = this.items[this.next]) {
      if (item.role === "trailing") {
        if (item.precedence < least || precedence < item.left) break;
        this.next++;
        left = item.build(left, this.operandsOf(item), { start, end: this.lastEnd });
        if (item.takesArguments) left = this.application(left, start);
        precedence = item.precedence;
      } else {
        if (least > levels.lead || precedence < levels.max) break;
        left = this.application(left, start);
        precedence = levels.lead;
      }
    }
    this.depth--;
    return left;
  }

  private operandsOf(item: Item): Term[] {
    const terms: Term[] = [];
    for (const precedence of item.operands) terms.push(this.term(precedence));
    return terms;
  }

  private application(callee: Term, start: number): Term {
    const args: Argument[] = [];
    let ellipsis = false;
    for (let item = this.items[this.next]; item?.juxtaposed; item = this.items[this.next]) {
      if (item.role !== "argument") args.push({ value: this.term(levels.argument) });
      else {
        this.next++;
        if (item.argument) args.push(item.argument);
        else ellipsis = true;
      }
    }
    const end = this.lastEnd;
    if (ellipsis) return { kind: "apply", callee, args, ellipsis, start, end };
    return args.length === 0 ? callee : { kind: "apply", callee, args, start, end };
  }

  private dependentArrow({ term, start }: AtomItem, least: number): Term | undefined {
    const arrow = this.items[this.next];
    const binders =
      least <= levels.arrow && arrow?.role === "trailing" && arrow.isArrow ? asBinders(term) : undefined;
    if (!binders) return undefined;
    this.next++;
    const body = this.term(0);
    return { kind: "binder", operator: "∀", binders, body, start, end: this.lastEnd };
  }
}
