import { instance, lean, mathlib } from "./build.js";
import type { Row } from "./row.js";

const map = "(f : α → β)";

function monotonicity(name: string, order: "LE" | "LT", conclusion: string): Row[] {
  const binders = `{α β} [${order} α] [${order} β] ${map}`;
  const law = `a ${order === "LE" ? "≤" : "<"} b → ${conclusion}`;
  return [
    lean(name, `${binders} : Prop`, `∀ a b : α, ${law}`),
    lean(`${name}On`, `${binders} (s : Set α) : Prop`, `∀ a ∈ s, ∀ b ∈ s, ${law}`),
  ];
}

export const functionRows: readonly Row[] = [
  lean("id", "{α} (a : α) : α", "a"),
  lean("flip", "{α β γ} (f : α → β → γ) (b : β) (a : α) : γ", "f a b"),
  lean("Function.comp", "{α β δ} (f : β → δ) (g : α → β) (x : α) : δ", "f (g x)"),
  lean("Function.const", "{α} (β : Type) (a : α) (b : β) : α", "a"),
  lean("Function.curry", "{α β γ} (f : α × β → γ) (a : α) (b : β) : γ", "f (a, b)"),
  lean("Function.uncurry", "{α β γ} (f : α → β → γ) (p : α × β) : γ", "f p.1 p.2"),
  lean("Function.Injective", `{α β} ${map} : Prop`, "∀ a₁ a₂ : α, f a₁ = f a₂ → a₁ = a₂"),
  lean("Function.Surjective", `{α β} ${map} : Prop`, "∀ b : β, ∃ a : α, f a = b"),
  lean("Function.LeftInverse", `{α β} (g : β → α) ${map} : Prop`, "∀ x : α, g (f x) = x"),
  lean("Function.RightInverse", `{α β} (g : β → α) ${map} : Prop`, "∀ x : β, f (g x) = x"),
  instance("{α β} [Inhabited β] : Inhabited (α → β)", "fun _ => default"),

  ...mathlib(
    lean("Function.Bijective", `{α β} ${map} : Prop`, "Function.Injective f ∧ Function.Surjective f"),
    lean("Function.Involutive", "{α} (f : α → α) : Prop", "∀ x : α, f (f x) = x"),
    lean("Function.Periodic", `{α β} [Add α] ${map} (c : α) : Prop`, "∀ x : α, f (x + c) = f x"),
    lean("Function.IsFixedPt", "{α} (f : α → α) (x : α) : Prop", "f x = x"),
    lean("Function.IsPeriodicPt", "{α} (f : α → α) (n : Nat) (x : α) : Prop", "Nat.iterate f n x = x"),
    lean("Function.fixedPoints", "{α} (f : α → α) : Set α", "{x | f x = x}"),
    lean("Function.support", `{α β} [Zero β] ${map} : Set α`, "{x | f x ≠ Zero.zero}"),
    lean("Function.update", `{α β} ${map} (a' : α) (v : β) (a : α) : β`, "if a = a' then v else f a"),
    lean("Function.swap", "{α β γ} (f : α → β → γ) (b : β) (a : α) : γ", "f a b"),
    lean("Function.onFun", "{α β γ} (f : β → β → γ) (g : α → β) (x y : α) : γ", "f (g x) (g y)"),
    lean("Pairwise", "{α} (r : α → α → Prop) : Prop", "∀ i j : α, i ≠ j → r i j"),
    ...monotonicity("Monotone", "LE", "f a ≤ f b"),
    ...monotonicity("Antitone", "LE", "f b ≤ f a"),
    ...monotonicity("StrictMono", "LT", "f a < f b"),
    ...monotonicity("StrictAnti", "LT", "f b < f a"),
  ),
];
