/**
 * Lean source with the fewest parentheses. The precedences are written out here rather than taken from
 * the parser, and Lean reads the same text, so a slip on either side shows as a difference.
 */

export interface Text {
  readonly text: string;
  readonly precedence: number;
  /** An operator of this precedence or more, put after the text, would end up inside it. */
  readonly tail: number;
}

const max = 1024;
const lead = 1022;

export const atom = (text: string): Text => ({ text, precedence: max, tail: Infinity });
export const application = (text: string): Text => ({ text, precedence: lead, tail: lead });
/** `if`, `let`, `match` and `∀`, which reach as far right as they can. */
export const openEnded = (text: string): Text => ({ text, precedence: lead, tail: 0 });

const enclosed = (inner: Text): Text => atom(`(${inner.text})`);
const atLeast = (inner: Text, precedence: number): Text =>
  inner.precedence >= precedence ? inner : enclosed(inner);

export const argument = (inner: Text): string =>
  (inner.precedence >= max && inner.tail >= max ? inner : enclosed(inner)).text;

type Fixity = "left" | "right" | "none";

const infixes: readonly [number, Fixity, string][] = [
  [20, "none", "↔"],
  [25, "right", "→"],
  [30, "right", "∨"],
  [30, "left", "||"],
  [33, "left", "^^"],
  [35, "right", "∧"],
  [35, "left", "&&"],
  [50, "none", "= ≠ < ≤ > ≥ == != ∣ ∈ ∉"],
  [55, "left", "|||"],
  [58, "left", "^^^"],
  [60, "left", "&&&"],
  [65, "left", "+ - ++"],
  [67, "right", "::"],
  [70, "left", "* / %"],
  [75, "left", "<<< >>>"],
  [80, "right", "^"],
];

export function infix(left: Text, operator: string, right: Text): Text {
  const [precedence, fixity] = infixes.find(([, , operators]) => operators.split(" ").includes(operator))!;
  const rightLevel = fixity === "right" ? precedence : precedence + 1;
  const first =
    left.tail > precedence ? atLeast(left, fixity === "left" ? precedence : precedence + 1) : enclosed(left);
  const second = atLeast(right, rightLevel);
  return {
    text: `${first.text} ${operator} ${second.text}`,
    precedence,
    tail: Math.min(rightLevel, second.tail),
  };
}

const prefixes = { "-": [75, 75], "¬": [max, 40], "!": [max, 40], "↑": [max, max] } as const;

export function prefix(operator: keyof typeof prefixes, operand: Text): Text {
  const [precedence, level] = prefixes[operator];
  const inner = atLeast(operand, level);
  // `--` starts a comment, and `!![` and `![` are tokens of Mathlib's.
  const gap = /^[-![]/.test(inner.text) ? " " : "";
  return { text: operator + gap + inner.text, precedence, tail: Math.min(level, inner.tail) };
}
