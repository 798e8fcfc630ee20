import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findConfig, parseConfig } from "../../src/project/config.js";
import { folderWith } from "../sync/folders.js";

const accept = (fields: string) =>
  `[[accept]]\nname = "a"\nverdict = "refuted"\nreason = "r"\n\n[[accept]]\n${fields}\n`;

test("a config file is read", () => {
  const text = `out = "ts"\nbudget = 50\nstrict = true\n${accept('name = "b"\nverdict = "unchecked"\nreason = "reals"')}`;
  expect(parseConfig(text, "/p/leancross.toml")).toMatchObject({
    folder: "/p",
    out: "ts",
    budget: 50,
    strict: true,
    accept: [{ name: "a" }, { name: "b", verdict: "unchecked", reason: "reals" }],
  });
});

test.each([
  ["seed = 1\nbugdet = 5", "unknown key bugdet", 2],
  ["seed = 1\n\nbudget = 0", "budget", 3],
  ['lean = "elan"', "lean", 1],
  ["seed = 1\nout = ", "Invalid TOML", 2],
  ['seed = 1\n[out]\ncode = "a"', "code, tests and runtime", 2],
  [accept('name = "b"\nverdict = "refuted"'), "say why", 6],
  [accept('name = "b"\nverdict = "refuted"\nreason = " "'), "say why", 9],
  [accept('name = "b"\nverdict = "agree"\nreason = "r"'), "accept.1.verdict", 8],
])("a fault is shown at its line (%#)", (text, message, line) => {
  expect(() => parseConfig(text, "leancross.toml")).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(message),
      details: expect.objectContaining({ line, sourceLine: text.split("\n")[line - 1] }),
    }),
  );
});

describe("a config file applies", () => {
  const files = {
    "leancross.toml": '\uFEFFsources = ["lean"]\r\n',
    "lean/A.lean": "",
    "lean/inner/lakefile.toml": "",
    "lean-notes/B.lean": "",
  };

  test.each([
    [["."], true],
    [["lean"], true],
    [["lean/A.lean"], true],
    [["lean-notes"], false],
    [["lean/A.lean", "lean-notes/B.lean"], false],
    [["lean/inner"], false],
  ])("to %j: %s", (paths, applies) => {
    const root = folderWith(files);
    const [first, ...others] = paths.map((path) => join(root, path));
    expect(findConfig([first!, ...others])?.folder).toBe(applies ? root : undefined);
  });
});
