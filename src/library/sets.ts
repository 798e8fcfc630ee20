/** A set is its membership predicate, so all of these unfold to logic, which the search can see through. */
import { instance, lean, mathlib, qualified } from "./build.js";
import type { Row } from "./row.js";

const set = "(s : Set α)";
const map = "(f : α → β)";

const intervals: readonly Row[] = [
  lean("Set.Icc", "{α} [LE α] (a b : α) : Set α", "{x | a ≤ x ∧ x ≤ b}"),
  lean("Set.Ico", "{α} [LE α] [LT α] (a b : α) : Set α", "{x | a ≤ x ∧ x < b}"),
  lean("Set.Ioc", "{α} [LE α] [LT α] (a b : α) : Set α", "{x | a < x ∧ x ≤ b}"),
  lean("Set.Ioo", "{α} [LT α] (a b : α) : Set α", "{x | a < x ∧ x < b}"),
  lean("Set.Ici", "{α} [LE α] (a : α) : Set α", "{x | a ≤ x}"),
  lean("Set.Ioi", "{α} [LT α] (a : α) : Set α", "{x | a < x}"),
  lean("Set.Iic", "{α} [LE α] (b : α) : Set α", "{x | x ≤ b}"),
  lean("Set.Iio", "{α} [LT α] (b : α) : Set α", "{x | x < b}"),
];

/** Mathlib's scope `Pointwise`. Outside it these sums have no meaning at all. */
function pointwise(collection: string, image: string): Row[] {
  return Object.entries({ Add: "+", Sub: "-", Mul: "*" }).map(([name, symbol]) =>
    instance(
      `{α} [${name} α] : ${name} (${collection} α)`,
      `fun s t => ${image} (fun a b : α => a ${symbol} b) s t`,
    ),
  );
}

const operations: readonly Row[] = [
  lean("Set.univ", "{α} : Set α", "setOf (fun _ => True)"),
  lean("Set.range", `{α β} ${map} : Set β`, "{y | ∃ x, f x = y}"),
  lean("Set.image", `{α β} ${map} ${set} : Set β`, "{y | ∃ x, x ∈ s ∧ f x = y}"),
  lean("Set.preimage", `{α β} ${map} (s : Set β) : Set α`, "{x | f x ∈ s}"),
  lean("Set.powerset", `{α} ${set} : Set (Set α)`, "{t | t ⊆ s}"),
  lean("Set.iUnion", "{α ι} (s : ι → Set α) : Set α", "{x | ∃ i, x ∈ s i}"),
  lean("Set.iInter", "{α ι} (s : ι → Set α) : Set α", "{x | ∀ i, x ∈ s i}"),
  lean("Set.indicator", `{α β} [Zero β] ${set} ${map} (x : α) : β`, "if x ∈ s then f x else Zero.zero"),
  ...qualified(
    lean("Set.Nonempty", `{α} ${set} : Prop`, "∃ x, x ∈ s"),
    lean("Set.Subsingleton", `{α} ${set} : Prop`, "∀ x ∈ s, ∀ y ∈ s, x = y"),
    lean("Set.Nontrivial", `{α} ${set} : Prop`, "∃ x ∈ s, ∃ y ∈ s, x ≠ y"),
    lean(
      "Set.Infinite",
      `{α} [Leancross.Size α] ${set} : Prop`,
      "∀ N : Nat, ∃ n : α, N < Leancross.Size.size n ∧ n ∈ s",
    ),
    lean("Set.Pairwise", `{α} ${set} (r : α → α → Prop) : Prop`, "∀ x ∈ s, ∀ y ∈ s, x ≠ y → r x y"),
  ),
  lean("Set.EqOn", `{α β} (f₁ f₂ : α → β) ${set} : Prop`, "∀ x ∈ s, f₁ x = f₂ x"),
  lean("Set.MapsTo", `{α β} ${map} ${set} (t : Set β) : Prop`, "∀ x ∈ s, f x ∈ t"),
  lean("Set.InjOn", `{α β} ${map} ${set} : Prop`, "∀ x₁ ∈ s, ∀ x₂ ∈ s, f x₁ = f x₂ → x₁ = x₂"),
  lean("Set.SurjOn", `{α β} ${map} ${set} (t : Set β) : Prop`, "∀ y ∈ t, ∃ x ∈ s, f x = y"),
  lean(
    "Set.BijOn",
    `{α β} ${map} ${set} (t : Set β) : Prop`,
    "Set.MapsTo f s t ∧ Set.InjOn f s ∧ Set.SurjOn f s t",
  ),
  lean("Set.offDiag", `{α} ${set} : Set (α × α)`, "setOf (fun p : α × α => p.1 ∈ s ∧ p.2 ∈ s ∧ p.1 ≠ p.2)"),
  lean(
    "Set.image2",
    `{α β γ} (f : α → β → γ) ${set} (t : Set β) : Set γ`,
    "{c | ∃ a ∈ s, ∃ b ∈ t, f a b = c}",
  ),
  lean(
    "Set.PairwiseDisjoint",
    `{α β} [Leancross.Disjoint β] ${set} ${map} : Prop`,
    "Set.Pairwise s (fun x y => Disjoint (f x) (f y))",
  ),
  lean("IsAntichain", `{α} (r : α → α → Prop) ${set} : Prop`, "Set.Pairwise s (fun x y => ¬ r x y)"),
  lean("IsChain", `{α} (r : α → α → Prop) ${set} : Prop`, "Set.Pairwise s (fun x y => r x y ∨ r y x)"),
  ...pointwise("Set", "Set.image2"),
  ...pointwise("Finset", "Finset.image₂"),
  lean("Disjoint", "{α} [Leancross.Disjoint α] (a b : α) : Prop", "Leancross.Disjoint.disjoint a b"),
  lean("symmDiff", "{α} [Union α] [SDiff α] (a b : α) : α", "(a \\ b) ∪ (b \\ a)"),

  ...["EmptyCollection", "Inhabited", "Bot"].map((name) =>
    instance(`{α} : ${name} (Set α)`, "setOf (fun _ => False)"),
  ),
  instance("{α} : Top (Set α)", "Set.univ"),
  instance("{α} : Singleton α (Set α)", "fun a => {x | x = a}"),
  instance("{α} : Insert α (Set α)", "fun a s => {x | x = a ∨ x ∈ s}"),
  ...["Union", "Max"].map((name) => instance(`{α} : ${name} (Set α)`, "fun s t => {x | x ∈ s ∨ x ∈ t}")),
  ...["Inter", "Min"].map((name) => instance(`{α} : ${name} (Set α)`, "fun s t => {x | x ∈ s ∧ x ∈ t}")),
  instance("{α} : SDiff (Set α)", "fun s t => {x | x ∈ s ∧ x ∉ t}"),
  instance("{α} : HasCompl (Set α)", "fun s => {x | x ∉ s}"),
  ...["HasSubset", "LE"].map((name) => instance(`{α} : ${name} (Set α)`, "fun s t => ∀ x ∈ s, x ∈ t")),
  ...["HasSSubset", "LT"].map((name) => instance(`{α} : ${name} (Set α)`, "fun s t => s ⊆ t ∧ ¬ t ⊆ s")),
  instance(
    "{α β} : SProd (Set α) (Set β) (Set (α × β))",
    "fun s t => setOf (fun p : α × β => p.1 ∈ s ∧ p.2 ∈ t)",
  ),
  instance("{α} : Leancross.Disjoint (Set α)", "fun s t => ∀ x ∈ s, x ∉ t"),
];

const bounds: readonly Row[] = [
  lean("upperBounds", `{α} [LE α] ${set} : Set α`, "{b | ∀ x ∈ s, x ≤ b}"),
  lean("lowerBounds", `{α} [LE α] ${set} : Set α`, "{b | ∀ x ∈ s, b ≤ x}"),
  lean("BddAbove", `{α} [LE α] ${set} : Prop`, "∃ b : α, ∀ x ∈ s, x ≤ b"),
  lean("BddBelow", `{α} [LE α] ${set} : Prop`, "∃ b : α, ∀ x ∈ s, b ≤ x"),
  lean("IsLeast", `{α} [LE α] ${set} (a : α) : Prop`, "a ∈ s ∧ ∀ x ∈ s, a ≤ x"),
  lean("IsGreatest", `{α} [LE α] ${set} (a : α) : Prop`, "a ∈ s ∧ ∀ x ∈ s, x ≤ a"),
  lean("IsLUB", `{α} [LE α] ${set} (a : α) : Prop`, "IsLeast (upperBounds s) a"),
  lean("IsGLB", `{α} [LE α] ${set} (a : α) : Prop`, "IsGreatest (lowerBounds s) a"),
  lean("IsUpperSet", `{α} [LE α] ${set} : Prop`, "∀ a ∈ s, ∀ b, a ≤ b → b ∈ s"),
  lean("IsLowerSet", `{α} [LE α] ${set} : Prop`, "∀ a ∈ s, ∀ b, b ≤ a → b ∈ s"),
  lean(
    "MinimalFor",
    `{α β} [LE β] (P : α → Prop) ${map} (i : α) : Prop`,
    "P i ∧ ∀ j, P j → f j ≤ f i → f i ≤ f j",
  ),
  lean(
    "MaximalFor",
    `{α β} [LE β] (P : α → Prop) ${map} (i : α) : Prop`,
    "P i ∧ ∀ j, P j → f i ≤ f j → f j ≤ f i",
  ),
  lean("Minimal", "{α} [LE α] (P : α → Prop) (x : α) : Prop", "P x ∧ ∀ y, y ≤ x → P y → x ≤ y"),
  lean("Maximal", "{α} [LE α] (P : α → Prop) (x : α) : Prop", "P x ∧ ∀ y, x ≤ y → P y → y ≤ x"),
];

export const setRows: readonly Row[] = mathlib(...operations, ...intervals, ...bounds);
