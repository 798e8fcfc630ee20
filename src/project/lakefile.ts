import path from "node:path";
import { readSource } from "./decode.js";
import { isFile, isInside, listLeanFiles, statOf } from "./files.js";
import { readLeanLakefile } from "./lakefile-lean.js";
import { readTomlLakefile } from "./lakefile-toml.js";
import { canonicalName, isSubmodule, moduleFile, moduleNameOf } from "./module-names.js";

export type LeanOptions = Readonly<Record<string, string | number | boolean>>;

/** A `lean_lib` or `lean_exe` as it is written. */
export interface TargetConfig {
  readonly kind: "library" | "executable";
  readonly name: string;
  readonly isDefault: boolean;
  readonly srcDir?: string;
  readonly roots?: readonly string[];
  /** `A`, `A.+` (its submodules) or `A.*` (both). */
  readonly globs?: readonly string[];
  readonly options: LeanOptions;
}

export interface LakefileConfig {
  readonly srcDir?: string;
  readonly options: LeanOptions;
  readonly targets: readonly TargetConfig[];
  /** What could not be read, and may bear on which modules are built. */
  readonly unread: readonly string[];
}

interface Glob {
  readonly name: string;
  readonly self: boolean;
  readonly submodules: boolean;
}

interface Target {
  readonly isDefault: boolean;
  readonly sourceDir: string;
  readonly roots: readonly string[];
  readonly globs: readonly Glob[];
  readonly options: LeanOptions;
}

function parseGlob(text: string): Glob {
  const wildcard = /\.([*+])$/.exec(text)?.[1];
  const name = canonicalName(wildcard ? text.slice(0, -2) : text);
  return { name, self: wildcard !== "+", submodules: wildcard !== undefined };
}

function resolveTarget(target: TargetConfig, packageDir: string, options: LeanOptions): Target {
  const roots = (target.roots ?? [target.name]).map(canonicalName);
  return {
    isDefault: target.isDefault,
    sourceDir: path.resolve(packageDir, target.srcDir ?? "."),
    roots: target.kind === "library" ? roots : [],
    globs: (target.globs ?? roots).map(parseGlob),
    options: { ...options, ...target.options },
  };
}

function owns({ roots, globs }: Target, name: string): boolean {
  return (
    roots.some((root) => name === root || isSubmodule(name, root)) ||
    globs.some(
      (glob) => (glob.self && name === glob.name) || (glob.submodules && isSubmodule(name, glob.name)),
    )
  );
}

/** Where a Lake package keeps its modules, and which of them `lake build` starts from. */
export class LakePackage {
  readonly root: string;
  readonly unread: readonly string[];
  private readonly sourceDir: string;
  private readonly options: LeanOptions;
  private readonly targets: readonly Target[];

  constructor(readonly lakefile: string) {
    const text = readSource(lakefile);
    const config = lakefile.endsWith(".toml") ? readTomlLakefile(text, lakefile) : readLeanLakefile(text);
    this.root = path.dirname(lakefile);
    this.unread = config.unread;
    this.sourceDir = path.resolve(this.root, config.srcDir ?? ".");
    this.options = config.options;
    this.targets = config.targets
      .map((target) => resolveTarget(target, this.sourceDir, config.options))
      .sort((a, b) => Number(b.isDefault) - Number(a.isDefault));
  }

  get hasDefaultTarget(): boolean {
    return this.targets.some((target) => target.isDefault);
  }

  private ownerOf(file: string): Target | undefined {
    return this.targets.find(
      (target) => isInside(file, target.sourceDir) && owns(target, moduleNameOf(target.sourceDir, file)),
    );
  }

  /** Whether the file is part of a library or executable, built by default or not. */
  owns(file: string): boolean {
    return this.ownerOf(file) !== undefined;
  }

  nameOf(file: string): string {
    const fallback = isInside(file, this.sourceDir) ? this.sourceDir : this.root;
    return moduleNameOf(this.ownerOf(file)?.sourceDir ?? fallback, file);
  }

  optionsOf(file: string): LeanOptions {
    return this.ownerOf(file)?.options ?? this.options;
  }

  /** The file of a module of this package. */
  resolve(name: string): string | undefined {
    const owners = this.targets.filter((target) => owns(target, name)).map((target) => target.sourceDir);
    return [...owners, this.sourceDir].map((folder) => moduleFile(folder, name)).find(isFile);
  }

  /** The files that the default targets name. Their imports are built as well. */
  defaultFiles(): string[] {
    const expand = (sourceDir: string, glob: Glob): readonly string[] => {
      const file = moduleFile(sourceDir, glob.name);
      const folder = file.slice(0, -".lean".length);
      return [
        ...(glob.self && isFile(file) ? [file] : []),
        ...(glob.submodules && statOf(folder)?.isDirectory() ? listLeanFiles(folder).files : []),
      ];
    };
    return this.targets
      .filter((target) => target.isDefault)
      .flatMap(({ sourceDir, globs }) => globs.flatMap((glob) => expand(sourceDir, glob)));
  }
}
