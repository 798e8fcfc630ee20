/** The types whose values are a range of the integers: `Fin`, `ZMod`, `UIntN` and `ℕ+`. */
import { alias, identity, instance, internal, lean, mathlib, qualified, runtime, type } from "./build.js";
import type { Row } from "./row.js";

/** The instances that a type takes from ℕ through `value`. `binders` are the type's parameters. */
function orderedBy(binders: string, name: string, value: string): Row[] {
  return [
    instance(`${binders} : LT ${name}`, `fun a b => ${value} a < ${value} b`),
    instance(`${binders} : LE ${name}`, `fun a b => ${value} a ≤ ${value} b`),
    instance(`${binders} : Max ${name}`, "fun a b => if a ≤ b then b else a"),
    instance(`${binders} : Min ${name}`, "fun a b => if a ≤ b then a else b"),
    instance(`${binders} : Ord ${name}`, `fun a b => compare (${value} a) (${value} b)`),
    instance(`${binders} : ToString ${name}`, `fun a => Nat.repr (${value} a)`),
    instance(`${binders} : Leancross.Size ${name}`, `fun a => ${value} a`),
  ];
}

const bitwise = { AndOp: "&&&", OrOp: "|||", XorOp: "^^^" };

const fin: readonly Row[] = [
  identity("Fin.mk", "{n : Nat} (val : Nat) (isLt : val < n) : Fin n"),
  identity("Fin.val", "{n : Nat} (self : Fin n) : Nat"),
  ...qualified(
    runtime("Fin.ofNat", "(n : Nat) (a : Nat) : Fin n", "residue"),
    lean("Fin.toNat", "{n : Nat} (i : Fin n) : Nat", "Fin.val i"),
    identity("Fin.cast", "{n m : Nat} (eq : n = m) (i : Fin n) : Fin m"),
  ),
  ...internal(
    identity("Fin.inRange", "(n : Nat) (a : Nat) : Fin n"),
    runtime("Fin.elems", "(n : Nat) : Finset (Fin n)", "arrayRange"),
  ),
  lean("Fin.last", "(n : Nat) : Fin (n + 1)", "Fin.inRange (n + 1) n"),
  lean("Fin.succ", "{n : Nat} (i : Fin n) : Fin (n + 1)", "Fin.inRange (n + 1) (Fin.val i + 1)"),
  lean("Fin.castSucc", "{n : Nat} (i : Fin n) : Fin (n + 1)", "Fin.inRange (n + 1) (Fin.val i)"),
  lean(
    "Fin.pred",
    "{n : Nat} (i : Fin (n + 1)) (h : Fin.val i ≠ 0) : Fin n",
    "Fin.inRange n (Fin.val i - 1)",
  ),
  identity("Fin.castLE", "{n m : Nat} (h : n ≤ m) (i : Fin n) : Fin m"),
  lean("Fin.rev", "{n : Nat} (i : Fin n) : Fin n", "Fin.inRange n (n - (Fin.val i + 1))"),
  lean(
    "Fin.foldl",
    "{α} (n : Nat) (f : α → Fin n → α) (init : α) : α",
    "List.foldl f init (List.finRange n)",
  ),
  lean(
    "Fin.foldr",
    "{α} (n : Nat) (f : Fin n → α → α) (init : α) : α",
    "List.foldr f init (List.finRange n)",
  ),
  instance("{n : Nat} : Numeral (Fin n)", "fun a => Fin.ofNat n a"),
  instance("{n : Nat} : Coe (Fin n) Nat", "fun a => Fin.val a"),
  ...Object.entries({ Add: "+", Mul: "*", Div: "/", Mod: "%", ...bitwise }).map(([name, symbol]) =>
    instance(`{n : Nat} : ${name} (Fin n)`, `fun a b => Fin.ofNat n (Fin.val a ${symbol} Fin.val b)`),
  ),
  instance("{n : Nat} : Sub (Fin n)", "fun a b => Fin.ofNat n (n - Fin.val b + Fin.val a)"),
  instance("{n : Nat} : Neg (Fin n)", "fun a => Fin.ofNat n (n - Fin.val a)"),
  instance("{n : Nat} : Pow (Fin n) Nat", "fun a k => Fin.inRange n (Nat.powMod (Fin.val a) k n)"),
  instance("{n : Nat} : Inhabited (Fin n)", "Fin.inRange n 0"),
  instance("{n : Nat} : Bot (Fin n)", "Fin.inRange n 0"),
  instance("{n : Nat} : Top (Fin n)", "Fin.inRange n (n - 1)"),
  instance("{n : Nat} : Fintype (Fin n)", "Fin.elems n"),
  ...orderedBy("{n : Nat}", "(Fin n)", "Fin.val"),
];

const widths = [8, 16, 32, 64];
const namedOperations = {
  ...{ add: "+", sub: "-", mul: "*", div: "/", mod: "%" },
  ...{ land: "&&&", lor: "|||", xor: "^^^", shiftLeft: "<<<", shiftRight: ">>>" },
};

function unsigned(bits: number): Row[] {
  const name = `UInt${bits}`;
  const size = 2n ** BigInt(bits);
  return [
    type(name, "", "bigint"),
    identity(`${name}.toNat`, `(n : ${name}) : Nat`),
    runtime(`${name}.ofNat`, `(n : Nat) : ${name}`, `to${name}`),
    alias(`Nat.to${name}`, `${name}.ofNat`),
    lean(`${name}.size`, ": Nat", `${size}`),
    lean(`${name}.log2`, `(a : ${name}) : ${name}`, `${name}.ofNat (Nat.log2 a.toNat)`),
    lean(`Bool.to${name}`, `(b : Bool) : ${name}`, "if b then 1 else 0"),
    ...widths
      .filter((other) => other !== bits)
      .map((other) => runtime(`${name}.toUInt${other}`, `(a : ${name}) : UInt${other}`, `toUInt${other}`)),
    ...qualified(
      ...Object.entries(namedOperations).map(([operation, symbol]) =>
        lean(`${name}.${operation}`, `(a b : ${name}) : ${name}`, `a ${symbol} b`),
      ),
    ),
    instance(`: Numeral ${name}`, `${name}.ofNat`),
    ...Object.entries({ Add: "+", Mul: "*", Div: "/", Mod: "%", ...bitwise }).map(([operation, symbol]) =>
      instance(`: ${operation} ${name}`, `fun a b => ${name}.ofNat (a.toNat ${symbol} b.toNat)`),
    ),
    instance(`: Sub ${name}`, `fun a b => ${name}.ofNat (${size} + a.toNat - b.toNat)`),
    instance(`: Neg ${name}`, `fun a => ${name}.ofNat (${size} - a.toNat)`),
    instance(`: Complement ${name}`, `fun a => ${name}.ofNat (${size - 1n} - a.toNat)`),
    instance(`: Pow ${name} Nat`, `fun a k => ${name}.ofNat (Nat.powMod a.toNat k ${size})`),
    instance(`: Shl ${name} ${name}`, `fun a b => ${name}.ofNat (a.toNat <<< (b.toNat % ${bits}))`),
    instance(`: Shr ${name} ${name}`, `fun a b => ${name}.ofNat (a.toNat >>> (b.toNat % ${bits}))`),
    instance(`: Inhabited ${name}`, "0"),
    ...orderedBy("", name, `${name}.toNat`),
  ];
}

const zmod: readonly Row[] = mathlib(
  ...internal(
    runtime("ZMod.ofInt", "(n : Nat) (a : Int) : ZMod n", "residue"),
    identity("ZMod.toInt", "{n : Nat} (a : ZMod n) : Int"),
    runtime("ZMod.pow", "{n : Nat} (a : ZMod n) (k : Nat) : ZMod n", "residuePow"),
    runtime("ZMod.elems", "(n : Nat) : Finset (ZMod n)", "residues"),
    runtime("ZMod.isSquare", "{n : Nat} (a : ZMod n) : Prop", "isSquareResidue"),
  ),
  lean("ZMod.val", "{n : Nat} (a : ZMod n) : Nat", "Int.natAbs (ZMod.toInt a)"),
  lean(
    "ZMod.valMinAbs",
    "{n : Nat} (a : ZMod n) : Int",
    "if ZMod.val a ≤ n / 2 then ZMod.toInt a else ZMod.toInt a - Int.ofNat n",
  ),
  lean("ZMod.cast", "{R} [Leancross.IntCast R] {n : Nat} (a : ZMod n) : R", "Int.cast (ZMod.toInt a)"),
  runtime("ZMod.inv", "(n : Nat) (a : ZMod n) : ZMod n", "residueInverse"),
  // Of Mathlib's monoids, only here is an order other than 0, 1 or 2.
  runtime("orderOf", "{n : Nat} (x : ZMod n) : Nat", "multiplicativeOrder"),
  lean("addOrderOf", "{n : Nat} (x : ZMod n) : Nat", "if x = 0 then 1 else n / Nat.gcd n (ZMod.val x)"),
  lean("IsPrimitiveRoot", "{n : Nat} (ζ : ZMod n) (k : Nat) : Prop", "orderOf ζ = k"),
  instance("{n : Nat} : Numeral (ZMod n)", "fun a => ZMod.ofInt n (Int.ofNat a)"),
  instance("{n : Nat} : Coe Nat (ZMod n)", "fun a => ZMod.ofInt n (Int.ofNat a)"),
  instance("{n : Nat} : Coe Int (ZMod n)", "fun a => ZMod.ofInt n a"),
  instance("{n : Nat} : Leancross.IntCast (ZMod n)", "fun a => ZMod.ofInt n a"),
  ...Object.entries({ Add: "+", Sub: "-", Mul: "*" }).map(([name, symbol]) =>
    instance(`{n : Nat} : ${name} (ZMod n)`, `fun a b => ZMod.ofInt n (ZMod.toInt a ${symbol} ZMod.toInt b)`),
  ),
  instance("{n : Nat} : Neg (ZMod n)", "fun a => ZMod.ofInt n (-ZMod.toInt a)"),
  instance("{n : Nat} : Inv (ZMod n)", "fun a => ZMod.inv n a"),
  instance("{n : Nat} : Div (ZMod n)", "fun a b => a * ZMod.inv n b"),
  instance("{n : Nat} : Pow (ZMod n) Nat", "fun a k => ZMod.pow a k"),
  instance(
    "{n : Nat} : Pow (ZMod n) Int",
    "fun a k => ZMod.pow (if k < 0 then ZMod.inv n a else a) k.natAbs",
  ),
  instance("{n : Nat} : SMul Nat (ZMod n)", "fun k a => ZMod.ofInt n (Int.ofNat k) * a"),
  instance("{n : Nat} : SMul Int (ZMod n)", "fun k a => ZMod.ofInt n k * a"),
  instance("{n : Nat} : Dvd (ZMod n)", "fun a b => Nat.gcd (ZMod.val a) n ∣ ZMod.val b"),
  instance("{n : Nat} : Inhabited (ZMod n)", "ZMod.ofInt n 0"),
  instance("{n : Nat} : Fintype (ZMod n)", "ZMod.elems n"),
  instance("{n : Nat} : Leancross.IsUnit (ZMod n)", "fun a => Nat.gcd (ZMod.val a) n = 1"),
  instance("{n : Nat} : Leancross.IsSquare (ZMod n)", "fun a => ZMod.isSquare a"),
  instance("{n : Nat} : Leancross.Even (ZMod n)", "fun a => n % 2 = 1 ∨ ZMod.val a % 2 = 0"),
  instance("{n : Nat} : Leancross.Odd (ZMod n)", "fun a => n % 2 = 1 ∨ ZMod.val a % 2 = 1"),
  instance("{n : Nat} : Leancross.Size (ZMod n)", "fun a => ZMod.val a"),
);

const positive: readonly Row[] = mathlib(
  type("PNat", "", "bigint"),
  identity("PNat.val", "(n : PNat) : Nat"),
  identity("PNat.mk", "(val : Nat) (property : 0 < val) : PNat"),
  ...internal(identity("PNat.ofPositive", "(n : Nat) : PNat")),
  identity("Nat.toPNat", "(n : Nat) (h : 0 < n := by decide) : PNat"),
  lean("Nat.toPNat'", "(n : Nat) : PNat", "PNat.ofPositive (Nat.max n 1)"),
  lean("Nat.succPNat", "(n : Nat) : PNat", "PNat.ofPositive (n + 1)"),
  lean("PNat.natPred", "(i : PNat) : Nat", "i.val - 1"),
  lean("PNat.gcd", "(n m : PNat) : PNat", "PNat.ofPositive (Nat.gcd n.val m.val)"),
  lean("PNat.lcm", "(n m : PNat) : PNat", "PNat.ofPositive (Nat.lcm n.val m.val)"),
  lean("PNat.Prime", "(p : PNat) : Prop", "Nat.Prime p.val"),
  lean("PNat.Coprime", "(m n : PNat) : Prop", "Nat.Coprime m.val n.val"),
  instance(": Numeral PNat", "PNat.ofPositive"),
  instance(": Coe PNat Nat", "PNat.val"),
  instance(": Add PNat", "fun a b => PNat.ofPositive (a.val + b.val)"),
  instance(": Mul PNat", "fun a b => PNat.ofPositive (a.val * b.val)"),
  instance(": Sub PNat", "fun a b => Nat.toPNat' (a.val - b.val)"),
  instance(": Pow PNat Nat", "fun a k => PNat.ofPositive (a.val ^ k)"),
  instance(": Dvd PNat", "fun a b => a.val ∣ b.val"),
  instance(": Bot PNat", "1"),
  instance(": Inhabited PNat", "1"),
  instance(": Leancross.Even PNat", "fun a => a.val % 2 = 0"),
  instance(": Leancross.IsSquare PNat", "fun a => Nat.isSquare a.val"),
  ...orderedBy("", "PNat", "PNat.val"),
);

export const boundedRows: readonly Row[] = [...fin, ...widths.flatMap(unsigned), ...zmod, ...positive];
