import { expect, test } from "vitest";
import { describeSample, readSample, valueOf } from "../support/compile.js";

describeSample("tail-calls", {
  "euclid 1071 462": "21",
  "fibonacci 90": "2880067194370816120",
  "(allBelow (· < 3000000) 3000000, allBelow (· != 2) 5)": "(true, false)",
  "(occurs 299999 (List.range 300000), occurs 7 [1])": "(true, false)",
  "compose 3 id": "123",
  "(Chain.link 1 (.link 2 .stop)).sum 10": "13",
});

test.each([
  ["spin 0", /^unknown: the budget of time/],
  ["hoard 1 []", /^unknown: (the budget|a collection)/],
  ["squareOn 3", /^unknown: (the budget|a number)/],
  ["squareVia 3", /^unknown: (the budget|a number)/],
  ["Nat.repeat square 60 3", /^unknown: (the budget|a number)/],
])("%s is stopped by the budget", (expression, reason) => {
  expect(valueOf(readSample("tail-calls"), expression, 200)).toMatch(reason);
});
