import { join } from "node:path";
import type { Notice } from "../report/report.js";
import { explaining } from "./errors.js";
import { typescriptResult } from "./join.js";
import type { GenerateOptions } from "./options.js";
import type { Difference } from "./output-plan.js";
import { selectModules } from "./selection.js";
import { translate } from "./translation.js";
import { openWorkspace } from "./workspace.js";

export interface GenerateResult {
  /** The project's root, which the notices' files start from. */
  readonly root: string;
  /** Every generated file, as an absolute path. */
  readonly files: readonly string[];
  /** What was written or removed. Under `check`, nothing. */
  readonly written: readonly string[];
  readonly removed: readonly string[];
  readonly unsupported: readonly { readonly name: string; readonly reason: string }[];
  /** Stale files under `check`, hand edits, and text that could not be read. */
  readonly notices: readonly Notice[];
}

/** Writes the TypeScript and its tests, and runs nothing. */
export function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  return explaining(async () => {
    const translation = await translate(openWorkspace(options), options);
    const modules = await selectModules(translation, {});
    const { workspace, generation, plan, notices, quote } = translation;
    const absolute = ({ path }: { path: string }): string => join(workspace.layout.base, path);
    const done: readonly Difference[] = options.check ? [] : plan.differences;
    return {
      root: workspace.project.root,
      files: generation.files.map(absolute),
      written: done.filter((difference) => "wanted" in difference).map(absolute),
      removed: done.filter(({ state }) => state === "orphan").map(absolute),
      unsupported: modules
        .flatMap(({ declarations }) => declarations)
        .flatMap((declaration) => {
          const { status, reason = "" } = typescriptResult(declaration, translation, undefined);
          return status === "unsupported" ? [{ name: declaration.name, reason }] : [];
        }),
      notices: [
        ...notices,
        ...modules
          .flatMap(({ problems }) => problems)
          .map((problem): Notice => ({ kind: "unreadable", ...quote(problem) })),
      ],
    };
  });
}
