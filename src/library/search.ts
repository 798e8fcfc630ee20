import { alias, internal, lean, mathlib, runtime, type } from "./build.js";
import type { NameRow, Row } from "./row.js";

function lowered(name: string, signature: string): NameRow {
  return { kind: "name", name, signature, meaning: { lowered: true } };
}

const numbers = "Leancross.Domain Int";
const domain = "Leancross.Domain α";
const searched = `{α} (domain : ${domain}) (p : α → Prop)`;
const monotone = `(f : Int → Int) (bound : Int) (steep : Bool) : ${numbers}`;

/** What lower/bounds/ describes a variable's candidates with. */
const domainRows = internal(
  lowered("Leancross.shapeOf", "{α} : Leancross.Shape α"),
  runtime("Leancross.valuesOf", `{α} (shape : Leancross.Shape α) : ${domain}`, "valuesOf"),
  runtime("Leancross.unlisted", `{α} : ${domain}`, "unlisted"),
  runtime("Leancross.naturals", `: ${numbers}`, "allNaturals"),
  runtime("Leancross.integers", `: ${numbers}`, "allIntegers"),
  runtime("Leancross.between", `(low high : Int) : ${numbers}`, "between"),
  runtime("Leancross.upUntil", `(low stop : Int) : ${numbers}`, "upUntil"),
  runtime("Leancross.atLeast", `(low : Int) : ${numbers}`, "atLeast"),
  runtime("Leancross.atMost", `(high : Int) : ${numbers}`, "atMost"),
  runtime("Leancross.congruentTo", `(residue modulus : Int) : ${numbers}`, "congruentTo"),
  runtime("Leancross.scaledEqual", `(factor product : Int) : ${numbers}`, "scaledEqual"),
  runtime("Leancross.scaledAtMost", `(factor bound : Int) : ${numbers}`, "scaledAtMost"),
  runtime("Leancross.rationalRoots", "(factor rest : Rat) : Leancross.Domain Rat", "rationalRoots"),
  runtime("Leancross.whileAtMost", monotone, "whileAtMost"),
  runtime("Leancross.onceAtLeast", monotone, "onceAtLeast"),
  runtime("Leancross.dividing", `(domain : ${numbers}) (n : Int) : ${numbers}`, "dividing"),
  runtime("Leancross.exactly", `{α} (value : α) : ${domain}`, "exactly"),
  runtime("Leancross.among", `{α γ} (collection : γ) : ${domain}`, "among"),
  runtime("Leancross.meet", `{α} (a b : ${domain}) : ${domain}`, "meet"),
  runtime("Leancross.narrow", `{α} (a : ${domain}) (b : Unit → ${domain}) : ${domain}`, "narrow"),
  runtime("Leancross.join", `{α} (whole a b : ${domain}) : ${domain}`, "joinWithin"),
  runtime(
    "Leancross.gather",
    `{α β} (whole : ${domain}) (sources : Leancross.Domain β) (f : β → ${domain}) : ${domain}`,
    "gatherWithin",
  ),
);

const quantifierRows = internal(
  runtime("Leancross.forAll", `${searched} : Prop`, "forAll"),
  runtime("Leancross.exists", `${searched} : Prop`, "exists"),
  // The same, over a domain that is surely finite: only `p` can leave these undecided.
  runtime("Leancross.forAllBounded", `${searched} : Prop`, "forAll"),
  runtime("Leancross.existsBounded", `${searched} : Prop`, "exists"),
  runtime("Leancross.infimum", `${searched} : α`, "infimum"),
  runtime("Leancross.supremum", `${searched} : α`, "supremum"),
  runtime("Leancross.nth", `${searched} (n : Nat) : Nat`, "nthMember"),
  runtime("Leancross.count", `${searched} : Nat`, "countMembers"),
  runtime("Leancross.collect", `${searched} : Finset α`, "collectMembers"),
  runtime("Leancross.isFinite", `{α} (domain : ${domain}) : Prop`, "isFiniteDomain"),
  runtime("Leancross.recurrence", "{α} (step : (Nat → α) → Nat → α) : (Nat → α)", "recurrence"),
  runtime("Leancross.nthPrime", "(n : Nat) : Nat", "nthPrime"),
);

export const searchRows: readonly Row[] = [
  type("Leancross.Domain", "(α : Type)", "Domain"),
  type("Leancross.Shape", "(α : Type)", "ShapeOf"),
  ...domainRows,
  ...quantifierRows,
  ...mathlib(
    lowered("sInf", "{α} (s : Set α) : α"),
    lowered("sSup", "{α} (s : Set α) : α"),
    alias("InfSet.sInf", "sInf"),
    alias("SupSet.sSup", "sSup"),
    lowered("Set.ncard", "{α} (s : Set α) : Nat"),
    { ...lowered("Nat.card", "{α} (s : Set α) : Nat"), protected: true },
    lowered("Set.toFinset", "{α} (s : Set α) : Finset α"),
    { ...lowered("Set.Finite", "{α} (s : Set α) : Prop"), protected: true },
    { ...lean("Set.Infinite", "{α} (s : Set α) : Prop", "¬ Set.Finite s"), protected: true },
    { ...lowered("Nat.find", "{p : Nat → Prop} (h : ∃ n, p n) : Nat"), protected: true },
    runtime("Nat.findGreatest", "(P : Nat → Prop) (n : Nat) : Nat", "findGreatest"),
    lowered("Nat.nth", "(p : Nat → Prop) (n : Nat) : Nat"),
    lowered("Nat.count", "(p : Nat → Prop) (n : Nat) : Nat"),
  ),
];

/** The names that may be undecided even where all their arguments are decided. */
export const undecidableNames: ReadonlySet<string> = new Set([
  "Leancross.forAll",
  "Leancross.exists",
  "Leancross.infimum",
  "Leancross.supremum",
  "Leancross.nth",
  "Leancross.count",
  "Leancross.collect",
  "Leancross.isFinite",
  "Leancross.recurrence",
]);
