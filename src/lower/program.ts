/** Lowers a project's definitions on demand, callees first, and keeps track of those that can't be. */
import { lambda } from "../core/build.js";
import type { Expr } from "../core/language.js";
import type { CoreProject, DeclarationInfo, Definition, Problem } from "../core/module.js";
import { children, substitute } from "../core/traverse.js";
import { Cycles, postOrder } from "./call-graph.js";
import { FastVersions } from "./fast-versions.js";
import { multiplies } from "./guard-growth.js";
import { handedParameter } from "./in-place-arrays.js";
import { mayBeUndecided } from "./kleene.js";
import { CannotTranslate, type LoweredDefinition, type PassContext } from "./pass.js";
import { passes } from "./passes.js";
import { planRecursion } from "./recursion.js";
import { globalsIn } from "./terms.js";

function runPasses(expr: Expr, context: PassContext): Expr {
  // The elaborator may use one term in two places. The copy binds each variable once.
  return passes.reduce((lowered, pass) => pass(lowered, context), substitute(expr, new Map()));
}

/** Whether a module can build the value as it loads: no work, and nothing that is defined later. */
function isLiteralData(expr: Expr, context: PassContext): boolean {
  if (expr.kind === "lambda") return true;
  if (expr.kind === "global") return context.lowered(expr.id)?.isLazy === false;
  const isData = expr.kind === "literal" || expr.kind === "construct" || expr.kind === "sequence";
  return isData && children(expr).every((child) => isLiteralData(child, context));
}

/** The refusal that `error` stands for. Any other error is a fault of ours, and is thrown again. */
export function asRefusal(error: unknown): CannotTranslate {
  if (error instanceof CannotTranslate) return error;
  if (error instanceof RangeError && /call stack/.test(error.message))
    return new CannotTranslate("the term is nested too deeply", "Split it into several definitions.");
  throw error;
}

export class Program {
  readonly fastVersions: FastVersions;
  private readonly modules = new Map<string, string>();
  private readonly files = new Map<string, string>();
  private readonly definitions = new Map<string, Definition>();
  private readonly named = new Map<string, ReadonlySet<string>>();
  private readonly cycles = new Cycles((id) => this.callees(id));
  private readonly started = new Set<string>();
  private readonly finished = new Map<string, LoweredDefinition>();
  private readonly problems = new Map<string, Problem>();

  constructor(readonly project: CoreProject) {
    for (const { source, declarations } of project.modules) {
      this.files.set(source.name, source.file);
      for (const declaration of declarations) {
        this.modules.set(declaration.id, source.name);
        if (declaration.kind === "definition") this.definitions.set(declaration.id, declaration);
      }
    }
    this.fastVersions = new FastVersions(project, this.modules, (id) => this.callees(id));
    for (const { definition } of this.fastVersions.all.values())
      this.definitions.set(definition.id, definition);
  }

  moduleOf(id: string): string {
    return this.modules.get(id) ?? "";
  }

  /** Throws `CannotTranslate` where the definition, or one that it uses, can't be lowered. */
  lowered(id: string): LoweredDefinition {
    const problem = this.problemWith(id);
    const lowered = this.finished.get(id);
    if (lowered && !problem) return lowered;
    const name = (this.definitions.get(id) ?? this.project.declarations.get(id))?.name ?? id;
    throw new CannotTranslate(
      `uses \`${name}\`, which is unsupported${problem ? `: ${problem.message}` : ""}`,
    );
  }

  problemWith(id: string): Problem | undefined {
    this.lowerWithCallees(id);
    return this.problems.get(id);
  }

  /** Lowers an expression that stands in `module`. The definitions in `ownBodies` skip their fast versions. */
  lower(expr: Expr, module?: string, ownBodies: readonly string[] = []): Expr {
    try {
      const lowered = runPasses(expr, this.context(module, undefined, ownBodies));
      for (const id of globalsIn(lowered)) this.lowered(id);
      return lowered;
    } catch (error) {
      throw asRefusal(error);
    }
  }

  /** The id that `module` runs for this one. With no module: after all of them. */
  fastest(id: string, module?: string, caller?: string): string {
    const chosen = this.fastVersions.choose(id, module, caller);
    return chosen !== id && this.problemWith(chosen) ? id : chosen;
  }

  giveUp(declaration: DeclarationInfo, refusal: CannotTranslate): Problem {
    const file = this.files.get(this.moduleOf(declaration.id)) ?? "";
    const hint = refusal.hint === undefined ? {} : { hint: refusal.hint };
    const problem = { file, line: declaration.line, column: 0, message: refusal.message, ...hint };
    this.problems.set(declaration.id, problem);
    return problem;
  }

  private callees(id: string): ReadonlySet<string> {
    const body = this.definitions.get(id)?.body;
    const named = this.named.get(id) ?? (body ? globalsIn(body) : new Set<string>());
    this.named.set(id, named);
    return named;
  }

  private context(module?: string, current?: Definition, ownBodies: readonly string[] = []): PassContext {
    const isInCycle = (id: string): boolean =>
      current !== undefined && this.cycles.through(current.id).has(id);
    return {
      project: this.project,
      current,
      definition: (id) => this.definitions.get(id),
      isRecursive: (id) => this.cycles.through(id).size > 0,
      isInCycle,
      fastest: (id) => (ownBodies.includes(id) ? id : this.fastest(id, module, current?.id)),
      lowered: (id) => (isInCycle(id) || this.problemWith(id) ? undefined : this.finished.get(id)),
    };
  }

  private lowerWithCallees(root: string): void {
    if (this.started.has(root)) return;
    const waiting = (id: string): string[] =>
      [...this.callees(id)]
        .map((callee) => this.fastVersions.choose(callee, this.modules.get(id), id))
        .filter((callee) => !this.started.has(callee));
    const batch = [...postOrder(root, waiting)].flatMap((id) => this.definitions.get(id) ?? []);
    const attempt = (definition: Definition, work: () => void): void => {
      try {
        if (!this.problems.has(definition.id)) work();
      } catch (error) {
        this.giveUp(definition, asRefusal(error));
      }
    };
    for (const definition of batch) {
      if (this.started.has(definition.id)) continue;
      this.started.add(definition.id);
      attempt(definition, () => this.finished.set(definition.id, this.lowerDefinition(definition)));
    }
    // In a cycle a failure also reaches the definitions that came before it.
    for (let known = -1; known !== this.problems.size;) {
      known = this.problems.size;
      for (const definition of batch) attempt(definition, () => this.requireCallees(definition.id));
    }
  }

  private requireCallees(id: string): void {
    const body = this.finished.get(id)?.body;
    for (const callee of body ? globalsIn(body) : []) {
      if (!this.definitions.has(callee) || this.problemWith(callee)) this.lowered(callee);
    }
  }

  private lowerDefinition(definition: Definition): LoweredDefinition {
    const context = this.context(this.modules.get(definition.id), definition);
    const isFunction = definition.parameters.length > 0;
    const root = runPasses(
      isFunction ? lambda(definition.parameters, definition.body) : definition.body,
      context,
    );
    const { parameters, body } = isFunction && root.kind === "lambda" ? root : { parameters: [], body: root };
    const isFastVersion = !this.project.declarations.has(definition.id);
    const recursion = planRecursion(parameters, body, context);
    const isEager =
      definition.typeParameters.length === 0 && !isFastVersion && !recursion && isLiteralData(body, context);
    return {
      definition,
      parameters,
      body,
      isLazy: !isFunction && !isEager,
      mayBeUndecided: mayBeUndecided(body, context),
      multiplies: isFunction && multiplies(body, context),
      updates: handedParameter(parameters, body),
      recursion,
    };
  }
}
