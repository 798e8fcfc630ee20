/** Operations that only passes introduce. They are `library` nodes under names that no Lean source can write. */
import { library } from "../core/build.js";
import type { Expr, Type } from "../core/language.js";
import type { Meaning } from "../library/row.js";
import { nameRow } from "../library/table.js";

const intrinsics = {
  "#divide": { operator: "/" },
  "#remainder": { operator: "%" },
  "#subtract": { operator: "-" },
  "#both": { runtime: "both" },
  "#either": { runtime: "either" },
  "#sized": { runtime: "sized" },
  "#sizedNat": { runtime: "sizedNat" },
  "#sizedParts": { runtime: "sizedParts" },
  /** A new array: its variable may be updated in place. */
  "#fresh": { identity: true },
  "#copy": { runtime: "copyOf" },
  "#own": { runtime: "own" },
  "#handOver": { runtime: "handOver" },
  // These six change their first argument, and are only ever assigned to it.
  "#push": { runtime: "pushInPlace" },
  "#append": { runtime: "appendInPlace" },
  "#pop": { runtime: "popInPlace" },
  "#set": { runtime: "setInPlace" },
  "#modify": { runtime: "modifyInPlace" },
  "#swap": { runtime: "swapInPlace" },
} as const satisfies Record<string, Meaning>;

/** Printed as the `Shape` of its type's argument. */
export const shapeOf = "Leancross.shapeOf";

export type Intrinsic = keyof typeof intrinsics;

const mutations = new Set<string>(["#push", "#append", "#pop", "#set", "#modify", "#swap"]);
const owners = new Set<string>(["#fresh", "#copy", "#own"]);

export function intrinsic(name: Intrinsic, args: readonly Expr[], type: Type): Expr {
  return library(name, args, type);
}

export function meaningOf(name: string): Meaning | undefined {
  return name.startsWith("#") ? intrinsics[name as Intrinsic] : nameRow(name)?.meaning;
}

export function operatorOf(expr: Expr): string | undefined {
  const meaning = expr.kind === "library" ? meaningOf(expr.name) : undefined;
  return meaning && "operator" in meaning ? meaning.operator : undefined;
}

export function isMutation(expr: Expr): boolean {
  return expr.kind === "library" && mutations.has(expr.name);
}

export function isOwnedArray(expr: Expr): boolean {
  return expr.kind === "library" && owners.has(expr.name);
}
