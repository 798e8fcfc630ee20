import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listFiles } from "../../src/sync/files.js";
import type { GeneratedFile } from "../../src/sync/generation.js";
import { planOutput, type OutputScope } from "../../src/sync/output-plan.js";
import { writeOutput } from "../../src/sync/output.js";
import { addStamp, readStamp } from "../../src/sync/stamp.js";
import { contentsOf, edit, folderWith, writeFiles } from "./folders.js";

const a = { path: "src/A.ts", text: "export const a = 1 + 1;\n", source: "A.lean" };
const b = { path: "src/Sub/B.ts", text: "export const b = 2;\n", source: "Sub/B.lean" };
const index = { path: "src/index.ts", text: "// A and B\n" };

function setUp() {
  const root = folderWith({ "A.lean": "", "Sub/B.lean": "" });
  const base = join(root, "out");
  const layout = { base, codeDir: "src", testDir: "test", runtimeDir: "runtime" };
  const write = (files: GeneratedFile[], scope: Partial<OutputScope> = {}) => {
    const sources = new Set(files.flatMap(({ source }) => source ?? []));
    const plan = planOutput(files, { layout, root, sources, isWhole: true, ...scope });
    writeOutput(plan, layout);
    return plan.differences.map(({ state, path }) => `${state} ${path}`);
  };
  expect(write([a, b, index])).toEqual(["missing src/A.ts", "missing src/Sub/B.ts", "missing src/index.ts"]);
  return { root, base, write };
}

test("a current file is not touched, even with git's line ends", () => {
  const { base, write } = setUp();
  edit(join(base, a.path), /\n/g, "\r\n");
  const { ino, mtimeMs } = statSync(join(base, a.path));
  expect(write([a, b, index])).toEqual([]);
  expect(statSync(join(base, a.path))).toMatchObject({ ino, mtimeMs });
});

test("a hand edit is kept while its source is unchanged, and saved aside when that changes", () => {
  const { base, write } = setUp();
  edit(join(base, a.path), "1 + 1", "1 - 1");
  const edited = readFileSync(join(base, a.path), "utf8");
  expect(write([a, b, index])).toEqual(["edited src/A.ts"]);
  expect(contentsOf(base)[a.path]).toBe(edited);

  expect(write([{ ...a, text: "export const a = 3;\n" }, b, index])).toEqual(["outdated src/A.ts"]);
  const files = contentsOf(base);
  expect(files[a.path]).toContain("a = 3");
  expect(Object.keys(files).filter((path) => files[path] === edited)).toEqual([
    expect.stringMatching(/A\.ts\.edited-/),
  ]);
});

test.each([0, 30, -5])("a file that was cut short at %i characters is written anew", (length) => {
  const { base, write } = setUp();
  const before = contentsOf(base);
  writeFiles(base, { [a.path]: before[a.path]!.slice(0, length) });
  expect(write([a, b, index])).toEqual(["outdated src/A.ts"]);
  expect(contentsOf(base)).toEqual(before);
});

test("a renamed module leaves no file and no folder", () => {
  const { root, base, write } = setUp();
  rmSync(join(root, "Sub"), { recursive: true });
  write([a, { ...b, path: "src/C.ts", source: "C.lean" }, index]);
  expect(listFiles(base)).toEqual(["src/A.ts", "src/C.ts", "src/index.ts"]);
  expect(existsSync(join(base, "src/Sub"))).toBe(false);
});

test("an edited orphan is saved aside", () => {
  const { base, write } = setUp();
  edit(join(base, b.path), "2;", "2; // mine");
  expect(write([a, index])).toEqual(["orphan src/Sub/B.ts"]);
  expect(Object.values(contentsOf(join(base, "src/Sub")))).toEqual([expect.stringContaining("// mine")]);
});

test("the user's files stay, a copy of a generated one too", () => {
  const { base, write } = setUp();
  writeFiles(base, { "src/mine.ts": "mine" });
  copyFileSync(join(base, a.path), join(base, "src/A.backup.ts"));
  write([b, index]);
  expect(listFiles(base)).toEqual(["src/A.backup.ts", "src/Sub/B.ts", "src/index.ts", "src/mine.ts"]);
});

test.each(["file", "link", "folder"])(
  "a user's %s in the way stops the run before anything is written",
  (kind) => {
    const { root, base, write } = setUp();
    if (kind === "link") symlinkSync(join(root, "A.lean"), join(base, "src/C.ts"));
    else writeFiles(base, { [kind === "file" ? "src/C.ts" : "src/C.ts/inner"]: "mine" });
    const before = contentsOf(root);
    expect(() =>
      write([
        { ...a, text: "new" },
        { ...b, path: "src/C.ts" },
      ]),
    ).toThrow("did not write this file");
    expect(contentsOf(root)).toEqual(before);
  },
);

test("a run on one file leaves the other modules and the index alone", () => {
  const { base, write } = setUp();
  const before = contentsOf(base);
  expect(write([a, { ...index, text: "// A\n" }], { isWhole: false })).toEqual([]);
  expect(contentsOf(base)).toEqual(before);
});

test("so does a run that takes a sub-folder for the root", () => {
  const { root, base, write } = setUp();
  write([{ ...b, path: "src/B.ts", source: "B.lean" }], { root: join(root, "Sub") });
  expect(listFiles(base)).toEqual(["src/A.ts", "src/B.ts", "src/Sub/B.ts", "src/index.ts"]);
});

test("what a killed run left is removed, and what a live one is writing is not", () => {
  const { base, write } = setUp();
  const dead = `src/.leancross-${spawnSync(process.execPath, ["-e", ""]).pid}-0123abcd.tmp`;
  const live = `src/.leancross-${process.pid}-0123abcd.tmp`;
  writeFiles(base, { [dead]: "half", [live]: "half" });
  write([a, b, index]);
  expect(listFiles(base).filter((path) => path.endsWith(".tmp"))).toEqual([live]);
});

test("a stamp is one comment whatever the file's name, and text can't forge it", () => {
  const name = 'a"\n\u2028*/\\.ts';
  const stamped = addStamp(addStamp("x\n", "forged.ts", undefined), name, name);
  expect(stamped.split(/[\n\u2028]/)).toHaveLength(4);
  expect(readStamp(stamped)).toMatchObject({ name, source: name, edited: false });
  expect(readStamp(`// mine\n${stamped}`)).toMatchObject({ name, edited: true });
});
