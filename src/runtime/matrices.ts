/** Over any commutative ring, so nothing is divided. */
import { arrayMap, reserve } from "./arrays.js";
import { tick } from "./budget.js";

type Operation<R> = (a: R, b: R) => R;

function entriesOf<I, R>(indices: readonly I[], entry: (i: I, j: I) => R): R[][] {
  reserve(indices.length ** 2);
  return arrayMap((i) => arrayMap((j) => entry(i, j), indices), indices);
}

/** Bird's algorithm, in `n ^ 4` operations. */
export function determinant<I, R>(
  add: Operation<R>,
  mul: Operation<R>,
  zero: R,
  one: R,
  neg: (a: R) => R,
  indices: readonly I[],
  entry: (i: I, j: I) => R,
): R {
  const matrix = entriesOf(indices, entry);
  const size = matrix.length;
  if (size === 0) return one;
  let current = matrix;
  for (let round = 1; round < size; round++) {
    const next: R[][] = [];
    let laterDiagonal = zero;
    for (let i = size - 1; i >= 0; i--) {
      const row = current[i];
      const diagonal = neg(laterDiagonal);
      next[i] = matrix[i].map((first, j) => {
        tick(4 * (size - i));
        let sum = mul(diagonal, first);
        for (let k = i + 1; k < size; k++) sum = add(sum, mul(row[k], matrix[k][j]));
        return sum;
      });
      laterDiagonal = add(laterDiagonal, row[i]);
    }
    current = next;
  }
  return size % 2 === 1 ? current[0][0] : neg(current[0][0]);
}

/** For each set of columns, sums the ways to match it with as many of the first rows. */
export function permanent<I, R>(
  add: Operation<R>,
  mul: Operation<R>,
  zero: R,
  one: R,
  indices: readonly I[],
  entry: (i: I, j: I) => R,
): R {
  const subsets = reserve(2 ** indices.length);
  const matrix = entriesOf(indices, entry);
  const sums = [one];
  for (let columns = 1; columns < subsets; columns++) {
    tick(4 * matrix.length);
    const chosen = [...matrix.keys()].filter((j) => (columns >> j) & 1);
    const row = matrix[chosen.length - 1];
    sums.push(chosen.reduce((sum, j) => add(sum, mul(row[j], sums[columns ^ (1 << j)])), zero));
  }
  return sums[subsets - 1];
}
