import { guardBits, sized, tick } from "./budget.js";

/** The number of binary digits of |n|. */
export function bitLength(n: bigint): number {
  const size = abs(n);
  if (size <= 0xffffffffn) return 32 - Math.clz32(Number(size));
  const hex = size.toString(16);
  tick(hex.length >> 4);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** What one multiplication or division of numbers this long costs, in ticks. */
export function productCost(bits: number): number {
  return 1 + Math.floor((bits / 128) ** 1.5);
}

export function natSub(a: bigint, b: bigint): bigint {
  return a > b ? a - b : 0n;
}

export function natDiv(a: bigint, b: bigint): bigint {
  return b === 0n ? 0n : a / b;
}

export function natMod(a: bigint, b: bigint): bigint {
  return b === 0n ? sized(a) : a % b;
}

/** Euclidean, as Lean's `/`: the remainder is never negative. */
export function intDiv(a: bigint, b: bigint): bigint {
  if (b === 0n) return 0n;
  const quotient = a / b;
  if (a >= 0n || quotient * b === a) return quotient;
  return b > 0n ? quotient - 1n : quotient + 1n;
}

export function intMod(a: bigint, b: bigint): bigint {
  if (b === 0n) return sized(a);
  const remainder = a % b;
  return remainder < 0n ? remainder + abs(b) : remainder;
}

export function truncatedDiv(a: bigint, b: bigint): bigint {
  return natDiv(a, b);
}

export function truncatedMod(a: bigint, b: bigint): bigint {
  return natMod(a, b);
}

export function floorDiv(a: bigint, b: bigint): bigint {
  return b < 0n ? intDiv(-a, -b) : intDiv(a, b);
}

export function floorMod(a: bigint, b: bigint): bigint {
  return b < 0n ? -intMod(-a, -b) : intMod(a, b);
}

export function divides(a: bigint, b: bigint): boolean {
  return a === 0n ? b === 0n : b % a === 0n;
}

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function sign(n: bigint): bigint {
  return n < 0n ? -1n : n > 0n ? 1n : 0n;
}

export function toNat(n: bigint): bigint {
  return n < 0n ? 0n : n;
}

export function max(a: bigint, b: bigint): bigint {
  return a < b ? b : a;
}

export function min(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function pow(base: bigint, exponent: bigint): bigint {
  if (exponent <= 16n && base < 0x100000000n && base > -0x100000000n) return base ** exponent;
  if (exponent === 0n) return 1n;
  if (base >= -1n && base <= 1n) return exponent % 2n === 0n ? base * base : base;
  const bits = bitLength(abs(base) - 1n) * Number(exponent);
  guardBits(bits);
  tick(base === 2n ? 1 + (bits >> 8) : productCost(bits));
  return base === 2n ? 1n << exponent : base ** exponent;
}

export function shiftLeft(n: bigint, places: bigint): bigint {
  if (n === 0n) return 0n;
  if (places > 64n) guardBits(bitLength(n) + Number(places));
  return n << places;
}

export function testBit(n: bigint, index: bigint): boolean {
  return ((n >> index) & 1n) === 1n;
}

export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  const cost = b > 0xffffffffffffffffn ? 1 + (bitLength(b) >> 9) : 1;
  while (b > 0x7fffffffn) {
    tick(cost);
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  if (b === 0n) return a;
  let x = Number(b) | 0;
  let y = Number(a % b) | 0;
  while (y !== 0) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  return BigInt(x);
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

/** Mathlib's `Nat.xgcd`: `x` and `y` with `gcd a b = a * x + b * y`. */
export function bezout(a: bigint, b: bigint): readonly [bigint, bigint] {
  let [r, s, t, nextR, nextS, nextT] = [a, 1n, 0n, b, 0n, 1n];
  const cost = 1 + (bitLength(b) >> 8);
  while (r !== 0n) {
    tick(cost);
    const q = nextR / r;
    [r, s, t, nextR, nextS, nextT] = [nextR % r, nextS - q * s, nextT - q * t, r, s, t];
  }
  return [nextS, nextT];
}

/** Exactly `base ^ exponent % modulus`, without the power. */
export function powMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (modulus === 0n) return pow(base, exponent);
  const m = abs(modulus);
  const factor = intMod(base, m);
  const cost = productCost(bitLength(m));
  const digits = exponent.toString(2);
  let result = 1n % m;
  for (let i = 0; i < digits.length; i++) {
    tick(cost);
    result = (result * result) % m;
    if (digits[i] === "1") result = (result * factor) % m;
  }
  return result;
}

export function sqrt(n: bigint): bigint {
  if (n < 0x10000000000000n) return n <= 0n ? 0n : BigInt(Math.floor(Math.sqrt(Number(n))));
  return integerRoot(n, 2n);
}

/** The greatest `r` with `r ^ degree ≤ n`, for `n ≥ 0`. As in Mathlib, the root of degree 0 is 1. */
export function integerRoot(n: bigint, degree: bigint): bigint {
  if (degree === 0n) return 1n;
  if (degree === 1n || n < 2n) return n;
  const bits = bitLength(n);
  if (degree >= bits) return 1n;
  // Newton's method descends from any start above the root; the root of the leading bits gives a close one.
  const shift = BigInt(bits) / degree / 2n;
  let root = shift === 0n ? 4n : (integerRoot(n >> (shift * degree), degree) + 1n) << shift;
  for (;;) {
    tick(productCost(bits));
    const next = ((degree - 1n) * root + n / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

export function isSquare(n: bigint): boolean {
  const root = sqrt(n);
  return root * root === n;
}

export function log2(n: bigint): bigint {
  return n === 0n ? 0n : BigInt(bitLength(n) - 1);
}

/** Rounded down; 0 where `base ≤ 1` or `n = 0`. */
export function log(base: bigint, n: bigint): bigint {
  if (base <= 1n || n < base) return 0n;
  tick();
  const half = log(base * base, n);
  return pow(base, 2n * half + 1n) <= n ? 2n * half + 1n : 2n * half;
}

/** Rounded up; 0 where `base ≤ 1` or `n ≤ 1`. */
export function ceilLog(base: bigint, n: bigint): bigint {
  return base <= 1n || n <= 1n ? 0n : log(base, n - 1n) + 1n;
}

export function iterate<T>(step: (value: T) => T, times: bigint, start: T): T {
  let value = start;
  for (let i = 0n; i < times; i++) {
    tick();
    value = step(value);
  }
  return value;
}

export function natRec<T>(zero: T, succ: (n: bigint, previous: T) => T, target: bigint): T {
  let n = 0n;
  return iterate((previous) => succ(n++, previous), target, zero);
}

/** Each earlier value is computed once, and only if it is asked for. */
export function strongRec<T>(target: bigint, step: (n: bigint, earlier: (m: bigint) => T) => T): T {
  const values = new Map<bigint, T>();
  const valueAt = (n: bigint): T => {
    tick();
    if (!values.has(n)) values.set(n, step(n, valueAt));
    return values.get(n) as T;
  };
  return valueAt(target);
}

export function integerToString(n: bigint): string {
  tick(productCost(bitLength(n)));
  return n.toString();
}
