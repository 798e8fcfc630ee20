/** A Lean type as data: what it takes to list, sample and print its values. */
export type Shape =
  | { readonly kind: "Nat" | "Int" | "PNat" | "Rat" | "Bool" | "Prop" | "Char" | "String" | "Unit" }
  | { readonly kind: "UInt"; readonly bits: number }
  | { readonly kind: "Fin" | "ZMod"; readonly modulus: bigint }
  | { readonly kind: "List" | "Array" | "Finset" | "Multiset" | "Set"; readonly element: Shape }
  | { readonly kind: "Prod"; readonly first: Shape; readonly second: Shape }
  | { readonly kind: "function"; readonly parameters: readonly Shape[]; readonly result: Shape }
  /** Also `Option`, `Except`, `Sum` and `Ordering`. `constructors` is a function, as types may be recursive. */
  | {
      readonly kind: "data";
      readonly name: string;
      readonly isStructure: boolean;
      readonly constructors: () => readonly ConstructorShape[];
    }
  /** Its values can't be listed, as they carry proofs or are the library's own. `printAs` may print them. */
  | { readonly kind: "opaque"; readonly name: string; readonly printAs?: Shape };

export interface ConstructorShape {
  /** As Lean prints it: `some`, `Tree.node`. */
  readonly leanName: string;
  /** The value's `tag`. A structure's values have none. */
  readonly tag: string;
  readonly fields: readonly { readonly leanName: string; readonly key: string; readonly shape: Shape }[];
}
