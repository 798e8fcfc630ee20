import type { DeclarationReport, Verdict } from "./report.js";

export type Evidence = Pick<DeclarationReport, "lean" | "typescript" | "probes" | "settledBy">;

/** The verdict table. The first row that fits decides. */
export function decideVerdict(evidence: Evidence): { verdict: Verdict; reason?: string } {
  const { lean, typescript, probes, settledBy } = evidence;
  const proved = lean.status === "proved" || settledBy?.holds === true;
  const disproved = settledBy?.holds === false;

  if (probes?.status === "contradicted") {
    return { verdict: "mismatch", reason: probes.reason ?? "Lean contradicts the TypeScript's values" };
  }
  if (proved && typescript.status === "false") {
    return { verdict: "mismatch", reason: "Lean proves it, and the TypeScript finds it false" };
  }
  if (disproved && typescript.status === "true") {
    return { verdict: "mismatch", reason: "Lean proves its negation, and the TypeScript finds it true" };
  }
  if (typescript.status === "false") return { verdict: disproved ? "agree" : "refuted" };
  if (lean.status === "failed") return { verdict: "rejected" };
  if (typescript.status === "unexercised") return { verdict: "unexercised" };
  if ((typescript.status === "true" || typescript.status === "tested") && !disproved) {
    return { verdict: proved ? "agree" : "plausible" };
  }
  if (typescript.status === "translated" && probes?.status === "confirmed" && probes.confirmed > 0) {
    return { verdict: "agree" };
  }
  return { verdict: "unchecked", reason: whyUnchecked(evidence) };
}

function whyUnchecked({ lean, typescript, probes }: Evidence): string {
  switch (typescript.status) {
    case "tested":
      return "Lean proves its negation, and the search found no counterexample";
    case "translated": {
      const cause = probes?.reason ?? lean.reason ?? typescript.reason;
      return `Lean confirmed none of its values${cause === undefined ? "" : `: ${cause}`}`;
    }
    default:
      return typescript.reason ?? "the TypeScript could not decide it";
  }
}
