module

public import Amicable.Pairs

/-!
# Euler's rule

For `1 ≤ m < n`, let `a = 2 ^ (n - m) + 1`. If `p = 2 ^ m * a - 1`, `q = 2 ^ n * a - 1` and
`r = 2 ^ (n + m) * a ^ 2 - 1` are prime, then `2 ^ n * p * q` and `2 ^ n * r` are amicable
(`euler_rule_general`).

The paper asks for `1 < m` (`EulerRuleStatement`). That is true, but it can't give the paper's own
example, which has `m = 1` (`M_euler_ne_of_one_lt`).

The definitions take `n` before `m`, as in the paper, so its example `(m, n) = (1, 8)` is
`M_euler 8 1`.
-/

@[expose] public section

namespace Amicable

/-- The factor `2 ^ (n - m) + 1` from which the three primes of Euler's rule are built. -/
def euler_a (n m : Nat) : Nat :=
  2 ^ (n - m) + 1

/-- The smaller odd prime of the first member in Euler's rule. -/
def p_euler (n m : Nat) : Nat :=
  2 ^ m * euler_a n m - 1

/-- The larger odd prime of the first member in Euler's rule. -/
def q_euler (n m : Nat) : Nat :=
  2 ^ n * euler_a n m - 1

/-- The odd prime of the second member in Euler's rule. -/
def r_euler (n m : Nat) : Nat :=
  2 ^ (n + m) * euler_a n m ^ 2 - 1

/-- The first member of the pair that Euler's rule gives. -/
def M_euler (n m : Nat) : Nat :=
  2 ^ n * p_euler n m * q_euler n m

/-- The second member of the pair that Euler's rule gives. -/
def N_euler (n m : Nat) : Nat :=
  2 ^ n * r_euler n m

/-- Euler's rule as the paper prints it, with the needlessly strong `1 < m`. -/
def EulerRuleStatement (n m : Nat) : Prop :=
  1 < m → m < n → Prime (p_euler n m) → Prime (q_euler n m) → Prime (r_euler n m) →
    IsAmicablePair (M_euler n m) (N_euler n m)

instance (n m : Nat) : Decidable (EulerRuleStatement n m) := by
  unfold EulerRuleStatement
  infer_instance

theorem euler_a_pos (n m : Nat) : 0 < euler_a n m :=
  Nat.succ_pos _

theorem p_euler_add_one (n m : Nat) : p_euler n m + 1 = 2 ^ m * euler_a n m :=
  Nat.sub_add_cancel (Nat.mul_pos (Nat.two_pow_pos _) (euler_a_pos n m))

theorem q_euler_add_one (n m : Nat) : q_euler n m + 1 = 2 ^ n * euler_a n m :=
  Nat.sub_add_cancel (Nat.mul_pos (Nat.two_pow_pos _) (euler_a_pos n m))

theorem r_euler_add_one (n m : Nat) : r_euler n m + 1 = 2 ^ (n + m) * euler_a n m ^ 2 :=
  Nat.sub_add_cancel (Nat.mul_pos (Nat.two_pow_pos _) (Nat.pow_pos (euler_a_pos n m)))

theorem euler_key_identity (n m : Nat) :
    (p_euler n m + 1) * (q_euler n m + 1) = r_euler n m + 1 := by
  rw [p_euler_add_one, q_euler_add_one, r_euler_add_one, Nat.pow_add, Nat.pow_two]
  ac_rfl

theorem p_euler_lt_q_euler {n m : Nat} (h : m < n) : p_euler n m < q_euler n m := by
  rw [← Nat.add_one_lt_add_one_iff, p_euler_add_one, q_euler_add_one]
  exact Nat.mul_lt_mul_of_pos_right (Nat.pow_lt_pow_right Nat.one_lt_two h) (euler_a_pos n m)

theorem M_euler_lt_N_euler {n m : Nat} (h : m < n) : M_euler n m < N_euler n m := by
  have hkey := euler_key_identity n m
  have := p_euler_lt_q_euler h
  rw [Nat.add_one_mul, Nat.mul_add_one] at hkey
  rw [M_euler, N_euler, Nat.mul_assoc]
  exact Nat.mul_lt_mul_of_pos_left (by omega) (Nat.two_pow_pos n)

theorem M_euler_add_N_euler {n m : Nat} (h : m ≤ n) :
    M_euler n m + N_euler n m = (2 ^ (n + 1) - 1) * (r_euler n m + 1) := by
  have hp := p_euler_add_one n m
  have hq := q_euler_add_one n m
  have hr := euler_key_identity n m
  have hn : 2 ^ n = 2 ^ m * 2 ^ (n - m) := by rw [← Nat.pow_add, Nat.add_sub_cancel' h]
  have hs : 2 ^ (n + 1) - 1 + 1 = 2 ^ n * 2 := Nat.sub_add_cancel (Nat.two_pow_pos _)
  rw [euler_a] at hp hq
  rw [M_euler, N_euler]
  generalize 2 ^ (n + 1) - 1 = S, 2 ^ (n - m) = B, 2 ^ n = C, 2 ^ m = A at *
  grind

/-- One less than a multiple of a positive power of 2 is coprime to every power of 2. -/
theorem coprime_two_pow_of_add_one_eq {x k c : Nat} (n : Nat) (hk : 1 ≤ k)
    (h : x + 1 = 2 ^ k * c) : Nat.Coprime (2 ^ n) x :=
  (coprime_of_dvd_add_one (h ▸ Nat.dvd_mul_right_of_dvd (Nat.pow_dvd_pow 2 hk) c)).pow_left n

theorem sigma_M_euler {n m : Nat} (hm : 1 ≤ m) (hmn : m < n) (hp : Prime (p_euler n m))
    (hq : Prime (q_euler n m)) :
    sigma (M_euler n m) = (2 ^ (n + 1) - 1) * (p_euler n m + 1) * (q_euler n m + 1) := by
  have h2p := coprime_two_pow_of_add_one_eq n hm (p_euler_add_one n m)
  have h2q := coprime_two_pow_of_add_one_eq n (by omega) (q_euler_add_one n m)
  have hpq := hp.coprime_of_ne hq (Nat.ne_of_lt (p_euler_lt_q_euler hmn))
  rw [M_euler, sigma_mul_prime hq (h2q.mul_left hpq), sigma_mul_prime hp h2p, sum_divisors_two_pow]

theorem sigma_N_euler {n m : Nat} (hn : 1 ≤ n) (hr : Prime (r_euler n m)) :
    sigma (N_euler n m) = (2 ^ (n + 1) - 1) * (r_euler n m + 1) := by
  have h2r := coprime_two_pow_of_add_one_eq n (by omega) (r_euler_add_one n m)
  rw [N_euler, sigma_mul_prime hr h2r, sum_divisors_two_pow]

/-- **Euler's rule**, for `1 ≤ m < n`. -/
theorem euler_rule_general {n m : Nat} (hm : 1 ≤ m) (hmn : m < n) (hp : Prime (p_euler n m))
    (hq : Prime (q_euler n m)) (hr : Prime (r_euler n m)) :
    IsAmicablePair (M_euler n m) (N_euler n m) := by
  rw [isAmicablePair_iff_sum_divisors, M_euler_add_N_euler (Nat.le_of_lt hmn),
    sigma_M_euler hm hmn hp hq, Nat.mul_assoc, euler_key_identity]
  exact ⟨Nat.ne_of_lt (M_euler_lt_N_euler hmn), rfl, sigma_N_euler (by omega) hr⟩

/-- Euler's rule as the paper prints it. -/
theorem euler_rule (n m : Nat) : EulerRuleStatement n m :=
  fun hm => euler_rule_general (Nat.le_of_lt hm)

/-! ### The bound on `m` -/

/-- The primes of the rule at `(m, n) = (1, 8)`: 257, 33023 and 8520191. -/
theorem euler_primes_m1_n8 : Prime (p_euler 8 1) ∧ Prime (q_euler 8 1) ∧ Prime (r_euler 8 1) := by
  simp only [← isPrimeFast_iff]
  decide +kernel

theorem euler_rule_holds_m1_n8 : IsAmicablePair (M_euler 8 1) (N_euler 8 1) :=
  have ⟨hp, hq, hr⟩ := euler_primes_m1_n8
  euler_rule_general (by decide) (by decide) hp hq hr

/-- The pair that Euler's rule gives at `(m, n) = (1, 8)`. -/
theorem isAmicablePair_2172649216_2181168896 : IsAmicablePair 2172649216 2181168896 :=
  euler_rule_holds_m1_n8

/-- No parameters that the printed rule allows give the paper's example. -/
theorem M_euler_ne_of_one_lt {n m : Nat} (hm : 1 < m) (hmn : m < n) : M_euler n m ≠ 2172649216 := by
  rcases Nat.lt_or_ge n 9 with hn | hn
  · exact (by decide +kernel : ∀ n < 9, ∀ m < n, 1 < m → M_euler n m ≠ 2172649216) n hn m hmn hm
  · have : 2 ^ 9 ∣ M_euler n m :=
      Nat.dvd_mul_right_of_dvd (Nat.dvd_mul_right_of_dvd (Nat.pow_dvd_pow 2 hn) _) _
    omega

/-- The bound `1 ≤ m` can't be lowered: at `(m, n) = (0, 1)` the primes give (20, 34). -/
theorem euler_rule_fails_m0_n1 :
    Prime (p_euler 1 0) ∧ Prime (q_euler 1 0) ∧ Prime (r_euler 1 0) ∧
      ¬IsAmicablePair (M_euler 1 0) (N_euler 1 0) := by
  decide +kernel

end Amicable
