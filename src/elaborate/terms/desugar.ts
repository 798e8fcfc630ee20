/** Notations that are short for an application of library names. */
import type { Binder, Span, Term as Syntax } from "../../syntax/tree.js";
import { Refusal } from "../errors.js";

/** The first part of a name that means the library's constant, whatever is in scope. No source can write it. */
export const libraryMark = "»";

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function nameAt(span: Span, name: string): Syntax {
  return { ...spanOf(span), kind: "name", parts: [name] };
}

export function call(span: Span, name: string, ...args: Syntax[]): Syntax {
  const { start, end } = span;
  const callee: Syntax = { start, end, kind: "name", parts: [libraryMark, name] };
  return args.length === 0
    ? callee
    : { start, end, kind: "apply", callee, args: args.map((value) => ({ value })) };
}

export function binary(span: Span, operator: string, left: Syntax, right: Syntax): Syntax {
  return { ...spanOf(span), kind: "binary", operator, left, right };
}

function numberAt(span: Span, value: number): Syntax {
  return { ...spanOf(span), kind: "number", value: BigInt(value) };
}

export function binderOf(target: Syntax, type?: Syntax): Binder {
  return { ...spanOf(target), target, type, style: "explicit" };
}

export function funOf(binder: Binder, body: Syntax): Syntax {
  return { ...spanOf(body), kind: "fun", binders: [binderOf(binder.target, binder.type)], body };
}

export function isPlainName(syntax: Syntax): syntax is Syntax & { kind: "name" } {
  return syntax.kind === "name" && syntax.parts.length === 1;
}

/** A binder as a name, the condition that its bound puts on it, and a wrapper that takes a pattern apart. */
export function openBinder(
  binder: Binder,
  index = 0,
): { binder: Binder; condition?: Syntax; around(body: Syntax): Syntax } {
  const { target, bound } = binder;
  const name = isPlainName(target) ? target : nameAt(target, `x✝${index}`);
  const around = (body: Syntax): Syntax =>
    isPlainName(target) || target.kind === "hole"
      ? body
      : {
          ...spanOf(body),
          kind: "match",
          discriminants: [{ term: name }],
          alternatives: [{ ...spanOf(body), rows: [[target]], body }],
        };
  const extent = { start: target.start, end: bound?.term.end ?? target.end };
  return {
    binder: { ...binder, target: name, bound: undefined },
    around,
    condition: bound && binary(extent, bound.operator, name, bound.term),
  };
}

/** `fun x => x ∈ s ∧ body` for the binder `x ∈ s`. */
export function predicateOf(written: Binder, body: Syntax, index = 0): Syntax {
  const { binder, condition, around } = openBinder(written, index);
  return funOf(binder, condition ? binary(body, "∧", condition, around(body)) : around(body));
}

const intervals: Readonly<Record<string, string | undefined>> = {
  "<": "Iio",
  "≤": "Iic",
  ">": "Ioi",
  "≥": "Ici",
};

/** The finset that a binder ranges over. */
export function finsetOf(binder: Binder): Syntax {
  const { bound } = binder;
  if (!bound) return call(binder, "Finset.univ");
  if (bound.operator === "∈") return bound.term;
  const interval = intervals[bound.operator];
  if (interval) return call(binder, `Finset.${interval}`, bound.term);
  return call(
    binder,
    "Finset.filter",
    predicateOf(binder, call(binder, "True")),
    call(binder, "Finset.univ"),
  );
}

function bigOperator(syntax: Syntax & { kind: "binder" }, name: string): Syntax {
  return syntax.binders.reduceRight((body, binder, index) => {
    const isLast = index === syntax.binders.length - 1;
    const domain = finsetOf(binder);
    const filtered =
      isLast && syntax.filter ? call(syntax, "Finset.filter", funOf(binder, syntax.filter), domain) : domain;
    return call(syntax, name, filtered, funOf(binder, body));
  }, syntax.body);
}

function existential(span: Span, name: string, binders: readonly Binder[], body: Syntax): Syntax {
  return binders.reduceRight(
    (inner, binder, index) => call(span, name, predicateOf(binder, inner, index)),
    body,
  );
}

function binderNotation(syntax: Syntax & { kind: "binder" }): Syntax {
  const { operator, binders, body } = syntax;
  if (operator === "∃") return existential(syntax, "Exists", binders, body);
  if (operator === "∃!" && binders.length === 1) return existential(syntax, "ExistsUnique", binders, body);
  if (operator === "∑") return bigOperator(syntax, "Finset.sum");
  if (operator === "∏") return bigOperator(syntax, "Finset.prod");
  if (operator !== "⋃" && operator !== "⋂") throw unsupported(operator);
  const member = nameAt(syntax, "member✝");
  const condition: Syntax = {
    ...syntax,
    operator: operator === "⋃" ? "∃" : "∀",
    body: binary(body, "∈", member, body),
  };
  return call(syntax, "setOf", funOf(binderOf(member), condition));
}

const infixNames: Readonly<Record<string, string | undefined>> = {
  "∧": "And",
  "∨": "Or",
  "↔": "Iff",
  "&&": "Bool.and",
  "||": "Bool.or",
  "^^": "Bool.xor",
  "∣": "Dvd.dvd",
  "::": "List.cons",
  "×": "Prod",
  "⊕": "Sum",
  "∘": "Function.comp",
  "<<<": "Shl.shiftLeft",
  ">>>": "Shr.shiftRight",
  "⊆": "HasSubset.Subset",
  "⊂": "HasSSubset.SSubset",
  "∪": "Union.union",
  "∩": "Inter.inter",
  "\\": "SDiff.sdiff",
  "⊔": "Max.max",
  "⊓": "Min.min",
  "×ˢ": "SProd.sprod",
  "''": "Set.image",
  "⁻¹'": "Set.preimage",
  "/.": "Rat.divInt",
  "^[]": "Nat.iterate",
  "~": "List.Perm",
  "<+": "List.Sublist",
  "<+:": "List.IsPrefix",
  "<:+": "List.IsSuffix",
  "<:+:": "List.IsInfix",
  "::ₘ": "Multiset.cons",
};

const unaryNames: Readonly<Record<string, string | undefined>> = {
  "prefix ¬": "Not",
  "prefix !": "Bool.not",
  "prefix #": "Finset.card",
  "prefix ~~~": "Complement.complement",
  "postfix !": "Nat.factorial",
  "postfix ‼": "Nat.doubleFactorial",
  "postfix ⁻¹": "Inv.inv",
  "postfix ᶜ": "HasCompl.compl",
  "brackets ||": "abs",
  "brackets ⌊⌋": "Int.floor",
  "brackets ⌈⌉": "Int.ceil",
  "brackets ⌊⌋₊": "Nat.floor",
  "brackets ⌈⌉₊": "Nat.ceil",
};

function method(span: Span, target: Syntax, name: string, argument: Syntax): Syntax {
  return {
    ...spanOf(span),
    kind: "apply",
    callee: { ...spanOf(span), kind: "field", target, name },
    args: [{ value: argument }],
  };
}

function infixNotation(syntax: Syntax & { kind: "binary" }): Syntax {
  const { operator, left, right } = syntax;
  const name = infixNames[operator];
  if (name) return call(syntax, name, left, right);
  switch (operator) {
    case "∈":
      return call(syntax, "Membership.mem", right, left);
    case "∉":
      return call(syntax, "Not", binary(syntax, "∈", left, right));
    case "⊇":
    case "⊃":
      return binary(syntax, operator === "⊇" ? "⊆" : "⊂", right, left);
    case "...":
    case "...<":
      return call(syntax, "Std.Range.mk", left, right, numberAt(syntax, 1));
    case "...=":
      return call(syntax, "Std.Range.mk", left, call(syntax, "Nat.succ", right), numberAt(syntax, 1));
    case ">>=":
      return method(syntax, left, "bind", right);
    case "<$>":
      return method(syntax, right, "map", left);
    case "<&>":
      return method(syntax, left, "map", right);
    case "<|>":
      return call(syntax, "Option.orElse", left, funOf(binderOf({ ...spanOf(right), kind: "hole" }), right));
    default:
      throw unsupported(operator);
  }
}

/** A name for a column of equations, after the variable that its patterns use. */
function columnName(patterns: readonly Syntax[]): string {
  for (let pattern of patterns) {
    while (pattern.kind === "parentheses") pattern = pattern.inner;
    if (pattern.kind === "binary" && pattern.operator === "+") pattern = pattern.left;
    if (isPlainName(pattern) && !["none", "true", "false"].includes(pattern.parts[0]))
      return pattern.parts[0];
  }
  return "x";
}

function equations(syntax: Syntax & { kind: "matchFun" }): Syntax {
  const rows = syntax.alternatives.flatMap((alternative) => alternative.rows);
  const names = (rows[0] ?? []).map((_, index) =>
    nameAt(syntax, `${columnName(rows.flatMap((row) => row[index] ?? []))}✝${index}`),
  );
  if (names.length === 0) throw new Refusal("a function without cases is not supported");
  const body: Syntax = { ...syntax, kind: "match", discriminants: names.map((term) => ({ term })) };
  return { ...spanOf(syntax), kind: "fun", binders: names.map((name) => binderOf(name)), body };
}

function conditional(syntax: Syntax & { kind: "if" }): Syntax {
  const { hypothesis, condition, whenTrue, whenFalse } = syntax;
  if (hypothesis === undefined) return call(syntax, "ite", condition, whenTrue, whenFalse);
  const binder = binderOf(nameAt(syntax, hypothesis));
  return call(syntax, "dite", condition, funOf(binder, whenTrue), funOf(binder, whenFalse));
}

function unsupported(notation: string): Refusal {
  return new Refusal(`the notation \`${notation}\` is not supported`);
}

export function desugar(syntax: Syntax): Syntax {
  switch (syntax.kind) {
    case "binary":
      return infixNotation(syntax);
    case "binder":
      return binderNotation(syntax);
    case "matchFun":
      return equations(syntax);
    case "if":
      return conditional(syntax);
    case "prefix":
    case "postfix":
    case "brackets": {
      if (syntax.operator === "⇑") return syntax.operand;
      const name = unaryNames[`${syntax.kind} ${syntax.operator}`];
      if (!name) throw unsupported(syntax.operator);
      return call(syntax, name, syntax.operand);
    }
    case "congruence":
      return call(
        syntax,
        syntax.tag === "MOD" ? "Nat.ModEq" : "Int.ModEq",
        syntax.modulus,
        syntax.left,
        syntax.right,
      );
    case "tuple":
      if (syntax.items.length === 0) return call(syntax, "Unit.unit");
      return syntax.items.reduceRight((rest, item) => call(syntax, "Prod.mk", item, rest));
    case "vector":
      return call(syntax, "Leancross.vector", numberAt(syntax, syntax.items.length), {
        ...syntax,
        kind: "list",
      });
    case "subtype":
      return call(syntax, "Subtype", predicateOf(syntax.binder, syntax.body));
    case "setImage": {
      const member = nameAt(syntax, "member✝");
      const body = existential(syntax, "Exists", syntax.binders, binary(syntax, "=", syntax.element, member));
      return call(syntax, "setOf", funOf(binderOf(member), body));
    }
    case "index": {
      if (syntax.mode === "" && isPlainName(syntax.index) && syntax.index.parts[0] === "X")
        return call(syntax, "Polynomial", syntax.target);
      const name = { "": "Index.index", "?": "Lookup.lookup", "!": "Leancross.indexOrDefault" }[syntax.mode];
      return call(syntax, name, syntax.target, {
        ...spanOf(syntax.index),
        kind: "prefix",
        operator: "index",
        operand: syntax.index,
      });
    }
    case "range":
      return call(
        syntax,
        "Std.Range.mk",
        syntax.from ?? numberAt(syntax, 0),
        syntax.to,
        syntax.step ?? numberAt(syntax, 1),
      );
    case "interpolation":
      return syntax.pieces
        .map((piece): Syntax =>
          typeof piece === "string"
            ? { ...spanOf(syntax), kind: "string", value: piece }
            : call(piece, "ToString.toString", piece),
        )
        .reduce((text, piece) => binary(syntax, "++", text, piece));
    default:
      throw new Refusal(`a term of the kind "${syntax.kind}" can't stand here`);
  }
}
