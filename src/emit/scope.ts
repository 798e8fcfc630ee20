import type { Expr, Variable } from "../core/language.js";
import { freeVariables, visit } from "../core/traverse.js";
import { assignedVariables } from "../lower/blocks.js";
import { isMutation } from "../lower/intrinsics.js";
import { CannotTranslate } from "../lower/pass.js";
import { countUses } from "../lower/terms.js";
import type { CodeFile } from "./code-file.js";
import { identifier } from "./identifiers.js";

/** What all the scopes of one top-level expression share. */
interface Unit {
  readonly names: Map<Variable, string>;
  readonly uses: ReadonlyMap<Variable, number>;
  readonly assigned: ReadonlySet<Variable>;
  /** Those that are not only updated in place. */
  readonly replaced: ReadonlySet<Variable>;
  /** Those that a function or a block takes from outside. */
  readonly remote: ReadonlySet<Variable>;
  /** Assignments narrow a variable's type beyond the block that they stand in. */
  readonly narrowed: Set<string>;
}

function usedRemotely(body: Expr): Set<Variable> {
  const remote = new Set<Variable>();
  visit(body, (node) => {
    if (node.kind === "lambda" || node.kind === "block")
      freeVariables(node).forEach((one) => remote.add(one));
  });
  return remote;
}

/** A JavaScript block being written. */
export class Scope {
  readonly lines: string[] = [];
  private readonly declared = new Set<string>();
  private readonly narrowed = new Set<string>();

  private constructor(
    readonly file: CodeFile,
    private readonly unit: Unit,
    private readonly parent?: Scope,
  ) {}

  static root(file: CodeFile, body: Expr, bound: ReadonlyMap<Variable, string> = new Map()): Scope {
    const unit = {
      names: new Map(bound),
      uses: countUses(body),
      assigned: assignedVariables(body),
      replaced: assignedVariables(body, (value) => !isMutation(value)),
      remote: usedRemotely(body),
      narrowed: new Set<string>(),
    };
    const scope = new Scope(file, unit);
    for (const code of bound.values()) {
      for (const name of code.match(/[\p{ID_Start}_$][\p{ID_Continue}$]*/gu) ?? [])
        scope.declared.add(file.noteLocal(name));
    }
    return scope;
  }

  inner(): Scope {
    return new Scope(this.file, this.unit, this);
  }

  write(line: string): void {
    this.lines.push(line);
  }

  temporary(wanted: string): string {
    const name = this.file.freshLocal(identifier(wanted), (one) => this.isDeclared(one));
    this.declared.add(name);
    return name;
  }

  /** Names a new variable. Call it after printing the variable's value. */
  bind(variable: Variable): string {
    const name = this.temporary(variable.name.replace(/^_+|✝.*/gu, "") || "x");
    this.unit.names.set(variable, name);
    return name;
  }

  bindParameter(variable: Variable, isNeeded = false): string {
    if (isNeeded || this.isUsed(variable) || this.isAssigned(variable)) return this.bind(variable);
    return this.temporary(`_${variable.name.replace(/^_+/, "")}`);
  }

  nameOf(variable: Variable): string {
    const name = this.unit.names.get(variable);
    if (name === undefined) throw new CannotTranslate(`\`${variable.name}\` has no value at run time`);
    return name;
  }

  isUsed(variable: Variable): boolean {
    return this.unit.uses.has(variable);
  }

  /** Whether its one use is outside any function or block, where it may as well be the field that it stands for. */
  isUsedOnceNearby(variable: Variable): boolean {
    return (
      this.unit.uses.get(variable) === 1 && !this.unit.remote.has(variable) && !this.isAssigned(variable)
    );
  }

  alias(variable: Variable, reference: string): void {
    this.unit.names.set(variable, reference);
  }

  isAssigned(variable: Variable): boolean {
    return this.unit.assigned.has(variable);
  }

  isReplaced(variable: Variable): boolean {
    return this.unit.replaced.has(variable);
  }

  /**
   * TypeScript narrows the type of a reference that was tested or assigned, and then rejects a test that it
   * can see through. Such references are widened by a cast before they are tested again.
   */
  narrow(references: Iterable<string>, reach: "block" | "function" = "block"): this {
    for (const reference of references)
      (reach === "block" ? this.narrowed : this.unit.narrowed).add(reference);
    return this;
  }

  /** Whether the reference, or a part of it, may have been narrowed. */
  isNarrowed(reference: string): boolean {
    const covers = (one: string): boolean =>
      one.startsWith(reference) && /^($|[.[])/.test(one.slice(reference.length));
    return (
      [...this.narrowed].some(covers) ||
      (this.parent ? this.parent.isNarrowed(reference) : [...this.unit.narrowed].some(covers))
    );
  }

  private isDeclared(name: string): boolean {
    return this.declared.has(name) || (this.parent?.isDeclared(name) ?? false);
  }
}
