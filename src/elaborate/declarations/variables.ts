/** `variable`s and names bound automatically: the parameters that a declaration takes without writing them. */
import type { Binder, Span } from "../../syntax/tree.js";
import type { Context, OuterVariables } from "../context.js";
import { Refusal } from "../errors.js";
import { asPi, isProposition } from "../kernel/reduce.js";
import { freeLocals, mentions, someSubterm } from "../kernel/substitute.js";
import { newLocal, newMeta, typeSort, type Local, type Term } from "../kernel/term.js";
import { library } from "../names/library.js";
import { Solver } from "../solver.js";
import { bindAll, nameOf } from "../terms/binders.js";

export interface Section {
  readonly variables: readonly Binder[];
  readonly included: readonly string[];
  readonly omitted: readonly string[];
  readonly autoImplicit: boolean;
  readonly relaxedAutoImplicit: boolean;
}

/** Adds variables. One without a type that is already there only changes its brackets. */
export function addVariables(section: Section, binders: readonly Binder[]): Section {
  const variables = [...section.variables];
  for (const binder of binders) {
    const index = binder.type
      ? -1
      : variables.findLastIndex((old) => nameOf(old.target) === nameOf(binder.target));
    if (index >= 0) variables[index] = { ...variables[index], style: binder.style };
    else variables.push(binder);
  }
  return { ...section, variables };
}

/** Sorts locals by age, each after those that its type names, which are added. */
export function inDependencyOrder(locals: Iterable<Local>): Local[] {
  const sorted = new Set<Local>();
  const byAge = (some: Iterable<Local>): Local[] => [...some].sort((a, b) => a.order - b.order);
  const place = (local: Local): void => {
    if (sorted.has(local)) return;
    byAge(freeLocals(local.type)).forEach(place);
    sorted.add(local);
  };
  byAge(locals).forEach(place);
  return [...sorted];
}

const wordPattern = /[\p{L}_][\p{L}\p{N}_'!?]*/gu;
const shortName = /^\p{L}[\d₀-₉ₐ-ₜᵢⱼ_']*$/u;
/** One-letter names that Mathlib gives a meaning where their namespace is open. */
const mathlibLetters = new Set("πφσμζωΩΛΓθψXCIK𝓝𝒫");

/** The variables of one declaration. Each is elaborated when it is first named, so an unused one costs nothing. */
export class Variables implements OuterVariables {
  private readonly read = new Map<number, Local | Refusal>();
  private readonly named = new Set<Local>();
  /** Bound automatically in the types of `variable`s, and in the current header. */
  private readonly automatic = { section: [] as Local[], header: [] as Local[] };
  /** Only variables before this one are in scope: all of them, but while one of their types is read. */
  private horizon: number;
  private inHeader = false;
  readonly notes: string[] = [];

  constructor(
    private readonly section: Section,
    private readonly cx: Context,
  ) {
    this.horizon = section.variables.length;
  }

  private indexOf(name: string, before = this.horizon): number {
    return this.section.variables.findLastIndex(
      (binder, index) => index < before && nameOf(binder.target) === name,
    );
  }

  private get isReadingVariable(): boolean {
    return this.horizon < this.section.variables.length;
  }

  private variableAt(index: number): Local | Refusal {
    let found = this.read.get(index);
    if (found) return found;
    const outer = this.horizon;
    this.horizon = index;
    // Its own solver, since the attempt that names it may be taken back.
    const cx = { ...this.cx, outer: this, solver: new Solver() };
    try {
      const local = cx.solver.orRefusal(() =>
        cx.solver.completely(() => bindAll(cx, [this.section.variables[index]]).locals[0]),
      );
      found = local instanceof Refusal ? local : { ...local, order: index - this.section.variables.length };
    } finally {
      this.horizon = outer;
    }
    this.read.set(index, found);
    return found;
  }

  private require(index: number): Local {
    const local = this.variableAt(index);
    if (local instanceof Refusal) throw local;
    return local;
  }

  find(name: string): Local | undefined {
    const index = this.indexOf(name);
    if (index < 0)
      return [...this.automatic.header, ...this.automatic.section].find((local) => local.name === name);
    const local = this.require(index);
    if (!this.isReadingVariable) this.named.add(local);
    return local;
  }

  autoBind(name: string): Local | undefined {
    const { env, scope } = this.cx;
    if (!this.section.autoImplicit || !(this.inHeader || this.isReadingVariable)) return undefined;
    // A longer name, or one of Mathlib's letters, may be a library's constant that we don't know.
    const isSurelyUnbound = shortName.test(name)
      ? !(env.hasMathlib && scope.active.length > 0 && mathlibLetters.has(name)) && !/^[ℂℍℝℕℤℚ]/.test(name)
      : this.section.relaxedAutoImplicit &&
        scope.opens.length === 0 &&
        !scope.enclosing.some((namespace) => library().isNamespace(namespace)) &&
        /^\p{Ll}[\p{L}\p{N}_']*$/u.test(name) &&
        (!env.hasMathlib || /^[a-z]s$/.test(name));
    if (!isSurelyUnbound) return undefined;
    const local = newLocal(name, newMeta(), "implicit");
    this.automatic[this.isReadingVariable ? "section" : "header"].push(local);
    this.notes.push(`\`${name}\` is not declared, so it is bound automatically, as Lean does`);
    return local;
  }

  /** Reads a header, and returns the names that it bound automatically. */
  header<Result>(read: () => Result): { result: Result; automatic: Local[] } {
    this.inHeader = true;
    const result = read();
    this.inHeader = false;
    const bound = this.automatic.header.splice(0);
    // What is left unknown in their types, as in `xs : List ?α`, is bound too.
    for (const { type } of [...bound]) {
      someSubterm(type, (part) => {
        if (part.kind !== "meta" || part.value) return false;
        bound.push(newLocal("α", typeSort, "implicit"));
        this.cx.solver.assign(part, bound.at(-1)!);
        return false;
      });
    }
    // A word that is passed as a function is more likely one of Lean's that we don't know.
    const doubtful = bound.find((local) => !shortName.test(local.name) && asPi(local.type));
    if (doubtful) throw new Refusal(`unknown name \`${doubtful.name}\``);
    return { result, automatic: inDependencyOrder(bound).filter((local) => bound.includes(local)) };
  }

  private wordsIn(span: Span): string[] {
    return this.cx.source?.text.slice(span.start, span.end).match(wordPattern) ?? [];
  }

  noteProof(span: Span, isShadowed: (name: string) => boolean): void {
    if (this.section.variables.length === 0) return;
    for (const word of this.wordsIn(span)) {
      const index = isShadowed(word) ? -1 : this.indexOf(word);
      const local = index < 0 ? undefined : this.variableAt(index);
      if (local && !(local instanceof Refusal) && isProposition(local.type)) this.named.add(local);
    }
  }

  /** The indices of the variables of this kind whose types name only variables in `present`. */
  private dependents(isKind: (binder: Binder) => boolean, present: (index: number) => boolean): number[] {
    return this.section.variables.flatMap((binder, index) => {
      if (index >= this.horizon || !binder.type || !isKind(binder)) return [];
      const needs = this.wordsIn(binder.type).map((word) => this.indexOf(word, index));
      return needs.every((need) => need < 0 || present(need)) ? [index] : [];
    });
  }

  instances(): readonly Local[] {
    if (this.section.variables.length === 0) return [];
    return this.dependents(
      (binder) => binder.style === "instance",
      (index) => this.read.has(index),
    )
      .map((index) => this.variableAt(index))
      .filter((local): local is Local => !(local instanceof Refusal))
      .reverse();
  }

  /** What a definition takes: the variables that it names, and the instances that it uses. */
  usedBy(terms: readonly Term[]): Local[] {
    const used = [...this.instances(), ...this.automatic.section].filter((local) =>
      terms.some((term) => mentions(term, local)),
    );
    return inDependencyOrder([...this.named, ...used]);
  }

  /**
   * What a theorem takes: those that its statement names, the `include`d ones, and the instances on these.
   * The proof of an `example` may use any hypothesis, so it takes them all.
   */
  takenByTheorem(statement: Term, isExample: boolean): Local[] {
    const { included, omitted } = this.section;
    for (const name of included)
      if (this.indexOf(name) >= 0) this.named.add(this.require(this.indexOf(name)));
    const taken = this.usedBy([statement]);
    const isTaken = (index: number): boolean => taken.includes(this.read.get(index) as Local);
    const isKept = (binder: Binder): boolean =>
      binder.style === "instance" && !omitted.includes(nameOf(binder.target));
    const instances = this.dependents(isKept, isTaken).map((index) => this.require(index));
    const candidates = isExample ? this.dependents((binder) => binder.style !== "instance", isTaken) : [];
    const hypotheses = candidates
      .map((index) => this.variableAt(index))
      .filter((local): local is Local => !(local instanceof Refusal) && isProposition(local.type));
    return inDependencyOrder([...taken, ...instances, ...hypotheses]);
  }
}
