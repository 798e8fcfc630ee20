/** Computes the functions and sets that hypotheses define, since no search would come upon them. */
import {
  allOf,
  connect,
  isNamed,
  lambda,
  letIn,
  library,
  literal,
  local,
  namedType,
  natType,
  propType,
} from "../../core/build.js";
import type { Expr, Variable } from "../../core/language.js";
import { children, substitute } from "../../core/traverse.js";
import { moduliOf } from "../../lower/bounds/candidates.js";
import { conjuncts } from "../../lower/bounds/plan.js";
import {
  argumentsOf,
  constantOf,
  isInteger,
  isLocal,
  mentions,
  operatorOf,
  withoutOffset,
} from "../../lower/bounds/terms.js";
import type { Viewer } from "../../lower/bounds/view.js";
import type { Cases } from "./cases.js";

/** `∀ parameters, guards → subject args = value`, or the same with `args ∈ subject ↔ value`. */
interface Rule {
  readonly subject: Variable;
  readonly parameters: readonly Variable[];
  readonly guards: readonly Expr[];
  readonly args: readonly Expr[];
  readonly value: Expr;
}

function rulesIn(hypothesis: Expr, variables: readonly Variable[], viewer: Viewer): Rule[] {
  const [parameters, guards]: [Variable[], Expr[]] = [[], []];
  let body = viewer.head(hypothesis);
  for (;;) {
    if (body.kind === "forall") {
      parameters.push(body.variable);
      body = viewer.head(body.body);
    } else if (body.kind === "implies") {
      guards.push(...conjuncts(body.left, viewer));
      body = viewer.head(body.right);
    } else break;
  }
  if (body.kind !== "equal" && body.kind !== "iff") return [];
  return [
    [body.left, body.right],
    [body.right, body.left],
  ].flatMap(([side, value]) => {
    const use = viewer.head(side);
    const isMember = use.kind === "library" && use.name === "Finset.mem";
    const [callee, ...args] = use.kind === "call" ? [use.callee, ...use.args] : isMember ? use.args : [use];
    const isSubject = args.length > 0 && callee.kind === "local" && variables.includes(callee.variable);
    return isSubject && !guards.some((guard) => mentions(guard, callee.variable))
      ? [{ subject: callee.variable, parameters, guards, args, value }]
      : [];
  });
}

function choice(condition: Expr, whenTrue: Expr, whenFalse: Expr): Expr {
  return condition.kind === "literal" && condition.value === true
    ? whenTrue
    : { kind: "if", condition, whenTrue, whenFalse, type: whenTrue.type };
}

/** Where the rule is silent: a value from an equation such as `f 0 = 1`, and otherwise none, as any would do. */
function elsewhere(rule: Rule, args: readonly Variable[], all: readonly Rule[]): Expr {
  const free: Expr = {
    kind: "undecided",
    reason: `the hypotheses leave a value of \`${rule.subject.name}\` open`,
    type: rule.value.type,
  };
  return all
    .filter((one) => one.subject === rule.subject && one.parameters.length === 0 && one.guards.length === 0)
    .filter((one) => one.args.every((arg) => arg.kind === "literal") && !mentions(one.value, one.subject))
    .reduceRight<Expr>(
      (rest, one) =>
        choice(
          allOf(one.args.map((arg, index) => connect("equal", local(args[index]), arg))),
          one.value,
          rest,
        ),
      free,
    );
}

/** Whether every use of the subject is at an index below `n + shift`, so that some sequence meets the rule. */
function isWellFounded({ subject, parameters: [n], guards, value }: Rule, shift: bigint): boolean {
  const isPositive = guards.some((guard) => {
    const [bound, index] = argumentsOf(guard);
    const least = index && isLocal(index, n) ? constantOf(bound) : undefined;
    return least !== undefined && (operatorOf(guard) === "lt" || (operatorOf(guard) === "le" && least > 0n));
  });
  const isEarlier = (index: Expr): boolean => {
    const [left, right] = argumentsOf(index);
    if (operatorOf(index) === "sub")
      return isLocal(left, n) && (shift > 0n || (isPositive && (constantOf(right) ?? 0n) > 0n));
    const [base, amount] = withoutOffset(index);
    return isLocal(base, n) && amount < shift;
  };
  const check = (node: Expr): boolean =>
    node.kind === "call" && isLocal(node.callee, subject)
      ? isEarlier(node.args[0]) && check(node.args[0])
      : !isLocal(node, subject) && children(node).every(check);
  return check(value);
}

function recurrenceOf(rule: Rule, all: readonly Rule[]): Expr | undefined {
  const { subject, parameters, guards, args, value } = rule;
  const [base, shift] = withoutOffset(args[0]);
  const isSequence =
    subject.type.kind === "function" &&
    args.length === 1 &&
    parameters.length === 1 &&
    isNamed(parameters[0].type, "Nat");
  if (!isSequence || !isLocal(base, parameters[0]) || !isWellFounded(rule, shift)) return undefined;
  const [earlier, index] = [{ ...subject }, { name: "index", type: natType }];
  const start = literal(shift, natType);
  const applied = choice(
    allOf(guards),
    substitute(value, new Map([[subject, local(earlier)]])),
    elsewhere(rule, [index], all),
  );
  const shifted = letIn(
    parameters[0],
    shift === 0n ? local(index) : library("Nat.sub", [local(index), start], natType),
    applied,
  );
  const body =
    shift === 0n
      ? shifted
      : choice(library("Nat.le", [start, local(index)], propType), shifted, elsewhere(rule, [index], all));
  return library("Leancross.recurrence", [lambda([earlier, index], body)], subject.type);
}

/** A value of the subject with which the rule holds, and that every other such value agrees with. */
function solutionOf(rule: Rule, all: readonly Rule[]): Expr | undefined {
  const { subject, parameters, guards, args, value } = rule;
  if (parameters.length === 0) return undefined;
  // What the rule leaves open must have some value.
  const isInhabited =
    (isInteger(value.type) && value.type.kind === "named") ||
    ["Rat", "Prop", "Bool"].some((name) => isNamed(value.type, name));
  const isDirect =
    args.length === parameters.length && args.every((arg, index) => isLocal(arg, parameters[index]));
  if (!isDirect || mentions(value, subject)) return isInhabited ? recurrenceOf(rule, all) : undefined;
  if (isNamed(subject.type, "Finset")) {
    const set = { ...lambda(parameters, value), type: namedType("Set", parameters[0].type) };
    return guards.length === 0 ? library("Set.toFinset", [set], subject.type) : undefined;
  }
  if (guards.length > 0 && !isInhabited) return undefined;
  return {
    ...lambda(parameters, choice(allOf(guards), value, elsewhere(rule, parameters, all))),
    type: subject.type,
  };
}

export function withDefinedVariables(cases: Cases, viewer: Viewer, defined: readonly Variable[] = []): Cases {
  const open = cases.variables.filter((variable) => !defined.includes(variable));
  const rules = new Map(
    cases.hypotheses.map((hypothesis) => [hypothesis, rulesIn(hypothesis.condition, open, viewer)]),
  );
  const all = [...rules.values()].flat();
  for (const [hypothesis, rule] of [...rules].flatMap(([one, found]) =>
    found.map((each) => [one, each] as const),
  )) {
    const { subject } = rule;
    const value = solutionOf(rule, all);
    if (!value) continue;
    const isInTypes = cases.variables.some((other) =>
      moduliOf(other.type).some((modulus) => mentions(modulus, subject)),
    );
    if (value.kind !== "lambda") {
      const equation = { ...hypothesis, condition: connect("equal", local(subject), value) };
      const hypotheses = cases.hypotheses.map((one) => (one === hypothesis ? equation : one));
      return withDefinedVariables({ ...cases, hypotheses }, viewer, [...defined, subject]);
    }
    if (isInTypes) continue;
    // In place, so that bounds can be read from it.
    const replaced = (expr: Expr): Expr => substitute(expr, new Map([[subject, value]]));
    const others = cases.hypotheses.filter((one) => one !== hypothesis);
    const rest: Cases = {
      ...cases,
      variables: cases.variables.filter((one) => one !== subject),
      hypotheses: others.map((one) => ({ ...one, condition: replaced(one.condition) })),
      conditions: cases.conditions.map(replaced),
      conclusion: cases.conclusion && replaced(cases.conclusion),
    };
    return withDefinedVariables(rest, viewer, defined);
  }
  return cases;
}
