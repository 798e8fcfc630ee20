import { InvalidArgumentError } from "commander";
import type { Shard } from "../report/report.js";

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("Expected a whole number.");
  return Number(text);
}

/** `10000`, `10_000`, `10^4` and `1e4` are the same. */
export function bound(text: string): bigint {
  const [, base, form, exponent = "0"] = /^(\d+)(?:([e^])(\d{1,3}))?$/.exec(text.replaceAll("_", "")) ?? [];
  if (base === undefined) throw new InvalidArgumentError("Expected a whole number, as in 10000 or 10^7.");
  return form === "^" ? BigInt(base) ** BigInt(exponent) : BigInt(base) * 10n ** BigInt(exponent);
}

export function shard(text: string): Shard {
  const [index = 0, count = 0] = /^\d{1,6}\/\d{1,6}$/.test(text) ? text.split("/").map(Number) : [];
  if (index < 1 || index > count) throw new InvalidArgumentError("Expected I/N with 1 ≤ I ≤ N, as in 2/3.");
  return { index, count };
}

export function nonEmpty(text: string): string {
  if (text === "") throw new InvalidArgumentError("It is empty.");
  return text;
}

/** `sync --json Demo.lean`, with the report's name forgotten, must not cost the user a source file. */
export function reportFile(text: string): string {
  if (/\.(lean|ts|toml)$/i.test(text)) {
    throw new InvalidArgumentError("Expected the name of the report to write, and this is a source file's.");
  }
  if (text.startsWith("--")) throw new InvalidArgumentError("Expected the name of the report to write.");
  return nonEmpty(text);
}
