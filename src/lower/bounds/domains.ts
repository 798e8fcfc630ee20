/** The candidates for a variable of any type, from the facts about it. */
import { isNamed, lambda, local } from "../../core/build.js";
import type { Expr, Variable } from "../../core/language.js";
import { substitute, transform } from "../../core/traverse.js";
import { type Candidates, domainCall, moduliOf, wholeType } from "./candidates.js";
import { Estimator, inequalitiesOf } from "./estimates.js";
import { type Fact, FactFinder } from "./facts.js";
import { integerCandidates } from "./integer-candidates.js";
import { isolateRational } from "./rational-equations.js";
import { isInteger, isLocal, mentions, mentionsAny, variablesOf } from "./terms.js";
import type { Viewer } from "./view.js";

const mostBranches = 32;
const deepestGathering = 4;

function factMentions(fact: Fact, x: Variable): boolean {
  if (fact.kind !== "either") return mentions(fact.left, x) || mentions(fact.right, x);
  return fact.branches.some((branch) => branch.some((inner) => factMentions(inner, x)));
}

function derived(domain: Expr, extent: Candidates["extent"] = "finite"): Candidates {
  return { domain, extent, isSurelyFinite: false, isWholeType: false, absorbed: [] };
}

/** Some facts, at a point where the `unknown` variables have no values. */
export class Situation {
  private estimator: Estimator | undefined;

  private constructor(
    private readonly facts: readonly Fact[],
    private readonly unknown: ReadonlySet<Variable>,
    /** The unknown variables that never get values. */
    private readonly hidden: ReadonlySet<Variable>,
    private readonly propositions: readonly Expr[],
    private readonly viewer: Viewer,
  ) {}

  static of(propositions: readonly Expr[], unknown: Iterable<Variable>, viewer: Viewer): Situation {
    const finder = new FactFinder(viewer);
    const facts = propositions.flatMap((proposition) => finder.factsOf(proposition));
    return new Situation(facts, new Set([...unknown, ...finder.hidden]), finder.hidden, propositions, viewer);
  }

  after(chosen: Variable): Situation {
    const unknown = new Set(this.unknown);
    unknown.delete(chosen);
    return new Situation(this.facts, unknown, this.hidden, this.propositions, this.viewer);
  }

  isKnown(expr: Expr): boolean {
    return !mentionsAny(expr, this.unknown);
  }

  /** `Fin n` must wait for `n`. */
  canChoose(x: Variable): boolean {
    return moduliOf(x.type).every((modulus) => this.isKnown(modulus));
  }

  /** Where `thorough`, it also goes through the values of hidden variables and of a pair's parts. */
  candidates(x: Variable, thorough: boolean): Candidates {
    const direct = this.directly(x);
    if (direct.extent !== "unbounded") return direct;
    const indirect =
      this.byCases(x, direct, thorough) ??
      (thorough ? (this.byParts(x, direct) ?? this.gathered(x, direct, 0)) : undefined);
    // Each of these stays within the direct domain, and so keeps what that absorbed.
    return indirect ? { ...indirect, absorbed: direct.absorbed } : direct;
  }

  private directly(x: Variable): Candidates {
    if (isInteger(x.type) && x.type.kind !== "subtype") {
      this.estimator ??= new Estimator(inequalitiesOf(this.facts), this.unknown, this.viewer);
      return integerCandidates(x, this.facts, this.estimator);
    }
    const found: Candidates[] = [];
    for (const fact of this.facts) {
      if (fact.kind !== "equal" && fact.kind !== "member") continue;
      const isFlipped = fact.kind === "equal" && mentions(fact.right, x);
      const [item, value] = isFlipped ? [fact.right, fact.left] : [fact.left, fact.right];
      if (!isLocal(this.viewer.head(item), x) || !this.isKnown(value)) continue;
      const [name, extent] =
        fact.kind === "equal" ? (["exactly", "single"] as const) : (["among", "finite"] as const);
      const absorbed = fact.source ? [fact.source] : [];
      found.push({ ...derived(domainCall(name, x.type, value), extent), isSurelyFinite: true, absorbed });
    }
    return (
      found.find(({ extent }) => extent === "single") ??
      this.solvedRational(x) ??
      found.at(0) ??
      wholeType(x.type, this.viewer.project)
    );
  }

  private solvedRational(x: Variable): Candidates | undefined {
    for (const fact of isNamed(x.type, "Rat") ? this.facts : []) {
      if (fact.kind !== "equal" || !isNamed(fact.left.type, "Rat")) continue;
      const linear = isolateRational(fact.left, fact.right, x, this.viewer);
      if (linear && this.isKnown(linear.factor) && this.isKnown(linear.rest))
        return derived(domainCall("rationalRoots", x.type, linear.factor, linear.rest), "single");
    }
    return undefined;
  }

  private byCases(x: Variable, whole: Candidates, thorough: boolean): Candidates | undefined {
    const common = this.facts.filter((fact) => fact.kind !== "either");
    for (const fact of this.facts) {
      if (fact.kind !== "either" || fact.branches.length > mostBranches || !factMentions(fact, x)) continue;
      const parts: Expr[] = [];
      for (const branch of fact.branches) {
        const inBranch = new Situation([...branch, ...common], this.unknown, this.hidden, [], this.viewer);
        const { domain, extent } = inBranch.candidates(x, thorough);
        if (extent === "unbounded") break;
        parts.push(domain);
      }
      if (parts.length === fact.branches.length)
        return derived(parts.reduce((a, b) => domainCall("join", x.type, whole.domain, a, b)));
    }
    return undefined;
  }

  private byParts(pair: Variable, whole: Candidates): Candidates | undefined {
    if (pair.type.kind !== "named" || !isNamed(pair.type, "Prod") || this.propositions.length === 0)
      return undefined;
    const parts = pair.type.args.map((type, index) => ({ name: index === 0 ? "first" : "second", type }));
    const built: Expr = { kind: "construct", name: "mk", args: parts.map(local), type: pair.type };
    const propositions = this.propositions.map((one) =>
      withFieldsTaken(substitute(one, new Map([[pair, built]])), this.viewer),
    );
    const start = Situation.of(propositions, [...this.unknown, ...parts], this.viewer);
    for (const [outer, inner] of [parts, [...parts].reverse()]) {
      const found = [start.candidates(outer, true), start.after(outer).candidates(inner, true)];
      if (found.some(({ extent }) => extent === "unbounded")) continue;
      const over = (variable: Variable, sources: Expr, body: Expr): Expr =>
        domainCall("gather", pair.type, whole.domain, sources, lambda([variable], body));
      return derived(
        over(outer, found[0].domain, over(inner, found[1].domain, domainCall("exactly", pair.type, built))),
      );
    }
    return undefined;
  }

  /** For `∃ k ∈ s, f k = x` and the like: the union over the candidates for `k`. */
  private gathered(x: Variable, whole: Candidates, depth: number): Candidates | undefined {
    if (depth === deepestGathering) return undefined;
    const mentioned = this.facts.flatMap((fact) =>
      fact.kind === "either" ? [] : [...variablesOf(fact.left), ...variablesOf(fact.right)],
    );
    for (const source of new Set(mentioned)) {
      if (source === x || !this.hidden.has(source) || !this.unknown.has(source) || !this.canChoose(source))
        continue;
      const sources = this.directly(source);
      if (sources.extent === "unbounded") continue;
      const next = this.after(source);
      const direct = next.directly(x);
      const inner = direct.extent === "unbounded" ? next.gathered(x, whole, depth + 1) : direct;
      return (
        inner &&
        derived(domainCall("gather", x.type, whole.domain, sources.domain, lambda([source], inner.domain)))
      );
    }
    return undefined;
  }
}

function withFieldsTaken(expr: Expr, viewer: Viewer): Expr {
  return transform(expr, (node) =>
    node.kind === "field" || node.kind === "match" ? viewer.head(node) : node,
  );
}
