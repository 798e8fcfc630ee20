/** Turns a pattern into tests and bindings, and finds the tests that earlier arms have made needless. */
import { carrier, natType } from "../core/build.js";
import type { Pattern, Type, Variable } from "../core/language.js";
import { elementType, integerValue, isNatural, typeName } from "../lower/terms.js";
import { fieldsOf, layoutOf, typeArguments } from "./data-layout.js";
import { fieldAccess, printLiteral } from "./expressions.js";
import type { Scope } from "./scope.js";
import { stringLiteral } from "./text.js";

type Value = bigint | boolean | string | undefined;

export interface Test {
  /** Names the part that is tested. Unlike `reference`, it tells the fields of different constructors apart. */
  readonly part: string;
  readonly reference: string;
  readonly code: string;
  /** Values of the part that between them meet each outcome. */
  readonly samples: readonly Value[];
  holds(value: Value): boolean;
  /** The tag that it asks for. */
  readonly tag?: string;
  /** Whether passing it gives the reference the type of one literal. */
  readonly pins?: boolean;
}

export interface Binding {
  readonly variable: Variable;
  readonly code: string;
}

interface Place {
  readonly part: string;
  readonly reference: string;
  readonly type: Type;
  /** The pattern sees `sign * reference - offset`. */
  readonly offset?: bigint;
  readonly sign?: -1n;
}

export class Analysis {
  readonly tests: Test[] = [];
  readonly bindings: Binding[] = [];

  constructor(private readonly scope: Scope) {}

  add(pattern: Pattern, place: Place): void {
    const offset = place.offset ?? 0n;
    switch (pattern.kind) {
      case "wildcard":
        return;
      case "bind": {
        const signed = `${place.sign ? "-" : ""}${place.reference}`;
        if (this.scope.isUsed(pattern.variable) || this.scope.isAssigned(pattern.variable))
          this.bindings.push({
            variable: pattern.variable,
            code: offset === 0n ? signed : `${signed} - ${offset}n`,
          });
        return pattern.inner && this.add(pattern.inner, place);
      }
      case "literal":
        if (typeof pattern.value === "bigint")
          return this.compare(place, "===", (pattern.value + offset) * (place.sign ?? 1n));
        return this.literal(place, pattern.value);
      case "offset": {
        const inner = { ...place, offset: offset + pattern.amount };
        if (pattern.inner.kind !== "literal" && pattern.inner.kind !== "offset")
          this.compare(place, place.sign ? "<=" : ">=", inner.offset * (place.sign ?? 1n));
        return this.add(pattern.inner, inner);
      }
      case "array":
        this.length(place, "===", pattern.items.length);
        return pattern.items.forEach((item, index) =>
          this.add(item, inside(place, `[${index}]`, elementType(place.type))),
        );
      case "construct":
        return this.construct(pattern, { ...place, type: pattern.type });
    }
  }

  private construct(pattern: Pattern & { kind: "construct" }, place: Place): void {
    const { name, args, type } = pattern;
    const { project } = this.scope.file;
    const layout = layoutOf(type, project);
    if (!layout && typeName(type) === "List") return this.list(pattern, place);
    if (!layout && typeName(type) === "Int") {
      this.compare(place, name === "ofNat" ? ">=" : "<=", name === "ofNat" ? 0n : -1n);
      return this.add(args[0], name === "ofNat" ? place : { ...place, sign: -1n, offset: 1n });
    }
    if (layout && layout.constructors.length > 1) {
      this.tests.push({
        ...place,
        code: `${place.reference}.tag === ${stringLiteral(name)}`,
        samples: layout.constructors.map((constructor) => constructor.name),
        holds: (value) => value === name,
        tag: name,
      });
    }
    args.forEach((arg, index) => {
      const fieldType = layout ? fieldsOf(type, project, name)[index].type : typeArguments(type)[index];
      this.add(
        arg,
        inside(
          { ...place, part: `${place.part}@${name}` },
          fieldAccess(type, index, this.scope, name),
          fieldType,
        ),
      );
    });
  }

  /** One test of the length serves a whole chain of `cons`. */
  private list(pattern: Pattern, place: Place): void {
    const heads: Pattern[] = [];
    let rest = pattern;
    for (; rest.kind === "construct" && rest.name === "cons"; rest = rest.args[1]) heads.push(rest.args[0]);
    const isClosed = rest.kind === "construct";
    this.length(place, isClosed ? "===" : ">=", heads.length);
    let cell = place;
    for (const head of heads) {
      this.add(head, inside(cell, ".head", elementType(place.type)));
      cell = inside(cell, ".tail", place.type);
    }
    if (!isClosed) this.add(rest, cell);
  }

  private literal(place: Place, literal: boolean | string): void {
    const { reference } = place;
    const isText = typeof literal === "string";
    const code = isText
      ? `${reference} === ${stringLiteral(literal)}`
      : literal
        ? reference
        : `!${reference}`;
    const samples = isText ? [literal, undefined] : [true, false];
    this.tests.push({ ...place, code, samples, holds: (value) => value === literal, pins: isText });
  }

  private length(place: Place, operator: "===" | ">=", length: number): void {
    this.compare(inside(place, ".length", natType), operator, BigInt(length), String(length));
  }

  private compare(
    place: Place,
    operator: "===" | ">=" | "<=",
    bound: bigint,
    code = printLiteral(bound).text,
  ): void {
    const base = carrier(place.type);
    const end = base.kind === "modular" && base.name === "Fin" ? integerValue(base.modulus) : undefined;
    const exists = (value: bigint): boolean =>
      (value >= 0n || !isNatural(base)) && (end === undefined || value < end);
    this.tests.push({
      ...place,
      code: `${place.reference} ${operator} ${code}`,
      samples: [bound - 1n, bound, bound + 1n, 0n].filter(exists),
      holds: (value) =>
        typeof value === "bigint" &&
        (operator === "===" ? value === bound : operator === ">=" ? value >= bound : value <= bound),
      pins: operator === "===",
    });
  }
}

function inside(place: Place, access: string, type: Type): Place {
  return { part: place.part + access, reference: place.reference + access, type };
}

const mostWork = 20_000;

/** Whether some subject passes every test of `passed`, and fails a test of each of `failed`. True if unsure. */
export function isPossible(passed: readonly Test[], failed: readonly (readonly Test[])[]): boolean {
  let work = 0;
  const search = (required: readonly Test[], open: readonly (readonly Test[])[]): boolean => {
    if (open.some((arm) => arm.length === 0)) return false;
    const next = required[0] ?? open[0]?.[0];
    if (next === undefined) return true;
    const isHere = (test: Test): boolean => test.part === next.part;
    const samples = new Set([...required, ...open.flat()].filter(isHere).flatMap((test) => test.samples));
    return [...samples].some((value) => {
      const agrees = (test: Test): boolean => !isHere(test) || test.holds(value);
      if (!required.every(agrees)) return false;
      if ((work += 1 + open.length) > mostWork) return true;
      const elsewhere = (tests: readonly Test[]): Test[] => tests.filter((test) => !isHere(test));
      return search(elsewhere(required), open.filter((arm) => arm.every(agrees)).map(elsewhere));
    });
  };
  return search(passed, failed);
}
