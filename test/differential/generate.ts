/**
 * Random well-typed Lean expressions, as source text. They leave as much as they can to Lean's inference:
 * bare numerals, leaves of smaller types, `↑`. An ascription is added only where a type must be evident.
 */
import fc from "fast-check";
import { calls, constants } from "./library.js";
import type { Type } from "./library.js";
import { application, argument, atom, infix, openEnded, prefix } from "./text.js";
import type { Text } from "./text.js";

export interface Expression {
  readonly type: Type;
  readonly text: string;
}

interface Term extends Text {
  /**
   * `evident`: it has the type asked for, whatever is around it. `free`: alone, it has some type that
   * casts to that one. `needy`: alone, it is ill-typed or ambiguous.
   */
  readonly typing: "evident" | "free" | "needy";
}

interface Variable {
  readonly name: string;
  readonly type: Type;
  /** Bound to a bare numeral, so that its uses decide its type. */
  readonly isLoose?: boolean;
}

interface Scope {
  readonly variables: readonly Variable[];
  readonly depth: number;
}

const castsTo: Partial<Record<Type, readonly Type[]>> = {
  Nat: ["Fin 5"],
  Int: ["Nat", "Nat", "Nat", "Fin 5"],
  Rat: ["Nat", "Int"],
};
const numericTypes: readonly Type[] = [
  "Nat",
  "Nat",
  "Nat",
  "Int",
  "Int",
  "Int",
  "Int",
  "Rat",
  "Fin 5",
  "UInt8",
];
const resultTypes: readonly Type[] = [
  ...numericTypes,
  "Bool",
  "Bool",
  "Bool",
  "Bool",
  "List Nat",
  "List Int",
  "Option Int",
];
const edges = ["255", "256", "4294967296", "9007199254740992", "18446744073709551615", "0x1f"];

const typed = (text: Text, typing: Term["typing"]): Term => ({ ...text, typing });
const evident = (text: Text): Term => typed(text, "evident");
const ascribed = ({ text }: Text, type: Type): Term => evident(atom(`(${text} : ${type})`));
const deeper = (scope: Scope, ...bound: Variable[]): Scope => ({
  variables: [...scope.variables, ...bound],
  depth: scope.depth - 1,
});
const fresh = (scope: Scope, type: Type): Variable => ({
  name: `x${scope.variables.length - Object.keys(constants).length}`,
  type,
});

/** Lean types a tree of arithmetic as a whole, so one evident leaf is enough. */
function joint(...terms: Term[]): Term["typing"] {
  if (terms.some(({ typing }) => typing === "evident")) return "evident";
  return terms.some(({ typing }) => typing === "needy") ? "needy" : "free";
}

class Generator {
  constructor(private readonly below: (limit: number) => number) {}

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)]!;
  }

  /** Runs one of the makers, each as often as its weight says. */
  private weighted(...makers: [number, () => Term][]): Term {
    return this.pick(makers.flatMap(([weight, make]) => Array<typeof make>(weight).fill(make)))();
  }

  /** For a place where Lean knows what type it expects. */
  expected(type: Type, scope: Scope): Text {
    if (scope.depth <= 0 || this.below(8) > 0) return this.term(type, scope);
    return this.control(type, scope, (inner) => this.expected(type, inner));
  }

  private evident(type: Type, scope: Scope): Term {
    const term = this.term(type, scope);
    return term.typing === "evident" ? term : ascribed(term, type);
  }

  private term(type: Type, scope: Scope): Term {
    if (type === "Prop") return evident(this.proposition(scope));
    if (scope.depth <= 0) return this.leaf(type, scope);
    const inner = deeper(scope);
    return this.weighted(
      [2, () => this.leaf(type, scope)],
      [4, () => this.call(type, inner)],
      [1, () => evident(this.control(type, scope, (branch) => this.evident(type, branch)))],
      [1, () => ascribed(this.expected(type, inner), type)],
      [numericTypes.includes(type) ? 12 : 4, () => this.operation(type, inner)],
    );
  }

  private leaf(type: Type, scope: Scope): Term {
    if (castsTo[type] && this.below(type === "Nat" ? 12 : 3) === 0)
      return this.cast(type, { ...scope, depth: 0 });
    const variables = scope.variables.filter((variable) => variable.type === type);
    if (variables.length > 0 && this.below(2) === 0) {
      const { name, isLoose } = this.below(2) === 0 ? variables.at(-1)! : this.pick(variables);
      return typed(atom(name), isLoose ? "needy" : "evident");
    }
    if (type === "Bool") return evident(atom(this.pick(["true", "false"])));
    if (type.startsWith("List")) return typed(atom(this.pick(["[]", "[1, 2, 3]", "[4, 4]"])), "needy");
    if (type.startsWith("Option")) return typed(this.pick([atom("none"), application("some 2")]), "needy");
    const numeral = atom(this.below(12) === 0 ? this.pick(edges) : String(this.below(12)));
    return typed(numeral, castsTo[type] ? "free" : "needy");
  }

  /** A term of a smaller type: bare, so that Lean casts its leaves, or cast as a whole. */
  private cast(type: Type, scope: Scope): Term {
    const source = this.pick(castsTo[type]!);
    const inner = this.evident(source, scope);
    const isLeaf = inner.precedence >= 1022;
    return this.weighted(
      [
        source === "Fin 5" && !isLeaf ? 0 : 4,
        () => typed(isLeaf ? inner : ascribed(inner, source), source === "Fin 5" ? "needy" : "free"),
      ],
      [1, () => typed(prefix("↑", inner), "needy")],
      [1, () => ascribed(inner, type)],
      [isLeaf ? 0 : 1, () => ascribed(ascribed(inner, source), type)],
    );
  }

  private operation(type: Type, scope: Scope): Term {
    if (type === "Bool") return evident(this.boolean(scope));
    if (type.startsWith("Option")) return this.call(type, scope);
    if (type.startsWith("List")) return this.list(type, scope);
    const binary = (operators: string): Term => {
      const [left, right] = [this.term(type, scope), this.term(type, scope)];
      return typed(infix(left, this.pick(operators.split(" ")), right), joint(left, right));
    };
    const isSigned = type === "Int" || type === "Rat";
    const hasBits = type === "Nat" || type === "UInt8";
    return this.weighted(
      [12, () => binary(type === "Rat" ? "+ - * /" : "+ - - * / %")],
      [castsTo[type] ? 3 : 0, () => this.cast(type, scope)],
      [castsTo[type] ? 2 : 0, () => this.power(type, scope)],
      [isSigned ? 3 : 0, () => this.negation(type, scope)],
      [hasBits ? 1 : 0, () => this.bits(type, scope)],
      [type === "Nat" || type === "Int" ? 1 : 0, () => this.fold(type, scope)],
    );
  }

  private negation(type: Type, scope: Scope): Term {
    const operand = this.term(type, scope);
    return typed(prefix("-", operand), operand.typing === "evident" ? "evident" : "needy");
  }

  private power(type: Type, scope: Scope): Term {
    const base = this.term(type, scope);
    const numeral = (): Text => atom(String(this.below(4)));
    const exponent = this.pick([
      numeral,
      () => infix(numeral(), this.pick(["/", "-", "%"]), numeral()),
      () => infix(atom("2"), "^", atom(String(this.below(3)))),
      () => infix(this.evident("Nat", scope), "%", atom("4")),
    ])();
    return typed(infix(base, "^", exponent), base.typing);
  }

  private bits(type: Type, scope: Scope): Term {
    const operator = this.pick(["&&&", "|||", "^^^", "<<<", ">>>"]);
    const isShift = operator === "<<<" || operator === ">>>";
    const right =
      isShift && type === "Nat"
        ? infix(this.evident(type, scope), "%", atom("70"))
        : this.evident(type, scope);
    return ascribed(infix(this.evident(type, scope), operator, right), type);
  }

  private fold(type: Type, scope: Scope): Term {
    const list = this.evident(`List ${type}` as Type, scope);
    const step = `(· ${this.pick(["+", "-", "%"])} ·)`;
    const start = argument(this.expected(type, scope));
    return ascribed(application(`${argument(list)}.${this.pick(["foldl", "foldr"])} ${step} ${start}`), type);
  }

  private list(type: Type, scope: Scope): Term {
    const element = type.slice("List ".length) as Type;
    const items = (): string =>
      Array.from({ length: 1 + this.below(3) }, () => this.expected(element, scope).text).join(", ");
    return this.weighted(
      [2, () => typed(atom(`[${items()}]`), "needy")],
      [1, () => evident(infix(this.evident(element, scope), "::", this.evident(type, scope)))],
      [1, () => evident(infix(this.evident(type, scope), "++", this.evident(type, scope)))],
    );
  }

  private call(type: Type, scope: Scope): Term {
    const template = this.pick(calls.get(type)!);
    const text = template.replace(/<([^>]+)>/g, (_, hole: string) => {
      if (hole === "small") return argument(this.small(scope));
      if (hole.includes("→")) return this.lambda(hole.split("→") as [Type, Type], scope);
      return argument(
        hole.endsWith(".")
          ? this.evident(hole.slice(0, -1) as Type, scope)
          : this.expected(hole as Type, scope),
      );
    });
    return evident(template.replace(/<[^>]+>/g, "").includes(" ") ? application(text) : atom(text));
  }

  private small(scope: Scope): Text {
    return this.below(2) === 0
      ? atom(String(this.below(6)))
      : infix(this.evident("Nat", scope), "%", atom("8"));
  }

  private lambda([from, to]: [Type, Type], scope: Scope): string {
    const variable = fresh(scope, from);
    const inner = { ...deeper(scope, variable), depth: Math.max(1, scope.depth - 1) };
    // A proposition is taken for a Bool.
    const body = to === "Bool" ? this.expected(this.pick(["Bool", "Prop"]), inner) : this.evident(to, inner);
    // Without its type the variable takes that of the first term that it meets.
    return `(fun ${from === "Nat" && to === "Nat" ? variable.name : `${variable.name} : ${from}`} => ${body.text})`;
  }

  private control(type: Type, scope: Scope, branch: (scope: Scope) => Text): Text {
    const inner = deeper(scope);
    const bound = fresh(scope, this.pick<Type>(["Nat", "Int", "List Nat"]));
    const letIn = (head: string, variable: Variable): Text =>
      openEnded(`let ${head}; ${branch(deeper(scope, variable)).text}`);
    const conditional = (): Text => {
      const condition = this.expected(this.pick(["Prop", "Prop", "Bool"]), {
        ...inner,
        depth: Math.min(inner.depth, 1),
      });
      return openEnded(`if ${condition.text} then ${branch(inner).text} else ${branch(inner).text}`);
    };
    const match = (): Text => {
      const predecessor = fresh(scope, "Nat");
      const scrutinee = this.evident("Nat", inner).text;
      const text = `match ${scrutinee} with | 0 => ${argument(branch(inner))} | ${predecessor.name} + 1 => ${branch(deeper(scope, predecessor)).text}`;
      return ascribed(openEnded(text), type);
    };
    // Lean finds no `Decidable` instance through a `let` or a `match`.
    if (type === "Prop") return conditional();
    return this.pick([
      conditional,
      conditional,
      conditional,
      match,
      () => letIn(`${bound.name} := ${this.evident(bound.type, inner).text}`, bound),
      () => letIn(`${bound.name} : ${bound.type} := ${this.expected(bound.type, inner).text}`, bound),
      () => letIn(`${bound.name} := ${this.below(9)}`, { ...bound, type: "Int", isLoose: true }),
    ])();
  }

  private comparison(operators: string, scope: Scope): Text {
    const operator = this.pick(operators.split(" "));
    const isEquality = ["=", "≠", "==", "!="].includes(operator);
    const types =
      operator === "∣"
        ? (["Nat", "Int"] as const)
        : isEquality
          ? resultTypes.filter((type) => type !== "Bool")
          : numericTypes;
    const type = this.pick(types);
    const [left, right] = [this.term(type, scope), this.term(type, scope)];
    // `∣` is no part of the arithmetic tree, so its left side alone gives the type.
    const isClear = operator === "∣" ? left.typing === "evident" : joint(left, right) !== "needy";
    return infix(isClear ? left : ascribed(left, type), operator, right);
  }

  private boolean(scope: Scope): Text {
    const operand = (): Text => this.term("Bool", scope);
    return this.pick([
      () => infix(operand(), this.pick(["&&", "||", "^^"]), operand()),
      () => prefix("!", operand()),
      () => this.comparison("== !=", scope),
      () => application(`decide ${argument(this.proposition({ ...scope, depth: scope.depth + 1 }))}`),
      () => application(`decide ${argument(this.quantifier({ ...scope, depth: scope.depth + 1 }))}`),
    ])();
  }

  private proposition(scope: Scope): Text {
    const inner = deeper(scope);
    const compare = (): Text =>
      this.comparison("= ≠ < ≤ > ≥ ∣", { ...scope, depth: Math.max(1, inner.depth) });
    if (scope.depth <= 0) return this.comparison("= < ≤", scope);
    const element = this.pick<Type>(["Nat", "Int"]);
    return this.pick([
      compare,
      compare,
      compare,
      () => infix(this.proposition(inner), this.pick(["∧", "∨", "→", "↔"]), this.proposition(inner)),
      () => prefix("¬", this.proposition(inner)),
      () => this.quantifier(scope),
      () =>
        infix(
          this.evident(element, inner),
          this.pick(["∈", "∉"]),
          this.evident(`List ${element}` as Type, inner),
        ),
      () => this.call("Prop", inner),
    ])();
  }

  private quantifier(scope: Scope): Text {
    const inner = deeper(scope);
    const sign = this.pick(["∀", "∃"]);
    const { name } = fresh(scope, "Nat");
    const limit = (): string => infix(this.evident("Nat", inner), "%", atom("7")).text;
    const [type, range] = this.pick<() => [Type, string]>([
      () => ["Nat", `${this.pick(["<", "≤"])} ${limit()}`],
      () => ["Nat", `∈ ${this.evident("List Nat", inner).text}`],
      () => ["Int", `∈ ${this.evident("List Int", inner).text}`],
      () => ["Fin 5", ": Fin 5"],
    ])();
    return openEnded(`${sign} ${name} ${range}, ${this.proposition(deeper(scope, { name, type })).text}`);
  }
}

export function randomExpressions(count: number, seed: number): Expression[] {
  const variables = Object.entries(constants).map(([name, [type]]) => ({ name, type }));
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
  const generator = new Generator((limit) => stream!.next().value % limit);
  const expressions = new Map<string, Expression>();
  while (expressions.size < count) {
    const type = generator.pick(resultTypes);
    const { text } = generator.expected(type, { variables, depth: generator.pick([2, 3, 3]) });
    if (text.includes(" ") && text.length <= 300) expressions.set(text, { type, text });
  }
  return [...expressions.values()];
}
