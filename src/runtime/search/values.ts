/** Lists the values of a type by size. */
import { tick, undecided } from "../budget.js";
import { abs, gcd } from "../integers.js";
import { List } from "../list.js";
import type { ConstructorShape, Shape } from "../shape.js";
import { compare } from "../structural.js";
import { type Domain, Interval } from "./domain.js";
import { type FunctionShape, asFunction, simpleFunctions, tabulated } from "./functions.js";

/** A `Shape` that the type checker ties to its values. */
export type ShapeOf<T> = Shape & { readonly values?: T };

const commonCharacters = [..."ab0 A1z9Z_-.,é∀😀\n"];
const characterCount = 0x110000 - 0x800;
/** A function is listed as a table if it has no more arguments than this. */
const longestTable = 16;
/** A recursive type is known by its name, and `Option (Option Bool)` must not pass for one. */
const deepestRepeat = 6;
const longestGap = 200;

export function integersOf(shape: Shape): Interval | undefined {
  switch (shape.kind) {
    case "Nat":
      return new Interval(0n, undefined);
    case "PNat":
      return new Interval(1n, undefined);
    case "Int":
      return new Interval(undefined, undefined);
    case "UInt":
      return new Interval(0n, (1n << BigInt(shape.bits)) - 1n);
    case "Fin":
    case "ZMod":
      if (shape.kind === "ZMod" && shape.modulus === 0n) return new Interval(undefined, undefined);
      return new Interval(0n, shape.modulus - 1n);
    default:
      return undefined;
  }
}

/** How many values there are. `Infinity` also stands for too many to count, and for not known. */
export function cardinality(shape: Shape, enclosing: readonly string[] = []): number {
  const of = (part: Shape): number => cardinality(part, enclosing);
  switch (shape.kind) {
    case "Unit":
      return 1;
    case "Bool":
    case "Prop":
      return 2;
    case "Char":
      return characterCount;
    case "List":
    case "Array":
    case "Multiset":
      return of(shape.element) === 0 ? 1 : Infinity;
    case "Finset":
      return 2 ** of(shape.element);
    case "Prod": {
      const counts = [of(shape.first), of(shape.second)];
      return counts.includes(0) ? 0 : counts[0] * counts[1];
    }
    case "Set":
    case "function": {
      const rows = tableRows(asFunction(shape), enclosing);
      if (rows === undefined) return Infinity;
      return rows === 0 ? 1 : of(asFunction(shape).result) ** rows;
    }
    case "data": {
      if (enclosing.filter((name) => name === shape.name).length >= deepestRepeat) return Infinity;
      let total = 0;
      for (const { fields } of shape.constructors()) {
        let product = 1;
        for (const field of fields) {
          const count = cardinality(field.shape, [...enclosing, shape.name]);
          if (count === Infinity) return Infinity;
          product *= count;
        }
        total += product;
      }
      return total;
    }
    default:
      return integersOf(shape)?.size ?? Infinity;
  }
}

function tableRows(shape: FunctionShape, enclosing: readonly string[] = []): number | undefined {
  const rows = shape.parameters.reduce((product, one) => product * cardinality(one, enclosing), 1);
  return rows <= longestTable ? rows : undefined;
}

export function construct(shape: Shape, constructor: ConstructorShape, fields: readonly unknown[]): unknown {
  const entries = constructor.fields.map(({ key }, index) => [key, fields[index]] as const);
  const isStructure = shape.kind === "data" && shape.isStructure;
  return Object.fromEntries(isStructure ? entries : [["tag", constructor.tag], ...entries]);
}

/** Builds a `List`, `Array`, `Finset` or `Multiset`. */
export function collection(kind: Shape["kind"], items: readonly unknown[]): unknown {
  if (kind === "List") return List.from(items);
  if (kind === "Array") return items;
  const sorted = [...items].sort(compare);
  if (kind === "Multiset") return sorted;
  return sorted.filter((item, index) => index === 0 || compare(item, sorted[index - 1]) !== 0);
}

/** The common characters, and then the others by code point. */
export function characterAt(index: number): string {
  if (index < commonCharacters.length) return commonCharacters[index];
  let code = index - commonCharacters.length;
  for (const skipped of skippedCodes) if (code >= skipped.from) code += skipped.count;
  return String.fromCodePoint(code);
}

const skippedCodes = [
  ...commonCharacters.map((character) => ({ from: character.codePointAt(0) ?? 0, count: 1 })),
  { from: 0xd800, count: 0x800 },
].sort((a, b) => a.from - b.from);

function* tuples(shapes: readonly Shape[], size: number): Iterable<unknown[]> {
  if (shapes.length === 0) {
    if (size === 0) yield [];
    return;
  }
  const others = shapes.slice(1);
  for (let first = others.length === 0 ? size : 0; first <= size; first++)
    for (const head of ofSize(shapes[0], first))
      for (const rest of tuples(others, size - first)) yield [head, ...rest];
}

/** Each item counts one more than its own size. */
function* sequences(element: Shape, size: number): Iterable<unknown[]> {
  if (size === 0) yield [];
  for (let first = 0; first < size; first++)
    for (const head of ofSize(element, first))
      for (const rest of sequences(element, size - first - 1)) yield [head, ...rest];
}

/** Sequences up to order: each item is no later in the listing than the item at `(largest, latest)`. */
function* bags(
  element: Shape,
  size: number,
  repeats: boolean,
  largest: number,
  latest: number,
): Iterable<unknown[]> {
  if (size === 0) yield [];
  for (let first = Math.min(size - 1, largest); first >= 0; first--) {
    let position = 0;
    for (const head of ofSize(element, first)) {
      if (first === largest && position > latest) break;
      for (const rest of bags(element, size - first - 1, repeats, first, repeats ? position : position - 1))
        yield [head, ...rest];
      position++;
    }
  }
}

function* functionsOfSize(shape: Shape & { kind: "Set" | "function" }, size: number): Iterable<unknown> {
  const signature = asFunction(shape);
  if (tableRows(signature) === undefined) {
    yield* simpleFunctions(shape, size, ofSize);
    return;
  }
  const rows = signature.parameters.reduce<unknown[][]>(
    (prefixes, parameter) => prefixes.flatMap((row) => [...valuesOf(parameter)].map((one) => [...row, one])),
    [[]],
  );
  const results = rows.map(() => signature.result);
  for (const values of tuples(results, size)) yield tabulated(shape, rows, values);
}

/** Every value has exactly one size, except for functions, of which only some simple ones have any. */
export function* ofSize(shape: Shape, size: number): Iterable<unknown> {
  tick(4);
  const n = BigInt(size);
  switch (shape.kind) {
    case "Unit":
      if (size === 0) yield null;
      return;
    case "Bool":
    case "Prop":
      if (size < 2) yield size === 1;
      return;
    case "Char":
      if (size < characterCount) yield characterAt(size);
      return;
    case "String":
      for (const characters of sequences({ kind: "Char" }, size)) yield characters.join("");
      return;
    case "Rat":
      if (size === 0) yield { num: 0n, den: 1n };
      tick(size);
      for (let num = n, den = 1n; num > 0n; num--, den++)
        if (gcd(num, den) === 1n) yield* [num, -num].map((signed) => ({ num: signed, den }));
      return;
    case "List":
    case "Array":
      for (const items of sequences(shape.element, size)) yield collection(shape.kind, items);
      return;
    case "Finset":
    case "Multiset":
      for (const items of bags(shape.element, size, shape.kind === "Multiset", size, Infinity))
        yield collection(shape.kind, items);
      return;
    case "Prod":
      yield* tuples([shape.first, shape.second], size);
      return;
    case "Set":
    case "function":
      yield* functionsOfSize(shape as Shape & { kind: "Set" | "function" }, size);
      return;
    case "data":
      for (const constructor of shape.constructors()) {
        const own = constructor.fields.length === 0 || shape.isStructure ? 0 : 1;
        const shapes = constructor.fields.map((field) => field.shape);
        if (size >= own)
          for (const fields of tuples(shapes, size - own)) yield construct(shape, constructor, fields);
      }
      return;
    case "opaque":
      return undecided(`the values of ${shape.name} can't be listed`);
    default: {
      const integers = integersOf(shape);
      const candidates = shape.kind === "PNat" ? [n + 1n] : size === 0 ? [0n] : [n, -n];
      yield* candidates.filter((candidate) => integers?.has(candidate));
    }
  }
}

/** An iterator over a whole type, which tells how far it has come. */
export class Listing implements Iterator<unknown> {
  /** That of the last value given. */
  size = -1;
  private current: Iterator<unknown> | undefined;

  constructor(
    private readonly shape: Shape,
    private remaining: number,
  ) {}

  next(): IteratorResult<unknown> {
    if (this.remaining <= 0) return { done: true, value: undefined };
    for (let gap = 0; gap < longestGap; gap++) {
      const next = this.current?.next();
      if (next && !next.done) {
        this.remaining--;
        return next;
      }
      this.current = ofSize(this.shape, ++this.size)[Symbol.iterator]();
    }
    return undecided("not all the values of the type can be listed");
  }
}

/** The shape does not tell the type checker of its values, so the domain fits any use. */
export function valuesOf(shape: Shape): Domain<never> {
  const size = cardinality(shape);
  const listed = { size, shape, has: () => true, [Symbol.iterator]: () => new Listing(shape, size) };
  return (integersOf(shape) ?? listed) as Domain<unknown> as Domain<never>;
}

/** The size of the value that `values` gave last: for an integer, its absolute value. */
export function sizeReached(values: Iterator<unknown>, value: unknown): bigint | undefined {
  if (typeof value === "bigint") return abs(value);
  return values instanceof Listing ? BigInt(values.size) : undefined;
}
