import { readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openCache } from "../../src/sync/cache.js";
import { listFiles } from "../../src/sync/files.js";
import { folderWith } from "./folders.js";

const entries = (folder: string) => listFiles(folder).filter((name) => name !== "pruned");

test.each([
  ["false", "fakse"],
  [/false[^]*/, ""],
])("a damaged entry is a miss (%#)", (from, to) => {
  const folder = folderWith();
  openCache(folder).set("key", { status: "false" });
  expect(openCache(folder).get("key")).toEqual({ status: "false" });
  const file = join(folder, entries(folder)[0]!);
  writeFileSync(file, readFileSync(file, "latin1").replace(from, to), "latin1");
  expect(openCache(folder).get("key")).toBeUndefined();
});

test("a folder that can't be made costs only the cache", () => {
  const cache = openCache(join(folderWith({ file: "" }), "file", "cache"));
  cache.set("key", 1);
  expect(cache.get("key")).toBeUndefined();
});

test("entries that were not used for weeks are removed", () => {
  const folder = folderWith();
  const cache = openCache(folder);
  cache.set("idle", 1);
  cache.set("used", 2);
  for (const name of listFiles(folder)) utimesSync(join(folder, name), 0, 0);
  cache.get("used");
  expect(["idle", "used"].map((key) => openCache(folder).get(key))).toEqual([undefined, 2]);
});

test("a value keeps its numbers and its shared objects, by which the core language tells variables", () => {
  const cache = openCache(folderWith());
  const variable = { name: "x" };
  cache.set("key", [variable, variable, { name: "x" }, new Map([["n", 2n ** 70n]])]);
  const [first, same, other, numbers] = cache.get<unknown[]>("key")!;
  expect([first === same, first === other]).toEqual([true, false]);
  expect(numbers).toEqual(new Map([["n", 2n ** 70n]]));
});
