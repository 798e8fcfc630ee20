import type { CoreDeclaration, CoreModule, Problem } from "../../core/module.js";
import { parseHeader } from "../../syntax/header.js";
import type { LeanResult } from "../backend.js";
import { isCompilerAxiom, sorryAxiom } from "../messages.js";
import type { ModuleGraph } from "../modules.js";
import {
  accepted,
  blame,
  failed,
  holds,
  judgeByUses,
  ModuleCode,
  notRun,
  problemOf,
  whyUnseen,
} from "../results.js";
import { exampleName } from "../stage.js";
import type { Assumption } from "./assumptions.js";
import { limitBehind } from "./limits.js";
import { constantName } from "./olean.js";
import type { ModuleRecord, PlacedConstant } from "./record.js";

function withoutPrivatePrefix(name: string): string {
  return name.replace(/^_private\..*?\.0\./s, "");
}

function isConstantOf(declaration: CoreDeclaration, { name }: PlacedConstant): boolean {
  if (declaration.anonymous && declaration.keyword !== "example") return true;
  const last = declaration.anonymous
    ? exampleName(declaration)
    : constantName(declaration.nameParts.slice(-1));
  return `.${name}`.endsWith(`.${last}`);
}

/** Turns the records of modules, imports first, into a result for each declaration. */
export class Judge {
  readonly results = new Map<string, LeanResult>();
  readonly problems = new Map<CoreModule, Problem[]>();
  /** The declarations in which Lean reported an error, the user's or not. */
  private readonly erring = new Set<string>();

  constructor(
    private readonly graph: ModuleGraph,
    /** For each of the user's errors. */
    private readonly hint?: string,
  ) {}

  add(module: CoreModule, record: ModuleRecord): void {
    const { file, text } = module.source;
    const header = parseHeader(text);
    const seesAll = !header.isModule || header.importDetails.some(({ isAll }) => isAll);
    const { errors, stray } = blame(module, record.errors);
    const constantsIn = (declaration: CoreDeclaration): PlacedConstant[] =>
      record.constants.filter((constant) => holds(declaration, constant));

    for (const declaration of module.declarations) {
      const [error] = errors.get(declaration.id) ?? [];
      if (!error) continue;
      const hidden = constantsIn(declaration).find((constant) => constant.hidden)?.hidden;
      const limit = limitBehind(error, seesAll, hidden) ?? this.limitInUses(declaration);
      this.erring.add(declaration.id);
      this.results.set(
        declaration.id,
        limit ? { ...notRun(limit), problem: problemOf(file, error) } : failed(file, error, this.hint),
      );
    }

    const assumptions = new Map(record.assumptions);
    let code: ModuleCode | undefined;
    const judge = (declaration: CoreDeclaration): LeanResult => {
      if (declaration.keyword.startsWith("#"))
        return judgeByUses(declaration, (code ??= new ModuleCode(text)), (id) => this.named(id));
      const constants = constantsIn(declaration);
      if (!constants.some((constant) => isConstantOf(declaration, constant)))
        return whyUnseen(declaration, (code ??= new ModuleCode(text)));
      return this.weigh(
        declaration,
        constants.flatMap(({ name }) => assumptions.get(name) ?? []),
      );
    };
    for (const declaration of module.declarations)
      if (!errors.has(declaration.id)) this.results.set(declaration.id, judge(declaration));

    const own = stray.filter((error) => !limitBehind(error, seesAll));
    this.problems.set(
      module,
      own.map((error) => problemOf(file, error, this.hint)),
    );
  }

  private named(id: string): { name: string; result: LeanResult } | undefined {
    const [name, result] = [this.graph.core.declarations.get(id)?.name, this.results.get(id)];
    return name !== undefined && result ? { name, result } : undefined;
  }

  /** An error may be only the echo of one that this build caused in a definition. */
  private limitInUses({ uses }: CoreDeclaration): string | undefined {
    const cause = uses
      .filter((id) => this.erring.has(id))
      .map((id) => this.named(id))
      .find((used) => used?.result.status === "not-run");
    return cause && `it rests on ${cause.name}, which the embedded Lean can't check`;
  }

  private weigh(declaration: CoreDeclaration, assumptions: readonly Assumption[]): LeanResult {
    const axioms = [...new Set(assumptions.map(({ axiom }) => withoutPrivatePrefix(axiom)))];
    const doubts = assumptions
      .filter(({ axiom }) => !isCompilerAxiom(axiom))
      .map((assumption) => this.explain(declaration, assumption));
    const sorry = doubts.find(({ status }) => status === "sorry");
    return sorry ? { ...sorry, axioms } : (doubts[0] ?? accepted(declaration, axioms));
  }

  private explain(declaration: CoreDeclaration, { axiom, module, place }: Assumption): LeanResult {
    const origin = place && this.graph.get(module)?.declarations.find((other) => holds(other, place));
    const sorry = (reason: string): LeanResult => ({ status: "sorry", reason });
    if (origin && this.erring.has(origin.id))
      return this.results.get(origin.id)?.status === "not-run"
        ? notRun(`it rests on ${origin.name}, which the embedded Lean can't check`)
        : sorry(`it rests on ${origin.name}, which Lean rejected`);
    if (axiom !== sorryAxiom)
      return sorry(
        origin === declaration ? "it is an axiom" : `it rests on the axiom ${withoutPrivatePrefix(axiom)}`,
      );
    if (origin === declaration) return sorry("it uses sorry");
    return sorry(
      origin ? `it rests on ${origin.name}, which uses sorry` : `it rests on a sorry in ${module}`,
    );
  }
}
