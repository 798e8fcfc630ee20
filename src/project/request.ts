import path from "node:path";
import { ProjectError } from "./errors.js";
import { isInside, lakefileAbove, lakefileIn, listLeanFiles, statOf } from "./files.js";

/** One of the user's paths, as Lean files. */
export interface Request {
  readonly kind: "project" | "folder" | "file";
  readonly folder: string;
  readonly files: readonly string[];
  /** The nearest lakefile, which may have nothing to do with the files. */
  readonly lakefile?: string;
  /** The folders of other Lake projects, whose files were left out. */
  readonly skipped: readonly string[];
}

function requestFolder(folder: string): Request {
  const { files: all, nestedLakefiles } = listLeanFiles(folder);
  const own = lakefileIn(folder);
  const nested = nestedLakefiles.map((lakefile) => path.dirname(lakefile));
  if (!own) {
    const holder = all.length > 0 && nested.find((inner) => all.every((file) => isInside(file, inner)));
    if (holder) return requestFolder(holder);
  }
  const skipped = own ? nested : [];
  const files = all.filter((file) => !skipped.some((inner) => isInside(file, inner)));
  if (files.length === 0)
    throw new ProjectError("no-lean-files", `There is no Lean source in ${folder}.`, {
      path: folder,
      hint:
        skipped.length > 0
          ? `${skipped[0]} is a Lake project of its own: name that folder.`
          : "Name a Lake project, a folder with .lean files, or a .lean file.",
    });
  return { kind: own ? "project" : "folder", folder, files, lakefile: own ?? lakefileAbove(folder), skipped };
}

export function resolveRequest(absolute: string): Request {
  const stats = statOf(absolute);
  if (!stats) throw new ProjectError("missing-path", `${absolute} does not exist.`, { path: absolute });
  if (stats.isDirectory()) return requestFolder(absolute);
  const folder = path.dirname(absolute);
  if (/^lakefile\.(lean|toml)$/.test(path.basename(absolute))) return requestFolder(folder);
  if (!stats.isFile() || !/.\.lean$/is.test(path.basename(absolute)))
    throw new ProjectError("not-lean", `${absolute} is not a .lean file.`, { path: absolute });
  return { kind: "file", folder, files: [absolute], lakefile: lakefileAbove(folder), skipped: [] };
}
