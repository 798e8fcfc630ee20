/** Arithmetic inside types, so that `Fin (2 + 3)` is `Fin 5` and `Fin (?n + 1)` fits it. */
import { argsOf, headName, headNormal, unfoldOnce, whnf } from "./reduce.js";
import type { Term } from "./term.js";

const largestExponent = 4096n;

const operations: Record<string, ((a: bigint, b: bigint) => bigint | undefined) | undefined> = {
  "Add.add": (a, b) => a + b,
  "Sub.sub": (a, b) => (a > b ? a - b : 0n),
  "Mul.mul": (a, b) => a * b,
  "Div.div": (a, b) => (b === 0n ? 0n : a / b),
  "Mod.mod": (a, b) => (b === 0n ? a : a % b),
  "Pow.pow": (a, b) => (b <= largestExponent && a < 1n << 64n ? a ** b : undefined),
};

function isNat(type: Term): boolean {
  return headName(whnf(type)) === "Nat";
}

/** The value of a closed sum, product or power of natural numbers. */
export function natValue(term: Term): bigint | undefined {
  term = headNormal(term);
  if (term.kind === "literal") return typeof term.value === "bigint" ? term.value : undefined;
  if (term.kind === "numeral") return isNat(term.type) ? term.value : undefined;
  const operation = operations[headName(term) ?? ""];
  const args = argsOf(term);
  if (operation && args.length >= 4 && isNat(args[0])) {
    const [left, right] = args.slice(-2).map(natValue);
    return left === undefined || right === undefined ? undefined : operation(left, right);
  }
  const unfolded = args.length === 0 ? unfoldOnce(term) : undefined;
  return unfolded && natValue(unfolded);
}

/** Where the numerals of a reduced type wrap, if they do and that is a known number. */
export function modulusOf(type: Term): bigint | undefined {
  const name = headName(type) ?? "";
  const bits = /^UInt(\d+)$/.exec(name)?.[1];
  if (bits) return 1n << BigInt(bits);
  return name === "Fin" || name === "ZMod" ? natValue(argsOf(type)[0]) : undefined;
}

/** Reads `base + amount`. */
export function asOffset(term: Term): { base: Term; amount: bigint } | undefined {
  const args = argsOf(term);
  if (headName(term) === "Nat.succ" && args.length === 1) return { base: args[0], amount: 1n };
  if (headName(term) !== "Add.add" || args.length !== 4 || !isNat(args[0])) return undefined;
  const amount = natValue(args[3]);
  return amount === undefined ? undefined : { base: args[2], amount };
}
