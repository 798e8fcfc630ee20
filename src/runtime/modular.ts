/** `ZMod n` and the fixed-width types. `ZMod 0` is ℤ. */
import { arrayRange } from "./arrays.js";
import { undecided } from "./budget.js";
import { bezout, intMod, powMod, sign } from "./integers.js";

export function residue(modulus: bigint, n: bigint): bigint {
  return intMod(n, modulus);
}

export function residuePow(modulus: bigint, base: bigint, exponent: bigint): bigint {
  return powMod(base, exponent, modulus);
}

/** As in Mathlib, `a * a⁻¹ = gcd a n` also where `a` is no unit. */
export function residueInverse(modulus: bigint, a: bigint): bigint {
  return modulus === 0n ? sign(a) : intMod(bezout(a, modulus)[0], modulus);
}

export function residues(modulus: bigint): readonly bigint[] {
  return modulus === 0n ? undecided("`ZMod 0` is infinite") : arrayRange(modulus);
}

export function toUInt8(n: bigint): bigint {
  return BigInt.asUintN(8, n);
}

export function toUInt16(n: bigint): bigint {
  return BigInt.asUintN(16, n);
}

export function toUInt32(n: bigint): bigint {
  return BigInt.asUintN(32, n);
}

export function toUInt64(n: bigint): bigint {
  return BigInt.asUintN(64, n);
}
