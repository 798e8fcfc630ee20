/** Prints values in Lean's syntax. Given the type, Lean reads the text back as the same value. */
import { guardLength, tick } from "./budget.js";
import type { Shape } from "./shape.js";

interface Value {
  readonly shape: Shape;
  readonly value: unknown;
  readonly isArgument?: boolean;
}

type Piece = string | Value;

const escapes = new Map([
  ["\\", "\\\\"],
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\t", "\\t"],
]);

/** Lean's `\u` takes four digits, so only invisible characters of the first plane are escaped. */
function quote(text: string, mark: string): string {
  const escaped = text.replace(/[\\"'\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => {
    if (character === '"' || character === "'") return character === mark ? `\\${mark}` : character;
    if (character.length > 1) return character;
    return escapes.get(character) ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return mark + escaped + mark;
}

function enclosed(open: string, items: readonly (readonly Piece[])[], close: string): Piece[] {
  return [open, ...items.flatMap((item, index) => (index === 0 ? item : [", ", ...item])), close];
}

function elements(shape: Shape, values: unknown): Piece[][] {
  return Array.from(values as Iterable<unknown>, (value) => [{ shape, value }]);
}

function components(shape: Shape, value: unknown): Piece[][] {
  if (shape.kind !== "Prod") return [[{ shape, value }]];
  const [first, second] = value as readonly [unknown, unknown];
  return [[{ shape: shape.first, value: first }], ...components(shape.second, second)];
}

function pieces({ shape, value, isArgument }: Value): Piece[] {
  const compound = (...parts: Piece[]): Piece[] => (isArgument ? ["(", ...parts, ")"] : parts);
  const integer = (n: bigint): Piece[] => (n < 0n ? compound(`${n}`) : [`${n}`]);
  switch (shape.kind) {
    case "Nat":
    case "Int":
    case "PNat":
    case "UInt":
    case "Fin":
    case "ZMod":
      return integer(value as bigint);
    case "Rat": {
      const { num, den } = value as { num: bigint; den: bigint };
      return den === 1n ? integer(num) : compound(`${num}/${den}`);
    }
    case "Bool":
      return [value ? "true" : "false"];
    case "Prop":
      return [value ? "True" : "False"];
    case "Char":
      return [quote(value as string, "'")];
    case "String":
      return [quote(value as string, '"')];
    case "Unit":
      return ["()"];
    case "List":
    case "Array":
      return enclosed(shape.kind === "List" ? "[" : "#[", elements(shape.element, value), "]");
    case "Finset":
    case "Multiset": {
      const items = elements(shape.element, value);
      return items.length === 0 ? ["∅"] : enclosed("{", items, "}");
    }
    case "Prod":
      return enclosed("(", components(shape, value), ")");
    case "Set":
    case "function":
      return [`<${shape.kind.toLowerCase()}>`];
    case "opaque":
      return shape.printAs ? [{ shape: shape.printAs, value, isArgument }] : [`<${shape.name}>`];
    case "data": {
      const record = value as Readonly<Record<string, unknown>>;
      const constructor = shape.constructors().find((one) => shape.isStructure || one.tag === record.tag);
      if (!constructor) throw new TypeError(`${shape.name} has no constructor ${String(record.tag)}`);
      const { leanName, fields } = constructor;
      if (fields.length === 0) return [leanName];
      if (shape.isStructure) {
        const assignments = fields.map((field) => [
          `${field.leanName} := `,
          { shape: field.shape, value: record[field.key] },
        ]);
        return enclosed("{ ", assignments, " }");
      }
      return compound(
        leanName,
        ...fields.flatMap((field) => [
          " ",
          { shape: field.shape, value: record[field.key], isArgument: true },
        ]),
      );
    }
  }
}

/** Keeps its own stack, as a value may be nested deeper than JavaScript's stack allows. */
function print(root: Value): string {
  const text: string[] = [];
  const pending: Piece[] = [root];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    tick();
    if (typeof piece === "string") guardLength(text.push(piece));
    else for (const part of pieces(piece).reverse()) pending.push(part);
  }
  return text.join("");
}

export function show(shape: Shape, value: unknown): string {
  return print({ shape, value });
}

/** As `show`, in parentheses where it could not otherwise follow a function's name. */
export function showArgument(shape: Shape, value: unknown): string {
  return print({ shape, value, isArgument: true });
}

/** Whether Lean can read back every value of the shape: not functions, sets, or values that carry proofs. */
export function canShow(shape: Shape, enclosing: readonly string[] = []): boolean {
  switch (shape.kind) {
    case "function":
    case "Set":
    case "opaque":
      return false;
    case "List":
    case "Array":
    case "Finset":
    case "Multiset":
      return canShow(shape.element, enclosing);
    case "Prod":
      return canShow(shape.first, enclosing) && canShow(shape.second, enclosing);
    case "data": {
      // A name recurs in a recursive type, but also with other arguments, as in `Option (Option α)`.
      if (enclosing.filter((name) => name === shape.name).length > 2) return true;
      const inside = [...enclosing, shape.name];
      return shape
        .constructors()
        .every(({ fields }) => fields.every((field) => canShow(field.shape, inside)));
    }
    default:
      return true;
  }
}
