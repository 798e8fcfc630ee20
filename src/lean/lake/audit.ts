/** Asks `#print axioms` of each declaration. Silence from `lake build` is no proof. */
import type { CoreDeclaration, CoreModule } from "../../core/module.js";
import { parseHeader } from "../../syntax/header.js";
import { codeOnly } from "../../syntax/tokens.js";
import { fillTemplate, markers, quoteModule, quoteName, referTo } from "../lean-text.js";
import { isError, parseAxioms, parseMessages, type LeanMessage } from "../messages.js";
import { exampleName, stageModule } from "../stage.js";

export interface Audit {
  /** The axioms of each declaration, by its position in the module. `null` where Lean didn't answer. */
  readonly axioms: readonly (readonly string[] | null)[];
  /** Those of a copy of the module, where one was run. */
  readonly errors: readonly LeanMessage[];
}

export interface AuditFile {
  readonly text: string;
  /** One for each module, if Lean came to the end of the file. */
  read(stdout: readonly string[]): Audit[] | undefined;
}

export function hasName(declaration: CoreDeclaration): boolean {
  return !declaration.anonymous || declaration.keyword === "example";
}

/** The answers come in the order of the questions, each followed by a marker. */
function readAnswers(messages: readonly LeanMessage[], count: number): (string[] | null)[] | undefined {
  const start = messages.findLastIndex(({ text }) => text === markers.ready);
  if (start < 0) return undefined;
  const answers: (string[] | null)[] = [];
  let axioms: string[] | null = null;
  for (const message of messages.slice(start + 1)) {
    // An ambiguous name has several answers.
    const answer = parseAxioms(message);
    if (answer) axioms = [...(axioms ?? []), ...answer.axioms];
    if (message.text !== `${markers.answered} ${answers.length}`) continue;
    answers.push(axioms);
    axioms = null;
  }
  return answers.length === count ? answers : undefined;
}

function byPosition(
  module: CoreModule,
  asked: readonly CoreDeclaration[],
  answers: (string[] | null)[],
): Audit["axioms"] {
  const answerOf = new Map(asked.map((declaration, index) => [declaration, answers[index]]));
  return module.declarations.map((declaration) => answerOf.get(declaration) ?? null);
}

/** A file that imports built modules. */
export async function auditByImport(modules: readonly CoreModule[]): Promise<AuditFile> {
  const named = modules.flatMap(({ source, declarations }) =>
    declarations.filter(({ anonymous }) => !anonymous).map((declaration) => ({ source, declaration })),
  );
  const references = named.map(({ source, declaration }) =>
    referTo(source.name, declaration.nameParts, declaration.isPrivate),
  );
  const text = await fillTemplate("probe-axioms", {
    imports: modules.map(({ source }) => quoteModule(source.name)),
    usesPrivate: references.some(({ isPrivate }) => isPrivate),
    questions: references.map(({ axiomsCommand }) => axiomsCommand),
  });
  const asked = named.map(({ declaration }) => declaration);
  return {
    text,
    read(stdout) {
      const answers = readAnswers(parseMessages(stdout), asked.length);
      return answers && modules.map((module) => ({ axioms: byPosition(module, asked, answers), errors: [] }));
    },
  };
}

/**
 * Blanks what would keep the questions from being answered: the words that make it a `module`, in which older
 * versions refuse `#print axioms`, and all from `#exit` on.
 */
function asPlainFile(text: string): string {
  const code = codeOnly(text);
  const exit = code.search(/#exit\b/);
  let plain = exit < 0 ? text : text.slice(0, exit);
  const header = parseHeader(text);
  if (!header.isModule) return plain;
  for (const { index, 0: word } of code
    .slice(0, header.end)
    .matchAll(/(?<![\w.«])(module|public|meta|(?<=import\s+)all)(?![\w.'])/g))
    plain = plain.slice(0, index) + " ".repeat(word.length) + plain.slice(index + word.length);
  return plain;
}

/** A copy of the module with the questions at its end: for one that was not built, or that has examples. */
export async function auditByCopy(module: CoreModule): Promise<AuditFile> {
  const staged = stageModule(module);
  const source = asPlainFile(staged.text);
  const asked = module.declarations.filter(hasName);
  const questions = asked.map((declaration) => {
    const { nameParts, isPrivate, anonymous } = declaration;
    const name = quoteName(anonymous ? [...nameParts.slice(0, -1), exampleName(declaration)] : nameParts);
    return `#print axioms ${isPrivate || anonymous ? "" : "_root_."}${name}`;
  });
  const lastLine = source.split("\n").length + 1;
  return {
    text: `${source}\n${await fillTemplate("probe-axioms", { questions })}`,
    read(stdout) {
      const messages = parseMessages(stdout);
      const answers = readAnswers(messages, asked.length);
      const errors = messages
        .filter((message) => isError(message) && message.line <= lastLine)
        .map((error) => ({ ...error, ...staged.restore(error) }));
      return answers && [{ axioms: byPosition(module, asked, answers), errors }];
    },
  };
}
