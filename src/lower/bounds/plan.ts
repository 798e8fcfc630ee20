/** Orders the variables of a search, and puts each test at the first point where it can be made. */
import type { Expr, Variable } from "../../core/language.js";
import type { Candidates, Extent } from "./candidates.js";
import { Situation } from "./domains.js";
import { membershipConditions } from "./facts.js";
import { type Viewer, opposite } from "./view.js";

export type PlanStep =
  | { readonly kind: "choice"; readonly variable: Variable; readonly candidates: Candidates }
  | { readonly kind: "test"; readonly condition: Expr };

export interface Search {
  readonly variables: readonly Variable[];
  /** What a hit must meet. They bound the variables. */
  readonly conditions: readonly Expr[];
  /** Tested too, but not read for bounds. */
  readonly otherTests?: readonly Expr[];
  /** Tests even the conditions that every candidate meets. */
  readonly keepsTests?: boolean;
}

const costs: Record<Extent, number> = { single: 0, finite: 1, unbounded: 100 };
/** With more variables than this, the order is chosen without looking ahead. */
const mostToLookAhead = 8;

/** Of two variables that determine each other, the one that must be solved for is better enumerated. */
function costOf({ extent, isSurelyFinite }: Candidates): number {
  return extent === "single" && !isSurelyFinite ? 0.5 : costs[extent];
}

class Orderer {
  private readonly seen = new Map<string, { situation: Situation; extents: Map<Variable, number> }>();

  constructor(
    private readonly variables: readonly Variable[],
    private readonly start: Situation,
  ) {}

  /** Of equally good orders, the one nearest to Lean's. */
  order(): Variable[] {
    const chosen: Variable[] = [];
    while (chosen.length < this.variables.length) {
      const options = this.options(chosen);
      const looksAhead = options.length > 1 && this.variables.length <= mostToLookAhead;
      const totals = options.map(
        ([variable, cost]) => cost + (looksAhead && cost > 0 ? this.greedyCost([...chosen, variable]) : 0),
      );
      chosen.push(options[totals.indexOf(Math.min(...totals))][0]);
    }
    return chosen;
  }

  private greedyCost(chosen: Variable[]): number {
    if (chosen.length === this.variables.length) return 0;
    const [variable, cost] = this.options(chosen).reduce((best, option) =>
      option[1] < best[1] ? option : best,
    );
    return cost + this.greedyCost([...chosen, variable]);
  }

  private options(chosen: readonly Variable[]): [Variable, number][] {
    const key = this.variables.map((variable) => Number(chosen.includes(variable))).join("");
    let state = this.seen.get(key);
    if (!state) {
      const situation = chosen.reduce((before, variable) => before.after(variable), this.start);
      const open = this.variables.filter(
        (variable) => !chosen.includes(variable) && situation.canChoose(variable),
      );
      state = {
        situation,
        extents: new Map(open.map((one) => [one, costOf(situation.candidates(one, false))])),
      };
      this.seen.set(key, state);
    }
    return [...state.extents];
  }
}

export function plan(search: Search, viewer: Viewer): PlanStep[] {
  const { variables, conditions, otherTests = [], keepsTests } = search;
  let situation = Situation.of(conditions, variables, viewer);
  let untested = [...conditions, ...otherTests];
  const steps: PlanStep[] = [];
  const testWhatIsReady = (): void => {
    const ready = new Set(untested.filter((condition) => situation.isKnown(condition)));
    steps.push(...[...ready].map((condition) => ({ kind: "test", condition }) as const));
    untested = untested.filter((condition) => !ready.has(condition));
  };
  testWhatIsReady();
  for (const variable of variables.length < 2 ? variables : new Orderer(variables, situation).order()) {
    const found = situation.candidates(variable, true);
    const candidates = keepsTests ? { ...found, absorbed: [] } : found;
    steps.push({ kind: "choice", variable, candidates });
    untested = untested.filter((condition) => !candidates.absorbed.includes(condition));
    situation = situation.after(variable);
    testWhatIsReady();
  }
  return steps;
}

export function countExtent(steps: readonly PlanStep[], extent: Extent): number {
  return steps.filter((step) => step.kind === "choice" && step.candidates.extent === extent).length;
}

/** The conjuncts of a proposition. Definitions stay folded, and shared work stays shared. */
export function conjuncts(proposition: Expr, viewer: Viewer): Expr[] {
  const expr = viewer.head(proposition, true);
  const split = (...parts: Expr[]): Expr[] => parts.flatMap((part) => conjuncts(part, viewer));
  if (expr.kind === "and") return split(expr.left, expr.right);
  if (expr.kind === "literal" && expr.value === true) return [];
  if (expr.kind === "not") {
    const operand = viewer.head(expr.operand, true);
    if (operand.kind === "not") return split(operand.operand);
    if (operand.kind === "implies") return split(operand.left, opposite(operand.right));
    return operand.kind === "literal" ? split(opposite(operand)) : [opposite(operand)];
  }
  const membership = membershipConditions(expr, viewer, true);
  return membership ? split(membership) : [expr];
}
