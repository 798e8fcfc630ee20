import { expect, test } from "vitest";
import type { Shape } from "../../src/runtime/index.js";
import { hasShape } from "../../src/runtime/search/conformance.js";
import { Interval } from "../../src/runtime/search/domain.js";
import { leanText } from "../../src/runtime/search/functions.js";
import { Random, randomValue, smallerValues } from "../../src/runtime/search/random.js";
import { characterAt, valuesOf } from "../../src/runtime/search/values.js";

const nat: Shape = { kind: "Nat" };
const bool: Shape = { kind: "Bool" };
const fin = (modulus: bigint): Shape => ({ kind: "Fin", modulus });
const option = (shape: Shape): Shape => ({
  kind: "data",
  name: "Option",
  isStructure: false,
  constructors: () => [
    { leanName: "none", tag: "none", fields: [] },
    { leanName: "some", tag: "some", fields: [{ leanName: "val", key: "value", shape }] },
  ],
});

function first(values: Iterable<unknown>, count: number) {
  const found: unknown[] = [];
  for (const value of values) if (found.push(value) === count) break;
  return found;
}

const shapes: [string, Shape, number][] = [
  ["Fin 0", fin(0n), 0],
  ["List (Fin 0)", { kind: "List", element: fin(0n) }, 1],
  ["Option (Option Bool)", option(option(bool)), 4],
  ["Fin 3 × Bool", { kind: "Prod", first: fin(3n), second: bool }, 6],
  ["Finset (Fin 6)", { kind: "Finset", element: fin(6n) }, 64],
  ["Finset (Bool × Bool)", { kind: "Finset", element: { kind: "Prod", first: bool, second: bool } }, 16],
  ["Set (Fin 3)", { kind: "Set", element: fin(3n) }, 8],
  ["Fin 2 → Fin 3", { kind: "function", parameters: [fin(2n)], result: fin(3n) }, 9],
  ["Int", { kind: "Int" }, Infinity],
  ["Rat", { kind: "Rat" }, Infinity],
  ["String", { kind: "String" }, Infinity],
  ["List Nat", { kind: "List", element: nat }, Infinity],
  ["Multiset Int", { kind: "Multiset", element: { kind: "Int" } }, Infinity],
  ["Array (Option PNat)", { kind: "Array", element: option({ kind: "PNat" }) }, Infinity],
];

test.each(shapes)("%s lists each value once", (_name, shape, count) => {
  const values = first(valuesOf(shape), 500);
  expect(valuesOf(shape).size).toBe(count);
  expect(new Set(values.map((value) => leanText(shape, value))).size).toBe(Math.min(count, 500));
  expect(values).toHaveLength(Math.min(count, 500));
  expect(values.every((value) => hasShape(shape, value))).toBe(true);
});

test.each(shapes.slice(1))("seeded and shrunk values of %s are values of it", (_name, shape) => {
  const random = new Random(3);
  const values = Array.from({ length: 50 }, () => randomValue(shape, random, 70));
  const all = values.flatMap((value) => [value, ...first(smallerValues(shape, value), 40)]);
  expect(all.filter((value) => !hasShape(shape, value))).toEqual([]);
});

test("every character has one place", () => {
  const count = valuesOf({ kind: "Char" }).size;
  const codes = new Set(Array.from({ length: count }, (_, index) => characterAt(index).codePointAt(0)));
  expect([codes.size, codes.has(0x10ffff), codes.has(0xd800)]).toEqual([count, true, false]);
});

test("an interval is listed by absolute value, on its stride", () => {
  expect([...new Interval(-2n, 3n)]).toEqual([0n, 1n, -1n, 2n, -2n, 3n]);
  expect([...new Interval(-9n, -2n, 3n, 2n)]).toEqual([-4n, -7n]);
  expect(first(new Interval(undefined, undefined, 5n, -1n), 3)).toEqual([-1n, 4n, -6n]);
});

test("a value of another type is seen to be one", () => {
  const wrong: [Shape, unknown][] = [
    [nat, -1n],
    [nat, 1],
    [fin(3n), 3n],
    [{ kind: "Rat" }, { num: 2n, den: 4n }],
    [{ kind: "Finset", element: nat }, [2n, 1n]],
    [option(nat), { tag: "some", value: true }],
  ];
  expect(wrong.filter(([shape, value]) => hasShape(shape, value))).toEqual([]);
});
