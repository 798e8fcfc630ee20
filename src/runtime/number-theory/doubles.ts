/** Primality and factoring for the numbers that doubles hold with room to spare. */
import { tick } from "../budget.js";
import { noteMiss, primesThrough, sieve } from "./sieve.js";

export const doubleLimit = 2n ** 50n;

const splitter = 2 ** 27 + 1;

/** What rounding took from `product`, the double nearest to `a * b` (Dekker). */
function productError(a: number, b: number, product: number): number {
  const scaledA = splitter * a;
  const scaledB = splitter * b;
  const highA = scaledA - (scaledA - a);
  const highB = scaledB - (scaledB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return lowA * lowB - (product - highA * highB - lowA * highB - highA * lowB);
}

/** Exact for `a, b < n < 2 ^ 50`, where the estimated quotient is off by at most one. */
export function mulMod(a: number, b: number, n: number): number {
  const product = a * b;
  const quotient = Math.floor(product / n);
  const multiple = quotient * n;
  let rest = product - multiple;
  if (product >= 2 ** 52) rest += productError(a, b, product) - productError(quotient, n, multiple);
  return rest < 0 ? rest + n : rest >= n ? rest - n : rest;
}

/** Faster than `%`, which on doubles is a call. */
function isMultiple(n: number, p: number): boolean {
  return Math.floor(n / p) * p === n;
}

function isStrongProbablePrime(n: number, base: number): boolean {
  let odd = n - 1;
  let twos = 0;
  for (; isMultiple(odd, 2); odd /= 2) twos++;
  let x = 1;
  for (let square = base; odd > 0; odd = Math.floor(odd / 2)) {
    if (!isMultiple(odd, 2)) x = mulMod(x, square, n);
    square = mulMod(square, square, n);
  }
  if (x === 1) return true;
  for (; twos > 1 && x !== n - 1; twos--) x = mulMod(x, x, n);
  return x === n - 1;
}

/** No composite below 4,759,123,141 passes the first bases, and none below 3.8 × 10^18 the second. */
const fewBases = [2, 7, 61];
const manyBases = [2, 3, 5, 7, 11, 13, 17, 19, 23];
const trialPrimes = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61];

/** For odd `n > 61`. */
function passesMillerRabin(n: number): boolean {
  return (n < 4759123141 ? fewBases : manyBases).every((base) => isStrongProbablePrime(n, base));
}

/** By size alone, so that the count doesn't depend on how far the sieve has grown. */
export function tickFor(n: number): void {
  tick(n < 2 ** 26 ? 1 : 50);
}

export function isPrimeDouble(n: number): boolean {
  tickFor(n);
  if (n < sieve.limit) return n & 1 ? n > 1 && sieve.leastFactors[n >> 1] === 0 : n === 2;
  if (n < 2 || isMultiple(n, 2)) return n === 2;
  noteMiss(n);
  for (const p of trialPrimes) if (isMultiple(n, p)) return n === p;
  return passesMillerRabin(n);
}

function gcdDouble(first: number, second: number): number {
  let [a, b] = [first, second];
  while (b !== 0) [a, b] = [b, a % b];
  return a;
}

/** A proper factor of a composite with no small ones, by Pollard's rho in Brent's form. */
function splitDouble(n: number): number {
  const root = Math.round(Math.sqrt(n));
  if (root * root === n) return root;
  for (let shift = 1; ; shift++) {
    // A batch may catch every factor at once; later attempts use shorter ones.
    const batch = Math.max(1, 64 >> (2 * (shift - 1)));
    let y = 2;
    let found = 1;
    for (let span = batch; found === 1; span *= 2) {
      const x = y;
      for (let done = 0; done < span && found === 1; done += batch) {
        let product = 1;
        for (let i = 0; i < batch; i++) {
          y = mulMod(y, y, n) + shift;
          if (y >= n) y -= n;
          product = mulMod(product, Math.abs(x - y), n);
        }
        if (n >= 2 ** 26) tick(batch);
        found = gcdDouble(n, product);
      }
    }
    if (found !== n) return found;
  }
}

const trialBound = 1000;

/** The prime factors of `n ≥ 1` in order, with repeats. */
export function factorDouble(n: number): number[] {
  tickFor(n);
  const factors: number[] = [];
  let rest = n;
  for (; isMultiple(rest, 2); rest /= 2) factors.push(2);
  if (rest >= sieve.limit) {
    noteMiss(rest);
    const primes = primesThrough(trialBound);
    for (let i = 1; primes[i] < trialBound && rest >= sieve.limit; i++) {
      for (const p = primes[i]; isMultiple(rest, p); rest /= p) factors.push(p);
    }
    if (rest >= sieve.limit) return factors.concat(factorRough(rest).sort((a, b) => a - b));
  }
  while (rest > 1) {
    const p = sieve.leastFactors[rest >> 1] || rest;
    factors.push(p);
    rest /= p;
  }
  return factors;
}

/** `n` has no factor below the trial bound. */
function factorRough(n: number): number[] {
  if (n < trialBound * trialBound || passesMillerRabin(n)) return [n];
  const factor = splitDouble(n);
  return [...factorRough(factor), ...factorRough(n / factor)];
}
