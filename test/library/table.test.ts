import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { namesPage } from "../../src/library/names-page.js";
import { rows } from "../../src/library/table.js";
import * as runtime from "../../src/runtime/index.js";

const names = rows.filter((row) => row.kind === "name");

test("every runtime function that a row names exists", () => {
  const missing = names.filter(({ meaning }) => "runtime" in meaning && !(meaning.runtime in runtime));
  expect(missing.map((row) => row.name)).toEqual([]);
});

test("an overload is written in Lean, so a name in the core language has one meaning", () => {
  const overloads = names.filter((row) => names.find((first) => first.name === row.name) !== row);
  expect(overloads.filter((row) => !("lean" in row.meaning)).map((row) => row.name)).toEqual([]);
});

test("no instance is given twice", () => {
  const signatures = rows.flatMap((row) => (row.kind === "instance" ? [row.signature.trim()] : []));
  expect(signatures.filter((signature, i) => signatures.indexOf(signature) !== i)).toEqual([]);
});

test("docs/names.md is current (run scripts/list-names.ts)", () => {
  expect(readFileSync(new URL("../../docs/names.md", import.meta.url), "utf8")).toBe(namesPage());
});
