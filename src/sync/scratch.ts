import { mkdirSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isAbandonedScratch, scratchName } from "./files.js";

/** Lends `action` an empty folder, and removes those that killed runs left. */
export async function withScratchFolder<Result>(
  action: (folder: string) => Promise<Result>,
): Promise<Result> {
  const parent = realpathSync(tmpdir());
  for (const name of readdirSync(parent).filter(isAbandonedScratch)) discard(join(parent, name));
  const folder = join(parent, scratchName());
  mkdirSync(folder, { mode: 0o700 });
  try {
    return await action(folder);
  } finally {
    discard(folder);
  }
}

function discard(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // It is another user's, or still in use. A later run tries again.
  }
}
