/-- No search settles it. -/
def Open : Prop := ∃ n : Nat, n * n % 7 = 3

def unknownAnd (n : Nat) : Prop := Open ∧ n = 0
def unknownOr (n : Nat) : Prop := Open ∨ n = 0
def unknownImplies (n : Nat) : Prop := Open → n = 0
def unknownIff (n : Nat) : Prop := Open ↔ n = 0
def decided (n : Nat) : Prop := (∃ k < n, k * k = n) ∧ n ≠ 0

partial def endless (n : Nat) : Nat := endless (n + 1)

def sparing (n : Nat) : Nat :=
  let costly := endless n
  if n = 0 then 1 else costly
