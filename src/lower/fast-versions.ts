/**
 * `@[csimp]` and `decidable_of_iff`. The faster code becomes a definition of its own, in the module that
 * justifies it, and calls are redirected from there on. So no module's code depends on a later module.
 */
import { functionType, local } from "../core/build.js";
import type { Expr } from "../core/language.js";
import type { CoreProject, Definition } from "../core/module.js";
import { transform } from "../core/traverse.js";
import { postOrder } from "./call-graph.js";
import type { Pass } from "./pass.js";
import { globalsIn } from "./terms.js";

export const useFastVersions: Pass = (expr, context) =>
  transform(expr, (node) => (node.kind === "global" ? { ...node, id: context.fastest(node.id) } : node));

export interface FastVersion {
  readonly specification: Definition;
  readonly definition: Definition;
  readonly module: string;
}

function fasterBody(specification: Definition, project: CoreProject): Expr | undefined {
  const { parameters, result, fastVersion } = specification;
  const fast = fastVersion === undefined ? undefined : project.declarations.get(fastVersion);
  if (fast?.kind !== "definition" || fast.parameters.length !== parameters.length)
    return specification.decidedBy;
  if (parameters.length === 0) return { kind: "global", id: fast.id, type: result };
  const type = functionType(
    parameters.map((parameter) => parameter.type),
    result,
  );
  return {
    kind: "call",
    callee: { kind: "global", id: fast.id, type },
    args: parameters.map(local),
    type: result,
  };
}

export class FastVersions {
  /** By the id of the specification. */
  readonly all = new Map<string, FastVersion>();
  private readonly imports: ReadonlyMap<string, readonly string[]>;
  private readonly visible = new Map<string, ReadonlySet<string>>();
  private readonly reached = new Map<string, ReadonlySet<string>>();

  /** Enters the modules of the new definitions in `modules`. */
  constructor(
    project: CoreProject,
    private readonly modules: Map<string, string>,
    private readonly callees: (id: string) => Iterable<string>,
  ) {
    this.imports = new Map(project.modules.map(({ source }) => [source.name, source.imports]));
    const justifications = new Map<string, string>();
    for (const declaration of project.declarations.values()) {
      if (declaration.kind !== "theorem") continue;
      for (const id of declaration.justifies)
        if (!justifications.has(id)) justifications.set(id, declaration.id);
    }
    for (const specification of project.declarations.values()) {
      const body = specification.kind === "definition" && fasterBody(specification, project);
      if (!body) continue;
      const needed = [specification.id, justifications.get(specification.id), ...globalsIn(body)];
      const homes = needed.flatMap((id) => modules.get(id ?? specification.id) ?? []);
      const module = homes.find((home) => homes.every((other) => this.sees(home, other)));
      if (module === undefined) continue;
      const id = `${specification.id}\0fast`;
      const definition = { ...specification, id, body, fastVersion: undefined, decidedBy: undefined };
      modules.set(id, module);
      this.all.set(specification.id, { specification, definition, module });
    }
  }

  /** The fast version of `id` that code in `module` can see. */
  visibleFrom(module: string | undefined, id: string): string | undefined {
    const version = this.all.get(id);
    return version && (module === undefined || this.sees(module, version.module))
      ? version.definition.id
      : undefined;
  }

  /** What `caller` runs for `id`. Code that either version rests on keeps the specification, or it might loop. */
  choose(id: string, module: string | undefined, caller?: string): string {
    const fast = this.visibleFrom(module, id);
    if (fast === undefined) return id;
    return caller !== undefined && (this.reach(fast).has(caller) || this.reach(id).has(caller)) ? id : fast;
  }

  /** Both versions of each callee. */
  possibleCallees(id: string): string[] {
    const module = this.modules.get(id);
    return [...this.callees(id)].flatMap((callee) => {
      const fast = this.visibleFrom(module, callee);
      return fast === undefined ? [callee] : [callee, fast];
    });
  }

  private reach(id: string): ReadonlySet<string> {
    const reached = this.reached.get(id) ?? postOrder(id, (one) => this.possibleCallees(one));
    this.reached.set(id, reached);
    return reached;
  }

  private sees(module: string, other: string): boolean {
    if (module === other) return true;
    const visible = this.visible.get(module) ?? postOrder(module, (name) => this.imports.get(name) ?? []);
    this.visible.set(module, visible);
    return visible.has(other);
  }
}
