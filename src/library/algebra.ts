import { alias, lean, mathlib } from "./build.js";
import type { Row } from "./row.js";

/** Names that mean something at several numeric types. */
export const algebraRows: readonly Row[] = [
  alias("max", "Max.max"),
  alias("min", "Min.min"),
  alias("compare", "Ord.compare"),
  lean(
    "compareOfLessAndEq",
    "{α} [LT α] (x y : α) : Ordering",
    "if x < y then Ordering.lt else if x = y then Ordering.eq else Ordering.gt",
  ),
  lean("compareOn", "{α β} [Ord β] (f : α → β) (x y : α) : Ordering", "Ord.compare (f x) (f y)"),
  lean("GT.gt", "{α} [LT α] (a b : α) : Prop", "b < a"),
  lean("GE.ge", "{α} [LE α] (a b : α) : Prop", "b ≤ a"),
  lean("NeZero", "{R} [Zero R] (n : R) : Prop", "n ≠ Zero.zero"),

  ...mathlib(
    lean("abs", "{α} [Leancross.Abs α] (a : α) : α", "Leancross.Abs.abs a"),
    lean("Even", "{α} [Leancross.Even α] (a : α) : Prop", "Leancross.Even.even a"),
    lean("Odd", "{α} [Leancross.Odd α] (a : α) : Prop", "Leancross.Odd.odd a"),
    lean("IsSquare", "{α} [Leancross.IsSquare α] (a : α) : Prop", "Leancross.IsSquare.isSquare a"),
    lean("IsUnit", "{α} [Leancross.IsUnit α] (a : α) : Prop", "Leancross.IsUnit.isUnit a"),
    lean("IsCoprime", "{α} [Leancross.IsCoprime α] (x y : α) : Prop", "Leancross.IsCoprime.isCoprime x y"),
    lean("GCDMonoid.gcd", "{α} [Leancross.Gcd α] (a b : α) : α", "Leancross.Gcd.gcd a b"),
    lean("GCDMonoid.lcm", "{α} [Leancross.Lcm α] (a b : α) : α", "Leancross.Lcm.lcm a b"),
    alias("gcd", "GCDMonoid.gcd"),
    alias("lcm", "GCDMonoid.lcm"),
    lean(
      "IsRelPrime",
      "{α} [Leancross.Gcd α] [Leancross.IsUnit α] (x y : α) : Prop",
      "IsUnit (GCDMonoid.gcd x y)",
    ),
    lean("Int.floor", "{α} [Leancross.Floor α] (a : α) : Int", "Leancross.Floor.floor a"),
    lean("Int.ceil", "{α} [Leancross.Ceil α] (a : α) : Int", "Leancross.Ceil.ceil a"),
    lean("Nat.floor", "{α} [Leancross.Floor α] (a : α) : Nat", "Int.toNat (Int.floor a)"),
    lean("Nat.ceil", "{α} [Leancross.Ceil α] (a : α) : Nat", "Int.toNat (Int.ceil a)"),
    lean(
      "Int.fract",
      "{α} [Sub α] [Leancross.Floor α] [Leancross.IntCast α] (a : α) : α",
      "a - (Int.cast (Int.floor a) : α)",
    ),
    lean("round", "{α} [Add α] [Leancross.Floor α] (x : α) : Int", "(Int.floor (x + x) + 1) / 2"),
  ),
];
