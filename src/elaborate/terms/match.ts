import type { Alternative, Discriminant, Term as Syntax } from "../../syntax/tree.js";
import { refuse, withLocal, type Context } from "../context.js";
import { blockerOf, relevanceOf, typeOf } from "../kernel/reduce.js";
import { newMeta, type Arm, type Term } from "../kernel/term.js";
import { known } from "../names/library.js";
import { check, elaborate } from "./elaborate.js";
import { PatternReader } from "./patterns.js";

/** The subjects and arms of a `match`, in a term or in a `do` block. Proofs among the subjects are dropped. */
export function elaborateCases<Written, Body>(
  cx: Context,
  discriminants: readonly Discriminant[],
  alternatives: readonly Alternative<Written>[],
  elaborateBody: (cx: Context, body: Written) => Body,
): { subjects: Term[]; arms: Arm<Body>[] } {
  const subjects = discriminants.map(({ term }) => elaborate(cx, term));
  const types = subjects.map(typeOf);
  if (types.some(blockerOf)) cx.solver.advance();
  for (const type of types) cx.solver.waitFor(type);
  const arms = alternatives.flatMap((alternative) =>
    alternative.rows.map((row) => {
      if (row.length !== types.length)
        throw refuse(cx, alternative, `this case has ${row.length} patterns for ${types.length} values`);
      const reader = new PatternReader(cx);
      const patterns = row.flatMap((pattern, index) => reader.readIfValue(pattern, types[index]) ?? []);
      for (const { hypothesis } of discriminants) if (hypothesis) reader.addProof(hypothesis, known("True"));
      return {
        patterns,
        proofs: reader.proofs,
        body: elaborateBody(reader.locals.reduce(withLocal, cx), alternative.body),
      };
    }),
  );
  return { subjects: subjects.filter((_, index) => relevanceOf(types[index]) === "value"), arms };
}

export function elaborateMatch(
  cx: Context,
  syntax: Syntax & { kind: "match" },
  type: Term = newMeta(),
): Term {
  cx.solver.waitFor(type);
  const cases = elaborateCases(cx, syntax.discriminants, syntax.alternatives, (inner, body) =>
    check(inner, body, type),
  );
  cx.solver.advance();
  return { kind: "match", ...cases, type };
}
