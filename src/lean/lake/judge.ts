import type { CoreDeclaration, CoreModule, CoreProject, Problem } from "../../core/module.js";
import type { LeanResult } from "../backend.js";
import { isCompilerAxiom, isStandardAxiom, sorryAxiom, type LeanMessage } from "../messages.js";
import {
  accepted,
  blame,
  failed,
  judgeByUses,
  ModuleCode,
  notRun,
  problemOf,
  whyUnseen,
} from "../results.js";
import { hasName } from "./audit.js";

export interface Evidence {
  readonly errors: readonly LeanMessage[];
  /** By the declaration's position, or else why `#print axioms` was not run. */
  readonly axioms: readonly (readonly string[] | null)[] | string;
}

export function isAssumption(axiom: string): boolean {
  return !isStandardAxiom(axiom) && !isCompilerAxiom(axiom);
}

function weigh(declaration: CoreDeclaration, all: readonly string[], code: ModuleCode): LeanResult {
  const axioms = [...new Set(all)].filter((axiom) => !isStandardAxiom(axiom));
  const sorry = (reason: string): LeanResult => ({ status: "sorry", reason, axioms });
  if (axioms.includes(sorryAxiom))
    return sorry(
      code.hasSorry(declaration) ? "it uses sorry" : "it rests on sorry, or on a proof that Lean rejected",
    );
  // The body of a `partial` definition is not among what `#print axioms` follows.
  if (declaration.kind === "definition" && declaration.partial && code.hasSorry(declaration))
    return sorry("it uses sorry");
  const assumed = axioms.find(isAssumption);
  if (assumed === undefined) return accepted(declaration, axioms);
  return sorry(declaration.keyword === "axiom" ? "it is an axiom" : `it rests on the axiom ${assumed}`);
}

/** Adds a result for each declaration, and returns the errors that lie in none. Imports must be judged first. */
export function judgeModule(
  module: CoreModule,
  { errors: messages, axioms }: Evidence,
  core: CoreProject,
  results: Map<string, LeanResult>,
): Problem[] {
  const { file, text } = module.source;
  const code = new ModuleCode(text);
  const { errors, stray } = blame(module, messages);
  const resultOf = (id: string): { name: string; result: LeanResult } => ({
    name: core.declarations.get(id)?.name ?? id,
    result: results.get(id) ?? { status: "defined" },
  });
  module.declarations.forEach((declaration, index) => {
    const judge = (): LeanResult => {
      const [error] = errors.get(declaration.id) ?? [];
      if (error) return failed(file, error);
      if (typeof axioms === "string") return notRun(axioms);
      if (!hasName(declaration)) return judgeByUses(declaration, code, resultOf);
      const answer = axioms[index];
      return answer && !code.followsExit(declaration)
        ? weigh(declaration, answer, code)
        : whyUnseen(declaration, code);
    };
    results.set(declaration.id, judge());
  });
  return stray.map((error) => problemOf(file, error));
}
