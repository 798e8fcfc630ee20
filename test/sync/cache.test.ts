import { utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openCache } from "../../src/sync/cache.js";
import { listFiles } from "../../src/sync/files.js";
import { edit, folderWith } from "./folders.js";

const entries = (folder: string) => listFiles(folder).filter((name) => name.endsWith(".json"));

test.each([
  ["false", "true"],
  [/}+$/, ""],
])("a damaged entry is a miss (%#)", (from, to) => {
  const folder = folderWith();
  openCache(folder).set("key", { status: "false" });
  expect(openCache(folder).get("key")).toEqual({ status: "false" });
  edit(join(folder, entries(folder)[0]!), from, to);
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
