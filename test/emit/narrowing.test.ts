import { describeSample } from "../support/compile.js";

describeSample("narrowing", {
  known: "3",
  "[0, 1, 2, 9].map cycle": "[Colour.red, Colour.green, Colour.red, Colour.green]",
  "[fields ⟨.red, 1, none⟩, fields ⟨.blue, 1, some 7⟩]": "[1, 7]",
  '[afterExit 1 "", afterExit 0 "b", afterExit 0 "a"]': "[1, 3, 5]",
  "(literals true false, picked, ordered 1 2 9 3)": "(false, false, true, true)",
  "untyped [0]": "[(none, []), (some Colour.blue, [1])]",
  "folded [1, 0]": "some Colour.green",
  "nested [some 1, none, some 4]": "5",
  "[none, some 0, some 3, some 9].map failing": "[none, none, some 2, none]",
  "lastOf none [1, 2]": "some 2",
  "signs 4": "-11",
});
