/** The functions and sets that are tried for a variable. Each remembers how Lean writes it. */
import { intMod } from "../integers.js";
import type { Shape } from "../shape.js";
import { canShow, show, showArgument } from "../show.js";
import { equals } from "../structural.js";

export type FunctionShape = Extract<Shape, { kind: "function" }>;
type AnyFunction = (...args: never[]) => unknown;

const leanTexts = new WeakMap<object, string>();

/** A value in Lean's syntax, if it has one. */
export function leanText(shape: Shape, value: unknown): string | undefined {
  if (typeof value === "function") return leanTexts.get(value);
  return canShow(shape) ? show(shape, value) : undefined;
}

export function asFunction(shape: Shape): FunctionShape {
  if (shape.kind === "function") return shape;
  const parameters = "element" in shape ? [shape.element] : [];
  return { kind: "function", parameters, result: { kind: "Prop" } };
}

function parameterNames(shape: Shape): string[] {
  return asFunction(shape).parameters.map((_, index) => ["x", "y", "z"][index] ?? `x${index}`);
}

function written(shape: Shape, body: string | undefined, compute: AnyFunction): AnyFunction {
  const names = parameterNames(shape).join(" ");
  if (body !== undefined)
    leanTexts.set(compute, shape.kind === "Set" ? `{x | ${body}}` : `fun ${names} => ${body}`);
  return compute;
}

/** The function that maps each row of arguments to its value, and all else to the last value. */
export function tabulated(shape: Shape, rows: readonly unknown[][], values: readonly unknown[]): AnyFunction {
  const { parameters, result } = asFunction(shape);
  const names = parameterNames(shape);
  const otherwise = values[values.length - 1];
  const special = rows.slice(0, values.length - 1);
  const condition = (row: readonly unknown[]): string =>
    row.map((value, index) => `${names[index]} = ${showArgument(parameters[index], value)}`).join(" ∧ ");
  const canWrite =
    values.length > 0 && canShow(result) && (special.length === 0 || parameters.every((one) => canShow(one)));
  const body = canWrite
    ? special.reduceRight(
        (rest, row, index) => `if ${condition(row)} then ${show(result, values[index])} else ${rest}`,
        show(result, otherwise),
      )
    : undefined;
  return written(shape, body, (...args: unknown[]) => {
    const index = special.findIndex((row) => equals(row, args));
    return index < 0 ? otherwise : values[index];
  });
}

function* formulas(shape: Shape, size: number): Iterable<AnyFunction> {
  const { parameters, result } = asFunction(shape);
  const [first, second] = parameters;
  if (size === 0 || (first.kind !== "Nat" && first.kind !== "Int")) return;
  const c = BigInt(size);
  if (result.kind === "Prop" || result.kind === "Bool") {
    const test = (text: string): string => (result.kind === "Bool" ? `decide (${text})` : text);
    yield written(shape, test(`x < ${c}`), (x: bigint) => x < c);
    yield written(shape, test(`${c} ≤ x`), (x: bigint) => c <= x);
    yield written(shape, test(`x % ${c + 1n} = 0`), (x: bigint) => intMod(x, c + 1n) === 0n);
    if (second?.kind === first.kind && size === 1) {
      yield written(shape, test("x = y"), (x: bigint, y: bigint) => x === y);
      yield written(shape, test("x ≤ y"), (x: bigint, y: bigint) => x <= y);
      yield written(shape, test("x < y"), (x: bigint, y: bigint) => x < y);
    }
  } else if (result.kind === first.kind) {
    if (size === 1) yield written(shape, "x", (x: bigint) => x);
    yield written(shape, `x + ${c}`, (x: bigint) => x + c);
    yield written(shape, `${c + 1n} * x`, (x: bigint) => (c + 1n) * x);
    yield written(shape, `x % ${c + 1n}`, (x: bigint) => intMod(x, c + 1n));
    yield written(shape, `${c} - x`, (x: bigint) => (first.kind === "Nat" && x > c ? 0n : c - x));
    if (size === 2) yield written(shape, "x * x", (x: bigint) => x * x);
    if (second?.kind === first.kind && size === 1) {
      yield written(shape, "y", (_: bigint, y: bigint) => y);
      yield written(shape, "x + y", (x: bigint, y: bigint) => x + y);
      yield written(shape, "x * y", (x: bigint, y: bigint) => x * y);
    }
  }
}

/** Constants, short formulas, and constants with one exception. */
export function* simpleFunctions(
  shape: Shape,
  size: number,
  ofSize: (shape: Shape, size: number) => Iterable<unknown>,
): Iterable<AnyFunction> {
  const { parameters, result } = asFunction(shape);
  for (const value of ofSize(result, size)) yield tabulated(shape, [], [value]);
  yield* formulas(shape, size);
  if (size === 0 || parameters.length > 1 || !canShow(parameters[0])) return;
  for (const argument of ofSize(parameters[0], size - 1))
    for (const usual of ofSize(result, 0))
      for (const other of ofSize(result, 1)) {
        yield tabulated(shape, [[argument]], [other, usual]);
        yield tabulated(shape, [[argument]], [usual, other]);
      }
}
