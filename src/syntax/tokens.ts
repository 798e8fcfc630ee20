import { Lexer } from "./lexer.js";
import { attempt } from "./problem.js";
import { builtInSymbols } from "./symbols.js";

const comments = new Set(["<doc>", "<module doc>"]);
const literals = new Set(["<string>", "<char>", "<text before hole>", "<last text>"]);

const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");

/**
 * The text with its comments and the contents of its strings and characters turned into spaces, so
 * that offsets and lines hold. All that follows an unclosed comment or string is blank.
 */
export function codeOnly(text: string): string {
  const lexer = new Lexer(text, builtInSymbols);
  const pieces: string[] = [];
  let copied = 0;
  attempt(() => {
    for (let token = lexer.next(); token.text !== "<end>"; token = lexer.next()) {
      if (comments.has(token.text)) continue;
      const written = text.slice(token.start, token.end);
      const isLiteral = literals.has(token.text) || (token.text === "<malformed>" && !/^\d/.test(written));
      pieces.push(blank(text.slice(copied, token.start)));
      pieces.push(isLiteral ? blankLiteral(written) : written);
      copied = token.end;
    }
  });
  return pieces.join("") + blank(text.slice(copied));
}

function blankLiteral(written: string): string {
  const isRaw = written.startsWith("r");
  const from = isRaw ? written.indexOf('"') + 1 : 1;
  const to = isRaw ? written.lastIndexOf('"') : written.length - 1;
  return written.slice(0, from) + blank(written.slice(from, to)) + written.slice(to);
}
