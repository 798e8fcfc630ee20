import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { parse, TomlError } from "smol-toml";
import { z } from "zod";
import { LeancrossError } from "../report/errors.js";
import { quoteProblem } from "../report/excerpt.js";

export const configName = "leancross.toml";

const path = z.string().min(1);

/** A timer can't wait longer than this many milliseconds. */
const longestTimer = 2 ** 31 - 1;

export const settingsSchema = z.object({
  lean: z.enum(["auto", "lake", "embedded", "none"]).optional(),
  budget: z.int().min(1).max(longestTimer).optional(),
  seed: z
    .int()
    .min(0)
    .max(2 ** 32 - 1)
    .optional(),
  strict: z.boolean().optional(),
  leanTimeout: z
    .number()
    .positive()
    .max(Math.floor(longestTimer / 1000))
    .optional(),
});

const acceptanceSchema = z.strictObject({
  name: z.string().min(1),
  /** Needed only where two modules declare the name. */
  file: path.optional(),
  verdict: z.enum(["mismatch", "refuted", "rejected", "unexercised", "unchecked"]),
  reason: z
    .string({ error: "say why this finding is accepted" })
    .trim()
    .min(1, "say why this finding is accepted"),
});

const configSchema = z.strictObject({
  sources: z.array(path).min(1).optional(),
  out: z
    .union([path, z.strictObject({ code: path, tests: path, runtime: path })], {
      error: "expected a folder, or a table with code, tests and runtime",
    })
    .optional(),
  ...settingsSchema.shape,
  accept: z.array(acceptanceSchema).default([]),
});

export type Settings = z.infer<typeof settingsSchema>;
export type Acceptance = z.infer<typeof acceptanceSchema>;

export interface Config extends z.infer<typeof configSchema> {
  readonly file: string;
  /** Its paths start from here. */
  readonly folder: string;
}

/**
 * The nearest config file at or above the paths, within their Lake project. One that has `sources` is for
 * these alone: another path in the same repository is checked as if there were no config file.
 */
export function findConfig(paths: readonly [string, ...string[]]): Config | undefined {
  const isFolder = statSync(paths[0], { throwIfNoEntry: false })?.isDirectory();
  let folder = isFolder ? paths[0] : dirname(paths[0]);
  while (!existsSync(join(folder, configName))) {
    const isProjectRoot = ["lakefile.toml", "lakefile.lean", ".git"].some((name) =>
      existsSync(join(folder, name)),
    );
    if (isProjectRoot || dirname(folder) === folder) return undefined;
    folder = dirname(folder);
  }
  const config = readConfig(join(folder, configName));
  const sources = (config.sources ?? ["."]).map((source) => resolve(folder, source));
  const covers = (each: string): boolean =>
    each === folder || sources.some((source) => isWithin(each, source));
  return paths.every(covers) ? config : undefined;
}

export function readConfig(file: string): Config {
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch (error) {
    throw new LeancrossError(`can't read the config file (${(error as NodeJS.ErrnoException).code})`, {
      file,
    });
  }
  return parseConfig(text.replace(/^\uFEFF/, ""), file);
}

export function parseConfig(text: string, file: string): Config {
  const lines = text.split(/\r?\n/);
  const refusal = (message: string, place: { line: number; column: number }, hint?: string): Error =>
    new LeancrossError(message, quoteProblem({ file, ...place, message, hint }, lines));

  let table: unknown;
  try {
    table = parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const hint = text.includes("\0") ? "save the file as UTF-8" : undefined;
    throw refusal(error.message.replace(/\n[^]*/, ""), { line: error.line, column: error.column - 1 }, hint);
  }

  const result = configSchema.safeParse(table);
  if (result.success) return { ...result.data, file, folder: dirname(file) };

  const issue =
    result.error.issues.find(({ code }) => code === "unrecognized_keys") ?? result.error.issues[0]!;
  if (issue.code !== "unrecognized_keys") {
    throw refusal(`${issue.path.join(".")}: ${issue.message}`, locateKey(lines, issue.path));
  }
  const key = [...issue.path, issue.keys[0]!];
  const known = Object.keys((issue.path[0] === "accept" ? acceptanceSchema : configSchema).shape);
  throw refusal(`unknown key ${key.join(".")}`, locateKey(lines, key), `the keys are ${known.join(", ")}`);
}

export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The TOML reader keeps no positions, so this follows the key's path down the lines as far as it leads. */
function locateKey(lines: readonly string[], keys: readonly PropertyKey[]): { line: number; column: number } {
  const keyOf = (line: string): string | undefined => /^[\s["']*([^\s\]="'.]+)/.exec(line)?.[1];
  let found = 0;
  for (const [depth, key] of keys.entries()) {
    if (typeof key !== "string") continue;
    const nextTable = lines.findIndex((line, index) => index > found && /^\s*\[/.test(line));
    const end = depth === 0 || nextTable < 0 ? lines.length : nextTable;
    const hits = lines.flatMap((line, index) =>
      index >= found && index < end && keyOf(line) === key ? [index] : [],
    );
    const position = keys[depth + 1];
    found = (typeof position === "number" ? hits[position] : undefined) ?? hits[0] ?? found;
  }
  return { line: found + 1, column: Math.max(0, lines[found]?.search(/\S/) ?? 0) };
}
