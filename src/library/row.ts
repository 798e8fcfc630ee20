/** The forms of the table that says what Lean core's and Mathlib's names mean. */

/** How a name is computed. Run-time arguments are all but types, proofs and `Decidable` instances. */
export type Meaning =
  /** An export of the runtime, called with the run-time arguments; with none, a constant. */
  | { readonly runtime: string }
  /** A JavaScript operator, on one or two arguments. */
  | { readonly operator: string }
  /** The last run-time argument, unchanged: a cast that keeps the representation. */
  | { readonly identity: true }
  /** A Lean term over the signature's binders, unfolded at each use. It may not be recursive. */
  | { readonly lean: string }
  /** Replaced by a pass in lower/, which must see the arguments' code. */
  | { readonly lowered: true };

export interface NameRow {
  readonly kind: "name";
  readonly name: string;
  /** As after `def name`, in Lean's order of arguments: `{α} (l : List α) (n : Nat) : List α`. */
  readonly signature: string;
  readonly meaning: Meaning;
  /** As in Lean: `open` does not expose the last name. */
  readonly protected?: true;
  /** Not in Lean core, so a source that imports no library lacks it. */
  readonly mathlib?: true;
  /** Ours alone: sources can't name it, and the docs don't list it. */
  readonly internal?: true;
}

/** The instance of a class of one method is that method: `Add Nat` is `Nat.add`. */
export interface InstanceRow {
  readonly kind: "instance";
  /** `: Add Nat`, `{n : Nat} : Add (Fin n)`, `{α} [LT α] : LT (List α)` */
  readonly signature: string;
  /** A Lean term of the method's type. */
  readonly method: string;
}

/** A type whose values only library names make and take apart. */
export interface TypeRow {
  readonly kind: "type";
  readonly name: string;
  /** `(α : Type)`, `(n : Nat)`, or empty. */
  readonly parameters: string;
  /** The runtime's exported TypeScript type, which takes the type parameters. */
  readonly typescript: string;
  readonly mathlib?: true;
}

/** A class of one method. An argument `[Add α]` is passed at run time as that method. */
export interface ClassRow {
  readonly kind: "class";
  readonly name: string;
  /** `(α : Type)`; `outParam` marks what the other parameters determine. */
  readonly parameters: string;
  readonly method: string;
  readonly methodType: string;
  readonly mathlib?: true;
  readonly internal?: true;
}

/** Another spelling of `target`. With `scopes`, a notation that needs one of those namespaces open. */
export interface AliasRow {
  readonly kind: "alias";
  readonly name: string;
  readonly target: string;
  readonly scopes?: readonly string[];
  readonly mathlib?: true;
}

export type Row = NameRow | InstanceRow | TypeRow | ClassRow | AliasRow;
