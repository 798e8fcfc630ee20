module

public import Amicable.Parity

/-!
# Open problems

The claims that the paper lists as open. The first is false, since pairs of odd numbers exist
(`not_oddOddAmicableConj`). The others are neither proved nor assumed here.
-/

@[expose] public section

namespace Amicable

/-- No amicable pair has two odd members. This is false: see `not_oddOddAmicableConj`. -/
def OddOddAmicableConj : Prop :=
  ∀ m n, IsAmicablePair m n → ¬(Odd m ∧ Odd n)

/-- There are infinitely many amicable pairs. -/
def InfinitelyManyAmicableConj : Prop :=
  ∀ bound, ∃ m n, bound < m ∧ IsAmicablePair m n

/-- The members of an amicable pair always have a common factor. -/
def NoCoprimeAmicableConj : Prop :=
  ∀ m n, IsAmicablePair m n → 1 < Nat.gcd m n

/-- The bound that the paper reports, from searches, on the product of a coprime pair. -/
def coprimeAmicableSearchBound : Nat :=
  10 ^ 65

/-- No amicable pair whose product is below `coprimeAmicableSearchBound` is coprime. -/
def NoCoprimeAmicableBelowBound : Prop :=
  ∀ m n, m * n < coprimeAmicableSearchBound → IsAmicablePair m n → 1 < Nat.gcd m n

/-- There is an amicable pair of odd numbers, (12285, 14595). -/
theorem exists_isAmicablePair_odd_odd : ∃ m n, IsAmicablePair m n ∧ Odd m ∧ Odd n :=
  ⟨12285, 14595, isAmicablePair_12285_14595, by decide, by decide⟩

theorem not_oddOddAmicableConj : ¬OddOddAmicableConj := fun h =>
  have ⟨m, n, hmn, hodd⟩ := exists_isAmicablePair_odd_odd
  h m n hmn hodd

theorem NoCoprimeAmicableConj.belowBound (h : NoCoprimeAmicableConj) :
    NoCoprimeAmicableBelowBound :=
  fun m n _ => h m n

theorem one_lt_gcd_of_mem_knownAmicablePairs :
    ∀ pair ∈ knownAmicablePairs, 1 < Nat.gcd pair.1 pair.2 := by
  decide +kernel

end Amicable
