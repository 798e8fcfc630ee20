// Five programs, generated from Lean and written by hand in `bigint` TypeScript. The target is a ratio of 1.2.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { elaborateProject } from "../src/elaborate/project.js";
import { generateProject } from "../src/emit/project.js";

const lean = `
def longestCollatz (limit : Nat) : Nat := Id.run do
  let mut best := 0
  for start in [1:limit] do
    let mut n := start
    let mut steps := 0
    while n != 1 do
      n := if n % 2 == 0 then n / 2 else 3 * n + 1
      steps := steps + 1
    if steps > best then best := steps
  return best

def countPrimes (n : Nat) : Nat := Id.run do
  let mut isPrime := Array.replicate (n + 1) true
  let mut count := 0
  for p in [2:n + 1] do
    if isPrime[p]! then
      count := count + 1
      let mut j := p * p
      while j ≤ n do
        isPrime := isPrime.set! j false
        j := j + p
  return count

partial def euclid (a b : Nat) : Nat := if b = 0 then a else euclid b (a % b)

def gcdSum (n : Nat) : Nat := ∑ a ∈ Finset.Icc 1 n, ∑ b ∈ Finset.Icc 1 a, euclid a b

inductive Tree where
  | leaf
  | node (left : Tree) (key : Nat) (right : Tree)

def Tree.insert (t : Tree) (k : Nat) : Tree :=
  match t with
  | .leaf => .node .leaf k .leaf
  | .node l x r => if k < x then .node (l.insert k) x r else if x < k then .node l x (r.insert k) else t

def Tree.sum : Tree → Nat
  | .leaf => 0
  | .node l x r => l.sum + x + r.sum

def treeSum (n : Nat) : Nat :=
  ((List.range n).foldl (fun t i => Tree.insert t (i * i * 2654435761 % 1000003)) Tree.leaf).sum

partial def rangeProduct (low high : Nat) : Nat :=
  if high ≤ low + 1 then low else
    let middle := (low + high) / 2
    rangeProduct low middle * rangeProduct middle high

def factorials (n : Nat) : Nat := ∑ k ∈ Finset.Icc 2 n, rangeProduct 1 k % 1000000007
`;

const byHand = `
export function longestCollatz(limit: bigint): bigint {
  let best = 0n;
  for (let start = 1n; start < limit; start++) {
    let steps = 0n;
    for (let n = start; n !== 1n; steps++) n = n % 2n === 0n ? n / 2n : 3n * n + 1n;
    if (steps > best) best = steps;
  }
  return best;
}

export function countPrimes(n: bigint): bigint {
  const isPrime = new Array<boolean>(Number(n) + 1).fill(true);
  let count = 0n;
  for (let p = 2n; p <= n; p++) {
    if (!isPrime[Number(p)]) continue;
    count++;
    for (let j = p * p; j <= n; j += p) isPrime[Number(j)] = false;
  }
  return count;
}

function euclid(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

export function gcdSum(n: bigint): bigint {
  let sum = 0n;
  for (let a = 1n; a <= n; a++) for (let b = 1n; b <= a; b++) sum += euclid(a, b);
  return sum;
}

type Tree = { left: Tree; key: bigint; right: Tree } | null;

function insert(t: Tree, key: bigint): Tree {
  if (t === null) return { left: null, key, right: null };
  if (key < t.key) return { left: insert(t.left, key), key: t.key, right: t.right };
  return t.key < key ? { left: t.left, key: t.key, right: insert(t.right, key) } : t;
}

function sum(t: Tree): bigint {
  return t === null ? 0n : sum(t.left) + t.key + sum(t.right);
}

export function treeSum(n: bigint): bigint {
  let t: Tree = null;
  for (let i = 0n; i < n; i++) t = insert(t, (i * i * 2654435761n) % 1000003n);
  return sum(t);
}

function rangeProduct(low: bigint, high: bigint): bigint {
  if (high <= low + 1n) return low;
  const middle = (low + high) / 2n;
  return rangeProduct(low, middle) * rangeProduct(middle, high);
}

export function factorials(n: bigint): bigint {
  let total = 0n;
  for (let k = 2n; k <= n; k++) total += rangeProduct(1n, k) % 1000000007n;
  return total;
}
`;

const programs = [
  ["longestCollatz", 30_000n, "nested loops"],
  ["countPrimes", 2_000_000n, "a sieve in an array"],
  ["gcdSum", 1200n, "big operators and tail calls"],
  ["treeSum", 100_000n, "a persistent search tree"],
  ["factorials", 1500n, "divide and conquer on large numbers"],
] as const;

const rounds = 9;

type Programs = Record<string, (n: bigint) => bigint>;

/** Both sides become plain ES modules, unbundled, as `tsc` would leave them. */
async function compileBoth(folder: string): Promise<Programs[]> {
  const source = { name: "Main", file: "Main.lean", text: `import Mathlib\n${lean}`, imports: ["Mathlib"] };
  const layout = { codeDir: "code", testDir: "test", runtimeDir: "runtime" };
  const { files } = generateProject(elaborateProject([source]), layout, { statements: false });
  const others = [
    { path: "by-hand.ts", text: byHand },
    { path: "package.json", text: '{ "type": "module" }' },
  ];
  for (const { path, text } of [...files, ...others]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  cpSync(fileURLToPath(new URL("../src/runtime", import.meta.url)), join(folder, "runtime"), {
    recursive: true,
  });
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".ts"),
  );
  await build({
    entryPoints: paths.map((path) => join(folder, path)),
    outdir: join(folder, "out"),
    target: "es2022",
  });
  return Promise.all(
    ["code/Main.js", "by-hand.js"].map((path) => import(pathToFileURL(join(folder, "out", path)).href)),
  );
}

function timed(run: () => bigint): { value: bigint; milliseconds: number } {
  const start = process.cpuUsage();
  const value = run();
  const { user, system } = process.cpuUsage(start);
  return { value, milliseconds: (user + system) / 1000 };
}

const folder = mkdtempSync(join(tmpdir(), "leancross-bench-"));
try {
  const sides = await compileBoth(folder);
  const rows = programs.map(([name, size, subject]) => {
    const best = [Infinity, Infinity];
    for (let round = 0; round < rounds; round++) {
      const results = sides.map((side) => timed(() => side[name](size)));
      if (results[0].value !== results[1].value) throw new Error(`The two versions of ${name} differ.`);
      results.forEach(({ milliseconds }, side) => (best[side] = Math.min(best[side], milliseconds)));
    }
    const [generated, written] = best.map(Math.round);
    return {
      program: subject,
      "generated, ms": generated,
      "by hand, ms": written,
      ratio: Number((best[0] / best[1]).toFixed(2)),
    };
  });
  console.log(`Processor time, best of ${rounds}:`);
  console.table(rows);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
