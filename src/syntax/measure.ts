/** Keeps trees within the limits that later stages, which recurse over them, rely on. */
import { limits } from "./limits.js";
import { refuseDepth } from "./precedence.js";
import { refuse } from "./problem.js";
import type { Span } from "./tree.js";

/** A command of fewer tokens can't reach either limit. */
export const fewestTokensToMeasure = 80;

/** Later stages nest each of these inside the one before it. The items of a list are not nested. */
const isSequential = (key: string, owner: Record<string, unknown>): boolean =>
  key === "binders" ||
  key === "body" ||
  key === "whenTrue" ||
  key === "whenFalse" ||
  (key === "items" &&
    (owner.kind === "do" || owner.kind === "block" || owner.kind === "tuple" || owner.kind === "anonymous"));

export function checkTreeLimits(root: object, span: Span): void {
  const nodes: object[] = [root];
  const depths = [0];
  for (let size = 0; nodes.length > 0; size++) {
    const node = nodes.pop() as Record<string, unknown>;
    const depth = depths.pop()! + ("kind" in node ? 1 : 0);
    if (depth > limits.treeDepth) refuseDepth(span);
    if (size > limits.treeSize)
      refuse(span, `this has more than ${limits.treeSize} nodes`, "Split it into several definitions.");
    for (const key in node) {
      const child = node[key];
      if (typeof child !== "object" || child === null) continue;
      if (!Array.isArray(child)) {
        nodes.push(child);
        depths.push(depth);
        continue;
      }
      const step = isSequential(key, node) ? 1 : 0;
      const below = key === "binders" || key === "args" || key === "parts" ? child.length : 0;
      if (depth + below > limits.treeDepth) refuseDepth(span);
      child.forEach((item: unknown, index) => {
        if (typeof item !== "object" || item === null) return;
        nodes.push(item);
        depths.push(depth + index * step);
      });
    }
  }
}
