module

public import Amicable.Pairs

/-!
# Betrothed numbers

Betrothed, or quasi-amicable, numbers are what amicable numbers become when the divisor 1 is left
out of the sums.
-/

@[expose] public section

namespace Amicable

/-- `m` and `n` are different positive numbers, and the proper divisors of each add up to one more
than the other. -/
def IsBetrothedPair (m n : Nat) : Prop :=
  m ≠ 0 ∧ n ≠ 0 ∧ m ≠ n ∧ properDivisorSum m = n + 1 ∧ properDivisorSum n = m + 1

instance (m n : Nat) : Decidable (IsBetrothedPair m n) :=
  decidable_of_iff
    (m ≠ 0 ∧ n ≠ 0 ∧ m ≠ n ∧ properDivisorSumFast m = n + 1 ∧ properDivisorSumFast n = m + 1)
    (by rw [IsBetrothedPair, properDivisorSum_eq_fast])

theorem IsBetrothedPair.symm {m n : Nat} (h : IsBetrothedPair m n) : IsBetrothedPair n m := by
  unfold IsBetrothedPair at *
  omega

theorem IsBetrothedPair.sigma_eq {m n : Nat} (h : IsBetrothedPair m n) : sigma m = m + n + 1 := by
  rw [sigma_eq_properDivisorSum_add, h.2.2.2.1]
  omega

theorem IsBetrothedPair.not_isAmicablePair {m n : Nat} (h : IsBetrothedPair m n) :
    ¬IsAmicablePair m n := by
  unfold IsBetrothedPair IsAmicablePair at *
  omega

theorem isBetrothedPair_48_75 : IsBetrothedPair 48 75 := by decide +kernel

theorem isBetrothedPair_140_195 : IsBetrothedPair 140 195 := by decide +kernel

theorem isBetrothedPair_1050_1925 : IsBetrothedPair 1050 1925 := by decide +kernel

theorem isBetrothedPair_1575_1648 : IsBetrothedPair 1575 1648 := by decide +kernel

end Amicable
