module

public import Amicable.Euler

/-!
# Thābit's rule

For `n ≥ 2`, if `p = 3 * 2 ^ (n - 1) - 1`, `q = 3 * 2 ^ n - 1` and `r = 9 * 2 ^ (2 * n - 1) - 1`
are prime, then `2 ^ n * p * q` and `2 ^ n * r` are amicable. It is the case `m = n - 1` of Euler's
rule, and is proved from it.

As in the paper, the components are indexed by `k = n - 1`, which keeps subtraction out of the
exponents. The paper's prose claims the rule for `n ≥ 1` (`ThabitRuleStatement`), but it is false at
`n = 1` (`not_thabitRuleStatement_one`).
-/

@[expose] public section

namespace Amicable

/-- The Thābit numbers: 2, 5, 11, 23, 47, … -/
def thabit (n : Nat) : Nat :=
  3 * 2 ^ n - 1

/-- The smaller odd prime of the first member in Thābit's rule, at `n = k + 1`. -/
def p_thabit (k : Nat) : Nat :=
  thabit k

/-- The larger odd prime of the first member in Thābit's rule, at `n = k + 1`. -/
def q_thabit (k : Nat) : Nat :=
  thabit (k + 1)

/-- The odd prime of the second member in Thābit's rule, at `n = k + 1`. -/
def r_thabit (k : Nat) : Nat :=
  9 * 2 ^ (2 * k + 1) - 1

/-- The first member of the pair that Thābit's rule gives at `n = k + 1`. -/
def m_thabit (k : Nat) : Nat :=
  2 ^ (k + 1) * p_thabit k * q_thabit k

/-- The second member of the pair that Thābit's rule gives at `n = k + 1`. -/
def n_thabit (k : Nat) : Nat :=
  2 ^ (k + 1) * r_thabit k

/-- Thābit's rule at `n` as the paper prints it, with the too weak `1 ≤ n`. -/
def ThabitRuleStatement (n : Nat) : Prop :=
  1 ≤ n → Prime (p_thabit (n - 1)) → Prime (q_thabit (n - 1)) → Prime (r_thabit (n - 1)) →
    IsAmicablePair (m_thabit (n - 1)) (n_thabit (n - 1))

instance (n : Nat) : Decidable (ThabitRuleStatement n) := by
  unfold ThabitRuleStatement
  infer_instance

/-! ### Thābit's numbers are Euler's, one step apart -/

theorem euler_a_succ_self (k : Nat) : euler_a (k + 1) k = 3 := by
  rw [euler_a, Nat.add_sub_cancel_left]

theorem p_thabit_eq_p_euler (k : Nat) : p_thabit k = p_euler (k + 1) k := by
  rw [p_thabit, thabit, p_euler, euler_a_succ_self, Nat.mul_comm]

theorem q_thabit_eq_q_euler (k : Nat) : q_thabit k = q_euler (k + 1) k := by
  rw [q_thabit, thabit, q_euler, euler_a_succ_self, Nat.mul_comm]

theorem r_thabit_eq_r_euler (k : Nat) : r_thabit k = r_euler (k + 1) k := by
  rw [r_thabit, r_euler, euler_a_succ_self, Nat.mul_comm, Nat.two_mul, Nat.add_right_comm]

theorem m_thabit_eq_M_euler (k : Nat) : m_thabit k = M_euler (k + 1) k := by
  rw [m_thabit, M_euler, p_thabit_eq_p_euler, q_thabit_eq_q_euler]

theorem n_thabit_eq_N_euler (k : Nat) : n_thabit k = N_euler (k + 1) k := by
  rw [n_thabit, N_euler, r_thabit_eq_r_euler]

/-! ### The rule -/

theorem thabit_key_identity (k : Nat) : 3 * 2 ^ k * (3 * 2 ^ (k + 1)) = 9 * 2 ^ (2 * k + 1) := by
  rw [Nat.mul_mul_mul_comm, ← Nat.pow_add, Nat.two_mul, Nat.add_assoc]

theorem thabit_key_identity_with_sub (k : Nat) :
    (p_thabit k + 1) * (q_thabit k + 1) = r_thabit k + 1 := by
  rw [p_thabit_eq_p_euler, q_thabit_eq_q_euler, r_thabit_eq_r_euler, euler_key_identity]

theorem coprime_p_q_thabit {k : Nat} (hp : Prime (p_thabit k)) (hq : Prime (q_thabit k)) :
    Nat.Coprime (p_thabit k) (q_thabit k) := by
  refine hp.coprime_of_ne hq (Nat.ne_of_lt ?_)
  rw [p_thabit_eq_p_euler, q_thabit_eq_q_euler]
  exact p_euler_lt_q_euler k.lt_add_one

theorem sigma_m_thabit {k : Nat} (hk : 1 ≤ k) (hp : Prime (p_thabit k)) (hq : Prime (q_thabit k)) :
    sigma (m_thabit k) = (2 ^ (k + 2) - 1) * (p_thabit k + 1) * (q_thabit k + 1) := by
  simp only [p_thabit_eq_p_euler, q_thabit_eq_q_euler, m_thabit_eq_M_euler] at *
  exact sigma_M_euler hk k.lt_add_one hp hq

theorem sigma_n_thabit {k : Nat} (hr : Prime (r_thabit k)) :
    sigma (n_thabit k) = (2 ^ (k + 2) - 1) * (r_thabit k + 1) := by
  simp only [r_thabit_eq_r_euler, n_thabit_eq_N_euler] at *
  exact sigma_N_euler k.succ_pos hr

theorem sigma_m_eq_sigma_n {k : Nat} (hk : 1 ≤ k) (hp : Prime (p_thabit k))
    (hq : Prime (q_thabit k)) (hr : Prime (r_thabit k)) :
    sigma (m_thabit k) = sigma (n_thabit k) := by
  rw [sigma_m_thabit hk hp hq, sigma_n_thabit hr, Nat.mul_assoc, thabit_key_identity_with_sub]

/-- **Thābit's rule**, for `n = k + 1 ≥ 2`. -/
theorem thabit_rule_general {k : Nat} (hk : 1 ≤ k) (hp : Prime (p_thabit k))
    (hq : Prime (q_thabit k)) (hr : Prime (r_thabit k)) :
    IsAmicablePair (m_thabit k) (n_thabit k) := by
  simp only [p_thabit_eq_p_euler, q_thabit_eq_q_euler, r_thabit_eq_r_euler, m_thabit_eq_M_euler,
    n_thabit_eq_N_euler] at *
  exact euler_rule_general hk k.lt_add_one hp hq hr

theorem sigma_eq_m_plus_n {k : Nat} (hk : 1 ≤ k) (hp : Prime (p_thabit k))
    (hq : Prime (q_thabit k)) (hr : Prime (r_thabit k)) :
    sigma (m_thabit k) = m_thabit k + n_thabit k :=
  (isAmicablePair_iff_sum_divisors.mp (thabit_rule_general hk hp hq hr)).2.1

/-! ### The bound on `n` -/

theorem properDivisorSum_20 : properDivisorSum 20 = 22 := by decide +kernel

/-- At `n = 1` the primes 2, 5 and 17 give (20, 34), but `s 20 = 22`. -/
theorem not_thabitRuleStatement_one : ¬ThabitRuleStatement 1 := by decide +kernel

/-- The printed rule is right from `n = 2` on. -/
theorem thabit_rule {n : Nat} (hn : 2 ≤ n) : ThabitRuleStatement n :=
  fun _ => thabit_rule_general (Nat.le_sub_one_of_lt hn)

/-! ### The three known cases -/

/-- At `n = 2` the rule gives (220, 284). -/
theorem thabit_rule_holds_n2 : IsAmicablePair (m_thabit 1) (n_thabit 1) :=
  isAmicablePair_220_284

/-- At `n = 4` the rule gives (17296, 18416). -/
theorem thabit_rule_holds_n4 : IsAmicablePair (m_thabit 3) (n_thabit 3) :=
  isAmicablePair_17296_18416

/-- The primes of the rule at `n = 7`: 191, 383 and 73727. -/
theorem thabit_primes_n7 : Prime (p_thabit 6) ∧ Prime (q_thabit 6) ∧ Prime (r_thabit 6) := by
  simp only [← isPrimeFast_iff]
  decide +kernel

/-- At `n = 7` the rule gives (9363584, 9437056). -/
theorem thabit_rule_holds_n7 : IsAmicablePair (m_thabit 6) (n_thabit 6) :=
  have ⟨hp, hq, hr⟩ := thabit_primes_n7
  thabit_rule_general (by decide) hp hq hr

/-- Descartes' pair. -/
theorem isAmicablePair_9363584_9437056 : IsAmicablePair 9363584 9437056 :=
  thabit_rule_holds_n7

end Amicable
