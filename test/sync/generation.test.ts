import { deserialize, serialize } from "node:v8";
import { expect, test } from "vitest";
import { elaborateProject } from "../../src/elaborate/project.js";
import { loadProject } from "../../src/project/load.js";
import { noCache, openCache } from "../../src/sync/cache.js";
import { generateFiles } from "../../src/sync/generation.js";
import { checkout } from "../cli/run.js";
import { folderWith } from "./folders.js";

const layout = { base: "", codeDir: "src", testDir: "test", runtimeDir: "runtime" };

test.each(["lean", "test/cases/Core.lean"])(
  "%s gives the same bytes from a cached core, and a module at a time, as afresh",
  async (path) => {
    const { modules } = loadProject([path], checkout);
    const core = elaborateProject(modules);
    const afresh = await generateFiles(core, layout, noCache);

    const cache = openCache(folderWith());
    for (const count of [1, Math.ceil(modules.length / 2)].filter((count) => count < modules.length)) {
      await generateFiles(elaborateProject(modules.slice(0, count)), layout, cache);
    }
    expect(await generateFiles(deserialize(serialize(core)), layout, cache)).toEqual(afresh);
  },
);
