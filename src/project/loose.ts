import path from "node:path";
import { ancestors, commonFolder, isFile, isInside } from "./files.js";
import { moduleFile, moduleNameOf, splitName } from "./module-names.js";

/** Lean files with no lakefile. Their imports show which folders the module names start from. */
export class LooseFiles {
  private readonly importedAs = new Map<string, string>();
  private readonly sourceDirs = new Set<string>();

  constructor(private readonly top: string) {}

  /** Complete once every import is resolved. */
  get root(): string {
    return commonFolder([this.top, ...this.sourceDirs]);
  }

  /** Looks in `top` and down to the importer. Above `top`, only where `Foo/A.lean` imports `Foo.B`. */
  resolve(name: string, importer: string): string | undefined {
    const [first] = splitName(name);
    const above = ancestors(path.dirname(importer));
    const sourceDir = [
      ...above.filter((folder) => isInside(folder, this.top)).reverse(),
      ...above.filter((folder) => path.basename(folder) === first).map((folder) => path.dirname(folder)),
      ...this.sourceDirs,
    ].find((folder) => isFile(moduleFile(folder, name)));
    if (sourceDir === undefined) return undefined;
    const file = moduleFile(sourceDir, name);
    this.sourceDirs.add(sourceDir);
    if (!this.importedAs.has(file)) this.importedAs.set(file, name);
    return file;
  }

  nameOf(file: string): string {
    const sourceDir = ancestors(file).find((folder) => this.sourceDirs.has(folder));
    return this.importedAs.get(file) ?? moduleNameOf(sourceDir ?? this.root, file);
  }
}
