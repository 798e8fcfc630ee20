import { join, resolve } from "node:path";
import { findConfig, isWithin, readConfig, type Config } from "../project/config.js";
import { loadProject, type Project } from "../project/load.js";
import { posixRelative } from "./files.js";
import type { GenerateOptions } from "./options.js";

const defaultOut = "generated";

/** Where the generated files go. The three folders are posix paths from `base`. */
export interface Layout {
  readonly base: string;
  readonly codeDir: string;
  readonly testDir: string;
  readonly runtimeDir: string;
}

export interface Workspace {
  readonly cwd: string;
  readonly config?: Config;
  readonly project: Project;
  /** Whether all the project's sources were asked for, and not just some folders or files of them. */
  readonly isWhole: boolean;
  readonly layout: Layout;
}

export function openWorkspace(options: GenerateOptions): Workspace {
  const cwd = resolve(options.cwd ?? ".");
  const [first = cwd, ...others] = (options.paths ?? []).map((path) => resolve(cwd, path));
  const config =
    options.config === undefined ? findConfig([first, ...others]) : readConfig(resolve(cwd, options.config));

  const sources = config?.sources?.map((source) => resolve(config.folder, source));
  const paths = [first, ...others].flatMap((path) => (path === config?.folder && sources ? sources : [path]));
  const project = loadProject(paths, cwd);
  const isWhole = (sources ?? [project.root]).every((source) => paths.some((path) => isWithin(source, path)));
  return { cwd, config, project, isWhole, layout: chooseLayout(options.out, cwd, config, project) };
}

function chooseLayout(
  out: string | undefined,
  cwd: string,
  config: Config | undefined,
  project: Project,
): Layout {
  if (out !== undefined) return inOneFolder(resolve(cwd, out));
  if (config?.out === undefined) return inOneFolder(join(project.root, defaultOut));
  if (typeof config.out === "string") return inOneFolder(resolve(config.folder, config.out));

  const { code, tests, runtime } = config.out;
  const folders = [code, tests, runtime].map((folder) => resolve(config.folder, folder));
  let base = config.folder;
  while (!folders.every((folder) => isWithin(folder, base)) && base !== resolve(base, "..")) {
    base = resolve(base, "..");
  }
  const fromBase = (folder: string): string => posixRelative(base, resolve(config.folder, folder));
  return { base, codeDir: fromBase(code), testDir: fromBase(tests), runtimeDir: fromBase(runtime) };
}

function inOneFolder(base: string): Layout {
  return { base, codeDir: "src", testDir: "test", runtimeDir: "runtime" };
}
