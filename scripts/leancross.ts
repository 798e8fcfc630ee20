// Runs the command line from a checkout's sources, so that it can never lag behind them as dist/ can.
import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const modified = (path: string): number =>
  statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const built = modified("src/syntax/parser.generated.js");
if (readdirSync(join(root, "grammar")).some((file) => modified(join("grammar", file)) > built)) {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build-parser.ts"], {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
}
await import("../src/cli/main.js");
