import { lean, mathlib, qualified, runtime } from "./build.js";
import type { Row } from "./row.js";

const unary = "(n : Nat) : Nat";
const binary = "(n k : Nat) : Nat";

export const combinatoricsRows: readonly Row[] = mathlib(
  runtime("Nat.factorial", unary, "factorial"),
  runtime("Nat.doubleFactorial", unary, "doubleFactorial"),
  runtime("Nat.descFactorial", binary, "descFactorial"),
  lean("Nat.ascFactorial", binary, "Nat.descFactorial (n + k - 1) k"),
  lean("Nat.superFactorial", unary, "Finset.prod (Finset.range (n + 1)) Nat.factorial"),
  runtime("Nat.choose", binary, "choose"),
  lean("Nat.multichoose", binary, "Nat.choose (n + k - 1) k"),
  lean("Nat.centralBinom", unary, "Nat.choose (2 * n) n"),
  lean(
    "Nat.multinomial",
    "{α} (s : Finset α) (f : α → Nat) : Nat",
    "Nat.factorial (Finset.sum s f) / Finset.prod s (fun a => Nat.factorial (f a))",
  ),
  lean("catalan", unary, "Nat.centralBinom n / (n + 1)"),
  runtime("Nat.fib", unary, "fib"),
  runtime("Nat.stirlingFirst", binary, "stirlingFirst"),
  runtime("Nat.stirlingSecond", binary, "stirlingSecond"),
  ...qualified(runtime("Nat.bell", unary, "bell")),
  runtime("numDerangements", unary, "derangements"),
  runtime("bernoulli", "(n : Nat) : Rat", "bernoulli"),
  lean("bernoulli'", "(n : Nat) : Rat", "if n = 1 then -bernoulli n else bernoulli n"),
  lean("harmonic", "(n : Nat) : Rat", "Finset.sum (Finset.range n) (fun i => mkRat 1 (i + 1))"),
);
