module

public import Amicable.Pairs

/-!
# Sociable numbers

Repeating `s` gives the aliquot sequence of a number. Sociable numbers are those that it brings
back after two steps or more, and amicable pairs are the cycles of length 2.
-/

@[expose] public section

namespace Amicable

/-- Term `k` of the aliquot sequence `n`, `s n`, `s (s n)`, … -/
def aliquotSeq (n : Nat) : Nat → Nat
  | 0 => n
  | k + 1 => aliquotSeq (properDivisorSum n) k

/-- Two or more different positive numbers, where `s` takes each to the next and the last to the
first. -/
def IsSociableCycle (l : List Nat) : Prop :=
  2 ≤ l.length ∧ (∀ x ∈ l, x ≠ 0) ∧ l.Nodup ∧
    ∀ i < l.length, properDivisorSum (l.getD i 0) = l.getD ((i + 1) % l.length) 0

/-- A number is sociable when it belongs to a sociable cycle. -/
def IsSociable (n : Nat) : Prop :=
  ∃ l, IsSociableCycle l ∧ n ∈ l

instance (l : List Nat) : Decidable (IsSociableCycle l) :=
  decidable_of_iff
    (2 ≤ l.length ∧ (∀ x ∈ l, x ≠ 0) ∧ l.Nodup ∧
      ∀ i < l.length, properDivisorSumFast (l.getD i 0) = l.getD ((i + 1) % l.length) 0)
    (by rw [IsSociableCycle, properDivisorSum_eq_fast])

theorem aliquotSeq_succ (n k : Nat) : aliquotSeq n (k + 1) = properDivisorSum (aliquotSeq n k) := by
  induction k generalizing n with
  | zero => rfl
  | succ k ih => exact ih _

/-- The aliquot sequence of a member of a cycle goes round that cycle. -/
theorem IsSociableCycle.aliquotSeq_getD {l : List Nat} {i : Nat} (h : IsSociableCycle l)
    (hi : i < l.length) (k : Nat) :
    aliquotSeq (l.getD i 0) k = l.getD ((i + k) % l.length) 0 := by
  induction k with
  | zero => rw [aliquotSeq, Nat.add_zero, Nat.mod_eq_of_lt hi]
  | succ k ih =>
    rw [aliquotSeq_succ, ih, h.2.2.2 _ (Nat.mod_lt _ (by omega)), Nat.mod_add_mod, Nat.add_assoc]

theorem IsSociableCycle.aliquotSeq_length {l : List Nat} {n : Nat} (h : IsSociableCycle l)
    (hn : n ∈ l) : aliquotSeq n l.length = n := by
  obtain ⟨i, hi, rfl⟩ := List.getElem_of_mem hn
  simpa [Nat.mod_eq_of_lt hi, hi] using h.aliquotSeq_getD hi l.length

/-- Amicable pairs are the sociable cycles of length 2. -/
theorem isSociableCycle_pair_iff {m n : Nat} : IsSociableCycle [m, n] ↔ IsAmicablePair m n := by
  simp [IsSociableCycle, IsAmicablePair, Nat.forall_lt_succ_right, and_assoc]

theorem IsAmicable.isSociable {n : Nat} (h : IsAmicable n) : IsSociable n :=
  have ⟨m, hm⟩ := h
  ⟨[n, m], isSociableCycle_pair_iff.mpr hm, List.mem_cons_self⟩

/-! ### Longer cycles -/

/-- The cycle of length 5 that Poulet found in 1918. -/
def pouletCycle : List Nat :=
  [12496, 14288, 15472, 14536, 14264]

/-- The cycle of length 4 that starts at 1264460. -/
def fourCycle : List Nat :=
  [1264460, 1547860, 1727636, 1305184]

/-- The cycle of length 28 that starts at 14316. -/
def twentyEightCycle : List Nat :=
  [14316, 19116, 31704, 47616, 83328, 177792, 295488, 629072, 589786, 294896, 358336, 418904,
    366556, 274924, 275444, 243760, 376736, 381028, 285778, 152990, 122410, 97946, 48976, 45946,
    22976, 22744, 19916, 17716]

theorem isSociableCycle_pouletCycle : IsSociableCycle pouletCycle := by decide +kernel

theorem isSociableCycle_fourCycle : IsSociableCycle fourCycle := by decide +kernel

theorem isSociableCycle_twentyEightCycle : IsSociableCycle twentyEightCycle := by decide +kernel

theorem length_twentyEightCycle : twentyEightCycle.length = 28 := rfl

theorem isSociable_12496 : IsSociable 12496 :=
  ⟨pouletCycle, isSociableCycle_pouletCycle, List.mem_cons_self⟩

theorem aliquotSeq_14316_28 : aliquotSeq 14316 28 = 14316 := by
  rw [← length_twentyEightCycle]
  exact isSociableCycle_twentyEightCycle.aliquotSeq_length List.mem_cons_self

end Amicable
