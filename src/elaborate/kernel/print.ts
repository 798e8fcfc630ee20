import { headNormal } from "./reduce.js";
import type { Term } from "./term.js";

/** A type, roughly as Lean prints it, for messages. */
export function printType(type: Term, nested = false): string {
  const term = headNormal(type);
  const wrap = (text: string): string => (nested ? `(${text})` : text);
  switch (term.kind) {
    case "sort":
      return term.isProp ? "Prop" : "Type";
    case "local":
    case "constant":
      return term.name;
    case "literal":
    case "numeral":
      return String(term.value);
    case "pi":
      return wrap(`${printType(term.local.type, true)} → ${printType(term.body)}`);
    case "app":
      return wrap([term.head, ...term.args].map((part) => printType(part, true)).join(" "));
    default:
      return "_";
  }
}
