import { createHash } from "node:crypto";
import { readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { listFiles, writeAtomically } from "./files.js";
import { hashOf } from "./hash.js";
import { toolFingerprint } from "./tool.js";

const hour = 60 * 60 * 1000;
const keptUnused = 14 * 24 * hour;
const keptBytes = 500 * 2 ** 20;
const checksumLength = 32;

/** Plain data, by a key that holds all that it depends on, so that none is ever out of date. */
export interface Cache {
  get<Value>(key: string): Value | undefined;
  set(key: string, value: unknown): void;
}

export const noCache: Cache = { get: () => undefined, set: () => undefined };

/** An entry that is damaged, or a folder that can't be written, costs time and never the run. */
export function openCache(folder: string): Cache {
  const fileOf = (key: string): string => join(folder, hashOf(toolFingerprint(), process.version, key));
  attempt(() => pruneHourly(folder));
  return {
    get: <Value>(key: string) =>
      attempt(() => {
        const entry = readFileSync(fileOf(key));
        const body = entry.subarray(checksumLength);
        if (!checksum(body).equals(entry.subarray(0, checksumLength))) return undefined;
        attempt(() => utimesSync(fileOf(key), new Date(), new Date()));
        return deserialize(body) as Value;
      }),
    set: (key, value) =>
      attempt(() => {
        // Unlike JSON, this keeps bigints, maps and the identity of objects.
        const body = serialize(value);
        writeAtomically(fileOf(key), Buffer.concat([checksum(body), body]));
      }),
  };
}

function checksum(body: Buffer): Buffer {
  return createHash("sha256").update(body).digest();
}

/** Keeps what was used last. */
function pruneHourly(folder: string): void {
  const marker = join(folder, "pruned");
  if (Date.now() - (statSync(marker, { throwIfNoEntry: false })?.mtimeMs ?? 0) < hour) return;
  writeAtomically(marker, "");
  const entries = listFiles(folder)
    .filter((name) => /^[0-9a-f]{64}$|^\.leancross-.*\.tmp$/.test(name))
    .map((name) => ({ file: join(folder, name), ...statSync(join(folder, name)) }))
    .sort((a, b) => b.mtimeMs - a.mtimeMs);
  let bytes = 0;
  for (const { file, size, mtimeMs } of entries) {
    bytes += size;
    if (bytes > keptBytes || Date.now() - mtimeMs > keptUnused) rmSync(file, { force: true });
  }
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
