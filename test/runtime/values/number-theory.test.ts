import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as runtime from "../../../src/runtime/index.js";
import { mulMod } from "../../../src/runtime/number-theory/doubles.js";

const seeded = { seed: 1, numRuns: 300 };
const upTo = (n) => Array.from({ length: Number(n) }, (_, i) => BigInt(i));
const sum = (items) => items.reduce((a, b) => a + b, 0n);
const product = (items) => items.reduce((a, b) => a * b, 1n);
const naiveDivisors = (n) => upTo(n + 1n).filter((d) => d > 0n && n % d === 0n);
const naivePrime = (n) => naiveDivisors(n).length === 2;

function primeFrom(start) {
  let n = start;
  while (!runtime.isPrime(n)) n++;
  return n;
}

describe("against the definitions, from 0", () => {
  const small = upTo(400);
  const primeDivisors = (n) => naiveDivisors(n).filter(naivePrime);
  const squarefree = (n) => n > 0n && naiveDivisors(n).every((d) => d === 1n || n % (d * d) !== 0n);

  test.each([
    ["isPrime", naivePrime],
    ["divisors", naiveDivisors],
    ["properDivisors", (n) => naiveDivisors(n).filter((d) => d < n)],
    ["sumOfDivisors", (n) => sum(naiveDivisors(n))],
    ["sumOfProperDivisors", (n) => sum(naiveDivisors(n).filter((d) => d < n))],
    ["countOfDivisors", (n) => BigInt(naiveDivisors(n).length)],
    ["primeFactors", primeDivisors],
    ["totient", (n) => BigInt(upTo(n).filter((a) => runtime.gcd(n, a) === 1n).length)],
    ["isSquarefree", squarefree],
    ["isPrimePower", (n) => primeDivisors(n).length === 1],
    ["moebius", (n) => (squarefree(n) ? (-1n) ** BigInt(primeDivisors(n).length) : 0n)],
    ["minFac", (n) => (n === 0n ? 2n : (primeDivisors(n)[0] ?? 1n))],
    ["factorial", (n) => product(upTo(n).map((i) => i + 1n))],
    ["doubleFactorial", (n) => product(upTo(n + 1n).filter((i) => i > 0n && (n - i) % 2n === 0n))],
    ["fib", (n) => upTo(n).reduce(([a, b]) => [b, a + b], [0n, 1n])[0]],
  ])("%s", (name, definition) => {
    expect(small.map((n) => runtime[name](n))).toEqual(small.map(definition));
  });

  test("counting and listing primes", () => {
    const primes = small.filter(naivePrime);
    expect(primes.map((_, i) => runtime.nthPrime(BigInt(i)))).toEqual(primes);
    for (const n of small) {
      expect(runtime.primeCounting(n)).toBe(BigInt(primes.filter((p) => p <= n).length));
      expect(runtime.primesBelow(n)).toEqual(primes.filter((p) => p < n));
      expect(runtime.primorial(n)).toBe(product(primes.filter((p) => p <= n)));
      expect(runtime.sigma(3n, n)).toBe(sum(naiveDivisors(n).map((d) => d ** 3n)));
    }
  });

  test("squares, orders, inverses and symbols modulo n", () => {
    for (const n of upTo(70).slice(1)) {
      const squares = new Set(upTo(n).map((x) => (x * x) % n));
      for (const a of upTo(n)) {
        expect(runtime.isSquareResidue(n, a)).toBe(squares.has(a));
        expect(runtime.multiplicativeOrder(n, a)).toBe(
          upTo(n + 1n).find((k) => k > 0n && a ** k % n === 1n % n) ?? 0n,
        );
        expect((a * runtime.residueInverse(n, a)) % n).toBe(runtime.gcd(a, n) % n);
        const legendre = (p) => (a % p === 0n ? 0n : upTo(p).some((x) => (x * x - a) % p === 0n) ? 1n : -1n);
        expect(runtime.jacobi(a - n, n)).toBe(product([...runtime.primeFactorsList(n)].map(legendre)));
      }
    }
  });

  test("the triangles' recurrences", () => {
    const { choose, stirlingFirst, stirlingSecond } = runtime;
    for (const triangle of [choose, stirlingFirst, stirlingSecond]) {
      expect([triangle(0n, 0n), triangle(0n, 1n)]).toEqual([1n, 0n]);
    }
    for (const n of upTo(12)) {
      for (const k of upTo(14)) {
        expect(choose(n + 1n, k + 1n)).toBe(choose(n, k) + choose(n, k + 1n));
        expect(stirlingFirst(n + 1n, k + 1n)).toBe(n * stirlingFirst(n, k + 1n) + stirlingFirst(n, k));
        expect(stirlingSecond(n + 1n, k + 1n)).toBe(
          (k + 1n) * stirlingSecond(n, k + 1n) + stirlingSecond(n, k),
        );
      }
    }
    expect(upTo(7).map(runtime.bell)).toEqual([1n, 1n, 2n, 5n, 15n, 52n, 203n]);
    expect(upTo(7).map(runtime.derangements)).toEqual([1n, 0n, 1n, 2n, 9n, 44n, 265n]);
  });

  test("∑ k < n, choose n k * bernoulli k is 1 at n = 1, and else 0", () => {
    for (const n of upTo(30)) {
      const terms = upTo(n).map((k) =>
        runtime.ratMul(runtime.ratOfInt(runtime.choose(n, k)), runtime.bernoulli(k)),
      );
      expect(terms.reduce(runtime.ratAdd, runtime.ratOfInt(0n))).toEqual(
        runtime.ratOfInt(n === 1n ? 1n : 0n),
      );
    }
  });
});

describe("large numbers", () => {
  test("products modulo a double are exact", () => {
    const operands = fc
      .bigInt(2n, 2n ** 50n - 1n)
      .chain((n) => fc.tuple(fc.bigInt(0n, n - 1n), fc.bigInt(0n, n - 1n), fc.constant(n)));
    fc.assert(
      fc.property(operands, ([a, b, n]) => BigInt(mulMod(Number(a), Number(b), Number(n))) === (a * b) % n),
      { ...seeded, numRuns: 20_000 },
    );
  });

  test.each([
    3215031751n,
    4759123141n,
    341550071728321n,
    3825123056546413051n,
    318665857834031151167461n,
    3317044064679887385961981n,
    (2n ** 61n - 1n) ** 2n,
    2n ** 128n + 1n,
  ])("the pseudoprime or square %s is composite", (n) => {
    expect(runtime.isPrime(n)).toBe(false);
  });

  test("only a prime above 2 ^ 64 is noted as probable", () => {
    const before = runtime.probablePrimeCount();
    expect([2n ** 64n - 59n, 2n ** 64n + 1n].map(runtime.isPrime)).toEqual([true, false]);
    expect(runtime.probablePrimeCount()).toBe(before);
    expect(runtime.isPrime(2n ** 64n + 13n)).toBe(true);
    expect(runtime.probablePrimeCount()).toBe(before + 1);
  });

  test("factoring finds the primes that were multiplied", () => {
    const prime = fc
      .integer({ min: 1, max: 34 })
      .chain((bits) => fc.bigInt(1n, 2n ** BigInt(bits)).map(primeFrom));
    const powers = fc.array(fc.tuple(prime, fc.integer({ min: 1, max: 3 })), { maxLength: 4 });
    fc.assert(
      fc.property(powers, (chosen) => {
        const primes = chosen.flatMap(([p, times]) => Array(times).fill(p)).sort(runtime.compare);
        expect([...runtime.primeFactorsList(product(primes))]).toEqual(primes);
        expect(runtime.minFac(product(primes))).toBe(primes[0] ?? 1n);
        expect(runtime.isPrimePower(product(primes))).toBe(new Set(primes).size === 1);
      }),
      { ...seeded, numRuns: 100 },
    );
  });

  test("Euler's forty-digit pair is amicable", () => {
    const pair = [2724918040393706557785752240819405848576n, 2724918040396184856306258038787235905536n];
    expect(pair.map(runtime.sumOfProperDivisors)).toEqual([pair[1], pair[0]]);
  });

  test("the tables stay right while they grow", () => {
    const s = runtime.sumOfProperDivisors;
    let [pairs, primes] = [0, 0];
    for (let m = 1n; m <= 1_000_000n; m++) {
      if (s(m) > m && s(s(m)) === m) pairs++;
      if (runtime.isPrime(m)) primes++;
      if (m % 97n === 0n && runtime.sumOfDivisors(m) !== sum(runtime.divisors(m))) expect.fail(`σ ${m}`);
    }
    expect([pairs, primes]).toEqual([42, 78498]);
  });

  test("primes are counted beyond the sieve", () => {
    expect(runtime.primeCounting(10n ** 9n)).toBe(50847534n);
    expect(runtime.nthPrime(10n ** 7n - 1n)).toBe(179424673n);
  });

  test("digits and valuations", () => {
    fc.assert(
      fc.property(fc.bigInt(1n, 10n ** 200n), fc.bigInt(2n, 36n), fc.nat(300), (start, base, zeros) => {
        const n = start * base ** BigInt(zeros);
        const expected = [...n.toString(Number(base))].reverse().map((digit) => BigInt(parseInt(digit, 36)));
        expect([...runtime.digits(base, n)]).toEqual(expected);
        expect(runtime.padicVal(base, -n)).toBe(BigInt(expected.findIndex((digit) => digit > 0n)));
        expect(runtime.log(base, n)).toBe(BigInt(expected.length - 1));
      }),
      seeded,
    );
    expect(
      [runtime.digits(0n, 5n), runtime.digits(1n, 3n), runtime.digits(0n, 0n)].map((l) => [...l]),
    ).toEqual([[5n], [1n, 1n, 1n], []]);
  });
});
