import { expect, test } from "vitest";
import { describeSample, readSample, valueOf } from "../support/compile.js";

describeSample("recursion", {
  "sumTo 100000": "5000050000",
  "count (List.range 100000)": "100000",
  "(doubleAll (List.range 100000)).sum": "9999900000",
  "(isEven 100000, isEven 100001)": "(true, false)",
  "fib 90": "2880067194370816120",
  "fib 20000 % 1000000": "93125",
  "paths 30 30": "118264581564861424",
  "catalan 30": "3814986502092304",
  "knapsack (Array.range 60) 60 1000": "1000",
  "throughMap 20000": "[20000]",
  "withConstant 30000": "250050000000",
});

test("a recursion without end is stopped by the budget", () => {
  expect(valueOf(readSample("recursion"), "bottomless 0", 300)).toMatch(
    /^unknown: (the budget|a collection)/,
  );
});
