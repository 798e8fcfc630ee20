import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { listFiles } from "./files.js";
import { hashOf } from "./hash.js";

const packageRoot = fileURLToPath(new URL("../..", import.meta.url));
/** src/ in a checkout, and dist/ in an installed package. */
const codeRoot = fileURLToPath(new URL("..", import.meta.url));
const manifest = readFileSync(join(packageRoot, "package.json"), "utf8");

export const toolVersion = (JSON.parse(manifest) as { version: string }).version;

let fingerprint: string | undefined;

/** A hash of the tool's own code: in a checkout that changes while the version doesn't. */
export function toolFingerprint(): string {
  fingerprint ??= hashOf(
    manifest,
    readFolder(codeRoot, (path) => !path.startsWith("generated/") && !path.endsWith(".d.ts")),
    readFolder(join(packageRoot, "templates"), () => true),
  );
  return fingerprint;
}

/** The runtime's TypeScript sources, which go beside the generated code. */
export function runtimeSources(): { path: string; text: string }[] {
  return readFolder(join(packageRoot, "src", "runtime"), (path) => path.endsWith(".ts"));
}

function readFolder(folder: string, wanted: (path: string) => boolean): { path: string; text: string }[] {
  return listFiles(folder)
    .filter(wanted)
    .map((path) => ({ path, text: readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n") }));
}
