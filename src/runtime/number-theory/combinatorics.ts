import { guardBits, guardLength, tick } from "../budget.js";
import { bitLength, min } from "../integers.js";
import { ratOf, type Rat } from "../rationals.js";
import { primesBelow } from "./prime-counting.js";

/** `factor 0 * … * factor (count - 1)`, none above `greatest`. By halves, which suits the engine's multiplication. */
function product(count: bigint, greatest: bigint, factor: (index: number) => bigint): bigint {
  const bits = bitLength(greatest);
  guardBits(Number(count) * bits);
  const between = (start: number, end: number): bigint => {
    if (end - start < 2) return end > start ? factor(start) : 1n;
    const middle = (start + end) >>> 1;
    const [left, right] = [between(start, middle), between(middle, end)];
    tick(2 + (((end - start) * bits) >> 6));
    return left * right;
  };
  return between(0, Number(count));
}

export function factorial(n: bigint): bigint {
  return descFactorial(n, n);
}

export function doubleFactorial(n: bigint): bigint {
  return product(n / 2n, n, (i) => n - BigInt(2 * i));
}

export function descFactorial(n: bigint, k: bigint): bigint {
  return k > n ? 0n : product(k, n, (i) => n - BigInt(i));
}

export function choose(n: bigint, k: bigint): bigint {
  if (k > n) return 0n;
  const fewer = min(k, n - k);
  return descFactorial(n, fewer) / factorial(fewer);
}

export function primorial(n: bigint): bigint {
  const primes = primesBelow(n + 1n);
  return product(BigInt(primes.length), n, (i) => primes[i]);
}

export function fib(n: bigint): bigint {
  guardBits(0.7 * Number(n));
  let [current, next] = [0n, 1n];
  let bits = 1;
  for (const digit of n.toString(2)) {
    tick(4 + ((bits *= 2) >> 6));
    [current, next] = [current * (2n * next - current), current * current + next * next];
    if (digit === "1") [current, next] = [next, current + next];
  }
  return current;
}

/** The cost of a linear operation on numbers as large as `n!`. */
function factorialCost(n: bigint): number {
  const bits = Number(n) * bitLength(n);
  guardBits(bits);
  return 2 + (bits >> 9);
}

/** Row `n` of the triangle `t (n + 1) (k + 1) = weight n (k + 1) * t n (k + 1) + t n k`, as far as `width`. */
function stirlingRow(n: bigint, width: bigint, weight: (n: bigint, k: bigint) => bigint): bigint[] {
  const cost = factorialCost(n);
  guardLength(Number(width) * cost);
  const row = new Array<bigint>(Number(width) + 1).fill(0n);
  row[0] = 1n;
  for (let i = 0n; i < n; i++) {
    tick(row.length * cost);
    for (let k = row.length - 1; k > 0; k--) row[k] = weight(i, BigInt(k)) * row[k] + row[k - 1];
    row[0] = 0n;
  }
  return row;
}

export function stirlingFirst(n: bigint, k: bigint): bigint {
  return k > n ? 0n : stirlingRow(n, k, (i) => i)[Number(k)];
}

export function stirlingSecond(n: bigint, k: bigint): bigint {
  return k > n ? 0n : stirlingRow(n, k, (_, j) => j)[Number(k)];
}

export function bell(n: bigint): bigint {
  return stirlingRow(n, n, (_, j) => j).reduce((sum, count) => sum + count);
}

export function derangements(n: bigint): bigint {
  const cost = factorialCost(n);
  let count = 1n;
  for (let i = 1n; i <= n; i++) {
    tick(cost);
    count = i * count + (i % 2n === 0n ? 1n : -1n);
  }
  return count;
}

/** With `bernoulli 1 = -1 / 2`. From the tangent numbers, which need no fractions (Brent and Harvey). */
export function bernoulli(n: bigint): Rat {
  if (n < 2n) return n === 0n ? ratOf(1n, 1n) : ratOf(-1n, 2n);
  if (n % 2n === 1n) return ratOf(0n, 1n);
  const cost = 2 * factorialCost(n);
  const half = Number(n / 2n);
  guardLength(half * cost);
  const tangent = [1n];
  for (let k = 1; k < half; k++) {
    tick(cost);
    tangent.push(BigInt(k) * tangent[k - 1]);
  }
  for (let k = 1; k < half; k++) {
    tick((half - k) * cost);
    for (let j = k; j < half; j++)
      tangent[j] = BigInt(j - k) * tangent[j - 1] + BigInt(j - k + 2) * tangent[j];
  }
  return ratOf((half % 2 === 1 ? n : -n) * tangent[half - 1], (1n << n) * ((1n << n) - 1n));
}
