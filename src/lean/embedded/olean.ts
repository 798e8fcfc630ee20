/** Reads `.olean` files of the embedded Lean: images of Lean's heap, with 32-bit pointers. */
import type { Place } from "../../core/module.js";

const header = { baseAddress: 80, root: 84 } as const;
const ExprTag = { const: 4, app: 5, lam: 6, forall: 7, let: 8, mdata: 10, proj: 11 } as const;
const constantKinds = [
  "axiom",
  "definition",
  "theorem",
  "opaque",
  "quotient",
  "inductive",
  "constructor",
  "recursor",
] as const;

/** The fields of each form of expression that hold expressions. */
const subexpressions: Readonly<Record<number, readonly number[]>> = {
  [ExprTag.app]: [0, 1],
  [ExprTag.lam]: [1, 2],
  [ExprTag.forall]: [1, 2],
  [ExprTag.let]: [1, 2, 3],
  [ExprTag.mdata]: [1],
  [ExprTag.proj]: [2],
};

/** A name's parts, joined by dots. A part's own dots and backslashes are escaped, so names stay distinct. */
export type ConstantName = string;

export function constantName(parts: readonly string[]): ConstantName {
  return parts.map((part) => part.replace(/[.\\]/g, "\\$&")).join(".");
}

export interface Constant {
  readonly name: ConstantName;
  readonly kind: (typeof constantKinds)[number];
  /** The constants that its type names. */
  typeUses(): Set<ConstantName>;
  /** The constants that its type and value name; for an inductive type, its constructors too. */
  uses(): Set<ConstantName>;
}

/** The address of an object, or with the lowest bit set a small number or a constructor without fields. */
type Pointer = number;

export class Olean {
  private readonly regions: { readonly base: number; readonly bytes: Buffer }[];
  private readonly root: Pointer;
  private readonly names = new Map<Pointer, ConstantName>();

  /** A `module` has three parts, each of which points into those before it. The last one has everything. */
  constructor(parts: readonly Buffer[]) {
    for (const bytes of parts)
      if (bytes.toString("latin1", 0, 6) !== "olean\x02") throw new Error("not an .olean of version 2");
    this.regions = parts.map((bytes) => ({ base: bytes.readUInt32LE(header.baseAddress), bytes })).reverse();
    this.root = parts[parts.length - 1].readUInt32LE(header.root);
  }

  imports(): ConstantName[] {
    return this.array(this.field(this.root, 0)).map((entry) => this.name(this.field(entry, 0)));
  }

  constants(): Constant[] {
    return this.array(this.field(this.root, 2)).map((info) => {
      const kind = constantKinds[this.tag(info)];
      const details = this.field(info, 0);
      const signature = this.field(details, 0);
      const type = this.field(signature, 2);
      const uses = (): Set<ConstantName> => {
        if (kind === "inductive") {
          const constructors = this.list(this.field(details, 4)).map((name) => this.name(name));
          return new Set([...this.constantsIn([type]), ...constructors]);
        }
        const hasValue = kind === "definition" || kind === "theorem" || kind === "opaque";
        return this.constantsIn(hasValue ? [type, this.field(details, 1)] : [type]);
      };
      return {
        name: this.name(this.field(signature, 0)),
        kind,
        typeUses: () => this.constantsIn([type]),
        uses,
      };
    });
  }

  /** Where each constant that has a source is named in it. */
  places(): Map<ConstantName, Place> {
    return this.extension("declRangeExt", (ranges) => {
      const position = this.field(this.field(ranges, 1), 0);
      return { line: this.field(position, 0) >>> 1, column: this.field(position, 1) >>> 1 };
    });
  }

  /** The public part of a module has an axiom in place of each definition whose body is not exposed. */
  hiddenDefinitions(): ConstantName[] {
    const kinds = this.extension("privateConstKindsExt", (kind) => kind >>> 1);
    const definition = 0;
    return [...kinds].flatMap(([name, kind]) => (kind === definition ? [name] : []));
  }

  private extension<T>(name: string, read: (value: Pointer) => T): Map<ConstantName, T> {
    const found = this.array(this.field(this.root, 4)).find((entry) =>
      this.name(this.field(entry, 0)).endsWith(`.${name}`),
    );
    const entries = found === undefined ? [] : this.array(this.field(found, 1));
    return new Map(entries.map((pair) => [this.name(this.field(pair, 0)), read(this.field(pair, 1))]));
  }

  private constantsIn(roots: readonly Pointer[]): Set<ConstantName> {
    const found = new Set<ConstantName>();
    const reached = new Set(roots);
    for (const expr of reached) {
      const tag = this.tag(expr);
      if (tag === ExprTag.const || tag === ExprTag.proj) found.add(this.name(this.field(expr, 0)));
      for (const index of subexpressions[tag] ?? []) reached.add(this.field(expr, index));
    }
    return found;
  }

  private regionOf(address: number): { base: number; bytes: Buffer } {
    for (const region of this.regions)
      if (address >= region.base && address < region.base + region.bytes.length) return region;
    throw new Error("an .olean points outside itself");
  }

  private word(address: number): number {
    const { base, bytes } = this.regionOf(address);
    return bytes.readUInt32LE(address - base);
  }

  private tag(object: Pointer): number {
    return this.word(object + 4) >>> 24;
  }

  private field(object: Pointer, index: number): Pointer {
    return this.word(object + 8 + 4 * index);
  }

  private array(object: Pointer): Pointer[] {
    return Array.from({ length: this.field(object, 0) }, (_, index) => this.field(object, 2 + index));
  }

  private list(object: Pointer): Pointer[] {
    const items: Pointer[] = [];
    for (let rest = object; !(rest & 1); rest = this.field(rest, 1)) items.push(this.field(rest, 0));
    return items;
  }

  private string(object: Pointer): string {
    const { base, bytes } = this.regionOf(object);
    const start = object + 20 - base;
    return bytes.toString("utf8", start, start + this.field(object, 0) - 1);
  }

  private name(object: Pointer): ConstantName {
    if (object & 1) return "";
    let name = this.names.get(object);
    if (name === undefined) {
      const [prefix, last] = [this.field(object, 0), this.field(object, 1)];
      const part = this.tag(object) === 1 ? constantName([this.string(last)]) : this.numeral(last);
      name = prefix & 1 ? part : `${this.name(prefix)}.${part}`;
      this.names.set(object, name);
    }
    return name;
  }

  /** Macro scopes are hashes, which may not fit in 31 bits. */
  private numeral(object: Pointer): string {
    if (object & 1) return String(object >>> 1);
    const [limbs, address] = [this.field(object, 1), this.field(object, 2)];
    let value = 0n;
    for (let limb = limbs - 1; limb >= 0; limb--)
      value = (value << 32n) | BigInt(this.word(address + 4 * limb));
    return String(value);
  }
}
