/** Function bodies: arrows, and the bookkeeping of a recursive definition. */
import type { Expr, Variable } from "../core/language.js";
import type { LoweredDefinition } from "../lower/pass.js";
import { isPrimitive } from "../lower/terms.js";
import { type Code, precedence } from "./code.js";
import { hasLiteralType, needsStatements } from "./conditions.js";
import { printExpr } from "./expressions.js";
import type { Scope } from "./scope.js";
import { writeTo } from "./steps.js";
import { braces, indent, lineWidth, listed } from "./text.js";

/** `isTyped`: the place where the arrow stands gives it its type. */
export function printArrow(parameters: readonly Variable[], body: Expr, outer: Scope, isTyped = false): Code {
  const scope = outer.inner();
  const { file } = scope;
  const declared = parameters.map(
    (one) => scope.bindParameter(one) + (isTyped ? "" : `: ${file.type(one.type)}`),
  );
  const isExpression = !needsStatements(body);
  const isInferred =
    isTyped || (isPrimitive(body.type) && isExpression && !hasLiteralType(body) && body.kind !== "undecided");
  const head = `${listed("(", declared, ")")}${isInferred ? "" : `: ${file.type(body.type)}`} =>`;
  if (!isExpression) {
    writeTo({ kind: "return" }, body, scope);
    return { text: `${head} ${braces(scope.lines)}`, precedence: precedence.arrow };
  }
  const { text } = printExpr(body, scope, true);
  const value = text.startsWith("{") ? `(${text})` : text;
  const [firstLine] = value.split("\n", 1);
  const fits =
    head.length + firstLine.length <= lineWidth && (firstLine === value || /[{([]$/.test(firstLine));
  return { text: fits ? `${head} ${value}` : `${head}\n${indent(value)}`, precedence: precedence.arrow };
}

/** For a place that takes no statements. */
export function printStandalone(expr: Expr, scope: Scope): string {
  if (needsStatements(expr)) return `(${printArrow([], expr, scope).text})()`;
  const code = printExpr(expr, scope);
  return code.precedence === precedence.cast ? `(${code.text})` : code.text;
}

export interface RecursionNames {
  /** The function itself, with its type arguments. */
  readonly self: string;
  readonly parameters: readonly string[];
  readonly memo?: string;
}

/** See runtime/recursion.ts for the protocol. */
export function writeRecursiveBody(
  { body, recursion }: LoweredDefinition,
  names: RecursionNames,
  scope: Scope,
): void {
  const { file } = scope;
  const weight = recursion?.weight === 1 ? "" : String(recursion?.weight);
  const descent = listed(`${file.runtime("descend")}(`, [names.self, ...names.parameters], ")");
  scope.write(`if (${file.runtime("enter")}(${weight})) return ${descent};`);
  const guarded = scope.inner();
  const { memo } = names;
  if (memo === undefined) writeTo({ kind: "return" }, body, guarded);
  else {
    const slot = guarded.temporary("slot");
    guarded.write(
      `const ${slot} = ${memo}.isAwake() ? ${memo}.slot(${names.parameters.join(", ")}) : undefined;`,
    );
    guarded.write(`if (${slot}?.value !== undefined) return ${slot}.value;`);
    const wrap = (value: Expr, code: string): string =>
      value.kind === "literal" ? code : listed(`${memo}.keep(`, [slot, code], ")");
    writeTo({ kind: "return", wrap }, body, guarded);
  }
  scope.write(`try ${braces(guarded.lines)} finally ${braces([`${file.runtime("leave")}(${weight});`])}`);
}
