import Mathlib

/-! One of most things that the grammar reads, for the fuzz test to mutate. -/

namespace Sample
open Finset Nat
variable {α : Type*} [DecidableEq α] (k : ℕ)

scoped infixl:65 " ⊖ " => fun (a b : ℕ) => a - b
local notation:max "⟪" a ", " b " | " c "⟫" => a * b + c
syntax "twice " term : term
macro_rules | `(twice $x) => `($x + $x)
macro "finish" : tactic => `(tactic| first | rfl | omega)

/-- A point. -/
structure Point extends Inhabited ℕ where
  (x y : ℤ)
  name : String := s!"at {x}, {'\n'}" ++ r#"raw"#
  ok : x ≤ y := by decide
  deriving Repr

inductive Tree (α : Type) | leaf | node (l : Tree α) (v : α) (r : Tree α)

instance : Add Point where
  add a b := { a with x := a.x + b.x, ok := by sorry }

mutual
def even : ℕ → Bool
  | 0 => true
  | n + 1 => !odd n
def odd : ℕ → Bool
  | 0 => false
  | n + 1 => even n
end

def total (xs : Array ℕ) : Option ℕ := do
  let mut sum := 0
  for h : i in [0:xs.size] do
    let some x := xs[i]? | return 0
    if x % 2 == 0 then continue
    else sum := sum ⊖ ⟪x, xs[i]'(by simp) | 1⟫
  while sum > 9 do sum := sum / 2
  return go sum
where
  go (n : ℕ) : ℕ :=
    let rec loop (i : ℕ) := if h : i < n then loop (i + 1) else i
    termination_by n - i
    match loop 0, n with
    | 0, _ | _, 0 => 1
    | a@(_ + 1), b => [a, b] |>.map (· ^ 2) |>.sum

open scoped Classical in
@[simp, category test] theorem sums (n : ℕ+) :
    ∑ i ∈ range n with i ≡ 1 [MOD 2], |(i : ℤ) - 1| ≤ #{x ∈ range 9 | ∃ y < x, y ! = f^[2] x} := by
  finish

example : {x * 2 | x ∈ s} ⊆ {x : ℕ | Even x} ∧ ⌊1.5⌋₊ = answer(1) := ⟨by simp, rfl⟩
#guard total #[1, 2] matches some _

end Sample
