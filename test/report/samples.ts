import { summarise } from "../../src/report/findings.js";
import type { DeclarationReport, Report } from "../../src/report/report.js";
import { decideVerdict } from "../../src/report/verdict.js";

export function row(name: string, fields: Partial<DeclarationReport> = {}): DeclarationReport {
  const known = {
    name,
    kind: "theorem",
    keyword: "theorem",
    file: "Demo.lean",
    line: 1,
    lean: { status: "proved" },
    typescript: { status: "true" },
    confirmedByLean: false,
    source: `theorem ${name} : True`,
    ...fields,
  } as const;
  return { ...known, ...decideVerdict(known) };
}

export function reportOf(declarations: DeclarationReport[], fields: Partial<Report> = {}): Report {
  return {
    schema: 1,
    tool: { name: "leancross", version: "1.2.3" },
    project: { name: "demo", root: "proofs", fingerprint: "abc" },
    lean: { backend: "embedded", version: "4.28.0" },
    settings: { seed: 1, budget: 1000, strict: false },
    summary: summarise(declarations),
    notices: [],
    declarations,
    supporting: [],
    ...fields,
  };
}

/** One declaration of most kinds. */
export const mixed = reportOf(
  [
    row("Demo.fine", { line: 2 }),
    row("Demo.IsPair", {
      kind: "definition",
      line: 4,
      lean: { status: "defined" },
      typescript: { status: "translated", members: ["(6, 6)", "(220, 284)"] },
      probes: { subject: "samples", status: "confirmed", probes: 5, confirmed: 4 },
    }),
    row("Demo.empty", {
      line: 8,
      typescript: { status: "unexercised", cases: 1200, satisfied: 0, blockedBy: "h : n < 0" },
    }),
    row("Demo.always_prime", {
      line: 12,
      lean: { status: "sorry" },
      typescript: { status: "false", cases: 41, satisfied: 41, witness: { n: "40" } },
      probes: { subject: "counterexample", status: "confirmed", probes: 1, confirmed: 1 },
      source: "theorem always_prime (n : ℕ) : (n ^ 2 + n + 41).Prime",
      code: "export const always_prime = (n: bigint) => isPrime(n ** 2n + n + 41n);",
    }),
    row("Demo.broken", {
      line: 15,
      lean: {
        status: "failed",
        problem: { file: "Demo.lean", line: 16, column: 4, message: "no goals", sourceLine: "  · omega" },
      },
    }),
    row("Other.large", {
      file: "Other.lean",
      lean: { status: "sorry" },
      typescript: { status: "true", probablePrime: true },
      notes: ["k was bound automatically"],
    }),
    row("Other.real", {
      file: "Other.lean",
      line: 3,
      typescript: { status: "unsupported", reason: "ℝ can't be computed with (Other.lean:3:9)" },
    }),
  ],
  {
    notices: [{ kind: "unbuilt", file: "Other.lean", message: "no default target builds it" }],
    supporting: [
      {
        name: "Demo.Point",
        keyword: "structure",
        file: "Demo.lean",
        line: 1,
        lean: { status: "defined" },
        reason: "a data type",
      },
    ],
  },
);

export const awkward =
  '*/ ``` ${x} {{y}} </script><script>window.ran=1</script><img src=x onerror="window.ran=1"> ]]> & a|b [l](u)' +
  "\n::error::forged\r\n  ::warning::forged ##[error]forged \u001b[2J\u009b\u0000\u202e\ud800 %0A,end";

const awkwardProblem = {
  file: awkward,
  line: 1,
  column: 0,
  message: awkward,
  hint: awkward,
  sourceLine: awkward,
};

/** Every field that can hold a user's text holds `awkward`. */
export const awkwardReport = reportOf(
  (["false", "tested"] as const).map((status) =>
    row(awkward, {
      file: awkward,
      lean: { status: status === "false" ? "failed" : "sorry", reason: awkward, problem: awkwardProblem },
      typescript: {
        status,
        reason: awkward,
        witness: { [awkward]: awkward },
        blockedBy: awkward,
        members: [awkward],
      },
      notes: [awkward],
      source: awkward,
      code: awkward,
    }),
  ),
  {
    project: { name: awkward, root: "::error::root", fingerprint: "abc" },
    settings: { seed: 1, budget: 1, strict: false, only: awkward },
    notices: [{ kind: "unreadable", ...awkwardProblem }],
    supporting: [
      {
        name: awkward,
        keyword: "structure",
        file: awkward,
        line: 1,
        lean: { status: "defined" },
        reason: awkward,
      },
    ],
  },
);
