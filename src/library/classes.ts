import type { ClassRow } from "./row.js";

function oneMethod(name: string, method: string, methodType: string, parameters = "(α : Type)"): ClassRow {
  return { kind: "class", name, parameters, method, methodType };
}

const operation = "α → α → α";
const relation = "α → α → Prop";
const container = "(α : outParam Type) (γ : Type)";

/** The classes behind Lean's notations. */
export const notationClasses: readonly ClassRow[] = [
  oneMethod("Add", "add", operation),
  oneMethod("Sub", "sub", operation),
  oneMethod("Mul", "mul", operation),
  oneMethod("Div", "div", operation),
  oneMethod("Mod", "mod", operation),
  oneMethod("Neg", "neg", "α → α"),
  oneMethod("Inv", "inv", "α → α"),
  oneMethod("Pow", "pow", "α → β → α", "(α β : Type)"),
  oneMethod("SMul", "smul", "α → β → β", "(α β : Type)"),
  // Numerals of the type. `OfNat`, `Zero` and `One` follow from it.
  oneMethod("Numeral", "ofNat", "Nat → α"),
  oneMethod("OfNat", "ofNat", "α", "(α : Type) (n : Nat)"),
  oneMethod("Zero", "zero", "α"),
  oneMethod("One", "one", "α"),
  oneMethod("LT", "lt", relation),
  oneMethod("LE", "le", relation),
  oneMethod("Dvd", "dvd", relation),
  oneMethod("BEq", "beq", "α → α → Bool"),
  oneMethod("Ord", "compare", "α → α → Ordering"),
  oneMethod("Max", "max", operation),
  oneMethod("Min", "min", operation),
  oneMethod("Append", "append", operation),
  oneMethod("AndOp", "and", operation),
  oneMethod("OrOp", "or", operation),
  oneMethod("XorOp", "xor", operation),
  oneMethod("Complement", "complement", "α → α"),
  oneMethod("Shl", "shiftLeft", "α → β → α", "(α : Type) (β : outParam Type)"),
  oneMethod("Shr", "shiftRight", "α → β → α", "(α : Type) (β : outParam Type)"),
  oneMethod("Inhabited", "default", "α"),
  oneMethod("ToString", "toString", "α → String"),
  oneMethod("Coe", "coe", "α → β", "(α β : Type)"),
  oneMethod("Membership", "mem", "γ → α → Prop", container),
  oneMethod("Insert", "insert", "α → γ → γ", container),
  oneMethod("Singleton", "singleton", "α → γ", container),
  oneMethod("EmptyCollection", "emptyCollection", "α"),
  oneMethod("HasSubset", "Subset", relation),
  oneMethod("HasSSubset", "SSubset", relation),
  oneMethod("Union", "union", operation),
  oneMethod("Inter", "inter", operation),
  oneMethod("SDiff", "sdiff", operation),
  oneMethod("HasCompl", "compl", "α → α"),
  oneMethod("SProd", "sprod", "α → β → γ", "(α β : Type) (γ : outParam Type)"),
  // `xs[i]?`, `xs[i]!` and `xs[i]`
  oneMethod("Lookup", "lookup", "γ → Nat → Option α", container),
  oneMethod("Index", "index", "γ → Nat → α", container),
  oneMethod("Fintype", "elems", "Finset α"),
];
