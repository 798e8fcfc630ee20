import { endToken, Lexer, wordOf } from "./lexer.js";
import type { Token } from "./lexer.js";
import { attempt, LeanSyntaxError } from "./problem.js";
import { builtInSymbols } from "./symbols.js";
import type { NameParts, Span } from "./tree.js";

/** The span runs from `public`, `meta` or `import` through the name. */
export interface Import extends Span {
  /** The parts joined by dots, without guillemets. */
  readonly name: string;
  readonly parts: NameParts;
  readonly keywordSpan: Span;
  readonly isPublic: boolean;
  readonly isMeta: boolean;
  readonly isAll: boolean;
}

export interface Header {
  readonly imports: readonly string[];
  readonly importDetails: readonly Import[];
  /** It starts with `module`. */
  readonly isModule: boolean;
  readonly isPrelude: boolean;
  /** Where the header's last token ends, or 0 if it has none. */
  readonly end: number;
}

/** Reads `module`, `prelude` and the imports, and nothing after them. It never throws. */
export function parseHeader(text: string): Header {
  const lexer = new Lexer(text, builtInSymbols);
  const advance = (): Token => {
    const next = attempt(() => lexer.next());
    return next instanceof LeanSyntaxError ? endToken(text.length) : next;
  };
  let token = advance();
  const take = (word: string): Token | undefined => {
    const taken = token;
    if ((wordOf(taken) ?? taken.text) !== word) return undefined;
    token = advance();
    return taken;
  };

  const moduleKeyword = take("module");
  const prelude = take("prelude");
  const importDetails: Import[] = [];
  for (;;) {
    const { start } = token;
    const isPublic = take("public") !== undefined;
    const isMeta = take("meta") !== undefined;
    const keyword = take("import");
    const isAll = keyword !== undefined && take("all") !== undefined;
    if (!keyword || token.text !== "<name>") break;
    const parts = token.value as NameParts;
    const keywordSpan = { start: keyword.start, end: keyword.end };
    importDetails.push({
      start,
      end: token.end,
      name: parts.join("."),
      parts,
      keywordSpan,
      isPublic,
      isMeta,
      isAll,
    });
    token = advance();
  }
  return {
    imports: importDetails.map(({ name }) => name),
    importDetails,
    isModule: moduleKeyword !== undefined,
    isPrelude: prelude !== undefined,
    end: (importDetails.at(-1) ?? prelude ?? moduleKeyword)?.end ?? 0,
  };
}
