/**
 * Compares the runtime's number theory with PARI/GP, which must be installed as `gp`.
 * Usage: tsx bench/pari-agreement.ts [inputs = 100000] [seed = 1]
 */
import { execaSync } from "execa";
import fc from "fast-check";
import * as runtime from "../src/runtime/index.js";

interface Check {
  readonly name: string;
  /** A GP expression in `n`. */
  readonly pari: string;
  readonly ours: (n: bigint) => unknown;
  /** Larger inputs are left out, as factoring or counting them takes too long. */
  readonly below?: bigint;
}

const factorable = 2n ** 90n;
const bit = (value: boolean): number => (value ? 1 : 0);
const vector = (items: Iterable<bigint>): string => `[${[...items].join(", ")}]`;

const checks: readonly Check[] = [
  { name: "isPrime", pari: "isprime(n)", ours: (n) => bit(runtime.isPrime(n)) },
  { name: "isPrimePower", pari: "isprimepower(n) > 0", ours: (n) => bit(runtime.isPrimePower(n)) },
  { name: "sqrt", pari: "sqrtint(n)", ours: runtime.sqrt },
  { name: "cube root", pari: "sqrtnint(n, 3)", ours: (n) => runtime.integerRoot(n, 3n) },
  { name: "log", pari: "logint(n, 7)", ours: (n) => runtime.log(7n, n) },
  { name: "digits", pari: "Vecrev(digits(n))", ours: (n) => vector(runtime.digits(10n, n)) },
  { name: "powMod", pari: "lift(Mod(-3, n)^(n + 5))", ours: (n) => runtime.powMod(-3n, n + 5n, n) },
  { name: "jacobi", pari: "kronecker(-1001, 2*n + 1)", ours: (n) => runtime.jacobi(-1001n, 2n * n + 1n) },
  { name: "gcd", pari: "gcd(n, n \\ 3 * 2)", ours: (n) => runtime.gcd(n, (n / 3n) * 2n) },
  {
    name: "primeFactors",
    pari: "factor(n)[,1]~",
    ours: (n) => vector(runtime.primeFactors(n)),
    below: factorable,
  },
  { name: "sigma", pari: "sigma(n)", ours: runtime.sumOfDivisors, below: factorable },
  { name: "aliquot sum", pari: "sigma(n) - n", ours: runtime.sumOfProperDivisors, below: 2n ** 54n },
  { name: "sigma 2", pari: "sigma(n, 2)", ours: (n) => runtime.sigma(2n, n), below: 2n ** 54n },
  { name: "totient", pari: "eulerphi(n)", ours: runtime.totient, below: 2n ** 54n },
  { name: "moebius", pari: "moebius(n)", ours: runtime.moebius, below: 2n ** 54n },
  { name: "divisors", pari: "divisors(n)", ours: (n) => vector(runtime.divisors(n)), below: 2n ** 33n },
  {
    name: "order",
    pari: "if(n % 10 && gcd(n, 10) == 1, znorder(Mod(10, n)), n == 1)",
    ours: (n) => runtime.multiplicativeOrder(n, 10n % n),
    below: 2n ** 40n,
  },
  { name: "primeCounting", pari: "primepi(n)", ours: runtime.primeCounting, below: 2n ** 22n },
  { name: "nthPrime", pari: "prime(n)", ours: (n) => runtime.nthPrime(n - 1n), below: 2n ** 18n },
];

/** The least strong pseudoprimes to the first prime bases, one to the bases 2, 7 and 61, and strong Lucas ones. */
const pseudoprimes = [
  ...[2047n, 1373653n, 25326001n, 3215031751n, 2152302898747n, 3474749660383n, 341550071728321n],
  ...[3825123056546413051n, 318665857834031151167461n, 3317044064679887385961981n],
  ...[4759123141n, 5459n, 5777n, 10877n, 1093n ** 2n, 3511n ** 2n],
];

function primeFrom(start: bigint): bigint {
  let n = start;
  while (!runtime.isPrime(n)) n++;
  return n;
}

/** `p (2p - 1)` with both prime is a strong pseudoprime to a quarter of all bases. */
function nearPseudoprime(start: bigint): bigint {
  let p = primeFrom(start);
  while (!runtime.isPrime(2n * p - 1n)) p = primeFrom(p + 1n);
  return p * (2n * p - 1n);
}

function inputs(count: number, seed: number): bigint[] {
  const sized = (least: number, most: number): fc.Arbitrary<bigint> =>
    fc
      .integer({ min: least, max: most })
      .chain((bits) => fc.bigInt(2n ** BigInt(bits - 1), 2n ** BigInt(bits)));
  const edges = [16n, 26n, 32n, 50n, 53n, 64n].flatMap((bits) =>
    Array.from({ length: 1001 }, (_, i) => 2n ** bits + BigInt(i - 500)),
  );
  const random = fc.oneof(
    { weight: 70, arbitrary: sized(1, 66) },
    { weight: 6, arbitrary: sized(91, 300) },
    { weight: 10, arbitrary: sized(2, 128).map(primeFrom) },
    {
      weight: 6,
      arbitrary: fc.tuple(sized(6, 34), sized(6, 44)).map(([a, b]) => primeFrom(a) * primeFrom(b)),
    },
    { weight: 3, arbitrary: fc.tuple(sized(6, 30), fc.bigInt(2n, 4n)).map(([a, k]) => primeFrom(a) ** k) },
    { weight: 5, arbitrary: sized(8, 36).map(nearPseudoprime) },
  );
  const chosen = new Set([...pseudoprimes, ...edges].slice(0, count));
  for (let round = 0; chosen.size < count; round++) {
    const batch = fc.sample(fc.noBias(random), { seed: seed * 1000 + round, numRuns: count - chosen.size });
    for (const n of batch) chosen.add(n);
  }
  return [...chosen];
}

function differences(check: Check, numbers: readonly bigint[]): string[] {
  const input = `f(n) = ${check.pari};\n${numbers.map((n) => `print(f(${n}))`).join("\n")}\n`;
  const { stdout } = execaSync("gp", ["-q", "-f", "-s", "200M"], { input, maxBuffer: 2 ** 28 });
  const answers = stdout.split("\n");
  return numbers.flatMap((n, i) => {
    const ours = String(check.ours(n));
    return ours === answers[i] ? [] : [`${check.name} ${n}: PARI has ${answers[i]}, the runtime ${ours}`];
  });
}

const [count = 100_000, seed = 1] = process.argv.slice(2).map(Number);
if (!(Number.isInteger(count) && count > 0 && Number.isInteger(seed))) {
  console.error("Usage: tsx bench/pari-agreement.ts [inputs] [seed]");
  process.exit(2);
}
const all = inputs(count, seed);
let compared = 0;
let different = 0;
for (const check of checks) {
  const numbers = all.filter((n) => check.below === undefined || n < check.below);
  const found = differences(check, numbers);
  console.log(
    `${check.name.padEnd(14)} ${String(numbers.length).padStart(7)} inputs, ${found.length} differences`,
  );
  for (const line of found.slice(0, 5)) console.log(`  ${line}`);
  compared += numbers.length;
  different += found.length;
}
console.log(`${all.length} inputs, ${compared} values compared, ${different} differences`);
process.exitCode = different === 0 ? 0 : 1;
