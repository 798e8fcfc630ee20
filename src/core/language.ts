/**
 * The typed core language. Names, coercions and instances are resolved; proofs and type arguments are erased.
 * Local recursive functions are lifted to definitions. Functions are uncurried: a call passes exactly
 * the parameters of its callee's type.
 */

export type Type =
  /**
   * `Nat`, `Int`, `Rat`, `PNat`, `UInt8`…`UInt64`, `Bool`, `Prop`, `Char`, `String`, `Unit`, `List`, `Array`,
   * `Option`, `Except`, `Sum`, `Ordering`, `Prod`, `Finset`, `Multiset`, `Set`, another library type, or the
   * id of a `DataType`. A `Set` is its membership predicate, and is called like a function.
   */
  | { readonly kind: "named"; readonly name: string; readonly args: readonly Type[] }
  /** `modulus` may mention variables in scope. In the type of a callee it may mention the callee's own. */
  | { readonly kind: "modular"; readonly name: "Fin" | "ZMod"; readonly modulus: Expr }
  /** Values are those of `base`. Quantifiers over a subtype arrive as quantifiers over `base`, with a guard. */
  | { readonly kind: "subtype"; readonly base: Type }
  | { readonly kind: "function"; readonly parameters: readonly Type[]; readonly result: Type }
  | { readonly kind: "variable"; readonly name: string };

/** Identified by object identity: two variables may share a name. */
export interface Variable {
  readonly name: string;
  readonly type: Type;
}

export type Expr = ExprNode & { readonly type: Type };

export type ExprNode =
  /** A bigint is a `Nat`, `Int`, `PNat`, `UIntN`, `Fin` or `ZMod`, in range. A string is a `String` or `Char`. */
  | { readonly kind: "literal"; readonly value: bigint | boolean | string }
  | { readonly kind: "local"; readonly variable: Variable }
  /** A `Definition`, by id. With parameters it is a function value, and without them the constant's value. */
  | { readonly kind: "global"; readonly id: string }
  /** A library row with all its run-time arguments. Rows that are defined in Lean are already unfolded. */
  | { readonly kind: "library"; readonly name: string; readonly args: readonly Expr[] }
  | { readonly kind: "call"; readonly callee: Expr; readonly args: readonly Expr[] }
  | { readonly kind: "lambda"; readonly parameters: readonly Variable[]; readonly body: Expr }
  | { readonly kind: "let"; readonly variable: Variable; readonly value: Expr; readonly body: Expr }
  | { readonly kind: "if"; readonly condition: Expr; readonly whenTrue: Expr; readonly whenFalse: Expr }
  /** The first arm that fits is taken. Where none does, the value is undecided. */
  | { readonly kind: "match"; readonly subjects: readonly Expr[]; readonly arms: readonly Arm<Expr>[] }
  /**
   * A constructor of `type`, by its last name: of a `DataType`, or `none`, `some`, `ok`, `error`, `inl`, `inr`,
   * `lt`, `eq`, `gt`, `unit`, `nil`, `cons`, or `Prod`'s `mk`.
   */
  | { readonly kind: "construct"; readonly name: string; readonly args: readonly Expr[] }
  /** A `List` or `Array` literal. */
  | { readonly kind: "sequence"; readonly items: readonly Expr[] }
  /** A field of a `Prod` or a structure, counted among its run-time fields. */
  | { readonly kind: "field"; readonly target: Expr; readonly index: number }
  /** Connectives serve `Bool` and `Prop` alike; a cast between the two leaves no trace. */
  | { readonly kind: "not"; readonly operand: Expr }
  | { readonly kind: "and" | "or" | "implies" | "iff"; readonly left: Expr; readonly right: Expr }
  /** Structural equality. That of sets and functions arrives as a `forall`. */
  | { readonly kind: "equal"; readonly left: Expr; readonly right: Expr }
  /** Over the variable's whole type: `∀ x < n, p` is `forall x, implies (x < n) p`. */
  | { readonly kind: "forall" | "exists"; readonly variable: Variable; readonly body: Expr }
  /** A `do` block. Every path ends in `return`, which gives the value of the whole block, monad included. */
  | { readonly kind: "block"; readonly steps: readonly Step[] }
  /** Has no value that can be computed, as `panic!` or `absurd`. */
  | { readonly kind: "undecided"; readonly reason: string }
  /** Transparent: a hypothesis or conjunct, with its Lean text, for reports. Only in propositions. */
  | { readonly kind: "quoted"; readonly text: string; readonly name?: string; readonly inner: Expr };

export interface Arm<Body> {
  readonly patterns: readonly Pattern[];
  readonly body: Body;
}

export type Pattern =
  | { readonly kind: "wildcard" }
  | { readonly kind: "bind"; readonly variable: Variable; readonly inner?: Pattern }
  | { readonly kind: "literal"; readonly value: bigint | boolean | string }
  /** `n + k`: the subject is at least `amount`, and `inner` fits what is left. */
  | { readonly kind: "offset"; readonly amount: bigint; readonly inner: Pattern }
  /** As the `construct` expression, and `Int`'s `ofNat` and `negSucc`. `[a, b]` is two `cons` and a `nil`. */
  | {
      readonly kind: "construct";
      readonly type: Type;
      readonly name: string;
      readonly args: readonly Pattern[];
    }
  | { readonly kind: "array"; readonly items: readonly Pattern[] };

/** A closure captures the value that a mutable variable has when the closure is made. */
export type Step =
  | { readonly kind: "let"; readonly variable: Variable; readonly mutable: boolean; readonly value: Expr }
  /** `value` is an `Option` or `Except`. Its failure is returned from the block; its content is bound. */
  | { readonly kind: "unwrap"; readonly variable?: Variable; readonly value: Expr }
  | { readonly kind: "assign"; readonly variable: Variable; readonly value: Expr }
  | {
      readonly kind: "if";
      readonly condition: Expr;
      readonly whenTrue: readonly Step[];
      readonly whenFalse: readonly Step[];
    }
  | {
      readonly kind: "match";
      readonly subjects: readonly Expr[];
      readonly arms: readonly Arm<readonly Step[]>[];
    }
  /** `collection` is a `List`, an `Array` or a `Std.Range`. */
  | {
      readonly kind: "for";
      readonly variable: Variable;
      readonly collection: Expr;
      readonly body: readonly Step[];
    }
  | { readonly kind: "while"; readonly condition: Expr; readonly body: readonly Step[] }
  | { readonly kind: "return"; readonly value: Expr }
  | { readonly kind: "break" | "continue" };
