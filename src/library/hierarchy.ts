/**
 * Mathlib's algebraic classes, for definitions that are generic in a ring or an order. The laws are dropped, and
 * the one method is the tuple of operations. So a class has an instance only at the types that obey its laws.
 */
import { instance, mathlib, oneMethod } from "./build.js";
import type { Row } from "./row.js";

const operation = "α → α → α";

/** The head of the notation's class, and its method's name and type. */
const operations = {
  add: ["Add α", "Add.add", operation],
  zero: ["Zero α", "Zero.zero", "α"],
  neg: ["Neg α", "Neg.neg", "α → α"],
  sub: ["Sub α", "Sub.sub", operation],
  mul: ["Mul α", "Mul.mul", operation],
  one: ["One α", "One.one", "α"],
  pow: ["Pow α Nat", "Pow.pow", "α → Nat → α"],
  natCast: ["Numeral α", "Numeral.ofNat", "Nat → α"],
  intCast: ["Leancross.IntCast α", "Leancross.IntCast.cast", "Int → α"],
  inv: ["Inv α", "Inv.inv", "α → α"],
  div: ["Div α", "Div.div", operation],
  le: ["LE α", "LE.le", "α → α → Prop"],
  lt: ["LT α", "LT.lt", "α → α → Prop"],
  max: ["Max α", "Max.max", operation],
  min: ["Min α", "Min.min", operation],
} as const;

type Operation = keyof typeof operations;

interface Structure {
  readonly parents?: readonly string[];
  readonly adds?: readonly Operation[];
  /** The types whose strongest structure this is. */
  readonly types?: readonly string[];
}

const structures: Readonly<Record<string, Structure>> = {
  AddMonoid: { adds: ["add", "zero"] },
  AddCommMonoid: { parents: ["AddMonoid"] },
  AddGroup: { parents: ["AddMonoid"], adds: ["neg", "sub"] },
  AddCommGroup: { parents: ["AddGroup", "AddCommMonoid"] },
  Monoid: { adds: ["mul", "one", "pow"] },
  CommMonoid: { parents: ["Monoid"], types: ["PNat"] },
  Semiring: { parents: ["AddCommMonoid", "Monoid"], adds: ["natCast"] },
  CommSemiring: { parents: ["Semiring", "CommMonoid"], types: ["Nat"] },
  Ring: { parents: ["Semiring", "AddCommGroup"], adds: ["intCast"] },
  CommRing: { parents: ["Ring", "CommSemiring"], types: ["Int", "(ZMod n)"] },
  Field: { parents: ["CommRing"], adds: ["inv", "div"], types: ["Rat"] },
  Preorder: { adds: ["le", "lt"] },
  PartialOrder: { parents: ["Preorder"] },
  LinearOrder: {
    parents: ["PartialOrder"],
    adds: ["max", "min"],
    types: ["Nat", "Int", "Rat", "PNat", "(Fin n)"],
  },
};

function operationsOf(name: string): Operation[] {
  const { parents = [], adds = [] } = structures[name];
  return [...new Set([...parents.flatMap(operationsOf), ...adds])];
}

function instanceAt(name: string, type: string, method: string): Row {
  return instance(`${type.endsWith(" n)") ? "{n : Nat}" : ""} : ${name} ${type}`, method);
}

function rowsOf(name: string): Row[] {
  const { parents = [], adds = [], types = [] } = structures[name];
  const own = operationsOf(name);
  const tupleType = own.map((key) => `(${operations[key][2]})`).join(" × ");
  const component = (key: Operation): string =>
    `(${name}.operations : ${tupleType})${".2".repeat(own.indexOf(key))}${key === own.at(-1) ? "" : ".1"}`;
  const standard = `(${own.map((key) => operations[key][1]).join(", ")})`;
  return [
    oneMethod(name, "operations", tupleType),
    ...types.map((type) => instanceAt(name, type, standard)),
    ...adds.map((key) => instance(`{α} [${name} α] : ${operations[key][0]}`, component(key))),
    ...parents.map((parent) =>
      instance(`{α} [${name} α] : ${parent} α`, `(${operationsOf(parent).map(component).join(", ")})`),
    ),
  ];
}

/** The tuples are made of these, so these must be found without the tuples. */
const neutrals: readonly Row[] = [
  ...["Nat", "Int", "Rat", "(ZMod n)"].map((type) => instanceAt("Zero", type, "0")),
  ...["Nat", "Int", "Rat", "(ZMod n)", "PNat"].map((type) => instanceAt("One", type, "1")),
];

/** They come after every type's own instances, which give plainer code. */
export const hierarchyRows: readonly Row[] = mathlib(...neutrals, ...Object.keys(structures).flatMap(rowsOf));
