/** The part of Lean that the elaborator itself knows. All other names are rows of library/. */
import { alias, instance, lean, oneMethod } from "../../library/build.js";
import type { Row } from "../../library/row.js";

/** Types with constructors, in Lean. */
export const preludeData: Readonly<Record<string, string>> = {
  Nat: "inductive Nat | zero | succ (n : Nat)",
  Int: "inductive Int | ofNat (n : Nat) | negSucc (n : Nat)",
  Bool: "inductive Bool | false | true",
  Unit: "inductive Unit | unit",
  Ordering: "inductive Ordering | lt | eq | gt",
  Option: "inductive Option (α : Type) | none | some (val : α)",
  Except: "inductive Except (ε α : Type) | error (a : ε) | ok (a : α)",
  Sum: "inductive Sum (α β : Type) | inl (val : α) | inr (val : β)",
  List: "inductive List (α : Type) | nil | cons (head : α) (tail : List α)",
  Prod: "structure Prod (α β : Type) where\n  fst : α\n  snd : β",
  Subtype: "structure Subtype {α : Type} (p : α → Prop) where\n  val : α\n  property : p val",
  // The bound is a proof, which nothing reads; `<` here would need the instances for `Fin` itself.
  Fin: "structure Fin (n : Nat) where\n  val : Nat\n  isLt : True",
};

export const unboxedData: ReadonlySet<string> = new Set(["Subtype", "Fin"]);

export const primitiveTypes: Readonly<Record<string, string>> = {
  Char: "",
  String: "",
  Array: "(α : Type)",
  ZMod: "(n : Nat)",
  Decidable: "(p : Prop)",
  Inert: "",
};

/** Names that erasure turns into nodes of the core language. */
export const builtins: Readonly<Record<string, string>> = {
  True: ": Prop",
  False: ": Prop",
  Not: "(a : Prop) : Prop",
  And: "(a b : Prop) : Prop",
  Or: "(a b : Prop) : Prop",
  Iff: "(a b : Prop) : Prop",
  Eq: "{α} (a b : α) : Prop",
  Exists: "{α} (p : α → Prop) : Prop",
  ite: "{α} (c : Prop) (t e : α) : α",
  dite: "{α} (c : Prop) (t : c → α) (e : Not c → α) : α",
  "Decidable.decide": "(p : Prop) : Bool",
  "Bool.not": "(x : Bool) : Bool",
  "Bool.and": "(x y : Bool) : Bool",
  "Bool.or": "(x y : Bool) : Bool",
  "Leancross.holds": "(b : Bool) : Prop",
  "Leancross.sameValue": "{α} (a b : α) : Bool",
  "Leancross.unreachable": "{α} : α",
};

/** Type abbreviations. Instances are found through all but `Set`. */
export const preludeAliases: Readonly<Record<string, readonly [signature: string, value: string]>> = {
  Set: ["(α : Type) : Type", "α → Prop"],
  Id: ["(α : Type) : Type", "α"],
  DecidablePred: ["{α} (p : α → Prop) : Type", "∀ a, Decidable (p a)"],
  DecidableRel: ["{α β} (r : α → β → Prop) : Type", "∀ a b, Decidable (r a b)"],
  ...Object.fromEntries(
    ["DecidableEq", "DecidableLT", "DecidableLE", "LawfulBEq", "Repr", "Hashable"].map((name) => [
      name,
      ["(α : Type) : Type", "Inert"],
    ]),
  ),
};

export const preludeRows: readonly Row[] = [
  ...Object.entries({ ℕ: "Nat", ℤ: "Int", ℚ: "Rat", "ℕ+": "PNat", PUnit: "Unit" }).map(([name, target]) =>
    alias(name, target),
  ),
  ...["true", "false", "not", "and", "or"].map((name) => alias(name, `Bool.${name}`)),
  ...["none", "some"].map((name) => alias(name, `Option.${name}`)),
  ...["CoeOut", "CoeHead", "CoeTail", "CoeTC"].map((name) => alias(name, "Coe")),
  oneMethod("CoeFun", "coe", "(f : α) → γ f", "(α : Type) (γ : outParam (α → Type))"),
  alias("decide", "Decidable.decide"),
  alias("∅", "EmptyCollection.emptyCollection"),
  alias("⊥", "Bot.bot"),
  alias("⊤", "Top.top"),
  lean("Ne", "{α} (a b : α) : Prop", "Not (Eq a b)"),
  lean("bne", "{α} [BEq α] (a b : α) : Bool", "Bool.not (BEq.beq a b)"),
  lean("cond", "{α} (c : Bool) (x y : α) : α", "if c then x else y"),
  lean("ExistsUnique", "{α} (p : α → Prop) : Prop", "∃ x, p x ∧ ∀ y, p y → y = x"),
  lean("Nonempty", "(α : Type) : Prop", "∃ x : α, True"),
  lean("Fact", "(p : Prop) : Prop", "p"),
  lean("setOf", "{α} (p : α → Prop) : Set α", "p"),
  // `for x in xs, y in ys` is read as a zip of two `toList`s.
  lean("List.toList", "{α} (l : List α) : List α", "l"),
  lean(
    "Std.Range.toList",
    "(r : Std.Range) : List Nat",
    "List.range' r.start ((r.stop - r.start + r.step - 1) / r.step) r.step",
  ),
  lean("Id.run", "{α} (x : Id α) : α", "x"),
  lean("inferInstance", "{α} [i : α] : α", "i"),
  lean("inferInstanceAs", "(α : Type) [i : α] : α", "i"),
  lean("absurd", "{a : Prop} {b : Type} (h₁ : a) (h₂ : ¬ a) : b", "Leancross.unreachable"),
  lean("False.elim", "{C} (h : False) : C", "Leancross.unreachable"),
  lean(
    "Leancross.indexOrDefault",
    "{α γ} [Lookup α γ] [Inhabited α] (xs : γ) (i : Nat) : α",
    "match Lookup.lookup xs i with | some x => x | none => Inhabited.default",
  ),
  lean("Leancross.vector", "{α} (n : Nat) (items : List α) (i : Fin n) : α", "Index.index items i.val"),
  ...["Add", "Sub", "Mul", "Div", "Mod", "Append"].flatMap((name) => [
    oneMethod(`H${name}`, `h${name}`, "α → β → γ", "(α β : Type) (γ : outParam Type)"),
    instance(`{α} [H${name} α α α] : ${name} α`, `fun a b => H${name}.h${name} a b`),
  ]),
  instance("{α} : Membership α (Set α)", "fun s a => s a"),
  instance("{α} [Numeral α] {n : Nat} : OfNat α n", "Numeral.ofNat n"),
  instance("{α} [Zero α] : OfNat α 0", "Zero.zero"),
  instance("{α} [One α] : OfNat α 1", "One.one"),
  instance("{α} [Numeral α] : Zero α", "Numeral.ofNat 0"),
  instance("{α} [Numeral α] : One α", "Numeral.ofNat 1"),
  instance("{α} : BEq α", "Leancross.sameValue"),
];
