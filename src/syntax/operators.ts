/** The operators of Lean and Mathlib, with the precedences that their sources declare. */

export const levels = { max: 1024, argument: 1023, lead: 1022, min: 10, arrow: 25 } as const;

/** A token, or a term of at least this precedence. */
export type Part = string | number;

export type Meaning =
  | { readonly kind: "binary" | "prefix" | "postfix" | "brackets" | "name"; readonly operator: string }
  | { readonly kind: "congruence"; readonly tag: "MOD" | "ZMOD" }
  | { readonly kind: "notation"; readonly id: string }
  /** Notation that has no node of its own, applied like a function that no source can name. */
  | { readonly kind: "opaque"; readonly operator: string }
  | { readonly kind: "applyLeft" | "applyRight" | "proof" | "parentheses" };

/** As in Lean's `notation:65 a:65 " + " b:66`, which is `[65, "+", 66]` at precedence 65. */
export interface OperatorRow {
  readonly precedence: number;
  readonly parts: readonly Part[];
  readonly meaning: Meaning;
  /** Set on the rows that a project without Mathlib doesn't have, and so may declare itself. */
  readonly mathlib?: true;
  /** The namespace that must be open, where that settles a clash with a user's notation. */
  readonly scope?: string;
}

export interface QuantifierRow {
  readonly token: string;
  readonly operator: string;
  readonly bodyPrecedence: number;
  readonly mathlib?: true;
}

const { max, argument, lead, min } = levels;
const words = (text: string): string[] => text.split(" ");

const binary = (precedence: number, left: number, right: number, tokens: string): OperatorRow[] =>
  words(tokens).map((operator) => ({
    precedence,
    parts: [left, operator, right],
    meaning: { kind: "binary", operator },
  }));
const infixl = (p: number, tokens: string): OperatorRow[] => binary(p, p, p + 1, tokens);
const infixr = (p: number, tokens: string): OperatorRow[] => binary(p, p + 1, p, tokens);
const infix = (p: number, tokens: string): OperatorRow[] => binary(p, p + 1, p + 1, tokens);

const prefix = (precedence: number, tokens: string, operand = precedence): OperatorRow[] =>
  words(tokens).map((operator) => ({
    precedence,
    parts: [operator, operand],
    meaning: { kind: "prefix", operator },
  }));
const postfix = (precedence: number, tokens: string, operand = precedence): OperatorRow[] =>
  words(tokens).map((operator) => ({
    precedence,
    parts: [operand, operator],
    meaning: { kind: "postfix", operator },
  }));
const constants = (tokens: string): OperatorRow[] =>
  words(tokens).map((operator) => ({
    precedence: max,
    parts: [operator],
    meaning: { kind: "name", operator },
  }));

const brackets = (open: string, close: string): OperatorRow => ({
  precedence: max,
  parts: [open, 0, close],
  meaning: { kind: "brackets", operator: open + close },
});
const opaque = (precedence: number, ...parts: Part[]): OperatorRow => ({
  precedence,
  parts,
  meaning: { kind: "opaque", operator: parts.filter((part) => typeof part === "string").join("") },
});
/** `f =O[l] g` */
const indexed = (p: number, right: number, tokens: string): OperatorRow[] =>
  words(tokens).map((token) => opaque(p, 0, token, 0, "]", right));
const scoped = (scope: string, rows: OperatorRow[]): OperatorRow[] => rows.map((row) => ({ ...row, scope }));

const coreRows: OperatorRow[] = [
  { precedence: min, parts: [0, "<|", min], meaning: { kind: "applyLeft" } },
  { precedence: min, parts: [0, "$", min], meaning: { kind: "applyLeft" } },
  { precedence: min, parts: [0, "|>", min + 1], meaning: { kind: "applyRight" } },
  ...prefix(min, "←", 0),
  ...infix(20, "↔"),
  ...infixr(20, "<|>"),
  ...binary(levels.arrow, 0, levels.arrow, "→"),
  ...infixr(30, "∨ ⊕ ⊕'"),
  ...infixl(30, "||"),
  ...infixl(33, "^^"),
  ...infixr(35, "∧ × ×'"),
  ...infixl(35, "&&"),
  ...infix(50, "= ≠ < ≤ > ≥ == != ∣ ⊆ ⊂ ⊇ ⊃ ≈ ≍"),
  ...binary(50, 50, 50, "∈ ∉"),
  ...infixl(50, "<+: <:+ <:+:"),
  ...scoped("List", infixl(50, "<+ ~")),
  ...infixl(55, "||| >>="),
  ...infixr(55, "=<< >=> <=<"),
  ...infixl(58, "^^^"),
  ...infixl(60, "&&& <*> <* *>"),
  ...infixr(60, ">>"),
  ...infixl(65, "+ - ++ ∪"),
  ...infixr(67, "::"),
  ...infixl(70, "* / % ∩"),
  ...infix(70, "\\"),
  ...scoped("Rat", infixl(70, "/.")),
  ...infixr(73, "•"),
  ...infixl(75, "<<< >>>"),
  { precedence: 75, parts: [0, "▸", 75], meaning: { kind: "proof" } },
  ...prefix(75, "-"),
  ...infixr(80, "^"),
  ...infixr(90, "∘"),
  ...infixr(100, "<$> <&>"),
  ...prefix(100, "~~~"),
  ...prefix(max, "¬ !", 40),
  ...prefix(max, "↑ ⇑ ↥"),
  ...postfix(max, "⁻¹"),
  ...binary(max, 0, 0, "... ...= ...< <... <...= <...<"),
  ...constants("∅"),
];

const mathlibRows: OperatorRow[] = [
  { precedence: 50, parts: [0, "≡", 0, "[MOD", 0, "]"], meaning: { kind: "congruence", tag: "MOD" } },
  { precedence: 50, parts: [0, "≡", 0, "[ZMOD", 0, "]"], meaning: { kind: "congruence", tag: "ZMOD" } },
  opaque(50, 0, "≡", 0, "[PMOD", 0, "]"),
  opaque(50, 0, "≡", 0, "[SMOD", 0, "]"),
  { precedence: max, parts: [0, "^[", 0, "]"], meaning: { kind: "binary", operator: "^[]" } },
  ...scoped("Nat", postfix(10000, "! ‼", 0)),
  ...scoped("Finset", prefix(argument, "#")),
  ...prefix(max, "√ ↿"),
  ...postfix(max, "ᶜ ˣ ᵀ ᴴ ᵒᵈ ᵒᵖ ᵐᵒᵖ"),
  ...infixl(80, "'' ⁻¹'"),
  ...infixr(82, "×ˢ"),
  ...infixr(67, "::ₘ"),
  ...infixl(68, "⊔"),
  ...infixl(69, "⊓"),
  ...scoped("symmDiff", infixl(100, "∆")),
  ...infixr(65, "+ᵥ"),
  ...infixl(65, "-ᵥ"),
  ...infixl(70, "/ₘ %ₘ"),
  ...infixl(72, "⬝ᵥ"),
  ...infixr(73, "*ᵥ"),
  ...infixl(50, "⋖ ⊑ ≃g ↪g →g"),
  ...infixr(25, "→+ →* →+* →*₀ →₀ →o ↪ ↪o →."),
  ...infixl(25, "≃ ≃+ ≃* ≃+* ≃o ≃ₜ ≃ᵢ"),
  ...infixr(10, "≅ ⟶"),
  ...binary(35, 0, 34, "⧸"),
  ...binary(60, 0, 70, "∂"),
  ...indexed(100, 100, "=O[ =o[ =Θ["),
  ...indexed(50, 50, "~[ =ᶠ[ ≤ᶠ[ =ᵐ[ ≤ᵐ["),
  ...indexed(25, 0, "→ₗ[ →L[ →ₐ[ ≃ₗ[ ≃L[ ≃ₐ[ ≃ₗᵢ[ ≃ᵃⁱ[ →ᵃ["),
  brackets("⌊", "⌋"),
  brackets("⌊", "⌋₊"),
  brackets("⌈", "⌉"),
  brackets("⌈", "⌉₊"),
  brackets("‖", "‖"),
  brackets("‖", "‖₊"),
  opaque(max, "⟪", 0, ",", 0, "⟫"),
  opaque(max, "⁅", 0, ",", 0, "⁆"),
  opaque(max, "𝓝[", 0, "]", 100),
  ...words("𝓝[>] 𝓝[<] 𝓝[≠] 𝓝[≥] 𝓝[≤]").map((token) => opaque(lead, token, 100)),
  ...prefix(110, "⋃₀ ⋂₀"),
  ...constants("⊤ ⊥ ∞ ℕ+ ℕ∞ ℝ≥0 ℝ≥0∞ ℚ≥0 ∠ ∡"),
  // formal-conjectures' marker for the answer to a question. Nothing else in Lean can be spelt like this.
  { precedence: max, parts: ["answer(", 0, ")"], meaning: { kind: "parentheses" } },
];

export const operatorRows: readonly OperatorRow[] = [
  ...coreRows,
  ...mathlibRows.map((row): OperatorRow => ({ ...row, mathlib: true })),
];

const quantifiers = (bodyPrecedence: number, tokens: string): QuantifierRow[] =>
  words(tokens).map((token) => ({ token, operator: token, bodyPrecedence }));

export const quantifierRows: readonly QuantifierRow[] = [
  ...quantifiers(0, "∀ ∃ Σ Σ'"),
  { token: "exists", operator: "∃", bodyPrecedence: 0 },
  ...[
    { token: "∀ᵉ", operator: "∀", bodyPrecedence: 0 },
    { token: "∃ᵉ", operator: "∃", bodyPrecedence: 0 },
    { token: "Π", operator: "∀", bodyPrecedence: 0 },
    ...quantifiers(0, "∃! ∀ᶠ ∃ᶠ ∀ᵐ ∃ᵐ"),
    ...quantifiers(60, "⋃ ⋂ ⨆ ⨅ ∫ ∫⁻ ⨍ ∮"),
    ...quantifiers(67, "∑ ∏ ∑' ∏' ∑ᶠ ∏ᶠ"),
  ].map((row): QuantifierRow => ({ ...row, mathlib: true })),
];

/** What can bound a variable, as in `∀ x ∈ s` and `∃ n > 0`. */
export const boundOperators: ReadonlySet<string> = new Set(words("∈ ∉ < ≤ > ≥ ≠ ⊆ ⊂ ⊇ ⊃ ∣"));

/** Other spellings of a token. */
export const spellings: ReadonlyMap<string, string> = new Map([
  ["->", "→"],
  ["<-", "←"],
  ["<->", "↔"],
  ["<=", "≤"],
  [">=", "≥"],
  ["/\\", "∧"],
  ["\\/", "∨"],
  ["↦", "=>"],
  ["λ", "fun"],
  ["forall", "∀"],
  ["``(", "`("],
]);
