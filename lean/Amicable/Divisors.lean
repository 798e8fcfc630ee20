module

public import Amicable.Prime

/-!
# Divisors and their sums

The divisors of a number, their sum `σ`, and the sum `s` of the proper ones. As in Mathlib, 0 has
no divisors, so `σ 0 = s 0 = 0`.

The main result is that `σ` is multiplicative (`sum_divisors_mul_of_coprime`). It justifies
`sigmaFast`, which computes `σ` from the prime factorisation.
-/

@[expose] public section

namespace Amicable

/-! ### The list of divisors -/

/-- The divisors of `n`, in increasing order. -/
def divisors (n : Nat) : List Nat :=
  (List.range' 1 n).filter fun d => d ∣ n

/-- The divisors of `n` that are less than `n`, in increasing order. -/
def properDivisors (n : Nat) : List Nat :=
  (List.range' 1 (n - 1)).filter fun d => d ∣ n

theorem mem_divisors {d n : Nat} : d ∈ divisors n ↔ d ∣ n ∧ 0 < n := by
  simp only [divisors, List.mem_filter, List.mem_range'_1, decide_eq_true_eq]
  refine ⟨fun h => ⟨h.2, by omega⟩, fun ⟨h, hn⟩ => ⟨⟨Nat.pos_of_dvd_of_pos h hn, ?_⟩, h⟩⟩
  have := Nat.le_of_dvd hn h
  omega

theorem mem_properDivisors {d n : Nat} : d ∈ properDivisors n ↔ d ∣ n ∧ d < n := by
  simp only [properDivisors, List.mem_filter, List.mem_range'_1, decide_eq_true_eq]
  exact ⟨fun h => ⟨h.2, by omega⟩,
    fun ⟨h, _⟩ => ⟨⟨Nat.pos_of_dvd_of_pos h (by omega), by omega⟩, h⟩⟩

theorem pos_of_mem_divisors {d n : Nat} (h : d ∈ divisors n) : 0 < d :=
  Nat.pos_of_dvd_of_pos (mem_divisors.mp h).1 (mem_divisors.mp h).2

theorem nodup_divisors (n : Nat) : (divisors n).Nodup :=
  List.Pairwise.filter _ List.nodup_range'

theorem divisors_eq_properDivisors_append {n : Nat} (hn : 0 < n) :
    divisors n = properDivisors n ++ [n] := by
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.mpr hn
  simp [divisors, properDivisors, List.range'_1_concat, Nat.add_comm 1 n]

/-- A list that holds each divisor of `n` once, and nothing else, is a permutation of them. -/
theorem divisors_perm {n : Nat} {l : List Nat} (hl : l.Nodup) (h₁ : ∀ d ∈ l, d ∈ divisors n)
    (h₂ : ∀ d ∈ divisors n, d ∈ l) : (divisors n).Perm l :=
  List.perm_iff_count.mpr fun d => by
    simp only [hl.count, (nodup_divisors n).count, Iff.intro (h₁ d) (h₂ d)]

/-- Pushes onto `acc` the divisors of `n` from `d` up to its square root. -/
def smallDivisorsLoop (n : Nat) : Nat → Nat → List Nat → List Nat
  | 0, _, acc => acc
  | fuel + 1, d, acc =>
    if n < d * d then acc
    else smallDivisorsLoop n fuel (d + 1) (if d ∣ n then d :: acc else acc)

/-- The divisors of `n`: those up to its square root, then their cofactors. -/
def divisorsFast (n : Nat) : List Nat :=
  let small := smallDivisorsLoop n n 1 []
  small.reverse ++ (small.filter fun d => d * d < n).map fun d => n / d

/-- The proper divisors of `n`, by trial division up to its square root. -/
def properDivisorsFast (n : Nat) : List Nat :=
  (divisorsFast n).filter fun d => d < n

theorem smallDivisorsLoop_eq (n fuel d : Nat) (acc : List Nat) :
    smallDivisorsLoop n fuel d acc =
      ((List.range' d fuel).filter fun e => e * e ≤ n ∧ e ∣ n).reverse ++ acc := by
  fun_induction smallDivisorsLoop n fuel d acc with
  | case1 => rfl
  | case2 _ d _ h =>
    rw [List.filter_eq_nil_iff.mpr fun e he => ?_]
    · rfl
    have hd := (List.mem_range'_1.mp he).1
    have := Nat.mul_le_mul hd hd
    simp only [decide_eq_true_eq]
    omega
  | case3 _ d _ h ih =>
    by_cases hd : d ∣ n <;> simpa [List.range'_succ, hd, Nat.le_of_not_lt h] using ih

theorem divisorsFast_eq_append (n : Nat) :
    divisorsFast n = ((divisors n).filter fun d => d * d ≤ n) ++
      (((divisors n).filter fun d => d * d < n).map fun d => n / d).reverse := by
  have (d : Nat) : d * d < n ∧ d * d ≤ n ∧ d ∣ n ↔ d * d < n ∧ d ∣ n :=
    and_congr_right fun h => and_iff_right (Nat.le_of_lt h)
  simp only [divisorsFast, smallDivisorsLoop_eq, divisors, List.append_nil, List.reverse_reverse,
    List.filter_reverse, List.map_reverse, List.filter_filter, ← Bool.decide_and, this]

/-- The cofactors of the divisors below the square root are the divisors above it. -/
theorem mem_map_div_iff {n e : Nat} :
    e ∈ ((divisors n).filter fun d => d * d < n).map (fun d => n / d) ↔
      e ∈ divisors n ∧ n < e * e := by
  simp only [List.mem_map, List.mem_filter, decide_eq_true_eq, mem_divisors]
  constructor
  · rintro ⟨d, ⟨⟨⟨c, rfl⟩, hn⟩, hlt⟩, rfl⟩
    rw [Nat.mul_div_cancel_left c (Nat.pos_of_mul_pos_right hn)]
    exact ⟨⟨Nat.dvd_mul_left c d, hn⟩,
      Nat.mul_lt_mul_of_pos_right (Nat.lt_of_mul_lt_mul_left hlt) (Nat.pos_of_mul_pos_left hn)⟩
  · rintro ⟨⟨⟨c, rfl⟩, hn⟩, hlt⟩
    have hc := Nat.pos_of_mul_pos_left hn
    exact ⟨c, ⟨⟨Nat.dvd_mul_left c e, hn⟩,
      Nat.mul_lt_mul_of_pos_right (Nat.lt_of_mul_lt_mul_left hlt) hc⟩, Nat.mul_div_cancel e hc⟩

theorem mem_divisorsFast {d n : Nat} : d ∈ divisorsFast n ↔ d ∈ divisors n := by
  rw [divisorsFast_eq_append, List.mem_append, List.mem_reverse, mem_map_div_iff, List.mem_filter,
    decide_eq_true_eq, ← and_or_left]
  exact and_iff_left (by omega)

@[csimp]
theorem divisors_eq_fast : @divisors = @divisorsFast := by
  funext n
  -- Both lists are increasing, and they have the same members.
  have hslow : (divisors n).Pairwise (· < ·) := List.Pairwise.filter _ List.pairwise_lt_range'
  have hfast : (divisorsFast n).Pairwise (· < ·) := by
    rw [divisorsFast_eq_append, List.pairwise_append, List.pairwise_reverse, List.pairwise_map]
    refine ⟨hslow.filter _, (hslow.imp_of_mem fun {a b} ha hb hab => ?_).filter _,
      fun a ha b hb => ?_⟩
    · obtain ⟨hdvd, hn⟩ := mem_divisors.mp ha
      refine Nat.div_lt_of_lt_mul ?_
      calc n = a * (n / a) := (Nat.mul_div_cancel' hdvd).symm
        _ < b * (n / a) := Nat.mul_lt_mul_of_pos_right hab
          (Nat.div_pos (Nat.le_of_dvd hn hdvd) (pos_of_mem_divisors ha))
    · exact Nat.mul_self_lt_mul_self_iff.mp <| Nat.lt_of_le_of_lt
        (of_decide_eq_true (List.mem_filter.mp ha).2)
        (mem_map_div_iff.mp (List.mem_reverse.mp hb)).2
  exact (divisors_perm (hfast.imp Nat.ne_of_lt) (fun _ => mem_divisorsFast.mp)
    fun _ => mem_divisorsFast.mpr).eq_of_pairwise (fun _ _ _ _ _ _ => by omega) hslow hfast

@[csimp]
theorem properDivisors_eq_fast : @properDivisors = @properDivisorsFast := by
  funext n
  rcases Nat.eq_zero_or_pos n with rfl | hn
  · rfl
  rw [properDivisorsFast, ← divisors_eq_fast, divisors_eq_properDivisors_append hn,
    List.filter_append,
    List.filter_eq_self.mpr fun _ h => decide_eq_true (mem_properDivisors.mp h).2]
  simp

/-! ### The sums `σ` and `s` -/

/-- `σ n`, the sum of the divisors of `n`. -/
def sigma (n : Nat) : Nat :=
  (divisors n).sum

/-- `s n`, the sum of the proper divisors of `n`, also called its aliquot sum. -/
def properDivisorSum (n : Nat) : Nat :=
  (properDivisors n).sum

theorem sigma_zero : sigma 0 = 0 := rfl

theorem sigma_one : sigma 1 = 1 := by decide +kernel

theorem properDivisorSum_zero : properDivisorSum 0 = 0 := rfl

theorem properDivisorSum_one : properDivisorSum 1 = 0 := rfl

theorem sigma_eq_properDivisorSum_add (n : Nat) : sigma n = properDivisorSum n + n := by
  rcases Nat.eq_zero_or_pos n with rfl | hn
  · rfl
  · simp [sigma, properDivisorSum, divisors_eq_properDivisors_append hn, List.sum_append_nat]

theorem properDivisorSum_eq_sum_divisors_sub (n : Nat) : properDivisorSum n = sigma n - n := by
  rw [sigma_eq_properDivisorSum_add, Nat.add_sub_cancel]

theorem le_sigma (n : Nat) : n ≤ sigma n :=
  sigma_eq_properDivisorSum_add n ▸ Nat.le_add_left ..

/-- A divisor strictly between 1 and `n` is counted in `s n`, and so is 1. -/
theorem lt_properDivisorSum_of_dvd {d n : Nat} (h : d ∣ n) (hd : 1 < d) (hn : d < n) :
    d < properDivisorSum n := by
  have h₁ : 1 ∈ properDivisors n := mem_properDivisors.mpr ⟨Nat.one_dvd n, by omega⟩
  have h₂ : d ∈ (properDivisors n).erase 1 :=
    (List.mem_erase_of_ne (by omega)).mpr (mem_properDivisors.mpr ⟨h, hn⟩)
  rw [properDivisorSum, (List.perm_cons_erase h₁).sum_nat, List.sum_cons,
    (List.perm_cons_erase h₂).sum_nat, List.sum_cons]
  omega

theorem sum_map_mul_left (c : Nat) (l : List Nat) : (l.map fun x => c * x).sum = c * l.sum := by
  induction l with
  | nil => rfl
  | cons x l ih => simp only [List.map_cons, List.sum_cons, ih, Nat.mul_add]

/-- For coprime `m` and `n`, a divisor of `m` can be read off its product with one of `n`. -/
theorem gcd_mul_of_dvd_of_dvd {m n a b : Nat} (h : Nat.Coprime m n) (ha : a ∣ m) (hb : b ∣ n) :
    Nat.gcd (a * b) m = a := by
  rw [(h.symm.coprime_dvd_left hb).gcd_mul_right_cancel, Nat.gcd_eq_left ha]

/-- `σ` is multiplicative. -/
theorem sum_divisors_mul_of_coprime {m n : Nat} (h : Nat.Coprime m n) :
    sigma (m * n) = sigma m * sigma n := by
  -- Each divisor of `m * n` is, in just one way, a divisor of `m` times a divisor of `n`.
  let products (l : List Nat) := l.flatMap fun a => (divisors n).map fun b => a * b
  have hsum (l : List Nat) : (products l).sum = l.sum * sigma n := by
    induction l with
    | nil => exact (Nat.zero_mul _).symm
    | cons a l ih =>
      simp only [products, List.flatMap_cons, List.sum_append_nat, List.sum_cons] at ih ⊢
      rw [ih, sum_map_mul_left, Nat.add_mul, sigma]
  have hmem (d : Nat) : d ∈ products (divisors m) ↔ d ∈ divisors (m * n) := by
    simp only [products, List.mem_flatMap, List.mem_map, mem_divisors]
    constructor
    · rintro ⟨a, ha, b, hb, rfl⟩
      exact ⟨Nat.mul_dvd_mul ha.1 hb.1, Nat.mul_pos ha.2 hb.2⟩
    · rintro ⟨hd, hpos⟩
      obtain ⟨a, b, ha, hb, rfl⟩ := Nat.dvd_mul.mp hd
      exact ⟨a, ⟨ha, Nat.pos_of_mul_pos_right hpos⟩, b, ⟨hb, Nat.pos_of_mul_pos_left hpos⟩, rfl⟩
  have hnodup : (products (divisors m)).Nodup := by
    refine List.pairwise_flatMap.mpr ⟨fun a ha => ?_, (nodup_divisors m).imp_of_mem ?_⟩
    · exact (nodup_divisors n).map _ fun _ _ hne e =>
        hne (Nat.eq_of_mul_eq_mul_left (pos_of_mem_divisors ha) e)
    · simp only [List.forall_mem_map, mem_divisors]
      intro a a' ha ha' hne b hb b' hb' e
      apply hne
      rw [← gcd_mul_of_dvd_of_dvd h ha.1 hb.1, e, gcd_mul_of_dvd_of_dvd h ha'.1 hb'.1]
  exact (divisors_perm hnodup (fun d => (hmem d).mp) fun d => (hmem d).mpr).sum_nat.trans (hsum _)

/-! ### Prime powers -/

theorem sigma_prime_pow_succ {p : Nat} (hp : Prime p) (k : Nat) :
    sigma (p ^ (k + 1)) = 1 + p * sigma (p ^ k) := by
  -- A divisor of `p ^ (k + 1)` is 1, or `p` times a divisor of `p ^ k`.
  have hpos (j : Nat) : 0 < p ^ j := Nat.pow_pos hp.pos
  rw [sigma, sigma, ← sum_map_mul_left, ← List.sum_cons]
  refine (divisors_perm (List.nodup_cons.mpr ⟨?_, ?_⟩) ?_ fun d hd => ?_).sum_nat
  · simp only [List.mem_map, not_exists, not_and]
    exact fun _ _ e => Nat.ne_of_gt hp.two_le (Nat.eq_one_of_mul_eq_one_right e)
  · exact (nodup_divisors _).map _ fun _ _ hne e => hne (Nat.eq_of_mul_eq_mul_left hp.pos e)
  · simp only [List.forall_mem_cons, List.forall_mem_map, mem_divisors, hpos, and_true]
    exact ⟨Nat.one_dvd _, fun _ h => Nat.pow_succ' ▸ Nat.mul_dvd_mul_left p h⟩
  · have hd := (mem_divisors.mp hd).1
    by_cases h : p ∣ d
    · obtain ⟨e, rfl⟩ := h
      rw [Nat.pow_succ', Nat.mul_dvd_mul_iff_left hp.pos] at hd
      exact List.mem_cons_of_mem _ (List.mem_map_of_mem (mem_divisors.mpr ⟨hd, hpos k⟩))
    · rw [((hp.coprime_of_not_dvd h).pow_left (k + 1)).symm.eq_one_of_dvd hd]
      exact List.mem_cons_self

theorem sigma_prime {p : Nat} (hp : Prime p) : sigma p = p + 1 := by
  simpa [sigma_one, Nat.add_comm] using sigma_prime_pow_succ hp 0

theorem properDivisorSum_prime {p : Nat} (hp : Prime p) : properDivisorSum p = 1 := by
  rw [properDivisorSum_eq_sum_divisors_sub, sigma_prime hp, Nat.add_sub_cancel_left]

/-- The geometric series for `σ (p ^ k)`, free of division. -/
theorem sub_one_mul_sigma_prime_pow {p : Nat} (hp : Prime p) (k : Nat) :
    (p - 1) * sigma (p ^ k) + 1 = p ^ (k + 1) := by
  have := hp.pos
  induction k with
  | zero => rw [Nat.pow_zero, sigma_one, Nat.pow_one]; omega
  | succ k ih =>
    rw [sigma_prime_pow_succ hp, Nat.pow_succ' (n := k + 1), ← ih, Nat.mul_add, Nat.mul_add,
      Nat.mul_left_comm]
    omega

theorem sigma_prime_pow {p : Nat} (hp : Prime p) (k : Nat) :
    sigma (p ^ k) = (p ^ (k + 1) - 1) / (p - 1) := by
  rw [← sub_one_mul_sigma_prime_pow hp, Nat.add_sub_cancel,
    Nat.mul_div_cancel_left _ (Nat.sub_pos_of_lt hp.two_le)]

theorem sum_divisors_two_pow (n : Nat) : sigma (2 ^ n) = 2 ^ (n + 1) - 1 :=
  (sigma_prime_pow prime_two n).trans (Nat.div_one _)

theorem properDivisorSum_two_pow (n : Nat) : properDivisorSum (2 ^ n) = 2 ^ n - 1 := by
  rw [properDivisorSum_eq_sum_divisors_sub, sum_divisors_two_pow]
  omega

theorem sigma_mul_prime {n p : Nat} (hp : Prime p) (h : Nat.Coprime n p) :
    sigma (n * p) = sigma n * (p + 1) := by
  rw [sum_divisors_mul_of_coprime h, sigma_prime hp]

theorem sigma_eq_mul_sigma_ordCompl {p n : Nat} (hp : Prime p) (hn : 0 < n) :
    sigma n = sigma (p ^ multiplicity p n) * sigma (ordCompl p n) := by
  rw [← sum_divisors_mul_of_coprime
    ((hp.coprime_of_not_dvd (not_dvd_ordCompl hp.two_le hn)).pow_left _),
    pow_multiplicity_mul_ordCompl]

/-! ### Computing the sums from the factorisation -/

/-- Multiplies `acc` by `σ n`, taking one prime power off `n` at each step. -/
def sigmaLoop : Nat → Nat → Nat → Nat
  | 0, n, acc => acc * n
  | fuel + 1, n, acc =>
    if n < 2 then acc * n
    else
      let p := minFac n
      sigmaLoop fuel (ordCompl p n) (acc * ((p ^ (multiplicity p n + 1) - 1) / (p - 1)))

/-- `σ n`, from the prime factorisation of `n`. -/
def sigmaFast (n : Nat) : Nat :=
  sigmaLoop n n 1

/-- `s n`, from the prime factorisation of `n`. -/
def properDivisorSumFast (n : Nat) : Nat :=
  sigmaFast n - n

theorem sigma_of_lt_two {n : Nat} (hn : n < 2) : sigma n = n := by
  decide +kernel +revert

theorem sigmaLoop_eq {fuel n : Nat} (acc : Nat) (h : n ≤ fuel) :
    sigmaLoop fuel n acc = acc * sigma n := by
  fun_induction sigmaLoop fuel n acc with
  | case1 | case2 => rw [sigma_of_lt_two (by omega)]
  | case3 _ n _ hn p ih =>
    have hp : Prime p := prime_minFac (by omega)
    have : ordCompl p n < n := ordCompl_minFac_lt (by omega)
    rw [ih (by omega), ← sigma_prime_pow hp, Nat.mul_assoc,
      ← sigma_eq_mul_sigma_ordCompl hp (by omega)]

@[csimp]
theorem sigma_eq_fast : @sigma = @sigmaFast :=
  funext fun n => by rw [sigmaFast, sigmaLoop_eq 1 (Nat.le_refl n), Nat.one_mul]

@[csimp]
theorem properDivisorSum_eq_fast : @properDivisorSum = @properDivisorSumFast :=
  funext fun n => by rw [properDivisorSum_eq_sum_divisors_sub, sigma_eq_fast, properDivisorSumFast]

/-- The customary short name of `properDivisorSum`. -/
abbrev s (n : Nat) : Nat :=
  properDivisorSum n

/-! ### Abundant, deficient and perfect numbers

The kernel ignores `@[csimp]`. So that `decide` is quick too, the `Decidable` instances here and in
later files name the fast sums themselves.
-/

/-- A number is abundant when its proper divisors add up to more than it. -/
def Abundant (n : Nat) : Prop :=
  n < properDivisorSum n

/-- A number is deficient when its proper divisors add up to less than it. -/
def Deficient (n : Nat) : Prop :=
  properDivisorSum n < n

/-- A positive number is perfect when it is the sum of its proper divisors. -/
def Perfect (n : Nat) : Prop :=
  properDivisorSum n = n ∧ 0 < n

instance (n : Nat) : Decidable (Abundant n) :=
  decidable_of_iff (n < properDivisorSumFast n) (by rw [Abundant, properDivisorSum_eq_fast])

instance (n : Nat) : Decidable (Deficient n) :=
  decidable_of_iff (properDivisorSumFast n < n) (by rw [Deficient, properDivisorSum_eq_fast])

instance (n : Nat) : Decidable (Perfect n) :=
  decidable_of_iff (properDivisorSumFast n = n ∧ 0 < n) (by rw [Perfect, properDivisorSum_eq_fast])

theorem deficient_or_perfect_or_abundant {n : Nat} (hn : 0 < n) :
    Deficient n ∨ Perfect n ∨ Abundant n := by
  unfold Deficient Perfect Abundant
  omega

theorem Prime.deficient {p : Nat} (hp : Prime p) : Deficient p := by
  rw [Deficient, properDivisorSum_prime hp]
  exact hp.two_le

theorem perfect_6 : Perfect 6 := by decide +kernel

end Amicable
