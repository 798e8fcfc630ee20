/** Speed comes from proof: `@[csimp]` theorems, and `Decidable` instances by `decidable_of_iff`. */
import { visit } from "../../core/traverse.js";
import type { Definition, Theorem } from "../../core/module.js";
import type { Term as Syntax } from "../../syntax/tree.js";
import { Refusal } from "../errors.js";
import { argsOf, headConstant, headName, headNormal, relevanceOf, resolve, whnf } from "../kernel/reduce.js";
import { instantiate } from "../kernel/substitute.js";
import { app, pis, propSort, type Local, type Term } from "../kernel/term.js";
import { known } from "../names/library.js";
import { check } from "../terms/elaborate.js";
import type { Header } from "./definitions.js";
import { eraseStatement } from "./theorems.js";
import type { ModuleState, Unit } from "./unit.js";

function definitionOf(module: ModuleState, term: Term): Definition | undefined {
  const declaration = module.declarations.get(headConstant(resolve(term))?.id ?? "");
  return declaration?.kind === "definition" ? declaration : undefined;
}

function testIds({ decidedBy }: Definition): string[] {
  const ids: string[] = [];
  if (decidedBy) visit(decidedBy, (node) => void (node.kind === "global" && ids.push(node.id)));
  return ids;
}

export function followCsimp(module: ModuleState, statement: Term, end: number): void {
  const sides = headName(statement) === "Eq" ? argsOf(statement).slice(1) : [];
  const [slow, fast] = sides.map((side) =>
    resolve(side).kind === "constant" ? definitionOf(module, side) : undefined,
  );
  if (slow && fast && module.isProvedUpTo(end)) {
    module.declarations.set(slow.id, { ...slow, fastVersion: fast.id });
  }
}

/** A general statement about a definition and its fast version would be empty if both ran the fast code. */
export function justifiedBy(
  module: ModuleState,
  { uses, statement }: Pick<Theorem, "uses" | "statement">,
): string[] {
  if (statement.kind !== "forall" && statement.kind !== "equal") return [];
  return uses.filter((id) => {
    const definition = module.declarations.get(id);
    if (definition?.kind !== "definition") return false;
    const isClosedFact = statement.kind === "equal" && definition.parameters.length > 0;
    return (
      !isClosedFact &&
      [definition.fastVersion, ...testIds(definition)].some(
        (fast) => fast !== undefined && uses.includes(fast),
      )
    );
  });
}

/** The `e` of `decidable_of_iff e _`, under any `fun`s, with the names that those bind. */
function writtenTest(value: Syntax | undefined): { names: string[]; test: Syntax } | undefined {
  if (value?.kind === "fun") {
    const inner = writtenTest(value.body);
    const names = value.binders.map(({ target }) => (target.kind === "name" ? target.parts[0] : "_"));
    return inner && { names: [...names, ...inner.names], test: inner.test };
  }
  const callee = value?.kind === "apply" && value.callee.kind === "name" ? value.callee.parts.join(".") : "";
  const test =
    value?.kind === "apply" && /^decidable_of_(iff'?|bool)$/.test(callee) ? value.args[0].value : undefined;
  return test && test.kind !== "hole" ? { names: [], test } : undefined;
}

/**
 * `instance (n) : Decidable (P n) := decidable_of_iff e _` proves `P n ↔ e`. That is recorded as a statement,
 * and `e` becomes the way to compute `P`.
 */
export function followDecisionProcedure(unit: Unit, header: Header): boolean {
  const { module } = unit;
  const written = header.syntax.keyword === "instance" ? writtenTest(header.syntax.value) : undefined;
  if (!written) return false;
  let { cx } = header;
  const locals: Local[] = [...header.parameters];
  let goal = whnf(header.type);
  for (const name of written.names) {
    if (goal.kind !== "pi") return false;
    const local = { ...goal.local, name };
    locals.push(local);
    cx = { ...cx, locals: { item: local, older: cx.locals } };
    goal = whnf(instantiate(goal.body, new Map([[goal.local, local]])));
  }
  if (headName(goal) !== "Decidable") return false;
  const proposition = headNormal(argsOf(goal)[0]);
  const predicate = definitionOf(module, proposition);
  const args = argsOf(proposition).map(resolve);
  const isGeneral =
    args.length === locals.length &&
    locals.every((local) => args.includes(local) && relevanceOf(local.type) === "value");
  if (
    !predicate ||
    !isGeneral ||
    predicate.parameters.length !== args.length ||
    !module.ids.includes(predicate.id)
  )
    return false;

  const { solver } = cx;
  const outcome = solver.orRefusal(() => {
    const test = solver.completely(() => check(cx, written.test, propSort));
    const erased = eraseStatement(unit, instantiate(pis(locals, app(known("Iff"), [proposition, test]))));
    const eraser = unit.newEraser();
    args.forEach((arg, index) => eraser.alias(arg as Local, predicate.parameters[index]));
    return { erased, decidedBy: eraser.erase(test) };
  });
  if (outcome instanceof Refusal || solver.localFunctions) return false;
  const admitted = !module.isProvedUpTo(header.syntax.end);
  if (!admitted) module.declarations.set(predicate.id, { ...predicate, decidedBy: outcome.decidedBy });
  unit.record({
    ...unit.info(header.syntax),
    ...outcome.erased,
    kind: "theorem",
    category: "theorem",
    admitted,
    justifies: [predicate.id],
  });
  return true;
}
