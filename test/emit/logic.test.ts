import { expect, test } from "vitest";
import { Undecided } from "../../src/runtime/budget.js";
import { withAllowance } from "../../src/runtime/search/quantifiers.js";
import { compile, describeSample, readSample } from "../support/compile.js";

describeSample("logic", {
  "(decided 9, decided 8)": "(True, False)",
  "sparing 0": "1",
});

const logic = compile(readSample("logic")).exportsOf();

function truthOf(name: string, n: bigint): unknown {
  try {
    return withAllowance(1000, () => logic[name](n));
  } catch (error) {
    if (error instanceof Undecided) return "unknown";
    throw error;
  }
}

test.each([
  ["unknownAnd", "unknown", false],
  ["unknownOr", true, "unknown"],
  ["unknownImplies", true, "unknown"],
  ["unknownIff", "unknown", "unknown"],
])("%s is %s where its right side is true, and %s where that is false", (name, whenTrue, whenFalse) => {
  expect([truthOf(name, 0n), truthOf(name, 1n)]).toEqual([whenTrue, whenFalse]);
});
