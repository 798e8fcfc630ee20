import fs from "node:fs";
import path from "node:path";
import { unreadable } from "./decode.js";

/** In Lake's order of preference. */
const lakefileNames = ["lakefile.lean", "lakefile.toml"];

export function isSkippedFolder(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || name === "lake-packages";
}

function isLeanSource(name: string): boolean {
  return /\.lean$/i.test(name) && !name.startsWith(".") && name !== "lakefile.lean";
}

/** Follows links. Nothing for a dangling or circular one. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EACCES") throw unreadable(file, error);
    return undefined;
  }
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

export function isInside(file: string, folder: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** The folder, and then each one above it. */
export function ancestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

export function commonFolder(folders: readonly string[]): string {
  const candidates = ancestors(folders[0]);
  return candidates.find((above) => folders.every((one) => isInside(one, above))) ?? folders[0];
}

export function lakefileIn(folder: string): string | undefined {
  return lakefileNames.map((name) => path.join(folder, name)).find(isFile);
}

export function lakefileAbove(folder: string): string | undefined {
  for (const above of ancestors(folder)) {
    const found = lakefileIn(above);
    if (found) return found;
  }
  return undefined;
}

export interface Listing {
  readonly files: readonly string[];
  /** The lakefiles of projects that lie below the folder. */
  readonly nestedLakefiles: readonly string[];
}

/** The Lean files below a folder, sorted. Links are followed last, and only to what is not yet listed. */
export function listLeanFiles(top: string): Listing {
  const files: string[] = [];
  const nestedLakefiles: string[] = [];
  const links: string[] = [];
  const seen = new Set<string>();
  const isNew = (real: string): boolean => !seen.has(real) && Boolean(seen.add(real));

  const walk = (folder: string, real: string): void => {
    if (!isNew(real)) return;
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      throw unreadable(folder, error);
    }
    const lakefile = lakefileNames.find((name) => entries.some((entry) => entry.name === name));
    if (lakefile && folder !== top) nestedLakefiles.push(path.join(folder, lakefile));
    for (const entry of entries) {
      const [full, realEntry] = [path.join(folder, entry.name), path.join(real, entry.name)];
      if (isSkippedFolder(entry.name)) continue;
      if (entry.isSymbolicLink()) links.push(full);
      else if (entry.isDirectory()) walk(full, realEntry);
      else if (entry.isFile() && isLeanSource(entry.name) && isNew(realEntry)) files.push(full);
    }
  };

  const realTop = fs.realpathSync(top);
  walk(top, realTop);
  for (const link of links) {
    const stats = statOf(link);
    if (!stats) continue;
    const real = fs.realpathSync(link);
    if (stats.isDirectory() && !isInside(realTop, real)) walk(link, real);
    else if (stats.isFile() && isLeanSource(path.basename(link)) && isNew(real)) files.push(link);
  }
  return { files: files.sort(), nestedLakefiles };
}
