/** Looks through what hides the form of an expression: quotes, `let`, applied lambdas and definitions. */
import { lambda, letIn, not, truth } from "../../core/build.js";
import type { Expr, Pattern, Variable } from "../../core/language.js";
import type { CoreProject, Definition } from "../../core/module.js";
import { substitute, visit } from "../../core/traverse.js";
import { nameRow } from "../../library/table.js";
import { isCheap, isInteger, operatorOf } from "./terms.js";

/** Substitution can double an expression's size at every `let`. */
const largestExpansion = 2000;

function sizeOf(expr: Expr): number {
  let size = 0;
  visit(expr, () => size++);
  return size;
}

function useCount(expr: Expr, variable: Variable): number {
  let count = 0;
  visit(expr, (node) => void (node.kind === "local" && node.variable === variable && count++));
  return count;
}

/** The values of the variables of a pattern that always fits. */
function irrefutable(pattern: Pattern, subject: Expr): [Variable, Expr][] | undefined {
  if (pattern.kind === "wildcard") return [];
  if (pattern.kind === "bind") return pattern.inner ? undefined : [[pattern.variable, subject]];
  if (pattern.kind !== "construct" || pattern.type.kind !== "named" || pattern.type.name !== "Prod")
    return undefined;
  const types = pattern.type.args;
  const parts = pattern.args.map((inner, index) =>
    irrefutable(inner, { kind: "field", target: subject, index, type: types[index] }),
  );
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** The opposite proposition, without a double negation. */
export function opposite(expr: Expr): Expr {
  if (expr.kind === "literal") return truth(!expr.value);
  return expr.kind === "not" ? expr.operand : not(expr);
}

export class Viewer {
  /** The functions and sets that enclosing `let`s bind. */
  readonly functions = new Map<Variable, Expr>();
  private readonly terms = new WeakMap<Expr, Expr>();

  constructor(
    readonly project: CoreProject,
    private readonly isRecursive: (id: string) => boolean,
  ) {}

  /** An equal expression whose head is in the open. With `sharing`, nothing costly is put in two places. */
  head(expr: Expr, sharing = false): Expr {
    const again = (next: Expr): Expr => this.head(next, sharing);
    switch (expr.kind) {
      case "quoted":
        return again(expr.inner);
      case "let":
        return this.bind([[expr.variable, expr.value]], expr.body, sharing) ?? expr;
      case "call": {
        const callee = again(expr.callee);
        const known =
          (callee.kind === "local" && !sharing && this.functions.get(callee.variable)) || undefined;
        if (known) return again({ ...expr, callee: known });
        if (callee.kind !== "lambda") return callee === expr.callee || sharing ? expr : { ...expr, callee };
        const pairs = callee.parameters.map((parameter, index) => [parameter, expr.args[index]] as const);
        return this.bind(pairs, callee.body, sharing) ?? expr;
      }
      case "field": {
        const target = again(expr.target);
        return target.kind === "construct" ? again(target.args[expr.index]) : expr;
      }
      case "match": {
        const [arm] = expr.arms;
        const parts = arm?.patterns.map((pattern, index) => irrefutable(pattern, expr.subjects[index]));
        return (
          (parts?.every((part) => part !== undefined) && this.bind(parts.flat(), arm.body, sharing)) || expr
        );
      }
      case "equal":
      case "iff": {
        const [left, right] = [expr.left, expr.right].map((side) =>
          side.kind === "quoted" ? side.inner : side,
        );
        const [value, other] =
          left.kind === "literal" ? [left.value, right] : [right.kind === "literal" ? right.value : 0n, left];
        return typeof value === "boolean" ? again(value ? other : opposite(other)) : expr;
      }
      case "library": {
        const last = expr.args.at(-1);
        const meaning = last?.kind === "lambda" ? nameRow(expr.name)?.meaning : undefined;
        return last && meaning && "identity" in meaning ? last : expr;
      }
      default:
        return expr;
    }
  }

  /** The definition that `unfold` would open. */
  definitionAt(expr: Expr): Definition | undefined {
    if (expr.kind === "call") return this.definitionAt(this.head(expr.callee));
    const found = expr.kind === "global" ? this.project.declarations.get(expr.id) : undefined;
    // The types in a polymorphic body would be wrong outside it.
    const isPlain = found?.kind === "definition" && found.typeParameters.length === 0 && !found.partial;
    return isPlain && !this.isRecursive(found.id) ? found : undefined;
  }

  /** Replaces the definition at the head of an expression that `head` gave by its body. */
  unfold(expr: Expr): Expr | undefined {
    const definition = this.definitionAt(expr);
    if (!definition || sizeOf(definition.body) > largestExpansion) return undefined;
    const replaced = (node: Expr): Expr => {
      if (node.kind === "call") return { ...node, callee: replaced(this.head(node.callee)) };
      const { parameters, body } = definition;
      return substitute(parameters.length === 0 ? body : lambda(parameters, body), new Map());
    };
    return replaced(expr);
  }

  /** As `head`, through definitions too. */
  unfolded(expr: Expr): Expr {
    const head = this.head(expr);
    const body = this.unfold(head);
    return body ? this.unfolded(body) : head;
  }

  /** An integer term without its casts, and unfolded where that shows arithmetic. */
  term(expr: Expr): Expr {
    let found = this.terms.get(expr);
    if (!found) this.terms.set(expr, (found = this.openTerm(expr)));
    return found;
  }

  private openTerm(expr: Expr): Expr {
    const head = this.head(expr);
    if (head.kind === "library") {
      const last = head.args.at(-1);
      const meaning = nameRow(head.name)?.meaning;
      const isCast = last && meaning && "identity" in meaning && isInteger(last.type) && isInteger(head.type);
      return isCast ? this.term(last) : head;
    }
    const body = head.kind === "call" ? this.unfold(head) : undefined;
    const opened = body && this.term(body);
    return opened && /^(?:add|sub|mul|pow|div|ediv)$/.test(operatorOf(opened)) ? opened : head;
  }

  private bind(
    pairs: readonly (readonly [Variable, Expr])[],
    body: Expr,
    sharing: boolean,
  ): Expr | undefined {
    const copied = pairs.filter(([, value]) => value.kind !== "local" && value.kind !== "literal");
    if (
      sharing &&
      copied.some(([variable, value]) => !isCheap(value) && !this.isAlias(variable, value, body))
    )
      return undefined;
    const growth = copied.reduce(
      (sum, [variable, value]) => sum + sizeOf(value) * (useCount(body, variable) - 1),
      0,
    );
    return growth > largestExpansion ? undefined : this.head(substitute(body, new Map(pairs)), sharing);
  }

  /** Whether the value would be computed no more often where the variable stands. */
  private isAlias(variable: Variable, value: Expr, body: Expr): boolean {
    if (value.kind === "lambda" || value.kind === "global") return true;
    let hasBinder = false;
    visit(body, (node) => (hasBinder ||= ["lambda", "forall", "exists", "block"].includes(node.kind)));
    return !hasBinder && useCount(body, variable) <= 1;
  }
}

/** Moves the `let`s around a set or function outward, so that `use` sees the function itself. */
export function underLets(expr: Expr, use: (inner: Expr) => Expr): Expr {
  return expr.kind === "let" ? letIn(expr.variable, expr.value, underLets(expr.body, use)) : use(expr);
}
