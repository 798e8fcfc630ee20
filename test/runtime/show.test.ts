import { expect, test } from "vitest";
import { List } from "../../src/runtime/list.js";
import type { Shape } from "../../src/runtime/shape.js";
import { canShow, show, showArgument } from "../../src/runtime/show.js";

const int: Shape = { kind: "Int" };

function option(element: Shape): Shape {
  const some = { leanName: "some", tag: "some", fields: [{ leanName: "val", key: "value", shape: element }] };
  return {
    kind: "data",
    name: "Option",
    isStructure: false,
    constructors: () => [{ leanName: "none", tag: "none", fields: [] }, some],
  };
}

const chain: Shape = {
  kind: "data",
  name: "Chain",
  isStructure: false,
  constructors: () => [
    { leanName: "stop", tag: "stop", fields: [] },
    { leanName: "link", tag: "link", fields: [{ leanName: "next", key: "next", shape: chain }] },
  ],
};

test.each<[Shape, unknown, string, string]>([
  [int, -3n, "-3", "(-3)"],
  [{ kind: "Rat" }, { num: -1n, den: 2n }, "-1/2", "(-1/2)"],
  [{ kind: "Char" }, "'", "'\\''", "'\\''"],
  [
    { kind: "String" },
    "a'\"\\\n\u2028\u0000😀",
    `"a'\\"\\\\\\n\\u2028\\u0000😀"`,
    `"a'\\"\\\\\\n\\u2028\\u0000😀"`,
  ],
  [{ kind: "List", element: int }, List.of(1n, -2n), "[1, -2]", "[1, -2]"],
  [{ kind: "Finset", element: int }, [], "∅", "∅"],
  [
    { kind: "Prod", first: int, second: { kind: "Prod", first: int, second: { kind: "Unit" } } },
    [1n, [2n, null]],
    "(1, 2, ())",
    "(1, 2, ())",
  ],
  [
    option(option(int)),
    { tag: "some", value: { tag: "some", value: -1n } },
    "some (some (-1))",
    "(some (some (-1)))",
  ],
])("prints value %#", (shape, value, plain, argument) => {
  expect([show(shape, value), showArgument(shape, value)]).toEqual([plain, argument]);
});

test("prints a value 100,000 deep", () => {
  let value: object = { tag: "stop" };
  for (let i = 0; i < 100_000; i++) value = { tag: "link", next: value };
  expect(show(chain, value)).toBe(`${"link (".repeat(99_999)}link stop${")".repeat(99_999)}`);
});

test("knows what Lean can't read back", () => {
  expect([chain, option(int), option({ kind: "Set", element: int })].map((shape) => canShow(shape))).toEqual([
    true,
    true,
    false,
  ]);
});
