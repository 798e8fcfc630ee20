import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync, utimesSync } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { BackendError } from "./backend.js";

export function digest(...parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Makes a new folder in `parent`, and removes those that killed runs left there. */
export async function makeRunFolder(parent: string): Promise<string> {
  await fs.mkdir(parent, { recursive: true });
  for (const name of await fs.readdir(parent)) {
    const owner = /^run-(\d+)-/.exec(name);
    if (owner && !isAlive(Number(owner[1])))
      await fs.rm(path.join(parent, name), { recursive: true, force: true }).catch(() => {});
  }
  return fs.mkdtemp(path.join(parent, `run-${process.pid}-`));
}

/** Moves a finished folder into place. Where another run was quicker, its equal folder stays. */
export async function publishFolder(folder: string, target: string): Promise<void> {
  await fs.mkdir(path.dirname(target), { recursive: true });
  try {
    await fs.rename(folder, target);
  } catch (error) {
    if (!existsSync(target)) throw error;
  }
}

/** Raise it when what is stored changes its form or meaning. */
const storeFormat = 1;

const toolVersion = (
  JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")) as { version: string }
).version;

/** A key that no other version of leancross uses. */
export function cacheKey(...parts: readonly unknown[]): string {
  return digest(storeFormat, toolVersion, ...parts);
}

const day = 24 * 60 * 60 * 1000;
const keptFor = 30 * day;

/** Lean's results, by content. Entries appear atomically, and a damaged one counts as missing. */
export class Store {
  private pruned = false;

  constructor(private readonly root: string) {}

  pathOf(key: string): string {
    return path.join(this.root, "entries", key);
  }

  /** Reads `key`, or `key/file` if the entry is a folder. */
  read<T>(key: string, file = ""): T | undefined {
    try {
      const value = JSON.parse(readFileSync(path.join(this.pathOf(key), file), "utf8")) as T;
      const now = new Date();
      if (now.getTime() - statSync(this.pathOf(key)).mtimeMs > day) utimesSync(this.pathOf(key), now, now);
      return value;
    } catch {
      return undefined;
    }
  }

  write(key: string, value: unknown): Promise<void> {
    return this.withRunFolder(async (folder) => {
      const file = path.join(folder, "entry");
      await fs.writeFile(file, JSON.stringify(value));
      await fs.rename(file, this.pathOf(key));
    });
  }

  remove(key: string): Promise<void> {
    return this.withRunFolder((folder) =>
      fs.rename(this.pathOf(key), path.join(folder, key)).catch(() => {}),
    );
  }

  async withRunFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
    const folder = await this.open().catch((error: Error) => {
      throw new BackendError(
        `Lean's cache folder ${this.root} can't be written: ${error.message}`,
        "Set LEANCROSS_CACHE_DIR to use another folder.",
      );
    });
    try {
      return await work(folder);
    } finally {
      await fs.rm(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  private async open(): Promise<string> {
    await fs.mkdir(this.pathOf(""), { recursive: true });
    if (!this.pruned) {
      this.pruned = true;
      for (const key of await fs.readdir(this.pathOf(""))) {
        const used = statSync(this.pathOf(key), { throwIfNoEntry: false })?.mtimeMs;
        if (used !== undefined && Date.now() - used > keptFor) await this.remove(key);
      }
    }
    return makeRunFolder(path.join(this.root, "runs"));
  }
}
