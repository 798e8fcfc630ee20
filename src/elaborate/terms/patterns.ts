/** Reads a term as a pattern of a known type. */
import type { Term as Syntax } from "../../syntax/tree.js";
import { refuse, siteOf, type Context } from "../context.js";
import { Refusal } from "../errors.js";
import { modulusOf } from "../kernel/arithmetic.js";
import { printType } from "../kernel/print.js";
import { blockerOf, dataOf, headName, relevanceOf, whnf } from "../kernel/reduce.js";
import { substitute, type Substitution } from "../kernel/substitute.js";
import {
  app,
  newLocal,
  newMeta,
  type Constant,
  type Local,
  type Pattern,
  type Term,
} from "../kernel/term.js";
import { known } from "../names/library.js";
import { resolveGlobal, type Global } from "../names/scope.js";
import { resolveDotName, usable } from "./calls.js";
import { groupItems, soleConstructor } from "./constructors.js";
import { binary, call, isPlainName, libraryMark } from "./desugar.js";
import { elaborateType } from "./elaborate.js";

const wildcard: Pattern = { kind: "wildcard" };

function isConstructor(global: Global): global is Constant {
  return global.kind === "constant" && global.meaning.kind === "constructor";
}

/** Reads the patterns of one alternative, and collects the names that they bind. */
export class PatternReader {
  readonly locals: Local[] = [];
  readonly proofs: Local[] = [];

  constructor(private readonly cx: Context) {}

  read(syntax: Syntax, type: Term): Pattern {
    try {
      return this.readAny(syntax, type);
    } catch (error) {
      if (error instanceof Refusal) error.at ??= siteOf(this.cx, syntax);
      throw error;
    }
  }

  /** Returns nothing for a proof, which has no pattern at run time. */
  readIfValue(syntax: Syntax, type: Term): Pattern | undefined {
    if (relevanceOf(type) === "value") return this.read(syntax, type);
    if (relevanceOf(type) !== "proof")
      throw refuse(this.cx, syntax, `matching on a \`${printType(type)}\` is not supported`);
    if (isPlainName(syntax)) this.addProof(syntax.parts[0], type);
    return undefined;
  }

  addProof(name: string, type: Term): void {
    const local = newLocal(name, type);
    this.locals.push(local);
    this.proofs.push(local);
  }

  private readAny(syntax: Syntax, type: Term): Pattern {
    switch (syntax.kind) {
      case "hole":
        return wildcard;
      case "parentheses":
        return this.read(syntax.inner, type);
      case "ascription":
        if (syntax.type) this.expect(elaborateType(this.cx, syntax.type), type);
        return this.read(syntax.term, type);
      case "asPattern":
        return { kind: "bind", local: this.bind(syntax.name, type), inner: this.read(syntax.pattern, type) };
      case "number":
        return this.number(syntax.value, type);
      case "string":
      case "char":
        this.expect(known(syntax.kind === "char" ? "Char" : "String"), type);
        return { kind: "literal", value: syntax.value };
      case "tuple":
        if (syntax.items.length === 0) return this.construct(known("Unit.unit"), [], type);
        return this.read(
          syntax.items.reduceRight((rest, item) => call(syntax, "Prod.mk", item, rest)),
          type,
        );
      case "list":
        return this.read(
          syntax.items.reduceRight(
            (rest, item) => binary(syntax, "::", item, rest),
            call(syntax, "List.nil"),
          ),
          type,
        );
      case "array": {
        const element = newMeta();
        this.expect(app(known("Array"), [element]), type);
        return { kind: "array", items: syntax.items.map((item) => this.read(item, element)) };
      }
      case "anonymous": {
        this.cx.solver.waitFor(type);
        const constructor = soleConstructor(whnf(type));
        return this.construct(constructor, groupItems(syntax, constructor), type);
      }
      case "structure":
      case "braces":
        return this.structure(syntax, type);
      case "prefix":
        if (syntax.operator !== "-" || syntax.operand.kind !== "number") break;
        this.expect(known("Int"), type);
        return { kind: "literal", value: -syntax.operand.value };
      case "binary":
        if (syntax.operator === "::")
          return this.construct(known("List.cons"), [syntax.left, syntax.right], type);
        if (syntax.operator !== "+" || syntax.right.kind !== "number") break;
        this.expect(known("Nat"), type);
        return { kind: "offset", amount: syntax.right.value, inner: this.read(syntax.left, type) };
      case "name":
      case "dotName":
        return this.application(syntax, [], false, type);
      case "apply":
        if (syntax.args.some((arg) => arg.name !== undefined)) break;
        return this.application(
          syntax.callee,
          syntax.args.map((arg) => arg.value),
          syntax.ellipsis === true,
          type,
        );
    }
    throw new Refusal("this form of pattern is not supported");
  }

  private bind(name: string, type: Term): Local {
    if (this.locals.some((local) => local.name === name))
      throw new Refusal(`a pattern binds \`${name}\` twice`);
    const local = newLocal(name, type);
    this.locals.push(local);
    return local;
  }

  private expect(own: Term, type: Term): void {
    if (!this.cx.solver.unify(own, type)) {
      throw new Refusal(
        `a pattern of type \`${printType(own)}\` stands where \`${printType(type)}\` is expected`,
      );
    }
  }

  private number(value: bigint, type: Term): Pattern {
    this.cx.solver.waitFor(type);
    if (blockerOf(type)) this.expect(known("Nat"), type);
    const reduced = whnf(type);
    const name = headName(reduced) ?? "";
    if (name === "Nat" || name === "Int" || name === "PNat") return { kind: "literal", value };
    const modulus = modulusOf(reduced);
    if (modulus) return { kind: "literal", value: value % modulus };
    if (value === 0n && name === "Fin") return { kind: "literal", value };
    throw new Refusal(`a numeral is not supported as a pattern of type \`${printType(type)}\``);
  }

  private structure(syntax: Syntax, type: Term): Pattern {
    this.cx.solver.waitFor(type);
    const data = dataOf(whnf(type));
    const items = "items" in syntax && syntax.kind === "braces" ? syntax.items.filter(isPlainName) : [];
    const written =
      syntax.kind === "structure" ? syntax.fields : items.map((item) => ({ path: item.parts, value: item }));
    const isField = (path: readonly string[]): boolean =>
      path.length === 1 && !!data?.fields.some((field) => field.name === path[0]);
    if (!data?.isStructure || !written.every((field) => isField(field.path)))
      throw new Refusal("this form of pattern is not supported");
    const hole: Syntax = { start: syntax.start, end: syntax.end, kind: "hole" };
    const args = data.fields.map(
      ({ name }) => written.find((field) => field.path[0] === name)?.value ?? hole,
    );
    return this.construct(data.constructors[0], args, type);
  }

  private application(head: Syntax, args: readonly Syntax[], ellipsis: boolean, type: Term): Pattern {
    const constructors = this.candidates(head, type).filter(isConstructor);
    const owner = dataOf(whnf(type));
    const constructor = constructors.find((one) => owner?.constructors.includes(one)) ?? constructors[0];
    if (constructor) return this.construct(constructor, args, type, ellipsis);
    if (args.length === 0 && isPlainName(head))
      return { kind: "bind", local: this.bind(head.parts[0], type) };
    if (head.kind === "name" && head.parts.length === 2 && head.parts[1] === "succ" && args.length === 0) {
      return this.construct(known("Nat.succ"), [{ ...head, parts: [head.parts[0]] }], type);
    }
    throw new Refusal("a pattern must be made of constructors, literals and variables");
  }

  private candidates(head: Syntax, type: Term): readonly Global[] {
    if (head.kind === "dotName") return resolveDotName(this.cx, head.name, type).map(usable);
    if (head.kind !== "name") return [];
    if (head.parts[0] === libraryMark) return [known(head.parts[1])];
    const found = resolveGlobal(this.cx, head.parts);
    return found?.fields.length === 0 ? found.candidates.map(asPatternHead) : [];
  }

  private construct(
    constructor: Constant,
    written: readonly Syntax[],
    type: Term,
    ellipsis = false,
  ): Pattern {
    const { meaning } = constructor;
    const values: Substitution = new Map();
    const fields: Local[] = [];
    let result = constructor.type;
    for (; result.kind === "pi"; result = result.body) {
      const isParameter = meaning.kind === "constructor" && values.size < meaning.data.parameterCount;
      if (!isParameter) fields.push(result.local);
      values.set(result.local, newMeta(substitute(result.local.type, values)));
    }
    this.expect(substitute(result, values), type);
    const queue = [...written];
    const args = fields.flatMap((field) => {
      const fieldType = substitute(field.type, values);
      const syntax = field.style === "explicit" ? queue.shift() : undefined;
      if (!syntax && field.style === "explicit" && !ellipsis)
        throw new Refusal(`the pattern gives \`${constructor.name}\` too few arguments`);
      const pattern = syntax
        ? this.readIfValue(syntax, fieldType)
        : relevanceOf(fieldType) === "value"
          ? wildcard
          : undefined;
      // Later fields' types may mention this one.
      this.cx.solver.unify(
        values.get(field)!,
        pattern?.kind === "bind" ? pattern.local : newLocal("_", fieldType),
      );
      return pattern ?? [];
    });
    if (queue.length > 0) throw new Refusal(`the pattern gives \`${constructor.name}\` too many arguments`);
    if (meaning.kind === "constructor") return { kind: "construct", constructor, type, args };
    if (constructor.name === "PNat.mk") return args[0];
    throw new Refusal(`matching on the inside of a \`${printType(type)}\` is not supported`);
  }
}

/** A name that Lean would match against must not be taken for a new variable. */
function asPatternHead(global: Global): Global {
  if (global.kind === "constant" && global.isPattern)
    throw new Refusal(`\`${global.name}\` is a \`@[match_pattern]\`, which is not supported`);
  return global;
}
