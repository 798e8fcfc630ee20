/** Solves an equation for a rational variable that occurs in it linearly. */
import { library } from "../../core/build.js";
import type { Expr, Variable } from "../../core/language.js";
import { int, isLocal, mentions } from "./terms.js";
import type { Linear } from "./linear.js";
import type { Viewer } from "./view.js";

function linearIn(expr: Expr, x: Variable, viewer: Viewer): Linear | undefined {
  const apply = (name: string, ...args: Expr[]): Expr => library(name, args, x.type);
  const constant = (value: bigint): Expr => apply("Rat.ofInt", int(value));
  if (!mentions(expr, x)) return { factor: constant(0n), rest: expr };
  const term = viewer.head(expr);
  if (isLocal(term, x)) return { factor: constant(1n), rest: constant(0n) };
  if (term.kind !== "library" || !/^Rat\.(?:add|sub|neg|mul|div)$/.test(term.name)) return undefined;
  const { name, args } = term;
  if (name === "Rat.mul" || name === "Rat.div") {
    const [scaled, scale] = name === "Rat.mul" && !mentions(args[0], x) ? [args[1], args[0]] : args;
    const inner = mentions(scale, x) ? undefined : linearIn(scaled, x, viewer);
    return inner && { factor: apply(name, inner.factor, scale), rest: apply(name, inner.rest, scale) };
  }
  const parts = args.map((arg) => linearIn(arg, x, viewer));
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    factor: apply(name, ...parts.map(({ factor }) => factor)),
    rest: apply(name, ...parts.map(({ rest }) => rest)),
  };
}

/** Rewrites `left = right` as `factor * x + rest = 0`. */
export function isolateRational(left: Expr, right: Expr, x: Variable, viewer: Viewer): Linear | undefined {
  const difference = library("Rat.sub", [left, right], x.type);
  return mentions(difference, x) ? linearIn(difference, x, viewer) : undefined;
}
