import type { SourceModule } from "../core/module.js";
import type { Span, Term as Syntax } from "../syntax/tree.js";
import { Refusal } from "./errors.js";
import type { Local, Site, Term } from "./kernel/term.js";
import type { Environment } from "./names/environment.js";
import type { NameScope, NameSource } from "./names/scope.js";
import { Solver, type Chain } from "./solver.js";

/** The variables that a declaration takes without writing them: `variable`s and names bound automatically. */
export interface OuterVariables {
  find(name: string): Local | undefined;
  /** Binds an unknown name, where Lean would. */
  autoBind(name: string): Local | undefined;
  /** A skipped proof still makes a definition take the variables that it names. */
  noteProof(span: Span, isShadowed: (name: string) => boolean): void;
  instances(): readonly Local[];
}

/** Syntax with the context in which it was written. */
export interface Fragment {
  readonly cx: Context;
  readonly syntax: Syntax;
}

export interface Context extends NameSource {
  readonly solver: Solver;
  readonly locals?: Chain<Local>;
  readonly outer?: OuterVariables;
  /** The file that spans refer to; none inside the library or a notation's body. */
  readonly source?: SourceModule;
  /** The declaration's name, which its local functions extend. */
  readonly owner: readonly string[];
  /** Inside a notation's body: its arguments. */
  readonly notationArguments?: ReadonlyMap<string, Fragment>;
  /** Inside a `do` item: the results of its `(← action)`s. */
  readonly hoisted?: ReadonlyMap<Syntax, Term>;
}

export function newContext(env: Environment, scope: NameScope, source?: SourceModule): Context {
  // Every field is present, so that all contexts have one shape and are quick to copy.
  const absent = {
    locals: undefined,
    outer: undefined,
    recursive: undefined,
    notationArguments: undefined,
    hoisted: undefined,
  };
  return { env, scope, source, solver: new Solver(), owner: [], ...absent };
}

export function withLocal(cx: Context, local: Local): Context {
  if (cx.notationArguments?.has(local.name))
    throw new Refusal("a notation that binds a variable is not supported");
  return { ...cx, locals: { item: local, older: cx.locals } };
}

export function boundLocal(cx: Context, name: string): Local | undefined {
  for (let link = cx.locals; link; link = link.older) if (link.item.name === name) return link.item;
  return undefined;
}

export function siteOf(cx: Context, span: Span): Site | undefined {
  return cx.source && { source: cx.source, span };
}

export function refuse(cx: Context, span: Span, message: string, hint?: string): Refusal {
  return new Refusal(message, siteOf(cx, span), hint);
}
