import { describeSample } from "../support/compile.js";

describeSample("do-blocks", {
  "sumOfOdd 10": "25",
  "firstSquareAbove 50": "some 64",
  "collatzSteps 27": "111",
  fixedBound: "6",
  "stride 2": "[14, 8, 2]",
  closures: "[31, 21, 11]",
  "[12, 6, 3].map quarter": "[some 3, none, none]",
  "checkedSum [1, 2]": "Except.ok 3",
  "checkedSum [1, -2, -3]": 'Except.error "negative: -2"',
  "[[], [3, 9, 4]].map largest": "[none, some 9]",
  "[5, 6].map (positionPlusOne [4, 5])": "[2, 101]",
});
