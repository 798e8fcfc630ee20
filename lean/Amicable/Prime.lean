module

/-!
# Primes

Core Lean has no primes. This file defines them, decides primality by trial division up to the
square root, and splits a prime power off a number.

The loops recurse on a `fuel` argument, so that the kernel can evaluate them. Each stops as soon as
it has its answer, so spare fuel costs nothing.
-/

@[expose] public section

namespace Amicable

/-- A prime is a number, at least 2, whose only divisors are 1 and itself. -/
def Prime (p : Nat) : Prop :=
  2 ≤ p ∧ ∀ d, d ∣ p → d = 1 ∨ d = p

theorem Prime.two_le {p : Nat} (hp : Prime p) : 2 ≤ p :=
  hp.1

theorem Prime.pos {p : Nat} (hp : Prime p) : 0 < p :=
  Nat.lt_of_lt_of_le Nat.two_pos hp.two_le

theorem Prime.eq_one_or_self_of_dvd {p d : Nat} (hp : Prime p) (h : d ∣ p) : d = 1 ∨ d = p :=
  hp.2 d h

theorem Prime.coprime_of_not_dvd {p n : Nat} (hp : Prime p) (h : ¬p ∣ n) : Nat.Coprime p n :=
  (hp.eq_one_or_self_of_dvd (Nat.gcd_dvd_left p n)).resolve_right fun e =>
    h (e ▸ Nat.gcd_dvd_right p n)

theorem Prime.coprime_of_ne {p q : Nat} (hp : Prime p) (hq : Prime q) (h : p ≠ q) :
    Nat.Coprime p q :=
  hp.coprime_of_not_dvd fun hd => by
    have := hq.eq_one_or_self_of_dvd hd
    have := hp.two_le
    omega

theorem coprime_of_dvd_add_one {d n : Nat} (h : d ∣ n + 1) : Nat.Coprime d n :=
  Nat.eq_one_of_dvd_one <|
    (Nat.dvd_add_right (Nat.gcd_dvd_right d n)).mp (Nat.dvd_trans (Nat.gcd_dvd_left d n) h)

theorem prime_iff_forall_lt {p : Nat} : Prime p ↔ 2 ≤ p ∧ ∀ d < p, 2 ≤ d → ¬d ∣ p := by
  refine and_congr_right fun hp => ⟨fun h d _ _ hd => ?_, fun h d hd => ?_⟩
  · have := h d hd
    omega
  · have := Nat.le_of_dvd (by omega) hd
    have := Nat.pos_of_dvd_of_pos hd (by omega)
    have : ¬(d < p ∧ 2 ≤ d) := fun hlt => h d hlt.1 hlt.2 hd
    omega

/-! ### The least prime factor -/

/-- Tries `d`, `d + 2`, … as divisors of `n`, and gives `n` itself once past its square root. -/
def minFacLoop (n : Nat) : Nat → Nat → Nat
  | 0, _ => n
  | fuel + 1, d => if n < d * d then n else if n % d = 0 then d else minFacLoop n fuel (d + 2)

/-- The least prime factor of `n`, or 1 when `n` is 1. -/
def minFac (n : Nat) : Nat :=
  if n % 2 = 0 then 2 else minFacLoop n n 3

theorem minFacLoop_dvd (n fuel d : Nat) : minFacLoop n fuel d ∣ n := by
  fun_induction minFacLoop n fuel d with
  | case1 | case2 => exact Nat.dvd_refl n
  | case3 _ _ _ h => exact Nat.dvd_of_mod_eq_zero h
  | case4 _ _ _ _ ih => exact ih

theorem two_le_minFacLoop {n d : Nat} (fuel : Nat) (hn : 2 ≤ n) (hd : 2 ≤ d) :
    2 ≤ minFacLoop n fuel d := by
  fun_induction minFacLoop n fuel d <;> omega

theorem minFacLoop_le {n fuel d e : Nat} (he : e ∣ n) (hsq : e * e ≤ n) (hd : d ≤ e)
    (hmod : d % 2 = e % 2) (hfuel : e < d + fuel) : minFacLoop n fuel d ≤ e := by
  fun_induction minFacLoop n fuel d with
  | case1 | case3 => omega
  | case2 => have := Nat.mul_le_mul hd hd; omega
  | case4 _ d _ h ih =>
    have : d ≠ e := fun hde => h (hde ▸ Nat.mod_eq_zero_of_dvd he)
    exact ih (by omega) (by omega) (by omega)

theorem minFac_dvd (n : Nat) : minFac n ∣ n := by
  fun_cases minFac n with
  | case1 h => exact Nat.dvd_of_mod_eq_zero h
  | case2 => exact minFacLoop_dvd n n 3

theorem two_le_minFac {n : Nat} (hn : 2 ≤ n) : 2 ≤ minFac n := by
  fun_cases minFac n with
  | case1 => exact Nat.le_refl 2
  | case2 => exact two_le_minFacLoop n hn (by decide)

theorem minFac_le_of_mul_self_le {n d : Nat} (hd : 2 ≤ d) (h : d ∣ n) (hsq : d * d ≤ n) :
    minFac n ≤ d := by
  fun_cases minFac n with
  | case1 => exact hd
  | case2 hodd =>
    have : ¬2 ∣ d := fun h2 => hodd (Nat.mod_eq_zero_of_dvd (Nat.dvd_trans h2 h))
    have := Nat.le_mul_self d
    exact minFacLoop_le h hsq (by omega) (by omega) (by omega)

theorem minFac_le_of_dvd {n d : Nat} (hd : 2 ≤ d) (h : d ∣ n) : minFac n ≤ d := by
  obtain ⟨c, rfl⟩ := h
  match c with
  | 0 => exact hd
  | 1 => exact Nat.le_of_dvd (by omega) (by simpa using minFac_dvd d)
  | c + 2 =>
    -- The smaller of `d` and its cofactor is at most the square root.
    rcases Nat.le_total d (c + 2) with hle | hle
    · exact minFac_le_of_mul_self_le hd (Nat.dvd_mul_right ..) (Nat.mul_le_mul_left _ hle)
    · refine Nat.le_trans ?_ hle
      exact minFac_le_of_mul_self_le (by omega) (Nat.dvd_mul_left ..) (Nat.mul_le_mul_right _ hle)

theorem prime_minFac {n : Nat} (hn : 2 ≤ n) : Prime (minFac n) :=
  prime_iff_forall_lt.mpr ⟨two_le_minFac hn, fun _ hlt hd h =>
    Nat.not_le_of_lt hlt (minFac_le_of_dvd hd (Nat.dvd_trans h (minFac_dvd n)))⟩

theorem Prime.minFac_eq {p : Nat} (hp : Prime p) : minFac p = p :=
  (hp.eq_one_or_self_of_dvd (minFac_dvd p)).resolve_left
    (Nat.ne_of_gt (two_le_minFac hp.two_le))

/-! ### Deciding primality -/

/-- Whether `n` is prime: it is at least 2, and nothing from 2 to `n - 1` divides it. -/
def isPrime (n : Nat) : Bool :=
  decide (2 ≤ n) && (List.range' 2 (n - 2)).all fun d => n % d != 0

/-- Whether `n` is prime, by trial division up to its square root. -/
def isPrimeFast (n : Nat) : Bool :=
  decide (2 ≤ n) && minFac n == n

theorem isPrime_iff {n : Nat} : isPrime n = true ↔ Prime n := by
  simp only [isPrime, prime_iff_forall_lt, Bool.and_eq_true, decide_eq_true_eq, List.all_eq_true,
    List.mem_range'_1, bne_iff_ne, Nat.dvd_iff_mod_eq_zero]
  exact and_congr_right fun _ =>
    ⟨fun h d _ _ => h d (by omega), fun h d _ => h d (by omega) (by omega)⟩

theorem isPrimeFast_iff {n : Nat} : isPrimeFast n = true ↔ Prime n := by
  simp only [isPrimeFast, Bool.and_eq_true, decide_eq_true_eq, beq_iff_eq]
  exact ⟨fun h => h.2 ▸ prime_minFac h.1, fun h => ⟨h.two_le, h.minFac_eq⟩⟩

@[csimp]
theorem isPrime_eq_fast : @isPrime = @isPrimeFast :=
  funext fun _ => Bool.eq_iff_iff.mpr (isPrime_iff.trans isPrimeFast_iff.symm)

instance (n : Nat) : Decidable (Prime n) :=
  decidable_of_iff (isPrime n = true) isPrime_iff

theorem prime_two : Prime 2 := by decide +kernel

/-! ### Splitting off a power -/

/-- Counts how often `n` can be divided by `p`, up to `fuel` times. -/
def multiplicityLoop (p : Nat) : Nat → Nat → Nat
  | 0, _ => 0
  | fuel + 1, n => if 2 ≤ p ∧ 0 < n ∧ n % p = 0 then multiplicityLoop p fuel (n / p) + 1 else 0

/-- The exponent of the largest power of `p` that divides `n`, or 0 when there is no largest. -/
def multiplicity (p n : Nat) : Nat :=
  multiplicityLoop p n n

/-- What is left of `n` when every factor `p` is divided out. -/
def ordCompl (p n : Nat) : Nat :=
  n / p ^ multiplicity p n

theorem pow_multiplicityLoop_dvd (p fuel n : Nat) : p ^ multiplicityLoop p fuel n ∣ n := by
  fun_induction multiplicityLoop p fuel n with
  | case1 | case3 => exact Nat.one_dvd _
  | case2 _ _ h ih =>
    rw [Nat.pow_succ']
    exact Nat.mul_dvd_of_dvd_div (Nat.dvd_of_mod_eq_zero h.2.2) ih

theorem not_dvd_div_pow_multiplicityLoop {p fuel n : Nat} (hp : 2 ≤ p) (hn : 0 < n)
    (hfuel : n ≤ fuel) : ¬p ∣ n / p ^ multiplicityLoop p fuel n := by
  fun_induction multiplicityLoop p fuel n with
  | case1 => omega
  | case2 _ n h ih =>
    have hle := Nat.le_of_dvd hn (Nat.dvd_of_mod_eq_zero h.2.2)
    have hlt := Nat.div_lt_self hn hp
    rw [Nat.pow_succ', ← Nat.div_div_eq_div_mul]
    exact ih (Nat.div_pos hle (by omega)) (by omega)
  | case3 _ n h =>
    rw [Nat.pow_zero, Nat.div_one]
    exact fun hd => h ⟨hp, hn, Nat.mod_eq_zero_of_dvd hd⟩

theorem pow_multiplicity_mul_ordCompl (p n : Nat) : p ^ multiplicity p n * ordCompl p n = n :=
  Nat.mul_div_cancel' (pow_multiplicityLoop_dvd p n n)

theorem not_dvd_ordCompl {p n : Nat} (hp : 2 ≤ p) (hn : 0 < n) : ¬p ∣ ordCompl p n :=
  not_dvd_div_pow_multiplicityLoop hp hn (Nat.le_refl n)

theorem ordCompl_dvd (p n : Nat) : ordCompl p n ∣ n :=
  Nat.div_dvd_of_dvd (pow_multiplicityLoop_dvd p n n)

theorem multiplicity_pos {p n : Nat} (hp : 2 ≤ p) (hn : 0 < n) (h : p ∣ n) :
    0 < multiplicity p n :=
  Nat.pos_of_ne_zero fun h0 => not_dvd_ordCompl hp hn (by simpa [ordCompl, h0] using h)

theorem ordCompl_minFac_lt {n : Nat} (hn : 2 ≤ n) : ordCompl (minFac n) n < n :=
  have hp := two_le_minFac hn
  Nat.div_lt_self (by omega) <|
    Nat.one_lt_pow (Nat.ne_of_gt (multiplicity_pos hp (by omega) (minFac_dvd n))) hp

end Amicable
