import fc from "fast-check";
import { expect, test } from "vitest";
import * as runtime from "../../../src/runtime/index.js";

const seeded = { seed: 1, numRuns: 1000 };
const integer = fc.oneof(fc.bigInt(-6n, 6n), fc.bigInt(-(2n ** 130n), 2n ** 130n));
const natural = integer.map(runtime.abs);
const rational = fc.tuple(integer, integer).map(([num, den]) => runtime.ratOf(num, den));

test.each([
  ["Euclidean", runtime.intDiv, runtime.intMod, (r) => r >= 0n],
  ["truncated", runtime.truncatedDiv, runtime.truncatedMod, (r, a) => r * a >= 0n],
  ["floored", runtime.floorDiv, runtime.floorMod, (r, _, b) => r * b >= 0n],
])("%s division", (_, div, mod, hasRightSign) => {
  fc.assert(
    fc.property(integer, integer, (a, b) => {
      const [q, r] = [div(a, b), mod(a, b)];
      if (b === 0n) return q === 0n && r === a;
      return q * b + r === a && runtime.abs(r) < runtime.abs(b) && hasRightSign(r, a, b);
    }),
    seeded,
  );
});

test("a modular power is the remainder of the power, whatever the signs", () => {
  fc.assert(
    fc.property(integer, fc.bigInt(0n, 40n), integer, (a, e, m) => {
      expect(runtime.pow(a, e)).toBe(a ** e);
      expect(runtime.powMod(a, e, m)).toBe(runtime.intMod(a ** e, m));
    }),
    seeded,
  );
  expect([0n, 1n, -1n].map((base) => runtime.pow(base, 10n ** 30n + 1n))).toEqual([0n, 1n, -1n]);
});

test("roots are exact next to perfect powers", () => {
  fc.assert(
    fc.property(natural, fc.bigInt(1n, 9n), (below, degree) => {
      const power = (below + 1n) ** degree;
      expect([power - 1n, power].map((n) => runtime.integerRoot(n, degree))).toEqual([below, below + 1n]);
      expect(runtime.sqrt(below * below + 2n * below)).toBe(below);
    }),
    seeded,
  );
});

test("the gcd divides both numbers and is a combination of them", () => {
  fc.assert(
    fc.property(natural, natural, natural, (x, y, shared) => {
      const [a, b] = [x * shared, y * shared];
      const [s, t] = runtime.bezout(a, b);
      const g = runtime.gcd(-a, b);
      return g === a * s + b * t && runtime.divides(g, a) && runtime.divides(g, b);
    }),
    seeded,
  );
});

test("rational arithmetic gives lowest terms", () => {
  const { ratOf } = runtime;
  fc.assert(
    fc.property(rational, rational, (a, b) => {
      expect(runtime.gcd(a.num, a.den)).toBe(1n);
      expect(runtime.ratSub(a, b)).toEqual(ratOf(a.num * b.den - b.num * a.den, a.den * b.den));
      expect(runtime.ratDiv(a, b)).toEqual(ratOf(a.num * b.den, a.den * b.num));
      expect(runtime.ratPow(a, -3n)).toEqual(ratOf(a.den ** 3n, a.num ** 3n));
      expect(runtime.ratLt(a, b)).toBe(runtime.ratSub(a, b).num < 0n);
    }),
    seeded,
  );
});
