/** What a user's `notation`, `infixl` or `macro` adds to the syntax. */
import { levels, spellings } from "./operators.js";
import type { OperatorRow, Part } from "./operators.js";
import { applied } from "./precedence.js";
import type { Hazard } from "./symbols.js";
import type { Span, Term } from "./tree.js";

export type Extension =
  | { readonly kind: "operator"; readonly row: OperatorRow }
  /** Syntax that is not followed. Its `tokens` are reserved, and a term with a trigger is refused; with no triggers, every term is. */
  | {
      readonly kind: "hazard";
      readonly tokens: readonly string[];
      readonly triggers: readonly string[];
      readonly hazard: Hazard;
    }
  | { readonly kind: "command"; readonly keyword: string };

/** Plain data. Give a module the notations of all that it imports, directly or not. */
export type Notation = Extension & {
  readonly id: string;
  /** The namespace that must be open, for a `scoped` one. */
  readonly scope?: string;
};

type NotationItem = { readonly token: string } | { readonly parameter: string; readonly precedence: number };

/** What the grammar reads of a notation command. */
export interface NotationHead {
  readonly kind: "notationHead";
  readonly fixity: "notation" | "infixl" | "infixr" | "infix" | "prefix" | "postfix";
  readonly precedence?: number;
  readonly items: readonly NotationItem[];
  readonly body?: Term;
}

export const usualSpelling = (token: string): string => spellings.get(token) ?? token;

/** `infixl:65 " + "` is short for `notation:65 a:65 " + " b:66`. No source can write the parameters' names. */
function expand({ fixity, precedence: p = levels.lead, items }: NotationHead): readonly NotationItem[] {
  const left = (precedence: number): NotationItem => ({ parameter: "·left", precedence });
  const right = (precedence: number): NotationItem => ({ parameter: "·right", precedence });
  switch (fixity) {
    case "notation":
      return items;
    case "infixl":
      return [left(p), ...items, right(p + 1)];
    case "infixr":
      return [left(p + 1), ...items, right(p)];
    case "infix":
      return [left(p + 1), ...items, right(p + 1)];
    case "prefix":
      return [...items, right(p)];
    case "postfix":
      return [left(p), ...items];
  }
}

export interface ReadNotation {
  readonly row: OperatorRow;
  readonly parameters: readonly string[];
  readonly body: Term | undefined;
}

/** Undefined for a shape that no row can have: one with no token among its first two items. */
export function readNotation(head: NotationHead, id: string, { start, end }: Span): ReadNotation | undefined {
  const items = expand(head);
  const parts = items.map((item): Part => ("token" in item ? usualSpelling(item.token) : item.precedence));
  const isToken = (part: Part | undefined): boolean => typeof part === "string";
  if (
    !parts.slice(0, 2).some(isToken) ||
    parts.some((part) => typeof part === "string" && /^$|\s|^<[a-z]+>$/.test(part))
  )
    return undefined;
  const precedence =
    head.precedence ?? (isToken(parts[0]) && isToken(parts.at(-1)) ? levels.max : levels.lead);
  const parameters = items.flatMap((item) => ("parameter" in item ? [item.parameter] : []));
  const args = parameters.map((name) => ({ value: { kind: "name", parts: [name], start, end } as const }));
  const body = head.body && head.fixity !== "notation" ? applied(head.body, args, head.body) : head.body;
  return { row: { precedence, parts, meaning: { kind: "notation", id } }, parameters, body };
}
