import { rmdirSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { LeancrossError } from "../report/errors.js";
import type { Notice } from "../report/report.js";
import { posixRelative, writeAtomically } from "./files.js";
import { folderOf, type Difference, type OutputPlan } from "./output-plan.js";
import { checksumOf } from "./stamp.js";
import type { Layout } from "./workspace.js";

/**
 * Every step is atomic and can be repeated, so no lock is needed: after a kill the next run finishes the work,
 * and two runs at once write the same bytes.
 */
export function writeOutput({ differences, debris }: OutputPlan, layout: Layout): void {
  const foreign = differences.find(({ state }) => state === "foreign");
  if (foreign) {
    const { message, hint } = staleness.foreign;
    throw new LeancrossError(message, { file: join(layout.base, foreign.path), hint });
  }
  for (const path of debris) rmSync(join(layout.base, path), { force: true });
  const replaced = differences.filter((each) => each.state === "outdated" || each.state === "orphan");
  for (const { path, edit } of replaced) {
    if (edit !== undefined) writeAtomically(join(layout.base, asidePath(path, edit)), edit);
  }
  for (const { path, state } of differences) {
    if (state === "orphan") remove(path, layout);
  }
  for (const difference of differences) {
    if ("wanted" in difference) writeAtomically(join(layout.base, difference.path), difference.wanted);
  }
}

/** What the user is told of the differences: under `check` each of them, and otherwise the hand edits. */
export function describeOutput(plan: OutputPlan, layout: Layout, root: string, check: boolean): Notice[] {
  return plan.differences.flatMap((difference): Notice[] => {
    const file = posixRelative(root, join(layout.base, difference.path));
    if (check) return [{ kind: "stale", file, ...staleness[difference.state] }];
    const message = describeEdit(difference);
    if (message === undefined) return [];
    return [{ kind: "edited", file, message, hint: difference.state === "edited" ? editHint : undefined }];
  });
}

const editHint = "delete it and run `leancross sync` to have it generated anew";
const staleness: Record<Difference["state"], { message: string; hint?: string }> = {
  missing: { message: "missing; `leancross sync` writes it" },
  outdated: { message: "out of date; `leancross sync` rewrites it" },
  orphan: { message: "no longer generated; `leancross sync` removes it" },
  foreign: {
    message: "leancross did not write this file, and won't replace it",
    hint: "move it away, or choose another folder with --out",
  },
  edited: { message: "edited by hand", hint: editHint },
};

function describeEdit(difference: Difference): string | undefined {
  if (difference.state === "edited") return "edited by hand, and kept as it is";
  if (!("edit" in difference) || difference.edit === undefined) return undefined;
  const fate = difference.state === "orphan" ? "is no longer generated" : "had to be generated anew";
  const aside = posix.basename(asidePath(difference.path, difference.edit));
  return `edited by hand, and ${fate}; the edited text is saved beside it as ${aside}`;
}

/** Named for its content, so that it replaces no other edit. */
function asidePath(path: string, edit: string): string {
  return `${path}.edited-${checksumOf(edit)}`;
}

function remove(path: string, layout: Layout): void {
  rmSync(join(layout.base, path), { force: true });
  const top = folderOf(path, layout);
  try {
    for (let folder = posix.dirname(path); folder !== top; folder = posix.dirname(folder)) {
      rmdirSync(join(layout.base, folder));
    }
  } catch {
    // The folder holds other files.
  }
}
