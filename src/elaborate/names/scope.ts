/** Namespaces and `open`: what a global name means, by Lean's rules. */
import type { Command, NameParts } from "../../syntax/tree.js";
import type { Constant, Local } from "../kernel/term.js";
import type { Environment } from "./environment.js";

type Open =
  | { readonly namespace: string; readonly hiding: readonly string[] }
  | { readonly name: string; readonly target: string };

export interface NameScope {
  readonly namespace: NameParts;
  /** The namespace and those around it, innermost first. */
  readonly enclosing: readonly string[];
  readonly opens: readonly Open[];
  /** The namespaces whose scoped notations and instances apply, and the tags of local instances. */
  readonly active: readonly string[];
  /** Namespaces that are tried when a name means nothing else. Only `eval` has them. */
  readonly fallbacks?: readonly string[];
}

export const rootScope: NameScope = { namespace: [], enclosing: [], opens: [], active: [] };

/** The key of a name: `«a.b»` and `a.b` differ. */
export function nameKey(parts: NameParts): string {
  if (parts.length === 1 && !parts[0].includes(".")) return parts[0];
  return parts.map((part) => (part.includes(".") ? `«${part}»` : part)).join(".");
}

export function enterNamespace(scope: NameScope, parts: NameParts): NameScope {
  return parts.reduce((outer, part) => {
    const namespace = [...outer.namespace, part];
    const key = nameKey(namespace);
    return { ...outer, namespace, enclosing: [key, ...outer.enclosing], active: [...outer.active, key] };
  }, scope);
}

/** Every namespace that a written one may stand for. It may be a library's that we don't know. */
export function namespacesNamed(env: Environment, scope: NameScope, parts: NameParts): string[] {
  const name = nameKey(parts);
  const inner = scope.enclosing.map((outer) => `${outer}.${name}`).find((full) => env.isNamespace(full));
  const opened = scope.opens.flatMap((open) => ("namespace" in open ? [`${open.namespace}.${name}`] : []));
  return [inner ?? name, ...opened.filter((full) => env.isNamespace(full))];
}

export function openNamespaces(
  env: Environment,
  scope: NameScope,
  command: Command & { kind: "open" },
): NameScope {
  const renamed = command.renaming ?? command.only?.map((name) => ({ from: name, to: name }));
  return command.namespaces.reduce((before, parts) => {
    const namespaces = namespacesNamed(env, before, parts);
    const opens = namespaces.flatMap((namespace): Open[] => {
      if (renamed) return renamed.map(({ from, to }) => ({ name: to, target: `${namespace}.${from}` }));
      return command.scoped ? [] : [{ namespace, hiding: command.hiding ?? [] }];
    });
    const viaOpens = before.opens.flatMap((open) =>
      "namespace" in open ? [`${open.namespace}.${nameKey(parts)}`] : [],
    );
    const active = renamed ? before.active : [...before.active, ...namespaces, ...viaOpens];
    return { ...before, opens: [...before.opens, ...opens], active };
  }, scope);
}

/** A constant, or a definition that is being elaborated. */
export type Global = Constant | Local;

export interface NameSource {
  readonly env: Environment;
  readonly scope: NameScope;
  /** The definitions being elaborated, by full name. */
  readonly recursive?: ReadonlyMap<string, { readonly local: Local; readonly isProtected: boolean }>;
}

export function globalsNamed(
  { env, recursive }: NameSource,
  name: string,
  skipProtected = false,
): readonly Global[] {
  const own = recursive?.get(name);
  if (own) return skipProtected && own.isProtected ? [] : [own.local];
  const constants = env.lookup(name);
  return skipProtected && constants.length > 0
    ? constants.filter((constant) => !constant.isProtected)
    : constants;
}

function candidatesFor(source: NameSource, name: string, atomic: boolean): readonly Global[] {
  const { env, scope } = source;
  const isOpen = (namespace: string): boolean => scope.active.includes(namespace);
  const inside = (namespace: string): readonly Global[] => {
    const full = `${namespace}.${name}`;
    const aliases = env.aliases(full, isOpen);
    const constants = globalsNamed(source, full, atomic);
    return aliases.length > 0 ? [...constants, ...aliases] : constants;
  };
  for (const namespace of scope.enclosing) {
    const found = inside(namespace);
    if (found.length > 0) return found;
  }
  const exact = globalsNamed(source, name);
  if (exact.length > 0 && (!atomic || exact[0].kind === "local")) return exact;
  const found = new Set<Global>([...exact, ...env.aliases(name, isOpen)]);
  for (const open of scope.opens) {
    if ("namespace" in open) {
      if (!open.hiding.includes(name)) for (const one of inside(open.namespace)) found.add(one);
    } else if (name === open.name || name.startsWith(`${open.name}.`)) {
      for (const one of globalsNamed(source, open.target + name.slice(open.name.length))) found.add(one);
    }
  }
  return found.size > 0 ? [...found] : (scope.fallbacks?.flatMap(inside) ?? []);
}

/** What `x.f` may call: open namespaces count, and the current one does not. */
export function membersNamed(source: NameSource, name: string): readonly Global[] {
  return candidatesFor({ ...source, scope: { ...source.scope, enclosing: [] } }, name, false);
}

/** The longest start of the name that is a global; the rest are fields. Several candidates are overloads. */
export function resolveGlobal(
  source: NameSource,
  parts: NameParts,
): { candidates: readonly Global[]; fields: NameParts } | undefined {
  const rooted = parts[0] === "_root_";
  for (let length = parts.length; length > (rooted ? 1 : 0); length--) {
    const candidates = rooted
      ? globalsNamed(source, nameKey(parts.slice(1, length)))
      : candidatesFor(source, nameKey(parts.slice(0, length)), length === 1);
    if (candidates.length > 0) return { candidates, fields: parts.slice(length) };
  }
  return undefined;
}
