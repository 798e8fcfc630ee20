import type { Project } from "../project/load.js";
import type { Jobs } from "./jobs.js";
import type { Store } from "./store.js";

/** What a back end works with. */
export interface Settings {
  readonly project: Project;
  readonly store: Store;
  readonly jobs: Jobs;
  /** Each back end has its own default. */
  readonly timeoutMs?: number;
  readonly probeTimeoutMs: number;
}
