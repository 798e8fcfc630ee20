/** The syntax tree. Precedence is already applied, and proofs are only spans. */

/** UTF-16 offsets into the module's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A dotted name, split at its dots, without guillemets: `A.«b c»` is `["A", "b c"]`. */
export type NameParts = readonly string[];

export type BinderStyle = "explicit" | "implicit" | "strictImplicit" | "instance";

/** One bound name or pattern: `(a b : T)` is two binders. */
export interface Binder extends Span {
  /** An identifier or a hole; in `fun`, `∑`, `∃` and set-builders, any pattern. */
  readonly target: Term;
  readonly style: BinderStyle;
  readonly type?: Term;
  readonly defaultValue?: Term;
  /** `∀ x ∈ s`, `∃ n > 0`. The older `∑ x in s` has the operator `∈`. */
  readonly bound?: { readonly operator: string; readonly term: Term };
}

export interface Argument {
  readonly name?: string;
  readonly value: Term;
}

/** `| a, b | c, d => body` has two rows of two patterns. Patterns are terms. */
export interface Alternative<Body = Term> extends Span {
  readonly rows: readonly (readonly Term[])[];
  readonly body: Body;
}

export interface Discriminant {
  readonly hypothesis?: string;
  readonly term: Term;
}

/** `f x := e` in a structure instance has the value `fun x => e`; `{ x }` is short for `x := x`. */
export interface FieldValue extends Span {
  readonly path: NameParts;
  readonly value: Term;
}

/** A function of `let rec` or `where`. Equations are a `matchFun` value. */
export interface LocalDefinition extends Span {
  readonly name: string;
  readonly binders: readonly Binder[];
  readonly type?: Term;
  readonly value: Term;
}

/** What `let` and `have` bind: `target` is a name, a hole or a pattern. */
export interface Binding {
  readonly target: Term;
  readonly binders: readonly Binder[];
  readonly type?: Term;
  readonly value: Term;
}

export type Term = Span & TermNode;

export type TermNode =
  /** `x.succ.succ` is one name: which parts are fields depends on what is in scope. */
  | { readonly kind: "name"; readonly parts: NameParts; readonly explicit?: true }
  | { readonly kind: "dotName"; readonly name: string }
  /** `(e).f`, `e |>.f`, and `p.1` with the name "1". */
  | { readonly kind: "field"; readonly target: Term; readonly name: string }
  | { readonly kind: "number"; readonly value: bigint }
  /** `mantissa * 10 ^ exponent` */
  | { readonly kind: "decimal"; readonly mantissa: bigint; readonly exponent: number }
  | { readonly kind: "string" | "char"; readonly value: string }
  | { readonly kind: "interpolation"; readonly pieces: readonly (string | Term)[] }
  /** `_`, `sorry`, and a skipped proof: `by …`, `‹…›`, `calc …`, `h ▸ e`, `nofun`, `nomatch e`. */
  | { readonly kind: "hole" | "sorry" | "proof" }
  | { readonly kind: "sort"; readonly sort: "Prop" | "Type" }
  /** Also `f <| x`, `f $ x` and `x |> f`, merged with f's own arguments. `ellipsis` is a final `..`. */
  | {
      readonly kind: "apply";
      readonly callee: Term;
      readonly args: readonly Argument[];
      readonly ellipsis?: true;
    }
  /** Parentheses around `·` are already a `fun`, with names that no source can write. */
  | { readonly kind: "parentheses"; readonly inner: Term }
  /** `(e : T)`, `(e :)`, `show T from e` */
  | { readonly kind: "ascription"; readonly term: Term; readonly type?: Term }
  /** `(a, b)` and `()`; `⟨a, b⟩`; `[a, b]`; `#[a, b]`; `![a, b]`; `{a, b}` and `{}` */
  | {
      readonly kind: "tuple" | "anonymous" | "list" | "array" | "vector" | "braces";
      readonly items: readonly Term[];
    }
  | {
      readonly kind: "structure";
      readonly source?: Term;
      readonly fields: readonly FieldValue[];
      readonly type?: Term;
    }
  | { readonly kind: "fun"; readonly binders: readonly Binder[]; readonly body: Term }
  | { readonly kind: "matchFun"; readonly alternatives: readonly Alternative[] }
  /** Also `if let` and `e matches p`. */
  | {
      readonly kind: "match";
      readonly discriminants: readonly Discriminant[];
      readonly alternatives: readonly Alternative[];
    }
  /** `∀` (also `(x : T) → B`), `∃`, `∃!`, `∑`, `∏`, `⋃`, `∑'`, …; `filter` is `∑ x ∈ s with p x`. */
  | {
      readonly kind: "binder";
      readonly operator: string;
      readonly binders: readonly Binder[];
      readonly filter?: Term;
      readonly body: Term;
    }
  /** `{x : T | p}`, `{x ∈ s | p}`, `{(a, b) : T | p}`; `{x // p}` */
  | { readonly kind: "setOf" | "subtype"; readonly binder: Binder; readonly body: Term }
  /** `{f x | x ∈ s}`, `{f x y | (x : T) (y ∈ s)}` */
  | { readonly kind: "setImage"; readonly element: Term; readonly binders: readonly Binder[] }
  /** Also `bif`. */
  | {
      readonly kind: "if";
      readonly hypothesis?: string;
      readonly condition: Term;
      readonly whenTrue: Term;
      readonly whenFalse: Term;
    }
  /** Also `have`, `letI` and `haveI`. A nameless `have` has the target `this`. */
  | { readonly kind: "let"; readonly binding: Binding; readonly body: Term }
  | { readonly kind: "letRec"; readonly definitions: readonly LocalDefinition[]; readonly body: Term }
  /** Operators are in their Unicode spelling: `≤`, `→`, `∧`. `f^[n]` has the operator `^[]`. */
  | { readonly kind: "binary"; readonly operator: string; readonly left: Term; readonly right: Term }
  /** `-`, `¬`, `!`, `↑`, `⇑`, `↥`, `#`, `~~~`, `√`, and `←` inside `do`. */
  | { readonly kind: "prefix"; readonly operator: string; readonly operand: Term }
  /** `!`, `‼`, `⁻¹`, `ᶜ`, `ˣ` */
  | { readonly kind: "postfix"; readonly operator: string; readonly operand: Term }
  /** The operator is both brackets: `||`, `⌊⌋`, `⌊⌋₊`, `⌈⌉`, `⌈⌉₊`, `‖‖`. */
  | { readonly kind: "brackets"; readonly operator: string; readonly operand: Term }
  | {
      readonly kind: "congruence";
      readonly tag: "MOD" | "ZMOD";
      readonly left: Term;
      readonly right: Term;
      readonly modulus: Term;
    }
  /** `xs[i]` (also with `'h`), `xs[i]?`, `xs[i]!` */
  | { readonly kind: "index"; readonly mode: "" | "?" | "!"; readonly target: Term; readonly index: Term }
  /** `[a:b:step]` */
  | { readonly kind: "range"; readonly from?: Term; readonly to: Term; readonly step?: Term }
  /** The pattern `x@p`. */
  | { readonly kind: "asPattern"; readonly name: string; readonly pattern: Term }
  /** `nested`: the `if` or `match` of `let x ← if …`, which shares the outer block's variables and `return`. */
  | { readonly kind: "do"; readonly items: readonly DoItem[]; readonly nested?: true }
  /** `open A in e`. `open Classical in e` is just `e`. */
  | { readonly kind: "open"; readonly command: Span & ScopeCommand & { kind: "open" }; readonly body: Term }
  /** Only as the type of a `variable`, so that what uses the variable is refused and nothing else. */
  | { readonly kind: "unreadable"; readonly problem: SyntaxProblem }
  /** A use of a user's notation, whose command has the same `id`. */
  | { readonly kind: "notation"; readonly id: string; readonly args: readonly Term[] };

export type DoItem = Span & DoItemNode;

export type DoItemNode =
  /** `let [mut] p := e`, or with `monadic` `let p ← e`; `otherwise` is `| fallback`. */
  | {
      readonly kind: "let";
      readonly binding: Binding;
      readonly mutable: boolean;
      readonly monadic: boolean;
      readonly otherwise?: readonly DoItem[];
    }
  | { readonly kind: "letRec"; readonly definitions: readonly LocalDefinition[] }
  | { readonly kind: "assign"; readonly target: Term; readonly monadic: boolean; readonly value: Term }
  /** Also `unless`. An `if let` is a `match`. */
  | {
      readonly kind: "if";
      readonly hypothesis?: string;
      readonly condition: Term;
      readonly whenTrue: readonly DoItem[];
      readonly whenFalse?: readonly DoItem[];
    }
  | {
      readonly kind: "match";
      readonly discriminants: readonly Discriminant[];
      readonly alternatives: readonly Alternative<readonly DoItem[]>[];
    }
  | {
      readonly kind: "for";
      readonly hypothesis?: string;
      readonly target: Term;
      readonly collection: Term;
      readonly body: readonly DoItem[];
    }
  /** `repeat` has no condition; its `until c` is a last item `if c then break`. */
  | { readonly kind: "while"; readonly condition?: Term; readonly body: readonly DoItem[] }
  /** A nested `do` item, which shares the outer block's variables and `return`. */
  | { readonly kind: "block"; readonly items: readonly DoItem[] }
  | { readonly kind: "return"; readonly value?: Term }
  | { readonly kind: "break" | "continue" }
  | { readonly kind: "term"; readonly term: Term };

export interface Modifiers {
  readonly doc?: string;
  /** The text of each attribute: `["simp", "category test"]`. */
  readonly attributes: readonly string[];
  /** `private`, `protected`, `public`, `partial`, `noncomputable`, `unsafe`, `nonrec`, `local`, `scoped`, `meta` */
  readonly keywords: readonly string[];
}

/** Why some text could not be read. */
export interface SyntaxProblem extends Span {
  readonly message: string;
  readonly hint?: string;
}

/** The span covers the doc comment, the modifiers and the proof. */
export interface DeclarationHead extends Span {
  readonly modifiers: Modifiers;
  /** As written: `def`, `abbrev`, `instance`, `opaque`, `theorem`, `lemma`, `example`, `axiom`, `#guard`, … */
  readonly keyword: string;
  readonly keywordSpan: Span;
  readonly name?: NameParts;
}

export interface Constructor extends Span {
  readonly name: string;
  readonly doc?: string;
  readonly binders: readonly Binder[];
  readonly type?: Term;
}

/** `f (x : A) : B := d` has the type `∀ x : A, B` and the default `fun x => d`. */
export interface StructureField extends Span {
  readonly name: string;
  readonly doc?: string;
  readonly style: BinderStyle;
  readonly type?: Term;
  readonly defaultValue?: Term;
}

export type Declaration = DeclarationHead & DeclarationNode;

export type DeclarationNode =
  /** Equations are a `matchFun` value, `where` fields a `structure`. `helpers` are the `where` functions. */
  | {
      readonly kind: "definition";
      readonly binders: readonly Binder[];
      readonly type?: Term;
      readonly value?: Term;
      readonly helpers: readonly LocalDefinition[];
      /** Of an instance; `low` is 100 and `high` 10,000. */
      readonly priority?: number;
    }
  /** Also `axiom` and `#guard`. `proof` starts at `:=`, `where` or the first `|`. */
  | {
      readonly kind: "theorem";
      readonly binders: readonly Binder[];
      readonly statement: Term;
      readonly proof?: Span;
    }
  /** Also `class`. */
  | {
      readonly kind: "structure";
      readonly binders: readonly Binder[];
      readonly type?: Term;
      readonly parents: readonly Term[];
      readonly constructorName?: string;
      readonly fields: readonly StructureField[];
      readonly deriving: readonly string[];
    }
  | {
      readonly kind: "inductive";
      readonly binders: readonly Binder[];
      readonly type?: Term;
      readonly constructors: readonly Constructor[];
      readonly deriving: readonly string[];
    }
  /** A declaration whose head was read, and whose rest was not. It has its signature if that could be read. */
  | {
      readonly kind: "unreadable";
      readonly problem: SyntaxProblem;
      readonly binders?: readonly Binder[];
      readonly type?: Term;
    };

export type Command = Declaration | (Span & ScopeCommand);

export type ScopeCommand =
  | { readonly kind: "namespace"; readonly name: NameParts }
  | { readonly kind: "section" | "end"; readonly name?: NameParts }
  | {
      readonly kind: "open";
      readonly namespaces: readonly NameParts[];
      readonly scoped: boolean;
      readonly only?: readonly string[];
      readonly hiding?: readonly string[];
      readonly renaming?: readonly { readonly from: string; readonly to: string }[];
    }
  | { readonly kind: "export"; readonly namespace: NameParts; readonly names: readonly string[] }
  | { readonly kind: "variable"; readonly binders: readonly Binder[] }
  | { readonly kind: "include" | "omit"; readonly names: readonly string[] }
  | { readonly kind: "option"; readonly name: string; readonly value: string }
  | {
      readonly kind: "attribute";
      readonly attributes: readonly string[];
      readonly names: readonly NameParts[];
    }
  | { readonly kind: "derive"; readonly classes: readonly string[]; readonly types: readonly NameParts[] }
  /** `open A in theorem …` */
  | { readonly kind: "in"; readonly outer: Command; readonly inner: Command }
  | { readonly kind: "mutual"; readonly commands: readonly Command[] }
  /** `notation`, `infixl`, `prefix`, … `id` is unique in the project. No body: it could not be read. */
  | {
      readonly kind: "notation";
      readonly id: string;
      readonly parameters: readonly string[];
      readonly body?: Term;
    }
  /** Any other command. With `problem`, a command that may matter and could not be read. */
  | { readonly kind: "other"; readonly keyword: string; readonly problem?: SyntaxProblem };
