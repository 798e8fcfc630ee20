/** A printed expression, and how tightly it binds. */
import { indent, lineWidth, listed } from "./text.js";

export interface Code {
  readonly text: string;
  readonly precedence: number;
}

export const precedence = { arrow: 1, conditional: 2, cast: 3, unary: 14, member: 17 } as const;

const operators = new Map(
  ["||", "&&", "|", "^", "&", "=== !==", "< <= > >=", "<< >>", "+ -", "* / %"].flatMap((level, index) =>
    level.split(" ").map((operator) => [operator, index + 4] as const),
  ),
);

export function atom(text: string): Code {
  return { text, precedence: precedence.member };
}

export function operand(code: Code, least: number): string {
  return code.precedence < least ? `(${code.text})` : code.text;
}

export function binary(left: Code, operator: string, right: Code): Code {
  const level = operators.get(operator) ?? precedence.cast;
  // People add parentheses where logical or bitwise operators mix with others, and so does this.
  const least =
    operator === "||" ? level + 2 : /^(\||\^|&|<<|>>)$/.test(operator) ? precedence.unary : level + 1;
  const isLogical = operator === "&&" || operator === "||";
  const first = left.precedence === level && !/[=<>]/.test(operator) ? left.text : operand(left, least);
  const second = isLogical && right.precedence === level ? right.text : operand(right, least);
  const lastLine = first.slice(first.lastIndexOf("\n") + 1);
  const fits =
    lastLine.length + second.split("\n", 1)[0].length <= lineWidth && !(isLogical && second.includes("\n"));
  const continued = isLogical && right.precedence === level ? `  ${second}` : indent(second);
  return {
    text: fits ? `${first} ${operator} ${second}` : `${first} ${operator}\n${continued}`,
    precedence: level,
  };
}

export function unary(operator: string, code: Code): Code {
  return { text: operator + operand(code, precedence.unary + 1), precedence: precedence.unary };
}

export function call(callee: string, args: readonly Code[]): Code {
  return atom(
    listed(
      `${callee}(`,
      args.map((arg) => arg.text),
      ")",
    ),
  );
}

export function cast(code: Code, type: string): Code {
  return { text: `${operand(code, precedence.unary)} as ${type}`, precedence: precedence.cast };
}

export function conditional(condition: Code, whenTrue: Code, whenFalse: Code): Code {
  const parts = [
    operand(condition, precedence.cast + 1),
    `? ${operand(whenTrue, precedence.cast + 1)}`,
    `: ${operand(whenFalse, precedence.conditional)}`,
  ];
  const flat = parts.join(" ");
  const text =
    flat.length <= lineWidth && !flat.includes("\n")
      ? flat
      : `${parts[0]}\n${indent(parts.slice(1).join("\n"))}`;
  return { text, precedence: precedence.conditional };
}
