/** The arithmetic functions. All are 0 at 0, as in Mathlib. */
import { reserve } from "../arrays.js";
import { tick } from "../budget.js";
import { pow } from "../integers.js";
import { compare } from "../structural.js";
import { factorize } from "./factors.js";
import { sieve } from "./sieve.js";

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

// Through one buffer, a small bigint becomes a number and back without the engine's slow conversions.
const wide = new BigInt64Array(1);
const halves = new Int32Array(wide.buffer);
const low = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;

function small(n: bigint): number {
  wide[0] = n;
  return halves[low];
}

function big(n: number): bigint {
  halves[low] = n;
  halves[1 - low] = 0;
  return wide[0];
}

/** Below it, σ is under 2 ^ 31. */
const smallLimit = 2n ** 28n;

/** σ of `0 < n < smallLimit`, or 0 where the sieve doesn't reach its odd part. */
function sievedSigma(n: number): number {
  const twos = 31 - Math.clz32(n & -n);
  let rest = n >> twos;
  if (rest >= sieve.limit) return 0;
  tick(n < 2 ** 26 ? 1 : 50);
  const table = sieve.leastFactors;
  let result = (2 << twos) - 1;
  let previous = 0;
  let before = 0;
  while (rest > 1) {
    const p = table[rest >> 1] || rest;
    if (p !== previous) before = result;
    result = (Math.imul(result, p) + before) | 0;
    previous = p;
    rest = (rest / p) | 0;
  }
  return result;
}

export function sumOfDivisors(n: bigint): bigint {
  const sum = n > 0n && n < smallLimit ? sievedSigma(small(n)) : 0;
  return sum === 0 ? factoredSigma(1n, n) : big(sum);
}

export function sumOfProperDivisors(n: bigint): bigint {
  if (n > 0n && n < smallLimit) {
    const value = small(n);
    const sum = sievedSigma(value);
    if (sum !== 0) return big(sum - value);
  }
  return factoredSigma(1n, n) - n;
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
