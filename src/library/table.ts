import { algebraRows } from "./algebra.js";
import { arrayRows } from "./arrays.js";
import { boundedRows } from "./bounded.js";
import { genericClasses, notationClasses } from "./classes.js";
import { combinatoricsRows } from "./combinatorics.js";
import { dataRows } from "./data.js";
import { finsetRows } from "./finsets.js";
import { functionRows } from "./functions.js";
import { hierarchyRows } from "./hierarchy.js";
import { integerRows } from "./integers.js";
import { listRows } from "./lists.js";
import { matrixRows } from "./matrices.js";
import { naturalRows } from "./naturals.js";
import { numberTheoryRows } from "./number-theory.js";
import { polynomialRows } from "./polynomials.js";
import { rationalRows } from "./rationals.js";
import type { NameRow, Row } from "./row.js";
import { searchRows } from "./search.js";
import { setRows } from "./sets.js";
import { textRows } from "./text.js";

export interface Subject {
  readonly title: string;
  readonly rows: readonly Row[];
}

export const subjects: readonly Subject[] = [
  { title: "Classes", rows: [...notationClasses, ...genericClasses] },
  { title: "Natural numbers", rows: naturalRows },
  { title: "Integers", rows: integerRows },
  { title: "Rationals", rows: rationalRows },
  { title: "Algebra and order", rows: algebraRows },
  { title: "Booleans, options, sums and pairs", rows: dataRows },
  { title: "Fin, UInt, ZMod and ℕ+", rows: boundedRows },
  { title: "Characters and strings", rows: textRows },
  { title: "Lists", rows: listRows },
  { title: "Arrays", rows: arrayRows },
  { title: "Finite sets and multisets", rows: finsetRows },
  { title: "Sets", rows: setRows },
  { title: "Functions", rows: functionRows },
  { title: "Number theory", rows: numberTheoryRows },
  { title: "Combinatorics", rows: combinatoricsRows },
  { title: "Matrices", rows: matrixRows },
  { title: "Polynomials", rows: polynomialRows },
  { title: "Algebraic classes", rows: hierarchyRows },
  { title: "Sets and searches", rows: searchRows },
];

export const rows: readonly Row[] = subjects.flatMap((subject) => subject.rows);

const nameRows = new Map<string, NameRow>();
for (const row of rows) if (row.kind === "name" && !nameRows.has(row.name)) nameRows.set(row.name, row);

/** The first row of that name. Later ones are overloads, written in Lean, and so never reach the core language. */
export function nameRow(name: string): NameRow | undefined {
  return nameRows.get(name);
}
