import { describe, expect, test } from "vitest";
import { excerpt, quoteProblem } from "../../src/report/excerpt.js";
import { renderReport } from "../../src/report/formats.js";
import { parseReport } from "../../src/report/parse.js";
import { showProgress } from "../../src/report/progress.js";
import { renderTerminal } from "../../src/report/terminal.js";
import { awkwardReport, mixed, reportOf, row } from "./samples.js";

test.each(["terminal", "markdown", "junit", "github"] as const)("the %s report", async (format) => {
  await expect(await renderReport(mixed, format)).toMatchFileSnapshot(`snapshots/${format}.txt`);
});

test.each(["terminal", "markdown", "junit", "html"] as const)(
  "the %s report leaves out nothing",
  async (format) => {
    const text = await renderReport(mixed, format);
    const facts = [
      "(220, 284)",
      "Baillie-PSW",
      "bound automatically",
      "no default target",
      "h : n",
      "Other.lean:3:9",
    ];
    expect(facts.filter((fact) => !text.replaceAll("\\", "").includes(fact))).toEqual([]);
  },
);

test.each(["terminal", "markdown", "html"] as const)(
  "the %s report says what Lean did not check",
  async (format) => {
    const report = reportOf([
      row("a", { lean: { status: "not-run", reason: "Mathlib is missing" } }),
      row("b"),
    ]);
    expect(await renderReport(report, format)).toContain(
      "Lean did not check 1 declaration: Mathlib is missing",
    );
  },
);

describe("the user's text stays text", () => {
  test.each(["terminal", "markdown", "junit", "html", "github", "json"] as const)(
    "%s holds no control character",
    async (format) => {
      expect(await renderReport(awkwardReport, format)).not.toMatch(/(?![\n\t])[\p{Cc}\p{Cs}\u202e]/u);
    },
  );

  test.each(["findings", "list", "full"] as const)("a CI log finds no command in the %s", (detail) => {
    const text = renderTerminal(awkwardReport, { detail });
    expect(text).toContain("forged");
    expect(text).not.toMatch(/^\s*::|##\[/m);
  });

  test("an annotation is one line, and its properties end where they should", async () => {
    const lines = (await renderReport(awkwardReport, "github")).trimEnd().split("\n");
    expect(lines).toHaveLength(2);
    for (const line of lines)
      expect(line).toMatch(/^::(error|warning) file=[^:,]+,line=1,title=[^:,]+::.*%250A/);
  });

  test("Markdown has no markup of the user's outside a fence that it can't close", async () => {
    const text = await renderReport(awkwardReport, "markdown");
    const outside = text.replace(/^````(lean|text)\n[^]*?\n````$/gm, "").replace(/\\./g, "");
    expect(outside).toContain("forged");
    expect(outside).not.toMatch(/`|<script|<img|\[l\]|a\|b|^\s*::/m);
  });

  test("JSON gives it back unchanged", async () => {
    expect(parseReport(await renderReport(awkwardReport, "json"), "r.json")).toEqual(awkwardReport);
  });
});

test("Markdown stays within GitHub's limit, and says what it left out", async () => {
  const rows = Array.from({ length: 20_000 }, (_, index) =>
    row(`t${index}`, {
      file: `F${index % 1500}.lean`,
      typescript: { status: index < 500 ? "false" : "true" },
    }),
  );
  const text = await renderReport(reportOf(rows), "markdown");
  expect(Buffer.byteLength(text)).toBeLessThan(2 ** 20);
  expect(text).toContain("And 400 more");
  expect(text).toContain("And 19000 more");
});

describe("an excerpt", () => {
  const at = (text: string, column: number) =>
    excerpt(quoteProblem({ file: "A.lean", line: 1, column, message: "m", hint: "try this" }, [text]));

  test("counts columns in code points", () => {
    expect(at("def 𝕜\t:= ℝ", 9)).toEqual(["1 | def 𝕜 := ℝ", "  |          ^", "hint: try this"]);
  });

  test("cuts a long line around the caret", () => {
    const [line = "", caret = ""] = at(`${"a".repeat(5000)}X${"b".repeat(5000)}`, 5000);
    expect(line.length).toBeLessThan(210);
    expect(line[caret.indexOf("^")]).toBe("X");
  });
});

describe("progress", () => {
  const shown = (isTTY: boolean) => {
    const written: string[] = [];
    const display = showProgress({ isTTY, columns: 80, write: (text) => written.push(text) });
    display.update({ side: "typescript", done: 0, total: 2 });
    display.update({ side: "lean", stage: "check", label: "A", done: 1, total: 2, cached: true });
    display.update({ side: "lean", stage: "check", label: "B", done: 2, total: 2, cached: false });
    display.update({ side: "typescript", done: 2, total: 2 });
    display.clear();
    return written;
  };

  test("is one redrawn line on a terminal", () => {
    expect(shown(true).slice(-2)).toEqual([
      "\rTypeScript: 2/2 tests  ·  Lean: 2/2 modules (B)\x1b[K",
      "\r\x1b[K",
    ]);
  });

  test("is a line for each piece of real work in a log", () => {
    expect(shown(false)).toEqual(["Lean: 2/2 modules (B)\n", "TypeScript: 2/2 tests\n"]);
  });
});
