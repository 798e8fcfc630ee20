/**
 * A table of least prime factors that grows with use. Growing counts no steps, so that a step budget means
 * the same whatever ran before; it is paid for by the time that missing the table has already cost.
 */

export const greatestSieveLimit = 2 ** 26;
const firstLimit = 2 ** 16;
/** About how many numbers are sieved in the time that one takes to factor without the table. */
const numbersPerMiss = 128;
const segmentLength = 2 ** 15;

export const sieve = {
  /** The table covers the numbers below this. */
  limit: 0,
  /** For odd `n`, at `n >> 1`: its least prime factor, or 0 for a prime and for 1. */
  leastFactors: new Uint16Array(0),
  misses: 0,
};

let primes = Uint32Array.of(2);
let primesListedBelow = 3;

/** Says that the table would have saved work on `n`. */
export function noteMiss(n: number): void {
  if (n < greatestSieveLimit && ++sieve.misses * numbersPerMiss >= sieve.limit) cover(sieve.limit);
}

/** Grows the table past `n`, which is below the greatest limit. */
export function cover(n: number): void {
  if (n < sieve.limit) return;
  const limit = Math.max(firstLimit, 2 ** (32 - Math.clz32(n)));
  const table = new Uint16Array(limit / 2);
  table.set(sieve.leastFactors);
  // Largest first, so that the least factor is written last.
  const factors = oddPrimesUpTo(Math.sqrt(limit)).reverse();
  for (let start = sieve.limit / 2; start < table.length; start += segmentLength) {
    markSegment(table, start, start + segmentLength, factors);
  }
  sieve.leastFactors = table;
  sieve.limit = limit;
  sieve.misses = 0;
}

function markSegment(table: Uint16Array, start: number, end: number, factors: readonly number[]): void {
  for (const p of factors) {
    const square = (p * p) >> 1;
    const first = square >= start ? square : start + ((p - ((start - square) % p)) % p);
    for (let i = first; i < end; i += p) table[i] = p;
  }
}

function oddPrimesUpTo(bound: number): number[] {
  const found: number[] = [];
  const composite = new Uint8Array(Math.floor(bound) + 1);
  for (let n = 3; n <= bound; n += 2) {
    if (composite[n]) continue;
    found.push(n);
    for (let multiple = n * n; multiple <= bound; multiple += 2 * n) composite[multiple] = 1;
  }
  return found;
}

/** In order, all the primes up to `bound` and perhaps more. `bound` is below the greatest limit. */
export function primesThrough(bound: number): Uint32Array {
  if (bound < primesListedBelow) return primes;
  cover(bound);
  const end = Math.max(firstLimit, 2 ** (32 - Math.clz32(bound)));
  const longer = new Uint32Array(Math.ceil((1.26 * end) / Math.log(end)));
  longer.set(primes);
  let count = primes.length;
  const table = sieve.leastFactors;
  for (let n = primesListedBelow | 1; n < end; n += 2) if (table[n >> 1] === 0) longer[count++] = n;
  primesListedBelow = end;
  return (primes = longer.slice(0, count));
}
