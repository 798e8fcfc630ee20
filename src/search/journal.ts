/**
 * How vitest's processes tell of their progress. They append to a file, and wait for the write: a worker that
 * then hangs or dies has still said what it was doing, which vitest's own batched messages would not.
 */
import { appendFileSync, closeSync, openSync, readSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import type { Outcome } from "../runtime/outcome.js";

export type Entry =
  | { readonly event: "loading" | "loaded" | "closed"; readonly worker: number; readonly file: string }
  | { readonly event: "started"; readonly worker: number; readonly file: string; readonly id: string }
  | {
      readonly event: "finished";
      readonly worker: number;
      readonly file: string;
      readonly id: string;
      readonly outcome: Outcome;
    }
  | { readonly event: "broken"; readonly file: string; readonly message: string };

export const journalVariable = "LEANCROSS_JOURNAL";

export function append(entry: Entry): void {
  const path = process.env[journalVariable];
  if (path !== undefined) appendFileSync(path, `${JSON.stringify(entry)}\n`);
}

export class JournalReader {
  private readonly descriptor: number;
  private readonly buffer = Buffer.alloc(1 << 16);
  private readonly decoder = new StringDecoder("utf8");
  private unfinished = "";

  /** Starts an empty journal. */
  constructor(readonly path: string) {
    closeSync(openSync(path, "w"));
    this.descriptor = openSync(path, "r");
  }

  /** The entries since the last call. */
  read(): Entry[] {
    for (let count; (count = readSync(this.descriptor, this.buffer)) > 0;)
      this.unfinished += this.decoder.write(this.buffer.subarray(0, count));
    const lines = this.unfinished.split("\n");
    this.unfinished = lines.pop() ?? "";
    return lines.map((line) => JSON.parse(line) as Entry);
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
