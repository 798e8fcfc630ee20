import { Undecided, guardLength, stepsTaken, tick } from "../budget.js";

/** The sequence whose term `n` is `step` of the earlier ones. A term that is undecided spoils only those that use it. */
export function recurrence<T>(step: (earlier: (n: bigint) => T, n: bigint) => T): (n: bigint) => T {
  const terms: (T | Undecided)[] = [];
  return function term(n: bigint): T {
    // Tells a deep recursion that this call, which depends on the table, can't be replayed.
    stepsTaken();
    guardLength(n);
    while (terms.length <= n) {
      tick(4);
      try {
        terms.push(step(term, BigInt(terms.length)));
      } catch (error) {
        if (!(error instanceof Undecided)) throw error;
        terms.push(error);
      }
    }
    const found = terms[Number(n)];
    if (found instanceof Undecided) throw found;
    return found;
  };
}
