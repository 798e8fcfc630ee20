export interface Token {
  readonly text: string;
  readonly style?: string;
}

const shared = String.raw`(?<string>"(?:[^"\\\n]|\\.)*")|(?<number>\b\d\w*)`;
const word = String.raw`[\p{L}_][\p{L}\p{N}_']*`;
const keywords = (words: string): string => `(?<keyword>(?:${words.replaceAll(" ", "|")})(?![\\w']))`;

const patterns = {
  lean: new RegExp(
    String.raw`(?<comment>--.*|/-[^]*?(?:-/|$))|${shared}|${keywords(
      "theorem lemma example axiom def abbrev instance structure inductive class where fun let have if then else match with do for in while return mut by",
    )}|${word}`,
    "gu",
  ),
  typescript: new RegExp(
    String.raw`(?<comment>//.*|/\*[^]*?(?:\*/|$))|${shared}|${keywords(
      "export function const let return if else for of while switch case break continue true false type interface",
    )}|${word}`,
    "gu",
  ),
};

/** Splits code into pieces to colour. Joined, they are the code again. */
export function highlight(code: string, language: keyof typeof patterns): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (const match of code.matchAll(patterns[language])) {
    const style = Object.entries(match.groups ?? {}).find(([, text]) => text !== undefined)?.[0];
    if (style === undefined) continue;
    tokens.push({ text: code.slice(end, match.index) }, { text: match[0], style });
    end = match.index + match[0].length;
  }
  return [...tokens, { text: code.slice(end) }];
}
