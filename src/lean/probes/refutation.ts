/** Plans a proof that a statement is false: put the witness into its quantifiers, and decide what is left. */
import { isNamed, unquoted } from "../../core/build.js";
import type { Expr } from "../../core/language.js";
import type { CoreProject, Definition } from "../../core/module.js";

export interface Plan {
  /** A term made of the lemmas in templates/probe.hbs. */
  readonly steps: string;
  /** The witness's names that it uses. */
  readonly used: ReadonlySet<string>;
  /** It takes one of two ways, so that its failure says nothing against the witness. */
  readonly chooses: boolean;
}

const mostPlans = 4;
const mostSteps = 2000;

export function isStructurePredicate({ keyword }: Definition): boolean {
  return keyword === "structure" || keyword === "class" || keyword === "inductive";
}

export class Planner {
  private stepsLeft = mostSteps;

  constructor(
    private readonly project: CoreProject,
    private readonly witness: Readonly<Record<string, string>>,
  ) {}

  /** Those that use most of the witness. */
  plans(statement: Expr): Plan[] {
    const all = this.show(statement, false, new Set(), []);
    const most = Math.max(...all.map(({ used }) => used.size));
    return all.filter(({ used }) => used.size === most).slice(0, mostPlans);
  }

  /** Whether it is certain that the TypeScript decided just what the plan leaves to decide. */
  isExact(plan: Plan, statement: Expr): boolean {
    const names = Object.keys(this.witness);
    const isUnique = (name: string): boolean => this.bindersNamed(statement, name, []) === 1;
    return !plan.chooses && names.every((name) => plan.used.has(name) && isUnique(name));
  }

  private bindersNamed(root: Expr, name: string, opened: readonly string[]): number {
    const expr = unquoted(root);
    if (--this.stepsLeft < 0) return Infinity;
    const inside = (inner: Expr): number => this.bindersNamed(inner, name, opened);
    if (expr.kind === "forall" || expr.kind === "exists")
      return Number(expr.variable.name === name) + inside(expr.body);
    if (expr.kind === "not") return inside(expr.operand);
    if ("left" in expr) return inside(expr.left) + inside(expr.right);
    const claim = expr.kind === "global" ? this.predicateAt(expr, opened) : undefined;
    return claim ? this.bindersNamed(claim.body, name, [...opened, claim.id]) : 0;
  }

  private predicateAt(expr: Expr, opened: readonly string[]): Definition | undefined {
    const head = expr.kind === "call" ? expr.callee : expr;
    if (head.kind !== "global" || opened.includes(head.id)) return undefined;
    const found = this.project.declarations.get(head.id);
    const unfolds =
      found?.kind === "definition" && isNamed(found.result, "Prop") && !isStructurePredicate(found);
    return unfolds ? found : undefined;
  }

  /** The search marks a name that is taken already with a dagger. */
  private valueName(variable: string, used: ReadonlySet<string>): string | undefined {
    let name = variable;
    while (used.has(name)) name += "✝";
    return Object.hasOwn(this.witness, name) ? name : undefined;
  }

  /** Ways to show that `root` has the given truth value. There is always at least one. */
  private show(root: Expr, truth: boolean, used: ReadonlySet<string>, opened: readonly string[]): Plan[] {
    const decided: Plan = { steps: "itself", used, chooses: false };
    if (used.size === Object.keys(this.witness).length || --this.stepsLeft < 0) return [decided];
    const useful = this.open(unquoted(root), truth, used, opened).filter(
      (plan) => plan.used.size > used.size,
    );
    return useful.length > 0 ? useful.slice(0, 2 * mostPlans) : [decided];
  }

  private open(expr: Expr, truth: boolean, used: ReadonlySet<string>, opened: readonly string[]): Plan[] {
    const under = (lemma: string, part: Expr, partTruth: boolean, known = used): Plan[] =>
      this.show(part, partTruth, known, opened).map((plan) => ({
        ...plan,
        steps: `${lemma} (${plan.steps})`,
      }));
    const oneOf = (...ways: Plan[][]): Plan[] => ways.flat().map((plan) => ({ ...plan, chooses: true }));
    // The right side goes first: a statement's variables are bound there, and a hypothesis may reuse their names.
    const pair = (lemma: string, left: Expr, leftTruth: boolean, right: Expr, rightTruth: boolean): Plan[] =>
      this.show(right, rightTruth, used, opened).flatMap((second) =>
        this.show(left, leftTruth, second.used, opened).map((first) => ({
          steps: `${lemma} (${first.steps}) (${second.steps})`,
          used: first.used,
          chooses: first.chooses || second.chooses,
        })),
      );

    switch (expr.kind) {
      case "forall":
      case "exists": {
        const name = this.valueName(expr.variable.name, used);
        if (name === undefined || truth !== (expr.kind === "exists")) return [];
        const lemma = `${truth ? "existsAt" : "notForallAt"} (${this.witness[name]})`;
        return under(lemma, expr.body, truth, new Set([...used, name]));
      }
      case "not":
        return truth ? this.show(expr.operand, false, used, opened) : under("notNot", expr.operand, true);
      case "and":
        return truth
          ? pair("both", expr.left, true, expr.right, true)
          : oneOf(under("notAndLeft", expr.left, false), under("notAndRight", expr.right, false));
      case "or":
        return truth
          ? oneOf(under("orLeft", expr.left, true), under("orRight", expr.right, true))
          : pair("neither", expr.left, false, expr.right, false);
      case "implies":
        return truth
          ? oneOf(under("vacuously", expr.left, false), under("regardless", expr.right, true))
          : pair("notImplies", expr.left, true, expr.right, false);
      case "iff":
        if (truth) return [];
        return oneOf(
          pair("onlyLeft", expr.left, true, expr.right, false),
          pair("onlyRight", expr.left, false, expr.right, true),
        );
      case "let":
        return this.show(expr.body, truth, used, opened);
      default: {
        const predicate = this.predicateAt(expr, opened);
        return predicate ? this.show(predicate.body, truth, used, [...opened, predicate.id]) : [];
      }
    }
  }
}
