import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import type { GeneratedFile } from "../../src/emit/generation.js";

export const repository = fileURLToPath(new URL("../../", import.meta.url)).replaceAll("\\", "/");

/** Paths in the repository, so that the files import its runtime. Nothing is written there. */
export function layoutInRepository(name: string) {
  return { codeDir: `src/in-memory/${name}`, testDir: `test/in-memory/${name}`, runtimeDir: "src/runtime" };
}

/** The errors of `tsc --strict`, without Node's types, each with its line of code. */
export function typeErrors(files: readonly GeneratedFile[]): string[] {
  const texts = new Map(files.map((file) => [posix.join(repository, file.path), file.text]));
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    noFallthroughCasesInSwitch: true,
    verbatimModuleSyntax: true,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.includes("/in-memory") || ts.sys.directoryExists(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  return [...texts.keys()].flatMap((path) => {
    const file = program.getSourceFile(path)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      (error) => {
        const { line } = file.getLineAndCharacterOfPosition(error.start ?? 0);
        const message = ts.flattenDiagnosticMessageText(error.messageText, " ");
        return `${path.slice(repository.length)}:${line + 1}: ${message}\n  ${file.text.split("\n")[line].trim()}`;
      },
    );
  });
}
