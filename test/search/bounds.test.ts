/** Bounds may never lose a solution, nor let in a value that fails a condition which they replaced. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { Undecided, withBudget } from "../../src/runtime/index.js";
import { withAllowance } from "../../src/runtime/search/quantifiers.js";
import { compile } from "../support/compile.js";

const rounds = Number(process.env.LEANCROSS_BOUNDS_ROUNDS ?? 150);

function formulas(type: "ℕ" | "ℤ") {
  const numeral = fc.integer({ min: type === "ℕ" ? 0 : -3, max: 20 }).map((n) => `(${n} : ${type})`);
  const variable = fc.constantFrom("x", "x", "y", "y", "n");
  const { term } = fc.letrec<{ term: string }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(variable, variable, numeral),
      fc
        .tuple(tie("term"), fc.constantFrom("+", "+", "*", "*", "-", "/", "%"), tie("term"))
        .map((parts) => `(${parts.join(" ")})`),
      fc
        .tuple(fc.constantFrom("min", "max"), tie("term"), tie("term"))
        .map((parts) => `(${parts.join(" ")})`),
      fc.tuple(tie("term"), fc.constantFrom(0, 1, 2, 2, 3)).map(([base, power]) => `(${base} ^ ${power})`),
      type === "ℕ"
        ? fc.tuple(fc.oneof(variable, numeral), variable).map(([base, power]) => `(${base} ^ ${power})`)
        : fc.tuple(fc.constantFrom("abs", "-"), tie("term")).map((parts) => `(${parts.join(" ")})`),
    ),
  }));
  const atom = fc.oneof(
    {
      weight: 6,
      arbitrary: fc
        .tuple(term, fc.constantFrom("=", "=", "<", "≤", "≤", "≠", "∣"), term)
        .map((parts) => parts.join(" ")),
    },
    fc
      .tuple(variable, fc.constantFrom("Icc", "Ioo"), term, term)
      .map(([x, kind, a, b]) => `${x} ∈ Finset.${kind} ${a} (min ${b} 99)`)
      .filter((text) => !text.includes("^")),
    fc.tuple(variable, term, term).map(([x, a, b]) => `${x} ∈ [${a}, ${b}]`),
  );
  const conjunct = fc.oneof(
    { weight: 6, arbitrary: atom },
    atom.map((one) => `¬ (${one})`),
    fc.tuple(atom, fc.constantFrom("∨", "→"), atom).map((parts) => `(${parts.join(" ")})`),
  );
  return fc.array(conjunct, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(" ∧ "));
}

test.each(["ℕ", "ℤ"] as const)("searches over %s find exactly the solutions", (type) => {
  const all = fc.sample(formulas(type), { seed: 5, numRuns: rounds });
  // No bound can be read from `same`, which picks out one pair.
  const definitions = all.map(
    (formula, index) => `def direct${index} (n x y : ${type}) : Prop := ${formula}
def some${index} (n a b : ${type}) : Prop := ∃ x y : ${type}, same x a ∧ same y b ∧ ${formula}
def inner${index} (n a b : ${type}) : Prop := ∃ x : ${type}, (∃ y : ${type}, same x a ∧ same y b ∧ ${formula}) ∧ 0 < 1
def every${index} (n a b : ${type}) : Prop := ∀ y x : ${type}, same x a → same y b → ¬ (${formula})`,
  );
  const { refused, exportsOf } = compile(
    `import Mathlib\ndef same (a b : ${type}) : Prop := Int.gcd ((a : ℤ) - b) 0 = 0\n${definitions.join("\n")}`,
  );
  expect(refused).toEqual([]);
  const code = exportsOf();
  const small = fc.bigInt({ min: type === "ℕ" ? 0n : -4n, max: 6n });
  const points = fc.sample(fc.tuple(small, small, small), { seed: 6, numRuns: 200 });
  const counts = { found: 0, excluded: 0, undecided: 0 };
  for (const [index, formula] of all.entries()) {
    const holds = (point: bigint[]) => code[`direct${index}`](...point) as boolean;
    for (const point of [
      ...points.filter(holds).slice(0, 8),
      ...points.filter((one) => !holds(one)).slice(0, 4),
    ]) {
      for (const form of ["some", "inner", "every"]) {
        const allowance = holds(point) ? 20_000 : 500;
        try {
          const value = withBudget({ steps: 20 * allowance }, () =>
            withAllowance(allowance, () => code[form + index](...point)),
          );
          if (value !== (holds(point) === (form !== "every")))
            expect.fail(`${form}: ${formula} at n, x, y = ${point.join(", ")}`);
          counts[holds(point) ? "found" : "excluded"]++;
        } catch (error) {
          if (!(error instanceof Undecided) && (error as Error).name !== "OutOfBudget") throw error;
          if (holds(point)) counts.undecided++;
        }
      }
    }
  }
  expect(counts.excluded).toBeGreaterThan(rounds);
  expect(counts.found).toBeGreaterThan(50 * counts.undecided);
});
