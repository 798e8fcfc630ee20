import fc from "fast-check";
import { expect, test } from "vitest";
import { determinant, permanent } from "../../../src/runtime/index.js";

/** Along the first row; `sign` is -1 for the determinant. */
function expansion([first, ...rest], sign) {
  const minor = (j) => rest.map((row) => row.toSpliced(j, 1));
  return first?.reduce((sum, a, j) => sum + sign ** BigInt(j) * a * expansion(minor(j), sign), 0n) ?? 1n;
}

test("the determinant and the permanent are Laplace's expansions", () => {
  const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  const matrices = fc.nat(5).chain((size) => exactly(exactly(fc.bigInt(-9n, 9n), size), size));
  const semiring = [(a, b) => a + b, (a, b) => a * b, 0n, 1n] as const;
  fc.assert(
    fc.property(matrices, (matrix) => {
      const entries = [[...matrix.keys()], (i, j) => matrix[i][j]] as const;
      expect(determinant(...semiring, (a) => -a, ...entries)).toBe(expansion(matrix, -1n));
      expect(permanent(...semiring, ...entries)).toBe(expansion(matrix, 1n));
    }),
    { seed: 1 },
  );
});
