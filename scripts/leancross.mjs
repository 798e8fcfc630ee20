// Runs the command line in a checkout: from dist/, which starts sooner, unless a source has changed since the build.
import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { execPath } from "node:process";
import { fileURLToPath, URL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

function modified(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function changedSince(folder, product) {
  const made = modified(product);
  return readdirSync(join(root, folder), { recursive: true })
    .filter((path) => !path.startsWith("generated"))
    .some((path) => modified(join(folder, path)) > made);
}

if (changedSince("grammar", "src/syntax/parser.generated.js")) {
  execFileSync(execPath, ["--import", "tsx", "scripts/build-parser.ts"], {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
}
if (changedSince("src", "dist/.built")) {
  (await import("tsx/esm/api")).register();
  await import("../src/cli/main.ts");
} else {
  await import("../dist/cli/main.js");
}
