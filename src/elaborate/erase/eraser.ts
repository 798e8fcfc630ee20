/** Finished terms to the core language: types and proofs go, the library's definitions unfold. */
import { lambda, letIn, literal, local as reference } from "../../core/build.js";
import type { Expr, Type, Variable } from "../../core/language.js";
import { Refusal, uninferred } from "../errors.js";
import { modulusOf } from "../kernel/arithmetic.js";
import {
  argsOf,
  headName,
  headNormal,
  reducibleForm,
  relevanceOf,
  resolve,
  resultType,
  telescope,
  typeOf,
  whnf,
} from "../kernel/reduce.js";
import { instantiate, isUsedOnce, substituteOne, type Substitution } from "../kernel/substitute.js";
import { app, newLocal, type Local, type Site, type Term } from "../kernel/term.js";
import { applyConstant } from "./constants.js";
import { eraseForall } from "./logic.js";
import { eraseArms, eraseBlock } from "./control.js";
import { adapt, callWith } from "./shapes.js";
import { eraseType } from "./types.js";

/** Arithmetic on variables is cheap to repeat, and a search reads it better in place than behind a `let`. */
const cheapOperations = /^(Add|Sub|Mul|Div|Mod|Neg|Pow|Coe|Fin|Subtype|Prod)\.(?!mk)/;

function isCheap(written: Term, depth = 3): boolean {
  const term = resolve(written);
  if (term.kind !== "app")
    return ["local", "constant", "literal", "numeral", "sort", "skipped"].includes(term.kind);
  const isOperand = (arg: Term): boolean =>
    relevanceOf(typeOf(arg)) === "value" &&
    !headName(whnf(typeOf(arg)))?.match(/^(Add|Sub|Mul|Div|Mod|Neg|Pow|Coe)$/);
  return (
    depth > 0 &&
    cheapOperations.test(headName(term) ?? "") &&
    term.args.every((arg) => !isOperand(arg) || isCheap(arg, depth - 1))
  );
}

/** Functions, sets and instances are code, which is put in place so that it can unfold further. */
function isCode(type: Term): boolean {
  const reduced = whnf(type);
  const meaning = reduced.kind === "app" ? reduced.head : reduced;
  return (
    reduced.kind === "pi" ||
    headName(reduced) === "Set" ||
    (meaning.kind === "constant" && meaning.meaning.kind === "data" && meaning.meaning.data.isClass)
  );
}

/** The name that a reader sees: `n` for our `n✝0`. */
function plainName(name: string): string {
  return name.startsWith("·") ? "x" : name.replace(/✝\d*$/, "") || "_";
}

/** Unfolding copies code, so it is bounded. */
const nodeLimit = 2_000_000;

export class Eraser {
  private readonly variables = new Map<Local, Variable>();
  private readonly typeVariables = new Map<Local, Type>();
  private nodes = 0;
  /** The innermost place in a user's file that is being erased. */
  site?: Site;

  /** `customEquality`: the ids of types whose `==` the project has defined itself. */
  constructor(readonly customEquality: ReadonlySet<string>) {}

  isBound(local: Local): boolean {
    return this.variables.has(local);
  }

  typeOfVariable(local: Local): Type | undefined {
    return this.typeVariables.get(local);
  }

  bind(local: Local, type = this.type(local.type)): Variable {
    const variable = { name: plainName(local.name), type };
    this.variables.set(local, variable);
    return variable;
  }

  alias(local: Local, variable: Variable): void {
    this.variables.set(local, variable);
  }

  variableOf(local: Local): Variable {
    const variable = this.variables.get(local);
    if (!variable) throw new Refusal(`\`${plainName(local.name)}\` is needed as a value where it has none`);
    return variable;
  }

  /** Binds a definition's type parameter under a name that no other has. */
  bindType(local: Local): string {
    if (whnf(local.type).kind !== "sort")
      throw new Refusal(`the parameter \`${local.name}\`, a family of types, is not supported`);
    const taken = [...this.typeVariables.values()].some(
      (type) => type.kind === "variable" && type.name === plainName(local.name),
    );
    const name = plainName(local.name) + (taken ? this.typeVariables.size : "");
    this.typeVariables.set(local, { kind: "variable", name });
    return name;
  }

  type(term: Term): Type {
    return eraseType(this, term);
  }

  eraseAs(term: Term, type: Type, args: readonly Term[] = []): Expr {
    return adapt(this.erase(term, args), type);
  }

  /** Erases `term` applied to `args`. */
  erase(written: Term, args: readonly Term[] = []): Expr {
    if (++this.nodes > nodeLimit)
      throw new Refusal("it is too large once the library's definitions are unfolded");
    const term = resolve(written);
    switch (term.kind) {
      case "app":
      case "pi": {
        const outer = this.site;
        this.site = term.at ?? outer;
        const erased =
          term.kind === "app" ? this.erase(term.head, [...term.args, ...args]) : eraseForall(this, term);
        this.site = outer;
        return erased;
      }
      case "constant":
        return applyConstant(this, term, args);
      case "local":
        return this.call(reference(this.variableOf(term)), term, args);
      case "lambda":
        return args.length > 0 ? this.inline(term, args) : this.abstract(term);
      case "let":
        return this.eraseLet(term.local, term.value, term.body, args);
      case "literal":
        return literal(term.value, this.type(term.type));
      case "numeral":
        return this.numeral(term, args);
      case "sequence":
        return this.sequence(term);
      case "match": {
        const type = this.type(resultType(term.type, args));
        return { kind: "match", ...eraseArms(this, term, (body) => this.eraseAs(body, type, args)), type };
      }
      case "block":
        return this.call(eraseBlock(this, term), term, args);
      case "skipped":
        throw new Refusal(`${term.what} stands for a value, not for a proof`, term.at);
      case "meta":
        throw uninferred();
      case "sort":
        throw new Refusal("a type is not supported as a value");
    }
  }

  /** Calls an erased function. With fewer arguments than Lean's type shows, the result is a closure. */
  call(callee: Expr, term: Term, args: readonly Term[]): Expr {
    if (args.length === 0) return callee;
    const values = args.filter((arg) => relevanceOf(typeOf(arg)) === "value");
    if (telescope(resultType(typeOf(term), args)).locals.length > 0 && !values.every((arg) => isCheap(arg)))
      return this.abstract(app(term, args));
    return callWith(
      callee,
      values.map((arg) => this.erase(arg)),
    );
  }

  /** Gives a function all the parameters that its type shows. */
  open(function_: Term, type: Term): { locals: Local[]; body: Term; result: Term } {
    const locals: Local[] = [];
    let body = resolve(function_);
    for (let count = telescope(type).locals.length; count > 0; count--) {
      const pi = whnf(type);
      if (pi.kind !== "pi") break;
      const local =
        body.kind === "lambda" ? body.local : newLocal(pi.local.name || "x", pi.local.type, pi.local.style);
      body = body.kind === "lambda" ? resolve(body.body) : app(body, [local]);
      type = substituteOne(pi.body, pi.local, local);
      locals.push(local);
    }
    return { locals, body, result: type };
  }

  /** A function as a value. */
  abstract(function_: Term): Expr {
    const { locals, body, result } = this.open(function_, typeOf(function_));
    if (locals.some((local) => relevanceOf(local.type) === "type"))
      throw new Refusal("a polymorphic function is supported only as a definition of its own");
    const parameters = locals
      .filter((local) => relevanceOf(local.type) === "value")
      .map((local) => this.bind(local));
    const erased = this.eraseAs(body, this.type(result));
    return parameters.length > 0 ? lambda(parameters, erased) : erased;
  }

  /** Beta reduction. An argument that would be computed twice is named first. */
  private inline(function_: Term, args: readonly Term[]): Expr {
    const values: Substitution = new Map();
    const named: [Variable, Expr][] = [];
    const locals: Local[] = [];
    let body = function_;
    for (; body.kind === "lambda" && locals.length < args.length; body = resolve(body.body))
      locals.push(body.local);
    locals.forEach((local, index) => {
      const arg = args[index];
      const type = typeOf(arg);
      if (isCheap(arg) || relevanceOf(type) !== "value" || isCode(type) || isUsedOnce(body, local))
        return void values.set(local, arg);
      const holder = newLocal(local.name, type);
      const value = this.erase(arg);
      named.push([this.bind(holder, value.type), value]);
      values.set(local, holder);
    });
    const erased = this.erase(instantiate(body, values), args.slice(locals.length));
    return named.reduceRight((inner, [variable, value]) => letIn(variable, value, inner), erased);
  }

  private eraseLet(local: Local, value: Term, body: Term, args: readonly Term[]): Expr {
    const relevance = relevanceOf(local.type);
    if (relevance === "type") return this.erase(instantiate(body, new Map([[local, value]])), args);
    if (relevance !== "value") return this.erase(body, args);
    const erased = this.eraseAs(value, this.type(local.type));
    return letIn(this.bind(local), erased, this.erase(body, args));
  }

  private numeral(term: Term & { kind: "numeral" }, args: readonly Term[]): Expr {
    const type = reducibleForm(term.type);
    const name = headName(type) ?? "";
    const modulus = modulusOf(type);
    if (modulus) return literal(term.value % modulus, this.type(type));
    return name === "Nat" || name === "Int"
      ? literal(term.value, this.type(type))
      : this.erase(term.instance, args);
  }

  private sequence(term: Term & { kind: "sequence" }): Expr {
    const element = this.type(argsOf(headNormal(term.type))[0]);
    return {
      kind: "sequence",
      items: term.items.map((item) => this.eraseAs(item, element)),
      type: this.type(term.type),
    };
  }
}
