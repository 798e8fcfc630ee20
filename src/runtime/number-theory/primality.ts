import { noteProbablePrime, tick } from "../budget.js";
import { abs, bitLength, intMod, isSquare, powMod, productCost } from "../integers.js";
import { doubleLimit, isPrimeDouble } from "./doubles.js";
import { primesThrough } from "./sieve.js";

/** Exact below 2 ^ 64. Above that a "yes" is Baillie-PSW's, to which no exception is known, and is noted. */
export function isPrime(n: bigint): boolean {
  if (n < doubleLimit) return isPrimeDouble(Number(n));
  const bits = bitLength(n);
  if (leastFactorBelow(n, Math.min(4 * bits, 2 ** 16)) !== undefined) return false;
  if (!isStrongProbablePrimeToTwo(n) || !isStrongLucasProbablePrime(n)) return false;
  if (bits > 64) noteProbablePrime();
  return true;
}

/** By trial division. */
export function leastFactorBelow(n: bigint, bound: number): bigint | undefined {
  const cost = 2 + (bitLength(n) >> 8);
  for (const p of primesThrough(bound)) {
    if (p >= bound) break;
    tick(cost);
    if (n % BigInt(p) === 0n) return BigInt(p);
  }
  return undefined;
}

/** For `n ≠ 0`. */
export function trailingZeros(n: bigint): bigint {
  return BigInt(bitLength(n & -n) - 1);
}

function isStrongProbablePrimeToTwo(n: bigint): boolean {
  const cost = productCost(bitLength(n));
  let twos = trailingZeros(n - 1n);
  let x = powMod(2n, (n - 1n) >> twos, n);
  if (x === 1n) return true;
  for (; twos > 1n && x !== n - 1n; twos--) {
    tick(cost);
    x = (x * x) % n;
  }
  return x === n - 1n;
}

/** With Selfridge's parameters: P = 1, and D the first of 5, -7, 9, … that is no square modulo `n`. */
function isStrongLucasProbablePrime(n: bigint): boolean {
  if (isSquare(n)) return false;
  let d = 5n;
  for (let symbol = jacobi(d, n); symbol !== -1n; symbol = jacobi(d, n)) {
    if (symbol === 0n) return false;
    d = d > 0n ? -d - 2n : abs(d) + 2n;
  }
  const q = (1n - d) / 4n;
  const cost = 3 * productCost(bitLength(n));
  const half = (x: bigint): bigint => ((x & 1n ? x + n : x) >> 1n) % n;
  let twos = trailingZeros(n + 1n);
  let [u, v, qPower] = [0n, 2n, 1n];
  for (const digit of ((n + 1n) >> twos).toString(2)) {
    tick(cost);
    [u, v, qPower] = [(u * v) % n, (v * v - 2n * qPower) % n, (qPower * qPower) % n];
    if (digit === "1") [u, v, qPower] = [half(u + v), half(d * u + v), (qPower * q) % n];
  }
  if (u === 0n) return true;
  for (; twos > 1n && v !== 0n; twos--) {
    tick(cost);
    [v, qPower] = [(v * v - 2n * qPower) % n, (qPower * qPower) % n];
  }
  return v === 0n;
}

/** Mathlib's `jacobiSym`, the product of Legendre symbols over the factors of `b`: modulo 2, 1 is a square. */
export function jacobi(a: bigint, b: bigint): bigint {
  if (b === 0n) return 1n;
  if (b % 2n === 0n && a % 2n === 0n) return 0n;
  const cost = 4 + (bitLength(b) >> 8);
  let bottom = b >> trailingZeros(b);
  let top = intMod(a, bottom);
  let symbol = 1n;
  while (top !== 0n) {
    tick(cost);
    const twos = trailingZeros(top);
    top >>= twos;
    if (twos % 2n === 1n && (bottom % 8n === 3n || bottom % 8n === 5n)) symbol = -symbol;
    if (top % 4n === 3n && bottom % 4n === 3n) symbol = -symbol;
    [top, bottom] = [bottom % top, top];
  }
  return bottom === 1n ? symbol : 0n;
}
