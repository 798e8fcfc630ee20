/** `for` and `while`. Each round counts as a step. */
import type { Expr, Step } from "../core/language.js";
import { operatorOf } from "../lower/intrinsics.js";
import { argumentsOf, integerValue, typeName } from "../lower/terms.js";
import { atom, binary, type Code, operand, precedence } from "./code.js";
import { negated, needsStatements, pinnedBy } from "./conditions.js";
import { printExpr } from "./expressions.js";
import type { Scope } from "./scope.js";
import { type Flow, ifStatement, writeSteps } from "./steps.js";
import { braces } from "./text.js";

/** The code of a value that stays the same while the loop runs. */
function fixed(name: string, value: Expr, scope: Scope): Code {
  const code = printExpr(value, scope);
  if (value.kind === "literal" || (value.kind === "local" && !scope.isAssigned(value.variable))) return code;
  const constant = scope.temporary(name);
  scope.write(`const ${constant} = ${code.text};`);
  return atom(constant);
}

/** The loop's header, given the name of its variable. */
function header({ collection, variable }: Step & { kind: "for" }, scope: Scope): (name: string) => string {
  const [start, stop, step] = argumentsOf(collection, "Std.Range.mk") ?? [];
  const stride = step && integerValue(step);
  if (start && stride) {
    const [last, one] = operatorOf(stop) === "+" && stop.kind === "library" ? stop.args : [];
    const isInclusive = last !== undefined && integerValue(one) === 1n;
    const first = printExpr(start, scope).text;
    const bound = isInclusive ? fixed("last", last, scope) : fixed("stop", stop, scope);
    return (i) =>
      `let ${i} = ${first}; ${binary(atom(i), isInclusive ? "<=" : "<", bound).text}; ${i}${stride === 1n ? "++" : ` += ${stride}n`}`;
  }
  if (typeName(collection.type) === "Std.Range") {
    const range = fixed("range", collection, scope).text;
    return (i) => `let ${i} = ${range}.start; ${i} < ${range}.stop; ${i} += ${range}.step`;
  }
  const items = printExpr(collection, scope);
  if (scope.isUsed(variable)) return (item) => `const ${item} of ${items.text}`;
  return (left) => `let ${left} = ${operand(items, precedence.member)}.length; ${left} > 0; ${left}--`;
}

function startRound(scope: Scope): void {
  scope.write(`${scope.file.runtime("tick")}();`);
}

export function writeFor(step: Step & { kind: "for" }, flow: Flow, scope: Scope): void {
  const printHeader = header(step, scope);
  const body = scope.inner();
  const head = printHeader(body.bind(step.variable));
  startRound(body);
  writeSteps(step.body, { ...flow, next: "next round" }, body);
  scope.write(`for (${head}) ${braces(body.lines)}`);
}

export function writeWhile(
  { condition, body: steps }: Step & { kind: "while" },
  flow: Flow,
  scope: Scope,
): void {
  const body = scope.inner();
  const testsInside = needsStatements(condition);
  const head = testsInside ? "true" : printExpr(condition, scope).text;
  startRound(body);
  if (testsInside) body.write(ifStatement(printExpr(negated(condition), body).text, ["break;"]));
  writeSteps(
    steps,
    { ...flow, next: "next round" },
    body.narrow(testsInside ? [] : pinnedBy(condition, true, scope)),
  );
  scope.write(`while (${head}) ${braces(body.lines)}`);
  if (!testsInside) scope.narrow(pinnedBy(condition, false, scope));
}
