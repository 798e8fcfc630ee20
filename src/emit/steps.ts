/** Statements: bindings, branches and `do` blocks, each delivering its value to a target. */
import type { Expr, Step, Variable } from "../core/language.js";
import { allSteps, exits } from "../lower/blocks.js";
import { isMutation, isOwnedArray, operatorOf } from "../lower/intrinsics.js";
import { elementType, isAtom, isBoolean, isPrimitive, isVariable, typeName } from "../lower/terms.js";
import { atom, type Code, operand, precedence } from "./code.js";
import { hasLiteralType, isReference, negated, needsStatements, pinnedBy } from "./conditions.js";
import { isUnion } from "./data-layout.js";
import { printExpr } from "./expressions.js";
import { writeFor, writeWhile } from "./loops.js";
import { subjectOf, writeMatch } from "./matches.js";
import type { Scope } from "./scope.js";
import { braces, indent, lineWidth } from "./text.js";
import { arrayOf } from "./types.js";

/** Where a value goes. */
export type Target =
  | { readonly kind: "return"; readonly wrap?: (value: Expr, code: string) => string }
  | { readonly kind: "assign"; readonly name: string };

/** What the steps of a block need to know of it. */
export interface Flow {
  readonly target: Target;
  /** The statement that leaves the block early, where its target isn't `return`. */
  readonly leave: () => string;
  /** What comes after these steps. */
  readonly next: "more" | "end of block" | "next round";
}

export function ifStatement(
  condition: string,
  whenTrue: readonly string[],
  whenFalse: readonly string[] = [],
): string {
  const head = condition.includes("\n")
    ? `if (\n${indent(condition.replace(/\n {2}/g, "\n"))}\n)`
    : `if (${condition})`;
  const [only] = whenTrue;
  const isShort =
    whenTrue.length === 1 && !/\n|^(if|const|let|for) /.test(only) && head.length + only.length <= lineWidth;
  if (whenFalse.length === 0) return `${head} ${isShort ? only : braces(whenTrue)}`;
  const isChain = whenFalse.length === 1 && whenFalse[0].startsWith("if (");
  return `${head} ${braces(whenTrue)} else ${isChain ? whenFalse[0] : braces(whenFalse)}`;
}

function deliver(target: Target, value: Expr | undefined, code: string, scope: Scope): void {
  if (target.kind === "assign") scope.write(`${target.name} = ${code};`);
  else scope.write(`return ${value && target.wrap ? target.wrap(value, code) : code};`);
}

export function writeLet(variable: Variable, value: Expr, scope: Scope): void {
  const { file } = scope;
  const isMutable = scope.isReplaced(variable);
  const type = (): string =>
    isOwnedArray(value) ? arrayOf(file.type(elementType(variable.type))) : file.type(variable.type);
  const isNarrowable = isUnion(variable.type, file.project);
  if (needsBranches(value)) {
    const name = scope.bind(variable);
    scope.write(`let ${name}: ${type()};`);
    writeTo({ kind: "assign", name }, value, scope);
    if (isNarrowable) scope.narrow([name]);
    return;
  }
  const code = printExpr(value, scope, value.kind !== "lambda" || isMutable);
  const isNarrow =
    hasLiteralType(value) || (isReference(value) && (isBoolean(value.type) || scope.isNarrowed(code.text)));
  const isPlain = !isNarrow && ["call", "library", "local", "field"].includes(value.kind);
  const isInferred =
    (value.kind === "lambda" && !isMutable) ||
    (isPrimitive(variable.type) && (isPlain || (isMutable && value.kind === "literal")));
  const name = scope.bind(variable);
  scope.write(`${isMutable ? "let" : "const"} ${name}${isInferred ? "" : `: ${type()}`} = ${code.text};`);
  if (isNarrowable && value.kind !== "call") scope.narrow([name]);
}

/** Whether the value is assigned in several places, and so can't initialise a `const`. */
function needsBranches(value: Expr): boolean {
  if (value.kind === "block") return finalValue(value.steps) === undefined;
  if (value.kind === "match") return value.arms.length > 1;
  return value.kind === "if" && (needsStatements(value.whenTrue) || needsStatements(value.whenFalse));
}

/** The value of a block that returns only at its very end. */
function finalValue(steps: readonly Step[]): Expr | undefined {
  const last = steps.at(-1);
  const leavesEarly = allSteps(steps.slice(0, -1)).some(
    (step) => step.kind === "return" || step.kind === "unwrap",
  );
  return last?.kind === "return" && !leavesEarly ? last.value : undefined;
}

/** Writes the statements of an `if`, a `match` or a block, and returns the code of its value. */
export function writeValue(expr: Expr, scope: Scope): Code {
  if (expr.kind === "block") {
    const result = finalValue(expr.steps);
    const flow: Flow = { target: { kind: "return" }, leave: () => "", next: "more" };
    if (result) {
      writeSteps(expr.steps.slice(0, -1), flow, scope);
      return printExpr(result, scope);
    }
  }
  if (expr.kind === "match" && expr.arms.length === 1) {
    let value = atom("");
    writeMatch(expr.subjects, expr.arms, scope, {
      exits: () => false,
      isOnlyArm: true,
      write: (body, inner) => (value = printExpr(body, inner)),
    });
    return value;
  }
  const name = scope.temporary("result");
  scope.write(`let ${name}: ${scope.file.type(expr.type)};`);
  writeTo({ kind: "assign", name }, expr, scope);
  scope.narrow([name]);
  return atom(name);
}

/** Writes both branches. After one that exits, the other needs no `else`. */
function writeIf(
  condition: Expr,
  first: (scope: Scope) => void,
  second: (scope: Scope) => void,
  firstExits: boolean,
  scope: Scope,
): void {
  const test = printExpr(condition, scope).text;
  const whenTrue = scope.inner().narrow(pinnedBy(condition, true, scope));
  const pinnedOtherwise = pinnedBy(condition, false, scope);
  first(whenTrue);
  if (firstExits) {
    scope.write(ifStatement(test, whenTrue.lines));
    second(scope.narrow(pinnedOtherwise));
    return;
  }
  const whenFalse = scope.inner().narrow(pinnedOtherwise);
  second(whenFalse);
  if (whenTrue.lines.length > 0) scope.write(ifStatement(test, whenTrue.lines, whenFalse.lines));
  else if (whenFalse.lines.length > 0) scope.write(ifStatement(`!(${test})`, whenFalse.lines));
}

export function writeTo(target: Target, expr: Expr, scope: Scope): void {
  const returns = target.kind === "return";
  const branch = (body: Expr) => (inner: Scope) => writeTo(target, body, inner);
  if (expr.kind === "let") {
    writeLet(expr.variable, expr.value, scope);
    writeTo(target, expr.body, scope);
  } else if (
    expr.kind === "if" &&
    (returns ? !isAtom(expr.whenTrue) || !isAtom(expr.whenFalse) : needsBranches(expr))
  ) {
    writeIf(expr.condition, branch(expr.whenTrue), branch(expr.whenFalse), returns, scope);
  } else if ((expr.kind === "and" || expr.kind === "or") && returns && needsStatements(expr.right)) {
    const decided = expr.kind === "or";
    const exit = (inner: Scope): void => deliver(target, undefined, String(decided), inner);
    writeIf(decided ? expr.left : negated(expr.left), exit, branch(expr.right), true, scope);
  } else if (expr.kind === "match") {
    writeMatch(expr.subjects, expr.arms, scope, {
      exits: () => returns,
      mayUseSwitch: returns,
      write: (body, inner) => writeTo(target, body, inner),
    });
  } else if (expr.kind === "block") writeBlock(target, expr.steps, scope);
  else deliver(target, expr, printExpr(expr, scope, true).text, scope);
}

function writeBlock(target: Target, steps: readonly Step[], scope: Scope): void {
  if (target.kind === "return")
    return writeSteps(steps, { target, leave: () => "", next: "end of block" }, scope);
  let label: string | undefined;
  const inner = scope.inner();
  writeSteps(
    steps,
    { target, leave: () => `break ${(label ??= scope.temporary("done"))};`, next: "end of block" },
    inner,
  );
  scope.write(`${label === undefined ? "" : `${label}: `}${braces(inner.lines)}`);
}

const compoundOperators = ["+", "-", "*", "/", "%", "&", "|", "^", ">>"];

function writeAssignment(variable: Variable, value: Expr, scope: Scope): void {
  const name = scope.nameOf(variable);
  const operator = operatorOf(value) ?? "";
  const [left, right] = value.kind === "library" ? value.args : [];
  if (isMutation(value)) scope.write(`${printExpr(value, scope).text};`);
  else if (compoundOperators.includes(operator) && right && isVariable(left, variable))
    scope.write(`${name} ${operator}= ${operand(printExpr(right, scope), precedence.conditional)};`);
  else if (value.kind === "match" || value.kind === "block")
    scope.write(`${name} = ${printExpr(value, scope).text};`);
  else writeTo({ kind: "assign", name }, value, scope);
  if (isUnion(variable.type, scope.file.project) && value.kind !== "call") scope.narrow([name], "function");
}

function writeUnwrap({ variable, value }: Step & { kind: "unwrap" }, flow: Flow, scope: Scope): void {
  const result = subjectOf(value, scope, "outcome");
  const failed = scope.inner();
  deliver(flow.target, undefined, result, failed);
  if (flow.target.kind === "assign") failed.write(flow.leave());
  scope.write(
    ifStatement(`${result}.tag === "${typeName(value.type) === "Option" ? "none" : "error"}"`, failed.lines),
  );
  scope.narrow([result]);
  if (!variable || !(scope.isUsed(variable) || scope.isAssigned(variable))) return;
  const keyword = scope.isAssigned(variable) ? "let" : "const";
  scope.write(`${keyword} ${scope.bind(variable)}: ${scope.file.type(variable.type)} = ${result}.value;`);
}

function writeStep(step: Step, flow: Flow, scope: Scope): void {
  // A branch that only falls out at the end of the block or the round writes no exit of its own.
  const leaves = (steps: readonly Step[]): boolean =>
    exits(steps) && (flow.target.kind === "return" || flow.next !== "end of block");
  const branchFlow = (steps: readonly Step[]): Flow =>
    leaves(steps) && flow.next === "next round" ? { ...flow, next: "more" } : flow;
  switch (step.kind) {
    case "let":
      return writeLet(step.variable, step.value, scope);
    case "assign":
      return writeAssignment(step.variable, step.value, scope);
    case "unwrap":
      return writeUnwrap(step, flow, scope);
    case "if": {
      const endsRound = (steps: readonly Step[]): boolean => steps.at(-1)?.kind === "continue";
      const swaps =
        step.whenTrue.length === 0 ||
        (endsRound(step.whenTrue) && exits(step.whenFalse) && !endsRound(step.whenFalse));
      const [first, second] = swaps ? [step.whenFalse, step.whenTrue] : [step.whenTrue, step.whenFalse];
      const firstExits = leaves(first) && !(flow.next === "next round" && endsRound(first));
      const condition = swaps ? negated(step.condition) : step.condition;
      const firstFlow = firstExits ? branchFlow(first) : flow;
      writeIf(
        condition,
        (inner) => writeSteps(first, firstFlow, inner),
        (inner) => writeSteps(second, flow, inner),
        firstExits,
        scope,
      );
      if (exits(second)) scope.narrow(pinnedBy(condition, true, scope));
      return;
    }
    case "match":
      return writeMatch(step.subjects, step.arms, scope, {
        exits: leaves,
        write: (body, inner, isLast) => writeSteps(body, isLast ? flow : branchFlow(body), inner),
      });
    case "for":
      return writeFor(step, flow, scope);
    case "while":
      return writeWhile(step, flow, scope);
    case "return":
      writeTo(flow.target, step.value, scope);
      if (flow.target.kind === "assign" && flow.next !== "end of block") scope.write(flow.leave());
      return;
    case "break":
    case "continue":
      if (step.kind === "break" || flow.next !== "next round") scope.write(`${step.kind};`);
  }
}

export function writeSteps(steps: readonly Step[], flow: Flow, scope: Scope): void {
  steps.forEach((step, index) =>
    writeStep(step, index === steps.length - 1 ? flow : { ...flow, next: "more" }, scope),
  );
}
