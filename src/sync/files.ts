import { randomBytes } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";

const scratchPattern = /^\.leancross-(\d+)-[0-9a-f]{8}\.tmp$/;

/** A name for work in progress. It holds the process's id, so that what a killed run left can be told. */
export function scratchName(): string {
  return `.leancross-${process.pid}-${randomBytes(4).toString("hex")}.tmp`;
}

export function isAbandonedScratch(path: string): boolean {
  const owner = scratchPattern.exec(basename(path))?.[1];
  if (owner === undefined) return false;
  try {
    process.kill(Number(owner), 0);
    return false;
  } catch (error) {
    return errorCode(error) === "ESRCH";
  }
}

/** A reader, and the next run after a kill, find the old content or the new one and never a part. */
export function writeAtomically(path: string, content: string | Buffer): void {
  const scratch = join(dirname(path), scratchName());
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(scratch, content);
    renameSync(scratch, path);
  } finally {
    rmSync(scratch, { force: true });
  }
}

/** With `\n` line ends, since git may have checked the file out with others. */
export function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** The plain files under a folder, as sorted posix paths from it. Links are not followed. */
export function listFiles(folder: string): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (errorCode(error) === "ENOENT") return [];
    throw error;
  }
  return entries
    .flatMap((entry) => {
      if (entry.isFile()) return [entry.name];
      if (!entry.isDirectory() || entry.name === "node_modules" || entry.name === ".git") return [];
      return listFiles(join(folder, entry.name)).map((path) => `${entry.name}/${path}`);
    })
    .sort();
}

export function posixRelative(from: string, to: string): string {
  return relative(from, to).split(sep).join("/") || ".";
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined;
}
