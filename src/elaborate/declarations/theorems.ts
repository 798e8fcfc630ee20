/** The statement of a `theorem`, `example`, `axiom` or `#guard`. */
import type { Theorem } from "../../core/module.js";
import { codeOnly } from "../../syntax/tokens.js";
import type { Declaration } from "../../syntax/tree.js";
import { refuse } from "../context.js";
import { extensionality } from "../erase/logic.js";
import { Refusal } from "../errors.js";
import { findInstance } from "../instances.js";
import { printType } from "../kernel/print.js";
import { dataOf, headNormal, isProposition, relevanceOf, whnf } from "../kernel/reduce.js";
import { instantiate } from "../kernel/substitute.js";
import { newLocal, pis, propSort, type Local, type Term } from "../kernel/term.js";
import { known } from "../names/library.js";
import { bindAll } from "../terms/binders.js";
import { check, elaborateType } from "../terms/elaborate.js";
import { liftWithHelpers } from "./definitions.js";
import { followCsimp, justifiedBy } from "./fast-versions.js";
import { hasAttribute, usedIds, type Unit } from "./unit.js";

export const admission = /(?<![\p{L}\p{N}_.'])(sorry|sorryAx|admit|axiom)(?![\p{L}\p{N}_'])/u;

/** A statement about all types is tried at `Nat`, with the instances that `Nat` has. */
function specialise(unit: Unit, written: Term, choices: string[]): Term {
  const term = headNormal(written);
  const pi = term.kind === "pi" ? term : extensionality(term);
  if (!pi) return term;
  const { local } = pi;
  const relevance = relevanceOf(local.type);
  let value: Term | undefined;
  if (relevance === "type" && whnf(local.type).kind === "sort") {
    value = known("Nat");
    choices.push(`the type \`${local.name}\` is taken to be \`Nat\``);
  } else if (relevance === "value" && local.style === "instance" && dataOf(whnf(local.type))) {
    const found = findInstance(unit.cx, local.type);
    if (typeof found === "string")
      throw new Refusal(`no instance of \`${printType(local.type)}\` is known to try the statement with`);
    value = found;
    choices.push(`the usual instance of \`${printType(local.type)}\` is taken`);
  }
  if (value) return specialise(unit, instantiate(pi.body, new Map([[local, value]])), choices);
  return { ...pi, body: specialise(unit, pi.body, choices) };
}

/** The core of a closed proposition. */
export function eraseStatement(
  unit: Unit,
  statement: Term,
): Pick<Theorem, "statement" | "specialised" | "notes" | "uses"> {
  const choices: string[] = [];
  const instance = specialise(unit, statement, choices);
  return {
    statement: unit.newEraser().erase(instance),
    specialised: choices.length > 0,
    notes: [...unit.variables.notes, ...choices],
    uses: usedIds([instance]),
  };
}

export function declareTheorem(unit: Unit, syntax: Declaration & { kind: "theorem" }): void {
  const outer = unit.contextOf(syntax);
  const { result, automatic } = unit.variables.header(() =>
    outer.solver.completely(() => {
      const { cx, locals } = bindAll(outer, syntax.binders);
      const statement =
        syntax.keyword === "#guard"
          ? check(cx, syntax.statement, propSort)
          : elaborateType(cx, syntax.statement);
      return { locals, statement };
    }),
  );
  if (!isProposition(result.statement))
    throw refuse(outer, syntax.statement, "it declares a value, and states no proposition");
  const open = pis([...automatic, ...result.locals], result.statement);
  const shared: Local[] = unit.variables.takenByTheorem(open, syntax.keyword === "example");
  const member = { nameParts: outer.owner, local: newLocal("_", propSort), value: open, span: syntax };
  const { own, recordHelpers } = liftWithHelpers(unit, [syntax], [member], shared);
  const statement = asStatement(own[0].value, shared.length);

  const info = unit.info(syntax);
  const erased = eraseStatement(unit, statement);
  const proof = syntax.proof && unit.module.source.text.slice(syntax.proof.start, syntax.proof.end);
  const admitted =
    proof === undefined
      ? syntax.keyword !== "#guard"
      : admission.test(proof) && admission.test(codeOnly(proof));
  recordHelpers();
  if (hasAttribute(info.attributes, "csimp")) followCsimp(unit.module, statement, syntax.end);
  const theorem: Theorem = {
    ...info,
    ...erased,
    kind: "theorem",
    admitted,
    justifies: justifiedBy(unit.module, erased),
  };
  unit.record(theorem, { ...unit.constantFor(syntax), type: statement, meaning: { kind: "proof" } });
}

/** Lifting makes the variables parameters of a function; a theorem quantifies over them. */
function asStatement(term: Term, count: number): Term {
  return count > 0 && term.kind === "lambda" ? pis([term.local], asStatement(term.body, count - 1)) : term;
}
