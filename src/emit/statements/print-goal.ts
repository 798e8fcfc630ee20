/** Writes a goal as calls of the runtime's step builders, one a line. */
import type { Expr, Type, Variable } from "../../core/language.js";
import { moduliOf } from "../../lower/bounds/candidates.js";
import { mentions } from "../../lower/bounds/terms.js";
import type { CodeFile } from "../code-file.js";
import { identifier } from "../identifiers.js";
import { indent, stringLiteral } from "../text.js";
import type { Goal, GoalStep } from "./goals.js";

export function printList(items: readonly string[], open = "[", close = "]"): string {
  return items.length === 0
    ? open + close
    : `${open}\n${indent(items.map((item) => `${item},`).join("\n"))}\n${close}`;
}

export class GoalPrinter {
  constructor(
    private readonly file: CodeFile,
    private readonly lower: (expr: Expr) => Expr,
  ) {}

  goal(goal: Goal): string {
    const scope: Variable[] = [];
    const names = new Set<string>();
    return printList(
      goal.map((step) => {
        if (step.kind !== "choice") return this.test(step, scope);
        // Lean marks a name that another one hides in this way too.
        let name = step.variable.name;
        while (!step.isAuxiliary && names.has(name)) name += "✝";
        if (!step.isAuxiliary) names.add(name);
        const code = this.choice(step, name, scope);
        scope.push(step.variable);
        return step.isAuxiliary ? this.call("auxiliary", code) : code;
      }),
    );
  }

  /** A function of the values chosen so far. */
  code(body: Expr, scope: readonly Variable[]): string {
    const lowered = this.lower(body);
    return this.file.arrow(usedPrefix(scope, [lowered]), lowered);
  }

  /** A shape, or where it depends on earlier values a function that gives one. */
  shape(type: Type, scope: readonly Variable[]): string {
    const used = usedPrefix(scope, moduliOf(type));
    if (used.length === 0) return this.file.shape(type);
    const bound = new Map<Variable, string>();
    for (const variable of used) {
      const isUsed = moduliOf(type).some((modulus) => mentions(modulus, variable));
      const wanted = `${isUsed ? "" : "_"}${identifier(variable.name)}`;
      bound.set(
        variable,
        this.file.freshLocal(wanted, (name) => [...bound.values()].includes(name)),
      );
    }
    const parameters = used.map((variable) => `${bound.get(variable)}: ${this.file.type(variable.type)}`);
    return `(${parameters.join(", ")}) => (${this.file.shape(type, bound)})`;
  }

  private call(builder: string, ...args: (string | undefined)[]): string {
    return `${this.file.runtime(builder)}(${args.filter((arg) => arg !== undefined).join(", ")})`;
  }

  private choice(step: GoalStep & { kind: "choice" }, name: string, scope: readonly Variable[]): string {
    const { domain, isWholeType } = step.candidates;
    const start = [stringLiteral(name), this.shape(step.variable.type, scope)];
    const from = step.from === undefined ? undefined : stringLiteral(step.from);
    if (isWholeType && from === undefined) return this.call("each", ...start);
    const isComputed = domain.kind === "library" && domain.name === "Leancross.exactly";
    return this.call(
      isComputed ? "computed" : "each",
      ...start,
      this.code(isComputed ? domain.args[0] : domain, scope),
      from,
    );
  }

  private test(step: Exclude<GoalStep, { kind: "choice" }>, scope: readonly Variable[]): string {
    const code = this.code(step.condition, scope);
    if (step.kind !== "hypothesis")
      return this.call(step.kind === "condition" ? "suchThat" : "conclude", code);
    if (step.part === undefined) return this.call("given", stringLiteral(step.text), code);
    return this.call("givenPart", stringLiteral(step.text), stringLiteral(step.part), code);
  }
}

function usedPrefix(scope: readonly Variable[], exprs: readonly Expr[]): readonly Variable[] {
  return scope.slice(
    0,
    scope.findLastIndex((variable) => exprs.some((expr) => mentions(expr, variable))) + 1,
  );
}
