import type { Expr } from "../core/language.js";
import { contains } from "../core/traverse.js";
import { obstacleIn } from "./check-lowered.js";
import { useFastVersions } from "./fast-versions.js";
import type { PassContext } from "./pass.js";
import { simplify } from "./simplify.js";
import { instantiate } from "./terms.js";

const deepestWrapper = 4;

/**
 * The library call behind a user's wrapper such as `def parts (n) := n.properDivisors`, or else `expr` itself.
 * A body that holds a quantifier or a set is left alone, as the passes for those have run by now.
 */
export function behindWrappers(expr: Expr, context: PassContext): Expr {
  let head = expr;
  for (let depth = 0; depth < deepestWrapper && head.kind === "call"; depth++) {
    if (head.callee.kind !== "global" || context.isRecursive(head.callee.id)) return expr;
    const wrapper = context.definition(head.callee.id);
    if (wrapper?.parameters.length !== head.args.length || wrapper.typeParameters.length > 0) return expr;
    if (contains(wrapper.body, (node) => obstacleIn(node) !== undefined)) return expr;
    const body = useFastVersions(wrapper.body, context);
    head = simplify(instantiate(wrapper.parameters, body, head.args), context);
  }
  return head.kind === "library" ? head : expr;
}
