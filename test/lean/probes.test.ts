/** The way back, on the real embedded Lean. The outcomes are written here, so that some can be wrong. */
import { beforeAll, describe, expect, it } from "vitest";
import type { Outcome } from "../../src/runtime/outcome.js";
import { scratch } from "../project/scratch.js";
import { check } from "./harness.js";

const source = `namespace Demo
def sq (n : Nat) := n * n
def Small (n : Nat) : Prop := sq n < 50
def Tiny (n : Nat) : Prop := Small n ∧ n < 3
structure Close (a b : Nat) : Prop where
  above : a < b ∧ 0 < a
  near : b < a + 3
def AllSmall : Prop := ∀ n, 2 < n → Small n
def Unbounded (n : Nat) : Prop := ∃ k, n < k
private def secret (n : Int) := n - 1
private def Hush (n : Nat) : Prop := n ≠ 4
inductive Tree | leaf | node (l : Tree) (k : Nat)
def grow (n : Nat) : Tree := .node .leaf n
def size {α : Type} (xs : List α) : Nat := xs.length
def loop (n : Nat) := Id.run do
  let mut s := 0
  for i in [0:n] do s := s + i
  return s
partial def spin (n : Nat) : Nat := if n < 5 then n else spin n
def «odd -/ name» (s : String) := s
def bad (n : Nat) := n + 1
def same (n : Nat) := n
instance (n : Nat) : Decidable (Unbounded (n + 100)) := isFalse sorry

theorem closed : sq 3 = 10 := sorry
theorem rejected : sq 3 = 11 := by decide
theorem hypotheses (a : Nat) (h : 2 < a) {b : Nat} (k : Close a b) : Tiny b := sorry
theorem ofClaim : AllSmall := sorry
theorem noneExist : ¬ ∃ n : Nat, n > 0 ∧ ∃ z : Int, z + n = 0 := sorry
theorem secondPart : (∃ m : Nat, m > 5) ∧ ∀ n : Nat, n < 9 := sorry
theorem shadowed (n : Nat) (h : n = 1) : ∀ n : Nat, n < 2 := sorry
theorem function (f : Nat → Nat) : f 0 = f 1 := sorry
theorem generic {α : Type} (xs : List α) : xs.reverse = xs := sorry
theorem trees (t : Tree) : t = .leaf := sorry
private theorem quiet (n : Nat) : Hush n := sorry
example (n : Nat) : n - 1 + 1 = n := sorry
theorem wrongWitness (n : Nat) : Small n := sorry
theorem actuallyTrue : sq 3 = 9 := sorry
theorem undecidable (n : Nat) : ¬ Unbounded n := sorry
theorem onSorry : Unbounded (1 + 100) := sorry
theorem injected (n : Nat) : n = 0 := sorry
def Minutes := Nat
def later (m : Minutes) : Minutes := Nat.succ m
def positive (n : Nat) : { k : Nat // 0 < k } := ⟨n + 1, by omega⟩
end Demo
`;

const refuted = (witness?: Record<string, string>): Outcome => ({ status: "false", witness });
const sampled = (...rows: string[][]): Outcome => ({
  status: "translated",
  samples: rows.map((row) => ({ args: row.slice(0, -1), value: row.at(-1)! })),
});
const text = String.raw`"-/ \" #exit\n"`;

const cases: [label: string, outcome: Outcome, status: string, reason?: RegExp][] = [
  ["Demo.closed", refuted(), "confirmed"],
  ["Demo.rejected", refuted(), "confirmed"],
  ["Demo.hypotheses", refuted({ a: "3", b: "4" }), "confirmed"],
  ["Demo.AllSmall", refuted({ n: "8" }), "confirmed"],
  ["Demo.ofClaim", refuted({ n: "8" }), "confirmed"],
  ["Demo.noneExist", refuted({ n: "1", z: "-1" }), "confirmed"],
  ["Demo.secondPart", refuted({ n: "9" }), "confirmed"],
  ["Demo.shadowed", refuted({ n: "1", "n✝": "2" }), "confirmed"],
  ["Demo.function", refuted({ f: "fun x => if x = 0 then 1 else 0" }), "confirmed"],
  ["Demo.generic", refuted({ xs: "[0, 1]" }), "confirmed"],
  ["Demo.trees", refuted({ t: "Demo.Tree.node Demo.Tree.leaf 0" }), "confirmed"],
  ["Demo.quiet", refuted({ n: "4" }), "confirmed"],
  ["A.lean:36", refuted({ n: "0" }), "confirmed"],
  ["Demo.wrongWitness", refuted({ n: "2" }), "contradicted", /kernel finds that n = 2 is no counterexample/],
  ["Demo.actuallyTrue", refuted(), "contradicted", /finds that it is true/],
  ["Demo.undecidable", refuted({ n: "0" }), "not-confirmed"],
  ["Demo.onSorry", refuted(), "not-confirmed", /rests on sorry/],
  ["Demo.injected", refuted({ n: "1) (by sorry" }), "not-confirmed", /can be written in Lean/],
  ["Demo.sq", sampled(["0", "0"], ["18446744073709551616", `${2n ** 128n}`]), "confirmed"],
  ["Demo.later", sampled(["0", "1"]), "confirmed"],
  ["Demo.positive", sampled(["0", "1"]), "confirmed"],
  ["Demo.Tiny", sampled(["2", "True"], ["3", "False"]), "confirmed"],
  ["Demo.Close", sampled(["1", "2", "True"], ["1", "4", "False"]), "confirmed"],
  ["Demo.secret", sampled(["(-1)", "-2"]), "confirmed"],
  ["Demo.grow", sampled(["1", "Demo.Tree.node Demo.Tree.leaf 1"]), "confirmed"],
  ["Demo.size", sampled(["[]", "0"], ["[4, 4]", "2"]), "confirmed"],
  ["Demo.loop", sampled(["4", "6"]), "confirmed"],
  ["Demo.«odd -/ name»", sampled([text, text]), "confirmed"],
  [
    "Demo.bad",
    sampled(["0", "1"], ["5", "4"], ["6", "7"]),
    "contradicted",
    /says Demo.bad 5 = 4, and Lean's kernel/,
  ],
  ["Demo.same", sampled(["1", "true"]), "not-confirmed", /could not read the probe/],
];
const outcomes = Object.fromEntries(cases.map(([label, outcome]) => [label, outcome]));

describe("probes", () => {
  const root = scratch({ "A.lean": source });
  const send = async (sent = outcomes, probeTimeoutMs = 300_000) => {
    const run = await check(root, { probeTimeoutMs });
    return { ...(await run.confirm(sent)), progress: run.progress };
  };
  let first: Awaited<ReturnType<typeof send>>;
  beforeAll(async () => void (first = await send()), 600_000);

  it.each(cases.map(([label, , status, reason]) => [label, status, reason] as const))(
    "leave %s %s",
    (label, status, reason) => {
      expect(first.confirmations[label]).toMatchObject({
        status,
        ...(reason && { reason: expect.stringMatching(reason) }),
      });
    },
  );

  it("count what was confirmed, and how", () => {
    expect(first.confirmations["Demo.sq"]).toEqual({
      subject: "samples",
      status: "confirmed",
      probes: 2,
      confirmed: 2,
    });
    expect(first.confirmations["Demo.loop"]).toMatchObject({ confirmed: 1, compiled: 1 });
    expect(first.confirmations["Demo.bad"]).toMatchObject({ probes: 3, confirmed: 2 });
    expect(first.interruptions).toEqual([]);
  });

  it("go on after one that never ends", async () => {
    const { confirmations, interruptions } = await send(
      { "Demo.sq": sampled(["1", "1"]), "Demo.spin": sampled(["7", "7"]), "Demo.same": sampled(["1", "1"]) },
      10_000,
    );
    expect(confirmations["Demo.spin"]).toMatchObject({
      status: "not-confirmed",
      reason: "Lean took over 10 s",
    });
    expect([confirmations["Demo.sq"]?.status, confirmations["Demo.same"]?.status]).toEqual([
      "confirmed",
      "confirmed",
    ]);
    expect(interruptions).toEqual([]);
  }, 600_000);

  it("are answered from the cache the second time", async () => {
    const second = await send();
    expect(second.confirmations).toEqual(first.confirmations);
    expect(second.progress.filter(({ stage }) => stage === "confirm")).toEqual([]);
  });
});
