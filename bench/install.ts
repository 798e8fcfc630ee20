// Installs the last commit outside the checkout, from `npm pack` and from a git URL, and uses it as a newcomer would.
// It needs the npm registry.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { execa } from "execa";
import type { Report } from "../src/report/report.js";

const checkout = fileURLToPath(new URL("..", import.meta.url));
const files = {
  "package.json": '{ "private": true, "type": "module" }\n',
  "lakefile.toml": 'name = "demo"\ndefaultTargets = ["Demo"]\n\n[[lean_lib]]\nname = "Demo"\n',
  "Demo/Basic.lean": "def double (n : Nat) : Nat := n + n\n",
  "Demo.lean":
    "import Demo.Basic\n\ntheorem even (n : Nat) : double n % 2 = 0 := by\n  unfold double; omega\n",
  "use.ts": `import { exitCode, sync } from "leancross";
import { properDivisorSum } from "leancross/amicable";
export const code: 0 | 1 | 2 = exitCode(await sync());
export const sum: bigint = properDivisorSum(220n);\n`,
  "use.js":
    'import { properDivisorSum } from "leancross/amicable";\nconsole.log(String(properDivisorSum(220n)));\n',
};

async function step(label: string, action: () => Promise<unknown>): Promise<void> {
  const start = performance.now();
  await action();
  console.log(`  ${label.padEnd(52)}${((performance.now() - start) / 1000).toFixed(1)} s`);
}

async function installAndUse(project: string, source: string): Promise<void> {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), text);
  }
  const run = execa({ cwd: project, env: { LEANCROSS_CACHE_DIR: join(project, ".cache") } });
  await step("npm install", () => run`npm install ${source}`);
  await step(
    "npx leancross sync, with an empty cache",
    () => run`npx leancross sync --lean embedded --json r.json`,
  );
  assert.deepEqual((JSON.parse(readFileSync(join(project, "r.json"), "utf8")) as Report).summary, {
    agree: 2,
  });
  await step(
    "npx leancross sync --check",
    () => run`npx leancross sync --lean embedded --check --html r.html`,
  );
  await step("leancross/amicable in plain Node", async () =>
    assert.equal((await run`node use.js`).stdout, "284"),
  );
  await step("leancross/amicable bundled for a browser", async () => {
    const bundle = await build({
      entryPoints: [join(project, "use.js")],
      bundle: true,
      platform: "browser",
      write: false,
    });
    const printed: string[] = [];
    runInNewContext(bundle.outputFiles[0]!.text, { console: { log: (text: string) => printed.push(text) } });
    assert.deepEqual(printed, ["284"]);
  });
  const tsc = join(checkout, "node_modules/typescript/bin/tsc");
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2023"];
  await step(
    "tsc --strict on its types and the generated code",
    () => run`node ${tsc} ${flags} use.ts generated/src/index.ts`,
  );
}

const scratch = mkdtempSync(join(tmpdir(), "leancross-install-"));
try {
  const clone = join(scratch, "clone");
  await execa`git clone --quiet ${checkout} ${clone}`;
  console.log("From a git URL");
  await installAndUse(join(scratch, "from git"), `git+${pathToFileURL(clone).href}`);

  console.log("From npm pack");
  await step("npm ci, in a fresh clone", () => execa({ cwd: clone })`npm ci`);
  const { stdout } = await execa({ cwd: clone })`npm pack --silent`;
  await installAndUse(join(scratch, "from pack"), join(clone, stdout.split("\n").at(-1)!));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
