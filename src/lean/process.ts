import { stripVTControlCharacters } from "node:util";
import type { Interruption } from "./backend.js";

export interface ProcessRequest {
  readonly command: readonly string[];
  readonly cwd: string;
  readonly timeoutMs: number;
  readonly signal?: AbortSignal;
  /** Sees each line of standard output. A number that it returns is the new time limit, from now. */
  readonly onLine?: (line: string) => number | undefined;
}

export interface ProcessResult {
  readonly stdout: readonly string[];
  readonly stderr: string;
  /** Missing if it was ended for taking too long. */
  readonly exitCode?: number;
}

/**
 * Leads a process group with the command and all that it starts. The group ends when the command does, or when
 * standard input closes, which it does even if leancross is killed outright.
 */
const supervisor = `
  const { spawn, spawnSync } = require("node:child_process");
  const endGroup = () =>
    process.platform === "win32"
      ? spawnSync("taskkill", ["/T", "/F", "/PID", String(process.pid)])
      : process.kill(0, "SIGKILL");
  const finish = (code, cause) => {
    if (cause) require("node:fs").writeSync(2, "\\n" + cause + "\\n");
    process.exit(code);
  };
  process.stdin.on("close", endGroup).on("error", endGroup).resume();
  spawn(process.argv[1], process.argv.slice(2), { stdio: ["ignore", "inherit", "inherit"], windowsHide: true })
    .on("error", (error) => finish(127, error.message))
    .on("exit", (code, signal) => finish(code ?? 128, signal && "ended by " + signal));`;

/** Output beyond this is a runaway loop, and would exhaust our own memory. */
const maxOutputLength = 200 * 2 ** 20;
const keptStderrLength = 20_000;
const longestTimer = 2 ** 31 - 1;

/** Runs a command to its end or its time limit, and leaves no process behind. */
export async function runProcess(request: ProcessRequest): Promise<ProcessResult> {
  const { execa } = await import("execa");
  const { command, cwd, signal, onLine } = request;
  signal?.throwIfAborted();
  const child = execa(process.execPath, ["-e", supervisor, "--", ...command], {
    cwd,
    // The embedded Lean is a Node program, and must not load the caller's hooks.
    env: { NODE_OPTIONS: undefined },
    detached: true,
    buffer: false,
    reject: false,
  });
  const endGroup = (): void => {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
    } catch {
      child.stdin.destroy();
    }
  };

  let timedOut = false;
  let timer: NodeJS.Timeout | undefined;
  const limit = (milliseconds: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => ((timedOut = true), endGroup()), Math.min(milliseconds, longestTimer));
  };

  const stdout: string[] = [];
  let [stderr, unfinished, length] = ["", "", 0];
  child.stderr
    .setEncoding("utf8")
    .on("data", (text: string) => (stderr = (stderr + text).slice(-keptStderrLength)));
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    if ((length += text.length) > maxOutputLength) return ((stderr = "it printed too much"), endGroup());
    const lines = text.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    for (const line of lines) {
      stdout.push(line.replace(/\r$/, ""));
      const next = onLine?.(line);
      if (next !== undefined) limit(next);
    }
  });

  limit(request.timeoutMs);
  void child.on("exit", endGroup);
  signal?.addEventListener("abort", endGroup);
  const { exitCode } = await child;
  signal?.removeEventListener("abort", endGroup);
  clearTimeout(timer);
  signal?.throwIfAborted();
  if (unfinished !== "") stdout.push(unfinished);
  return { stdout, stderr, exitCode: timedOut ? undefined : (exitCode ?? 128) };
}

/** The last of what it printed on standard error, or else its exit code. */
export function causeOfEnd({ stderr, exitCode }: ProcessResult): string {
  const lines = stripVTControlCharacters(stderr)
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("at "));
  if (lines.length === 0) return exitCode === 0 ? "it ended without an answer" : `exit code ${exitCode}`;
  return lines.slice(-3).join("; ").slice(0, 400);
}

/** `subject` is who ran, and `task` what it was doing: "Lean", "while checking A.lean". */
export function interruptionOf(
  result: ProcessResult,
  run: { subject: string; task: string; timeoutMs: number; file?: string },
): Interruption {
  const { subject, task, timeoutMs, file } = run;
  return result.exitCode === undefined
    ? { kind: "timeout", file, message: `${subject} timed out after ${timeoutMs / 1000} s ${task}` }
    : { kind: "crash", file, message: `${subject} crashed ${task}: ${causeOfEnd(result)}` };
}
