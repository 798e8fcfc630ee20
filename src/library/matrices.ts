import { internal, lean, mathlib, runtime } from "./build.js";
import type { Row } from "./row.js";

const semiring = "[Add R] [Mul R] [Zero R] [One R]";
const square = "(M : Matrix n n R)";
const entries = "(indices : Finset n) (entry : n → n → R) : R";

/** A matrix is a function here, so `*` has no instance: it would be taken for that of functions. */
export const matrixRows: readonly Row[] = mathlib(
  lean("Matrix", "(m n α : Type) : Type", "m → n → α"),
  lean("Matrix.of", "{m n α} (f : m → n → α) : Matrix m n α", "f"),
  lean("Matrix.transpose", "{m n α} (M : Matrix m n α) : Matrix n m α", "fun i j => M j i"),
  lean("Matrix.trace", `{n R} [Fintype n] [Add R] [Zero R] ${square} : R`, "∑ i : n, M i i"),
  lean(
    "Matrix.mulVec",
    "{m n R} [Fintype n] [Add R] [Mul R] [Zero R] (M : Matrix m n R) (v : n → R) (i : m) : R",
    "∑ j : n, M i j * v j",
  ),
  ...internal(
    runtime("Matrix.determinantOf", `{n R} ${semiring} [Neg R] ${entries}`, "determinant"),
    runtime("Matrix.permanentOf", `{n R} ${semiring} ${entries}`, "permanent"),
  ),
  lean(
    "Matrix.det",
    `{n R} [Fintype n] ${semiring} [Neg R] ${square} : R`,
    "Matrix.determinantOf Finset.univ M",
  ),
  lean("Matrix.permanent", `{n R} [Fintype n] ${semiring} ${square} : R`, "Matrix.permanentOf Finset.univ M"),
);
