/** Short forms for writing rows. */
import type { AliasRow, ClassRow, InstanceRow, Meaning, NameRow, Row, TypeRow } from "./row.js";

function nameWith(name: string, signature: string, meaning: Meaning): NameRow {
  return { kind: "name", name, signature, meaning };
}

export function runtime(name: string, signature: string, exported: string): NameRow {
  return nameWith(name, signature, { runtime: exported });
}

export function operator(name: string, signature: string, symbol: string): NameRow {
  return nameWith(name, signature, { operator: symbol });
}

export function identity(name: string, signature: string): NameRow {
  return nameWith(name, signature, { identity: true });
}

export function lean(name: string, signature: string, body: string): NameRow {
  return nameWith(name, signature, { lean: body });
}

export function instance(signature: string, method: string): InstanceRow {
  return { kind: "instance", signature, method };
}

export function type(name: string, parameters: string, typescript: string): TypeRow {
  return { kind: "type", name, parameters, typescript };
}

export function oneMethod(
  name: string,
  method: string,
  methodType: string,
  parameters = "(α : Type)",
): ClassRow {
  return { kind: "class", name, parameters, method, methodType };
}

export function alias(name: string, target: string, scopes?: readonly string[]): AliasRow {
  return scopes ? { kind: "alias", name, target, scopes } : { kind: "alias", name, target };
}

/** Lean's `protected`. */
export function qualified(...rows: readonly NameRow[]): NameRow[] {
  return rows.map((row) => ({ ...row, protected: true }));
}

export function internal<Kind extends NameRow | ClassRow>(...rows: readonly Kind[]): Kind[] {
  return rows.map((row) => ({ ...row, internal: true }));
}

export function mathlib(...rows: readonly Row[]): Row[] {
  return rows.map((row) => (row.kind === "instance" ? row : { ...row, mathlib: true }));
}
