/** Tells the errors that this build of Lean may cause from those that any Lean would report. */
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { LeanMessage } from "../messages.js";
import { Olean, type Constant, type ConstantName } from "./olean.js";

const alwaysLimits: readonly (readonly [RegExp, string])[] = [
  [
    /^\(interpreter\) |could not find (native implementation|declaration)|^Unknown constant `.*\._(redArg|closed|lam|spec|boxed)/i,
    "it needs compiled code that the embedded Lean lacks",
  ],
  [/deep recursion (was )?detected/, "it needs a deeper stack than the embedded Lean has"],
  [
    /^❌️? Docstring on `#guard_msgs`.*depends on axioms/s,
    "the embedded Lean lists the library's theorems as axioms",
  ],
  [
    /unsupported operation|function not implemented/i,
    "the embedded Lean can't start programs or use the network",
  ],
];

const hiddenBody = /Expected a definition with an exposed body/;

/** How a proof by computation fails where a definition doesn't unfold. */
const stuckProof =
  /did not reduce to|not definitionally equal|[Nn]ot a definitional equality|failed to unfold|mismatch\s+rfl\s/;

export function mayBeStuck({ text }: LeanMessage): boolean {
  return stuckProof.test(text);
}

/**
 * The build has only the public part of the library. A `module` sees no more than that in any Lean, unless it
 * says `import all`; a plain file sees everything.
 */
export function limitBehind(error: LeanMessage, seesAll: boolean, hidden?: ConstantName): string | undefined {
  const always = alwaysLimits.find(([pattern]) => pattern.test(error.text));
  if (always || !seesAll) return always?.[1];
  if (hiddenBody.test(error.text))
    return "it unfolds a library definition whose body the embedded Lean lacks";
  if (hidden && mayBeStuck(error)) return `it computes with ${hidden}, whose body the embedded Lean lacks`;
  return undefined;
}

/** The project's and the library's definitions, read to see whether a statement computes with a hidden one. */
export class Definitions {
  private readonly definitions = new Map<ConstantName, Constant>();
  private readonly hidden = new Set<ConstantName>();

  constructor(project: readonly Olean[], libraryDir: string) {
    const imports = new Set<string>();
    const add = (olean: Olean): void => {
      for (const name of olean.imports()) imports.add(name);
      for (const name of olean.hiddenDefinitions()) this.hidden.add(name);
      for (const constant of olean.constants())
        if (constant.kind === "definition") this.definitions.set(constant.name, constant);
    };
    project.forEach(add);
    for (const name of imports) {
      const file = `${path.join(libraryDir, ...name.split("."))}.olean`;
      if (existsSync(file)) add(new Olean([readFileSync(file)]));
    }
  }

  hiddenIn(statement: Constant): ConstantName | undefined {
    const reached = statement.typeUses();
    for (const name of reached) {
      const definition = this.definitions.get(name);
      if (!definition && this.hidden.has(name)) return name;
      for (const used of definition?.uses() ?? []) reached.add(used);
    }
    return undefined;
  }
}
