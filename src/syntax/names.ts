import { identifierEnd } from "./characters.js";
import { builtInSymbols } from "./symbols.js";
import type { NameParts } from "./tree.js";

const isPlain = (part: string): boolean => part !== "" && identifierEnd(part, 0) === part.length;

/** A name in Lean's syntax, with guillemets where they are needed. */
export function printName(parts: NameParts): string {
  // A keyword is only one when it stands alone: `Foo.end` is a name.
  const isKeyword = parts.length === 1 && builtInSymbols.get(parts[0]!)?.reserved === true;
  return parts.map((part) => (isPlain(part) && !isKeyword ? part : `«${part}»`)).join(".");
}
