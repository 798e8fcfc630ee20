import { readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { listFiles, writeAtomically } from "./files.js";
import { hashOf } from "./hash.js";
import { toolFingerprint } from "./tool.js";

const day = 24 * 60 * 60 * 1000;
const keptUnused = 14 * day;

/** Values by a key that holds all that they depend on, so that none is ever out of date. */
export interface Cache {
  get<Value>(key: string): Value | undefined;
  set(key: string, value: unknown): void;
}

export const noCache: Cache = { get: () => undefined, set: () => undefined };

/** An entry that is damaged, or a folder that can't be written, costs time and never the run. */
export function openCache(folder: string): Cache {
  const fileOf = (key: string): string => join(folder, `${hashOf(toolFingerprint(), key)}.json`);
  attempt(() => pruneDaily(folder));
  return {
    get: <Value>(key: string) =>
      attempt(() => {
        const entry = JSON.parse(readFileSync(fileOf(key), "utf8")) as { checksum: string; value: Value };
        attempt(() => utimesSync(fileOf(key), new Date(), new Date()));
        return entry.checksum === hashOf(entry.value) ? entry.value : undefined;
      }),
    set: (key, value) =>
      attempt(() => writeAtomically(fileOf(key), JSON.stringify({ checksum: hashOf(value), value }))),
  };
}

function pruneDaily(folder: string): void {
  const age = (name: string): number =>
    Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (age("pruned") < day) return;
  writeAtomically(join(folder, "pruned"), "");
  for (const name of listFiles(folder)) {
    if (/^[0-9a-f]{64}\.json$|^\.leancross-.*\.tmp$/.test(name) && age(name) > keptUnused) {
      rmSync(join(folder, name), { force: true });
    }
  }
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
