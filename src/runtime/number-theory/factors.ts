import { tick, undecided } from "../budget.js";
import { bitLength, integerRoot, productCost } from "../integers.js";
import { List } from "../list.js";
import { doubleLimit, factorDouble } from "./doubles.js";
import { isPrime, leastFactorBelow, trailingZeros } from "./primality.js";
import { primesThrough } from "./sieve.js";
import { split } from "./splitting.js";

export interface PrimePower {
  readonly prime: bigint;
  readonly exponent: number;
}

/** Mathlib's `Nat.factorization n`, kept as the positive number itself until its primes are asked for. */
export type Factorization = bigint;

/** In order of the primes. 0 has none, as in Mathlib. */
export function factorize(n: bigint): PrimePower[] {
  if (n < 2n) return [];
  if (n < doubleLimit) return merged(powersOfDouble(n, 1));
  const powers: PrimePower[] = [];
  const bits = bitLength(n);
  const bound = bits > 256 ? 2 ** 16 : 2 ** 10;
  let rest = n;
  for (const p of primesThrough(bound)) {
    if (p > bound || rest < doubleLimit) break;
    tick(2 + (bits >> 8));
    const prime = BigInt(p);
    if (rest % prime !== 0n) continue;
    const [exponent, cofactor] = divideOut(prime, rest);
    powers.push({ prime, exponent });
    rest = cofactor;
  }
  return merged([...powers, ...factorRough(rest, 1).sort((a, b) => (a.prime < b.prime ? -1 : 1))]);
}

function powersOfDouble(n: bigint, exponent: number): PrimePower[] {
  return factorDouble(Number(n)).map((p) => ({ prime: BigInt(p), exponent }));
}

/** Of `n ^ exponent`, in no order. */
function factorRough(n: bigint, exponent: number): PrimePower[] {
  if (n < doubleLimit) return powersOfDouble(n, exponent);
  if (isPrime(n)) return [{ prime: n, exponent }];
  const [root, degree] = asPower(n);
  if (degree > 1) return factorRough(root, exponent * degree);
  const factor = split(n);
  return [...factorRough(factor, exponent), ...factorRough(n / factor, exponent)];
}

function merged(sorted: readonly PrimePower[]): PrimePower[] {
  const result: PrimePower[] = [];
  for (const power of sorted) {
    const last = result.at(-1);
    if (last?.prime !== power.prime) result.push(power);
    else result[result.length - 1] = { prime: last.prime, exponent: last.exponent + power.exponent };
  }
  return result;
}

/** A root of prime degree, or `n` and 1. `n` has no factor below 2 ^ 10. */
function asPower(n: bigint): readonly [root: bigint, degree: number] {
  const greatestDegree = bitLength(n) / 10;
  for (const degree of primesThrough(Math.min(greatestDegree, 2 ** 24))) {
    if (degree > greatestDegree) break;
    const root = integerRoot(n, BigInt(degree));
    if (root ** BigInt(degree) === n) return [root, degree];
  }
  return [n, 1];
}

/** How often `base > 1` divides `n ≠ 0`, and what is left. */
export function divideOut(base: bigint, n: bigint): readonly [exponent: number, rest: bigint] {
  if (base === 2n) return [Number(trailingZeros(n)), n >> trailingZeros(n)];
  tick(base < doubleLimit ? 2 : productCost(bitLength(n)));
  if (n % base !== 0n) return [0, n];
  const [pairs, rest] = divideOut(base * base, n / base);
  return rest % base === 0n ? [2 * pairs + 2, rest / base] : [2 * pairs + 1, rest];
}

/** `base` need not be prime. Where there is no greatest power, the answer is 0. */
export function padicVal(base: bigint, n: bigint): bigint {
  return base < 2n || n === 0n ? 0n : BigInt(divideOut(base, n)[0]);
}

export function multiplicity(base: bigint, n: bigint): bigint {
  if (base === 1n || n === 0n) undecided("Mathlib's versions differ on an infinite multiplicity");
  return padicVal(base, n);
}

export function primeFactors(n: bigint): readonly bigint[] {
  return factorize(n).map((power) => power.prime);
}

export function primeFactorsList(n: bigint): List<bigint> {
  return List.from(factorize(n).flatMap(({ prime, exponent }) => new Array<bigint>(exponent).fill(prime)));
}

/** 2 for 0, and 1 for 1. */
export function minFac(n: bigint): bigint {
  if (n % 2n === 0n) return 2n;
  if (n < doubleLimit) return BigInt(factorDouble(Number(n))[0] ?? 1);
  return leastFactorBelow(n, 2 ** 16) ?? factorize(n)[0].prime;
}

export function isSquarefree(n: bigint): boolean {
  return n % 4n !== 0n && n % 9n !== 0n && factorize(n).every((power) => power.exponent === 1);
}

/** Needs no factoring. */
export function isPrimePower(n: bigint): boolean {
  if (n < doubleLimit) return factorize(n).length === 1;
  const small = leastFactorBelow(n, 2 ** 10);
  if (small !== undefined) return divideOut(small, n)[1] === 1n;
  const [root, degree] = asPower(n);
  return degree > 1 ? isPrimePower(root) : isPrime(n);
}
