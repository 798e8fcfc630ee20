import { abs, gcd, isSquare, min, pow, powMod } from "../integers.js";
import { totient } from "./divisors.js";
import { divideOut, factorize, primeFactors } from "./factors.js";
import { jacobi } from "./primality.js";

/** Of `a` in `ZMod modulus`; 0 where no power is 1. */
export function multiplicativeOrder(modulus: bigint, a: bigint): bigint {
  if (modulus === 0n) return a === 1n ? 1n : abs(a) === 1n ? 2n : 0n;
  if (gcd(a, modulus) !== 1n) return 0n;
  let order = totient(modulus);
  for (const p of primeFactors(order)) {
    while (order % p === 0n && powMod(a, order / p, modulus) === 1n) order /= p;
  }
  return order;
}

export function isSquareResidue(modulus: bigint, a: bigint): boolean {
  if (modulus === 0n) return isSquare(a);
  return factorize(modulus).every(({ prime, exponent }) => {
    const residue = a % pow(prime, BigInt(exponent));
    if (residue === 0n) return true;
    const [valuation, unit] = divideOut(prime, residue);
    if (valuation % 2 === 1) return false;
    return prime === 2n
      ? unit % min(8n, 1n << BigInt(exponent - valuation)) === 1n
      : jacobi(unit, prime) === 1n;
  });
}
