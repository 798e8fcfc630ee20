import { alias, identity, instance, internal, lean, mathlib, qualified, runtime } from "./build.js";
import type { Row } from "./row.js";

const list = "(l : List α)";
const test = "(p : α → Bool)";
const twoLists = "(l₁ l₂ : List α)";
const byLe = "(le : α → α → Bool)";
const ownLe = "(fun a b => decide (a ≤ b))";

const making: readonly Row[] = [
  runtime("List.range", "(n : Nat) : List Nat", "listRange"),
  runtime("List.range'", "(start len : Nat) (step : Nat := 1) : List Nat", "listProgression"),
  lean("List.iota", "(n : Nat) : List Nat", "List.reverse (List.range' 1 n 1)"),
  runtime("List.finRange", "(n : Nat) : List (Fin n)", "listRange"),
  lean("List.ofFn", "{α} {n : Nat} (f : Fin n → α) : List α", "List.map f (List.finRange n)"),
  runtime("List.replicate", "{α} (n : Nat) (a : α) : List α", "listReplicate"),
  ...qualified(
    lean("List.singleton", "{α} (a : α) : List α", "[a]"),
    runtime("List.append", "{α} (xs ys : List α) : List α", "listAppend"),
    lean("List.insert", `{α} [BEq α] (a : α) ${list} : List α`, "if List.elem a l then l else a :: l"),
    lean("List.erase", `{α} [BEq α] ${list} (a : α) : List α`, "List.eraseP (fun b => b == a) l"),
  ),
  lean("List.concat", `{α} ${list} (a : α) : List α`, "l ++ [a]"),
  runtime("List.reverse", `{α} ${list} : List α`, "listReverse"),
  runtime("List.toArray", `{α} ${list} : Array α`, "toArray"),
  runtime("List.map", `{α β} (f : α → β) ${list} : List β`, "listMap"),
  runtime("List.mapIdx", `{α β} (f : Nat → α → β) ${list} : List β`, "listMapIndexed"),
  runtime("List.filter", `{α} ${test} ${list} : List α`, "listFilter"),
  runtime("List.filterMap", `{α β} (f : α → Option β) ${list} : List β`, "listFilterMap"),
  runtime("List.flatMap", `{α β} (b : α → List β) ${list} : List β`, "listFlatMap"),
  lean("List.flatten", "{α} (l : List (List α)) : List α", "List.flatMap (fun part => part) l"),
  alias("List.join", "List.flatten"),
  lean("List.bind", `{α β} ${list} (b : α → List β) : List β`, "List.flatMap b l"),
  lean("List.reduceOption", "{α} (l : List (Option α)) : List α", "List.filterMap (fun o => o) l"),
  runtime("List.zip", "{α β} (xs : List α) (ys : List β) : List (α × β)", "listZip"),
  runtime("List.zipWith", "{α β γ} (f : α → β → γ) (xs : List α) (ys : List β) : List γ", "listZipWith"),
  lean("List.zipIdx", `{α} ${list} (n : Nat := 0) : List (α × Nat)`, "List.mapIdx (fun i a => (a, n + i)) l"),
  lean("List.enum", `{α} ${list} : List (Nat × α)`, "List.mapIdx (fun i a => (i, a)) l"),
  lean(
    "List.unzip",
    "{α β} (l : List (α × β)) : List α × List β",
    "(List.map (fun p => p.1) l, List.map (fun p => p.2) l)",
  ),
  runtime("List.scanl", `{α β} (f : β → α → β) (init : β) ${list} : List β`, "listScan"),
  lean(
    "List.scanr",
    `{α β} (f : α → β → β) (init : β) ${list} : List β`,
    "List.reverse (List.scanl (fun b a => f a b) init (List.reverse l))",
  ),
  lean(
    "List.intersperse",
    `{α} (sep : α) ${list} : List α`,
    "List.tail (List.flatMap (fun a => [sep, a]) l)",
  ),
  lean(
    "List.intercalate",
    "{α} (sep : List α) (xs : List (List α)) : List α",
    "List.flatten (List.intersperse sep xs)",
  ),
  lean("List.leftpad", `{α} (n : Nat) (a : α) ${list} : List α`, "List.replicate (n - l.length) a ++ l"),
  lean("List.rightpad", `{α} (n : Nat) (a : α) ${list} : List α`, "l ++ List.replicate (n - l.length) a"),
  ...internal(
    runtime("List.sortBy", `{α} (xs : List α) ${byLe} : List α`, "listMergeSort"),
    runtime("List.mergeBy", `{α} (xs ys : List α) ${byLe} : List α`, "listMerge"),
  ),
  // A default that needs an instance is an overload, ahead of the full form.
  lean("List.mergeSort", "{α} [LE α] (xs : List α) : List α", `List.sortBy xs ${ownLe}`),
  lean("List.mergeSort", `{α} (xs : List α) ${byLe} : List α`, "List.sortBy xs le"),
  lean("List.merge", "{α} [LE α] (xs ys : List α) : List α", `List.mergeBy xs ys ${ownLe}`),
  lean("List.merge", `{α} (xs ys : List α) ${byLe} : List α`, "List.mergeBy xs ys le"),
  identity("List.attach", `{α} ${list} : List {x : α // x ∈ l}`),
];

const reading: readonly Row[] = [
  runtime("List.length", `{α} ${list} : Nat`, "length"),
  runtime("List.isEmpty", `{α} ${list} : Bool`, "isEmpty"),
  ...internal(
    runtime("List.index", `{α} ${list} (i : Nat) : α`, "listIndex"),
    runtime("List.mem", `{α} ${list} (a : α) : Prop`, "includes"),
    runtime("List.reduce", `{α} (f : α → α → α) ${list} : Option α`, "reduce"),
  ),
  runtime("List.get?", `{α} ${list} (i : Nat) : Option α`, "listLookup"),
  lean("List.get", `{α} ${list} (i : Fin (List.length l)) : α`, "List.index l (Fin.val i)"),
  runtime("List.getD", `{α} ${list} (i : Nat) (fallback : α) : α`, "listGetD"),
  lean("List.get!", `{α} [Inhabited α] ${list} (i : Nat) : α`, "List.getD l i default"),
  runtime("List.head", `{α} ${list} (h : l ≠ []) : α`, "listHead"),
  lean("List.head?", `{α} ${list} : Option α`, "List.get? l 0"),
  lean("List.headD", `{α} ${list} (fallback : α) : α`, "List.getD l 0 fallback"),
  lean("List.head!", `{α} [Inhabited α] ${list} : α`, "List.getD l 0 default"),
  lean("List.getLast", `{α} ${list} (h : l ≠ []) : α`, "List.index l (l.length - 1)"),
  lean("List.getLast?", `{α} ${list} : Option α`, "List.get? l (l.length - 1)"),
  lean("List.getLastD", `{α} ${list} (fallback : α) : α`, "List.getD l (l.length - 1) fallback"),
  lean("List.getLast!", `{α} [Inhabited α] ${list} : α`, "List.getLastD l default"),
  runtime("List.foldl", "{α β} (f : α → β → α) (init : α) (l : List β) : α", "foldl"),
  runtime("List.foldr", `{α β} (f : α → β → β) (init : β) ${list} : β`, "foldr"),
  ...qualified(
    lean(
      "List.rec",
      "{α β} (nil : β) (cons : α → List α → β → β) (t : List α) : β",
      "(List.foldr (fun a (state : List α × β) => (a :: state.1, cons a state.1 state.2)) ([], nil) t).2",
    ),
  ),
  runtime("List.sum", `{α} [Add α] [Zero α] ${list} : α`, "total"),
  runtime("List.prod", `{α} [Mul α] [One α] ${list} : α`, "total"),
  runtime("List.all", `{α} ${list} ${test} : Bool`, "all"),
  runtime("List.any", `{α} ${list} ${test} : Bool`, "any"),
  lean("List.and", "(bs : List Bool) : Bool", "List.all bs (fun b => b)"),
  lean("List.or", "(bs : List Bool) : Bool", "List.any bs (fun b => b)"),
  lean("List.elem", `{α} [BEq α] (a : α) ${list} : Bool`, "List.any l (fun b => a == b)"),
  lean("List.contains", `{α} [BEq α] ${list} (a : α) : Bool`, "List.elem a l"),
  runtime("List.countP", `{α} ${test} ${list} : Nat`, "countWhere"),
  lean("List.count", `{α} [BEq α] (a : α) ${list} : Nat`, "List.countP (fun b => b == a) l"),
  runtime("List.find?", `{α} ${test} ${list} : Option α`, "findFirst"),
  runtime("List.findSome?", `{α β} (f : α → Option β) ${list} : Option β`, "findSome"),
  runtime("List.findIdx", `{α} ${test} ${list} : Nat`, "findIndex"),
  lean(
    "List.findIdx?",
    `{α} ${test} ${list} : Option Nat`,
    "let i := List.findIdx p l; if i < l.length then some i else none",
  ),
  lean("List.idxOf", `{α} [BEq α] (a : α) ${list} : Nat`, "List.findIdx (fun b => b == a) l"),
  alias("List.indexOf", "List.idxOf"),
  lean("List.idxOf?", `{α} [BEq α] (a : α) ${list} : Option Nat`, "List.findIdx? (fun b => b == a) l"),
  lean(
    "List.lookup",
    "{α β} [BEq α] (a : α) (l : List (α × β)) : Option β",
    "List.findSome? (fun p => if a == p.1 then some p.2 else none) l",
  ),
  lean("List.max?", `{α} [Max α] ${list} : Option α`, "List.reduce (fun a b => max a b) l"),
  lean("List.min?", `{α} [Min α] ${list} : Option α`, "List.reduce (fun a b => min a b) l"),
];

const cutting: readonly Row[] = [
  runtime("List.tail", `{α} ${list} : List α`, "listTail"),
  lean("List.tail?", `{α} ${list} : Option (List α)`, "if l.isEmpty then none else some l.tail"),
  lean("List.tailD", "{α} (l fallback : List α) : List α", "if l.isEmpty then fallback else l.tail"),
  alias("List.tail!", "List.tail"),
  runtime("List.take", `{α} (n : Nat) ${list} : List α`, "listTake"),
  runtime("List.drop", `{α} (n : Nat) ${list} : List α`, "listDrop"),
  runtime("List.takeWhile", `{α} ${test} ${list} : List α`, "listTakeWhile"),
  runtime("List.dropWhile", `{α} ${test} ${list} : List α`, "listDropWhile"),
  lean("List.dropLast", `{α} ${list} : List α`, "List.take (l.length - 1) l"),
  lean(
    "List.extract",
    `{α} ${list} (start : Nat := 0) (stop : Nat := l.length) : List α`,
    "List.take (stop - start) (List.drop start l)",
  ),
  lean("List.splitAt", `{α} (n : Nat) ${list} : List α × List α`, "(List.take n l, List.drop n l)"),
  lean("List.span", `{α} ${test} ${list} : List α × List α`, "(List.takeWhile p l, List.dropWhile p l)"),
  lean(
    "List.partition",
    `{α} ${test} ${list} : List α × List α`,
    "(List.filter p l, List.filter (fun a => !p a) l)",
  ),
  runtime("List.splitBy", `{α} (R : α → α → Bool) ${list} : List (List α)`, "listSplitBy"),
  runtime("List.modify", `{α} ${list} (i : Nat) (f : α → α) : List α`, "listModify"),
  lean("List.set", `{α} ${list} (n : Nat) (a : α) : List α`, "List.modify l n (fun _ => a)"),
  lean(
    "List.replace",
    `{α} [BEq α] ${list} (a b : α) : List α`,
    "List.set l (List.findIdx (fun c => a == c) l) b",
  ),
  lean(
    "List.insertIdx",
    `{α} ${list} (i : Nat) (a : α) : List α`,
    "if i ≤ l.length then List.take i l ++ a :: List.drop i l else l",
  ),
  lean("List.eraseIdx", `{α} ${list} (i : Nat) : List α`, "List.take i l ++ List.drop (i + 1) l"),
  lean("List.eraseP", `{α} ${test} ${list} : List α`, "List.eraseIdx l (List.findIdx p l)"),
  runtime("List.eraseDups", `{α} [BEq α] ${list} : List α`, "listEraseDuplicates"),
  lean(
    "List.eraseReps",
    `{α} [BEq α] ${list} : List α`,
    "List.flatMap (List.take 1) (List.splitBy (fun a b => a == b) l)",
  ),
  lean(
    "List.removeAll",
    "{α} [BEq α] (xs ys : List α) : List α",
    "List.filter (fun x => !List.elem x ys) xs",
  ),
  lean(
    "List.rotateLeft",
    `{α} ${list} (i : Nat := 1) : List α`,
    "List.drop (i % l.length) l ++ List.take (i % l.length) l",
  ),
  lean(
    "List.rotateRight",
    `{α} ${list} (i : Nat := 1) : List α`,
    "List.rotateLeft l (l.length - i % l.length)",
  ),
];

const relations: readonly Row[] = [
  runtime("List.isPrefixOf", `{α} [BEq α] ${twoLists} : Bool`, "isPrefix"),
  lean("List.isSuffixOf", `{α} [BEq α] ${twoLists} : Bool`, "List.isPrefixOf l₁.reverse l₂.reverse"),
  runtime("List.isSublist", `{α} [BEq α] ${twoLists} : Bool`, "isSubsequence"),
  ...internal(
    runtime("List.isSublistBy", `{α} (same : α → α → Prop) ${twoLists} : Prop`, "isSubsequence"),
    runtime("List.lexLt", `{α} [LT α] ${twoLists} : Prop`, "lexicographicLt"),
    runtime("List.lexCompare", `{α} [Ord α] ${twoLists} : Ordering`, "lexicographicCompare"),
  ),
  lean("List.IsPrefix", `{α} ${twoLists} : Prop`, "l₁ = List.take l₁.length l₂"),
  lean("List.IsSuffix", `{α} ${twoLists} : Prop`, "l₁ = List.drop (l₂.length - l₁.length) l₂"),
  lean(
    "List.IsInfix",
    `{α} ${twoLists} : Prop`,
    "∃ i : Nat, i ≤ l₂.length ∧ List.IsPrefix l₁ (List.drop i l₂)",
  ),
  lean("List.Sublist", `{α} ${twoLists} : Prop`, "List.isSublistBy (fun a b => a = b) l₁ l₂"),
  lean("List.Perm", `{α} ${twoLists} : Prop`, "Multiset.ofList l₁ = Multiset.ofList l₂"),
  lean(
    "List.isPerm",
    `{α} [BEq α] ${twoLists} : Bool`,
    "l₁.length == l₂.length && List.isEmpty (List.foldl (fun rest a => List.erase rest a) l₂ l₁)",
  ),
  runtime("List.Nodup", `{α} ${list} : Prop`, "hasNoDuplicates"),
  runtime("List.Pairwise", `{α} (R : α → α → Prop) ${list} : Prop`, "pairwise"),
];

/** Lean states these for every monad. */
function monadic(binders: string, monad: string, pure: string): Row[] {
  const name = monad.split(" ")[0];
  return [
    lean(
      "List.foldlM",
      `{${binders}} (f : β → α → ${monad} β) (init : β) ${list} : ${monad} β`,
      `List.foldl (fun (state : ${monad} β) a => ${name}.bind state (fun b => f b a)) (${pure} init) l`,
    ),
    lean(
      "List.mapM",
      `{${binders}} (f : α → ${monad} β) ${list} : ${monad} (List β)`,
      `${name}.map List.reverse (List.foldl (fun (state : ${monad} (List β)) a =>
        ${name}.bind state (fun done => ${name}.map (fun b => b :: done) (f a))) (${pure} []) l)`,
    ),
  ];
}

const instances: readonly Row[] = [
  instance("{α} : Append (List α)", "List.append"),
  instance("{α} : Membership α (List α)", "List.mem"),
  instance("{α} : Lookup α (List α)", "List.get?"),
  instance("{α} : Index α (List α)", "List.index"),
  instance("{α} : EmptyCollection (List α)", "[]"),
  instance("{α} : Inhabited (List α)", "[]"),
  instance("{α} : HasSubset (List α)", "fun a b => ∀ x ∈ a, x ∈ b"),
  instance("{α} [LT α] : LT (List α)", "fun a b => List.lexLt a b"),
  instance("{α} [LT α] : LE (List α)", "fun a b => ¬ List.lexLt b a"),
  instance("{α} [Ord α] : Ord (List α)", "fun a b => List.lexCompare a b"),
  instance(
    "{α} [ToString α] : ToString (List α)",
    'fun l => "[" ++ String.intercalate ", " (List.map (fun a => toString a) l) ++ "]"',
  ),
];

const related = "(R : α → α → Prop)";

const fromMathlib: readonly Row[] = mathlib(
  lean("List.Ico", "(n m : Nat) : List Nat", "List.range' n (m - n) 1"),
  runtime("List.iterate", "{α} (f : α → α) (a : α) (n : Nat) : List α", "listIterate"),
  // Not `List.max?`: in a partial order this is a member of the list, and that is a join.
  lean("List.maximum", `{α} [LT α] ${list} : Option α`, "List.argmax (fun a => a) l"),
  lean(
    "List.argmax",
    `{α β} [LT β] (f : α → β) ${list} : Option α`,
    "List.reduce (fun best a => if f best < f a then a else best) l",
  ),
  lean(
    "List.argmin",
    `{α β} [LT β] (f : α → β) ${list} : Option α`,
    "List.reduce (fun best a => if f a < f best then a else best) l",
  ),
  alias("List.headI", "List.head!"),
  alias("List.getI", "List.get!"),
  alias("List.getLastI", "List.getLast!"),
  lean("List.rotate", `{α} ${list} (n : Nat) : List α`, "List.rotateLeft l n"),
  lean("List.rtake", `{α} ${list} (n : Nat) : List α`, "List.drop (l.length - n) l"),
  lean("List.rdrop", `{α} ${list} (n : Nat) : List α`, "List.take (l.length - n) l"),
  ...internal(
    runtime("List.eraseDupsBy", `{α} (same : α → α → Prop) ${list} : List α`, "listEraseDuplicates"),
  ),
  lean("List.dedup", `{α} ${list} : List α`, "List.reverse (List.eraseDupsBy (fun a b => a = b) l.reverse)"),
  lean(
    "List.tails",
    `{α} ${list} : List (List α)`,
    "List.map (fun i => List.drop i l) (List.range (l.length + 1))",
  ),
  lean(
    "List.inits",
    `{α} ${list} : List (List α)`,
    "List.map (fun i => List.take i l) (List.range (l.length + 1))",
  ),
  runtime("List.sublists", `{α} ${list} : List (List α)`, "listSublists"),
  runtime("List.permutations", `{α} ${list} : List (List α)`, "listPermutations"),
  runtime("List.splitOnP", `{α} ${test} ${list} : List (List α)`, "listSplitOn"),
  lean("List.splitOn", `{α} [BEq α] (a : α) ${list} : List (List α)`, "List.splitOnP (fun b => b == a) l"),
  lean(
    "List.product",
    "{α β} (l₁ : List α) (l₂ : List β) : List (α × β)",
    "List.flatMap (fun a => List.map (fun b => (a, b)) l₂) l₁",
  ),
  ...qualified(
    lean(
      "List.diff",
      `{α} [BEq α] ${twoLists} : List α`,
      "List.foldl (fun rest a => List.erase rest a) l₁ l₂",
    ),
  ),
  lean(
    "List.orderedInsert",
    `{α} (r : α → α → Prop) (a : α) ${list} : List α`,
    "List.insertIdx l (List.findIdx (fun b => decide (r a b)) l) a",
  ),
  lean(
    "List.insertionSort",
    `{α} (r : α → α → Prop) ${list} : List α`,
    "List.foldr (fun a sorted => List.orderedInsert r a sorted) [] l",
  ),
  lean(
    "List.alternatingSum",
    `{α} [Sub α] [Zero α] ${list} : α`,
    "List.foldr (fun a b => a - b) Zero.zero l",
  ),
  runtime("List.toFinset", `{α} ${list} : Finset α`, "finsetOf"),
  alias("List.Sorted", "List.Pairwise"),
  lean("List.SortedLE", `{α} [LE α] ${list} : Prop`, "List.IsChain (fun a b => a ≤ b) l"),
  lean("List.SortedLT", `{α} [LT α] ${list} : Prop`, "List.IsChain (fun a b => a < b) l"),
  lean("List.SortedGE", `{α} [LE α] ${list} : Prop`, "List.IsChain (fun a b => b ≤ a) l"),
  lean("List.SortedGT", `{α} [LT α] ${list} : Prop`, "List.IsChain (fun a b => b < a) l"),
  runtime("List.IsChain", `{α} ${related} ${list} : Prop`, "isChain"),
  alias("List.Chain'", "List.IsChain"),
  lean("List.Chain", `{α} ${related} (a : α) ${list} : Prop`, "List.IsChain R (a :: l)"),
  lean("List.Forall", `{α} (p : α → Prop) ${list} : Prop`, "∀ a ∈ l, p a"),
  lean(
    "List.Forall₂",
    "{α β} (R : α → β → Prop) (l₁ : List α) (l₂ : List β) : Prop",
    "l₁.length = l₂.length ∧ ∀ p ∈ List.zip l₁ l₂, R p.1 p.2",
  ),
  lean("List.Palindrome", `{α} ${list} : Prop`, "l.reverse = l"),
  lean("List.Disjoint", `{α} ${twoLists} : Prop`, "∀ a ∈ l₁, a ∉ l₂"),
  lean("List.Subperm", `{α} ${twoLists} : Prop`, "Multiset.ofList l₁ ≤ Multiset.ofList l₂"),
  instance("{α} [BEq α] : Insert α (List α)", "fun a l => List.insert a l"),
  instance("{α} : Singleton α (List α)", "fun a => [a]"),
  instance("{α} [BEq α] : Union (List α)", "fun a b => List.foldr (fun x l => List.insert x l) b a"),
  instance("{α} [BEq α] : Inter (List α)", "fun a b => List.filter (fun x => List.elem x b) a"),
  instance("{α β} : SProd (List α) (List β) (List (α × β))", "List.product"),
  instance(
    "{α} [Leancross.Size α] : Leancross.Size (List α)",
    "fun l => List.sum (List.map (fun a => Leancross.Size.size a + 1) l)",
  ),
);

export const listRows: readonly Row[] = [
  ...making,
  ...reading,
  ...cutting,
  ...relations,
  ...monadic("α β", "Option", "some"),
  ...monadic("ε α β", "Except ε", "Except.ok"),
  ...instances,
  ...fromMathlib,
];
