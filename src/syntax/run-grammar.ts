/** Runs one rule of the grammar on some tokens, and says why it failed. */
import * as buildDo from "./build-do.js";
import * as build from "./build.js";
import type { Token } from "./lexer.js";
import { limits } from "./limits.js";
import { checkTreeLimits, fewestTokensToMeasure } from "./measure.js";
import { parse } from "./parser.generated.js";
import type { RunRule, StartRule } from "./parser.generated.js";
import { refuse } from "./problem.js";
import { CommandSource, hazardHint } from "./source.js";
import type { Surroundings } from "./source.js";

let runRule: RunRule;
parse("", { startRule: "End", build: { ...build, ...buildDo }, keep: (run) => (runRule = run) });

const constructs: ReadonlyMap<string, string> = new Map([
  ["`(", "a syntax quotation"],
  ["<quoted name>", "a quoted name"],
  ["set_option", "`set_option … in` inside a term"],
  ["try", "`try`"],
  ["suffices", "`suffices` inside a term"],
  ["assert!", "`assert!` in a `do` block"],
  ["dbg_trace", "`dbg_trace`"],
  ["!![", "the matrix notation `!![…]`"],
  ["!₂[", "the vector notation `!₂[…]`"],
  ["#v[", "the vector notation `#v[…]`"],
  ["⟦", "the notation `⟦…⟧`"],
  ["?", "a named hole"],
]);

function refuseAt(source: CommandSource, index: number): never {
  const token = source.token(index);
  const written = source.spelling(index);
  const hazard = token.symbol.hazards[0];
  if (hazard) refuse(token, hazard.message, hazardHint);
  const construct = constructs.get(token.text);
  if (construct) refuse(token, `${construct} is not supported`, "Write the declaration without it.");
  const previous = source.token(index - 1);
  if (token.text === "(" && !token.spaced && previous.text === "<name>") {
    const message = `the notation \`${source.spelling(index - 1)}(…)\` is not supported`;
    refuse(token, message, "To apply a function, put a space before the parenthesis.");
  }
  switch (token.text) {
    case "<end>":
      return refuse(
        source.token(index - 1),
        "the text ends before it is complete",
        "Look for a missing term, `:=` or closing bracket.",
      );
    case "<malformed>":
      if (/^\d/.test(written)) refuse(token, `this numeral has more than ${limits.numeralLength} digits`);
      return refuse(token, "this literal has an escape that Lean doesn't know");
    case "<unknown>": {
      if (/[\p{C}\p{Z}]/u.test(written)) {
        const code = written.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
        refuse(
          token,
          `the character U+${code} can't be in Lean source here`,
          "Remove it, and check that the file is UTF-8.",
        );
      }
      const before =
        token.spaced || source.token(index - 1).symbol.nesting !== 0 ? "" : source.spelling(index - 1);
      const shown = /^[\p{Lm}\p{No}⁺⁻]/u.test(written) && before.length <= 2 ? before + written : written;
      return refuse(
        token,
        `the notation \`${shown}\` is not supported`,
        "Write the function that it stands for, or check the module that declares it as well.",
      );
    }
  }
  const shown = written.length > 40 || written.includes("\n") ? token.text.slice(1, -1) : `\`${written}\``;
  return refuse(token, `unexpected ${shown}`, "This is a slip, or a notation that is not supported.");
}

/** Throws `LeanSyntaxError` unless the rule reads all of the tokens. */
export function runGrammar<Result extends object>(
  startRule: StartRule,
  tokens: readonly Token[],
  surroundings: Surroundings,
): Result {
  const source = new CommandSource(tokens, surroundings);
  const outcome = runRule(startRule, encode(tokens), source);
  if (outcome.failedAt !== undefined) refuseAt(source, outcome.failedAt);
  source.checkPlaceholders();
  const result = outcome.result as Result;
  const span = source.span(0, tokens.length);
  // One token can be a long path of fields, so the length of the text counts too.
  if (tokens.length >= fewestTokensToMeasure || span.end - span.start > limits.treeDepth)
    checkTreeLimits(result, span);
  return result;
}

function encode(tokens: readonly Token[]): string {
  const pieces: string[] = [];
  for (let from = 0; from < tokens.length; from += 4096) {
    pieces.push(String.fromCharCode(...tokens.slice(from, from + 4096).map((token) => token.symbol.code)));
  }
  return pieces.join("");
}
