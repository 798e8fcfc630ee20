import type { Place } from "../core/module.js";

export type ProjectErrorKind =
  | "missing-path"
  | "not-lean"
  | "no-lean-files"
  | "unreadable"
  | "encoding"
  | "too-large"
  | "import-cycle"
  | "lakefile"
  | "several-projects";

export interface ProjectErrorDetails {
  /** Absolute. */
  readonly path?: string;
  readonly place?: Place;
  readonly hint?: string;
}

/** The input can't be read as a Lean project. The message names the path. */
export class ProjectError extends Error {
  override readonly name = "ProjectError";
  readonly path?: string;
  readonly place?: Place;
  readonly hint?: string;

  constructor(
    readonly kind: ProjectErrorKind,
    message: string,
    details: ProjectErrorDetails = {},
  ) {
    super(message);
    this.path = details.path;
    this.place = details.place;
    this.hint = details.hint;
  }
}
