/**
 * Compiles grammar/*.peggy to src/syntax/parser.generated.js.
 *
 * The grammar reads tokens, and peggy reads strings. So each literal of the grammar is given one
 * character, and the parser is run on a string that has one such character for each token.
 */
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import peggy from "peggy";

const grammarFolder = new URL("../grammar/", import.meta.url);
const output = new URL("../src/syntax/parser.generated", import.meta.url);
const mainFile = "lean.peggy";
const startRules = [
  "Command",
  "Outline",
  "Head",
  "NotationOutline",
  "WholeTerm",
  "WholeSignature",
  "WholeBinder",
  "End",
];

/** A token's character code is its index. Index 0 is any symbol that the grammar doesn't name. */
const vocabulary = ["<symbol>"];

function encodeLiterals(grammar: peggy.ast.Grammar): void {
  peggy.compiler.visitor.build({
    literal(node: peggy.ast.Literal) {
      if (node.value === "") return;
      if (!vocabulary.includes(node.value)) vocabulary.push(node.value);
      node.value = String.fromCharCode(vocabulary.indexOf(node.value));
    },
  })(grammar);
}

function writeAtomically(extension: string, text: string): void {
  const temporary = new URL(`${output.href}.${process.pid}.tmp`);
  writeFileSync(temporary, text);
  renameSync(temporary, new URL(output.href + extension));
}

const otherFiles = readdirSync(grammarFolder).filter((file) => file.endsWith(".peggy") && file !== mainFile);
const sources = [mainFile, ...otherFiles.sort()].map((file) => ({
  source: `grammar/${file}`,
  text: readFileSync(new URL(file, grammarFolder), "utf8"),
}));

try {
  const parser = peggy.generate(sources, {
    output: "source",
    format: "es",
    allowedStartRules: startRules,
    plugins: [{ use: (config) => config.passes.transform.unshift(encodeLiterals) }],
  });
  writeAtomically(".js", `${parser}\nexport const vocabulary = ${JSON.stringify(vocabulary)};\n`);
  writeAtomically(
    ".d.ts",
    `export type StartRule = ${startRules.map((rule) => JSON.stringify(rule)).join(" | ")};
export const vocabulary: readonly string[];
export type RunRule = (
  rule: StartRule,
  codes: string,
  source: unknown,
) => { result?: unknown; failedAt?: number };
export function parse(input: "", options: { startRule: "End"; build: unknown; keep: (run: RunRule) => void }): void;
`,
  );
} catch (error) {
  if (!(error instanceof peggy.GrammarError || error instanceof peggy.parser.SyntaxError)) throw error;
  console.error(error.format(sources));
  process.exitCode = 1;
}
