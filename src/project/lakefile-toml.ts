import { parse, TomlError } from "smol-toml";
import { z } from "zod";
import { ProjectError } from "./errors.js";
import type { LakefileConfig, LeanOptions, TargetConfig } from "./lakefile.js";
import { canonicalName } from "./module-names.js";

const oneOrMany = z.union([z.string().transform((one) => [one]), z.array(z.string())]);
const optionValue = z.union([z.string(), z.number(), z.boolean()]);

const shared = {
  srcDir: z.string().optional(),
  moreLeanArgs: z.array(z.string()).default([]),
  leanOptions: z
    .union([z.array(z.object({ name: z.string(), value: optionValue })), z.record(z.string(), z.unknown())])
    .default({}),
};

const targetSchema = z.object({
  ...shared,
  name: z.string(),
  root: z.string().optional(),
  roots: oneOrMany.optional(),
  globs: oneOrMany.optional(),
});

const lakefileSchema = z.object({
  ...shared,
  defaultTargets: oneOrMany.default([]),
  lean_lib: z.array(targetSchema).default([]),
  lean_exe: z.array(targetSchema).default([]),
});

type Option = [name: string, value: LeanOptions[string]];

/** TOML reads `warn.sorry = false` as nested tables. */
function flatten(table: object, prefix = ""): Option[] {
  return Object.entries(table).flatMap(([key, value]): Option[] =>
    typeof value === "object" ? flatten(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );
}

function optionsOf({ leanOptions, moreLeanArgs }: Pick<z.infer<typeof targetSchema>, keyof typeof shared>) {
  const listed = Array.isArray(leanOptions)
    ? leanOptions.map(({ name, value }): Option => [name, value])
    : flatten(leanOptions);
  const defined = [...moreLeanArgs.join(" ").matchAll(/-D ?([\w.]+)=(\S+)/g)];
  return Object.fromEntries([...listed, ...defined.map(([, name, value]): Option => [name, value])]);
}

function parseToml(text: string, path: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0].replace(/^Invalid TOML document: /, "");
    throw new ProjectError("lakefile", `${path} is not valid TOML: ${cause} (line ${error.line}).`, {
      path,
      place: { line: error.line, column: error.column - 1 },
    });
  }
}

export function readTomlLakefile(text: string, path: string): LakefileConfig {
  const parsed = lakefileSchema.safeParse(parseToml(text, path));
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new ProjectError("lakefile", `${path} has a bad ${issue.path.join(".")}: ${issue.message}.`, {
      path,
    });
  }
  const { srcDir, defaultTargets, lean_lib, lean_exe } = parsed.data;
  const defaults = defaultTargets.map(canonicalName);
  const convert = (kind: TargetConfig["kind"], target: z.infer<typeof targetSchema>): TargetConfig => ({
    kind,
    name: target.name,
    isDefault: defaults.includes(canonicalName(target.name)),
    srcDir: target.srcDir,
    roots: target.root === undefined ? target.roots : [target.root],
    globs: target.globs,
    options: optionsOf(target),
  });
  const targets = [
    ...lean_lib.map((target) => convert("library", target)),
    ...lean_exe.map((target) => convert("executable", target)),
  ];
  const unread = defaults
    .filter((name) => !targets.some((target) => canonicalName(target.name) === name))
    .map((name) => `the default target ${name}`);
  return { srcDir, options: optionsOf(parsed.data), targets, unread };
}
