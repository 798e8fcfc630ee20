/** From Lean text to what the search makes of it. */
import { elaborateProject } from "../../src/elaborate/project.js";
import { generateProject } from "../../src/emit/project.js";
import type { Outcome } from "../../src/runtime/outcome.js";
import { defaultBudget } from "../../src/runtime/search/settings.js";
import { runInProcess } from "../../src/search/in-process.js";
import { type LeanText, layout, sourcesOf } from "../support/compile.js";

export function generate(lean: LeanText, where = layout) {
  const project = elaborateProject(sourcesOf(lean));
  const generated = generateProject(project, where);
  const testFiles = generated.files.map(({ path }) => path).filter((path) => path.endsWith(".test.ts"));
  return { project, ...generated, testFiles };
}

/** By Lean name. What is unsupported has that status, with the reason. */
export async function outcomesOf(lean: LeanText, { seed = 1, budget = defaultBudget, only = "" } = {}) {
  const { project, files, testFiles, unsupported } = generate(lean);
  const ids = [...project.declarations.values()]
    .filter(({ name }) => only === "" || name === only)
    .map(({ id }) => id);
  const outcomes = await runInProcess({ files, layout, testFiles, seed, budget, only: ids });
  const byName: Record<string, Outcome> = {};
  for (const declaration of project.declarations.values()) {
    const problem =
      declaration.kind === "unsupported" ? declaration.problem : unsupported.get(declaration.id);
    const outcome = problem
      ? { status: "unsupported", reason: problem.message }
      : outcomes.get(declaration.id);
    if (outcome) byName[declaration.name] = outcome as Outcome;
  }
  return byName;
}
