import { beforeAll, expect, test } from "vitest";
import { askLean, compute } from "./compare.js";
import type { Claim, Judgement } from "./compare.js";
import { randomExpressions } from "./generate.js";
import type { Expression } from "./generate.js";

const wanted = 500;
// A few that the generator makes are ill-typed, so it makes some more.
const expressions = randomExpressions(wanted + 15, 1);

/** The kinds of fault that longer runs have found. */
const regressions: Expression[] = [
  // The term before a dot fixes the type argument before the expected type can.
  { type: "Rat", text: "([] : List Nat).max?.getD (2 - big)" },
  { type: "Int", text: "ns.getD 9 (a - b)" },
  { type: "Int", text: "Option.getD (none : Option Nat) (a - b)" },
];

/** The values of a translator that confuses `-` and `+`, for the expressions where that matters. */
function plantedClaims(claims: readonly Claim[]): Claim[] {
  const victims = claims.filter(({ text }) => text.includes(" - ")).slice(0, 60);
  const faulty = compute(victims.map(({ type, text }) => ({ type, text: text.replaceAll(" - ", " + ") })));
  return victims.flatMap((claim, index) => {
    const { value } = faulty[index]!;
    return value === undefined || value === claim.value ? [] : [{ ...claim, value }];
  });
}

let honest: Judgement[];
let planted: Judgement[];

beforeAll(async () => {
  const claims = compute([...expressions, ...regressions]);
  const judgements = await askLean([...claims, ...plantedClaims(claims)]);
  honest = judgements.slice(0, claims.length);
  planted = judgements.slice(claims.length).filter(({ verdict }) => verdict !== "ill-typed");
}, 600_000);

test(`Lean's kernel proves our value for ${wanted} random expressions`, () => {
  expect(honest.filter(({ verdict }) => verdict === "different" || verdict === "refused")).toEqual([]);
  expect(honest.filter(({ verdict }) => verdict === "agree").length).toBeGreaterThanOrEqual(wanted);
});

test("and for those that once differed", () => {
  expect(honest.slice(expressions.length).map(({ verdict }) => verdict)).toEqual(
    regressions.map(() => "agree"),
  );
});

test("it rejects every value of a planted fault", () => {
  expect(planted.length).toBeGreaterThan(10);
  expect(planted.filter(({ verdict }) => verdict !== "different")).toEqual([]);
});

test("the expressions follow from the seed, and mix what they should", () => {
  expect(randomExpressions(20, 1)).toEqual(expressions.slice(0, 20));
  expect(randomExpressions(20, 2)).not.toEqual(expressions.slice(0, 20));
  for (const piece of ["↑", " ^ ", "if ", "let ", "∀ ", "∃ ", "Fin 5", "UInt8", ".map ", ": Int)"]) {
    expect(expressions.filter(({ text }) => text.includes(piece)).length, piece).toBeGreaterThan(5);
  }
});
