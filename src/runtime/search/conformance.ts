import { tick } from "../budget.js";
import { gcd } from "../integers.js";
import { List } from "../list.js";
import type { Shape } from "../shape.js";
import { compare } from "../structural.js";
import { integersOf } from "./values.js";

type Part = readonly [Shape, unknown];

function isSorted(items: readonly unknown[], strictly: boolean): boolean {
  return items.every((item, index) => index === 0 || compare(items[index - 1], item) < (strictly ? 0 : 1));
}

/** The parts that are still to be checked, or false if the value itself has the wrong form. */
function partsOf(shape: Shape, value: unknown): readonly Part[] | false {
  const record = (typeof value === "object" && value !== null ? value : {}) as Record<string, unknown>;
  switch (shape.kind) {
    case "Unit":
      return value === null && [];
    case "Bool":
    case "Prop":
      return typeof value === "boolean" && [];
    case "Char":
      return typeof value === "string" && [...value].length === 1 && [];
    case "String":
      return typeof value === "string" && [];
    case "Rat": {
      const { num, den } = record;
      return typeof num === "bigint" && typeof den === "bigint" && den > 0n && gcd(num, den) === 1n && [];
    }
    case "List":
      return value instanceof List && value.toArray().map((item): Part => [shape.element, item]);
    case "Array":
    case "Finset":
    case "Multiset":
      if (!Array.isArray(value) || (shape.kind !== "Array" && !isSorted(value, shape.kind === "Finset")))
        return false;
      return value.map((item): Part => [shape.element, item]);
    case "Prod":
      return (
        Array.isArray(value) &&
        value.length === 2 && [
          [shape.first, value[0]],
          [shape.second, value[1]],
        ]
      );
    case "Set":
    case "function":
      return typeof value === "function" && [];
    case "data": {
      const constructor = shape.constructors().find(({ tag }) => shape.isStructure || tag === record.tag);
      return (
        record === value &&
        !!constructor &&
        constructor.fields.map((field): Part => [field.shape, record[field.key]])
      );
    }
    case "opaque":
      return value !== undefined && [];
    default:
      return typeof value === "bigint" && integersOf(shape)?.has(value) === true && [];
  }
}

/** Whether `value` is how a value of this Lean type is represented. */
export function hasShape(shape: Shape, value: unknown): boolean {
  const pending: Part[] = [[shape, value]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    tick();
    const parts = partsOf(...next);
    if (!parts) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}
