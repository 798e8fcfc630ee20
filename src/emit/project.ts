import type { CoreModule, CoreProject, Problem } from "../core/module.js";
import { Program } from "../lower/program.js";
import { CodeFile, joinPath } from "./code-file.js";
import type { GeneratedFile, Generation, Layout } from "./generation.js";
import { emitIndex } from "./index-file.js";
import { emitModule } from "./module.js";
import { ProjectNames } from "./project-names.js";
import { emitStatements, supportFiles } from "./statements/index.js";

export type { GeneratedFile, Layout };

export interface GenerateOptions {
  /** Only these modules' files are written, and the shared ones. */
  readonly modules?: ReadonlySet<string>;
  /** Whether to write the statements and tests. By default they are. */
  readonly statements?: boolean;
}

export interface GeneratedProject {
  readonly files: GeneratedFile[];
  /** Each declaration's TypeScript, by id. */
  readonly code: Map<string, string>;
  /** What lowering or printing had to give up on, and all that uses it. */
  readonly unsupported: Map<string, Problem>;
}

/** The context for code that stands in `module`, or with none, after all the project's modules. */
function generationFor(
  program: Program,
  names: ProjectNames,
  layout: Layout,
  result: Pick<GeneratedProject, "code" | "unsupported">,
  module?: string,
): Generation {
  return {
    project: program.project,
    layout,
    code: result.code,
    unsupported: result.unsupported,
    lower: (expr, ownBodies) => program.lower(expr, module, ownBodies),
    moduleStem: (name) => names.moduleStem(name),
    exportedName: (id) => names.nameOf(program.fastest(id, program.moduleOf(id))),
    file: (path) => new CodeFile(joinPath(path), { program, names, layout, module }),
  };
}

function codePath(names: ProjectNames, layout: Layout, module: CoreModule): string {
  return joinPath(layout.codeDir, `${names.moduleStem(module.source.name)}.ts`);
}

export interface StandaloneGeneration extends Generation {
  problemWith(id: string): Problem | undefined;
  /** Writes the module that has this path. */
  moduleAt(path: string): GeneratedFile | undefined;
}

/** For code that uses a few of a project's definitions: only the modules that it imports need be written. */
export function standaloneGeneration(project: CoreProject, layout: Layout): StandaloneGeneration {
  const program = new Program(project);
  const names = new ProjectNames(program);
  const result = { code: new Map(), unsupported: new Map() };
  return {
    ...generationFor(program, names, layout, result),
    problemWith: (id) => program.problemWith(id),
    moduleAt(path) {
      const module = project.modules.find((one) => codePath(names, layout, one) === path);
      if (!module) return undefined;
      const generation = generationFor(program, names, layout, result, module.source.name);
      return {
        path,
        text: emitModule(module, path, program, generation),
        module: module.source.name,
      };
    },
  };
}

export function generateProject(
  project: CoreProject,
  layout: Layout,
  options: GenerateOptions = {},
): GeneratedProject {
  const { modules, statements = true } = options;
  const program = new Program(project);
  const names = new ProjectNames(program);
  const result: GeneratedProject = { files: [], code: new Map(), unsupported: new Map() };
  for (const module of project.modules) {
    const { name } = module.source;
    if (modules && !modules.has(name)) continue;
    const generation = generationFor(program, names, layout, result, name);
    const path = codePath(names, layout, module);
    result.files.push({
      path,
      text: emitModule(module, path, program, generation),
      module: name,
    });
    if (statements) result.files.push(...emitStatements(generation, module));
  }
  result.files.push(emitIndex(program, names, layout));
  if (statements) result.files.push(...supportFiles(generationFor(program, names, layout, result)));
  return result;
}
