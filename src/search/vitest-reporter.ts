/** Runs in vitest's main process. */
import type { Reporter, TestModule } from "vitest/node";
import { append } from "./journal.js";

export default class JournalReporter implements Reporter {
  onInit(): void {
    // If leancross is killed outright, nothing else would end this process group.
    const endGroup = (): void =>
      void process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL");
    if (process.connected === false) endGroup();
    process.once("disconnect", endGroup);
    process.channel?.unref();
  }

  onTestModuleEnd(module: TestModule): void {
    const [error] = module.errors();
    if (error) append({ event: "broken", file: module.moduleId, message: error.message });
    else if (module.state() === "skipped") append({ event: "closed", worker: 0, file: module.moduleId });
  }
}
