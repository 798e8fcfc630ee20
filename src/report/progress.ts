import type { Progress } from "../sync/options.js";
import { defuseLog, oneLine, shorten } from "./text.js";

export interface ProgressDisplay {
  update(progress: Progress): void;
  /** Takes the status line away, before other text is printed. */
  clear(): void;
}

export interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const probesPerLine = 100;

const stages = {
  read: "Reading the sources",
  generate: "Generating TypeScript",
  prepare: "Lean: setting up, once only",
  build: "Lean: lake build",
};

/** On a terminal one line that is redrawn. In a log, a line for each step that took time. */
export function showProgress(screen: Screen): ProgressDisplay {
  const sides = new Map<Progress["side"], string>();
  let testsSeen = 0;
  return {
    update(progress) {
      const text = describe(progress);
      if (text === undefined) sides.delete(progress.side);
      else sides.set(progress.side, text);
      if (screen.isTTY) {
        screen.write(`\r${shorten([...sides.values()].join("  ·  "), (screen.columns || 80) - 1)}\x1b[K`);
        return;
      }
      if (progress.side === "translation" || ("cached" in progress && progress.cached)) return;
      const isAmidProbes =
        "label" in progress && progress.stage === "confirm" && progress.done < progress.total;
      if (isAmidProbes && progress.done % probesPerLine !== 0) return;
      // The first count is what the cache had.
      if (progress.side === "typescript" && (testsSeen++ === 0 || progress.done < progress.total)) return;
      screen.write(defuseLog(`${text}\n`));
    },
    clear() {
      sides.clear();
      testsSeen = 0;
      if (screen.isTTY) screen.write("\r\x1b[K");
    },
  };
}

function describe(progress: Progress): string | undefined {
  if (progress.side === "typescript") return `TypeScript: ${progress.done}/${progress.total} tests`;
  switch (progress.stage) {
    case "done":
      return undefined;
    case "check":
    case "confirm": {
      const unit = progress.stage === "check" ? "modules" : "probes";
      return `Lean: ${progress.done}/${progress.total} ${unit} (${oneLine(progress.label)})`;
    }
    default:
      return stages[progress.stage];
  }
}
