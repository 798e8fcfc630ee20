/** What the grammar's actions build, where that takes more than a line. The grammar gives null for what is absent. */
import { NotationUse } from "./mixfix.js";
import { boundOperators, levels } from "./operators.js";
import type { OperatorRow, QuantifierRow } from "./operators.js";
import { applied } from "./precedence.js";
import type { Item } from "./precedence.js";
import { refuse } from "./problem.js";
import type {
  Binder,
  Binding,
  Command,
  LocalDefinition,
  NameParts,
  Span,
  StructureField,
  Term,
  TermNode,
} from "./tree.js";

interface Signature {
  readonly binders: readonly Binder[];
  readonly type?: Term;
}

/** `c`, `h : c` or `let pattern := term`, after `if`. */
export interface Condition {
  readonly term: Term;
  readonly hypothesis?: string;
  readonly pattern?: Term;
}

type Present<T> = { [Key in keyof T]: Exclude<T[Key], null> };

/** The object without its null and undefined fields. */
export function present<const T extends object>(fields: T): Present<T> {
  const result: Partial<T> = {};
  for (const key in fields) if (fields[key] !== null && fields[key] !== undefined) result[key] = fields[key];
  return result as Present<T>;
}

export const spanOf = ({ start, end }: Span): Span => ({ start, end });
export const hole = ({ start, end }: Span): Term => ({ kind: "hole", start, end });
const name = (text: string, { start, end }: Span): Term => ({ kind: "name", parts: [text], start, end });
export const located = (node: TermNode, span: Span): Term => Object.assign(node, span);

export function call(global: string, values: readonly Term[], span: Span): Term {
  const callee: Term = { kind: "name", parts: ["_root_", ...global.split(".")], ...span };
  return applied(
    callee,
    values.map((value) => ({ value })),
    span,
  );
}

const namedLevels = new Map([
  ["max", levels.max],
  ["arg", levels.argument],
  ["lead", levels.lead],
  ["min", levels.min],
  ["min1", levels.min + 1],
  ["low", 100],
  ["mid", 500],
  ["default", 1000],
  ["high", 10000],
]);

export const namedLevel = (word: string): number | undefined => namedLevels.get(word);

export const isBoundOperator = (text: string): boolean => boundOperators.has(text);

// ---- The items of a chain

const noOperands: readonly number[] = [];

export function atom(term: Term, level: keyof typeof levels = "max"): Item {
  const { start, end } = term;
  return {
    role: "atom",
    precedence: levels[level],
    operands: noOperands,
    juxtaposed: false,
    start,
    end,
    term,
  };
}

function prefix(
  precedence: number,
  operand: number,
  { start, end }: Span,
  make: (operand: Term) => TermNode,
): Item {
  const build = (operands: Term[], span: Span): Term => located(make(operands[0]!), span);
  return { role: "prefix", precedence, operands: [operand], juxtaposed: false, start, end, build };
}

function suffix(
  operands: readonly number[],
  { start, end }: Span,
  make: (left: Term, operands: Term[], span: Span) => Term,
): Item & { role: "trailing" } {
  return {
    role: "trailing",
    precedence: levels.max,
    operands,
    juxtaposed: false,
    start,
    end,
    left: 0,
    build: make,
  };
}

export const use = (rows: readonly OperatorRow[]): NotationUse => new NotationUse(rows);

export function juxtaposed(item: Item): Item {
  item.juxtaposed = true;
  return item;
}

export function namedArgument(name: string, value: Term, span: Span): Item {
  return {
    role: "argument",
    precedence: levels.max,
    operands: noOperands,
    juxtaposed: true,
    ...span,
    argument: { name, value },
  };
}

export function ellipsis(span: Span): Item {
  return {
    role: "argument",
    precedence: levels.max,
    operands: noOperands,
    juxtaposed: true,
    ...span,
    argument: undefined,
  };
}

export const fields = (target: Term, path: NameParts, { start, end }: Span): Term =>
  path.reduce((inner: Term, name) => ({ kind: "field", target: inner, name, start, end }), target);

export function projection(path: NameParts, span: Span): Item {
  return suffix(noOperands, span, (left, _, whole) => fields(left, path, whole));
}

export function pipeProjection(path: NameParts, span: Span): Item {
  const item = suffix(noOperands, span, (left, _, whole) => fields(left, path, whole));
  return { ...item, precedence: levels.min, takesArguments: true };
}

export function index(position: Term, mode: "" | "?" | "!" | "'", span: Span): Item {
  return suffix(mode === "'" ? [levels.max] : noOperands, span, (target, _, whole) =>
    located({ kind: "index", mode: mode === "'" ? "" : mode, target, index: position }, whole),
  );
}

/** `xs[from:to]` has the elements of `xs.extract from to`. */
export function slice(from: Term | null, to: Term | null, span: Span): Item {
  return suffix(noOperands, span, (target, _, whole) =>
    call(
      "Array.extract",
      [target, from ?? { kind: "number", value: 0n, ...span }, to ?? call("Array.size", [target], span)],
      whole,
    ),
  );
}

/** To the logic, a failed assertion is a panic. */
export function assertion(condition: Term, span: Span): Item {
  return prefix(levels.lead, 0, span, (whenTrue) => ({
    kind: "if",
    condition,
    whenTrue,
    whenFalse: name("unreachable!", span),
  }));
}

/** `e matches p | q`: the last pattern is left to the chain. */
export function matches(earlier: readonly Term[], span: Span): Item {
  const item = suffix([51], span, (term, last, whole) => {
    const alternatives = [
      {
        rows: [...earlier, ...last].map((pattern) => [pattern]),
        body: { ...name("true", span), parts: ["Bool", "true"] },
        ...whole,
      },
      { rows: [[hole(span)]], body: { ...name("false", span), parts: ["Bool", "false"] }, ...whole },
    ];
    return located({ kind: "match", discriminants: [{ term }], alternatives }, whole);
  });
  return { ...item, precedence: 50, left: 51 };
}

export function asPattern(name: string, span: Span): Item {
  return prefix(levels.max, levels.max, span, (pattern) => ({ kind: "asPattern", name, pattern }));
}

export function show(type: Term, span: Span): Item {
  return prefix(levels.lead, 0, span, (term) => ({ kind: "ascription", term, type }));
}

export function openIn(command: Command & { kind: "open" }, span: Span): Item {
  // `Classical` changes how propositions are decided, and not what they mean.
  const changesNothing = command.namespaces.every((name) => name.join(".") === "Classical");
  return prefix(levels.lead, 0, span, (body) =>
    changesNothing ? { ...body } : { kind: "open", command, body },
  );
}

export function fun(binders: readonly Binder[], span: Span): Item {
  return prefix(levels.max, 0, span, (body) => ({ kind: "fun", binders, body }));
}

export function dependentArrow(binders: readonly Binder[], span: Span): Item {
  return prefix(levels.arrow, 0, span, (body) => ({ kind: "binder", operator: "∀", binders, body }));
}

export function quantifier(
  row: QuantifierRow,
  binders: readonly Binder[],
  filter: Term | null,
  span: Span,
): Item {
  const { operator, bodyPrecedence } = row;
  return prefix(levels.lead, bodyPrecedence, span, (body) =>
    filter
      ? { kind: "binder", operator, binders, filter, body }
      : { kind: "binder", operator, binders, body },
  );
}

export function conditional({ term, hypothesis, pattern }: Condition, whenTrue: Term, span: Span): Item {
  return prefix(levels.lead, 0, span, (whenFalse) => {
    if (!pattern) return present({ kind: "if", hypothesis, condition: term, whenTrue, whenFalse });
    const alternatives = [
      { rows: [[pattern]], body: whenTrue, start: pattern.start, end: whenTrue.end },
      { rows: [[hole(whenFalse)]], body: whenFalse, ...spanOf(whenFalse) },
    ];
    return { kind: "match", discriminants: [{ term }], alternatives };
  });
}

export function letIn(
  head: { kind: "let"; binding: Binding } | { kind: "letRec"; definitions: LocalDefinition[] },
  span: Span,
): Item {
  return prefix(levels.lead, 0, span, (body) => ({ ...head, body }));
}

// ---- Atoms

export function dotName([first, ...rest]: NameParts, span: Span): Term {
  return fields({ kind: "dotName", name: first!, ...span }, rest, span);
}

/** `(↑)` */
export function coercion(span: Span): Term {
  const operand = name("·", span);
  return {
    kind: "fun",
    binders: [binder(operand)],
    body: { kind: "prefix", operator: "↑", operand, ...span },
    ...span,
  };
}

/** `placeholders` are the names given to each `·` among the items. */
export function parenthesised(
  items: Term[],
  ascription: { type: Term | null } | null,
  placeholders: Term[],
  span: Span,
): Term {
  if (ascription && items.length > 1) refuse(span, "a tuple needs its own parentheses before a type");
  let term: Term = items.length === 1 ? items[0]! : { kind: "tuple", items, ...span };
  if (placeholders.length > 0) term = { kind: "fun", binders: placeholders.map(binder), body: term, ...span };
  if (ascription) return present({ kind: "ascription", term, type: ascription.type, ...span });
  return term === items[0] ? { kind: "parentheses", inner: term, start: span.start, end: span.end } : term;
}

// ---- Binders and fields

export function binder(target: Term): Binder {
  return { target, style: "explicit", start: target.start, end: target.end };
}

/** `fun ((a, b) : T) => …` */
export function patternBinder(pattern: Term): Binder {
  if (pattern.kind === "parentheses") return { ...binder(pattern), target: pattern.inner };
  if (pattern.kind !== "ascription" || !pattern.type) return binder(pattern);
  return { ...binder(pattern), target: pattern.term, type: pattern.type };
}

/** `upper` is the end of an integral's `a..b`. */
export function bound(operator: string, term: Term, upper: Term | null): Binder["bound"] {
  if (!upper) return { operator, term };
  return {
    operator,
    term: { kind: "binary", operator: "..", left: term, right: upper, start: term.start, end: upper.end },
  };
}

const isPattern = (term: Term): boolean =>
  term.kind === "name" ? term.parts.length === 1 : ["hole", "tuple", "anonymous"].includes(term.kind);

/** What stands before the bar of `{x | p}`, `{x : T | p}` or `{x ∈ s | p}`. */
export function setBinder(first: Term, type: Term | null): Binder {
  if (first.kind === "binary" && boundOperators.has(first.operator) && isPattern(first.left) && !type) {
    return { ...binder(first), target: first.left, bound: { operator: first.operator, term: first.right } };
  }
  const result = type ? { ...binder(first), type, end: type.end } : patternBinder(first);
  if (!isPattern(result.target)) {
    refuse(
      first,
      "this set-builder has neither a variable before its bar nor binders after it",
      "Write `{y | ∃ x, p x ∧ f x = y}`.",
    );
  }
  return result;
}

function abstracted(binders: readonly Binder[], body: Term): Term {
  return binders.length === 0
    ? body
    : { kind: "fun", binders, body, start: binders[0]!.start, end: body.end };
}

export function fieldValue({ binders, type }: Signature, value: Term): Term {
  return abstracted(binders, type ? { kind: "ascription", term: value, type, ...spanOf(value) } : value);
}

export function structureField(
  name: string,
  doc: string | undefined,
  { binders, type }: Signature,
  value: Term | null,
): Omit<StructureField, keyof Span> {
  const whole: Term | undefined =
    type && binders.length > 0
      ? { kind: "binder", operator: "∀", binders, body: type, start: binders[0]!.start, end: type.end }
      : type;
  return present({
    name,
    doc,
    style: "explicit",
    type: whole,
    defaultValue: value && abstracted(binders, value),
  });
}

export function bracketedField(
  { target, style, type, defaultValue, start, end }: Binder,
  doc: string | undefined,
): StructureField {
  if (target.kind !== "name") refuse(target, "a field needs a name");
  return present({ name: target.parts[0]!, doc, style, type, defaultValue, start, end });
}
