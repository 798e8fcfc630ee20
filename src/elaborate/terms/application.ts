/** Applies a function to arguments: implicit ones, instances, names, defaults. */
import { asFunction, ensureType } from "../coerce.js";
import type { Context, Fragment } from "../context.js";
import { Refusal } from "../errors.js";
import { findInstance, requireInstance } from "../instances.js";
import { printType } from "../kernel/print.js";
import { asPi, blockerOf, headNormal, headOf, typeOf } from "../kernel/reduce.js";
import { someSubterm, substitute, type Substitution } from "../kernel/substitute.js";
import {
  app,
  lambdas,
  newLocal,
  newMeta,
  type Local,
  type Meta,
  type Site,
  type Term,
} from "../kernel/term.js";
import { check } from "./elaborate.js";

export type Argument = (Fragment | { readonly term: Term }) & {
  readonly name?: string;
  /** The target of dot notation goes to this parameter, counted from 0 among all. */
  readonly position?: number;
};

export interface CallOptions {
  readonly expected?: Term;
  readonly at?: Site;
  /** `@f` */
  readonly explicit?: boolean;
  /** `f ..` */
  readonly ellipsis?: boolean;
}

class Call {
  private readonly positional: Argument[];
  private readonly named: Argument[];
  private readonly values: Substitution = new Map();
  private readonly abstracted: Local[] = [];
  private readonly instances: Meta[] = [];
  private args: Term[] = [];
  /** What is left of the function's type, with `values` still to be put in. */
  private type: Term;
  private expected: Term | undefined;

  constructor(
    private readonly cx: Context,
    private head: Term,
    args: readonly Argument[],
    private readonly options: CallOptions,
  ) {
    const isNamed = (arg: Argument): boolean => arg.name !== undefined || arg.position !== undefined;
    this.positional = args.filter((arg) => !isNamed(arg));
    this.named = args.filter(isNamed);
    this.type = typeOf(head);
    this.expected = options.expected;
  }

  elaborate(): Term {
    for (let local; (local = this.nextParameter());) {
      const value = this.valueFor(local, substitute(local.type, this.values));
      if (!value) break;
      this.values.set(local, value);
      this.args.push(value);
      if (this.type.kind === "pi") this.type = this.type.body;
    }
    const { expected, at } = this.options;
    const term = lambdas(this.abstracted, app(this.head, this.args, at));
    // As in Lean, a result that an instance determines comes first, so that it can be coerced.
    this.tryInstances();
    if (expected) this.cx.solver.unify(typeOf(term), expected);
    for (const meta of this.instances) requireInstance(this.cx, meta, at);
    return term;
  }

  private get hasArguments(): boolean {
    return this.positional.length + this.named.length > 0;
  }

  private nextParameter(): Local | undefined {
    if (this.type.kind !== "pi") {
      if (!this.hasArguments) return undefined;
      this.type = this.functionType();
      this.values.clear();
    }
    return this.type.kind === "pi" ? this.type.local : undefined;
  }

  /** There are arguments left, so what we have so far must be a function. */
  private functionType(): Term {
    const { solver } = this.cx;
    const type = substitute(this.type, this.values);
    if (blockerOf(type)) {
      this.tryInstances();
      solver.advance();
      solver.waitFor(type);
    }
    const pi = asPi(type);
    if (pi) return pi;
    const coerced = asFunction(this.cx, app(this.head, this.args));
    if (!coerced) {
      const unknownName = this.named.find((arg) => arg.name !== undefined)?.name;
      if (unknownName) throw new Refusal(`the function has no parameter \`${unknownName}\``);
      throw new Refusal(`a value of type \`${printType(type)}\` is applied as a function`);
    }
    [this.head, this.args] = [coerced, []];
    return headNormal(typeOf(coerced));
  }

  private namedFor(local: Local, position: number): Argument | undefined {
    return this.named.find((arg) => arg.name === local.name || arg.position === position);
  }

  private valueFor(local: Local, type: Term): Term | undefined {
    const named = this.namedFor(local, this.args.length);
    const takesWritten = local.style === "explicit" || this.options.explicit === true;
    const given = named ?? (takesWritten ? this.positional[0] : undefined);
    if (given) {
      const isHole = "syntax" in given && given.syntax.kind === "hole";
      // Lean does not propagate at the target of a dot, so `(o.getD (a - b) : ℤ)` subtracts at `o`'s type.
      if ("syntax" in given && !isHole && given.syntax.kind !== "proof") this.propagateExpectedType();
      const queue = named ? this.named : this.positional;
      queue.splice(queue.indexOf(given), 1);
      if (isHole && local.style === "instance") return this.newInstance(type);
      return "term" in given
        ? ensureType(this.cx, given.term, type, this.options.at)
        : check(given.cx, given.syntax, type);
    }
    if (!takesWritten) {
      if (local.style === "strictImplicit" && !this.hasArguments) return undefined;
      return local.style === "instance" ? this.newInstance(type) : newMeta(type);
    }
    if (this.options.ellipsis) return newMeta(type);
    if (local.defaultValue && !this.options.explicit && !this.isConstructor)
      return substitute(local.defaultValue, this.values);
    if (this.named.length === 0) return undefined;
    const abstracted = newLocal(local.name, type);
    this.abstracted.push(abstracted);
    return abstracted;
  }

  /** A field's default serves `{ … }` only. */
  private get isConstructor(): boolean {
    const head = headOf(this.head);
    return head.kind === "constant" && head.meaning.kind === "constructor" && head.meaning.data.isStructure;
  }

  private newInstance(type: Term): Meta {
    const meta = newMeta(type);
    this.instances.push(meta);
    return meta;
  }

  private tryInstances(): void {
    for (const meta of this.instances) {
      const found = meta.value ? "none" : findInstance(this.cx, meta.type);
      if (typeof found !== "string") this.cx.solver.assign(meta, found);
    }
  }

  /** Before the first argument, the expected type fixes the result's: `(max (a - b) 1 : ℤ)` subtracts in ℤ. */
  private propagateExpectedType(): void {
    const { expected } = this;
    if (!expected || this.abstracted.length > 0) return;
    if (blockerOf(expected) || headNormal(expected).kind === "sort") return void (this.expected = undefined);
    const pending = new Set<Term>();
    let written = this.positional.length;
    let result = this.type;
    for (; result.kind === "pi"; result = result.body) {
      const { local } = result;
      const takesWritten = local.style === "explicit" || this.options.explicit === true;
      if (takesWritten && !this.namedFor(local, this.args.length + pending.size)) {
        if (written > 0) written--;
        else if (!local.defaultValue) break;
      }
      pending.add(local);
    }
    if (written > 0 || someSubterm(result, (term) => pending.has(term))) return;
    const type = substitute(result, this.values);
    if (this.isDeterminedByInstance(type)) return;
    this.tryInstances();
    if (this.cx.solver.unify(expected, type)) this.expected = undefined;
  }

  /** As the element type is in `xs[i]`. */
  private isDeterminedByInstance(result: Term): boolean {
    return this.instances.some(({ type }) => {
      const head = headOf(type);
      if (type.kind !== "app" || head.kind !== "constant" || head.meaning.kind !== "data") return false;
      return head.meaning.data.outputs.some((index) =>
        someSubterm(result, (term) => term === type.args[index]),
      );
    });
  }
}

export function applyTo(cx: Context, head: Term, args: readonly Argument[], options: CallOptions = {}): Term {
  return new Call(cx, head, args, options).elaborate();
}
