import { identity, instance, internal, lean, mathlib, runtime, type } from "./build.js";
import type { Row } from "./row.js";

const polynomial = "(p : Polynomial R)";
const pair = "(p q : Polynomial R) : Polynomial R";
const additive = "{R} [Add R] [Zero R]";
const semiring = "{R} [Add R] [Mul R] [Zero R] [One R]";

export const polynomialRows: readonly Row[] = mathlib(
  type("Polynomial", "(R : Type)", "Polynomial"),
  ...internal(
    runtime("Polynomial.ofArray", "{R} [Zero R] (coefficients : Array R) : Polynomial R", "polynomialOf"),
    identity("Polynomial.toArray", `{R} ${polynomial} : Array R`),
    runtime("Polynomial.plus", `${additive} ${pair}`, "polynomialAdd"),
    runtime("Polynomial.times", `{R} [Add R] [Mul R] [Zero R] ${pair}`, "polynomialMul"),
    runtime("Polynomial.power", "{M} [Mul M] [One M] (base : M) (n : Nat) : M", "monoidPow"),
    runtime("Polynomial.cyclotomicCoefficients", "(n : Nat) : Array Int", "cyclotomic"),
    lean(
      "Polynomial.mapCoefficients",
      `{R S} [Zero S] (f : R → S) ${polynomial} : Polynomial S`,
      "Polynomial.ofArray (Array.map f p.toArray)",
    ),
  ),
  lean("Polynomial.C", "{R} [Zero R] (a : R) : Polynomial R", "Polynomial.ofArray #[a]"),
  lean("Polynomial.X", "{R} [Zero R] [One R] : Polynomial R", "Polynomial.ofArray #[Zero.zero, One.one]"),
  lean(
    "Polynomial.monomial",
    "{R} [Zero R] (n : Nat) (a : R) : Polynomial R",
    "Polynomial.ofArray (Array.push (Array.replicate n Zero.zero) a)",
  ),
  lean("Polynomial.coeff", `{R} [Zero R] ${polynomial} (n : Nat) : R`, "Array.getD p.toArray n Zero.zero"),
  lean("Polynomial.natDegree", `{R} ${polynomial} : Nat`, "p.toArray.size - 1"),
  lean("Polynomial.leadingCoeff", `{R} [Zero R] ${polynomial} : R`, "p.coeff p.natDegree"),
  lean("Polynomial.Monic", `{R} [Zero R] [One R] ${polynomial} : Prop`, "p.leadingCoeff = One.one"),
  lean(
    "Polynomial.eval",
    `{R} [Add R] [Mul R] [Zero R] (x : R) ${polynomial} : R`,
    "Array.foldr (fun c rest => c + rest * x) Zero.zero p.toArray",
  ),
  lean(
    "Polynomial.IsRoot",
    `{R} [Add R] [Mul R] [Zero R] ${polynomial} (a : R) : Prop`,
    "p.eval a = Zero.zero",
  ),
  lean(
    "Polynomial.comp",
    `{R} [Add R] [Mul R] [Zero R] ${pair}`,
    "Array.foldr (fun c rest => Polynomial.C c + rest * q) Zero.zero p.toArray",
  ),
  lean(
    "Polynomial.derivative",
    `{R} [Mul R] [Numeral R] ${polynomial} : Polynomial R`,
    "Polynomial.ofArray (Array.mapIdx (fun i c => c * (Nat.cast (i + 1) : R)) (Array.drop p.toArray 1))",
  ),
  lean(
    "Polynomial.cyclotomic",
    "(n : Nat) (R : Type) [Zero R] [Leancross.IntCast R] : Polynomial R",
    "Polynomial.ofArray (Array.map (fun c => (Int.cast c : R)) (Polynomial.cyclotomicCoefficients n))",
  ),
  instance("{R} [Zero R] : Zero (Polynomial R)", "Polynomial.ofArray #[]"),
  instance("{R} [Numeral R] : Numeral (Polynomial R)", "fun n => Polynomial.C (Nat.cast n : R)"),
  instance(`${additive} : Add (Polynomial R)`, "fun p q => Polynomial.plus p q"),
  instance(
    "{R} [Neg R] [Zero R] : Neg (Polynomial R)",
    "fun p => Polynomial.mapCoefficients (fun c : R => -c) p",
  ),
  instance(`${additive} [Neg R] : Sub (Polynomial R)`, "fun p q => p + -q"),
  instance("{R} [Add R] [Mul R] [Zero R] : Mul (Polynomial R)", "fun p q => Polynomial.times p q"),
  instance(`${semiring} [Numeral R] : Pow (Polynomial R) Nat`, "fun p n => Polynomial.power p n"),
);
