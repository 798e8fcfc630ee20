/**
 * Macros are not run. From the tokens of a `syntax`, `macro` or `macro_rules` command this works out
 * which terms it could give another meaning, so that those are refused rather than misread.
 */
import { wordOf } from "./lexer.js";
import type { Token } from "./lexer.js";
import { usualSpelling } from "./notation.js";
import type { Extension } from "./notation.js";
import type { Position } from "./symbols.js";
import type { NameParts } from "./tree.js";

const termCategories = new Set(["term", "doElem", "binderPred"]);
const optionalMarks = new Set(["?", "*", ",", "<|>"]);
/** In a quotation these may belong to a splice such as `$[$xs:term],*`. */
const spliceMarks = new Set(["$", ",", "*", "?", ":", ";", "+", "_", "<unknown>"]);

/** `tokens` are a whole command's, and `keywordIndex` is that of its keyword. */
export function extensionsOf(tokens: readonly Token[], keywordIndex: number): Extension[] {
  const keyword = tokens[keywordIndex]!.text;
  if (keyword === "macro_rules" || keyword === "elab_rules") return fromRules(tokens, keywordIndex);
  const arrow = tokens.findIndex((token) => token.text === "=>" && token.parent < 0);
  const head = tokens.slice(0, arrow < 0 ? undefined : arrow);
  const namesCategory = keyword === "syntax" || keyword === "macro" || keyword === "elab";
  // `syntax name := …` has no category, and can be a part of any syntax.
  const isAbbreviation = keyword === "syntax" && head[keywordIndex + 2]?.text === ":=";
  const category = !namesCategory ? "term" : isAbbreviation ? undefined : categoryOf(head);
  const literals = head
    .flatMap((token, index) =>
      index > keywordIndex && token.text === "<string>"
        ? [{ text: usualSpelling((token.value as string).trim()), index }]
        : [],
    )
    .filter(({ text }) => text !== "");
  if (category === "command")
    return literals.slice(0, 1).map(({ text }) => ({ kind: "command", keyword: text }));
  if (!termCategories.has(category ?? "")) return [];

  const required = literals.filter(
    ({ index }) =>
      head[index]!.parent < 0 &&
      !optionalMarks.has(head[index + 1]?.text ?? "") &&
      head[index - 1]!.text !== "<|>",
  );
  const all = literals.map(({ text }) => text);
  const [first, ...companions] = required;
  if (!first) return [hazard(keyword, all, all, [])];
  const position =
    keyword !== "binder_predicate" && first.index === firstItem(head, keywordIndex) ? "leading" : undefined;
  return [
    hazard(
      keyword,
      all,
      [first.text],
      companions.map(({ text }) => text),
      position,
    ),
  ];
}

/** The word after the last colon. `elab` can have `<= type` after it. */
function categoryOf(head: readonly Token[]): string | undefined {
  const word = head[head.findLastIndex((token) => token.text === ":" && token.parent < 0) + 1];
  return word && wordOf(word);
}

/** The index after the keyword, its precedence and options such as `(name := …)`. */
function firstItem(head: readonly Token[], keywordIndex: number): number {
  let index = keywordIndex + 1;
  if (head[index]?.text === ":") index = Math.max(index + 1, head[index + 1]?.partner ?? 0) + 1;
  while (head[index]?.text === "(" && head[index + 2]?.text === ":=" && head[index]!.partner > index)
    index = head[index]!.partner + 1;
  return index;
}

function fromRules(tokens: readonly Token[], keywordIndex: number): Extension[] {
  const keyword = tokens[keywordIndex]!.text;
  return tokens.flatMap((token, open) => {
    if (token.text !== "`(" || token.parent >= 0 || tokens[open - 1]!.text !== "|" || token.partner < 0)
      return [];
    const category =
      tokens[open + 2]?.text === "|" && !tokens[open + 2]!.spaced ? wordOf(tokens[open + 1]!) : undefined;
    if (category !== undefined && !termCategories.has(category)) return [];
    const start = open + (category === undefined ? 1 : 3);
    if (tokens[start]!.symbol.startsCommand) return [];
    const fixed = fixedTokens(tokens, start, token.partner);
    const first = fixed[0];
    if (!first) return [hazard(keyword, [], [], [])];
    const trigger = first.text === "<name>" ? (first.value as NameParts).join(".") : first.text;
    // A numeral or a string can't be made a token.
    if (/^<[a-z ]+>$/.test(trigger)) return [hazard(keyword, [], [], [])];
    const companions = fixed
      .slice(1)
      .map(({ text }) => text)
      .filter((text) => !spliceMarks.has(text) && !/^<[a-z ]+>$/.test(text));
    return [
      hazard(keyword, [trigger], [trigger], companions, first === tokens[start] ? "leading" : undefined),
    ];
  });
}

/** The tokens of a quotation that every match has: those outside its antiquotations. */
function fixedTokens(tokens: readonly Token[], start: number, end: number): Token[] {
  const fixed: Token[] = [];
  for (let index = start; index < end; index++) {
    if (tokens[index]!.text !== "$" || tokens[index + 1]!.spaced) {
      fixed.push(tokens[index]!);
      continue;
    }
    index = Math.max(index + 1, tokens[index + 1]!.partner);
    const tight = (offset: number): string =>
      index + offset < end && !tokens[index + offset]!.spaced ? tokens[index + offset]!.text : "";
    if (tight(1) === ":" && tight(2) === "<name>") index += 2;
    if (tight(1) === "," && tight(2) === "*") index += 2;
    else if (tight(1) === "*" || tight(1) === "?") index += 1;
  }
  return fixed;
}

function hazard(
  keyword: string,
  tokens: string[],
  triggers: string[],
  companions: string[],
  position?: Position,
): Extension {
  const subject = triggers.length === 0 ? "any term" : `\`${triggers[0]}\``;
  const message = `${subject} may get its meaning from a \`${keyword}\` command, which is not followed`;
  return {
    kind: "hazard",
    tokens,
    triggers,
    hazard: position ? { position, companions, message } : { companions, message },
  };
}
