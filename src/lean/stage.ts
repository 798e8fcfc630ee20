/** An `example` leaves nothing in Lean's environment to ask about, so Lean is given a copy in which it has a name. */
import type { CoreDeclaration, CoreModule, Place } from "../core/module.js";
import { codeOnly } from "../syntax/tokens.js";

export interface StagedModule {
  /** Every line has its old number. */
  readonly text: string;
  /** The source's place for one in `text`. */
  restore(place: Place): Place;
}

/** The last part of the name that a staged example has. */
export function exampleName({ range }: CoreDeclaration): string {
  return `leancross_example_${range.start.line}_${range.start.column}`;
}

/** The offset in UTF-16 units of a column in code points. */
function offsetIn(line: string, column: number): number {
  return [...line].slice(0, column).join("").length;
}

export function stageModule({ source, declarations }: CoreModule): StagedModule {
  const examples = declarations.filter((declaration) => declaration.keyword === "example");
  if (examples.length === 0) return { text: source.text, restore: (place) => place };

  const lines = source.text.split("\n");
  const code = codeOnly(source.text).split("\n");
  const insertions: (Place & { readonly added: number })[] = [];
  // Last first, so that an edit moves no keyword that is still to be found.
  for (const example of examples.reverse()) {
    const { line, range } = example;
    const text = lines[line - 1];
    const keyword = /((?:\b(?:noncomputable|unsafe|partial|nonrec|meta)\s+)*)\bexample\b/g;
    keyword.lastIndex = range.start.line === line ? offsetIn(text, range.start.column) : 0;
    const match = keyword.exec(code[line - 1]);
    if (!match) continue;
    const hasVisibility = /\b(private|public|protected)\s+$/.test(code[line - 1].slice(0, match.index));
    const named = `${hasVisibility ? "" : "private "}${match[1]}def ${exampleName(example)}`;
    const before = text.slice(0, match.index);
    lines[line - 1] = before + named + text.slice(match.index + match[0].length);
    insertions.unshift({ line, column: [...before].length, added: named.length - match[0].length });
  }

  const restore = ({ line, column }: Place): Place => {
    for (const insertion of insertions)
      if (insertion.line === line && column > insertion.column)
        column = Math.max(insertion.column, column - insertion.added);
    return { line, column };
  };
  return { text: lines.join("\n"), restore };
}
