/** A `match` as a `switch` or a chain of `if`, with each arm written once and in Lean's order. */
import type { Arm, Expr } from "../core/language.js";
import { isPrimitive } from "../lower/terms.js";
import { cast } from "./code.js";
import { hasLiteralType } from "./conditions.js";
import { isUnion } from "./data-layout.js";
import { printExpr } from "./expressions.js";
import { Analysis, type Binding, isPossible, type Test } from "./patterns.js";
import type { Scope } from "./scope.js";
import { ifStatement } from "./steps.js";
import { braces, indent, stringLiteral } from "./text.js";

export interface ArmWriter<Body> {
  /** Whether control never passes the end of the arm. */
  exits(body: Body): boolean;
  write(body: Body, scope: Scope, isLast: boolean): void;
  readonly mayUseSwitch?: boolean;
  /** The arm is written into the enclosing scope, after a check that it fits. */
  readonly isOnlyArm?: boolean;
}

interface Case<Body> {
  readonly tests: readonly Test[];
  /** With those that are left out. */
  readonly allTests: readonly Test[];
  readonly bindings: readonly Binding[];
  readonly body: Body;
}

/** A name for the value, whose type TypeScript has not narrowed. */
export function subjectOf(expr: Expr, scope: Scope, wanted = "subject"): string {
  const code = printExpr(expr, scope);
  const isNarrow = scope.isNarrowed(code.text) || hasLiteralType(expr);
  if (expr.kind === "local" && !isNarrow) return code.text;
  const name = scope.temporary(wanted);
  const type = (): string => scope.file.type(expr.type);
  if (isNarrow) scope.write(`const ${name} = ${cast(code, type()).text};`);
  else
    scope.write(
      `const ${name}${expr.kind === "construct" || (expr.kind === "call" && isPrimitive(expr.type)) ? "" : `: ${type()}`} = ${code.text};`,
    );
  return name;
}

/** Whether TypeScript sees that only this tag is left, as earlier arms tested for each other one alone. */
function isKnownTag(test: Test, earlier: readonly Case<unknown>[]): boolean {
  const isExcluded = (tag: unknown): boolean =>
    earlier.some(({ tests }) => tests.length === 1 && tests[0].part === test.part && tests[0].tag === tag);
  return test.samples.every((tag) => tag === test.tag || isExcluded(tag));
}

function plan<Body>(
  references: readonly string[],
  subjects: readonly Expr[],
  arms: readonly Arm<Body>[],
  scope: Scope,
): Case<Body>[] {
  const cases: Case<Body>[] = [];
  for (const { patterns, body } of arms) {
    const analysis = new Analysis(scope);
    patterns.forEach((pattern, index) =>
      analysis.add(pattern, {
        part: references[index],
        reference: references[index],
        type: subjects[index].type,
      }),
    );
    const { tests: allTests, bindings } = analysis;
    const failed = cases.map((earlier) => earlier.allTests);
    if (!isPossible(allTests, failed)) continue;
    const reads = [...bindings.map((binding) => binding.code), ...allTests.map((test) => test.reference)];
    const tests = allTests.filter((test, index) => {
      if (isPossible(allTests.slice(0, index), [[test], ...failed])) return true;
      const readsFields = reads.some((code) => code.includes(`${test.reference}.`));
      return test.tag !== undefined && readsFields && !isKnownTag(test, cases);
    });
    cases.push({ tests, allTests, bindings, body });
    if (tests.length === 0) break;
  }
  return cases;
}

function writeBindings(
  { bindings, allTests }: Case<unknown>,
  subjects: { stay: boolean; needTypes: boolean },
  scope: Scope,
): void {
  scope.narrow(allTests.filter((test) => test.pins).map((test) => test.reference));
  for (const { variable, code } of bindings) {
    if (subjects.stay && scope.isUsedOnceNearby(variable) && !code.includes(" ")) {
      scope.alias(variable, code);
      continue;
    }
    const isNarrow = scope.isNarrowed(code);
    const name = scope.bind(variable);
    const isMutable = scope.isAssigned(variable);
    const type = subjects.needTypes || isNarrow || isMutable ? `: ${scope.file.type(variable.type)}` : "";
    scope.write(`${isMutable ? "let" : "const"} ${name}${type} = ${code};`);
    if (isNarrow && isUnion(variable.type, scope.file.project)) scope.narrow([name]);
  }
}

function isSwitch(cases: readonly Case<unknown>[]): boolean {
  const isOneTag = ({ allTests }: Case<unknown>): boolean =>
    allTests.length === 1 && allTests[0].tag !== undefined && allTests[0].part === cases[0].allTests[0].part;
  const last = cases[cases.length - 1];
  return (
    cases.length > 2 &&
    last.tests.length === 0 &&
    cases.every((one) => isOneTag(one) || one.allTests.length === 0)
  );
}

export function writeMatch<Body>(
  subjects: readonly Expr[],
  arms: readonly Arm<Body>[],
  scope: Scope,
  writer: ArmWriter<Body>,
): void {
  const isLookedAt = (index: number): boolean =>
    arms.some(({ patterns }) => {
      const analysis = new Analysis(scope);
      analysis.add(patterns[index], { part: "", reference: "", type: subjects[index].type });
      return analysis.tests.length + analysis.bindings.length > 0;
    });
  const references = subjects.map((subject, index) => (isLookedAt(index) ? subjectOf(subject, scope) : ""));
  const cases = plan(references, subjects, arms, scope);
  scope.narrow(
    cases.flatMap(({ tests }) =>
      tests.filter((test) => test.tag !== undefined).map((test) => test.reference),
    ),
  );
  const assigned = subjects.filter((one) => one.kind === "local" && scope.isAssigned(one.variable));
  // In a loop that assigns the subject, TypeScript would infer its type and a binding's from each other.
  const needTypes = assigned.some((one) => !isPrimitive(one.type));
  const writeArm = (arm: Case<Body>, inner: Scope): string[] => {
    writeBindings(arm, { stay: assigned.length === 0, needTypes }, inner);
    writer.write(arm.body, inner, arm.tests.length === 0);
    return inner.lines;
  };
  const condition = (arm: Case<Body>): string => arm.tests.map((test) => test.code).join(" && ");
  const failure = (): string => `return ${scope.file.runtime("undecided")}("no pattern fits");`;

  if (writer.isOnlyArm && cases.length === 1) {
    if (cases[0].tests.length > 0) scope.write(ifStatement(`!(${condition(cases[0])})`, [failure()]));
    writeArm(cases[0], scope);
  } else if (writer.mayUseSwitch && isSwitch(cases)) {
    const clauses = cases.map((arm) => {
      const lines = writeArm(arm, scope.inner());
      const label =
        arm.allTests.length === 0 ? "default:" : `case ${stringLiteral(arm.allTests[0].tag ?? "")}:`;
      return lines.length === 1 ? `${label}\n${indent(lines[0])}` : `${label} ${braces(lines)}`;
    });
    scope.write(`switch (${cases[0].allTests[0].reference}.tag) ${braces(clauses)}`);
  } else {
    const chain = (start: number, inner: Scope): string[] => {
      for (let index = start; index < cases.length; index++) {
        const arm = cases[index];
        if (arm.tests.length === 0) return writeArm(arm, inner);
        const lines = writeArm(arm, inner.inner());
        if (writer.exits(arm.body)) inner.write(ifStatement(condition(arm), lines));
        else {
          const rest = chain(index + 1, inner.inner());
          if (lines.length > 0) inner.write(ifStatement(condition(arm), lines, rest));
          else if (rest.length > 0) inner.write(ifStatement(`!(${condition(arm)})`, rest));
          return inner.lines;
        }
      }
      inner.write(failure());
      return inner.lines;
    };
    chain(0, scope);
  }
}
