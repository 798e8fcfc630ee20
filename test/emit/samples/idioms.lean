import Mathlib

def aliquot (n : ℕ) : ℕ := ∑ d ∈ n.properDivisors, d
def parts (n : ℕ) : Finset ℕ := n.divisors
def sigma (n : ℕ) : ℕ := (parts n).sum id
def tau (n : ℕ) : ℕ := n.divisors.card
def sumOfSquares (n : ℕ) : ℕ := ∑ d ∈ n.divisors, d ^ 2
def cofactors (n : ℕ) : ℕ := ∑ d ∈ n.properDivisors, n / d

def fermat (a n : ℕ) : Prop := a ^ (n - 1) ≡ 1 [MOD n]
def lastDigits (e : ℕ) : ℕ := (3 * 7 ^ e + 2 ^ e) % 1000
def dividesMersenne (q p : ℕ) : Prop := q ∣ 2 ^ p - 1
def signedPower (a : ℤ) (e : ℕ) (m : ℤ) : ℤ := a ^ e % m
def truncated (a e : ℕ) : ℕ := (a ^ e - 100) % 7

def isBetween (a b x : ℤ) : Prop := x ∈ Finset.Ioc a b
def isPart (d n : ℕ) : Prop := d ∈ n.properDivisors

def evenSquares (n : ℕ) : ℕ := ∑ i ∈ (Finset.range n).filter (· % 2 = 0), i * i
def factorial (n : ℕ) : ℕ := ∏ i ∈ Finset.Icc 1 n, i
def totatives (n : ℕ) : ℕ := ((Finset.range n).filter (Nat.Coprime n)).card
def multiples (k n : ℕ) : Finset ℕ := (Finset.Icc 1 n).filter (k ∣ ·)
def noneDivides (n : ℕ) : Bool := (List.range' 2 (n - 2)).all (n % · != 0)
def halves (a : ℕ) (z : ℤ) : ℕ × ℤ := (a / 2, z / 2)
