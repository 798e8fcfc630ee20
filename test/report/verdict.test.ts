import { describe, expect, test } from "vitest";
import { exitCode } from "../../src/report/findings.js";
import type { DeclarationReport, Notice } from "../../src/report/report.js";
import { decideVerdict } from "../../src/report/verdict.js";
import { reportOf, row } from "./samples.js";

const statuses = ["true", "false", "tested", "unexercised", "unknown", "unsupported"] as const;

describe("a statement's verdict", () => {
  test.each([
    ["proved", "agree mismatch agree unexercised unchecked unchecked"],
    ["defined", "plausible refuted plausible unexercised unchecked unchecked"],
    ["sorry", "plausible refuted plausible unexercised unchecked unchecked"],
    ["not-run", "plausible refuted plausible unexercised unchecked unchecked"],
    ["failed", "rejected refuted rejected rejected rejected rejected"],
  ] as const)("where Lean says %s", (lean, expected) => {
    const found = statuses.map((status) => decideVerdict({ lean: { status: lean }, typescript: { status } }));
    expect(found.map(({ verdict }) => verdict).join(" ")).toBe(expected);
    expect(found.filter(({ verdict, reason }) => verdict === "unchecked" && !reason)).toEqual([]);
  });

  test.each([
    [true, "agree mismatch agree unexercised unchecked unchecked"],
    [false, "mismatch agree unchecked unexercised unchecked unchecked"],
  ])("of a claim that Lean proves to be %s", (holds, expected) => {
    const claim = { lean: { status: "defined" }, settledBy: { theorem: "t", holds } } as const;
    const found = statuses.map((status) => decideVerdict({ ...claim, typescript: { status } }).verdict);
    expect(found.join(" ")).toBe(expected);
  });

  test.each([
    ["confirmed", "refuted"],
    ["not-confirmed", "refuted"],
    ["contradicted", "mismatch"],
  ] as const)("with a counterexample that is %s", (status, verdict) => {
    const probes = { subject: "counterexample", status, probes: 1, confirmed: 0 } as const;
    expect(
      decideVerdict({ lean: { status: "sorry" }, typescript: { status: "false" }, probes }).verdict,
    ).toBe(verdict);
  });
});

describe("a definition's verdict", () => {
  const definition = { lean: { status: "defined" }, typescript: { status: "translated" } } as const;

  test.each([
    ["confirmed", 1, "agree"],
    ["confirmed", 0, "unchecked"],
    ["not-confirmed", 0, "unchecked"],
    ["contradicted", 3, "mismatch"],
  ] as const)("with probes %s and %i values accepted", (status, confirmed, verdict) => {
    const probes = { subject: "samples", status, probes: 4, confirmed } as const;
    expect(decideVerdict({ ...definition, probes }).verdict).toBe(verdict);
  });

  test("with no probe it is unchecked, for Lean's reason", () => {
    expect(
      decideVerdict({ ...definition, lean: { status: "not-run", reason: "Mathlib is missing" } }),
    ).toEqual({
      verdict: "unchecked",
      reason: "Lean confirmed none of its values: Mathlib is missing",
    });
  });
});

describe("the exit code", () => {
  const codes = (rows: DeclarationReport[], ...kinds: Notice["kind"][]) =>
    [false, true].map((strict) =>
      exitCode(
        reportOf(rows, {
          settings: { seed: 1, budget: 1, strict },
          notices: kinds.map((kind) => ({ kind, message: "m" })),
        }),
      ),
    );
  const refuted = row("a", { lean: { status: "sorry" }, typescript: { status: "false" } });

  test("follows the verdicts, plainly and under --strict", () => {
    expect(codes([row("a"), row("b", { lean: { status: "sorry" } })])).toEqual([0, 0]);
    expect(codes([refuted])).toEqual([1, 1]);
    expect(codes([row("a", { typescript: { status: "false" } })])).toEqual([1, 1]);
    expect(codes([row("a", { lean: { status: "failed" } })])).toEqual([1, 1]);
    expect(codes([row("a", { typescript: { status: "unexercised" } })])).toEqual([0, 1]);
    expect(codes([row("a", { typescript: { status: "unknown" } })])).toEqual([0, 1]);
    expect(codes([{ ...refuted, accepted: "known" }])).toEqual([0, 0]);
  });

  test("follows the notices", () => {
    expect(codes([row("a")], "stale")).toEqual([1, 1]);
    expect(codes([row("a")], "lean-error")).toEqual([1, 1]);
    expect(codes([row("a")], "unreadable")).toEqual([0, 1]);
    expect(codes([row("a")], "edited", "unbuilt", "note")).toEqual([0, 0]);
  });

  test("is never 0 for an incomplete run", () => {
    expect(codes([row("a")], "incomplete")).toEqual([2, 2]);
    expect(codes([refuted], "incomplete")).toEqual([1, 1]);
  });
});
