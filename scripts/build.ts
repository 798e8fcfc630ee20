// Compiles src/ into dist/. Types are checked by `npm run typecheck`, so that installing stays quick.
import { chmodSync, cpSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { execaSync } from "execa";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

const started = new Date();
rmSync("dist", { recursive: true, force: true });
execaSync(process.execPath, [tsc, "-p", "tsconfig.json", "--noCheck"], { stdio: "inherit" });
for (const file of ["parser.generated.js", "parser.generated.d.ts"]) {
  cpSync(`src/syntax/${file}`, `dist/syntax/${file}`);
}
chmodSync("dist/cli/main.js", 0o755);

// scripts/leancross.mjs uses dist/ while no source is newer than this.
writeFileSync("dist/.built", "");
utimesSync("dist/.built", started, started);
