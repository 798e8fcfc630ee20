import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { loadProject, ProjectError, type Project } from "../../src/project/load.js";
import { scratch } from "./scratch.js";

const names = (project: Project) => project.modules.map(({ name }) => name);
const unbuilt = (project: Project) => [...project.unbuilt.keys()].sort();
const load = (files: Record<string, string>, ...paths: string[]) => loadProject(paths, scratch(files));

function errorOf(run: () => unknown): ProjectError {
  try {
    run();
  } catch (error) {
    if (error instanceof ProjectError) return error;
    throw error;
  }
  throw new Error("nothing was thrown");
}

const demo = {
  "lakefile.toml": `name = "demo"
defaultTargets = ["Demo"]
srcDir = "lean"
[leanOptions]
autoImplicit = false
warn.sorry = false
[[lean_lib]]
name = "Demo"
`,
  "lean/Demo.lean": "import Demo.Top",
  "lean/Demo/Top.lean": "module\n/- import Demo.Orphan -/\npublic import Demo.Base\nimport Mathlib.Tactic",
  "lean/Demo/Base.lean": "",
  "lean/Demo/Orphan.lean": "import Demo.Base",
  "test/cases/Loose.lean": "",
  "test/cases/Uses.lean": "import Demo.Base",
  ".lake/packages/x/X.lean": "",
  "node_modules/x/X.lean": "",
  "lean/Demo/._Base.lean": "",
};

describe("a Lake project", () => {
  it("has its modules in import order, and says which are not built", () => {
    const project = load(demo);
    expect(names(project)).toEqual([
      "Demo.Base",
      "Demo.Top",
      "Demo",
      "Demo.Orphan",
      "test.cases.Loose",
      "test.cases.Uses",
    ]);
    expect(project.modules[1]).toMatchObject({
      file: "lean/Demo/Top.lean",
      imports: ["Demo.Base", "Mathlib.Tactic"],
      autoImplicit: false,
    });
    expect(unbuilt(project)).toEqual(["Demo.Orphan", "test.cases.Loose", "test.cases.Uses"]);
    expect(project.unbuilt.get("Demo.Orphan")).toBe("no default target builds lean/Demo/Orphan.lean");
    expect(project.leanOptions.get("Demo")).toEqual({ autoImplicit: false, "warn.sorry": false });
  });

  it("is found from a subfolder, from its lakefile and from the folder above", () => {
    expect(unbuilt(load(demo, "lean"))).toEqual(["Demo.Orphan"]);
    expect(load(demo, "lakefile.toml").requested.size).toBe(6);
    const above = Object.fromEntries(Object.entries(demo).map(([name, text]) => [`proofs/${name}`, text]));
    expect(load(above)).toMatchObject({ root: expect.stringMatching(/proofs$/), lakefile: "lakefile.toml" });
  });

  it("loads the imports of one file, and reports only that file", () => {
    const project = load(demo, "lean/Demo/Top.lean");
    expect(names(project)).toEqual(["Demo.Base", "Demo.Top"]);
    expect([...project.requested]).toEqual(["Demo.Top"]);
  });

  it("checks a file that is named, and notes that nothing builds it", () => {
    const project = load(demo, "lean/Demo/Orphan.lean");
    expect(unbuilt(project)).toEqual([]);
    expect([...project.extra]).toEqual([["Demo.Orphan", "target"]]);
    expect(project.notes).toEqual(["no default target builds lean/Demo/Orphan.lean"]);
  });

  it("has no bearing on a loose file that lies within it", () => {
    const project = load(demo, "test/cases/Loose.lean");
    expect(project.modules).toEqual([{ name: "Loose", file: "Loose.lean", text: "", imports: [] }]);
    expect([project.lakefile, unbuilt(project)]).toEqual([undefined, []]);
  });

  it("supplies the imports of a loose file that uses it", () => {
    const project = load(demo, "test/cases/Uses.lean");
    expect([names(project), unbuilt(project)]).toEqual([["Demo.Base", "test.cases.Uses"], []]);
  });

  it("follows roots, globs, executables and each library's options", () => {
    const project = load({
      "lakefile.toml": `defaultTargets = ["Sub", "Both", "Rooted", "tool"]
[[lean_lib]]
name = "Sub"
globs = ["Sub.+"]
leanOptions = { relaxedAutoImplicit = false }
[[lean_lib]]
name = "Both"
globs = "Both.*"
moreLeanArgs = ["-DautoImplicit=false"]
[[lean_lib]]
name = "Rooted"
srcDir = "src"
roots = ["R"]
[[lean_exe]]
name = "tool"
root = "Main"
[[lean_exe]]
name = "other"
srcDir = "scripts"
root = "Main"
`,
      ...Object.fromEntries(
        ["Sub", "Sub/A/B", "Both", "Both/A", "src/R", "src/R/X", "Main", "scripts/Main"].map((name) => [
          `${name}.lean`,
          "",
        ]),
      ),
    });
    expect(unbuilt(project)).toEqual(["Main_2", "R.X", "Sub"]);
    const options = project.modules.map((one) => [one.name, one.autoImplicit, one.relaxedAutoImplicit]);
    expect(options).toContainEqual(["Sub.A.B", undefined, false]);
    expect(options).toContainEqual(["Both.A", false, undefined]);
  });

  it("builds nothing without a default target", () => {
    const project = load({ "lakefile.toml": '[[lean_lib]]\nname = "A"', "A.lean": "" });
    expect(project.unbuilt.get("A")).toMatch(/lakefile.toml has none/);
  });

  it("leaves out a project inside it, and says so", () => {
    const project = load({ ...demo, "docs/lakefile.toml": "", "docs/Docs.lean": "" });
    expect(names(project)).not.toContain("docs.Docs");
    expect(project.notes).toEqual(["docs is a Lake project of its own, and was left out"]);
  });
});

describe("lakefile.lean", () => {
  const sources = { "src/A/X.lean": "", "src/A.lean": "", "src/B.lean": "", "src/cli/Main.lean": "" };

  it("is read in its usual forms", () => {
    const project = load({
      ...sources,
      "lakefile.lean": `import Lake
open Lake DSL
abbrev options : Array LeanOption := #[⟨\`autoImplicit, false⟩] -- ⟨\`relaxedAutoImplicit, false⟩
package "my-demo" where
  srcDir := "src"
  leanOptions := options
/- @[default_target]
lean_lib B -/
@[default_target]
lean_lib «A» {
  globs := #[
    .submodules \`A, -- not A itself
  ]
}
lean_lib B
@[default_target] lean_exe «my-tool» where
  srcDir := "." / "cli"
  root := \`Main
`,
    });
    expect(names(project)).toEqual(["A", "A.X", "B", "Main"]);
    expect([unbuilt(project), project.notes]).toEqual([["A", "B"], []]);
    expect(project.modules[0]).toMatchObject({ autoImplicit: false, relaxedAutoImplicit: undefined });
  });

  it("counts every file as built where it computes its globs, and says so", () => {
    const lakefile =
      'package p where\n  srcDir := "src"\n@[default_target]\nlean_lib A where\n  globs := mine ++ #[`A]\n';
    const project = load({ ...sources, "lakefile.lean": lakefile });
    expect(unbuilt(project)).toEqual([]);
    expect(project.notes).toEqual([expect.stringContaining("the globs of A could not be read")]);
  });
});

describe("files with no lakefile", () => {
  it("are named from the folder", () => {
    const project = load({ "B.lean": "import «dé jà».A", "dé jà/A.lean": "", "a.b.LEAN": "" });
    expect(names(project)).toEqual(["«dé jà».A", "B", "«a.b»"]);
    expect(project.modules[1].imports).toEqual(["«dé jà».A"]);
  });

  it("find imports that start above the path", () => {
    const project = load(
      { "Foo/A.lean": "import Foo.B", "Foo/B.lean": "import Util", "Util.lean": "" },
      "Foo/A.lean",
    );
    expect(project.modules.map(({ name, file }) => [name, file])).toEqual([
      ["Util", "Util.lean"],
      ["Foo.B", "Foo/B.lean"],
      ["Foo.A", "Foo/A.lean"],
    ]);
  });

  it("keep apart two subfolders that use the same names", () => {
    const project = load({ "x/A.lean": "import B", "x/B.lean": "", "y/A.lean": "import B", "y/B.lean": "" });
    const imported = (file: string) => {
      const [name] = project.modules.find((one) => one.file === file)!.imports;
      return project.modules.find((one) => one.name === name)?.file;
    };
    expect([imported("x/A.lean"), imported("y/A.lean")]).toEqual(["x/B.lean", "y/B.lean"]);
  });

  it("are listed once each, whatever links there are", () => {
    const root = scratch({ "p/Sub/A.lean": "", "elsewhere/E.lean": "" });
    const links = {
      "Sub/up": "..",
      above: "..",
      self: "self",
      Alias: "Sub",
      "Gone.lean": "nowhere",
      Out: "../elsewhere",
    };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(root, "p", name));
    expect(names(loadProject(["p", "p/Sub/A.lean"], root))).toEqual(["Out.E", "Sub.A"]);
  });

  it("may import one another thousands deep", () => {
    const chain = Array.from({ length: 3000 }, (_, n) => [`M${n}.lean`, n < 2999 ? `import M${n + 1}` : ""]);
    expect(names(load(Object.fromEntries(chain), "M0.lean")).slice(0, 2)).toEqual(["M2999", "M2998"]);
  });
});

describe("errors", () => {
  it.each([
    ["missing-path", {}, ["Nope"], /Nope does not exist/],
    ["not-lean", { "a.txt": "" }, ["a.txt"], /a.txt is not a .lean file/],
    ["no-lean-files", { "lakefile.lean": "", ".lake/A.lean": "" }, [], /no Lean source in/],
    ["import-cycle", { "A.lean": "import A" }, [], /A.lean → A.lean/],
    [
      "import-cycle",
      { "A.lean": "import B", "B.lean": "import C", "C.lean": "import B" },
      [],
      /cycle: B.lean → C.lean → B.lean\.$/,
    ],
    ["lakefile", { "lakefile.toml": 'name = "a"\nx = [', "A.lean": "" }, [], /not valid TOML.*line 2/],
    ["lakefile", { "lakefile.toml": "[[lean_lib]]\nname = 3", "A.lean": "" }, [], /bad lean_lib.0.name/],
    [
      "several-projects",
      { "a/lakefile.toml": "", "a/A.lean": "", "b/lakefile.toml": "", "b/B.lean": "" },
      ["a", "b"],
      /b is not part of the Lake project/,
    ],
  ])("%s (%#)", (kind, files, paths, message) => {
    expect(errorOf(() => load(files, ...paths))).toMatchObject({
      kind,
      message: expect.stringMatching(message),
    });
  });
});
