/** Rewrites one array variable's steps so that it is the only reference to its array, and updates that. */
import { letIn, local } from "../core/build.js";
import type { Expr, Step, Variable } from "../core/language.js";
import { mapChildren } from "../core/traverse.js";
import {
  allSteps,
  assign,
  assigns,
  branchOn,
  declare,
  expressionsOf,
  mapBranches,
  mapOperands,
  rename,
  renameInSteps,
} from "./blocks.js";
import { intrinsic, type Intrinsic } from "./intrinsics.js";
import type { PassContext } from "./pass.js";
import { argumentsOf, isVariable, mayHold, mentions, sameRepresentation } from "./terms.js";

const mutations = new Map<string, Intrinsic>([
  ["Array.push", "#push"],
  ["Array.append", "#append"],
  ["Array.pop", "#pop"],
  ["Array.setIfInBounds", "#set"],
  ["Array.set", "#set"],
  ["Array.set!", "#set"],
  ["Array.modify", "#modify"],
  ["Array.swap", "#swap"],
  ["Array.swapIfInBounds", "#swap"],
]);

/** Their results hold an element of the first argument at most. */
const readers = ["Array.index", "Array.lookup", "Array.getD"];

/** The types that are represented as arrays. */
const arrayTypes = ["Array", "Finset", "Multiset"];

/** An operation that can reuse the array at `args[index]` for its result. */
interface Update {
  readonly args: readonly Expr[];
  readonly index: number;
  inPlace(args: readonly Expr[]): Expr;
}

export function owned(value: Expr): Expr {
  const isFresh = value.kind === "sequence" || argumentsOf(value, "Array.replicate") !== undefined;
  return intrinsic(isFresh ? "#fresh" : "#copy", [value], value.type);
}

export class ArrayUpdates {
  constructor(
    private readonly array: Variable,
    private readonly context: PassContext,
  ) {}

  /** Whether assigning `value` to the variable changes its array, on some path. */
  isUpdate(value: Expr): boolean {
    const { array } = this;
    if (value.kind === "if") return this.isUpdate(value.whenTrue) || this.isUpdate(value.whenFalse);
    if (value.kind === "match") return value.arms.some((arm) => this.isUpdate(arm.body));
    if (value.kind === "let")
      return this.isUpdate(value.body) || (this.isMove(value) && this.isUpdate(value.value));
    if (value.kind === "block") {
      const steps = this.splice(value.steps) ?? [];
      return allSteps(steps).some(
        (step) => step.kind === "assign" && step.variable === array && this.isUpdate(step.value),
      );
    }
    const update = this.asUpdate(value);
    const target = update?.args[update.index];
    return target !== undefined && (isVariable(target, array) || this.isUpdate(target));
  }

  /** `steps` follow the variable's declaration. */
  rewrite(steps: readonly Step[]): Step[] {
    const { array } = this;
    return steps.flatMap((step) => {
      if (step.kind === "assign" && step.variable === array) return this.assignment(step.value);
      // Nothing is updated after a `return`, so that may share the array.
      if (step.kind === "return")
        return this.isUpdate(step.value)
          ? [...this.assignment(step.value), { ...step, value: local(array) }]
          : step;
      const isSafeLoop =
        step.kind === "for" && isVariable(step.collection, array) && !assigns(step.body, array);
      const guarded = isSafeLoop ? step : mapOperands(step, (operand) => this.withoutAliases(operand));
      return mapBranches(guarded, (branch) => this.rewrite(branch));
    });
  }

  private asUpdate(value: Expr): Update | undefined {
    if (value.kind === "library") {
      const name = mutations.get(value.name);
      return name && { args: value.args, index: 0, inPlace: (args) => intrinsic(name, args, value.type) };
    }
    if (value.kind !== "call" || value.callee.kind !== "global") return undefined;
    const index = this.context.lowered(value.callee.id)?.updates;
    if (index === undefined) return undefined;
    const handOver = (arg: Expr, at: number): Expr =>
      at === index ? intrinsic("#handOver", [arg], arg.type) : arg;
    return { args: value.args, index, inPlace: (args) => ({ ...value, args: args.map(handOver) }) };
  }

  /** Whether the `let` takes the array's place, as the old one is not needed again. */
  private isMove({ variable, value, body }: Expr & { kind: "let" }): boolean {
    const { array } = this;
    return sameRepresentation(variable.type, array.type) && mentions(value, array) && !mentions(body, array);
  }

  /** The steps of an inner block that starts from the array and ends by returning its own, on this variable. */
  private splice(steps: readonly Step[]): readonly Step[] | undefined {
    const [first, last, middle] = [steps[0], steps.at(-1), steps.slice(1, -1)];
    if (first?.kind !== "let" || !isVariable(first.value, this.array)) return undefined;
    if (last?.kind !== "return" || !isVariable(last.value, first.variable)) return undefined;
    if (allSteps(middle).some((step) => step.kind === "return" || step.kind === "unwrap")) return undefined;
    if (expressionsOf(middle).some((expr) => mentions(expr, this.array))) return undefined;
    return renameInSteps(middle, first.variable, this.array);
  }

  private assignment(value: Expr): Step[] {
    const { array } = this;
    if (isVariable(value, array)) return [];
    if (!this.isUpdate(value)) return [assign(array, owned(value))];
    if (value.kind === "block") return this.rewrite(this.splice(value.steps) ?? []);
    if (value.kind === "let") {
      return this.isMove(value)
        ? [...this.assignment(value.value), ...this.assignment(rename(value.body, value.variable, array))]
        : [declare(value.variable, this.withoutAliases(value.value)), ...this.assignment(value.body)];
    }
    const branching = branchOn(value, (branch) => this.assignment(branch));
    if (branching) return [mapOperands(branching, (operand) => this.withoutAliases(operand))];
    const update = this.asUpdate(value);
    if (!update) return [assign(array, owned(value))];

    // The other arguments must see the array as it was, so they go first where it changes or is handed over.
    const target = update.args[update.index];
    const goesFirst = !isVariable(target, array) || value.kind === "call";
    const before: Step[] = [];
    const args = update.args.map((arg, index) => {
      if (index === update.index) return local(array);
      if (!goesFirst || !mentions(arg, array)) return this.withoutAliases(arg);
      const variable = { name: "value", type: arg.type };
      before.push(declare(variable, this.withoutAliases(arg)));
      return local(variable);
    });
    return [...before, ...this.assignment(target), assign(array, update.inPlace(args))];
  }

  /** Copies the array wherever the value of `expr` might keep a reference to it. */
  private withoutAliases(expr: Expr): Expr {
    const { array } = this;
    if (!mayHold(expr.type, arrayTypes, this.context.project) || !mentions(expr, array)) return expr;
    const copy = intrinsic("#copy", [local(array)], array.type);
    if (expr.kind === "local") return copy;
    if (expr.kind === "lambda") {
      const snapshot = { ...array };
      return letIn(snapshot, copy, rename(expr, array, snapshot));
    }
    const [read] = argumentsOf(expr, ...readers, "#copy", "Array.toList") ?? [];
    return mapChildren(expr, (child) =>
      child === read && isVariable(child, array) ? child : this.withoutAliases(child),
    );
  }
}
