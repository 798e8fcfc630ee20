import { expect, test } from "vitest";
import { outline } from "./show.js";

const cases: Record<string, [string, string]> = {
  "a line no further right than `let` is its body": [
    `def f :=
  let x := g
    a
  h x`,
    "def f := (let x := (g a); (h x))",
  ],
  "an operator continues a line at any column": [
    `def f :=
  let x := a
  - b
  x`,
    "def f := (let x := (a - b); x)",
  ],
  "brackets suspend the columns": [
    `def f :=
  let x := (g
  a)
  x`,
    "def f := (let x := (g a); x)",
  ],
  "columns count code points": [
    `def f := (𝔽, let x := g
              a
             x)`,
    "def f := tuple(𝔽, (let x := (g a); x))",
  ],
  "an alternative belongs to the innermost match that is not right of it": [
    `def f
  | 0 => match b with
    | true => 1
    | false => 2
  | _ => 3`,
    "def f := (fun | 0 => (match b | true => 1 | false => 2) | _ => 3)",
  ],
  "a match at the same column takes the remaining alternatives": [
    `def f
  | 0 => match b with
  | true => 1
  | _ => 3`,
    "def f := (fun | 0 => (match b | true => 1 | _ => 3))",
  ],
  "a proof ends where the lines go back": [
    `def f :=
  have h : p := by
    interval_cases using a, b
    · simp
  ⟨x, h⟩`,
    "def f := (let h : p := proof; ⟨x, h⟩)",
  ],
  "a proof in a statement ends before the theorem's own": [
    `theorem t : a = f <| by simp := by rfl`,
    "theorem t : ((a = f) proof)",
  ],
  "fields are separated by lines": [
    `instance : C T where
  a := f x
  b y
    | 0 => y
    | _ => z
  ok := by
    simp
  c := 1`,
    "instance : (C T) := {a := (f x), b := (fun y => (fun | 0 => y | _ => z)), ok := proof, c := 1}",
  ],
  "termination hints are skipped": [
    `def f (n : Nat) : Nat := go n
termination_by
  n
decreasing_by
  all_goals simp_wf
  omega
where
  /-- doc -/
  @[inline] go n := h n
  termination_by structural n
  h : Nat → Nat
    | 0 => 1
  decreasing_by omega
  k := 2`,
    "def f (n : Nat) : Nat := (go n) where go n := (h n), h : (Nat → Nat) := (fun | 0 => 1), k := 2",
  ],
  "let rec with hints": [
    `def f :=
  let rec go (i : Nat) := go (i + 1)
  termination_by n - i
  decreasing_by omega
  go 0`,
    "def f := (let rec go (i : Nat) := (go (i + 1)); (go 0))",
  ],
  "a do block": [
    `def f := Id.run do
  let mut s := 0
  for h : i in List.range n do
    if i % 2 == 0 then continue
    else if i > 9 then
      s := g s
      break
    else s := s + i
    s ← pure s
  while s > 0 do s := s - 1
  repeat
    s := s + 1
  until s > 3
  unless b do return
  return s`,
    "def f := (Id.run do {let mut s := 0; for h : i in (List.range n) {if ((i % 2) == 0) {continue} else {if (i > 9) {s := (g s); break} else {s := (s + i)}}; s ← (pure s)}; " +
      "while (s > 0) {s := (s - 1)}; repeat {s := (s + 1); if (s > 3) {break}}; if b {} else {return}; return s})",
  ],
  "an else belongs to the if of its column": [
    `def f := do
  if a then
    if b then x
  else y
  z`,
    "def f := do {if a {if b {x}} else {y}; z}",
  ],
  "patterns, fallbacks and nested actions in do": [
    `def f := do
  let some x := o | return 0
  let (a, b) ← g (← h)
  let y : Nat ← if a then pure 1 else return 2
  (a, b) := (b, a)
  if let z :: _ := l then k z
  match x with
  | 0 => k 1; k 2
  | _ =>
    k 3
  pure x`,
    "def f := do {let (some x) := o | {return 0}; let tuple(a, b) ← (g (←h)); let y : Nat ← nested {if a {(pure 1)} else {return 2}}; tuple(a, b) := tuple(b, a); " +
      "match l | (z :: _) => {(k z)} | _ => {}; match x | 0 => {(k 1); (k 2)} | _ => {(k 3)}; (pure x)}",
  ],
  "a structure": [
    `structure P (α : Type) extends Q α where
  mk' ::
  /-- doc -/
  x : List α := []
  (y z : Nat)
  private f (n : Nat) : Nat
  ok : y < z := by decide
  deriving Repr`,
    "structure P (α : Type) (x : (List α) := []) (y : Nat) (z : Nat) (f : (∀ (n : Nat), Nat)) (ok : (y < z) := proof)",
  ],
  "an inductive type": [
    `inductive T (α) : Type
/-- doc -/
| leaf | open
| node (l r : T α) : α → T α
deriving DecidableEq`,
    "inductive T α | leaf | open | node (l : (T α)) (r : (T α)) : (α → (T α))",
  ],
};

test.each(Object.entries(cases))("%s", (_, [source, expected]) => {
  expect(outline(source)).toEqual([expected]);
  expect(outline("\ufeff" + source.replaceAll("\n", "\r\n"))).toEqual([expected]);
});
