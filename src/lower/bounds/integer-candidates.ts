/** The candidates for an integer variable. */
import { connect, lambda, literal, local, namedType } from "../../core/build.js";
import type { Expr, Variable } from "../../core/language.js";
import { substitute } from "../../core/traverse.js";
import { type Candidates, domainCall, intervalDomain, wholeType } from "./candidates.js";
import { type Estimator, type Inequality, isSteep } from "./estimates.js";
import type { Fact, Relation } from "./facts.js";
import { isolate, linearIn } from "./linear.js";
import {
  add,
  argumentsOf,
  constantOf,
  extreme,
  int,
  isCheap,
  isInteger,
  isLocal,
  mentions,
  negate,
  operation,
  operatorOf,
  subtract,
  typeRange,
} from "./terms.js";

/** A domain that holds all the solutions. */
interface Constraint {
  readonly domain: Expr;
  readonly lower?: boolean;
  readonly upper?: boolean;
  /** It has the ends that it promises whatever the other variables are. */
  readonly sure?: boolean;
  readonly single?: boolean;
  readonly cheap?: boolean;
  readonly source?: Expr;
}

const mostCostlyConstraints = 4;

function summands(expr: Expr, estimator: Estimator): Expr[] {
  const term = estimator.viewer.term(expr);
  return operatorOf(term) === "add" ? argumentsOf(term).flatMap((arg) => summands(arg, estimator)) : [term];
}

/** For `|u|` or an even power of `u`, perhaps with a positive factor: `u`, and the bound on `|u|` from one on the term. */
function magnitude(term: Expr): { inner: Expr; radius(bound: Expr): Expr } | undefined {
  const [left, right] = argumentsOf(term);
  const root = (bound: Expr): Expr => operation("Int.sqrt", extreme("max", int(0n), bound));
  switch (operatorOf(term)) {
    case "abs":
    case "natAbs":
      return { inner: left, radius: (bound) => bound };
    case "pow": {
      const exponent = constantOf(right) ?? 0n;
      return exponent > 0n && exponent % 2n === 0n ? { inner: left, radius: root } : undefined;
    }
    case "mul":
      if ((constantOf(left) ?? 0n) > 0n) return magnitude(right);
      return left.kind === "local" && isLocal(right, left.variable)
        ? { inner: left, radius: root }
        : undefined;
    default:
      return undefined;
  }
}

class IntegerBounds {
  private readonly ends = { lower: [] as Expr[], upper: [] as Expr[] };
  private readonly absorbed: Expr[] = [];
  private readonly constraints: Constraint[] = [];

  constructor(
    private readonly x: Variable,
    private readonly estimator: Estimator,
  ) {}

  candidates(facts: readonly Relation[]): Candidates {
    const { x, estimator } = this;
    const solved = facts.flatMap((fact) => this.fromEquation(fact) ?? []);
    const solution = solved.find((one) => one.sure);
    if (solution) return this.assemble([solution], undefined);
    this.constraints.push(
      ...solved.slice(0, 1),
      ...facts.flatMap((fact) => this.fromMembership(fact) ?? []).slice(0, 1),
    );
    for (const inequality of estimator.inequalities)
      if (mentions(inequality.left, x) || mentions(inequality.right, x))
        this.addInequality(inequality, solved.length > 0);
    const divisions = facts.filter(
      (fact) => fact.kind === "divides" && mentions(fact.left, x) && estimator.isKnown(fact.right),
    );
    const direct = divisions.find((fact) => isLocal(estimator.viewer.term(fact.left), x));
    if (!direct)
      this.constraints.push(...divisions.flatMap((fact) => this.fromDivisor(fact) ?? []).slice(0, 1));
    const isBounded = this.ends.upper.length > 0 || direct || this.constraints.some((one) => one.upper);
    if (!isBounded) this.constraints.push(...facts.flatMap((fact) => this.fromCongruence(fact) ?? []));
    const isSingle = facts.some((fact) => fact.kind === "equal" && this.isInjectiveEquation(fact));
    return this.assemble(this.constraints, direct?.right, isSingle);
  }

  /** Whether nothing else in it lacks a value, as far as the order of the variables goes. */
  private isInjectiveEquation({ left, right }: Relation): boolean {
    const { x, estimator } = this;
    const [side, other] = mentions(left, x) ? [left, right] : [right, left];
    if (!estimator.isKnown(other) || !estimator.isNonnegative(local(x))) return false;
    const rising =
      estimator.isKnown(substitute(side, new Map([[x, int(0n)]]))) && estimator.bound(side, "lower", x);
    return !!rising && mentions(rising, x);
  }

  private fromEquation(fact: Relation): Constraint | undefined {
    const { x, estimator } = this;
    if (fact.kind !== "equal" || !isInteger(fact.left.type)) return undefined;
    const [left, right] = mentions(fact.left, x) ? [fact.left, fact.right] : [fact.right, fact.left];
    const linear = isolate(left, right, x, estimator.viewer);
    if (!linear || !estimator.isKnown(linear.factor) || !estimator.isKnown(linear.rest)) return undefined;
    const factor = constantOf(linear.factor);
    if (factor === 0n) return undefined;
    const domain =
      factor === 1n || factor === -1n
        ? domainCall("exactly", x.type, factor === 1n ? linear.rest : negate(linear.rest))
        : domainCall("scaledEqual", x.type, linear.factor, linear.rest);
    return {
      domain,
      lower: true,
      upper: true,
      single: true,
      sure: factor !== undefined,
      source: factor ? fact.source : undefined,
    };
  }

  private fromMembership({ kind, left, right, source }: Relation): Constraint | undefined {
    const { x, estimator } = this;
    if (kind !== "member" || !isLocal(estimator.viewer.term(left), x) || !estimator.isKnown(right))
      return undefined;
    return { domain: domainCall("among", x.type, right), lower: true, upper: true, sure: true, source };
  }

  private addInequality(inequality: Inequality, isSolved: boolean): void {
    const { x, estimator } = this;
    const bound = estimator.solve(inequality, x);
    if (!bound) {
      if (!isSolved) this.constraints.push(...this.fromCurve(inequality));
      for (const derived of this.fromMagnitudes(inequality)) this.addInequality(derived, true);
      return;
    }
    const isExact = [inequality.left, inequality.right].every((side) =>
      estimator.isKnown(substitute(side, new Map([[x, int(0n)]]))),
    );
    const source = isExact ? inequality.source : undefined;
    if (isCheap(bound.value)) {
      this.ends[bound.side].push(bound.value);
      if (source) this.absorbed.push(source);
    } else {
      const domain =
        bound.side === "upper"
          ? intervalDomain(x.type, undefined, bound.value)
          : intervalDomain(x.type, bound.value, undefined);
      this.constraints.push({ domain, [bound.side]: true, sure: true, source });
    }
  }

  /** Where `x` has a factor that is not a constant, or is inside a monotone term. */
  private fromCurve({ left, right }: Inequality): Constraint[] {
    const { x, estimator } = this;
    const linear = isolate(left, right, x, estimator.viewer);
    const rest =
      linear &&
      linear.factor.kind !== "literal" &&
      estimator.isKnown(linear.factor) &&
      estimator.bound(linear.rest, "upper");
    if (linear && rest) {
      const domain = domainCall("scaledAtMost", x.type, linear.factor, rest);
      return [
        {
          domain,
          upper: estimator.isNonnegative(linear.factor),
          cheap: isCheap(rest) && isCheap(linear.factor),
        },
      ];
    }
    if (!estimator.isNonnegative(local(x))) return [];
    const curve = (name: string, rising?: Expr, limit?: Expr): Expr | undefined => {
      if (!rising || !limit || !mentions(rising, x)) return undefined;
      const steep = literal(isSteep(rising, x), namedType("Bool"));
      return domainCall(name, x.type, substitute(lambda([x], rising), new Map()), limit, steep);
    };
    const least = estimator.bound(left, "lower");
    const upper = curve("whileAtMost", estimator.bound(left, "lower", x), estimator.bound(right, "upper"));
    const isWorthwhile = least !== undefined && (constantOf(least) ?? Infinity) > 16;
    const lower = isWorthwhile ? curve("onceAtLeast", estimator.bound(right, "upper", x), least) : undefined;
    return [
      ...(upper ? [{ domain: upper, lower: true, upper: true }] : []),
      ...(lower ? [{ domain: lower, lower: true }] : []),
    ];
  }

  /** From `|u| + rest ≤ right`, and the like with a square, to a bound on `u` from either side. */
  private fromMagnitudes({ left, right }: Inequality): Inequality[] {
    const { x, estimator } = this;
    const terms = summands(left, estimator);
    return terms.flatMap((term, index) => {
      const found = magnitude(term);
      if (!found || !mentions(found.inner, x) || estimator.isNonnegative(found.inner)) return [];
      const others = terms.filter((_, other) => other !== index).reduce(add, int(0n));
      const bound = estimator.bound(subtract(right, others), "upper");
      if (!bound) return [];
      const radius = found.radius(bound);
      return [
        { left: found.inner, right: radius },
        { left: negate(radius), right: found.inner },
      ];
    });
  }

  /** A divisor is no larger than its multiple, unless that is 0. */
  private fromDivisor({ left, right }: Relation): Constraint | undefined {
    const { x, estimator } = this;
    const size = estimator.isNonnegative(right) ? right : operation("Int.abs", right);
    const inner = new IntegerBounds(x, estimator);
    inner.addInequality({ left, right: size }, false);
    if (!estimator.isNonnegative(left)) inner.addInequality({ left: negate(size), right: left }, false);
    const { domain, extent } = inner.assemble(inner.constraints, undefined);
    if (extent === "unbounded") return undefined;
    if ((constantOf(right) ?? 0n) !== 0n) return { domain, lower: true, upper: true };
    const condition = connect("equal", right, int(0n));
    const whenTrue = domainCall("integers", x.type);
    return {
      domain: { kind: "if", condition, whenTrue, whenFalse: domain, type: domain.type },
      lower: true,
      upper: true,
    };
  }

  /** An equation with `%` has left a fact of this form. */
  private fromCongruence({ kind, left, right }: Relation): Constraint | undefined {
    const { x, estimator } = this;
    const linear =
      kind === "divides" && estimator.isKnown(left) ? linearIn(right, x, estimator.viewer) : undefined;
    if (!linear || constantOf(linear.factor) !== 1n || !estimator.isKnown(linear.rest)) return undefined;
    const residue = negate(linear.rest);
    return {
      domain: domainCall("congruentTo", x.type, residue, left),
      cheap: isCheap(residue) && isCheap(left),
    };
  }

  private assemble(
    constraints: readonly Constraint[],
    multiple: Expr | undefined,
    isSingle = false,
  ): Candidates {
    const { x, estimator, ends } = this;
    const range = typeRange(x.type) ?? {};
    const tightest = (which: "min" | "max", all: readonly (Expr | undefined)[]): Expr | undefined => {
      const given = all.filter((end) => end !== undefined);
      const ordered = [
        ...given.filter((end) => end.kind === "literal"),
        ...given.filter((end) => end.kind !== "literal"),
      ];
      return ordered.length === 0 ? undefined : ordered.reduce((a, b) => extreme(which, a, b));
    };
    const low = tightest("max", [range.low === undefined ? undefined : int(range.low), ...ends.lower]);
    const high = tightest("min", [range.high, ...ends.upper]);
    const isUnsized = x.type.kind === "modular" && !range.high;
    let domain = intervalDomain(x.type, low, high);
    if (isUnsized)
      domain = domainCall("meet", x.type, wholeType(x.type, estimator.viewer.project).domain, domain);
    const has = { lower: !!low || isUnsized, upper: !!high || isUnsized };
    const surely = { lower: !!low, upper: !!high };
    const absorbed = [...this.absorbed];
    let costly = 0;
    const rank = (one: Constraint): number =>
      one.cheap ? 0 : one.single ? 1 : one.sure ? 2 : one.upper ? 3 : 4;
    for (const one of [...constraints].sort((a, b) => rank(a) - rank(b))) {
      if (!one.cheap && costly++ >= mostCostlyConstraints) break;
      // A bound that may be costly is computed only if it is needed, or worth it.
      const isNeeded =
        one.cheap || one.single || (one.sure && (!(has.lower && has.upper) || (one.lower && one.upper)));
      domain = isNeeded
        ? domainCall("meet", x.type, domain, one.domain)
        : domainCall("narrow", x.type, domain, lambda([], one.domain));
      if (isNeeded && one.source) absorbed.push(one.source);
      for (const side of ["lower", "upper"] as const) {
        has[side] ||= !!one[side];
        surely[side] ||= !!(one[side] && one.sure && isNeeded);
      }
    }
    if (multiple) domain = domainCall("dividing", x.type, domain, multiple);
    const isFinite = (has.lower && has.upper) || multiple !== undefined;
    return {
      domain: tidied(domain),
      extent: !isFinite
        ? "unbounded"
        : isSingle || constraints.some((one) => one.single)
          ? "single"
          : "finite",
      isSurelyFinite: surely.lower && surely.upper,
      isWholeType:
        !multiple && constraints.length === 0 && ends.lower.length === 0 && ends.upper.length === 0,
      absorbed,
    };
  }
}

/** Writes the commonest intersections as one call. */
function tidied(domain: Expr): Expr {
  if (domain.kind !== "library" || domain.name !== "Leancross.meet") return domain;
  const [outer, inner] = domain.args;
  if (outer.kind !== "library" || inner.kind !== "library") return domain;
  const [element] = domain.type.kind === "named" ? domain.type.args : [];
  const low =
    outer.name === "Leancross.naturals"
      ? int(0n)
      : outer.name === "Leancross.atLeast"
        ? outer.args[0]
        : undefined;
  if (low && inner.name === "Leancross.atMost") return intervalDomain(element, low, inner.args[0]);
  if (outer.name === "Leancross.integers") return inner;
  if (outer.name !== "Leancross.naturals" || !/\.(?:exactly|among)$/.test(inner.name)) return domain;
  const { type } = inner.args[0];
  const item = inner.name === "Leancross.among" && type.kind === "named" ? type.args[0] : type;
  return item && typeRange(item)?.low !== undefined ? inner : domain;
}

export function integerCandidates(x: Variable, facts: readonly Fact[], estimator: Estimator): Candidates {
  const relevant = facts.filter(
    (fact): fact is Relation => fact.kind !== "either" && (mentions(fact.left, x) || mentions(fact.right, x)),
  );
  return new IntegerBounds(x, estimator).candidates(relevant);
}
