import { expect, test } from "vitest";
import { describeSample, readSample, valueOf } from "../support/compile.js";

describeSample("logic", {
  "unknownAnd 1": "False",
  "unknownOr 0": "True",
  "unknownImplies 0": "True",
  "(decided 9, decided 8)": "(True, False)",
  "sparing 0": "1",
});

test.each(["unknownAnd 0", "unknownOr 1", "unknownImplies 1", "unknownIff 0", "¬ Open"])(
  "%s is not known",
  (expression) => {
    expect(valueOf(readSample("logic"), expression)).toMatch(/^unknown: /);
  },
);
