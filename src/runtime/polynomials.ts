/** Polynomials over any semiring, whose operations come as arguments. */
import { arrayMap, reserve } from "./arrays.js";
import { tick } from "./budget.js";
import { divisors, moebius, totient } from "./number-theory/divisors.js";
import { equals } from "./structural.js";

/** The coefficients from the constant one up, with no zero at the end. */
export type Polynomial<R> = readonly R[];

type Operation<R> = (a: R, b: R) => R;

export function polynomialOf<R>(zero: R, coefficients: readonly R[]): Polynomial<R> {
  return coefficients.slice(0, coefficients.findLastIndex((c) => !equals(c, zero)) + 1);
}

export function polynomialAdd<R>(
  add: Operation<R>,
  zero: R,
  p: Polynomial<R>,
  q: Polynomial<R>,
): Polynomial<R> {
  const [long, short] = p.length < q.length ? [q, p] : [p, q];
  tick(long.length);
  return polynomialOf(
    zero,
    long.map((c, i) => (i < short.length ? add(c, short[i]) : c)),
  );
}

export function polynomialMul<R>(
  add: Operation<R>,
  mul: Operation<R>,
  zero: R,
  p: Polynomial<R>,
  q: Polynomial<R>,
): Polynomial<R> {
  const product = new Array<R>(reserve(p.length + q.length)).fill(zero);
  const terms = [...q.entries()].filter(([, c]) => !equals(c, zero));
  p.forEach((a, i) => {
    for (const [j, b] of terms) {
      tick(2);
      product[i + j] = add(product[i + j], mul(a, b));
    }
  });
  return polynomialOf(zero, product);
}

/** By repeated squaring. */
export function monoidPow<R>(mul: Operation<R>, one: R, base: R, exponent: bigint): R {
  let result = one;
  for (const digit of exponent.toString(2)) {
    tick();
    result = digit === "1" ? mul(mul(result, result), base) : mul(result, result);
  }
  return result;
}

/** `∏ d ∣ n, (1 - X ^ d) ^ μ (n / d)` as a power series, cut off at its known degree. */
export function cyclotomic(n: bigint): Polynomial<bigint> {
  if (n < 2n) return n === 0n ? [1n] : [-1n, 1n];
  const series = new Array<bigint>(reserve(totient(n) + 1n)).fill(0n);
  series[0] = 1n;
  for (const [step, sign] of arrayMap((d) => [Number(d), Number(moebius(n / d))], divisors(n))) {
    tick(sign === 0 ? 1 : series.length);
    if (sign > 0) for (let i = series.length - 1; i >= step; i--) series[i] -= series[i - step];
    if (sign < 0) for (let i = step; i < series.length; i++) series[i] += series[i - step];
  }
  return series;
}
