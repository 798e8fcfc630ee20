import { describeSample } from "../support/compile.js";

describeSample("patterns", {
  "(Term.add (.num 2) (.neg (.num 5))).value": "-3",
  "(Term.neg (.neg (.num (-4)))).simplify": "Term.num (-4)",
  "[Term.add (.num 0) (.num 1), .add (.num 2) (.num 0), .neg (.num 0)].map Term.simplify":
    "[Term.num 1, Term.num 2, Term.neg (Term.num 0)]",
  "[0, 1, 2, 3].map describe": '["none", "one", "two", "many"]',
  "[-3, -1, 0, 4].map magnitude": "[3, 1, 0, 4]",
  "[addBoth (some 1) (some 2), addBoth (some 1) none, addBoth none (some 2), addBoth none none]":
    "[some 3, some 1, some 2, none]",
  "[[], [4], [4, 5, 6]].map second": "[0, 4, 5]",
  "[differ true true, differ true false, differ false true, differ false false]":
    "[false, true, true, false]",
  '["hello", "bye"].map greeting': "[1, 0]",
  "[#[1], #[1, 2], #[1, 2, 3]].map corners": "[1, 0, 4]",
  "[none, some none, some (some 0)].map depth": "[0, 1, 2]",
  "[again none 0, again none 1, again (some 2) 0]": "[8, 9, 4]",
  "[none, some 3].map inOperand": "[1, 7]",
  "swapSum (1, 2, 4)": "(4, 3)",
  "[[0, 1], [1]].map whole": "[[0, 1, 0, 1], [1]]",
});
