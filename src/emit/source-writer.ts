import { IndentationText, NewLineKind, Project, type StatementStructures, ts } from "ts-morph";

let project: Project | undefined;

/** The text of each group. ts-morph parses the file again after each change, so all the statements go in at once. */
export function writeSource(groups: readonly (readonly StatementStructures[])[]): string[] {
  project ??= new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces, newLineKind: NewLineKind.LineFeed },
  });
  if (groups.length === 0) return [];
  const file = project.createSourceFile("module.ts", { statements: groups.flat() }, { overwrite: true });
  const source = file.compilerNode;
  const texts = source.statements.map((statement) => {
    const text = source.text.slice(statement.pos, statement.end).trim().replace(/ +$/gm, "");
    // ts-morph gives an initialiser's further lines a hanging indent, on top of their own.
    return ts.isVariableStatement(statement) ? text.replace(/^ {2}/gm, "") : text;
  });
  file.forget();
  if (texts.length !== groups.flat().length)
    throw new Error("The generated code does not parse as it was written.");
  return groups.map((group) => texts.splice(0, group.length).join("\n\n"));
}
