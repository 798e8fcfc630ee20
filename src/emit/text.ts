/** Users' text stays text in the generated code; and the little layout that long expressions need. */

function escaped(character: string): string {
  return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}

export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, escaped);
}

/** Keeps the line feeds. Nothing in the result ends a block comment, or is a directive to a tool. */
export function docText(text: string): string {
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n")
    .replace(/(?!\n)[\p{Cc}\p{Z}]/gu, " ")
    .replace(/\p{Cf}/gu, escaped)
    .replace(/\*\//g, "*\\/")
    .replace(/@(?=ts-|jsx|jest-|vitest-|module-tag|__)|#(?=\s*source|__)/g, "$&\\")
    .replace(/ +$/gm, "");
}

/** One line, for either kind of comment. */
export function commentText(text: string): string {
  return docText(text).replace(/\n\s*/g, " ");
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

export function braces(lines: readonly string[]): string {
  return lines.length === 0 ? "{}" : `{\n${indent(lines.join("\n"))}\n}`;
}

/** What an expression may take before it is broken, leaving room for its statement and indentation. */
export const lineWidth = 84;

/** Items on one line if they fit. A last item of several lines, such as a callback, may hang below. */
export function listed(open: string, items: readonly string[], close: string): string {
  const flat = open + items.join(", ") + close;
  const firstLine = flat.split("\n", 1)[0];
  const hangs = !items.slice(0, -1).some((item) => item.includes("\n")) && /[{([]$/.test(firstLine);
  if (items.length === 0 || (firstLine.length <= lineWidth && (firstLine === flat || hangs))) return flat;
  const rows: string[] = [];
  const areShort = items.length > 8 && items.every((item) => item.length <= 12);
  for (const item of items) {
    if (areShort && rows.length > 0 && rows[rows.length - 1].length + item.length < lineWidth)
      rows[rows.length - 1] += ` ${item},`;
    else rows.push(`${item},`);
  }
  return `${open.trimEnd()}\n${indent(rows.join("\n"))}\n${close.trimStart()}`;
}
