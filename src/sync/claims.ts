import type { Expr } from "../core/language.js";
import type { CoreProject, Theorem } from "../core/module.js";

/** A theorem whose whole statement is a claim, or the claim's negation. */
export interface Settlement {
  readonly claim: string;
  readonly theorem: Theorem;
  readonly holds: boolean;
  /** The theorem's module. */
  readonly module: string;
}

export function findSettlements(core: CoreProject): Settlement[] {
  return core.modules.flatMap(({ source, declarations }) =>
    declarations.flatMap((theorem) => {
      if (theorem.kind !== "theorem") return [];
      const stated = statedConstant(theorem.statement, true);
      if (stated === undefined || core.declarations.get(stated.id)?.category !== "claim") return [];
      return [{ claim: stated.id, theorem, holds: stated.holds, module: source.name }];
    }),
  );
}

function statedConstant(statement: Expr, holds: boolean): { id: string; holds: boolean } | undefined {
  switch (statement.kind) {
    case "global":
      return { id: statement.id, holds };
    case "quoted":
      return statedConstant(statement.inner, holds);
    case "not":
      return statedConstant(statement.operand, !holds);
    case "implies":
      return isFalse(statement.right) ? statedConstant(statement.left, !holds) : undefined;
    default:
      return undefined;
  }
}

function isFalse(expr: Expr): boolean {
  return expr.kind === "quoted" ? isFalse(expr.inner) : expr.kind === "literal" && expr.value === false;
}
