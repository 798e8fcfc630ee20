import { createHash } from "node:crypto";

/** The parts are JSON, so that no two lists of them read the same. */
export function hashOf(...parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}
