import { describeSample } from "../support/compile.js";

describeSample("idioms", {
  "[0, 1, 220, 2 ^ 80].map aliquot": "[0, 0, 284, 1208925819614629174706175]",
  "[0, 1, 12].map sigma": "[0, 1, 28]",
  "[0, 1, 12].map tau": "[0, 1, 6]",
  "sumOfSquares 6": "50",
  "cofactors 6": "11",
  "fermat 3 (2 ^ 127 - 1)": "True",
  "(fermat 2 341, fermat 3 341, fermat 2 0)": "(True, False, True)",
  "lastDigits (10 ^ 30)": "379",
  "(dividesMersenne 23 11, dividesMersenne 0 0, dividesMersenne 3 (10 ^ 20 + 1))": "(True, True, False)",
  "[signedPower (-2) 5 7, signedPower (-2) 5 (-7), signedPower (-2) 5 0, signedPower 0 0 1]":
    "[3, 3, -32, 0]",
  "truncated 2 5": "0",
  "(2 : ZMod 1000003) ^ (1000002 * 10 ^ 20)": "1",
  "(isBetween (-3) (10 ^ 30) (-3), isBetween (-3) (10 ^ 30) (10 ^ 30))": "(False, True)",
  "(isPart 0 0, isPart 1 0, isPart 6 6, isPart 3 6, isPart 0 6)": "(False, False, False, True, False)",
  "evenSquares 7": "56",
  "[0, 20].map factorial": "[1, 2432902008176640000]",
  "totatives 12": "4",
  "(multiples 3 10, multiples 0 10)": "({3, 6, 9}, ∅)",
  "[7, 10 ^ 30].map noneDivides": "[true, false]",
  "halves 7 (-7)": "(3, -4)",
  "(Finset.Icc (-5 : ℤ) (10 ^ 20)).card": "100000000000000000006",
  "(Finset.Ioo 5 2).card": "0",
});
