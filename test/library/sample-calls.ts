/** Lean expressions that apply the table's rows to edge values. */
import fc from "fast-check";
import type { InstanceRow, NameRow, Row } from "../../src/library/row.js";
import { parseSignature } from "../../src/syntax/parse.js";

const lists = ["[]", "[2]", "[3, 1, 2]", "[1, 1, 0, 2, 1]", "[3, 1]", "[2, 1]", "[5, 4, 3, 2, 0, 7]"];
const tests = ["fun x => x % 2 == 1", "fun x => x > 1", "fun _ => true", "fun _ => false"];
const relations = ["fun x y => x ≤ y", "fun x y => x % 2 < y % 2", "fun x y => x ≠ y"];
const collections = ["{}", "{2}", "{3, 1, 2}", "{1, 1, 0, 6}"];
const unsigned = (bits: bigint): string[] =>
  [0n, 1n, 7n, bits + 3n, 2n ** (bits - 1n), 2n ** bits - 1n].map(String);

/** By type, with every type variable set to `Nat`. */
const values: Readonly<Record<string, readonly string[]>> = {
  Nat: ["0", "1", "2", "3", "7", "12"],
  Int: ["0", "1", "-1", "2", "-2", "7", "-7", "-12"],
  Rat: ["0", "1", "-3", "7 / 2", "-7 / 2", "4 / 9"],
  PNat: ["1", "2", "6"],
  Bool: ["true", "false"],
  Prop: ["True", "False"],
  Unit: ["()"],
  Char: ["'a'", "'Z'", "'7'", "' '", "'\\n'", "'é'", "'😀'", "'{'"],
  String: ['""', '"a"', '"ab a"', '"aaa"', '"007"', '"-12"', '"-"', '"é😀Z"', '"\\uffff"'],
  Ordering: [".lt", ".eq", ".gt"],
  UInt8: unsigned(8n),
  UInt16: unsigned(16n),
  UInt32: unsigned(32n),
  UInt64: unsigned(64n),
  "Fin 6": ["0", "1", "3", "4", "5"],
  "ZMod 6": ["0", "1", "3", "4", "5"],
  "Std.Range": ["[0:0]", "[2:9]", "[1:12:3]", "[7:2]"],
  "Nat × Nat": ["(0, 3)", "(2, 1)", "(2, 3)"],
  "Option Nat": ["none", "some 0", "some 3"],
  "Option (Option Nat)": ["none", "some none", "some (some 1)"],
  "Except Nat Nat": [".ok 1", ".error 2"],
  "Sum Nat Nat": [".inl 1", ".inr 2"],
  "List Nat": lists,
  "List Bool": ["[]", "[true, false]", "[true]"],
  "List Char": ["[]", "['a', '😀']"],
  "List String": ["[]", '[""]', '["a", "", "bc"]'],
  "List (List Nat)": ["[]", "[[]]", "[[1], [], [2, 3]]"],
  "List (Option Nat)": ["[]", "[some 1, none, some 0]"],
  "List (Nat × Nat)": ["[]", "[(1, 2), (2, 7), (1, 3)]"],
  "Array Nat": lists.map((list) => `#${list}`),
  "Array (Array Nat)": ["#[]", "#[#[1], #[], #[2, 3]]"],
  "Array (Nat × Nat)": ["#[]", "#[(1, 2), (2, 7)]"],
  "Finset Nat": collections,
  "Multiset Nat": collections,
  "Nat.Factorization": ["Nat.factorization 0", "Nat.factorization 12"],
  "Nat → Nat": ["fun x => 2 * x + 1", "fun x => x / 2"],
  "Nat → Bool": tests,
  "Nat → Prop": ["fun x => x % 2 = 1", "fun _ => False"],
  "Nat → Option Nat": ["fun x => if x > 1 then some (x + 1) else none"],
  "Nat → Except Nat Nat": ["fun x => if x > 1 then .ok (x + 1) else .error 9"],
  "Nat → List Nat": ["fun x => List.range x"],
  "Nat → Array Nat": ["fun x => Array.range x"],
  "Nat → Finset Nat": ["fun x => Finset.range x"],
  "Nat → Multiset Nat": ["fun x => Multiset.range x"],
  "Nat → Nat → Nat": ["fun x y => 3 * x + y"],
  "Nat → Nat → Bool": relations,
  "Nat → Nat → Prop": relations,
  "Nat × Nat → Nat": ["fun p => 3 * p.1 + p.2"],
  "Unit → Option Nat": ["fun _ => some 9", "fun _ => none"],
  "Fin 6 → Nat": ["fun i => i.val * i.val"],
  "Nat → Fin 6 → Nat": ["fun x i => 2 * x + i.val"],
  "Fin 6 → Nat → Nat": ["fun i x => 2 * x + i.val"],
  "Char → Char": ["Char.toUpper"],
  "Char → Bool": ["Char.isDigit", "fun c => c == 'a'"],
  "Nat → Char → Nat": ["fun x c => 2 * x + c.toNat"],
  "Char → Nat → Nat": ["fun c x => 2 * x + c.toNat"],
};

/** For a class: its notation, and the types of `$1` and `$2`, where `@` is the class's last argument. */
const notations: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(
    Object.entries({
      ...{ Add: "+", Sub: "-", Mul: "*", Div: "/", Mod: "%", LT: "<", LE: "≤", Dvd: "∣", Append: "++" },
      ...{ AndOp: "&&&", OrOp: "|||", XorOp: "^^^", HasSubset: "⊆", HasSSubset: "⊂" },
      ...{ Union: "∪", Inter: "∩", SDiff: "\\" },
    }).map(([name, symbol]) => [name, [`$1 ${symbol} $2`, "@", "@"]]),
  ),
  Max: ["max $1 $2", "@", "@"],
  Min: ["min $1 $2", "@", "@"],
  Ord: ["compare $1 $2", "@", "@"],
  Neg: ["-$1", "@"],
  Inv: ["$1⁻¹", "@"],
  Complement: ["~~~$1", "@"],
  ToString: ["toString $1", "@"],
  Inhabited: ["(default : @)"],
  Numeral: ["(300 : @)"],
  Pow: ["$1 ^ $2", "#", "@"],
  Shl: ["$1 <<< $2", "#", "@"],
  Shr: ["$1 >>> $2", "#", "@"],
  Membership: ["$1 ∈ $2", "#", "@"],
  Lookup: ["$1[$2]?", "@", "Nat"],
};

function specialised(type: string): string {
  return type
    .replace(/(?<![\w.])[αβγδειR](?![\w.])/gu, "Nat")
    .replace(/\b(Fin|ZMod) n\b/g, "$1 6")
    .replace(/^\((.*)\)$/, "$1");
}

function argumentLists(types: readonly string[], count: number): string[][] {
  if (!types.every((type) => Object.hasOwn(values, type))) return [];
  const choices = types.map((type) =>
    fc.constantFrom(...values[type].map((value) => `(${value} : ${type})`)),
  );
  const firsts = types.map((type) => `(${values[type][0]} : ${type})`);
  return [firsts, ...fc.sample(fc.noBias(fc.tuple(...choices)), { seed: 1, numRuns: count - 1 })];
}

function callsOfName(row: NameRow, count: number): string[] {
  const { binders, type } = parseSignature(row.signature);
  const textOf = (span?: { start: number; end: number }): string =>
    span ? specialised(row.signature.slice(span.start, span.end)) : "";
  const explicit = binders.filter((binder) => binder.style === "explicit");
  const call = (args: readonly string[]): string => `(${[row.name, ...args].join(" ")})`;
  const required = explicit.filter((binder) => !binder.defaultValue);
  const ascribed = (text: string): string =>
    Object.hasOwn(values, textOf(type)) && !/Fin|ZMod/.test(textOf(type))
      ? `(${text} : ${textOf(type)})`
      : text;
  return [explicit, required].flatMap((given) =>
    argumentLists(
      given.map((binder) => textOf(binder.type)),
      count,
    ).map((args) => ascribed(call(args))),
  );
}

function callsOfInstance(row: InstanceRow, count: number): string[] {
  const { type } = parseSignature(row.signature);
  if (type?.kind !== "apply" || type.callee.kind !== "name") return [];
  const args = type.args.map(({ value }) => specialised(row.signature.slice(value.start, value.end)));
  const fill = (text: string): string => text.replace("@", args[args.length - 1]).replace(/^#$/, args[0]);
  const [template, ...types] = notations[type.callee.parts.join(".")] ?? [];
  if (template === undefined) return [];
  return argumentLists(types.map(fill), count).map(
    (given) => `(${fill(template).replace(/\$(\d)/g, (_, position) => given[position - 1])})`,
  );
}

/** None for a row that takes proofs, types or sets. */
export function sampleCalls(row: Row, count: number): string[] {
  if (row.kind === "instance") return [...new Set(callsOfInstance(row, count))];
  return row.kind === "name" && !row.internal ? [...new Set(callsOfName(row, count))] : [];
}
