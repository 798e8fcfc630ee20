import type { Row } from "./row.js";
import { subjects, type Subject } from "./table.js";

const introduction = `# Library names

The names from Lean core and Mathlib that leancross can compute. A declaration that uses any other library name is
\`unsupported\`. Signatures leave out decidability, and state an algebraic class as the operations used.
Names that only older or newer versions have are included.

This page is written by \`npx tsx scripts/list-names.ts\` from the table in src/library/.
`;

function code(text: string): string {
  return `\`${text.replaceAll("Leancross.", "").replaceAll("|", "\\|").replace(/\s+/g, " ").trim()}\``;
}

function line(row: Row): string[] {
  if (row.kind === "instance") return [];
  if (row.name.startsWith("Leancross.") || "internal" in row) return [];
  const source = row.mathlib ? "Mathlib" : "core";
  if (row.kind === "class") return [`| ${code(row.name)} | class ${code(row.parameters)} | ${source} |`];
  if (row.kind === "name") return [`| ${code(row.name)} | ${code(row.signature)} | ${source} |`];
  if (row.kind === "type") return [`| ${code(row.name)} | ${code(`${row.parameters} : Type`)} | ${source} |`];
  const scopes = row.scopes ? `, with ${row.scopes.map(code).join(" or ")} open` : "";
  return [`| ${code(row.name)} | ${code(row.target)}${scopes} | ${source} |`];
}

function section({ title, rows }: Subject): string[] {
  const names = rows.flatMap(line);
  if (names.length === 0) return [];
  const instances = rows.flatMap((row) =>
    row.kind === "instance" ? [code(row.signature.slice(row.signature.lastIndexOf(": ") + 2))] : [],
  );
  const table = ["| Name | Signature, or what it stands for | From |", "|---|---|---|", ...names].join("\n");
  return [
    `## ${title}\n\n${table}\n`,
    ...(instances.length > 0 ? [`Instances: ${instances.join(", ")}.\n`] : []),
  ];
}

/** The text of docs/names.md. */
export function namesPage(): string {
  const sections = subjects.flatMap(section);
  return [
    introduction,
    "<!-- prettier-ignore-start -->\n",
    ...sections,
    "<!-- prettier-ignore-end -->\n",
  ].join("\n");
}
