import { alias, instance, internal, lean, mathlib, qualified, runtime, type } from "./build.js";
import type { Row } from "./row.js";

const option = "(o : Option α)";

function onOption(some: string, none: string): string {
  return `match o with | Option.some a => ${some} | Option.none => ${none}`;
}

const options: readonly Row[] = [
  lean(
    "Option.isSome",
    `{α} ${option} : Bool`,
    "match o with | Option.some _ => true | Option.none => false",
  ),
  lean("Option.isNone", `{α} ${option} : Bool`, "!o.isSome"),
  lean("Option.getD", `{α} ${option} (dflt : α) : α`, onOption("a", "dflt")),
  runtime("Option.get", `{α} ${option} (h : o.isSome = true) : α`, "optionGet"),
  lean("Option.get!", `{α} [Inhabited α] ${option} : α`, "Option.getD o default"),
  ...qualified(
    lean("Option.map", `{α β} (f : α → β) ${option} : Option β`, onOption("some (f a)", "none")),
    lean("Option.bind", `{α β} ${option} (f : α → Option β) : Option β`, onOption("f a", "none")),
    lean(
      "Option.orElse",
      `{α} ${option} (other : Unit → Option α) : Option α`,
      onOption("some a", "other ()"),
    ),
    lean(
      "Option.filter",
      `{α} (p : α → Bool) ${option} : Option α`,
      onOption("(if p a then o else none)", "none"),
    ),
    lean("Option.all", `{α} (p : α → Bool) ${option} : Bool`, onOption("p a", "true")),
    lean("Option.any", `{α} (p : α → Bool) ${option} : Bool`, onOption("p a", "false")),
    lean("Option.elim", `{α β} ${option} (b : β) (f : α → β) : β`, onOption("f a", "b")),
  ),
  lean("Option.or", "{α} (o other : Option α) : Option α", "if o.isSome then o else other"),
  lean("Option.join", "{α} (o : Option (Option α)) : Option α", onOption("a", "none")),
  lean("Option.guard", "{α} (p : α → Bool) (a : α) : Option α", "if p a then some a else none"),
  lean("Option.toList", `{α} ${option} : List α`, onOption("[a]", "[]")),
  lean("Option.toArray", `{α} ${option} : Array α`, onOption("#[a]", "#[]")),
  instance("{α} : Inhabited (Option α)", "none"),
  instance("{α} : Membership α (Option α)", "fun o a => o = some a"),
  instance(
    "{α} [LT α] : LT (Option α)",
    "fun x y => Option.elim y False (fun b => Option.elim x True (fun a => a < b))",
  ),
  instance(
    "{α} [LE α] : LE (Option α)",
    "fun x y => Option.elim x True (fun a => Option.elim y False (fun b => a ≤ b))",
  ),
  instance("{α} [Ord α] : Ord (Option α)", "fun x y => compare x.toList y.toList"),
  instance(
    "{α} [ToString α] : ToString (Option α)",
    `fun o => ${onOption('"(some " ++ String.parenthesised (toString a) ++ ")"', '"none"')}`,
  ),
];

const except = "(x : Except ε α)";

function onExcept(ok: string, error: string): string {
  return `match x with | Except.ok a => ${ok} | Except.error e => ${error}`;
}

function onSum(left: string, right: string): string {
  return `match x with | Sum.inl a => ${left} | Sum.inr b => ${right}`;
}

const alternatives: readonly Row[] = [
  ...qualified(
    lean(
      "Except.map",
      `{ε α β} (f : α → β) ${except} : Except ε β`,
      onExcept("Except.ok (f a)", "Except.error e"),
    ),
    lean(
      "Except.mapError",
      `{ε δ α} (f : ε → δ) ${except} : Except δ α`,
      onExcept("Except.ok a", "Except.error (f e)"),
    ),
    lean(
      "Except.bind",
      `{ε α β} ${except} (f : α → Except ε β) : Except ε β`,
      onExcept("f a", "Except.error e"),
    ),
    lean(
      "Except.tryCatch",
      `{ε α} ${except} (handle : ε → Except ε α) : Except ε α`,
      onExcept("Except.ok a", "handle e"),
    ),
    lean("Except.toOption", `{ε α} ${except} : Option α`, onExcept("some a", "none")),
    lean("Except.toBool", `{ε α} ${except} : Bool`, onExcept("true", "false")),
    lean("Sum.elim", "{α β γ} (f : α → γ) (g : β → γ) (x : Sum α β) : γ", onSum("f a", "g b")),
    lean(
      "Sum.map",
      "{α β γ δ} (f : α → γ) (g : β → δ) (x : Sum α β) : Sum γ δ",
      onSum("Sum.inl (f a)", "Sum.inr (g b)"),
    ),
  ),
  alias("Except.isOk", "Except.toBool"),
  instance("{ε α} [Inhabited ε] : Inhabited (Except ε α)", "Except.error default"),
  lean("Sum.isLeft", "{α β} (x : Sum α β) : Bool", onSum("true", "false")),
  lean("Sum.isRight", "{α β} (x : Sum α β) : Bool", onSum("false", "true")),
  lean("Sum.swap", "{α β} (x : Sum α β) : Sum β α", onSum("Sum.inr a", "Sum.inl b")),
];

const orderings: readonly Row[] = [
  lean(
    "Ordering.swap",
    "(o : Ordering) : Ordering",
    "match o with | Ordering.lt => Ordering.gt | Ordering.eq => Ordering.eq | Ordering.gt => Ordering.lt",
  ),
  lean("Ordering.then", "(a b : Ordering) : Ordering", "if a = Ordering.eq then b else a"),
  lean("Ordering.isLT", "(o : Ordering) : Bool", "o == Ordering.lt"),
  lean("Ordering.isEq", "(o : Ordering) : Bool", "o == Ordering.eq"),
  lean("Ordering.isGT", "(o : Ordering) : Bool", "o == Ordering.gt"),
  lean("Ordering.isGE", "(o : Ordering) : Bool", "o != Ordering.lt"),
  lean("Ordering.isNe", "(o : Ordering) : Bool", "o != Ordering.eq"),
  lean("Ordering.isLE", "(o : Ordering) : Bool", "o != Ordering.gt"),
  instance(": Inhabited Ordering", "Ordering.lt"),
];

const booleans: readonly Row[] = [
  lean("Bool.toNat", "(b : Bool) : Nat", "if b then 1 else 0"),
  lean("Bool.toInt", "(b : Bool) : Int", "if b then 1 else 0"),
  lean("Bool.xor", "(x y : Bool) : Bool", "x != y"),
  alias("xor", "Bool.xor"),
  instance(": LT Bool", "fun a b => a = false ∧ b = true"),
  instance(": LE Bool", "fun a b => a = true → b = true"),
  instance(": Max Bool", "fun a b => a || b"),
  instance(": Min Bool", "fun a b => a && b"),
  instance(": Ord Bool", "fun a b => compareOfLessAndEq a b"),
  instance(": Inhabited Bool", "false"),
  instance(": Inhabited Prop", "True"),
  instance(": Inhabited Unit", "()"),
  instance(": ToString Bool", 'fun b => if b then "true" else "false"'),
  instance(": ToString Unit", 'fun _ => "()"'),
  ...mathlib(lean("Xor'", "(a b : Prop) : Prop", "¬ (a ↔ b)")),
];

const pairs: readonly Row[] = [
  lean("Prod.swap", "{α β} (p : α × β) : β × α", "(p.2, p.1)"),
  lean("Prod.map", "{α β γ δ} (f : α → γ) (g : β → δ) (p : α × β) : γ × δ", "(f p.1, g p.2)"),
  instance("{α β} [Inhabited α] [Inhabited β] : Inhabited (α × β)", "(default, default)"),
  instance(
    "{α β} [ToString α] [ToString β] : ToString (α × β)",
    'fun p => "(" ++ toString p.1 ++ ", " ++ toString p.2 ++ ")"',
  ),
  instance("{α β} [LE α] [LE β] : LE (α × β)", "fun p q => p.1 ≤ q.1 ∧ p.2 ≤ q.2"),
  instance("{α β} [LE α] [LE β] : LT (α × β)", "fun p q => p ≤ q ∧ ¬ q ≤ p"),
  instance("{α β} [Add α] [Add β] : Add (α × β)", "fun p q => (p.1 + q.1, p.2 + q.2)"),
  instance("{α β} [Sub α] [Sub β] : Sub (α × β)", "fun p q => (p.1 - q.1, p.2 - q.2)"),
  instance("{α β} [Mul α] [Mul β] : Mul (α × β)", "fun p q => (p.1 * q.1, p.2 * q.2)"),
  instance("{α β} [Neg α] [Neg β] : Neg (α × β)", "fun p => (-p.1, -p.2)"),
  instance("{α β} [Zero α] [Zero β] : Zero (α × β)", "(Zero.zero, Zero.zero)"),
  instance(
    "{α β} [Leancross.Size α] [Leancross.Size β] : Leancross.Size (α × β)",
    "fun p => Leancross.Size.size p.1 + Leancross.Size.size p.2",
  ),
];

const ranges: readonly Row[] = [
  type("Std.Range", "", "Range"),
  runtime("Std.Range.mk", "(start stop step : Nat) : Std.Range", "rangeOf"),
  runtime("Std.Range.start", "(r : Std.Range) : Nat", "rangeStart"),
  runtime("Std.Range.stop", "(r : Std.Range) : Nat", "rangeStop"),
  runtime("Std.Range.step", "(r : Std.Range) : Nat", "rangeStep"),
  lean("Std.Range.size", "(r : Std.Range) : Nat", "(r.stop - r.start + r.step - 1) / r.step"),
  instance(": Membership Nat Std.Range", "fun r i => r.start ≤ i ∧ i < r.stop ∧ (i - r.start) % r.step = 0"),
];

export const dataRows: readonly Row[] = [
  alias("default", "Inhabited.default"),
  alias("toString", "ToString.toString"),
  alias("insert", "Insert.insert"),
  alias("singleton", "Singleton.singleton"),
  ...internal(runtime("String.parenthesised", "(s : String) : String", "parenthesised")),
  ...booleans,
  ...options,
  ...alternatives,
  ...orderings,
  ...pairs,
  ...ranges,
];
