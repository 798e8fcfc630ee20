/** The code for a variable's domain, and what is known of that domain before it runs. */
import { carrier, library, namedType } from "../../core/build.js";
import type { Expr, Type } from "../../core/language.js";
import type { CoreProject } from "../../core/module.js";
import { mapModuli } from "../../core/traverse.js";
import { constantOf, typeRange, withoutOffset, offset } from "./terms.js";

/** `single` and `finite` guide the order of variables. Nothing rests on them: the domain knows its size. */
export type Extent = "single" | "finite" | "unbounded";

export interface Candidates {
  readonly domain: Expr;
  readonly extent: Extent;
  /** The domain is finite whatever values the other variables have. */
  readonly isSurelyFinite: boolean;
  /** The domain is the variable's whole type. */
  readonly isWholeType: boolean;
  /** The propositions that hold for every candidate, and so need no test. */
  readonly absorbed: readonly Expr[];
}

export function domainCall(name: string, element: Type, ...args: Expr[]): Expr {
  return library(`Leancross.${name}`, args, namedType("Leancross.Domain", element));
}

export function intervalDomain(type: Type, low: Expr | undefined, high: Expr | undefined): Expr {
  if (low && high) {
    const excludesEnd = withoutOffset(high)[1] === -1n;
    return excludesEnd
      ? domainCall("upUntil", type, low, offset(high, 1n))
      : domainCall("between", type, low, high);
  }
  if (high) return domainCall("atMost", type, high);
  if (!low) return domainCall("integers", type);
  return constantOf(low) === 0n ? domainCall("naturals", type) : domainCall("atLeast", type, low);
}

export function moduliOf(type: Type): Expr[] {
  const found: Expr[] = [];
  mapModuli(type, (modulus) => (found.push(modulus), modulus));
  return found;
}

export function hasPart(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === "named") return type.args.some((arg) => hasPart(arg, test));
  if (type.kind === "function") return [...type.parameters, type.result].some((part) => hasPart(part, test));
  return type.kind === "subtype" && hasPart(type.base, test);
}

function isFiniteType(declared: Type, project: CoreProject): boolean {
  const type = carrier(declared);
  if (type.kind === "modular" || typeRange(type)?.high) return true;
  if (type.kind !== "named") return false;
  if (["Bool", "Prop", "Unit", "Ordering", "Option", "Sum", "Prod", "Finset"].includes(type.name))
    return type.args.every((arg) => isFiniteType(arg, project));
  const data = project.declarations.get(type.name);
  return data?.kind === "data" && data.constructors.every(({ fields }) => fields.length === 0);
}

export function wholeType(type: Type, project: CoreProject): Candidates {
  // A value of the base type need not be one of the subtype, and a type variable may be any type.
  const isListable = !hasPart(type, (part) => part.kind === "variable" || part.kind === "subtype");
  const shape = library("Leancross.shapeOf", moduliOf(type), namedType("Leancross.Shape", type));
  return {
    domain: isListable ? domainCall("valuesOf", type, shape) : domainCall("unlisted", type),
    extent: isListable && isFiniteType(type, project) ? "finite" : "unbounded",
    isSurelyFinite: type.kind === "named" && type.name === "Bool",
    isWholeType: isListable,
    absorbed: [],
  };
}
