import { basename } from "node:path";
import type { CoreDeclaration, CoreModule } from "../core/module.js";
import type { Confirmation, LeanResult } from "../lean/backend.js";
import { isWithin, type Acceptance } from "../project/config.js";
import { formatPlace } from "../report/excerpt.js";
import { summarise } from "../report/findings.js";
import { inFileOrder } from "../report/merge.js";
import type { DeclarationReport, Notice, Report, SupportingReport } from "../report/report.js";
import { decideVerdict } from "../report/verdict.js";
import type { Outcome } from "../runtime/outcome.js";
import type { Settlement } from "./claims.js";
import { posixRelative } from "./files.js";
import { hashOf } from "./hash.js";
import { toolVersion } from "./tool.js";
import type { Draft, Translation } from "./translation.js";

/** What the two sides said, by declaration id. */
export interface Results {
  readonly lean: ReadonlyMap<string, LeanResult>;
  readonly outcomes: ReadonlyMap<string, Outcome>;
  readonly confirmations: ReadonlyMap<string, Confirmation>;
  readonly settlements: readonly Settlement[];
  readonly notices: readonly Notice[];
}

export function joinResults(
  translation: Translation,
  modules: readonly CoreModule[],
  results: Results,
  run: Pick<Report, "lean" | "settings" | "shard">,
): Report {
  const { project, cwd, config } = translation.workspace;
  const declarations: DeclarationReport[] = [];
  const supporting: SupportingReport[] = [];
  for (const { source, declarations: own } of modules) {
    for (const declaration of own) {
      const row = reportOn(declaration, source.file, translation, results);
      const reason = whyNothingToRun(declaration);
      if (
        reason === undefined ||
        row.kind !== "definition" ||
        ["failed", "sorry"].includes(row.lean.status)
      ) {
        const accepted = config?.accept.find((each) => names(each, row) && each.verdict === row.verdict);
        declarations.push({ ...row, accepted: accepted?.reason });
      } else {
        const { name, keyword, file, line, lean } = row;
        supporting.push({ name, keyword, file, line, lean, reason });
      }
    }
  }

  return {
    schema: 1,
    tool: { name: "leancross", version: toolVersion },
    project: {
      name: basename(project.root),
      root:
        isWithin(project.root, cwd) || isWithin(cwd, project.root)
          ? posixRelative(cwd, project.root)
          : project.root,
      fingerprint: hashOf(project.modules, [...project.requested].sort(), config?.accept).slice(0, 32),
    },
    ...run,
    summary: summarise(declarations),
    notices: [
      ...results.notices,
      ...translation.notices,
      ...modules.flatMap((module) => moduleNotices(module, translation)),
      ...idleAcceptances(declarations, translation),
      ...project.notes.map((message): Notice => ({ kind: "note", message })),
    ],
    declarations: inFileOrder(declarations),
    supporting: inFileOrder(supporting),
  };
}

/** What the TypeScript side says of a declaration, whether or not it has a test. */
export function typescriptResult(
  declaration: CoreDeclaration,
  { generation, quote }: Draft,
  outcome: Outcome | undefined,
): DeclarationReport["typescript"] {
  const problem =
    declaration.kind === "unsupported" ? declaration.problem : generation.unsupported.get(declaration.id);
  if (problem) {
    return {
      status: "unsupported",
      reason: `${formatPlace(problem)}: ${problem.message}`,
      problem: quote(problem),
    };
  }
  const reason = whyNothingToRun(declaration);
  if (reason !== undefined) {
    return { status: declaration.category === "definition" ? "translated" : "unknown", reason };
  }
  return outcome ?? { status: "unknown", reason: "its test did not run" };
}

function reportOn(
  declaration: CoreDeclaration,
  file: string,
  translation: Translation,
  results: Results,
): DeclarationReport {
  const { id, name, category, keyword, line, attributes, notes, source } = declaration;
  const lean = results.lean.get(id) ?? { status: "not-run", reason: "Lean gave no answer" };
  const probes = results.confirmations.get(id);
  const settlement = results.settlements.find(
    ({ claim, theorem }) => claim === id && results.lean.get(theorem.id)?.status === "proved",
  );
  const evidence = {
    lean: { ...lean, problem: lean.problem && translation.quote(lean.problem) },
    typescript: typescriptResult(declaration, translation, results.outcomes.get(id)),
    confirmedByLean: probes?.status === "confirmed",
    probes,
    settledBy: settlement && { theorem: settlement.theorem.name, holds: settlement.holds },
  };
  return {
    name,
    kind: category,
    keyword,
    file,
    line,
    attributes: attributes.length > 0 ? attributes : undefined,
    ...evidence,
    ...decideVerdict(evidence),
    notes: notes.length > 0 ? notes : undefined,
    source,
    code: translation.generation.code.get(id),
  };
}

function whyNothingToRun(declaration: CoreDeclaration): string | undefined {
  if (declaration.kind === "data") return "a data type";
  return declaration.kind === "erased" ? declaration.reason : undefined;
}

function moduleNotices({ source, problems }: CoreModule, { workspace, quote }: Translation): Notice[] {
  const unbuilt = workspace.project.unbuilt.get(source.name);
  return [
    ...(unbuilt === undefined ? [] : [{ kind: "unbuilt", file: source.file, message: unbuilt } as const]),
    ...problems.map((problem): Notice => ({ kind: "unreadable", ...quote(problem) })),
  ];
}

function names(acceptance: Acceptance, { name, file }: { name: string; file: string }): boolean {
  return acceptance.name === name && (acceptance.file ?? file) === file;
}

/** An acceptance that fits nothing would hide the finding when it comes back, so it is pointed out. */
function idleAcceptances(rows: readonly DeclarationReport[], { workspace, core }: Translation): Notice[] {
  const { config, project, isWhole } = workspace;
  if (config === undefined) return [];
  const file = posixRelative(project.root, config.file);
  return config.accept.flatMap((acceptance): Notice[] => {
    const note = (fact: string): Notice[] => [
      { kind: "note", file, message: `${acceptance.name} is accepted as ${acceptance.verdict}, but ${fact}` },
    ];
    const named = rows.filter((row) => names(acceptance, row));
    if (named[0] && named.every((row) => row.verdict !== acceptance.verdict)) {
      return note(`its verdict is ${named[0].verdict}`);
    }
    const exists = core.modules.some(({ source, declarations }) =>
      declarations.some(({ name }) => names(acceptance, { name, file: source.file })),
    );
    return exists || !isWhole ? [] : note("there is no such declaration");
  });
}
