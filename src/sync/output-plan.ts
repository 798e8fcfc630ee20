import { existsSync, lstatSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { LeancrossError } from "../report/errors.js";
import { isAbandonedScratch, listFiles, readIfPresent } from "./files.js";
import type { GeneratedFile } from "./generation.js";
import { addStamp, checksumOf, readStamp } from "./stamp.js";
import type { Layout } from "./workspace.js";

/** How one file on disk differs from what a sync would write. Paths are from the layout's base. */
export type Difference = { readonly path: string } & (
  | { readonly state: "missing"; readonly wanted: string }
  /** Edited by hand, while what it is generated from is unchanged. */
  | { readonly state: "edited"; readonly edit: string }
  /** `edit` is its text, if it was also edited by hand. */
  | { readonly state: "outdated"; readonly wanted: string; readonly edit?: string }
  | { readonly state: "orphan"; readonly edit?: string }
  /** Something that leancross did not write is in the way. */
  | { readonly state: "foreign" }
);

export interface OutputPlan {
  readonly differences: readonly Difference[];
  /** Half-written files of a run that was killed. */
  readonly debris: readonly string[];
}

export interface OutputScope {
  readonly layout: Layout;
  /** The project's root, and the files of the modules that were loaded. */
  readonly root: string;
  readonly sources: ReadonlySet<string>;
  readonly isWhole: boolean;
}

/** Compares the generated files with the disk, and changes nothing. */
export function planOutput(files: readonly GeneratedFile[], scope: OutputScope): OutputPlan {
  const { layout } = scope;
  const wanted = new Set(files.map(({ path }) => path));
  if (wanted.size < files.length) {
    throw new LeancrossError("two generated files would have the same path", {
      hint: "give the code, the tests and the runtime a folder each",
    });
  }
  const found = foldersOf(layout).flatMap((folder) =>
    listFiles(join(layout.base, folder)).map((name) => posix.join(folder, name)),
  );
  const unwanted = [...new Set(found)].filter((path) => !wanted.has(path));
  const leftOver = unwanted.flatMap((path) => {
    const text = path.endsWith(".ts") ? readIfPresent(join(layout.base, path)) : undefined;
    const stamp = text === undefined ? undefined : readStamp(text);
    return stamp?.name === nameOf(path, layout) ? [{ path, text, ...stamp }] : [];
  });

  // A run on a part of the project leaves alone the other modules' files, and those made from all modules.
  const isPartial = leftOver.some(({ source }) => source !== undefined && liesOutside(source, scope));
  const isOfAllModules = ({ path, source }: GeneratedFile): boolean =>
    source === undefined &&
    folderOf(path, layout) !== layout.runtimeDir &&
    existsSync(join(layout.base, path));
  const own = files.filter((file) => !(isPartial && isOfAllModules(file)));
  const orphans = leftOver.filter(({ source }) => !isPartial || scope.sources.has(source ?? ""));

  return {
    differences: [
      ...own.flatMap((file) => compare(file, layout) ?? []),
      ...orphans.map(({ path, text, edited }): Difference => {
        return { path, state: "orphan", edit: edited ? text : undefined };
      }),
    ],
    debris: unwanted.filter(isAbandonedScratch),
  };
}

function compare({ path, text, source }: GeneratedFile, layout: Layout): Difference | undefined {
  const file = join(layout.base, path);
  const name = nameOf(path, layout);
  const wanted = addStamp(text, name, source);
  const entry = lstatSync(file, { throwIfNoEntry: false });
  if (entry === undefined) return { path, state: "missing", wanted };

  const present = entry.isFile() ? readIfPresent(file) : undefined;
  // The bare text is the runtime itself, where a project's runtime folder is leancross's own.
  if (present === wanted || present === text) return undefined;
  // A power cut may leave a file short. It holds nothing of the user's.
  if (present !== undefined && wanted.startsWith(present)) return { path, state: "outdated", wanted };

  const stamp = present === undefined ? undefined : readStamp(present);
  // After a rename that changed only the case, some file systems find the old file under the new name.
  if (present === undefined || stamp?.name.toLowerCase() !== name.toLowerCase()) {
    return { path, state: "foreign" };
  }
  if (stamp.edited && stamp.checksum === checksumOf(text)) return { path, state: "edited", edit: present };
  return { path, state: "outdated", wanted, edit: stamp.edited ? present : undefined };
}

/** Whether a Lean file is still there, though this run didn't load it. */
function liesOutside(source: string, { root, sources, isWhole }: OutputScope): boolean {
  if (sources.has(source)) return false;
  if (existsSync(join(root, source))) return !isWhole;
  // With no lakefile, a run on a sub-folder takes that for the root.
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(dirname(folder), source))) return true;
  }
  return false;
}

export function foldersOf({ codeDir, testDir, runtimeDir }: Layout): string[] {
  return [codeDir, testDir, runtimeDir];
}

/** The innermost of the layout's folders that holds the path. */
export function folderOf(path: string, layout: Layout): string {
  return foldersOf(layout)
    .filter((folder) => path.startsWith(`${folder}/`))
    .reduce((best, folder) => (best === "." || folder.length > best.length ? folder : best), ".");
}

function nameOf(path: string, layout: Layout): string {
  const folder = folderOf(path, layout);
  return folder === "." ? path : path.slice(folder.length + 1);
}
