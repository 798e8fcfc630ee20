module

public import Amicable.Pairs

/-!
# The Borho-Hoffmann rule

The rule breeds a large amicable pair from two numbers `a` and `u`. With a prime `t` that depends
on `u`, and primes `p₁ = t ^ n * (u + 1) - 1` and `p₂ = t ^ n * (u + 1) * (t - u) - 1`, the pair is
`a * u * t ^ n * p₁` and `a * t ^ n * p₂`.

The paper takes `t = σ u` and asks that `a * u` and `a` be amicable. No numbers meet that
(`not_borhoHoffmannHypothesis`), so its theorem `borho_hoffmann_rule` is true and empty. The rule
that has instances, `borho_hoffmann_rule_corrected`, takes `t = u + σ u` and asks that `(a, u)` be a
breeder (`IsBreeder`).
-/

@[expose] public section

namespace Amicable

/-! ### The rule as printed -/

/-- The paper's `t`, which comes to `σ u`. -/
def t_borho (u : Nat) : Nat :=
  u + (sigma u - u)

/-- The first member of the pair in the printed rule. -/
def M_borho_bh (a u n : Nat) : Nat :=
  a * u * t_borho u ^ n * (t_borho u ^ n * (u + 1) - 1)

/-- The second member of the pair in the printed rule. -/
def N_borho_bh (a u n : Nat) : Nat :=
  a * t_borho u ^ n * (t_borho u ^ n * (u + 1) * (t_borho u - u) - 1)

/-- The hypothesis of the printed rule, which nothing meets. -/
def BorhoHoffmannHypothesis (a u n : Nat) : Prop :=
  let t := t_borho u
  let p1 := t ^ n * (u + 1) - 1
  let p2 := t ^ n * (u + 1) * (t - u) - 1
  IsAmicablePair (a * u) a ∧ Prime t ∧ Prime p1 ∧ Prime p2 ∧
    Nat.Coprime (a * u) t ∧ Nat.Coprime (a * u) p1 ∧ Nat.Coprime a p2

instance (a u n : Nat) : Decidable (BorhoHoffmannHypothesis a u n) := by
  unfold BorhoHoffmannHypothesis
  infer_instance

theorem t_borho_eq_sigma (u : Nat) : t_borho u = sigma u :=
  Nat.add_sub_cancel' (le_sigma u)

/-- Both 1 and `a` would be proper divisors of `a * u`, so `s (a * u)` would exceed `a`. -/
theorem not_isAmicablePair_mul_left (a u : Nat) : ¬IsAmicablePair (a * u) a :=
  fun h => h.not_dvd (Nat.dvd_mul_right a u)

/-- The printed hypothesis can't be met. -/
theorem not_borhoHoffmannHypothesis (a u n : Nat) : ¬BorhoHoffmannHypothesis a u n :=
  fun h => not_isAmicablePair_mul_left a u h.1

/-- The rule as the paper prints it. It holds only because its hypothesis never does. -/
theorem borho_hoffmann_rule (a u n : Nat) (_ha : 0 < a) (_hu : 0 < u) (_hn : 0 < n)
    (h : BorhoHoffmannHypothesis a u n) : IsAmicablePair (M_borho_bh a u n) (N_borho_bh a u n) :=
  absurd h (not_borhoHoffmannHypothesis a u n)

/-! ### The corrected rule -/

/-- `(a, u)` is a breeder when they are coprime and `σ (a * u) = a * (u + σ u - 1)`. -/
def IsBreeder (a u : Nat) : Prop :=
  Nat.Coprime a u ∧ sigma (a * u) = a * (u + sigma u - 1)

instance (a u : Nat) : Decidable (IsBreeder a u) :=
  decidable_of_iff (Nat.Coprime a u ∧ sigmaFast (a * u) = a * (u + sigmaFast u - 1))
    (by rw [IsBreeder, sigma_eq_fast])

/-- The prime whose power both members share in the corrected rule. -/
def t_breeder (u : Nat) : Nat :=
  u + sigma u

/-- The large prime of the first member in the corrected rule. -/
def p1_breeder (u n : Nat) : Nat :=
  t_breeder u ^ n * (u + 1) - 1

/-- The large prime of the second member in the corrected rule. -/
def p2_breeder (u n : Nat) : Nat :=
  t_breeder u ^ n * (u + 1) * (t_breeder u - u) - 1

/-- The first member of the pair that the corrected rule gives. -/
def M_breeder (a u n : Nat) : Nat :=
  a * u * t_breeder u ^ n * p1_breeder u n

/-- The second member of the pair that the corrected rule gives. -/
def N_breeder (a u n : Nat) : Nat :=
  a * t_breeder u ^ n * p2_breeder u n

/-- The hypothesis of the corrected rule. Without `1 < u` the two members could be one perfect
number: see `breeder_rule_fails_u1`. -/
def CorrectedBorhoHoffmannHypothesis (a u n : Nat) : Prop :=
  1 < u ∧ IsBreeder a u ∧ Prime (t_breeder u) ∧ Prime (p1_breeder u n) ∧ Prime (p2_breeder u n) ∧
    Nat.Coprime (a * u) (t_breeder u) ∧ Nat.Coprime (a * u) (p1_breeder u n) ∧
    Nat.Coprime a (p2_breeder u n)

instance (a u n : Nat) : Decidable (CorrectedBorhoHoffmannHypothesis a u n) := by
  unfold CorrectedBorhoHoffmannHypothesis
  infer_instance

theorem t_breeder_pos {u : Nat} (hu : 0 < u) : 0 < t_breeder u :=
  Nat.add_pos_left hu _

theorem p1_breeder_add_one {u : Nat} (hu : 0 < u) (n : Nat) :
    p1_breeder u n + 1 = t_breeder u ^ n * (u + 1) :=
  Nat.sub_add_cancel (Nat.mul_pos (Nat.pow_pos (t_breeder_pos hu)) u.succ_pos)

theorem p2_breeder_add_one {u : Nat} (hu : 0 < u) (n : Nat) :
    p2_breeder u n + 1 = (p1_breeder u n + 1) * sigma u := by
  rw [p2_breeder, ← p1_breeder_add_one hu, t_breeder, Nat.add_sub_cancel_left]
  exact Nat.sub_add_cancel (Nat.mul_pos (Nat.succ_pos _) (Nat.lt_of_lt_of_le hu (le_sigma u)))

theorem coprime_pow_p1_breeder {u : Nat} (hu : 0 < u) (n : Nat) :
    Nat.Coprime (t_breeder u ^ n) (p1_breeder u n) :=
  coprime_of_dvd_add_one ⟨_, p1_breeder_add_one hu n⟩

theorem coprime_pow_p2_breeder {u : Nat} (hu : 0 < u) (n : Nat) :
    Nat.Coprime (t_breeder u ^ n) (p2_breeder u n) :=
  coprime_of_dvd_add_one <|
    Nat.dvd_trans ⟨_, p1_breeder_add_one hu n⟩ ⟨_, p2_breeder_add_one hu n⟩

theorem M_breeder_lt_N_breeder {a u : Nat} (ha : 0 < a) (hu : 1 < u) (n : Nat) :
    M_breeder a u n < N_breeder a u n := by
  have hu₀ : 0 < u := by omega
  have h := Nat.mul_le_mul_left (p1_breeder u n + 1) (le_sigma u)
  rw [← p2_breeder_add_one hu₀, Nat.add_one_mul, Nat.mul_comm] at h
  rw [M_breeder, N_breeder, Nat.mul_right_comm a, Nat.mul_assoc _ u]
  exact Nat.mul_lt_mul_of_pos_left (by omega) (Nat.mul_pos ha (Nat.pow_pos (t_breeder_pos hu₀)))

theorem M_breeder_add_N_breeder {a u : Nat} (n : Nat) (hu : 0 < u) (h : IsBreeder a u)
    (ht : Prime (t_breeder u)) :
    M_breeder a u n + N_breeder a u n =
      sigma (a * u) * sigma (t_breeder u ^ n) * (p1_breeder u n + 1) := by
  have h₁ := p1_breeder_add_one hu n
  have h₂ := p2_breeder_add_one hu n
  have hgeom := sub_one_mul_sigma_prime_pow ht n
  have htu : t_breeder u = u + sigma u := rfl
  rw [Nat.pow_succ] at hgeom
  rw [M_breeder, N_breeder, h.2, ← htu, Nat.mul_assoc a (_ - 1)]
  generalize (t_breeder u - 1) * sigma (t_breeder u ^ n) = G at *
  generalize t_breeder u ^ n = T at *
  grind

theorem sigma_M_breeder {a u n : Nat} (h : CorrectedBorhoHoffmannHypothesis a u n) :
    sigma (M_breeder a u n) = sigma (a * u) * sigma (t_breeder u ^ n) * (p1_breeder u n + 1) := by
  obtain ⟨hu, -, -, hp1, -, hct, hc1, -⟩ := h
  rw [M_breeder, sigma_mul_prime hp1 (hc1.mul_left (coprime_pow_p1_breeder (by omega) n)),
    sum_divisors_mul_of_coprime (hct.pow_right n)]

theorem sigma_N_breeder {a u n : Nat} (h : CorrectedBorhoHoffmannHypothesis a u n) :
    sigma (N_breeder a u n) = sigma (a * u) * sigma (t_breeder u ^ n) * (p1_breeder u n + 1) := by
  obtain ⟨hu, hb, -, -, hp2, hct, -, hc2⟩ := h
  rw [N_breeder, sigma_mul_prime hp2 (hc2.mul_left (coprime_pow_p2_breeder (by omega) n)),
    sum_divisors_mul_of_coprime (hct.coprime_mul_right.pow_right n),
    sum_divisors_mul_of_coprime hb.1, p2_breeder_add_one (by omega)]
  ac_rfl

/-- **The Borho-Hoffmann rule**, corrected. -/
theorem borho_hoffmann_rule_corrected {a u n : Nat} (h : CorrectedBorhoHoffmannHypothesis a u n) :
    IsAmicablePair (M_breeder a u n) (N_breeder a u n) := by
  have ⟨hu, hb, ht, _⟩ := h
  have ha : 0 < a := Nat.pos_of_ne_zero fun h0 =>
    Nat.ne_of_gt hu ((Nat.coprime_zero_left u).mp (h0 ▸ hb.1))
  rw [isAmicablePair_iff_sum_divisors, M_breeder_add_N_breeder n (by omega) hb ht]
  exact ⟨Nat.ne_of_lt (M_breeder_lt_N_breeder ha hu n), sigma_M_breeder h, sigma_N_breeder h⟩

/-- The condition `1 < u` is needed: at `a = u = n = 1` all the others hold, and both members are
the perfect number 6. -/
theorem breeder_rule_fails_u1 :
    IsBreeder 1 1 ∧ Prime (t_breeder 1) ∧ Prime (p1_breeder 1 1) ∧ Prime (p2_breeder 1 1) ∧
      M_breeder 1 1 1 = 6 ∧ N_breeder 1 1 1 = 6 := by
  decide +kernel

/-! ### An instance with thirteen digits -/

/-- The breeder that comes from the pair `(220, 284) = (4 * 55, 4 * 71)`. -/
theorem isBreeder_4_55 : IsBreeder 4 55 := by decide +kernel

theorem t_breeder_55 : t_breeder 55 = 127 := by decide +kernel

theorem p1_breeder_55_2 : p1_breeder 55 2 = 903223 := by decide +kernel

theorem p2_breeder_55_2 : p2_breeder 55 2 = 65032127 := by decide +kernel

theorem M_breeder_4_55_2 : M_breeder 4 55 2 = 3204978428740 := by decide +kernel

theorem N_breeder_4_55_2 : N_breeder 4 55 2 = 4195612705532 := by decide +kernel

theorem correctedBorhoHoffmannHypothesis_4_55_2 : CorrectedBorhoHoffmannHypothesis 4 55 2 := by
  simp only [CorrectedBorhoHoffmannHypothesis, t_breeder_55, p1_breeder_55_2, p2_breeder_55_2,
    ← isPrimeFast_iff]
  decide +kernel

theorem isAmicablePair_3204978428740_4195612705532 :
    IsAmicablePair 3204978428740 4195612705532 := by
  rw [← M_breeder_4_55_2, ← N_breeder_4_55_2]
  exact borho_hoffmann_rule_corrected correctedBorhoHoffmannHypothesis_4_55_2

end Amicable
