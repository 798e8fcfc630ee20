import { reserve } from "../arrays.js";
import { guardLength, tick, undecided } from "../budget.js";
import { doubleLimit, isPrimeDouble } from "./doubles.js";
import { greatestSieveLimit, primesThrough } from "./sieve.js";

/** The number of primes that are at most `n`. */
export function primeCounting(n: bigint): bigint {
  if (n >= doubleLimit) undecided("primes are counted only below 2 ^ 50");
  return BigInt(countPrimes(Number(n)));
}

function countPrimes(n: number): number {
  if (n >= greatestSieveLimit) return countByLegendre(n);
  tick(4);
  const primes = primesThrough(n);
  let [low, high] = [0, primes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (primes[middle] <= n) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Sieves the counts at the values `n / i` alone, in about `n ^ (3 / 4)` steps. */
function countByLegendre(n: number): number {
  const root = Math.floor(Math.sqrt(n));
  guardLength(2 * root);
  const upTo = Float64Array.from({ length: root + 1 }, (_, value) => value - 1);
  const upToQuotient = Float64Array.from({ length: root + 1 }, (_, i) => Math.floor(n / i) - 1);
  for (let p = 2; p <= root; p++) {
    const smaller = upTo[p - 1];
    if (upTo[p] === smaller) continue;
    const last = Math.min(root, Math.floor(n / (p * p)));
    tick(1 + (last >> 2));
    for (let i = 1; i <= last; i++) {
      upToQuotient[i] -= (i * p <= root ? upToQuotient[i * p] : upTo[Math.floor(n / (i * p))]) - smaller;
    }
    for (let value = root; value >= p * p; value--) upTo[value] -= upTo[Math.floor(value / p)] - smaller;
  }
  return upToQuotient[1];
}

/** Counted from 0, as `Nat.nth Nat.Prime`. */
export function nthPrime(index: bigint): bigint {
  if (index >= 2n ** 44n) undecided("primes are counted only below 2 ^ 50");
  const wanted = Number(index) + 1;
  // Rosser's upper bound, which holds from the sixth prime on.
  const bound = wanted < 6 ? 11 : Math.ceil(wanted * Math.log(wanted * Math.log(wanted)));
  tick(2);
  if (bound < greatestSieveLimit) return BigInt(primesThrough(bound)[wanted - 1]);
  let n = bound;
  let count = countPrimes(n);
  while (Math.abs(count - wanted) > 2000) {
    n += Math.round((wanted - count) * Math.log(n));
    count = countPrimes(n);
  }
  while (count < wanted) if (isPrimeDouble(++n)) count++;
  for (; ; n--) if (isPrimeDouble(n) && count-- === wanted) return BigInt(n);
}

export function primesBelow(n: bigint): readonly bigint[] {
  if (n > greatestSieveLimit) undecided("primes are listed only below 2 ^ 26");
  const last = Math.max(0, Number(n) - 1);
  const count = reserve(countPrimes(last));
  tick(count);
  return Array.from(primesThrough(last).subarray(0, count), BigInt);
}
