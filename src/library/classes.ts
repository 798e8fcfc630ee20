import { internal, mathlib, oneMethod } from "./build.js";
import type { Row } from "./row.js";

const operation = "α → α → α";
const relation = "α → α → Prop";
const predicate = "α → Prop";
const container = "(α : outParam Type) (γ : Type)";

/** The classes behind Lean's notations. */
export const notationClasses: readonly Row[] = [
  oneMethod("Add", "add", operation),
  oneMethod("Sub", "sub", operation),
  oneMethod("Mul", "mul", operation),
  oneMethod("Div", "div", operation),
  oneMethod("Mod", "mod", operation),
  oneMethod("Neg", "neg", "α → α"),
  oneMethod("Inv", "inv", "α → α"),
  oneMethod("Pow", "pow", "α → β → α", "(α β : Type)"),
  oneMethod("SMul", "smul", "α → β → β", "(α β : Type)"),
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
  ...mathlib(
    oneMethod("Bot", "bot", "α"),
    oneMethod("Top", "top", "α"),
    oneMethod("HasCompl", "compl", "α → α"),
    oneMethod("SProd", "sprod", "α → β → γ", "(α β : Type) (γ : outParam Type)"),
    oneMethod("Fintype", "elems", "Finset α"),
  ),
  // Simpler than the classes that Lean has for these notations, so they go by names of ours.
  ...internal(
    // Numerals of the type. `OfNat`, `Zero` and `One` follow from it.
    oneMethod("Numeral", "ofNat", "Nat → α"),
    oneMethod("Shl", "shiftLeft", "α → β → α", "(α : Type) (β : outParam Type)"),
    oneMethod("Shr", "shiftRight", "α → β → α", "(α : Type) (β : outParam Type)"),
    // `xs[i]?`, `xs[i]!` and `xs[i]`
    oneMethod("Lookup", "lookup", "γ → Nat → Option α", container),
    oneMethod("Index", "index", "γ → Nat → α", container),
  ),
];

/**
 * Mathlib states these names once, over its algebraic hierarchy. Here each type that has one gives its own
 * instance. They are in a namespace of ours, so that no source's name is taken.
 */
export const genericClasses: readonly Row[] = internal(
  oneMethod("Leancross.Abs", "abs", "α → α"),
  oneMethod("Leancross.Even", "even", predicate),
  oneMethod("Leancross.Odd", "odd", predicate),
  oneMethod("Leancross.IsSquare", "isSquare", predicate),
  oneMethod("Leancross.IsUnit", "isUnit", predicate),
  oneMethod("Leancross.Prime", "prime", predicate),
  oneMethod("Leancross.Squarefree", "squarefree", predicate),
  oneMethod("Leancross.IsCoprime", "isCoprime", relation),
  oneMethod("Leancross.Gcd", "gcd", operation),
  oneMethod("Leancross.Lcm", "lcm", operation),
  oneMethod("Leancross.IntCast", "cast", "Int → α"),
  oneMethod("Leancross.Floor", "floor", "α → Int"),
  oneMethod("Leancross.Ceil", "ceil", "α → Int"),
  oneMethod("Leancross.Disjoint", "disjoint", relation),
  // Every integer between two values of the type is a value too, which a subtype can't promise.
  oneMethod("Leancross.Consecutive", "witness", "Unit"),
  // A set is infinite where this measure is unbounded on it: finitely many values have each size.
  oneMethod("Leancross.Size", "size", "α → Nat"),
);
