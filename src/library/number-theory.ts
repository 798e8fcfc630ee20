import { alias, identity, instance, internal, lean, mathlib, runtime, type } from "./build.js";
import type { Row } from "./row.js";

const unary = "(n : Nat) : Nat";
const property = "(n : Nat) : Prop";
const finset = "(n : Nat) : Finset Nat";

const primes: readonly Row[] = [
  runtime("Nat.Prime", "(p : Nat) : Prop", "isPrime"),
  lean("Prime", "{α} [Leancross.Prime α] (p : α) : Prop", "Leancross.Prime.prime p"),
  // Every type with an instance has unique factorisation.
  alias("Irreducible", "Prime"),
  instance(": Leancross.Prime Nat", "Nat.Prime"),
  instance(": Leancross.Prime Int", "fun p => Nat.Prime (Int.natAbs p)"),
  lean("Squarefree", "{α} [Leancross.Squarefree α] (r : α) : Prop", "Leancross.Squarefree.squarefree r"),
  ...internal(runtime("Nat.isSquarefree", property, "isSquarefree")),
  instance(": Leancross.Squarefree Nat", "Nat.isSquarefree"),
  instance(": Leancross.Squarefree Int", "fun n => Nat.isSquarefree (Int.natAbs n)"),
  runtime("IsPrimePow", property, "isPrimePower"),
  runtime("Nat.minFac", unary, "minFac"),
  runtime("Nat.primeCounting", unary, "primeCounting"),
  lean("Nat.primeCounting'", unary, "Nat.primeCounting (n - 1)"),
  alias("π", "Nat.primeCounting", ["Nat.Prime"]),
  alias("π'", "Nat.primeCounting'", ["Nat.Prime"]),
  runtime("Nat.primesBelow", finset, "primesBelow"),
  runtime("primorial", unary, "primorial"),
  lean("Nat.fermatNumber", unary, "2 ^ 2 ^ n + 1"),
  lean("mersenne", "(p : Nat) : Nat", "2 ^ p - 1"),
  lean("Nat.ProbablePrime", "(n b : Nat) : Prop", "b = 0 ∨ Nat.powMod b (n - 1) n = 1 % n"),
  lean("Nat.FermatPsp", "(n b : Nat) : Prop", "1 < n ∧ Nat.ProbablePrime n b ∧ ¬ Nat.Prime n"),
];

const factored = "(f : Nat.Factorization)";

const factorisations: readonly Row[] = [
  runtime("Nat.primeFactors", finset, "primeFactors"),
  runtime("Nat.primeFactorsList", "(n : Nat) : List Nat", "primeFactorsList"),
  alias("Nat.factors", "Nat.primeFactorsList"),
  lean("Nat.smoothNumbers", "(n : Nat) : Set Nat", "{m | m ≠ 0 ∧ ∀ p ∈ Nat.primeFactors m, p < n}"),
  lean("Nat.factoredNumbers", "(s : Finset Nat) : Set Nat", "{m | m ≠ 0 ∧ Nat.primeFactors m ⊆ s}"),
  runtime("padicValNat", "(p n : Nat) : Nat", "padicVal"),
  runtime("padicValInt", "(p : Nat) (z : Int) : Nat", "padicVal"),
  lean(
    "padicValRat",
    "(p : Nat) (q : Rat) : Int",
    "Int.ofNat (padicValInt p q.num) - Int.ofNat (padicValNat p q.den)",
  ),
  runtime("multiplicity", "(a b : Nat) : Nat", "multiplicity"),

  // Stands for the `ℕ →₀ ℕ` that `Nat.factorization` gives.
  type("Nat.Factorization", "", "Factorization"),
  ...internal(
    identity("Nat.Factorization.of", "(n : Nat) : Nat.Factorization"),
    identity("Nat.Factorization.number", `${factored} : Nat`),
  ),
  lean("Nat.factorization", "(n : Nat) : Nat.Factorization", "Nat.Factorization.of (Nat.max n 1)"),
  lean(
    "Nat.Factorization.coeFun",
    `${factored} (p : Nat) : Nat`,
    "if Nat.Prime p then padicValNat p (Nat.Factorization.number f) else 0",
  ),
  lean(
    "Nat.Factorization.support",
    `${factored} : Finset Nat`,
    "Nat.primeFactors (Nat.Factorization.number f)",
  ),
  lean(
    "Nat.Factorization.sum",
    `{β} [Add β] [Zero β] ${factored} (g : Nat → Nat → β) : β`,
    "Finset.sum f.support (fun p => g p (padicValNat p (Nat.Factorization.number f)))",
  ),
  lean(
    "Nat.Factorization.prod",
    `{β} [Mul β] [One β] ${factored} (g : Nat → Nat → β) : β`,
    "Finset.prod f.support (fun p => g p (padicValNat p (Nat.Factorization.number f)))",
  ),
  alias("Finsupp.support", "Nat.Factorization.support"),
  alias("Finsupp.sum", "Nat.Factorization.sum"),
  alias("Finsupp.prod", "Nat.Factorization.prod"),
  instance(": Zero Nat.Factorization", "Nat.Factorization.of 1"),
  instance(
    ": Add Nat.Factorization",
    "fun f g => Nat.Factorization.of (Nat.Factorization.number f * Nat.Factorization.number g)",
  ),
  instance(": LE Nat.Factorization", "fun f g => Nat.Factorization.number f ∣ Nat.Factorization.number g"),
];

/** Newer Mathlib gives each notation a scope of its own. */
function arithmeticNotation(symbol: string, name: string, scope = name): Row {
  return alias(symbol, `ArithmeticFunction.${name}`, ["ArithmeticFunction", `ArithmeticFunction.${scope}`]);
}

const divisors: readonly Row[] = [
  runtime("Nat.divisors", finset, "divisors"),
  runtime("Nat.properDivisors", finset, "properDivisors"),
  lean(
    "Nat.divisorsAntidiagonal",
    "(n : Nat) : Finset (Nat × Nat)",
    "Finset.image (fun d => (d, n / d)) (Nat.divisors n)",
  ),
  ...internal(
    runtime("Nat.sumOfDivisors", unary, "sumOfDivisors"),
    runtime("Nat.sumOfProperDivisors", unary, "sumOfProperDivisors"),
    runtime("Nat.countOfDivisors", unary, "countOfDivisors"),
  ),
  lean("Nat.Perfect", property, "Nat.sumOfProperDivisors n = n ∧ 0 < n"),
  lean("Nat.Abundant", property, "n < Nat.sumOfProperDivisors n"),
  lean("Nat.Deficient", property, "Nat.sumOfProperDivisors n < n"),
  lean(
    "Nat.Pseudoperfect",
    property,
    "0 < n ∧ n ∈ Finset.foldInOrder (fun sums d => sums ∪ Finset.image (fun s => s + d) sums) {0} (Nat.properDivisors n)",
  ),
  ...internal(runtime("Finset.foldInOrder", "{α β} (f : β → α → β) (init : β) (s : Finset α) : β", "foldl")),
  lean("Nat.Weird", property, "Nat.Abundant n ∧ ¬ Nat.Pseudoperfect n"),
  lean("Nat.abundancyIndex", "(n : Nat) : Rat", "mkRat (Int.ofNat (Nat.sumOfDivisors n)) n"),
  runtime("Nat.totient", unary, "totient"),
  alias("φ", "Nat.totient", ["Nat"]),
  runtime("ArithmeticFunction.sigma", "(k n : Nat) : Nat", "sigma"),
  runtime("ArithmeticFunction.moebius", "(n : Nat) : Int", "moebius"),
  lean("ArithmeticFunction.zeta", unary, "if n = 0 then 0 else 1"),
  lean("ArithmeticFunction.cardFactors", unary, "List.length (Nat.primeFactorsList n)"),
  lean("ArithmeticFunction.cardDistinctFactors", unary, "Finset.card (Nat.primeFactors n)"),
  arithmeticNotation("σ", "sigma"),
  arithmeticNotation("ζ", "zeta"),
  arithmeticNotation("μ", "moebius", "Moebius"),
  arithmeticNotation("Ω", "cardFactors", "Omega"),
  arithmeticNotation("ω", "cardDistinctFactors", "omega"),
];

const symbols: readonly Row[] = [
  runtime("jacobiSym", "(a : Int) (b : Nat) : Int", "jacobi"),
  lean("legendreSym", "(p : Nat) (a : Int) : Int", "jacobiSym a p"),
];

const digits: readonly Row[] = [
  runtime("Nat.digits", "(b n : Nat) : List Nat", "digits"),
  lean(
    "Nat.ofDigits",
    "{α} [Add α] [Mul α] [Numeral α] (b : α) (L : List Nat) : α",
    "List.foldr (fun (d : Nat) (rest : α) => (Nat.cast d : α) + b * rest) (0 : α) L",
  ),
  lean("Nat.bits", "(n : Nat) : List Bool", "List.map (fun d => d == 1) (Nat.digits 2 n)"),
  lean(
    "Nat.bitIndices",
    "(n : Nat) : List Nat",
    "List.filter (fun i => Nat.testBit n i) (List.range (Nat.size n))",
  ),
];

export const numberTheoryRows: readonly Row[] = mathlib(
  ...primes,
  ...factorisations,
  ...divisors,
  ...symbols,
  ...digits,
);
