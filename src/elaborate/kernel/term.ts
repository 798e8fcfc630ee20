/** The elaborator's own language: as in Lean, types and propositions are terms. erase/ turns it into core. */
import type { Problem, SourceModule } from "../../core/module.js";
import type { NameRow } from "../../library/row.js";
import type { BinderStyle, Span } from "../../syntax/tree.js";
import type { Refusal } from "../errors.js";

/** A span of a user's file. Terms of the library have none. */
export interface Site {
  readonly source: SourceModule;
  readonly span: Span;
}

export interface Local {
  readonly kind: "local";
  readonly name: string;
  readonly type: Term;
  readonly style: BinderStyle;
  /** Grows with the depth of the binder, and so orders captured variables. */
  readonly order: number;
  /** Of a `let`. */
  readonly value?: Term;
  readonly defaultValue?: Term;
  readonly mutable?: boolean;
  /** Why its value could not be read: thrown where it is used. */
  readonly refusal?: Refusal;
}

export interface Meta {
  readonly kind: "meta";
  readonly id: number;
  readonly type: Term;
  /** It stands for a postponed term, so unification may not fill it. */
  readonly opaque: boolean;
  value?: Term;
}

export interface Constant {
  readonly kind: "constant";
  readonly name: string;
  readonly type: Term;
  readonly isProtected?: boolean;
  /** Marked `@[match_pattern]`. */
  readonly isPattern?: boolean;
  /** Marked `@[default_instance]`. */
  readonly isDefault?: boolean;
  /** Of the project's declarations. */
  readonly id?: string;
  meaning: Meaning;
}

export type Meaning =
  | { readonly kind: "primitiveType" | "builtin" | "proof" }
  | { readonly kind: "data"; readonly data: DataInfo }
  | { readonly kind: "constructor"; readonly data: DataInfo; readonly name: string }
  | { readonly kind: "projection"; readonly data: DataInfo; readonly index: number }
  | { readonly kind: "row"; readonly row: NameRow }
  /** Replaced by its value at each use. Instances are found through a `reducible` one. */
  | { readonly kind: "unfold"; readonly value: Term; readonly reducible: boolean }
  /** `value` is absent where the definition is recursive. With `perType`, each use gets a copy at its own types. */
  | { readonly kind: "definition"; readonly value?: Term; readonly perType?: boolean }
  | { readonly kind: "unsupported"; readonly problem: Problem };

export interface DataInfo {
  /** The name of its core type. */
  readonly id: string;
  readonly parameterCount: number;
  readonly isStructure: boolean;
  readonly isClass: boolean;
  /** Represented by its one run-time field. */
  readonly unboxed: boolean;
  /** The positions of a class's `outParam`s. */
  readonly outputs: readonly number[];
  readonly constructors: Constant[];
  readonly fields: { readonly name: string; readonly projection: Constant; readonly isParent: boolean }[];
}

export interface Application {
  readonly kind: "app";
  readonly head: Term;
  readonly args: readonly Term[];
  readonly at?: Site;
}

export interface Pi {
  readonly kind: "pi";
  readonly local: Local;
  readonly body: Term;
  readonly at?: Site;
}

export type Term =
  | Local
  | Meta
  | Constant
  | Application
  | Pi
  | { readonly kind: "sort"; readonly isProp: boolean }
  | { readonly kind: "lambda"; readonly local: Local; readonly body: Term }
  | { readonly kind: "let"; readonly local: Local; readonly value: Term; readonly body: Term }
  | { readonly kind: "literal"; readonly value: bigint | string; readonly type: Term }
  | { readonly kind: "numeral"; readonly value: bigint; readonly type: Term; readonly instance: Term }
  | { readonly kind: "sequence"; readonly items: readonly Term[]; readonly type: Term }
  | {
      readonly kind: "match";
      readonly subjects: readonly Term[];
      readonly arms: readonly Arm<Term>[];
      readonly type: Term;
    }
  | { readonly kind: "block"; readonly steps: readonly Step[]; readonly type: Term }
  /** Skipped text: harmless where its type turns out to be a proposition. */
  | { readonly kind: "skipped"; readonly type: Term; readonly what: string; readonly at?: Site };

export interface Arm<Body> {
  readonly patterns: readonly Pattern[];
  /** Proofs that the arm names, such as the `h` of `match h : e`. */
  readonly proofs: readonly Local[];
  readonly body: Body;
}

export type Pattern =
  | { readonly kind: "wildcard" }
  | { readonly kind: "bind"; readonly local: Local; readonly inner?: Pattern }
  | { readonly kind: "literal"; readonly value: bigint | string }
  | { readonly kind: "offset"; readonly amount: bigint; readonly inner: Pattern }
  /** `args` are the run-time fields. */
  | {
      readonly kind: "construct";
      readonly constructor: Constant;
      readonly type: Term;
      readonly args: readonly Pattern[];
    }
  | { readonly kind: "array"; readonly items: readonly Pattern[] };

export type Step =
  | { readonly kind: "let" | "unwrap" | "assign"; readonly local: Local; readonly value: Term }
  | {
      readonly kind: "if";
      readonly condition: Term;
      readonly whenTrue: readonly Step[];
      readonly whenFalse: readonly Step[];
    }
  | {
      readonly kind: "match";
      readonly subjects: readonly Term[];
      readonly arms: readonly Arm<readonly Step[]>[];
    }
  | { readonly kind: "for"; readonly local: Local; readonly collection: Term; readonly body: readonly Step[] }
  | { readonly kind: "while"; readonly condition: Term; readonly body: readonly Step[] }
  /** The steps after it, to the end of its sequence, run where the pattern fits. */
  | {
      readonly kind: "destructure";
      readonly value: Term;
      readonly pattern: Pattern;
      readonly proofs: readonly Local[];
      readonly otherwise?: readonly Step[];
    }
  | { readonly kind: "group"; readonly steps: readonly Step[] }
  | { readonly kind: "return"; readonly value: Term }
  | { readonly kind: "break" | "continue" };

export const propSort: Term = { kind: "sort", isProp: true };
export const typeSort: Term = { kind: "sort", isProp: false };

let serial = 0;

/** Only the order of these numbers matters, so no result depends on earlier runs. */
export function nextSerial(): number {
  return ++serial;
}

export function newLocal(name: string, type: Term, style: BinderStyle = "explicit"): Local {
  return { kind: "local", name, type, style, order: nextSerial() };
}

export function newMeta(type: Term = typeSort, opaque = false): Meta {
  return { kind: "meta", id: nextSerial(), type, opaque, value: undefined };
}

export function app(head: Term, args: readonly Term[], at?: Site): Term {
  if (args.length === 0) return head;
  return head.kind === "app"
    ? { kind: "app", head: head.head, args: [...head.args, ...args], at }
    : { kind: "app", head, args, at };
}

export function pis(locals: readonly Local[], result: Term): Term {
  return locals.reduceRight<Term>((body, local) => ({ kind: "pi", local, body }), result);
}

export function lambdas(locals: readonly Local[], result: Term): Term {
  return locals.reduceRight<Term>((body, local) => ({ kind: "lambda", local, body }), result);
}

export function proofOf(type: Term): Term {
  return { kind: "skipped", type, what: "a proof" };
}
