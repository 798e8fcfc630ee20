import { sized } from "./budget.js";
import { gcd, intDiv, isSquare, pow, sqrt } from "./integers.js";

/** In lowest terms, with `den > 0`. */
export interface Rat {
  readonly num: bigint;
  readonly den: bigint;
}

function reduced(num: bigint, den: bigint): Rat {
  return { num: sized(num), den: sized(den) };
}

/** `num / den`, which is 0 where `den` is. */
export function ratOf(num: bigint, den: bigint): Rat {
  if (den === 0n) return ratOfInt(0n);
  const common = den < 0n ? -gcd(num, den) : gcd(num, den);
  return reduced(num / common, den / common);
}

export function ratOfInt(num: bigint): Rat {
  return { num, den: 1n };
}

export function ratNum(q: Rat): bigint {
  return q.num;
}

export function ratDen(q: Rat): bigint {
  return q.den;
}

/** Knuth's way, whose gcds are small where either denominator is. */
export function ratAdd(a: Rat, b: Rat): Rat {
  const shared = gcd(a.den, b.den);
  const num = a.num * (b.den / shared) + b.num * (a.den / shared);
  const common = gcd(num, shared);
  return reduced(num / common, (a.den / shared) * (b.den / common));
}

export function ratNeg(q: Rat): Rat {
  return { num: -q.num, den: q.den };
}

export function ratSub(a: Rat, b: Rat): Rat {
  return ratAdd(a, ratNeg(b));
}

export function ratMul(a: Rat, b: Rat): Rat {
  const first = gcd(a.num, b.den);
  const second = gcd(b.num, a.den);
  return reduced((a.num / first) * (b.num / second), (a.den / second) * (b.den / first));
}

export function ratInv(q: Rat): Rat {
  if (q.num === 0n) return q;
  return q.num < 0n ? { num: -q.den, den: -q.num } : { num: q.den, den: q.num };
}

export function ratDiv(a: Rat, b: Rat): Rat {
  return ratMul(a, ratInv(b));
}

/** The exponent may be negative. */
export function ratPow(base: Rat, exponent: bigint): Rat {
  if (exponent < 0n) return ratInv(ratPow(base, -exponent));
  return { num: pow(base.num, exponent), den: pow(base.den, exponent) };
}

export function ratLt(a: Rat, b: Rat): boolean {
  return a.num * b.den < b.num * a.den;
}

export function ratLe(a: Rat, b: Rat): boolean {
  return !ratLt(b, a);
}

export function ratAbs(q: Rat): Rat {
  return q.num < 0n ? ratNeg(q) : q;
}

export function ratFloor(q: Rat): bigint {
  return intDiv(q.num, q.den);
}

export function ratCeil(q: Rat): bigint {
  return -intDiv(-q.num, q.den);
}

export function ratSqrt(q: Rat): Rat {
  return ratOf(sqrt(q.num), sqrt(q.den));
}

export function ratIsSquare(q: Rat): boolean {
  return isSquare(q.num) && isSquare(q.den);
}

export function ratToString(q: Rat): string {
  return q.den === 1n ? `${q.num}` : `${q.num}/${q.den}`;
}
