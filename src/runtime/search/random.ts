/** Seeded values, and the smaller values to try in place of one. */
import { tick } from "../budget.js";
import { abs, intMod } from "../integers.js";
import { type Rat, ratOf } from "../rationals.js";
import type { Shape } from "../shape.js";
import { type Domain, Interval, Listed } from "./domain.js";
import { characterAt, collection, construct, integersOf, valuesOf } from "./values.js";

/** SplitMix32. The runtime has no dependencies, so it can't borrow a generator. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = (seed ^ Math.floor(seed / 2 ** 32)) | 0;
  }

  /** From 0 to `count - 1`, where `count` is at most 2^32. */
  below(count: number): number {
    let mixed = (this.state = (this.state + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return Math.floor((((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32) * count);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Of up to `bits` bits, with every length as likely, and often next to a power of two. */
  natural(bits: number): bigint {
    const length = 1 + this.below(bits);
    if (this.below(8) === 0) return (1n << BigInt(length)) - 1n + BigInt(this.below(3));
    let value = 0n;
    for (let filled = 0; filled < length; filled += 32) value = (value << 32n) | BigInt(this.below(2 ** 32));
    return BigInt.asUintN(length, value);
  }
}

function randomInteger(interval: Interval, random: Random, bits: number): bigint {
  const { low, high, stride, anchor } = interval;
  let offset = random.natural(bits);
  if (low !== undefined && high !== undefined) offset %= (high - low) / stride + 1n;
  offset *= stride;
  if (low !== undefined && (high === undefined || random.below(4) > 0)) return low + offset;
  if (high !== undefined) return high - offset;
  return intMod(anchor, stride) + (random.below(2) === 0 ? offset : -offset);
}

/** One of the first values, or undefined if there are none. */
function earlyValue(domain: Domain<unknown>, random: Random): unknown {
  let remaining = random.below(Math.min(domain.size, 24));
  let found: unknown;
  for (found of domain) if (remaining-- === 0) break;
  return found;
}

/** Undefined where no value was found. `room` limits the number of parts. */
export function randomValue(shape: Shape, random: Random, bits: number, room = 16): unknown {
  tick(4);
  const parts = (shapes: readonly Shape[]): unknown[] | undefined => {
    const values = shapes.map((part) => randomValue(part, random, bits, (room - 1) / shapes.length));
    return values.includes(undefined) ? undefined : values;
  };
  const several = (element: Shape): unknown[] =>
    parts(Array.from({ length: random.below(Math.max(0, room) + 1) }, () => element)) ?? [];
  switch (shape.kind) {
    case "Rat":
      return ratOf(randomValue({ kind: "Int" }, random, bits) as bigint, 1n + random.natural(bits));
    case "Char":
      return characterAt(random.below(random.pick([16, 128, 1024])));
    case "String":
      return several({ kind: "Char" }).join("");
    case "List":
    case "Array":
    case "Finset":
    case "Multiset":
      return collection(shape.kind, several(shape.element));
    case "Prod":
      return parts([shape.first, shape.second]);
    case "data": {
      if (room < 1 || shape.constructors().length === 0) break;
      const constructor = random.pick(shape.constructors());
      const fields = parts(constructor.fields.map((field) => field.shape));
      return fields && construct(shape, constructor, fields);
    }
  }
  const integers = integersOf(shape);
  if (integers) return integers.size === 0 ? undefined : randomInteger(integers, random, bits);
  return earlyValue(valuesOf(shape), random);
}

export function randomMember(domain: Domain<unknown>, shape: Shape, random: Random, bits: number): unknown {
  if (domain.size === 0) return undefined;
  if (domain instanceof Interval) return randomInteger(domain, random, bits);
  return domain instanceof Listed ? random.pick(domain.items) : randomValue(shape, random, bits);
}

function* smallerIntegers(value: bigint): Iterable<bigint> {
  if (value < 0n) yield -value;
  for (let distance = value; distance !== 0n; distance /= 2n) yield value - distance;
  // A condition on residues survives none of the halvings.
  for (const divisor of [10n, 3n, 2n]) if (abs(value) >= divisor) yield value / divisor;
  for (let distance = 2n; distance < 32n && distance < abs(value); distance++)
    yield value < 0n ? value + distance : value - distance;
}

function* withOneSmaller(shapes: readonly Shape[], parts: readonly unknown[]): Iterable<unknown[]> {
  for (const [index, part] of parts.entries())
    for (const smaller of smallerValues(shapes[index], part))
      yield parts.map((other, position) => (position === index ? smaller : other));
}

/** The boldest first. */
export function* smallerValues(shape: Shape, value: unknown): Iterable<unknown> {
  if (typeof value === "bigint") {
    const integers = integersOf(shape);
    for (const smaller of smallerIntegers(value)) if (integers?.has(smaller)) yield smaller;
    return;
  }
  switch (shape.kind) {
    case "Rat": {
      const { num, den } = value as Rat;
      for (const smaller of smallerIntegers(num)) yield ratOf(smaller, den);
      for (const smaller of smallerIntegers(den)) if (smaller > 0n) yield ratOf(num, smaller);
      return;
    }
    case "String": {
      const characters = [...(value as string)];
      for (const index of characters.keys()) yield characters.filter((_, other) => other !== index).join("");
      return;
    }
    case "List":
    case "Array":
    case "Finset":
    case "Multiset": {
      const items = [...(value as Iterable<unknown>)];
      for (const index of items.keys())
        yield collection(
          shape.kind,
          items.filter((_, other) => other !== index),
        );
      for (const smaller of withOneSmaller(
        items.map(() => shape.element),
        items,
      ))
        yield collection(shape.kind, smaller);
      return;
    }
    case "Prod":
      yield* withOneSmaller([shape.first, shape.second], value as unknown[]);
      return;
    case "data": {
      const record = value as Record<string, unknown>;
      const constructor = shape.constructors().find(({ tag }) => shape.isStructure || tag === record.tag);
      if (!constructor) return;
      for (const other of shape.constructors())
        if (other.fields.length === 0 && constructor.fields.length > 0) yield construct(shape, other, []);
      const shapes = constructor.fields.map((field) => field.shape);
      const fields = constructor.fields.map((field) => record[field.key]);
      for (const smaller of withOneSmaller(shapes, fields)) yield construct(shape, constructor, smaller);
    }
  }
}
