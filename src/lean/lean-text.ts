/** Writes users' names and values into Lean files so that they stay names and values. */
import { readFileSync } from "node:fs";
import type { LeanOptions } from "../project/lakefile.js";
import { splitName } from "../project/module-names.js";
import { printName } from "../syntax/names.js";

/** Every part is in guillemets, since an import may have made any word a keyword. */
export function quoteName(parts: readonly string[]): string {
  if (parts.some((part) => part.includes("»"))) throw new Error("no Lean name holds a closing guillemet");
  return parts.map((part) => `«${part}»`).join(".");
}

export function quoteModule(name: string): string {
  return quoteName(splitName(name));
}

const valueToken = new RegExp(
  [
    /"(?:[^"\\\n]|\\[\\"'nrt]|\\u[\da-f]{4})*"/,
    /'(?:[^'\\\n]|\\[\\"'nrt]|\\u[\da-f]{4})'/u,
    /\d+(?![\p{L}_'"])/u,
    /(?<word>(?:«[^»\n]*»|[\p{L}_][\p{L}\p{N}_'!?]*)(?:\.(?:«[^»\n]*»|[\p{L}_][\p{L}\p{N}_'!?]*))*)(?!")/u,
    /(?<opens>#\[|[([{])|(?<closes>[)\]}])/,
    /:=|[, ∅∧∨¬=≠<≤>|+*%^]|[-/](?!-)/,
  ]
    .map((part) => part.source)
    .join("|"),
  "uy",
);

/** These run code, and need not be in the table of keywords. */
const activeWords = /^(by|by_elab|run_tac|sorry|include_str|unsafe)$/;

function isKeyword(word: string): boolean {
  return !/[«.]/.test(word) && (activeWords.test(word) || printName([word]) !== word);
}

/** Whether the text is one value: literals, constructors, brackets and `fun`, with no tactic, comment or command. */
export function isPlainValue(text: string): boolean {
  let depth = 0;
  for (valueToken.lastIndex = 0; valueToken.lastIndex < text.length;) {
    const groups = valueToken.exec(text)?.groups;
    if (!groups) return false;
    const { word, opens, closes } = groups;
    if (word && isKeyword(word) && !["fun", "if", "then", "else", "_"].includes(word)) return false;
    if ((depth += opens ? 1 : closes ? -1 : 0) < 0) return false;
  }
  return depth === 0 && text.trim() !== "";
}

/** From 4.24 Lean stops after 100 errors. It reads this option before the `weak` ones take effect. */
export const allErrorsFlag = "-DmaxErrors=1000000";

/** `weak` makes Lean pass over an option that it doesn't know. */
export function optionFlags(options: LeanOptions = {}): string[] {
  return Object.entries(options).map(([name, value]) => `-Dweak.${name.replace(/^weak\./, "")}=${value}`);
}

/** What the templates have Lean print, to mark how far it has got. */
export const markers = {
  ready: "leancross: ready",
  answered: "leancross: answered",
  undecided: "leancross: undecided",
};

/** A declaration of another module, as a probe names it. */
export interface Reference {
  readonly isPrivate: boolean;
  readonly term: string;
  /** With all its arguments explicit. */
  readonly explicitTerm: string;
  readonly deltaTactic: string;
  readonly axiomsCommand: string;
}

export function referTo(module: string, parts: readonly string[], isPrivate: boolean): Reference {
  const name = isPrivate ? `${quoteModule(module)} ${quoteName(parts)}` : `_root_.${quoteName(parts)}`;
  return {
    isPrivate,
    term: isPrivate ? `(private% ${name})` : name,
    explicitTerm: isPrivate ? `(private_explicit% ${name})` : `@${name}`,
    deltaTactic: `${isPrivate ? "private_delta" : "delta"} ${name}`,
    axiomsCommand: `${isPrivate ? "#private_axioms" : "#print axioms"} ${name}`,
  };
}

export function readTemplate(name: string): string {
  return readFileSync(new URL(`../../templates/${name}.hbs`, import.meta.url), "utf8");
}

/** Nothing is escaped here: the view holds only what the functions above have made or passed. */
export async function fillTemplate(name: string, view: object): Promise<string> {
  const { default: handlebars } = await import("handlebars");
  const partials = { private: handlebars.compile(readTemplate("probe-private")) };
  return handlebars.compile(readTemplate(name), { noEscape: true })({ ...markers, ...view }, { partials });
}
