module

public import Amicable.Divisors

/-!
# Amicable pairs

Two different numbers are amicable when each is the sum of the proper divisors of the other. This
file has their basic properties and the eight smallest pairs.
-/

@[expose] public section

namespace Amicable

/-- `m` and `n` are different positive numbers, each the sum of the other's proper divisors. -/
def IsAmicablePair (m n : Nat) : Prop :=
  m ≠ 0 ∧ n ≠ 0 ∧ m ≠ n ∧ properDivisorSum m = n ∧ properDivisorSum n = m

/-- A number is amicable when it belongs to an amicable pair. -/
def IsAmicable (n : Nat) : Prop :=
  ∃ m, IsAmicablePair n m

instance (m n : Nat) : Decidable (IsAmicablePair m n) :=
  decidable_of_iff
    (m ≠ 0 ∧ n ≠ 0 ∧ m ≠ n ∧ properDivisorSumFast m = n ∧ properDivisorSumFast n = m)
    (by rw [IsAmicablePair, properDivisorSum_eq_fast])

theorem IsAmicablePair.symm {m n : Nat} (h : IsAmicablePair m n) : IsAmicablePair n m := by
  unfold IsAmicablePair at *
  omega

theorem IsAmicablePair.ne {m n : Nat} (h : IsAmicablePair m n) : m ≠ n :=
  h.2.2.1

theorem IsAmicablePair.properDivisorSum_left {m n : Nat} (h : IsAmicablePair m n) :
    properDivisorSum m = n :=
  h.2.2.2.1

theorem IsAmicablePair.properDivisorSum_right {m n : Nat} (h : IsAmicablePair m n) :
    properDivisorSum n = m :=
  h.2.2.2.2

theorem IsAmicablePair.one_lt_left {m n : Nat} (h : IsAmicablePair m n) : 1 < m :=
  match m, h with
  | 0, h => absurd rfl h.1
  | 1, h => absurd h.properDivisorSum_left.symm h.2.1
  | _ + 2, _ => Nat.le_add_left ..

theorem IsAmicablePair.one_lt_right {m n : Nat} (h : IsAmicablePair m n) : 1 < n :=
  h.symm.one_lt_left

/-- The only candidate for a partner of `n` is `s n`. -/
theorem isAmicable_iff {n : Nat} : IsAmicable n ↔ IsAmicablePair n (properDivisorSum n) :=
  ⟨fun ⟨_, h⟩ => h.properDivisorSum_left ▸ h, fun h => ⟨_, h⟩⟩

instance (n : Nat) : Decidable (IsAmicable n) :=
  decidable_of_iff (IsAmicablePair n (properDivisorSumFast n))
    (by rw [isAmicable_iff, properDivisorSum_eq_fast])

theorem not_isAmicable_one : ¬IsAmicable 1 :=
  fun ⟨_, h⟩ => Nat.lt_irrefl 1 h.one_lt_left

theorem not_isAmicable_prime {p : Nat} (hp : Prime p) : ¬IsAmicable p :=
  fun h => Nat.ne_of_gt (isAmicable_iff.mp h).one_lt_right (properDivisorSum_prime hp)

theorem Perfect.not_isAmicable {n : Nat} (hn : Perfect n) : ¬IsAmicable n :=
  fun h => (isAmicable_iff.mp h).ne hn.1.symm

/-- Two different numbers are amicable exactly when `σ m = σ n = m + n`. -/
theorem isAmicablePair_iff_sum_divisors {m n : Nat} :
    IsAmicablePair m n ↔ m ≠ n ∧ sigma m = m + n ∧ sigma n = m + n := by
  have h0 (k : Nat) (h : k = 0) : properDivisorSum k = 0 := h ▸ properDivisorSum_zero
  have := h0 m
  have := h0 n
  simp only [IsAmicablePair, sigma_eq_properDivisorSum_add]
  omega

/-- The smaller member of a pair is abundant, and the larger is deficient. -/
theorem IsAmicablePair.lt_iff {m n : Nat} (h : IsAmicablePair m n) :
    m < n ↔ Abundant m ∧ Deficient n := by
  rw [Abundant, Deficient, h.properDivisorSum_left, h.properDivisorSum_right, and_self]

/-- No member of a pair is a multiple of the other. -/
theorem IsAmicablePair.not_dvd {m n : Nat} (h : IsAmicablePair m n) : ¬n ∣ m := fun hd =>
  have hlt := Nat.lt_of_le_of_ne (Nat.le_of_dvd (Nat.pos_of_ne_zero h.1) hd) h.ne.symm
  Nat.ne_of_gt (lt_properDivisorSum_of_dvd hd h.one_lt_right hlt) h.properDivisorSum_left

/-! ### The smallest pairs -/

/-- The eight smallest amicable pairs, each with its smaller member first. -/
def knownAmicablePairs : List (Nat × Nat) :=
  [(220, 284), (1184, 1210), (2620, 2924), (5020, 5564), (6232, 6368), (10744, 10856),
    (12285, 14595), (17296, 18416)]

/-- The pair known to the Pythagoreans. -/
theorem isAmicablePair_220_284 : IsAmicablePair 220 284 := by decide +kernel

/-- Paganini's pair. -/
theorem isAmicablePair_1184_1210 : IsAmicablePair 1184 1210 := by decide +kernel

theorem isAmicablePair_2620_2924 : IsAmicablePair 2620 2924 := by decide +kernel

theorem isAmicablePair_5020_5564 : IsAmicablePair 5020 5564 := by decide +kernel

theorem isAmicablePair_6232_6368 : IsAmicablePair 6232 6368 := by decide +kernel

theorem isAmicablePair_10744_10856 : IsAmicablePair 10744 10856 := by decide +kernel

/-- The smallest pair of odd numbers. -/
theorem isAmicablePair_12285_14595 : IsAmicablePair 12285 14595 := by decide +kernel

/-- Fermat's pair. -/
theorem isAmicablePair_17296_18416 : IsAmicablePair 17296 18416 := by decide +kernel

theorem isAmicablePair_of_mem_knownAmicablePairs :
    ∀ pair ∈ knownAmicablePairs, IsAmicablePair pair.1 pair.2 := by
  simp only [knownAmicablePairs, List.forall_mem_cons]
  exact ⟨isAmicablePair_220_284, isAmicablePair_1184_1210, isAmicablePair_2620_2924,
    isAmicablePair_5020_5564, isAmicablePair_6232_6368, isAmicablePair_10744_10856,
    isAmicablePair_12285_14595, isAmicablePair_17296_18416, nofun⟩

theorem properDivisorSum_220 : properDivisorSum 220 = 284 :=
  isAmicablePair_220_284.properDivisorSum_left

theorem properDivisorSum_284 : properDivisorSum 284 = 220 :=
  isAmicablePair_220_284.properDivisorSum_right

theorem isAmicable_220 : IsAmicable 220 :=
  ⟨284, isAmicablePair_220_284⟩

theorem abundant_220 : Abundant 220 := by decide +kernel

theorem deficient_284 : Deficient 284 := by decide +kernel

end Amicable
