/** Finds a proper factor of a large composite that is no perfect power. */
import { tick } from "../budget.js";
import { bitLength, gcd, productCost } from "../integers.js";
import { primesThrough } from "./sieve.js";

/** Rho finds factors of up to about eight digits soonest, and elliptic curves the larger ones. */
export function split(n: bigint): bigint {
  let factor = rho(n);
  for (let curve = 0; factor === 1n || factor === n; curve++) {
    factor = ellipticCurve(n, BigInt(curve + 6), Math.min(200 + 40 * curve, 250_000));
  }
  return factor;
}

const rhoSteps = 2 ** 13;
const rhoBatch = 64;

/** Pollard's rho in Brent's form. Gives 1 or `n` where it fails. */
function rho(n: bigint): bigint {
  const cost = 8 * productCost(bitLength(n));
  let y = 2n;
  for (let span = 1; span < rhoSteps; span *= 2) {
    const x = y;
    let product = 1n;
    for (let step = 1; step <= span; step++) {
      tick(cost);
      y = (y * y + 1n) % n;
      const next = (product * (x - y)) % n;
      if (next === 0n) return gcd(product, n) > 1n ? gcd(product, n) : gcd(x - y, n);
      product = next;
      if (step % rhoBatch !== 0 && step !== span) continue;
      const found = gcd(product, n);
      if (found !== 1n) return found;
    }
  }
  return 1n;
}

/** Projective, without y. */
type Point = readonly [x: bigint, z: bigint];

/** A Montgomery curve modulo `n`, with `(A + 2) / 4` kept as a fraction so that nothing is inverted. */
class Curve {
  readonly #cost: number;

  constructor(
    readonly n: bigint,
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {
    this.#cost = 25 * productCost(bitLength(n));
  }

  double([x, z]: Point): Point {
    tick(this.#cost);
    const sum = ((x + z) * (x + z)) % this.n;
    const difference = ((x - z) * (x - z)) % this.n;
    const scaled = difference * this.denominator;
    const gap = sum - difference;
    return [(sum * scaled) % this.n, (gap * (scaled + this.numerator * gap)) % this.n];
  }

  /** `p + q`, given `p - q`. */
  add(p: Point, q: Point, difference: Point): Point {
    tick(this.#cost);
    const u = (p[0] - p[1]) * (q[0] + q[1]);
    const v = (p[0] + p[1]) * (q[0] - q[1]);
    const [sum, gap] = [(u + v) % this.n, (u - v) % this.n];
    return [(difference[1] * sum * sum) % this.n, (difference[0] * gap * gap) % this.n];
  }

  multiply(point: Point, k: number): Point {
    let [low, high] = [point, this.double(point)];
    for (let bit = 30 - Math.clz32(k); bit >= 0; bit--) {
      const sum = this.add(high, low, point);
      [low, high] = (k >> bit) & 1 ? [sum, this.double(high)] : [this.double(low), sum];
    }
    return low;
  }
}

const giantStep = 210;
const secondStageRatio = 40;

/** Lenstra's method on Suyama's curve for `sigma`. Gives 1 or `n` where it fails. */
function ellipticCurve(n: bigint, sigma: bigint, bound: number): bigint {
  const [u, v] = [sigma * sigma - 5n, 4n * sigma];
  const curve = new Curve(n, (v - u) ** 3n * (3n * u + v), 16n * u ** 3n * v);
  const primes = primesThrough(bound * secondStageRatio);
  let point: Point = [u ** 3n % n, v ** 3n % n];
  let next = 0;
  for (; primes[next] <= bound; next++) {
    const before = point;
    for (let power = primes[next]; power <= bound; power *= primes[next])
      point = curve.multiply(point, primes[next]);
    if (point[1] === 0n) return gcd(before[1], n);
  }
  const found = gcd(point[1], n);
  return found === 1n ? secondStage(curve, point, primes.subarray(next), bound * secondStageRatio) : found;
}

/** Looks for one more prime `m * giantStep ± j` in the point's order, as then those two multiples share their x. */
function secondStage(curve: Curve, point: Point, primes: Uint32Array, bound: number): bigint {
  const twice = curve.double(point);
  const odd = [point, curve.add(twice, point, point)];
  while (2 * odd.length < giantStep / 2) odd.push(curve.add(odd[odd.length - 1], twice, odd[odd.length - 2]));
  const giant = curve.multiply(point, giantStep);
  const cost = 8 * productCost(bitLength(curve.n));
  let [m, current, following] = [1, giant, curve.double(giant)];
  let product = 1n;
  for (const p of primes) {
    if (p > bound) break;
    tick(cost);
    for (; p > (m + 0.5) * giantStep; m++)
      [current, following] = [following, curve.add(following, giant, current)];
    const [x, z] = odd[Math.abs(p - m * giantStep) >> 1];
    const next = (product * (current[0] * z - x * current[1])) % curve.n;
    if (next === 0n) break;
    product = next;
  }
  return gcd(product, curve.n);
}
