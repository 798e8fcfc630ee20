/**
 * Lean's `binop%`: a tree of arithmetic, with the relation above it, is typed as a whole. The largest type
 * among the leaves and the expected type wins, and the leaves are cast to it.
 */
import type { Term as Syntax } from "../../syntax/tree.js";
import { canCoerce, ensureType } from "../coerce.js";
import { siteOf, type Context } from "../context.js";
import { findInstance, instanceOf } from "../instances.js";
import { blockerOf, headConstant, headName, isPropSort, reducibleForm, typeOf } from "../kernel/reduce.js";
import { app, type Site, type Term } from "../kernel/term.js";
import { known, library } from "../names/library.js";
import { applyTo } from "./application.js";
import { elaborate, expand } from "./elaborate.js";

const methods: Readonly<Record<string, string | undefined>> = {
  "+": "Add.add",
  "-": "Sub.sub",
  "*": "Mul.mul",
  "/": "Div.div",
  "%": "Mod.mod",
  "++": "Append.append",
  "&&&": "AndOp.and",
  "|||": "OrOp.or",
  "^^^": "XorOp.xor",
  "^": "Pow.pow",
  "•": "SMul.smul",
};

const relations: Readonly<Record<string, string | undefined>> = {
  "=": "Eq",
  "≠": "Ne",
  "<": "LT.lt",
  "≤": "LE.le",
  ">": "GT.gt",
  "≥": "GE.ge",
  "==": "BEq.beq",
  "!=": "bne",
};

/** `apart` is an exponent or a scalar, which takes no part in the tree's type. */
type Tree =
  | { readonly term: Term; readonly apart?: true; readonly at?: Site }
  | { readonly method: string; readonly operands: readonly Tree[]; readonly at?: Site };

export function isTreeOperator(syntax: Syntax): boolean {
  return (
    (syntax.kind === "binary" && methods[syntax.operator] !== undefined) ||
    (syntax.kind === "prefix" && syntax.operator === "-")
  );
}

export function isRelation(syntax: Syntax & { kind: "binary" }): boolean {
  return relations[syntax.operator] !== undefined;
}

function toTree(outer: Context, written: Syntax): Tree {
  const { cx, syntax } = expand(outer, written);
  const at = siteOf(cx, syntax);
  if (syntax.kind === "parentheses") return toTree(cx, syntax.inner);
  if (!isTreeOperator(syntax)) return { term: elaborate(cx, syntax), at };
  if (syntax.kind === "prefix") return { method: "Neg.neg", operands: [toTree(cx, syntax.operand)], at };
  const { operator, left, right } = syntax as Syntax & { kind: "binary" };
  const operand = (side: Syntax, apart: boolean): Tree =>
    apart ? { term: elaborate(cx, side), apart } : toTree(cx, side);
  return {
    method: methods[operator]!,
    operands: [operand(left, operator === "•"), operand(right, operator === "^")],
    at,
  };
}

function leafTypes(tree: Tree, found: Term[]): Term[] {
  if ("method" in tree) for (const operand of tree.operands) leafTypes(operand, found);
  else if (!tree.apart) found.push(typeOf(tree.term));
  return found;
}

function isSameType({ solver }: Context, left: Term, right: Term): boolean {
  const mark = solver.mark();
  const same = solver.unify(left, right);
  solver.undoTo(mark);
  return same;
}

/** None where no leaf's type is known, or two have no cast between them. */
function largestType(cx: Context, trees: readonly Tree[], expected: Term | undefined): Term | undefined {
  let largest = expected && !blockerOf(expected) ? expected : undefined;
  for (const type of trees.flatMap((tree) => leafTypes(tree, []))) {
    if (blockerOf(type)) continue;
    if (largest && (isSameType(cx, largest, type) || canCoerce(cx, type, largest))) continue;
    if (largest && !canCoerce(cx, largest, type)) return undefined;
    largest = type;
  }
  return largest;
}

function classOf(method: string): string {
  return method.slice(0, method.indexOf("."));
}

/**
 * Where the largest type lacks the operator, Lean computes below it and casts the result. We follow that
 * only where we know every instance: a number type may have one in Mathlib that our table lacks.
 */
function lacksOperator(cx: Context, method: string, type: Term): boolean {
  const reduced = reducibleForm(type);
  const isKnownFully = headName(reduced) === "Option" || headConstant(reduced)?.id !== undefined;
  if (!isKnownFully || method === "Pow.pow" || method === "SMul.smul") return false;
  return findInstance(cx, app(known(classOf(method)), [type])) === "none";
}

function build(cx: Context, tree: Tree, type: Term | undefined): Term {
  const { at } = tree;
  if ("term" in tree) return type && !tree.apart ? ensureType(cx, tree.term, type, at) : tree.term;
  const { method } = tree;
  if (type && lacksOperator(cx, method, type)) {
    const apart = tree.operands.map((operand) => typed(cx, operand, undefined));
    return heterogeneous(cx, method, apart, at) ?? operation(cx, method, apart, undefined, at);
  }
  const operands = tree.operands.map((operand) => build(cx, operand, type));
  return (!type && heterogeneous(cx, method, operands, at)) || operation(cx, method, operands, type, at);
}

/** A project's own `HMul Nat Vec Vec`, where the operands' types differ. */
function heterogeneous(
  cx: Context,
  method: string,
  operands: readonly Term[],
  at: Site | undefined,
): Term | undefined {
  const name = classOf(method);
  const [mixed] = library().lookup(`H${name}`);
  if (!mixed || cx.env.instances(mixed, cx.scope).length === 0) return undefined;
  const types = operands.map(typeOf);
  const isOwn = types.some((type) => headConstant(reducibleForm(type))?.id !== undefined);
  if (!isOwn && isSameType(cx, types[0], types[1])) return undefined;
  if (!types.some(blockerOf) && isSameType(cx, types[0], types[1])) return undefined;
  return applyTo(
    cx,
    known(`H${name}.h${name}`),
    operands.map((term) => ({ term })),
    { at },
  );
}

function operation(
  cx: Context,
  method: string,
  operands: Term[],
  type: Term | undefined,
  at: Site | undefined,
): Term {
  const isMixed = method === "Pow.pow" || method === "SMul.smul";
  const types = isMixed ? operands.map(typeOf) : [type ?? typeOf(operands[0])];
  // An operand that was computed below the largest type is cast only now.
  if (!isMixed) operands = operands.map((operand) => ensureType(cx, operand, types[0], at));
  return app(known(method), [...types, instanceOf(cx, classOf(method), types, at), ...operands], at);
}

function typed(cx: Context, tree: Tree, expected: Term | undefined): Term {
  return "term" in tree ? tree.term : build(cx, tree, largestType(cx, [tree], expected));
}

export function elaborateOperatorTree(cx: Context, syntax: Syntax, expected: Term | undefined): Term {
  const tree = toTree(cx, syntax);
  cx.solver.advance();
  return typed(cx, tree, expected);
}

export function elaborateRelation(cx: Context, syntax: Syntax & { kind: "binary" }): Term {
  const { solver } = cx;
  return solver.isolated(() => {
    const trees = [syntax.left, syntax.right].map((side) => {
      const tree = toTree(cx, side);
      solver.advance();
      return tree;
    });
    const largest = largestType(cx, trees, undefined);
    const comparesBools =
      largest && (syntax.operator === "==" || syntax.operator === "!=") && isPropSort(largest);
    const sides = trees.map((tree) => ({ term: build(cx, tree, comparesBools ? known("Bool") : largest) }));
    const relation = applyTo(cx, known(relations[syntax.operator]!), sides, { at: siteOf(cx, syntax) });
    solver.advance();
    return relation;
  });
}
