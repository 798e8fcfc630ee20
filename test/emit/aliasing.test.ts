import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../support/compile.js";

/** Lists are never updated in place, so the same program over lists says what the one over arrays must give. */
const collections = {
  Array:
    "def put (a : C) (i v : Nat) : C := a.set! i v\ndef add (a : C) (v : Nat) : C := a.push v\ndef start : C := #[1, 2, 3]",
  List: "def put (a : C) (i v : Nat) : C := a.set i v\ndef add (a : C) (v : Nat) : C := a ++ [v]\ndef start : C := [1, 2, 3]",
};

const helpers = `
def fill (a : C) (v : Nat) : Nat → C
  | 0 => a
  | n + 1 => fill (put a n (v + a[0]!)) v n
def blend (a b : C) : Nat → C
  | 0 => a
  | n + 1 => blend (put a (n + 1) (b[n]! + b[n + 2]! + 1)) b n
def same (a : C) : C := a
def deep (a : C) : Nat → Nat
  | 0 => a[0]!
  | 1 => a[1]!
  | n + 2 => deep a (n + 1) + deep a n`;

const variable = fc.constantFrom("a", "b");
const index = fc.constantFrom("0", "1", "2", "i");
const number = fc.oneof(
  fc.constant("(i + 5)"),
  fc.tuple(variable, index).map(([a, i]) => `(${a}[${i}]! + 1)`),
  variable.map((a) => `(deep ${a} 3 % 50)`),
);

const { value } = fc.letrec<{ value: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    variable,
    fc.tuple(tie("value"), index, number).map(([a, i, v]) => `(put ${a} ${i} ${v})`),
    fc.tuple(tie("value"), number).map(([a, v]) => `(add ${a} ${v})`),
    fc.tuple(tie("value"), number).map(([a, v]) => `(fill ${a} ${v} 2)`),
    fc.tuple(tie("value"), tie("value")).map(([a, b]) => `(blend ${a} ${b} 2)`),
    tie("value").map((a) => `(same ${a})`),
    fc.tuple(number, tie("value"), tie("value")).map(([n, a, b]) => `(if ${n} % 2 = 0 then ${a} else ${b})`),
    fc.tuple(variable, tie("value"), tie("value")).map(([x, a, b]) => `(let ${x} := ${a}; ${b})`),
    fc
      .tuple(variable, tie("value"), tie("value"))
      .map(([x, a, b]) => `([0, 1].foldl (fun (${x} : C) (i : Nat) => ${b}) ${a})`),
  ),
}));

const statement = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(variable, value)
      .map(([a, v]) => `${a} := ${v.replace(/let ([ab]) :=/g, "let $1 : C :=")}`),
  },
  value.map((a) => `kept := ${a} :: kept`),
  variable.map((a) => `readers := (fun k => ${a}[k]!) :: readers`),
  fc.tuple(variable, variable).map(([a, b]) => `for x in ${a} do ${b} := put ${b} 2 (x + ${b}[2]!)`),
);

function program(name: string, statements: string[]): string {
  return `
def ${name} (input : C) := Id.run do
  let mut a := input
  let mut b := input
  let mut kept : List C := []
  let mut readers : List (Nat → Nat) := []
  for i in [0:3] do
${statements.map((line) => `    ${line}`).join("\n")}
  return (input :: a :: b :: kept, readers.map (· 1))`;
}

test("updates in place never show through another name", () => {
  const programs = fc.sample(fc.array(statement, { minLength: 2, maxLength: 5 }), { seed: 1, numRuns: 100 });
  const [arrays, lists] = Object.entries(collections).map(([type, operations]) => {
    const definitions = programs.map((statements, i) => program(`p${i}`, statements));
    const compiled = compile([`abbrev C := ${type} Nat`, operations, helpers, ...definitions].join("\n"));
    expect(compiled.refused).toEqual([]);
    return compiled;
  });
  expect(arrays.textOf().match(/handOver\(/g)?.length).toBeGreaterThan(50);
  programs.forEach((statements, i) => {
    const [actual, expected] = [arrays, lists].map(({ exportsOf }) => {
      const exports = exportsOf();
      const [states, read] = exports[`p${i}`](exports.start) as [
        Iterable<Iterable<bigint>>,
        Iterable<bigint>,
      ];
      return [...states, read].map((state) => [...state].join());
    });
    expect(actual, statements.join("\n")).toEqual(expected);
  });
});
