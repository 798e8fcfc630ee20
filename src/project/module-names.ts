import path from "node:path";
import { printName } from "../syntax/names.js";

/** `A.«b.c»` is `["A", "b.c"]`. */
export function splitName(name: string): string[] {
  return [...name.matchAll(/«([^»]*)»|[^.]+/g)].map((match) => match[1] ?? match[0]);
}

export function canonicalName(name: string): string {
  return printName(splitName(name));
}

export function moduleFile(sourceDir: string, name: string): string {
  return `${path.join(sourceDir, ...splitName(name))}.lean`;
}

export function moduleNameOf(sourceDir: string, file: string): string {
  const parts = path.relative(sourceDir, file).slice(0, -".lean".length).split(path.sep);
  // No Lean name can hold a closing guillemet.
  return printName(parts.map((part) => part.replaceAll("»", "_")));
}

export function isSubmodule(name: string, parent: string): boolean {
  return name.startsWith(`${parent}.`);
}
