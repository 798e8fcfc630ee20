import { instance, internal, lean, mathlib, qualified, runtime, type } from "./build.js";
import type { Row } from "./row.js";

const unary = "(a : Rat) : Rat";
const binary = "(a b : Rat) : Rat";
const relation = "(a b : Rat) : Prop";

export const rationalRows: readonly Row[] = [
  type("Rat", "", "Rat"),
  ...qualified(
    runtime("Rat.add", binary, "ratAdd"),
    runtime("Rat.sub", binary, "ratSub"),
    runtime("Rat.mul", binary, "ratMul"),
    runtime("Rat.div", binary, "ratDiv"),
    runtime("Rat.neg", unary, "ratNeg"),
    runtime("Rat.inv", unary, "ratInv"),
    runtime("Rat.abs", unary, "ratAbs"),
    runtime("Rat.pow", "(q : Rat) (n : Nat) : Rat", "ratPow"),
    runtime("Rat.zpow", "(q : Rat) (i : Int) : Rat", "ratPow"),
    runtime("Rat.floor", "(a : Rat) : Int", "ratFloor"),
    runtime("Rat.ceil", "(a : Rat) : Int", "ratCeil"),
  ),
  ...internal(
    runtime("Rat.lt", relation, "ratLt"),
    runtime("Rat.le", relation, "ratLe"),
    runtime("Rat.isSquare", "(a : Rat) : Prop", "ratIsSquare"),
    runtime("Rat.toString", "(a : Rat) : String", "ratToString"),
  ),
  runtime("Rat.ofInt", "(num : Int) : Rat", "ratOfInt"),
  runtime("Rat.num", "(self : Rat) : Int", "ratNum"),
  runtime("Rat.den", "(self : Rat) : Nat", "ratDen"),
  runtime("Rat.divInt", "(n d : Int) : Rat", "ratOf"),
  runtime("mkRat", "(num : Int) (den : Nat) : Rat", "ratOf"),
  lean("Rat.isInt", "(a : Rat) : Bool", "Rat.den a == 1"),

  instance(": Numeral Rat", "fun n => Rat.ofInt (Int.ofNat n)"),
  instance(": Coe Nat Rat", "fun n => Rat.ofInt (Int.ofNat n)"),
  instance(": Coe Int Rat", "Rat.ofInt"),
  instance(": Leancross.IntCast Rat", "Rat.ofInt"),
  instance(": Add Rat", "Rat.add"),
  instance(": Sub Rat", "Rat.sub"),
  instance(": Mul Rat", "Rat.mul"),
  instance(": Div Rat", "Rat.div"),
  instance(": Neg Rat", "Rat.neg"),
  instance(": Inv Rat", "Rat.inv"),
  instance(": Pow Rat Nat", "Rat.pow"),
  instance(": Pow Rat Int", "Rat.zpow"),
  instance(": LT Rat", "Rat.lt"),
  instance(": LE Rat", "Rat.le"),
  instance(": Max Rat", "fun a b => if a ≤ b then b else a"),
  instance(": Min Rat", "fun a b => if a ≤ b then a else b"),
  instance(": Inhabited Rat", "0"),
  instance(": ToString Rat", "Rat.toString"),

  ...mathlib(
    // ℚ is the only field here that a rational can be cast to.
    ...qualified(lean("Rat.cast", "(q : Rat) : Rat", "q")),
    runtime("Rat.sqrt", "(q : Rat) : Rat", "ratSqrt"),
    instance(": Ord Rat", "fun a b => compareOfLessAndEq a b"),
    // ℚ is a field: every division by a nonzero number is exact, and 2 divides everything.
    instance(": Mod Rat", "fun a b => if b = 0 then a else 0"),
    instance(": Dvd Rat", "fun a b => a ≠ 0 ∨ b = 0"),
    instance(": Leancross.Even Rat", "fun _ => True"),
    instance(": Leancross.Odd Rat", "fun _ => True"),
    instance(": Leancross.IsUnit Rat", "fun a => a ≠ 0"),
    instance(": SMul Nat Rat", "fun n a => Rat.ofInt (Int.ofNat n) * a"),
    instance(": SMul Int Rat", "fun n a => Rat.ofInt n * a"),
    instance(": SMul Rat Rat", "Rat.mul"),
    instance(": Leancross.Abs Rat", "Rat.abs"),
    instance(": Leancross.IsSquare Rat", "Rat.isSquare"),
    instance(": Leancross.Floor Rat", "Rat.floor"),
    instance(": Leancross.Ceil Rat", "Rat.ceil"),
    instance(": Leancross.Size Rat", "fun q => Int.natAbs (Rat.num q) + Rat.den q"),
  ),
];
