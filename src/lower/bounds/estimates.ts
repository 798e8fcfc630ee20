/** Bounds a term from one side, in the variables that have values. */
import { library, natType, propType } from "../../core/build.js";
import type { Expr, Variable } from "../../core/language.js";
import type { Fact } from "./facts.js";
import { isolate } from "./linear.js";
import {
  add,
  argumentsOf,
  constantOf,
  divide,
  extreme,
  int,
  isCheap,
  isInteger,
  isLocal,
  isNonnegative,
  mentions,
  mentionsAny,
  multiply,
  negate,
  offset,
  operation,
  operatorOf,
  subtract,
  typeRange,
  variablesOf,
} from "./terms.js";
import type { Viewer } from "./view.js";

export type Side = "lower" | "upper";

/** `left ≤ right` */
export interface Inequality {
  readonly left: Expr;
  readonly right: Expr;
  readonly source?: Expr;
}

export interface VariableBound {
  readonly side: Side;
  readonly value: Expr;
}

const longestChain = 6;
/** Functions on ℕ that never decrease in their last argument. */
const monotone = new Set([
  "Nat.factorial",
  "Nat.fib",
  "Nat.sqrt",
  "Nat.log2",
  "Nat.log",
  "Nat.primeCounting",
]);

export function inequalitiesOf(facts: readonly Fact[]): Inequality[] {
  return facts.flatMap((fact): Inequality[] => {
    if (fact.kind === "atMost") return [fact];
    if (fact.kind === "divides" && (constantOf(fact.right) ?? 0n) > 0n)
      return [{ left: fact.left, right: fact.right }];
    if (fact.kind !== "equal" || !isInteger(fact.left.type)) return [];
    const { left, right } = fact;
    return [
      { left, right },
      { left: right, right: left },
    ];
  });
}

function clamped(expr: Expr): Expr {
  return extreme("max", int(0n), expr);
}

export class Estimator {
  /** For each variable without a value, the best constant bound and the first other one. */
  private readonly constants = { lower: new Map<Variable, Expr>(), upper: new Map<Variable, Expr>() };
  private readonly terms = { lower: new Map<Variable, Expr>(), upper: new Map<Variable, Expr>() };

  constructor(
    readonly inequalities: readonly Inequality[],
    readonly unknown: ReadonlySet<Variable>,
    readonly viewer: Viewer,
  ) {
    for (let round = 0; round < Math.min(unknown.size, longestChain); round++) if (!this.propagate()) break;
  }

  isKnown(expr: Expr): boolean {
    return !mentionsAny(expr, this.unknown);
  }

  /** Whether it is at least 0 wherever the facts hold. */
  isNonnegative(expr: Expr): boolean {
    return isNonnegative(expr, (part) => {
      const low = part.kind === "local" ? this.constants.lower.get(part.variable) : undefined;
      return low !== undefined && isNonnegative(low);
    });
  }

  /** The bound on `x` from an inequality in which it has a constant factor. */
  solve({ left, right }: Inequality, x: Variable): VariableBound | undefined {
    const linear = isolate(left, right, x, this.viewer);
    const factor = linear && constantOf(linear.factor);
    const rest = linear && factor ? this.bound(linear.rest, "upper") : undefined;
    if (!factor || !rest) return undefined;
    if (factor > 0n) return { side: "upper", value: divide(rest, factor) };
    return { side: "lower", value: negate(divide(rest, -factor)) };
  }

  /**
   * A term that is on that side of `expr` wherever the facts hold. It mentions no variable without a value,
   * except `rising`, which must be at least 0, and with which it never decreases.
   */
  bound(expr: Expr, side: Side, rising?: Variable): Expr | undefined {
    if (this.isKnown(expr)) return expr;
    const term = this.viewer.term(expr);
    if (this.isKnown(term) || (rising && isLocal(term, rising))) return term;
    const found =
      term.kind === "local" ? this.ofVariable(term.variable, side) : this.ofOperation(term, side, rising);
    if (found || side === "upper") return found;
    const least = typeRange(term.type)?.low ?? (this.isNonnegative(term) ? 0n : undefined);
    return least === undefined ? undefined : int(least);
  }

  private propagate(): boolean {
    let changed = false;
    for (const inequality of this.inequalities) {
      for (const x of new Set([...variablesOf(inequality.left), ...variablesOf(inequality.right)])) {
        const found = this.unknown.has(x) && isInteger(x.type) ? this.solve(inequality, x) : undefined;
        if (!found) continue;
        const { side, value } = found;
        const table = value.kind === "literal" ? this.constants[side] : this.terms[side];
        const earlier = table.get(x);
        const isBetter =
          !earlier ||
          (value.kind === "literal" &&
            extreme(side === "lower" ? "min" : "max", value, earlier) !== value &&
            constantOf(value) !== constantOf(earlier));
        if (isBetter && (side === "upper" || isCheap(value))) {
          table.set(x, value);
          changed = true;
        }
      }
    }
    return changed;
  }

  private ofVariable(variable: Variable, side: Side): Expr | undefined {
    const { low, high } = typeRange(variable.type) ?? {};
    const byType =
      side === "upper" ? high && this.bound(high, side) : low === undefined ? undefined : int(low);
    const found = [this.constants[side].get(variable), byType, this.terms[side].get(variable)].filter(
      (one) => one !== undefined,
    );
    return found.length === 0
      ? undefined
      : found.reduce((a, b) => extreme(side === "lower" ? "max" : "min", a, b));
  }

  private ofOperation(term: Expr, side: Side, rising: Variable | undefined): Expr | undefined {
    const args = argumentsOf(term);
    const [left, right] = args;
    const along = (part: Expr): Expr | undefined => this.bound(part, side, rising);
    const against = (part: Expr): Expr | undefined => this.bound(part, side === "lower" ? "upper" : "lower");
    const combined = (combine: (a: Expr, b: Expr) => Expr, a?: Expr, b?: Expr): Expr | undefined =>
      a && b && combine(a, b);
    const operator = operatorOf(term);
    switch (operator) {
      case "add":
        return combined(add, along(left), along(right));
      case "sub": {
        const difference = combined(subtract, along(left), against(right));
        return difference && term.kind === "library" && term.name === "Nat.sub"
          ? clamped(difference)
          : difference;
      }
      case "neg": {
        const inner = against(left);
        return inner && negate(inner);
      }
      case "mul": {
        const [scale, scaled] = left.kind === "literal" ? [left, right] : [right, left];
        if (scale.kind === "literal")
          return combined(multiply, scale, isNonnegative(scale) ? along(scaled) : against(scaled));
        if (!args.every((arg) => this.isNonnegative(arg))) return undefined;
        return combined((a, b) => multiply(clamped(a), clamped(b)), along(left), along(right));
      }
      case "pow":
        return this.isNonnegative(left)
          ? combined((a, b) => this.power(clamped(a), b, right, side), along(left), along(right))
          : undefined;
      case "div":
      case "ediv": {
        if (this.isKnown(right) && isNonnegative(right))
          return combined((a, b) => operation("Int.ediv", a, b), along(left), right);
        return operator === "div" && side === "upper" ? along(left) : undefined;
      }
      case "mod":
      case "emod":
        if (side === "lower") return undefined;
        return (constantOf(right) ?? 0n) > 0n
          ? offset(right, -1n)
          : operator === "mod"
            ? along(left)
            : undefined;
      case "min":
      case "max": {
        const [a, b] = [along(left), along(right)];
        const eitherWillDo = (operator === "min") === (side === "upper");
        return combined((x, y) => extreme(operator, x, y), a, b) ?? (eitherWillDo ? (a ?? b) : undefined);
      }
      default: {
        const last = args.at(-1);
        if (!last || term.kind !== "library" || !monotone.has(term.name)) return undefined;
        const inner = args.slice(0, -1).every((arg) => this.isKnown(arg)) ? along(last) : undefined;
        return inner && library(term.name, [...args.slice(0, -1), clamped(inner)], natType);
      }
    }
  }

  /** A power grows with its exponent only from the base 1 on, as `0 ^ 0` is 1. */
  private power(base: Expr, exponent: Expr, actualExponent: Expr, side: Side): Expr {
    const raised = (of: Expr): Expr => {
      const [a, b] = [constantOf(of), constantOf(exponent)];
      if (b === 0n || a === 1n) return int(1n);
      if (a !== undefined && b !== undefined && b > 0n && b <= 64n && a < 1n << 64n) return int(a ** b);
      return operation("Int.pow", of, clamped(exponent));
    };
    if (this.isKnown(actualExponent) || (constantOf(base) ?? 0n) > 0n) return raised(base);
    if (side === "upper") return raised(extreme("max", int(1n), base));
    if (constantOf(base) === 0n) return base;
    const condition = library("Int.le", [base, int(0n)], propType);
    return { kind: "if", condition, whenTrue: int(0n), whenFalse: raised(base), type: base.type };
  }
}

/** Whether the term may grow exponentially with `x`. */
export function isSteep(expr: Expr, x: Variable): boolean {
  if (!mentions(expr, x)) return false;
  if (expr.kind === "if") return isSteep(expr.whenFalse, x);
  const args = argumentsOf(expr);
  const operator = operatorOf(expr);
  if (operator === "pow" && mentions(args[1], x)) return true;
  return /^(?:factorial|fib|primeCounting)$/.test(operator) || args.some((arg) => isSteep(arg, x));
}
