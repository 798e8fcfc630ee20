/** Syntax to terms: the entry points, postponement, and the table of constructs. */
import type { Term as Syntax } from "../../syntax/tree.js";
import { asSort, ensureType } from "../coerce.js";
import { boundLocal, refuse, siteOf, withLocal, type Context, type Fragment } from "../context.js";
import { Refusal, uninferred } from "../errors.js";
import { printType } from "../kernel/print.js";
import { blockerOf, headName, headNormal, relevanceOf, typeOf, whnf } from "../kernel/reduce.js";
import { hasMetas, substituteOne } from "../kernel/substitute.js";
import { lambdas, newLocal, newMeta, nextSerial, propSort, typeSort, type Term } from "../kernel/term.js";
import { known } from "../names/library.js";
import { openNamespaces } from "../names/scope.js";
import { Postponement } from "../solver.js";
import { elaborateArrow, elaborateForall, elaborateFun, elaborateLet, elaborateLetRec } from "./binders.js";
import { elaborateCall } from "./calls.js";
import { elaborateAnonymous, elaborateBraces, elaborateStructure } from "./constructors.js";
import { desugar } from "./desugar.js";
import { elaborateDo } from "./do.js";
import { elaborateLiteral } from "./literals.js";
import { elaborateMatch } from "./match.js";
import { elaborateOperatorTree, elaborateRelation, isRelation, isTreeOperator } from "./operators.js";
import { elaborateSetOf } from "./sets.js";

/** Looks through a user's notation and its parameters, as Lean's macro expansion does. */
export function expand(cx: Context, syntax: Syntax): Fragment {
  for (;;) {
    if (syntax.kind === "notation") {
      cx.solver.countStep();
      const notation = cx.env.notation(syntax.id);
      if (!notation?.body) throw new Refusal("the body of this notation can't be read", siteOf(cx, syntax));
      const [user, { args }] = [cx, syntax];
      const notationArguments = new Map(
        notation.parameters.map((name, index) => [name, { cx: user, syntax: args[index] }]),
      );
      const { env, solver, outer, owner } = cx;
      cx = { env, solver, outer, owner, scope: notation.scope, notationArguments };
      syntax = notation.body;
      continue;
    }
    const argument = syntax.kind === "name" ? cx.notationArguments?.get(syntax.parts[0]) : undefined;
    if (!argument || syntax.kind !== "name" || syntax.parts.length > 1) return { cx, syntax };
    ({ cx, syntax } = argument);
  }
}

function construct(cx: Context, syntax: Syntax, expected: Term | undefined): Term {
  switch (syntax.kind) {
    case "name":
    case "dotName":
    case "field":
    case "apply":
      return elaborateCall(cx, syntax, expected);
    case "number":
    case "decimal":
    case "string":
    case "char":
    case "list":
    case "array":
      return elaborateLiteral(cx, syntax, expected);
    case "hole":
      return newMeta(expected ?? newMeta());
    case "sorry":
    case "proof":
      return skip(cx, syntax, expected ?? newMeta());
    case "sort":
      return syntax.sort === "Prop" ? propSort : typeSort;
    case "parentheses":
      return elaborateNow(cx, syntax.inner, expected);
    case "ascription":
      if (syntax.type) return check(cx, syntax.term, elaborateAscribedType(cx, syntax.type));
      return cx.solver.completely(() => elaborate(cx, syntax.term));
    case "anonymous":
      return elaborateAnonymous(cx, syntax, expected);
    case "braces":
      return elaborateBraces(cx, syntax, expected);
    case "structure":
      return elaborateStructure(cx, syntax, expected);
    case "fun":
      return elaborateFun(cx, syntax, expected);
    case "match":
      return elaborateMatch(cx, syntax, expected);
    case "setOf":
      return elaborateSetOf(cx, syntax, expected);
    case "let":
      return elaborateLet(cx, syntax, expected);
    case "letRec":
      return elaborateLetRec(cx, syntax, expected);
    case "do":
      return elaborateDo(cx, syntax, expected);
    case "open":
      return elaborateNow(
        { ...cx, scope: openNamespaces(cx.env, cx.scope, syntax.command) },
        syntax.body,
        expected,
      );
    case "unreadable":
      throw refuse(cx, syntax.problem, syntax.problem.message, syntax.problem.hint);
    case "binder":
      if (syntax.operator === "∀") return elaborateForall(cx, syntax, expected);
      break;
    case "binary":
      if (syntax.operator === "→") return elaborateArrow(cx, syntax, expected);
      if (isRelation(syntax)) return elaborateRelation(cx, syntax);
      break;
    case "prefix":
      if (syntax.operator === "↑") return elaborateCast(cx, syntax.operand, expected);
      if (syntax.operator === "index") return elaborateIndex(cx, syntax.operand);
      if (syntax.operator === "↥") return elaborateType(cx, syntax.operand);
      if (cx.hoisted?.has(syntax)) return cx.hoisted.get(syntax)!;
      break;
  }
  return isTreeOperator(syntax)
    ? elaborateOperatorTree(cx, syntax, expected)
    : elaborateNow(cx, desugar(syntax), expected);
}

function elaborateAscribedType(cx: Context, syntax: Syntax): Term {
  return cx.solver.isolated(() => {
    const type = elaborateType(cx, syntax);
    cx.solver.advance();
    return type;
  });
}

function elaborateCast(cx: Context, operand: Syntax, expected: Term | undefined): Term {
  const target = expected ?? newMeta();
  cx.solver.waitFor(target);
  const term = elaborate(cx, operand);
  cx.solver.advance();
  return ensureType(cx, term, target, siteOf(cx, operand));
}

/** An index has its own type, so that `xs[i + 1]` wraps where `i` is a `Fin`. */
function elaborateIndex(cx: Context, syntax: Syntax): Term {
  const index = elaborate(cx, syntax);
  cx.solver.advance();
  if (index.kind === "local") cx.solver.waitFor(index.type);
  return ensureType(cx, index, known("Nat"), siteOf(cx, syntax));
}

function skip(cx: Context, syntax: Syntax, type: Term): Term {
  if (cx.source) cx.outer?.noteProof(syntax, (name) => boundLocal(cx, name) !== undefined);
  const what = syntax.kind === "sorry" ? "`sorry`" : "a tactic block";
  return { kind: "skipped", type, what, at: siteOf(cx, syntax) };
}

/** A proof is read only where its type tells something, as `h` tells `Nat.find h` its predicate. */
function skipProof(cx: Context, syntax: Syntax, type: Term): Term {
  if (!hasMetas(type)) return skip(cx, syntax, type);
  const reading = cx.solver.orRefusal(() => cx.solver.unify(typeOf(construct(cx, syntax, type)), type));
  const skipped = skip(cx, syntax, type);
  if (reading instanceof Refusal) {
    // Another argument may still settle the type. If none does, this is the reason to give.
    cx.solver.defer({
      resume: () => !hasMetas(type),
      stuck: () => ((reading.at ??= siteOf(cx, syntax)), reading),
    });
  }
  return skipped;
}

function takesImplicitBinder(syntax: Syntax): boolean {
  if (syntax.kind === "fun") return syntax.binders[0].style !== "explicit";
  return syntax.kind === "name" && syntax.explicit === true;
}

/** Elaborates without catching a postponement, which then puts off the term around this one. */
export function elaborateNow(outer: Context, written: Syntax, expected: Term | undefined): Term {
  const { cx, syntax } = expand(outer, written);
  cx.solver.countStep();
  if (!expected) return construct(cx, syntax, undefined);
  const relevance = relevanceOf(expected);
  if (relevance === "proof" || relevance === "inert") return skipProof(cx, syntax, expected);
  const type = headNormal(expected);
  if (type.kind === "pi" && type.local.style !== "explicit" && !takesImplicitBinder(syntax)) {
    const local = newLocal(`${type.local.name}✝`, type.local.type, type.local.style);
    return lambdas([local], check(withLocal(cx, local), syntax, substituteOne(type.body, type.local, local)));
  }
  return construct(cx, syntax, expected);
}

/** Runs `action`, or leaves a placeholder and runs it again when the type that it waits for is known. */
function postponable(
  cx: Context,
  syntax: Syntax,
  expected: Term | undefined,
  action: (type?: Term) => Term,
): Term {
  const { solver } = cx;
  let blocker: Term | undefined;
  const attempt = (type?: Term): Term | undefined => {
    const restore = solver.checkpoint();
    const start = nextSerial();
    try {
      return action(type);
    } catch (error) {
      if (error instanceof Refusal) error.at ??= siteOf(cx, syntax);
      if (!(error instanceof Postponement)) throw error;
      restore();
      // An unknown that the attempt itself made is gone with it, and so can't be waited for.
      blocker = error.blocker.id < start ? error.blocker : undefined;
      return undefined;
    }
  };
  const now = attempt(expected);
  if (now) return now;
  const later = newMeta(expected ?? newMeta(), true);
  solver.defer({
    isTerm: true,
    resume() {
      if (blocker && blockerOf(blocker) && !solver.isForcing) return false;
      const term = attempt(later.type);
      if (term) solver.assign(later, ensureType(cx, term, later.type, siteOf(cx, syntax)));
      return term !== undefined;
    },
    stuck: () =>
      new Refusal("the type of this term can't be inferred", siteOf(cx, syntax), "Add a type ascription."),
  });
  return later;
}

/** The expected type guides the term, and is not enforced. */
export function elaborate(cx: Context, syntax: Syntax, expected?: Term): Term {
  return postponable(cx, syntax, expected, (type) => elaborateNow(cx, syntax, type));
}

export function check(cx: Context, syntax: Syntax, expected: Term): Term {
  return ensureType(cx, elaborate(cx, syntax, expected), expected, siteOf(cx, syntax));
}

/** A type or a proposition. */
export function elaborateType(cx: Context, syntax: Syntax): Term {
  return postponable(cx, syntax, undefined, () => {
    const term = elaborateNow(cx, syntax, undefined);
    const sort = whnf(typeOf(term));
    if (sort.kind === "sort") return term;
    if (headName(sort) === "Bool") return ensureType(cx, term, propSort, undefined);
    if (blockerOf(sort) && (term.kind === "local" || term.kind === "pi")) {
      // A name bound automatically is a type, unless a later use makes it a proposition.
      const fallback = { priority: 4, unknown: sort, type: typeSort };
      cx.solver.defer({ resume: () => !blockerOf(sort), fallback, stuck: uninferred });
      return term;
    }
    if (syntax.kind !== "hole") cx.solver.waitFor(sort);
    const type = cx.solver.unify(sort, typeSort) ? term : asSort(cx, term);
    if (!type)
      throw new Refusal(`a type is expected here, and this is a value of type \`${printType(sort)}\``);
    return type;
  });
}
