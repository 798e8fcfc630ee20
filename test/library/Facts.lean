import Mathlib

/-! Closed facts that follow from Mathlib's definitions, chosen for their edge values and orders of arguments. -/

open scoped Nat Pointwise ArithmeticFunction.sigma ArithmeticFunction.Moebius ArithmeticFunction.omega
  ArithmeticFunction.Omega Nat.Prime

def roots := Nat.sqrt 15 = 3 ∧ Int.sqrt (-4) = 0 ∧ Nat.nthRoot 3 26 = 2 ∧ Nat.nthRoot 0 5 = 1 ∧ Rat.sqrt (4 / 9) = 2 / 3
def logs := Nat.log 1 9 = 0 ∧ Nat.log 2 0 = 0 ∧ Nat.log 3 27 = 3 ∧ Nat.clog 2 9 = 4 ∧ Nat.clog 2 1 = 0 ∧ Nat.size 8 = 4
def bits := Nat.bits 6 = [false, true, true] ∧ Nat.bitIndices 10 = [1, 3] ∧ Nat.ldiff 7 2 = 5 ∧ Int.land (-2) 7 = 6
def pairing := ∀ n < 50, Nat.pair (Nat.unpair n).1 (Nat.unpair n).2 = n ∧ Nat.pair 1 2 = 5 ∧ Nat.pair 2 1 = 7
def bezout := ∀ a < 9, ∀ b < 9, (Nat.gcd a b : ℤ) = a * Nat.gcdA a b + b * Nat.gcdB a b
def congruences := 5 ≡ 5 [MOD 0] ∧ ¬ 5 ≡ 6 [MOD 0] ∧ -1 ≡ 4 [ZMOD -5]
def parity := Odd (-3 : ℤ) ∧ Even (0 : ℕ) ∧ Even (1 : ℚ) ∧ Even (1 : ZMod 5) ∧ ¬ Even (1 : ZMod 4)
def squares := IsSquare (0 : ℕ) ∧ ¬ IsSquare (-4 : ℤ) ∧ IsSquare (9 / 4 : ℚ) ∧ IsSquare (2 : ZMod 7)
def coprimality := Nat.Coprime 2 3 ∧ ¬ IsCoprime (2 : ℕ) 3 ∧ IsCoprime (2 : ℤ) (-3) ∧ IsRelPrime (2 : ℕ) 3 ∧ ¬ Nat.Coprime 0 0
def normalised := gcd (-4 : ℤ) 6 = 2 ∧ lcm (-4 : ℤ) 6 = 12 ∧ |(-2 / 3 : ℚ)| = 2 / 3
def rounding := ⌊(-7 / 2 : ℚ)⌋ = -4 ∧ ⌈(-7 / 2 : ℚ)⌉ = -3 ∧ ⌊(-7 / 2 : ℚ)⌋₊ = 0 ∧ round (-7 / 2 : ℚ) = -3 ∧ round (5 / 2 : ℚ) = 3
def fractions := Int.fract (-1 / 3 : ℚ) = 2 / 3 ∧ (0 : ℚ)⁻¹ = 0 ∧ (2 : ℚ) ^ (-2 : ℤ) = 1 / 4 ∧ (-6 / 4 : ℚ).num = -3

def primes := Prime (-7 : ℤ) ∧ ¬ Nat.Prime 1 ∧ Irreducible (2 : ℕ) ∧ ¬ IsPrimePow 1 ∧ IsPrimePow 8 ∧ ¬ Squarefree (0 : ℕ) ∧ Squarefree (-1 : ℤ)
def counting := π 7 = 4 ∧ Nat.primeCounting' 7 = 3 ∧ Nat.primeCounting' 0 = 0 ∧ Nat.primesBelow 7 = {2, 3, 5} ∧ primorial 0 = 1
def leastFactors := Nat.minFac 0 = 2 ∧ Nat.minFac 1 = 1 ∧ Nat.primeFactorsList 0 = [] ∧ Nat.primeFactorsList 12 = [2, 2, 3]
def pseudoprimes := Nat.FermatPsp 341 2 ∧ ¬ Nat.FermatPsp 341 3 ∧ Nat.FermatPsp 4 0 ∧ Nat.ProbablePrime 0 5
def valuations := padicValNat 4 32 = 2 ∧ padicValNat 1 5 = 0 ∧ padicValNat 2 0 = 0 ∧ padicValRat 2 (3 / 8) = -3 ∧ multiplicity 0 5 = 0
def factorisation := (Nat.factorization 48) 2 = 4 ∧ (Nat.factorization 48) 4 = 0 ∧ Nat.factorization 0 = Nat.factorization 1
def factorisationProducts := (Nat.factorization 360).prod (· ^ ·) = 360 ∧ (Nat.factorization 360).support = {2, 3, 5}
def factoredLazily := (2 ^ 1277 - 1 : ℕ).factorization 3 = 0
def atZero := Nat.divisors 0 = ∅ ∧ σ 0 0 = 0 ∧ σ 1 0 = 0 ∧ φ 0 = 0 ∧ μ 0 = 0 ∧ ω 0 = 0 ∧ Ω 0 = 0 ∧ ¬ Nat.Perfect 0
def arithmetic := σ 2 6 = 50 ∧ μ 30 = -1 ∧ ω 12 = 2 ∧ Ω 12 = 3 ∧ φ 1 = 1 ∧ Nat.divisorsAntidiagonal 4 = {(1, 4), (2, 2), (4, 1)}
def abundance := Nat.Weird 70 ∧ ¬ Nat.Weird 12 ∧ Nat.Deficient 1 ∧ ¬ Nat.Deficient 0 ∧ Nat.abundancyIndex 6 = 2
def symbols := jacobiSym 2 15 = 1 ∧ jacobiSym 3 2 = 1 ∧ jacobiSym 5 0 = 1 ∧ legendreSym 7 3 = -1
def digits := Nat.digits 10 120 = [0, 2, 1] ∧ Nat.ofDigits 10 [0, 2, 1] = 120 ∧ Nat.ofDigits (-10 : ℤ) [1, 2] = -19
def factorials := 0! = 1 ∧ 7‼ = 105 ∧ Nat.ascFactorial 3 2 = 12 ∧ Nat.ascFactorial 0 0 = 1 ∧ Nat.ascFactorial 0 2 = 0 ∧ Nat.superFactorial 3 = 12
def binomials := Nat.choose 2 3 = 0 ∧ Nat.multichoose 0 0 = 1 ∧ Nat.multichoose 0 1 = 0 ∧ catalan 4 = 14 ∧ Nat.multinomial {1, 2} id = 3
def fractionSequences := bernoulli 1 = -1 / 2 ∧ bernoulli' 1 = 1 / 2 ∧ harmonic 3 = 11 / 6

def residues := (3 : ZMod 7)⁻¹ = 5 ∧ (-1 : ZMod 0).val = 1 ∧ (5 : ZMod 8).valMinAbs = -3 ∧ (4 : ZMod 8).valMinAbs = 4 ∧ (1 : ZMod 1) = 0
def orders := orderOf (2 : ZMod 7) = 3 ∧ orderOf (2 : ZMod 4) = 0 ∧ addOrderOf (4 : ZMod 6) = 3 ∧ IsPrimitiveRoot (3 : ZMod 7) 6
def positives := (2 - 5 : ℕ+) = 1 ∧ Nat.toPNat' 0 = 1 ∧ ((3 : ℕ+) : ℕ) - 5 = 0 ∧ (Finset.Iio (3 : ℕ+)).card = 2
def finite := Fintype.card (Fin 3 × Option Bool) = 9 ∧ ∑ i : Fin 4, i = 2 ∧ Finset.Ioi (1 : Fin 4) = {2, 3}

def intervals := Finset.Icc 3 2 = (∅ : Finset ℕ) ∧ Finset.Ioo (-2 : ℤ) 1 = {-1, 0} ∧ Finset.uIcc 3 1 = Finset.Ioc 0 3
open Finset in
def intervalTypes := (Ioo 5 2).card = 0 ∧ (∀ a ∈ Ico 1 4, a ≠ 0) ∧ (Icc (2 : ℕ+) 4).card = 3 ∧ ∑ i ∈ Ioc 0 3, ((i : ℕ) : ℚ) / 2 = 3
def sorting := Finset.sort (· ≥ ·) {1, 3, 2} = [3, 2, 1] ∧ ({3, 1} : Finset ℕ).sort (· ≤ ·) = [1, 3] ∧ ({1 / 2, 1 / 3} : Finset ℚ).sort = [1 / 3, 1 / 2]
def extremes := (∅ : Finset ℕ).max = ⊥ ∧ (∅ : Finset ℕ).sup id = 0 ∧ ({1 / 2, 1 / 3} : Finset ℚ).min' (by simp) = 1 / 3
def folds := ({4, 6} : Finset ℕ).gcd id = 2 ∧ (∅ : Finset ℕ).lcm id = 1 ∧ ({1, 2} : Finset ℕ).fold (· + ·) 10 (· * 2) = 16
def subsets := (Finset.powersetCard 2 (Finset.range 5)).card = 10 ∧ ({1} : Finset ℕ) ⊂ {1, 2} ∧ ¬ ({1} : Finset ℕ) ⊂ {1} ∧ ({0} : Finset (Fin 2))ᶜ = {1}
def images := (Finset.range 5).image (· / 2) = {0, 1, 2} ∧ ({1, 2} + {1, 2} : Finset ℕ) = {2, 3, 4} ∧ (Finset.range 3).offDiag.card = 6
def multisets := ({1, 1, 2} - {1} : Multiset ℕ) = {2, 1} ∧ ({1, 1} : Multiset ℕ) ⊆ {1} ∧ ¬ ({1, 1} : Multiset ℕ) ≤ {1} ∧ ({1, 1} ∪ {1, 2} : Multiset ℕ).card = 3

def duplicates := [1, 0, 2, 2, 1].dedup = [0, 2, 1] ∧ [1, 1, 2] ∪ [2, 3] = [1, 2, 3] ∧ [1, 1, 2].diff [1] = [1, 2]
def pieces := [1, 2].tails = [[1, 2], [2], []] ∧ [1, 0, 0, 2].splitOn 0 = [[1], [], [2]] ∧ [1, 2, 3].rotate 4 = [2, 3, 1]
def scans := [1, 2].scanl (· + ·) 0 = [0, 1, 3] ∧ [1, 2].scanr (· + ·) 0 = [3, 2, 0] ∧ List.iterate (· * 2) 1 3 = [1, 2, 4]
def chains := List.IsChain (· ≠ ·) [1, 2, 1] ∧ ¬ List.Pairwise (· ≠ ·) [1, 2, 1] ∧ [3, 1, 2].insertionSort (· ≤ ·) = [1, 2, 3]
def firstBest := [1, 3, 2, 4].argmax (· % 2) = some 1 ∧ [1, 3, 2, 4].argmin (· % 2) = some 2
def maxima := ([{1}, {2}] : List (Finset ℕ)).maximum.unbotD ∅ = {1} ∧ [1, 3, 2].maximum.unbotD 0 = 3 ∧ ([] : List ℕ).maximum = ⊥
def recursors := (Nat.rec 1 (fun n ih => (n + 1) * ih) 5 : ℕ) = 120 ∧ (List.rec 0 (fun a l ih => a * l.length + ih) [5, 6, 7] : ℕ) = 16
def strongRecursion := (Nat.strongRecOn 90 fun n ih => if h : n < 2 then n else ih (n - 1) (by omega) + ih (n - 2) (by omega) : ℕ) = Nat.fib 90
def alternating := ([1, 2, 4] : List ℤ).alternatingSum = 3

def bounds := IsLeast {n : ℕ | 5 < n * n} 3 ∧ IsGreatest (Set.Iio (4 : ℤ)) 3 ∧ ¬ Set.InjOn (· % 3) (Set.Icc 0 3)
def iteration := (· * 2)^[5] 1 = 32 ∧ Function.update (fun n : ℕ => n) 2 9 2 = 9

def bell (n : ℕ) : ℕ := n
def diff (a b : List ℕ) : List ℕ := a ++ b
open Nat List in
def protectedNames := bell 4 = 4 ∧ diff [1] [1] = [1, 1] ∧ Nat.bell 4 = 15

def determinant := Matrix.det (Matrix.of fun i j : Fin 3 => (i.val + 1 : ℤ) ^ j.val) = 2
def cyclotomic := (Polynomial.cyclotomic 105 ℤ).coeff 7 = -2 ∧ ∀ n ∈ Finset.Icc 1 30, ∏ d ∈ n.divisors, (Polynomial.cyclotomic d ℤ).eval 3 = 3 ^ n - 1
open Polynomial in
def polynomials := ((X + 1) ^ 2 : Polynomial (ZMod 2)) = X ^ 2 + 1 ∧ (X - X : Polynomial ℤ) = 0 ∧ (derivative ((X ^ 2).comp (X + C 3)) : Polynomial ℚ).eval 1 = 8

def geometric {R : Type*} [CommRing R] (x : R) : R := ∑ i ∈ Finset.range 3, (x - 2) ^ i
def halved {K : Type*} [Field K] (x : K) : K := geometric x / 2
def larger {α : Type*} [LinearOrder α] (a b : α) : α := if a < b then max a b else a
def generic := geometric (5 : ℤ) = 13 ∧ geometric (3 : ZMod 2) = 1 ∧ halved (1 / 2 : ℚ) = 7 / 8 ∧ larger 2 3 = 3
