/** `xs[i]!` arrives as a match on `xs[i]?`. With a default that costs nothing it needs no `Option`. */
import { library } from "../core/build.js";
import type { Expr } from "../core/language.js";
import { transform } from "../core/traverse.js";
import type { Pass } from "./pass.js";
import { isCheap, isVariable } from "./terms.js";

const withDefault = new Map([
  ["Array.lookup", "Array.getD"],
  ["List.get?", "List.getD"],
]);

function rewrite(node: Expr): Expr | undefined {
  if (node.kind !== "match" || node.subjects.length !== 1 || node.arms.length !== 2) return undefined;
  const [subject] = node.subjects;
  const name = subject.kind === "library" ? withDefault.get(subject.name) : undefined;
  const [
    {
      patterns: [found],
      body,
    },
    otherwise,
  ] = node.arms;
  if (name === undefined || found.kind !== "construct" || found.name !== "some") return undefined;
  const [content] = found.args;
  const isContent = content.kind === "bind" && !content.inner && isVariable(body, content.variable);
  const [missing] = otherwise.patterns;
  const isConstant = missing.kind !== "bind" && isCheap(otherwise.body);
  return isContent && isConstant && subject.kind === "library"
    ? library(name, [...subject.args, otherwise.body], node.type)
    : undefined;
}

export const defaultLookups: Pass = (expr) => transform(expr, (node) => rewrite(node) ?? node);
