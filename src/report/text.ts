/** Controls, direction overrides, lone surrogates and non-characters: a terminal obeys them, or XML forbids them. */
const unprintable = /(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Spells out what can't be shown as it is. Line breaks and tabs stay. */
export function printable(text: string): string {
  return text.replace(unprintable, (character) => `\\u${hex(character)}`);
}

export function oneLine(text: string): string {
  return printable(text).replace(/[ \t]*\n\s*|\t/g, " ");
}

/** For a CI log, whose runner obeys `::` at the start of a line and `##[` anywhere. */
export function defuseLog(text: string): string {
  return text.replace(/^([^\S\n]*)::/gm, "$1\\u003a:").replace(/##(?=(?:vso)?\[)/g, "#\\u0023");
}

export function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const characters = [...text.slice(0, 2 * limit + 2)];
  return characters.length <= limit ? text : `${characters.slice(0, limit - 1).join("")}…`;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, "0");
}
