import { alias, identity, instance, internal, lean, mathlib, qualified, runtime, type } from "./build.js";
import type { Row } from "./row.js";

const set = "(s : Finset α)";
const nonempty = "(H : Finset.Nonempty s)";
const order = "(r : α → α → Prop)";

/** Newer Mathlib takes the order last, with `≤` as its default; older Mathlib takes it first. */
function sorts(name: string, binder: string, multiset: string): Row[] {
  return [
    lean(name, `{α} [LE α] ${binder} : List α`, `Multiset.sortBy ${multiset} (fun a b => a ≤ b)`),
    lean(name, `{α} ${binder} ${order} : List α`, `Multiset.sortBy ${multiset} r`),
    lean(name, `{α} ${order} ${binder} : List α`, `Multiset.sortBy ${multiset} r`),
  ];
}

const consecutive = "{α} [Leancross.Consecutive α]";

/** The runtime counts from end to end, so sources reach it only through an overload that checks the type. */
function interval(kind: string): Row[] {
  const name = `Finset.${kind}`;
  return [
    ...internal(runtime(name, "{α} (a b : α) : Finset α", kind)),
    lean(name, `${consecutive} (a b : α) : Finset α`, `${name} a b`),
  ];
}

const intervals: readonly Row[] = [
  runtime("Finset.range", "(n : Nat) : Finset Nat", "arrayRange"),
  ...["Icc", "Ico", "Ioc", "Ioo"].flatMap(interval),
  lean("Finset.Iio", `${consecutive} [Bot α] (a : α) : Finset α`, "Finset.Ico Bot.bot a"),
  lean("Finset.Iic", `${consecutive} [Bot α] (a : α) : Finset α`, "Finset.Icc Bot.bot a"),
  lean("Finset.Ioi", `${consecutive} [Top α] (a : α) : Finset α`, "Finset.Ioc a Top.top"),
  lean("Finset.Ici", `${consecutive} [Top α] (a : α) : Finset α`, "Finset.Icc a Top.top"),
  lean(
    "Finset.uIcc",
    `${consecutive} [Min α] [Max α] (a b : α) : Finset α`,
    "Finset.Icc (min a b) (max a b)",
  ),
  ...["Nat", "Int", "PNat"].map((name) => instance(`: Leancross.Consecutive ${name}`, "()")),
  instance("{n : Nat} : Leancross.Consecutive (Fin n)", "()"),
  lean(
    "Finset.antidiagonal",
    "(n : Nat) : Finset (Nat × Nat)",
    "Finset.image (fun i => (i, n - i)) (Finset.range (n + 1))",
  ),
  alias("Finset.Nat.antidiagonal", "Finset.antidiagonal"),
];

const finsets: readonly Row[] = [
  type("Finset", "(α : Type)", "Finset"),
  ...internal(
    runtime("Finset.mem", `{α} ${set} (a : α) : Prop`, "isMember"),
    runtime("Finset.insert", `{α} (a : α) ${set} : Finset α`, "finsetInsert"),
    runtime("Finset.singleton", "{α} (a : α) : Finset α", "singleton"),
    identity("Finset.ofSorted", "{α} (xs : Array α) : Finset α"),
    runtime("Finset.subset", "{α} (s t : Finset α) : Prop", "isSubset"),
    runtime("Finset.union", "{α} (s t : Finset α) : Finset α", "union"),
    runtime("Finset.inter", "{α} (s t : Finset α) : Finset α", "intersection"),
    runtime("Finset.sdiff", "{α} (s t : Finset α) : Finset α", "difference"),
    runtime("Finset.reduce", `{α} (f : α → α → α) ${set} : Option α`, "reduce"),
    runtime("Option.known", "{α} (o : Option α) : α", "optionGet"),
  ),
  identity("Finset.val", `{α} ${set} : Multiset α`),
  runtime("Finset.card", `{α} ${set} : Nat`, "length"),
  runtime("Finset.filter", `{α} (p : α → Prop) ${set} : Finset α`, "arrayFilter"),
  runtime("Finset.image", `{α β} (f : α → β) ${set} : Finset β`, "finsetImage"),
  lean(
    "Finset.image₂",
    `{α β γ} (f : α → β → γ) ${set} (t : Finset β) : Finset γ`,
    "Finset.image (fun p => f p.1 p.2) (Finset.product s t)",
  ),
  runtime("Finset.erase", `{α} ${set} (a : α) : Finset α`, "erase"),
  runtime("Finset.powerset", `{α} ${set} : Finset (Finset α)`, "powerset"),
  runtime("Finset.powersetCard", `{α} (n : Nat) ${set} : Finset (Finset α)`, "subsetsOfSize"),
  lean(
    "Finset.offDiag",
    `{α} ${set} : Finset (α × α)`,
    "Finset.filter (fun p => p.1 ≠ p.2) (Finset.product s s)",
  ),
  lean("Finset.diag", `{α} ${set} : Finset (α × α)`, "Finset.image (fun a => (a, a)) s"),
  ...qualified(
    runtime("Finset.sum", `{α β} [Add β] [Zero β] ${set} (f : α → β) : β`, "bigOperator"),
    runtime("Finset.prod", `{α β} [Mul β] [One β] ${set} (f : α → β) : β`, "bigOperator"),
    runtime("Finset.product", `{α β} ${set} (t : Finset β) : Finset (α × β)`, "finsetProduct"),
    runtime("Finset.biUnion", `{α β} ${set} (t : α → Finset β) : Finset β`, "finsetBiUnion"),
    lean("Finset.empty", "{α} : Finset α", "Finset.ofSorted #[]"),
    lean("Finset.Nonempty", `{α} ${set} : Prop`, "0 < Finset.card s"),
    lean("Finset.Nontrivial", `{α} ${set} : Prop`, "1 < Finset.card s"),
  ),
  lean("Finset.toSet", `{α} ${set} : Set α`, "setOf (fun a => Finset.mem s a)"),
  lean("Finset.fold", `{α β} (op : β → β → β) (b : β) (f : α → β) ${set} : β`, "Finset.combine op b s f"),
  ...internal(
    runtime("Finset.combine", `{α β} (op : β → β → β) (b : β) ${set} (f : α → β) : β`, "bigOperator"),
  ),
  lean(
    "Finset.sup",
    `{α β} [Max β] [Bot β] ${set} (f : α → β) : β`,
    "Finset.combine (fun a b => max a b) Bot.bot s f",
  ),
  lean(
    "Finset.inf",
    `{α β} [Min β] [Top β] ${set} (f : α → β) : β`,
    "Finset.combine (fun a b => min a b) Top.top s f",
  ),
  lean(
    "Finset.gcd",
    `{α β} [Leancross.Gcd β] [Zero β] ${set} (f : α → β) : β`,
    "Finset.combine (fun a b => GCDMonoid.gcd a b) Zero.zero s f",
  ),
  lean(
    "Finset.lcm",
    `{α β} [Leancross.Lcm β] [One β] ${set} (f : α → β) : β`,
    "Finset.combine (fun a b => GCDMonoid.lcm a b) One.one s f",
  ),
  lean(
    "Finset.max'",
    `{α} [Max α] ${set} ${nonempty} : α`,
    "Option.known (Finset.reduce (fun a b => max a b) s)",
  ),
  lean(
    "Finset.min'",
    `{α} [Min α] ${set} ${nonempty} : α`,
    "Option.known (Finset.reduce (fun a b => min a b) s)",
  ),
  lean(
    "Finset.sup'",
    `{α β} [Max β] ${set} ${nonempty} (f : α → β) : β`,
    "Option.known (Finset.reduce (fun a b => max a b) (Finset.image f s))",
  ),
  lean(
    "Finset.inf'",
    `{α β} [Min β] ${set} ${nonempty} (f : α → β) : β`,
    "Option.known (Finset.reduce (fun a b => min a b) (Finset.image f s))",
  ),
  // `WithBot α` is `Option α`, with the same order.
  ...qualified(lean("Finset.max", `{α} [Max α] ${set} : Option α`, "Finset.reduce (fun a b => max a b) s")),
  lean("Option.unbotD", "{α} (d : α) (x : Option α) : α", "Option.getD x d"),
  alias("WithBot.unbotD", "Option.unbotD"),
  instance("{α} : Bot (Option α)", "none"),
  ...sorts("Finset.sort", set, "(Finset.val s)"),
  identity("Finset.attach", `{α} ${set} : Finset {x : α // x ∈ s}`),

  instance("{α} : Membership α (Finset α)", "Finset.mem"),
  instance("{α} : Insert α (Finset α)", "Finset.insert"),
  instance("{α} : Singleton α (Finset α)", "Finset.singleton"),
  ...["EmptyCollection", "Inhabited", "Bot"].map((name) =>
    instance(`{α} : ${name} (Finset α)`, "Finset.empty"),
  ),
  ...["HasSubset", "LE"].map((name) => instance(`{α} : ${name} (Finset α)`, "Finset.subset")),
  ...["HasSSubset", "LT"].map((name) =>
    instance(`{α} : ${name} (Finset α)`, "fun s t => Finset.subset s t ∧ s.card < t.card"),
  ),
  ...["Union", "Max"].map((name) => instance(`{α} : ${name} (Finset α)`, "Finset.union")),
  ...["Inter", "Min"].map((name) => instance(`{α} : ${name} (Finset α)`, "Finset.inter")),
  instance("{α} : SDiff (Finset α)", "Finset.sdiff"),
  instance("{α} [Fintype α] : HasCompl (Finset α)", "fun s => Finset.sdiff Finset.univ s"),
  instance("{α β} : SProd (Finset α) (Finset β) (Finset (α × β))", "Finset.product"),
  instance("{α} : Coe (Finset α) (Set α)", "Finset.toSet"),
  instance("{α} : Leancross.Disjoint (Finset α)", "fun s t => Finset.card (Finset.inter s t) = 0"),
  instance(
    "{α} [Leancross.Size α] : Leancross.Size (Finset α)",
    "fun s => Finset.sum s (fun a => Leancross.Size.size a + 1)",
  ),
];

const finiteTypes: readonly Row[] = [
  lean("Finset.univ", "{α} [Fintype α] : Finset α", "Fintype.elems"),
  lean("Fintype.card", "(α : Type) [Fintype α] : Nat", "Finset.card (Finset.univ : Finset α)"),
  instance(": Fintype Unit", "Finset.singleton ()"),
  instance(": Fintype Bool", "List.toFinset [false, true]"),
  instance(": Fintype Ordering", "List.toFinset [Ordering.lt, Ordering.eq, Ordering.gt]"),
  instance("{α β} [Fintype α] [Fintype β] : Fintype (α × β)", "Finset.product Finset.univ Finset.univ"),
  instance(
    "{α} [Fintype α] : Fintype (Option α)",
    "Finset.insert none (Finset.image (fun a : α => some a) Finset.univ)",
  ),
  instance(
    "{α β} [Fintype α] [Fintype β] : Fintype (Sum α β)",
    "Finset.union (Finset.image (fun a => Sum.inl a) Finset.univ) (Finset.image (fun b => Sum.inr b) Finset.univ)",
  ),
  instance("{α} [Fintype α] : Fintype (Finset α)", "Finset.powerset Finset.univ"),
];

const bag = "(s : Multiset α)";
const bags = "(s t : Multiset α)";

const multisets: readonly Row[] = [
  type("Multiset", "(α : Type)", "Multiset"),
  ...internal(
    runtime("Multiset.mem", `{α} ${bag} (a : α) : Prop`, "isMember"),
    runtime("Multiset.subset", `{α} ${bags} : Prop`, "isSubset"),
    runtime("Multiset.sortBy", `{α} ${bag} (r : α → α → Prop) : List α`, "listMergeSort"),
  ),
  ...qualified(
    runtime("Multiset.add", `{α} ${bags} : Multiset α`, "multisetAdd"),
    runtime("Multiset.sub", `{α} ${bags} : Multiset α`, "difference"),
    lean("Multiset.zero", "{α} : Multiset α", "Multiset.ofList []"),
  ),
  runtime("Multiset.union", `{α} ${bags} : Multiset α`, "union"),
  runtime("Multiset.inter", `{α} ${bags} : Multiset α`, "intersection"),
  runtime("Multiset.ofList", "{α} (l : List α) : Multiset α", "multisetOf"),
  runtime("Multiset.cons", `{α} (a : α) ${bag} : Multiset α`, "multisetCons"),
  runtime("Multiset.range", "(n : Nat) : Multiset Nat", "arrayRange"),
  runtime("Multiset.replicate", "{α} (n : Nat) (a : α) : Multiset α", "arrayReplicate"),
  runtime("Multiset.card", `{α} ${bag} : Nat`, "length"),
  runtime("Multiset.map", `{α β} (f : α → β) ${bag} : Multiset β`, "multisetMap"),
  runtime("Multiset.bind", `{α β} ${bag} (f : α → Multiset β) : Multiset β`, "multisetBind"),
  runtime("Multiset.filter", `{α} (p : α → Prop) ${bag} : Multiset α`, "arrayFilter"),
  runtime("Multiset.erase", `{α} ${bag} (a : α) : Multiset α`, "erase"),
  runtime("Multiset.countP", `{α} (p : α → Prop) ${bag} : Nat`, "countWhere"),
  lean("Multiset.count", `{α} (a : α) ${bag} : Nat`, "Multiset.countP (fun b => a = b) s"),
  runtime("Multiset.sum", `{α} [Add α] [Zero α] ${bag} : α`, "total"),
  runtime("Multiset.prod", `{α} [Mul α] [One α] ${bag} : α`, "total"),
  runtime("Multiset.fold", `{α} (op : α → α → α) (b : α) ${bag} : α`, "total"),
  lean("Multiset.sup", `{α} [Max α] [Bot α] ${bag} : α`, "Multiset.fold (fun a b => max a b) Bot.bot s"),
  lean(
    "Multiset.gcd",
    `{α} [Leancross.Gcd α] [Zero α] ${bag} : α`,
    "Multiset.fold (fun a b => GCDMonoid.gcd a b) Zero.zero s",
  ),
  lean(
    "Multiset.lcm",
    `{α} [Leancross.Lcm α] [One α] ${bag} : α`,
    "Multiset.fold (fun a b => GCDMonoid.lcm a b) One.one s",
  ),
  runtime("Multiset.toFinset", `{α} ${bag} : Finset α`, "finsetOf"),
  runtime("Multiset.dedup", `{α} ${bag} : Multiset α`, "finsetOf"),
  runtime("Multiset.Nodup", `{α} ${bag} : Prop`, "hasNoDuplicates"),
  ...sorts("Multiset.sort", bag, "s"),

  instance("{α} : Membership α (Multiset α)", "Multiset.mem"),
  instance("{α} : Insert α (Multiset α)", "Multiset.cons"),
  instance("{α} : Singleton α (Multiset α)", "fun a => Multiset.ofList [a]"),
  ...["EmptyCollection", "Inhabited", "Zero", "Bot"].map((name) =>
    instance(`{α} : ${name} (Multiset α)`, "Multiset.zero"),
  ),
  instance("{α} : Add (Multiset α)", "Multiset.add"),
  instance("{α} : Sub (Multiset α)", "Multiset.sub"),
  instance("{α} : SMul Nat (Multiset α)", "fun n s => Multiset.bind s (fun a => Multiset.replicate n a)"),
  instance("{α} : Union (Multiset α)", "Multiset.union"),
  instance("{α} : Inter (Multiset α)", "Multiset.inter"),
  instance("{α} : HasSubset (Multiset α)", "Multiset.subset"),
  instance("{α} : LE (Multiset α)", "fun s t => Multiset.card (Multiset.sub s t) = 0"),
  instance("{α} : LT (Multiset α)", "fun s t => s ≤ t ∧ s.card < t.card"),
  instance("{α} : Coe (List α) (Multiset α)", "Multiset.ofList"),
];

export const finsetRows: readonly Row[] = mathlib(...finsets, ...intervals, ...finiteTypes, ...multisets);
