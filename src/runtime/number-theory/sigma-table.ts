/** A table of divisor sums that grows with use, on the same terms as the sieve of least factors. */
import { greatestSieveLimit } from "./sieve.js";

const firstLimit = 2 ** 16;
/** About how many numbers are sieved in the time that one takes without the table. */
const numbersPerMiss = 512;
const segmentLength = 2 ** 15;

/** For odd `n`, `sums[n >> 1]` is σ(n). */
const table = { sums: new Int32Array(0), misses: 0 };

/** σ(n) for `0 < n < greatestSieveLimit`, which is under 2 ^ 31; or 0 where the table is too short as yet. */
export function tabulatedSigma(n: number): number {
  const twos = 31 - Math.clz32(n & -n);
  const index = n >> (twos + 1);
  if (index < table.sums.length) return Math.imul((2 << twos) - 1, table.sums[index]);
  if (++table.misses * numbersPerMiss >= Math.max(firstLimit, 2 * table.sums.length)) grow();
  return 0;
}

function grow(): void {
  const limit = Math.min(greatestSieveLimit, Math.max(firstLimit, 4 * table.sums.length));
  const sums = new Int32Array(limit / 2);
  sums.set(table.sums);
  for (let start = table.sums.length; start < sums.length; start += segmentLength) {
    addDivisorPairs(sums, start, start + segmentLength);
  }
  table.sums = sums;
  table.misses = 0;
}

/** Adds `d + e` at `d * e`, for all odd `d < e`, and `d` at `d * d`. */
function addDivisorPairs(sums: Int32Array, start: number, end: number): void {
  for (let d = 1; d * d < 2 * end; d += 2) {
    const firstPartner = Math.max(d, Math.ceil((2 * start + 1) / d) | 1);
    let index = (d * firstPartner) >> 1;
    if (firstPartner === d) sums[index] -= d;
    for (let pair = (d + firstPartner) | 0; index < end; index += d, pair += 2) sums[index] += pair;
  }
}
