// What is shipped is compiled by tsc, and so is not what the other tests run. bench/install.ts installs it for real.
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { execa } from "execa";
import { extract } from "tar";
import { expect, test } from "vitest";
import { folderWith } from "../sync/folders.js";
import { checkout, twoFiles } from "./run.js";

/** Packs a copy of the checkout, and unpacks that beside links to its run-time dependencies alone. */
async function install(project: string): Promise<string> {
  const copy = folderWith();
  for (const name of ["package.json", "tsconfig.json", "grammar", "scripts", "src", "templates"]) {
    cpSync(join(checkout, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(checkout, "node_modules"), join(copy, "node_modules"));
  const { stdout } = await execa({ cwd: copy })`npm pack --silent`;

  const installed = join(project, "node_modules/leancross");
  mkdirSync(installed, { recursive: true });
  await extract({ file: join(copy, stdout.split("\n").at(-1)!), cwd: installed, strip: 1 });
  const { dependencies, bin } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  for (const name of Object.keys(dependencies)) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(checkout, "node_modules", name), link);
  }
  return join(installed, bin.leancross);
}

test("the packed package syncs, evaluates, and exports its libraries", { timeout: 600_000 }, async () => {
  const project = folderWith({
    ...twoFiles,
    "amicable.mjs":
      'import { properDivisorSum } from "leancross/amicable";\nconsole.log(`${properDivisorSum(220n)}`);\n',
    "api.mjs":
      'import { evaluate } from "leancross";\nconsole.log((await evaluate("[1, 2].map double")).value);\n',
  });
  const command = await install(project);
  const run = execa({ cwd: project });

  const { stdout } = await run`${command} sync --lean embedded --html r.html --json -`;
  expect(JSON.parse(stdout).summary).toEqual({ agree: 3 });
  expect((await run`node api.mjs`).stdout).toBe("[2, 4]");
  expect((await run`node amicable.mjs`).stdout).toBe("284");

  const bundle = await build({
    entryPoints: [join(project, "amicable.mjs")],
    bundle: true,
    platform: "browser",
    write: false,
  });
  const printed: string[] = [];
  runInNewContext(bundle.outputFiles[0]!.text, { console: { log: (text: string) => printed.push(text) } });
  expect(printed).toEqual(["284"]);
});
