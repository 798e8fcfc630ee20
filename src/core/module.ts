import type { Expr, Type, Variable } from "./language.js";

/** Lines count from 1; columns count code points from 0, as Lean's do. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** What stands in the way of a translation, and where. */
export interface Problem extends Place {
  readonly file: string;
  readonly message: string;
  readonly hint?: string;
}

export interface DeclarationInfo {
  /** Unique in the project: two modules may declare the same name. */
  readonly id: string;
  /** The full Lean name. A nameless declaration gets one such as `Demo.example_12`, after its line. */
  readonly name: string;
  readonly nameParts: readonly string[];
  readonly anonymous: boolean;
  readonly isPrivate: boolean;
  /** `def`, `abbrev`, `instance`, `structure`, `theorem`, `example`, `axiom`, `#guard`, … */
  readonly keyword: string;
  readonly category: "definition" | "claim" | "theorem";
  readonly attributes: readonly string[];
  readonly doc?: string;
  /** The line of the keyword. */
  readonly line: number;
  /** From the doc comment to the end of the proof. */
  readonly range: { readonly start: Place; readonly end: Place };
  /** The Lean text from the keyword on, without the proof of a theorem. */
  readonly source: string;
  /** The ids of the project's declarations that the statement or the body names. */
  readonly uses: readonly string[];
  /** What a reader should know: names that were bound automatically, types that were chosen. */
  readonly notes: readonly string[];
}

/** A function or constant. A claim has no parameters and the result `Prop`. */
export interface Definition extends DeclarationInfo {
  readonly kind: "definition";
  readonly typeParameters: readonly string[];
  readonly parameters: readonly Variable[];
  readonly result: Type;
  readonly body: Expr;
  /** Whether `@name` takes exactly `parameters` in Lean: no proofs, types or instances among them. */
  readonly plainParameters: boolean;
  readonly partial: boolean;
  /** The definition that a `@[csimp]` theorem with no `sorry` in its module equates this one with. */
  readonly fastVersion?: string;
  /** For a predicate: a faster test, over `parameters`, from an instance by `decidable_of_iff`. */
  readonly decidedBy?: Expr;
}

export interface Theorem extends DeclarationInfo {
  readonly kind: "theorem";
  /** Closed: the binders are `forall` and `implies`, in Lean's order. */
  readonly statement: Expr;
  /** Type variables were set to `Nat`, so the statement is one instance: at best `tested`, never `true`. */
  readonly specialised: boolean;
  /** Whether the proof's own text holds `sorry` or `admit`, or the declaration is an axiom. */
  readonly admitted: boolean;
  /** It justifies `fastVersion` or `decidedBy` of these definitions, so it must run their own bodies. */
  readonly justifies: readonly string[];
}

/** A structure, class or inductive type. Proof fields are erased. */
export interface DataType extends DeclarationInfo {
  readonly kind: "data";
  readonly isStructure: boolean;
  readonly typeParameters: readonly string[];
  readonly constructors: readonly {
    readonly name: string;
    readonly fields: readonly { readonly name: string; readonly type: Type }[];
  }[];
  /** It has proof fields or value parameters, so that not every tuple of fields is a value. */
  readonly constrained: boolean;
}

/** Understood, and with no code of its own: a type alias, a proof, an instance of `Decidable`. */
export interface Erased extends DeclarationInfo {
  readonly kind: "erased";
  readonly reason: string;
}

/** No supported declaration uses an unsupported one. */
export interface Unsupported extends DeclarationInfo {
  readonly kind: "unsupported";
  readonly problem: Problem;
}

export type CoreDeclaration = Definition | Theorem | DataType | Erased | Unsupported;

export interface SourceModule {
  /** `Amicable.Divisors` */
  readonly name: string;
  /** Relative to the project's root, with forward slashes. */
  readonly file: string;
  /** Decoded, without a byte-order mark, with `\n` line ends. */
  readonly text: string;
  readonly imports: readonly string[];
  /** The lakefile's `autoImplicit`, where it sets one. */
  readonly autoImplicit?: boolean;
  readonly relaxedAutoImplicit?: boolean;
}

export interface CoreModule {
  readonly source: SourceModule;
  readonly declarations: readonly CoreDeclaration[];
  /** Text outside any declaration that could not be read. */
  readonly problems: readonly Problem[];
}

export interface CoreProject {
  /** Imports come first. */
  readonly modules: readonly CoreModule[];
  readonly declarations: ReadonlyMap<string, CoreDeclaration>;
}
