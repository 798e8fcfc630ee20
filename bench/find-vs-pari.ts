/**
 * `find` beside PARI/GP, which must be installed as `gp`, on the amicable pairs; and Euler's forty-digit pair.
 * Usage: tsx bench/find-vs-pari.ts [limit = 10000000]
 */
import { execaSync } from "execa";
import { evaluate } from "../src/search/evaluate.js";
import { find } from "../src/search/find.js";

const text = `import Mathlib
def s (n : ℕ) : ℕ := ∑ d ∈ n.properDivisors, d
def Pair (m n : ℕ) : Prop := m < n ∧ s m = n ∧ s n = m
`;
const sources = [{ name: "Pairs", file: "Pairs.lean", text, imports: ["Mathlib"] }];
const limit = BigInt(process.argv[2] ?? 10_000_000);

async function timed<T>(work: () => T | Promise<T>): Promise<[T, number]> {
  const start = performance.now();
  return [await work(), (performance.now() - start) / 1000];
}

const [ours, ourSeconds] = await timed(async () => {
  const lines: string[] = [];
  for await (const found of find(sources, "Pair", { upTo: limit }))
    lines.push(found.kind === "member" ? found.text : "?");
  return lines.join("\n");
});
const loop = `forfactored(N=2,${limit}, m=N[1]; n=sigma(N)-m; if(n>m && sigma(n)-n==m, print("(", m, ", ", n, ")")))`;
const [theirs, pariSeconds] = await timed(() => execaSync("gp", ["-q"], { input: loop }).stdout);
if (ours !== theirs) throw new Error("find and PARI/GP list different pairs");
console.log(
  `${ours.split("\n").length} amicable pairs with the smaller member up to ${limit}, the same on both sides`,
);
console.log(
  `find, from source: ${ourSeconds.toFixed(2)} s; PARI/GP: ${pariSeconds.toFixed(2)} s; ratio ${(ourSeconds / pariSeconds).toFixed(2)}`,
);

const euler = "Pair 2724918040393706557785752240819405848576 2724918040396184856306258038787235905536";
const [result, eulerSeconds] = await timed(() => evaluate(sources, euler));
if (result.status !== "value" || result.value.toLowerCase() !== "true")
  throw new Error(`Euler's pair: ${JSON.stringify(result)}`);
console.log(`Euler's forty-digit pair, from source: ${eulerSeconds.toFixed(2)} s`);
