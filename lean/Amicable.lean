module

public import Amicable.Betrothed
public import Amicable.BorhoHoffmann
public import Amicable.Divisors
public import Amicable.Euler
public import Amicable.OpenProblems
public import Amicable.Pairs
public import Amicable.Parity
public import Amicable.Prime
public import Amicable.Sociable
public import Amicable.Thabit

/-!
# Amicable numbers

The theory of amicable numbers in core Lean. "The paper", here and in the imported files, is Chen,
Tang and Zhan, *Formalization of Amicable Numbers Theory*. The names follow it and the proofs are
independent of it. `docs/amicable.md` maps one to the other, and explains four corrections.
-/
