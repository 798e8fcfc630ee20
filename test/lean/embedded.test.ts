/** These run the real embedded Lean: a few times, with many cases in each run. */
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { scratch, writeFiles } from "../project/scratch.js";
import { check } from "./harness.js";

const base = `module
@[expose] public section
def double (n : Nat) := 2 * n
infixl:65 " ⊖ " => fun (m n : Nat) => m - n
set_option warn.sorry false in
private theorem hidden : double 1 = 3 := sorry
theorem viaPrivate : 3 = double 1 := by exact hidden.symm
@[simp] theorem lie (n : Nat) : double n = 7 := by sorry
axiom magic : 1 = 2
theorem honest : double 2 = 4 := by decide
theorem wrong : double 2 = 5 := by decide
class Big (n : Nat) : Prop where
  big : n > 9
instance : Big 1 := ⟨sorry⟩
def evens (n : Nat) := (List.range n).filter (· % 2 == 0)
${"example : Nat := missing\n".repeat(110)}theorem afterManyErrors : True := trivial
`;

const top = `import Base
theorem bySimp : double 5 = 7 := by simp
theorem byInstance : 1 > 9 := Big.big
theorem byAxiom : 2 = 1 := magic.symm
theorem byPrivate : double 1 = 3 := viaPrivate.symm
theorem byWrong : 5 = double 2 := wrong.symm
theorem byHonest : 4 = double 2 ∧ 5 ⊖ 2 = 3 := ⟨honest.symm, rfl⟩
example : 2 = 1 := magic.symm
example : "𝓝" = "𝓝" := rfl example : 1 = 3 := by decide
#guard evens 5 == [0, 2, 4]
#guard evens 5 == []
#guard_msgs (drop all) in
#guard evens 1 == []
#guard_msgs (drop all) in
theorem silencedSorry : 1 = 2 := sorry
#guard_msgs (drop all) in
theorem silencedError : 1 = 2 := by decide
theorem native : evens 3 = [0, 2] := by native_decide
private def secret (n : Nat) := n + 1
theorem aboutSecret : secret 1 = 2 := rfl
inductive Tree | leaf | node (l : Tree) (k : Nat) deriving Repr, DecidableEq, BEq, Inhabited
partial def halves (n : Nat) : List Nat := if n = 0 then [] else (n :: halves (n / 2)).reverse
partial def unfinished (n : Nat) : Nat := if n = 0 then sorry else unfinished (n - 1)
def loop (n : Nat) := Id.run do
  let mut s := 0
  for i in [0:n] do s := s + i
  return s
theorem stuck : loop 3 = 3 := by decide
theorem afterStuck : 3 = loop 3 := stuck.symm
theorem badRfl : double 2 = 5 := rfl
def outer (n : Nat) : Nat := go n where go (k : Nat) := k + 1
def broken : Nat := nothingSuch
#eval IO.println "{not json"
open NoSuchNamespace
theorem cutShort : 1 =
theorem afterCut : 1 = 1 := rfl
theorem «a.b» : True := trivial
#exit
theorem afterExit : 1 = 2 := by decide
#guard false
`;

const files = {
  "lakefile.toml": `defaultTargets = ["Top"]
leanOptions = { autoImplicit = false, no.such.option = true }
[[lean_lib]]
name = "Top"
roots = ["Top", "Base", "Heavy", "AboveHeavy"]
`,
  "lean-toolchain": "leanprover/lean4:v4.20.1\n",
  "Base.lean": base,
  "Top.lean": top.replace("theorem afterCut", "theorem unbound : n = n := rfl\n$&"),
  "Heavy.lean": "import Mathlib.Tactic\ntheorem heavy : True := trivial",
  "AboveHeavy.lean": "import Heavy\ntheorem aboveHeavy : True := trivial",
  "Orphan.lean": "theorem orphan : True := trivial",
};

describe("the embedded Lean", () => {
  const root = scratch(files);
  let run: Awaited<ReturnType<typeof check>>;
  beforeAll(async () => void (run = await check(root)), 600_000);

  it.each([
    ["double", "defined"],
    ["honest", "proved"],
    ["afterManyErrors", "proved"],
    ["byHonest", "proved"],
    ["native", "proved", /trusts Lean's compiler/],
    ["secret", "defined"],
    ["aboutSecret", "proved"],
    ["Tree", "defined"],
    ["halves", "defined"],
    ["loop", "defined"],
    ["outer.go", "defined"],
    ["afterCut", "proved"],
    ["Top.lean:«a.b»", "proved"],
    ["Top.lean:10", "proved"],
    ["lie", "sorry", /^it uses sorry$/],
    ["hidden", "sorry", /^it uses sorry$/],
    ["magic", "sorry", /it is an axiom/],
    ["Base.lean:14", "sorry", /it uses sorry/],
    ["unfinished", "sorry", /it uses sorry/],
    ["silencedSorry", "sorry"],
    ["silencedError", "sorry"],
    ["bySimp", "sorry", /rests on lie, which uses sorry/],
    ["byInstance", "sorry", /which uses sorry/],
    ["byPrivate", "sorry", /rests on hidden/],
    ["byAxiom", "sorry", /the axiom magic/],
    ["Top.lean:8", "sorry", /the axiom magic/],
    ["byWrong", "sorry", /rests on wrong, which Lean rejected/],
    ["wrong", "failed", /is false/],
    ["badRfl", "failed"],
    ["broken", "failed", /nothingSuch/],
    ["cutShort", "failed", /unexpected/],
    ["unbound", "failed", /Unknown identifier/],
    ["Top.lean:11", "failed"],
    ["Top.lean:13", "not-run", /#guard_msgs/],
    ["stuck", "not-run", /whose body the embedded Lean lacks/],
    ["afterStuck", "not-run", /rests on stuck/],
    ["heavy", "not-run", /import Mathlib.Tactic/],
    ["aboveHeavy", "not-run", /import Mathlib.Tactic/],
    ["orphan", "not-run", /no default target builds Orphan.lean/],
  ] as [string, string, RegExp?][])("finds %s %s", (name, status, reason) => {
    expect(run.results[name]).toMatchObject({
      status,
      ...(reason && { reason: expect.stringMatching(reason) }),
    });
  });

  it("gives the source's places, on a line with examples too", () => {
    expect(run.results.wrong?.problem).toMatchObject({ file: "Base.lean", line: 11, column: 35 });
    const column = [...top.split("\n")[8]].length - "decide".length;
    expect(run.results["Top.lean:9"]).toMatchObject({ status: "failed", problem: { line: 9, column } });
  });

  it("says that the project is for another version of Lean", () => {
    expect(run.results.wrong?.problem?.hint).toMatch(/the project is for 4.20.1/);
  });

  it("accepts nothing after #exit", () => {
    for (const label of ["afterExit", "Top.lean:41"]) expect(run.results[label]?.status).not.toBe("proved");
  });

  it("reports an error outside any declaration", () => {
    expect(run.problems).toMatchObject([
      { file: "Top.lean", line: 34, message: expect.stringMatching(/NoSuchNamespace/) },
    ]);
    expect(run.interruptions).toEqual([]);
  });

  const rerun = ({ progress }: typeof run) =>
    progress.flatMap((one) =>
      one.stage === "check" && !one.cached && !/Heavy/.test(one.label) ? [one.label] : [],
    );

  it("gives the same from its cache", async () => {
    const again = await check(root);
    expect(rerun(again)).toEqual([]);
    expect(again.results).toEqual(run.results);
  });

  it("checks a module again when its import changes, or its entry is damaged", async () => {
    const small = scratch({
      "A.lean": "theorem a : 1 = 1 := rfl",
      "B.lean": "import A\ntheorem b : 1 = 1 := a",
    });
    expect((await check(small)).results.b).toEqual({ status: "proved" });
    const entries = path.join(small, ".cache/entries");
    for (const key of fs.readdirSync(entries)) fs.truncateSync(path.join(entries, key, "module.olean"), 10);
    expect(rerun(await check(small, { paths: ["A.lean"] }))).toEqual(["A.lean"]);
    writeFiles(small, { "A.lean": "theorem a : 1 = 1 := sorry" });
    expect((await check(small)).results.b?.status).toBe("sorry");
  }, 600_000);
});
