/** The arithmetic functions. All are 0 at 0, as in Mathlib. */
import { reserve } from "../arrays.js";
import { tick } from "../budget.js";
import { pow } from "../integers.js";
import { compare } from "../structural.js";
import { factorize } from "./factors.js";
import { greatestSieveLimit } from "./sieve.js";
import { tabulatedSigma } from "./sigma-table.js";

export function divisors(n: bigint): readonly bigint[] {
  if (n === 0n) return [];
  const powers = factorize(n);
  tick(4 * reserve(powers.reduce((count, { exponent }) => count * (exponent + 1), 1)));
  const result = [1n];
  for (const { prime, exponent } of powers) {
    const added = result.length * exponent;
    for (let i = 0; i < added; i++) result.push(result[i] * prime);
  }
  return result.sort(compare);
}

export function properDivisors(n: bigint): readonly bigint[] {
  return divisors(n).slice(0, -1);
}

/** 0 where the table doesn't have it. The steps counted are the same either way. */
function quickSigma(n: number): number {
  if (!(n > 1 && n < greatestSieveLimit)) return 0;
  const sum = tabulatedSigma(n);
  if (sum !== 0) tick();
  return sum;
}

export function sumOfDivisors(n: bigint): bigint {
  const sum = quickSigma(Number(n));
  return sum === 0 ? factoredSigma(1n, n) : BigInt(sum);
}

export function sumOfProperDivisors(n: bigint): bigint {
  const value = Number(n);
  const sum = quickSigma(value);
  return sum === 0 ? factoredSigma(1n, n) - n : BigInt((sum - value) | 0);
}

export function countOfDivisors(n: bigint): bigint {
  return multiplicative(n, (_, exponent) => BigInt(exponent + 1));
}

export function sigma(k: bigint, n: bigint): bigint {
  return k === 1n ? sumOfDivisors(n) : k === 0n ? countOfDivisors(n) : factoredSigma(k, n);
}

function factoredSigma(k: bigint, n: bigint): bigint {
  return multiplicative(n, (prime, exponent) => {
    const ratio = k === 1n ? prime : pow(prime, k);
    return exponent === 1 ? ratio + 1n : (pow(ratio, BigInt(exponent + 1)) - 1n) / (ratio - 1n);
  });
}

export function totient(n: bigint): bigint {
  return factorize(n).reduce((rest, { prime }) => (rest / prime) * (prime - 1n), n);
}

export function moebius(n: bigint): bigint {
  return n % 4n === 0n ? 0n : multiplicative(n, (_, exponent) => (exponent === 1 ? -1n : 0n));
}

function multiplicative(n: bigint, atPower: (prime: bigint, exponent: number) => bigint): bigint {
  if (n === 0n) return 0n;
  return factorize(n).reduce((product, { prime, exponent }) => product * atPower(prime, exponent), 1n);
}
