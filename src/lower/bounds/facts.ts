/** What follows from a proposition, in the few forms that can bound a variable. */
import { allOf, connect, library, propType } from "../../core/build.js";
import type { Expr, Variable } from "../../core/language.js";
import { nameRow } from "../../library/table.js";
import {
  argumentsOf,
  constantOf,
  int,
  isInteger,
  isNonnegative,
  offset,
  operatorOf,
  subtract,
} from "./terms.js";
import { type Viewer, opposite } from "./view.js";

export type Fact = (
  | { readonly kind: "atMost" | "equal" | "divides"; readonly left: Expr; readonly right: Expr }
  /** `left` is an item of the list, array, finset or multiset `right`. */
  | { readonly kind: "member"; readonly left: Expr; readonly right: Expr }
  | { readonly kind: "either"; readonly branches: readonly (readonly Fact[])[] }
) & {
  /** The proposition that says exactly this, and no more. */
  readonly source?: Expr;
};

export type Relation = Extract<Fact, { left: Expr }>;

const mostUnfoldings = 64;
const memberships = new Set(["List.mem", "Array.mem", "Finset.mem", "Multiset.mem"]);

function less(strictly: boolean, left: Expr, right: Expr): Expr {
  return library(strictly ? "Int.lt" : "Int.le", [left, right], propType);
}

/** Membership in an interval or a filter, said without the collection. */
export function membershipConditions(expr: Expr, viewer: Viewer, sharing: boolean): Expr | undefined {
  if (expr.kind !== "library" || !memberships.has(expr.name)) return undefined;
  const item = expr.args[1];
  const collection = viewer.head(expr.args[0], sharing);
  if (collection.kind !== "library" || (sharing && item.kind !== "local")) return undefined;
  const [first, second] = collection.args;
  const ends = /^Finset\.I([co])([co])$/.exec(collection.name);
  if (ends && isInteger(item.type))
    return allOf([less(ends[1] === "o", first, item), less(ends[2] === "o", item, second)]);
  if (/^(?:Finset|List|Multiset|Array)\.range$/.test(collection.name)) return less(true, item, first);
  if (collection.name === "Finset.filter" || collection.name === "List.filter")
    return allOf([
      { ...expr, args: [second, item] },
      { kind: "call", callee: first, args: [item], type: propType },
    ]);
  return undefined;
}

/** Reads facts off propositions. The variables of the `∃` that it opens have no values: they stay `hidden`. */
export class FactFinder {
  readonly hidden = new Set<Variable>();
  private unfoldings = 0;

  constructor(private readonly viewer: Viewer) {}

  factsOf(proposition: Expr): Fact[] {
    this.unfoldings = 0;
    const facts = this.from(proposition, true);
    const stated = this.viewer.head(proposition, true);
    const core = stated.kind === "not" ? this.viewer.head(stated.operand, true) : stated;
    const isAtomic =
      core.kind === "equal" || (core.kind === "library" && !membershipConditions(core, this.viewer, false));
    const isExact = isAtomic && (core.kind === "equal" || /\.(?:lt|le|mem)$/.test(core.name));
    return facts.map((fact, index) => (isExact && index === 0 ? { ...fact, source: proposition } : fact));
  }

  private from(proposition: Expr, holds: boolean): Fact[] {
    const expr = this.viewer.head(proposition);
    switch (expr.kind) {
      case "literal":
        return expr.value === holds ? [] : [{ kind: "either", branches: [] }];
      case "not":
        return this.from(expr.operand, !holds);
      case "and":
      case "or":
      case "implies": {
        const sides = [
          this.from(expr.left, expr.kind === "implies" ? !holds : holds),
          this.from(expr.right, holds),
        ];
        return (expr.kind === "and") === holds ? sides.flat() : either(sides);
      }
      case "if": {
        const { condition, whenTrue, whenFalse } = expr;
        const wanted = (branch: Expr): Expr => (holds ? branch : opposite(branch));
        const cases = [allOf([condition, wanted(whenTrue)]), allOf([opposite(condition), wanted(whenFalse)])];
        return this.from(connect("or", cases[0], cases[1]), true);
      }
      case "exists":
      case "forall":
        if ((expr.kind === "exists") !== holds) return [];
        this.hidden.add(expr.variable);
        return this.from(expr.body, holds);
      case "equal":
        return holds ? this.fromEquation(expr.left, expr.right) : fromDifference(expr.left, expr.right);
      case "library":
        return this.fromLibrary(expr, holds);
      default: {
        const body = this.unfoldings++ < mostUnfoldings ? this.viewer.unfold(expr) : undefined;
        return body ? this.from(body, holds) : [];
      }
    }
  }

  private fromLibrary(expr: Expr & { kind: "library" }, holds: boolean): Fact[] {
    const [left, right] = expr.args;
    const operator = operatorOf(expr);
    if (operator === "lt" || operator === "le") {
      const [small, large] = holds ? [left, right] : [right, left];
      return [
        { kind: "atMost", left: small, right: offset(large, (operator === "lt") === holds ? -1n : 0n) },
      ];
    }
    if (!holds) return [];
    if (operator === "dvd") return this.divisibility(left, right);
    if (expr.name === "Nat.Prime") return [{ kind: "atMost", left: int(2n), right: left }];
    if (expr.name === "Finset.subset") return this.fromSubset(left, right);
    if (!memberships.has(expr.name)) return [];
    const conditions = membershipConditions(expr, this.viewer, false);
    if (conditions) return this.from(conditions, true);
    return [{ kind: "member", left: right, right: left }, ...this.fromProduct(expr)];
  }

  private fromProduct(membership: Expr & { kind: "library" }): Fact[] {
    const [product, pair] = membership.args.map((arg) => this.viewer.head(arg));
    if (product.kind !== "library" || product.name !== "Finset.product" || pair.kind !== "construct")
      return [];
    return pair.args.flatMap((part, index) =>
      this.from({ ...membership, args: [product.args[index], part] }, true),
    );
  }

  private fromSubset(subset: Expr, whole: Expr): Fact[] {
    const small = this.viewer.head(subset);
    if (small.kind === "library" && /^Finset\.(?:insert|singleton)$/.test(small.name)) {
      const [item, rest] = small.args;
      return [
        ...this.from(library("Finset.mem", [whole, item], propType), true),
        ...(rest ? this.fromSubset(rest, whole) : []),
      ];
    }
    if (small.kind !== "local" || !nameRow("Finset.powerset")) return [];
    const subsets = library("Finset.powerset", [whole], {
      kind: "named",
      name: "Finset",
      args: [whole.type],
    });
    return [{ kind: "member", left: small, right: subsets }];
  }

  private fromEquation(left: Expr, right: Expr): Fact[] {
    return [
      { kind: "equal", left, right },
      ...this.consequences(left, right),
      ...this.consequences(right, left),
    ];
  }

  /** What the form of one side says of its parts. */
  private consequences(side: Expr, other: Expr): Fact[] {
    const expr = isInteger(side.type) ? this.viewer.term(side) : this.viewer.head(side);
    const opposed = this.viewer.head(other);
    if (expr.kind === "sequence")
      return expr.items.map((item) => ({ kind: "member", left: item, right: other }));
    if (expr.kind === "construct" && expr.type.kind === "named" && expr.type.name === "Prod")
      return expr.args.flatMap((part, index) => {
        const counterpart = this.viewer.head({ kind: "field", target: opposed, index, type: part.type });
        return [
          { kind: "equal", left: part, right: counterpart } as const,
          ...this.consequences(part, counterpart),
        ];
      });
    const [first, second] = argumentsOf(expr);
    switch (operatorOf(expr)) {
      case "mul":
      case "pow":
        return this.divisibility(expr, other).slice(1);
      case "lcm":
        return [first, second].flatMap((part) => this.divisibility(part, other));
      case "mod":
      case "emod": {
        // Also for the modulus 0, and for the remainder of another number by the same modulus.
        const same = this.viewer.term(other);
        const [dividend, modulus] = operatorOf(same) === operatorOf(expr) ? argumentsOf(same) : [];
        const isSame =
          modulus?.kind === "local" && second.kind === "local" && modulus.variable === second.variable;
        return this.divisibility(second, subtract(first, isSame ? dividend : other));
      }
      default:
        return [];
    }
  }

  /** The fact itself, and then the same of each factor. */
  private divisibility(divisor: Expr, multiple: Expr): Fact[] {
    const term = this.viewer.term(divisor);
    const [first, second] = argumentsOf(term);
    const operator = operatorOf(term);
    const factors =
      operator === "mul"
        ? [first, second]
        : operator === "pow" && (constantOf(second) ?? 0n) > 0n
          ? [first]
          : [];
    return [
      { kind: "divides", left: divisor, right: multiple },
      ...factors.flatMap((factor) => this.divisibility(factor, multiple)),
    ];
  }
}

function fromDifference(left: Expr, right: Expr): Fact[] {
  const other = constantOf(right) === 0n ? left : constantOf(left) === 0n ? right : undefined;
  return other && isNonnegative(other) ? [{ kind: "atMost", left: int(1n), right: other }] : [];
}

function either(sides: readonly Fact[][]): Fact[] {
  const isImpossible = (fact: Fact): boolean => fact.kind === "either" && fact.branches.length === 0;
  const branches = sides
    .flatMap((side) => (side.length === 1 && side[0].kind === "either" ? side[0].branches : [side]))
    .filter((branch) => !branch.some(isImpossible));
  if (branches.some((branch) => branch.length === 0)) return [];
  return branches.length === 1 ? [...branches[0]] : [{ kind: "either", branches }];
}
