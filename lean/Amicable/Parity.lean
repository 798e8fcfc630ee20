module

public import Amicable.Pairs

/-!
# Pairs of mixed parity

No amicable pair with one odd and one even member is known. In such a pair `σ m = σ n = m + n` is
odd, and `σ` is odd only when the odd part of its argument is a square. So the odd member is a
square (`oddMemberSquareTheorem`), and the even one is a power of 2 times an odd square
(`evenMemberFormTheorem`). The paper states both without proof.
-/

@[expose] public section

namespace Amicable

/-- `n` leaves no remainder on division by 2. -/
def Even (n : Nat) : Prop :=
  n % 2 = 0

/-- `n` leaves the remainder 1 on division by 2. -/
def Odd (n : Nat) : Prop :=
  n % 2 = 1

instance (n : Nat) : Decidable (Even n) :=
  decidable_of_iff (n % 2 = 0) Iff.rfl

instance (n : Nat) : Decidable (Odd n) :=
  decidable_of_iff (n % 2 = 1) Iff.rfl

theorem odd_mul {m n : Nat} : Odd (m * n) ↔ Odd m ∧ Odd n := by
  rw [Odd, Nat.mul_mod]
  rcases Nat.mod_two_eq_zero_or_one m with h | h <;> simp [Odd, h]

theorem Odd.of_dvd {d n : Nat} (hn : Odd n) (h : d ∣ n) : Odd d :=
  have ⟨_, hc⟩ := h
  (odd_mul.mp (hc ▸ hn)).1

/-! ### Squares -/

/-- `n` is the square of a natural number. -/
def IsPerfectSquare (n : Nat) : Prop :=
  ∃ k, n = k ^ 2

/-- Finds the square root of `n` from that of `n / 4`, one binary digit at each step. -/
def sqrtLoop : Nat → Nat → Nat
  | 0, _ => 0
  | fuel + 1, n =>
    if n = 0 then 0
    else
      let r := 2 * sqrtLoop fuel (n / 4)
      if (r + 1) * (r + 1) ≤ n then r + 1 else r

/-- The square root of `n`, rounded down. -/
def sqrt (n : Nat) : Nat :=
  sqrtLoop n n

theorem sqrtLoop_spec {fuel n : Nat} (h : n ≤ fuel) :
    sqrtLoop fuel n * sqrtLoop fuel n ≤ n ∧ n < (sqrtLoop fuel n + 1) * (sqrtLoop fuel n + 1) := by
  fun_induction sqrtLoop fuel n with
  | case1 | case2 => omega
  | case3 _ _ _ r hr ih | case4 _ _ _ r hr ih =>
    have := ih (by omega)
    simp only [r, Nat.add_mul, Nat.mul_add, Nat.mul_mul_mul_comm 2 _ 2] at *
    omega

theorem sqrt_pow_two (k : Nat) : sqrt (k ^ 2) = k := by
  have ⟨h₁, h₂⟩ := sqrtLoop_spec (Nat.le_refl (k * k))
  rw [sqrt, Nat.pow_two]
  exact Nat.le_antisymm (Nat.mul_self_le_mul_self_iff.mp h₁)
    (Nat.le_of_lt_succ (Nat.mul_self_lt_mul_self_iff.mp h₂))

theorem isPerfectSquare_iff {n : Nat} : IsPerfectSquare n ↔ n = sqrt n ^ 2 :=
  ⟨fun ⟨k, h⟩ => by rw [h, sqrt_pow_two], fun h => ⟨_, h⟩⟩

instance (n : Nat) : Decidable (IsPerfectSquare n) :=
  decidable_of_iff (n = sqrt n ^ 2) isPerfectSquare_iff.symm

theorem IsPerfectSquare.mul {m n : Nat} (hm : IsPerfectSquare m) (hn : IsPerfectSquare n) :
    IsPerfectSquare (m * n) := by
  obtain ⟨⟨a, rfl⟩, b, rfl⟩ := And.intro hm hn
  exact ⟨a * b, (Nat.mul_pow a b 2).symm⟩

theorem Even.isPerfectSquare_pow {k : Nat} (hk : Even k) (a : Nat) : IsPerfectSquare (a ^ k) :=
  ⟨a ^ (k / 2), by rw [← Nat.pow_mul, Nat.div_mul_cancel (Nat.dvd_of_mod_eq_zero hk)]⟩

/-! ### When `σ` is odd -/

/-- For an odd prime `p`, `σ (p ^ k)` is a sum of `k + 1` odd numbers. -/
theorem odd_sigma_prime_pow_iff {p : Nat} (hp : Prime p) (hodd : Odd p) (k : Nat) :
    Odd (sigma (p ^ k)) ↔ Even k := by
  induction k with
  | zero => simp [Odd, Even, sigma_one]
  | succ k ih =>
    have h := (odd_mul (n := sigma (p ^ k))).trans (and_iff_right hodd)
    rw [sigma_prime_pow_succ hp]
    unfold Odd Even at *
    omega

theorem pos_of_odd_sigma {n : Nat} (h : Odd (sigma n)) : 0 < n :=
  Nat.pos_of_ne_zero fun h0 => absurd (h0 ▸ h) (by decide +kernel)

/-- An odd number whose divisor sum is odd is a square. -/
theorem isPerfectSquare_of_odd_sigma {n : Nat} (hn : Odd n) (h : Odd (sigma n)) :
    IsPerfectSquare n := by
  induction n using Nat.strongRecOn with | _ n ih
  have hpos := pos_of_odd_sigma h
  rcases Nat.lt_or_ge n 2 with hlt | h2
  · exact ⟨1, by omega⟩
  have hp := prime_minFac h2
  rw [sigma_eq_mul_sigma_ordCompl hp hpos, odd_mul,
    odd_sigma_prime_pow_iff hp (hn.of_dvd (minFac_dvd n))] at h
  rw [← pow_multiplicity_mul_ordCompl (minFac n) n]
  exact (h.1.isPerfectSquare_pow _).mul
    (ih _ (ordCompl_minFac_lt h2) (hn.of_dvd (ordCompl_dvd _ n)) h.2)

theorem odd_ordCompl_two {n : Nat} (hn : 0 < n) : Odd (ordCompl 2 n) := by
  have := not_dvd_ordCompl (Nat.le_refl 2) hn
  unfold Odd
  omega

/-- If `σ n` is odd, then the odd part of `n` is a square. -/
theorem isPerfectSquare_ordCompl_two {n : Nat} (h : Odd (sigma n)) :
    IsPerfectSquare (ordCompl 2 n) := by
  have hn := pos_of_odd_sigma h
  rw [sigma_eq_mul_sigma_ordCompl prime_two hn, odd_mul] at h
  exact isPerfectSquare_of_odd_sigma (odd_ordCompl_two hn) h.2

/-- An even number whose divisor sum is odd is a positive power of 2 times an odd square. -/
theorem exists_eq_two_pow_mul_sq {n : Nat} (hn : Even n) (h : Odd (sigma n)) :
    ∃ k a, 1 ≤ k ∧ Odd a ∧ n = 2 ^ k * a ^ 2 := by
  have hpos := pos_of_odd_sigma h
  obtain ⟨a, ha⟩ := isPerfectSquare_ordCompl_two h
  refine ⟨_, a, multiplicity_pos (Nat.le_refl 2) hpos (Nat.dvd_of_mod_eq_zero hn), ?_, ?_⟩
  · exact (odd_ordCompl_two hpos).of_dvd ⟨a, ha.trans (Nat.pow_two a)⟩
  · rw [← ha, pow_multiplicity_mul_ordCompl]

/-! ### The two parity theorems -/

/-- In an amicable pair of mixed parity, the odd member is a square. -/
def OddMemberSquareTheorem : Prop :=
  ∀ m n, IsAmicablePair m n → Odd m → Even n → IsPerfectSquare m

/-- In an amicable pair of mixed parity, the even member is a power of 2 times an odd square. -/
def EvenMemberFormTheorem : Prop :=
  ∀ m n, IsAmicablePair m n → Odd m → Even n → ∃ k a, 1 ≤ k ∧ Odd a ∧ n = 2 ^ k * a ^ 2

theorem IsAmicablePair.sigma_eq_sigma {m n : Nat} (h : IsAmicablePair m n) : sigma m = sigma n :=
  have ⟨_, hm, hn⟩ := isAmicablePair_iff_sum_divisors.mp h
  hm.trans hn.symm

/-- The common divisor sum of a pair is odd exactly when the members differ in parity. -/
theorem IsAmicablePair.odd_sigma_iff {m n : Nat} (h : IsAmicablePair m n) :
    Odd (sigma m) ↔ (Odd m ↔ Even n) := by
  rw [(isAmicablePair_iff_sum_divisors.mp h).2.1]
  unfold Odd Even
  omega

theorem oddMemberSquareTheorem : OddMemberSquareTheorem := fun _ _ h hm hn =>
  isPerfectSquare_of_odd_sigma hm (h.odd_sigma_iff.mpr (iff_of_true hm hn))

theorem evenMemberFormTheorem : EvenMemberFormTheorem := fun _ _ h hm hn =>
  exists_eq_two_pow_mul_sq hn (h.sigma_eq_sigma ▸ h.odd_sigma_iff.mpr (iff_of_true hm hn))

end Amicable
