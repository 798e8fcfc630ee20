import { constants } from "node:os";

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export interface Interruption {
  readonly signal: AbortSignal;
  /**
   * From now on a signal aborts the run in order, which ends its children. Until then there are none, and Node's
   * own handling is better: it also stops code that never yields.
   */
  arm(): void;
  /** As a shell gives it: 128 and the signal's number. */
  exitCode(): number | undefined;
}

export function catchInterruption(): Interruption {
  const controller = new AbortController();
  let exitCode: number | undefined;
  const interrupt = (signal: (typeof signals)[number]): void => {
    exitCode ??= 128 + constants.signals[signal];
    controller.abort();
  };
  return {
    signal: controller.signal,
    arm() {
      for (const signal of signals) process.off(signal, interrupt).on(signal, interrupt);
    },
    exitCode: () => exitCode,
  };
}
