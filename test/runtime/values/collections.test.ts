import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as runtime from "../../../src/runtime/index.js";

const { compare, cons, equals, List, none, some } = runtime;
const seeded = { seed: 1, numRuns: 300 };
const numbers = fc.array(fc.bigInt(0n, 8n), { maxLength: 7 });
const nested = (lists) => [...lists].map((list) => [...list].join(""));

describe("List", () => {
  test("lists that share their buffers stay apart", () => {
    const steps = fc.array(fc.tuple(fc.nat(), fc.option(fc.nat(3))), { minLength: 60, maxLength: 120 });
    fc.assert(
      fc.property(steps, (chosen) => {
        const made = [[List.empty, []]];
        for (const [back, item] of chosen) {
          const [list, model] = made.at(-1 - (back % Math.min(4, made.length)));
          made.push(item === null ? [list.tail, model.slice(1)] : [cons(item, list), [item, ...model]]);
        }
        for (const [list, model] of made) {
          const views = [
            [...list],
            list.toArray(),
            model.map((_, i) => list.at(i)),
            [...list.drop(2)],
            list.length,
          ];
          expect(views).toEqual([model, model, model, model.slice(2), model.length]);
        }
      }),
      { ...seeded, numRuns: 50 },
    );
  });

  test("replacing the head again and again copies nothing", () => {
    let stack = runtime.listRange(100_000n);
    runtime.withBudget({ steps: 100_000 }, () => {
      for (let i = 0n; i < 100_000n; i++) stack = cons(i, stack.tail);
    });
    expect([stack.head, stack.at(1), stack.length]).toEqual([99_999n, 1n, 100_000]);
  });

  test("sublists and permutations come in Mathlib's order", () => {
    const list = List.of(1, 2, 3);
    expect(nested(runtime.listSublists(list))).toEqual(["", "1", "2", "12", "3", "13", "23", "123"]);
    expect(nested(runtime.listPermutations(list))).toEqual(["123", "213", "321", "231", "312", "132"]);
  });

  test("both sorts sort", () => {
    fc.assert(
      fc.property(fc.array(fc.bigInt(0n, 20n), { size: "large", maxLength: 60 }), (items) => {
        const sorted = [...items].sort(compare);
        expect(runtime.mergeSort(items, (a, b) => a <= b)).toEqual(sorted);
        expect(runtime.quickSort(items, (a, b) => a < b)).toEqual(sorted);
      }),
      seeded,
    );
  });
});

describe("structural equality and order", () => {
  test("tell constructors apart, and ignore the order of keys", () => {
    expect(equals(some(none), none)).toBe(false);
    expect(equals({ x: 1n, y: [2n] }, { y: [2n], x: 1n })).toBe(true);
    expect(compare({ x: 1n, y: 2n }, { y: 1n, x: 2n })).toBe(-compare({ y: 1n, x: 2n }, { x: 1n, y: 2n }));
    expect(equals(List.of(1n, 2n), cons(1n, List.of(2n)))).toBe(true);
    expect(equals([null, "a"], [null, "b"])).toBe(false);
  });

  test("reach the bottom of a value nested 200,000 deep", () => {
    const tower = (base) => Array.from({ length: 200_000 }).reduce((inner) => some(inner), some(base));
    expect([equals(tower(1n), tower(1n)), equals(tower(1n), tower(2n))]).toEqual([true, false]);
  });

  test("don't guess about functions", () => {
    const [f, g] = [() => true, () => true];
    expect(() => equals(f, g)).toThrow(runtime.Undecided);
    expect(equals([f, 1n], [g, 2n])).toBe(false);
    expect(() => runtime.finsetOf([f, g])).toThrow(runtime.Undecided);
  });
});

describe("finite sets and multisets", () => {
  test("operations act on the counts", () => {
    const count = (items, x) => items.filter((item) => item === x).length;
    const laws = [
      [runtime.union, Math.max],
      [runtime.intersection, Math.min],
      [runtime.multisetAdd, (m, n) => m + n],
      [runtime.difference, (m, n) => Math.max(0, m - n)],
    ];
    fc.assert(
      fc.property(numbers, numbers, (a, b) => {
        const values = [...runtime.arrayRange(9n)];
        for (const [operation, law] of laws) {
          const expected = values.flatMap((x) => Array(law(count(a, x), count(b, x))).fill(x));
          expect(operation(runtime.multisetOf(a), runtime.multisetOf(b))).toEqual(expected);
        }
        expect(values.filter((x) => runtime.isMember(runtime.multisetOf(a), x))).toEqual(runtime.finsetOf(a));
      }),
      seeded,
    );
  });

  test("powersets and products are complete, and already in order", () => {
    fc.assert(
      fc.property(numbers.map(runtime.finsetOf), (set) => {
        const subsets = [...runtime.listSublists(List.from(set))].map(runtime.finsetOf);
        expect(runtime.powerset(set)).toEqual(runtime.finsetOf(subsets));
        const pairs = set.flatMap((b) => set.map((a) => [a, b]));
        expect(runtime.finsetProduct(set, set)).toEqual(runtime.finsetOf(pairs));
      }),
      { ...seeded, numRuns: 50 },
    );
  });
});

test("strings are measured and ordered by code points", () => {
  expect(runtime.stringLength("a😀")).toBe(2n);
  expect(runtime.stringLt("\uffff", "😀")).toBe(true);
  expect([0xd800n, 0x110000n].map(runtime.charOfCode)).toEqual(["\0", "\0"]);
});
