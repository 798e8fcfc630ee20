/**
 * The functions that random expressions call, by result type. In a template, `α` is Nat or Int, and:
 *
 *   <T>       an argument of type T              <T.>     a term whose type is evident, as before a dot
 *   <small>   a Nat below 8                      <T→U>    a function
 *
 * All are ones that Lean's kernel can unfold.
 */
export type Type =
  | "Nat"
  | "Int"
  | "Rat"
  | "Fin 5"
  | "UInt8"
  | "Bool"
  | "Prop"
  | "List Nat"
  | "List Int"
  | "Option Nat"
  | "Option Int";

export const constants: Readonly<Record<string, readonly [Type, string]>> = {
  a: ["Nat", "3"],
  b: ["Nat", "10"],
  big: ["Nat", "9007199254740993"],
  y: ["Int", "4"],
  z: ["Int", "-7"],
  q: ["Rat", "-3 / 4"],
  i: ["Fin 5", "3"],
  u: ["UInt8", "250"],
  t: ["Bool", "true"],
  ns: ["List Nat", "[5, 0, 2, 5, 9]"],
  zs: ["List Int", "[-2, 7, 0, -2]"],
};

const templates: Readonly<Record<string, string>> = {
  Nat: `
    <Int.>.toNat; <Int.>.natAbs; Int.toNat <Int>; Nat.gcd <Nat> <Nat>; <Nat.>.lcm <Nat>; Int.gcd <Int> <Int>; Nat.succ <Nat>
    <Nat.>.pred; <Nat.>.log2; <Fin 5.>.val; <UInt8.>.toNat; <Bool.>.toNat; <Rat.>.den; <List α.>.length
    <List α.>.count <α.>; <List α.>.countP <α→Bool>; <List α.>.idxOf <α.>; <List α.>.findIdx <α→Bool>`,
  Int: `
    Int.ofNat <Nat>; Int.negSucc <Nat>; <Int.>.tdiv <Int>; <Int.>.tmod <Int>; Int.fdiv <Int> <Int>; <Int.>.fmod <Int>
    <Int.>.sign; <Int.>.bmod <Nat>; Int.subNatNat <Nat> <Nat>; <Rat.>.num; <Rat.>.floor; <Rat.>.ceil`,
  α: `
    max <α.> <α>; min <α.> <α>; <List α.>.sum; <List α.>.getD <small> <α>; <List α.>[<small>]!; <List α.>.headD <α>
    <List α.>.getLastD <α>; <Option α.>.getD <α>`,
  Rat: "mkRat <Int> <Nat>; <Rat.>⁻¹",
  "Fin 5": "Fin.ofNat 5 <Nat>; <Fin 5.>.rev",
  UInt8: "UInt8.ofNat <Nat>; <Nat.>.toUInt8",
  Bool: `
    <List α.>.isEmpty; <List α.>.contains <α>; <List α.>.all <α→Bool>; <List α.>.any <α→Bool>; <Option α.>.isSome
    <List α.>.isPrefixOf <List α>; <Nat.>.testBit <small>`,
  Prop: "<List α.>.Nodup",
  "List Nat": "List.range <small>; List.range' <Nat> <small>; <List Int.>.map <Int→Nat>",
  "List Int": "<List Nat.>.map <Nat→Int>",
  "List α": `
    <List α.>.map <α→α>; <List α.>.filter <α→Bool>; <List α.>.reverse; <List α.>.take <small>; <List α.>.drop <small>
    <List α.>.tail; <List α.>.dropLast; <List α.>.erase <α>; <List α.>.eraseDups; <List α.>.eraseIdx <small>
    <List α.>.takeWhile <α→Bool>; <List α.>.dropWhile <α→Bool>; <List α.>.set <small> <α>; List.replicate <small> <α.>
    <List α.>.flatMap <α→List α>; <List α.>.filterMap <α→Option α>; <List α.>.rotateLeft <small>; <Option α.>.toList`,
  "Option α": `
    <List α.>.head?; <List α.>.getLast?; <List α.>[<small>]?; <List α.>.find? <α→Bool>; <List α.>.max?; <List α.>.min?
    <Option α.>.map <α→α>; some <α.>`,
};

export const calls = new Map<Type, string[]>();
for (const [result, list] of Object.entries(templates)) {
  for (const element of ["Nat", "Int"]) {
    const type = result.replace("α", element) as Type;
    const instances = list
      .trim()
      .split(/\s*[;\n]\s*/)
      .map((template) => template.replaceAll("α", element));
    calls.set(type, [...new Set([...(calls.get(type) ?? []), ...instances])]);
  }
}
