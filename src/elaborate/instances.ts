/** Type class resolution. */
import type { Context } from "./context.js";
import { Refusal, refuseUse } from "./errors.js";
import { printType } from "./kernel/print.js";
import {
  argsOf,
  blockerOf,
  dataOf,
  headConstant,
  headOf,
  reducibleForm,
  relevanceOf,
} from "./kernel/reduce.js";
import { substitute, type Substitution } from "./kernel/substitute.js";
import {
  app,
  newMeta,
  nextSerial,
  proofOf,
  type Constant,
  type Local,
  type Meta,
  type Site,
  type Term,
} from "./kernel/term.js";
import { known } from "./names/library.js";

/** `stuck`: the answer depends on a type that is not known yet. */
export type Found = Term | "stuck" | "none";

const depthLimit = 24;

function localInstances(cx: Context): Local[] {
  const found: Local[] = [];
  for (let link = cx.locals; link; link = link.older) {
    if (link.item.style === "instance" || dataOf(link.item.type)?.isClass) found.push(link.item);
  }
  found.push(...(cx.outer?.instances() ?? []));
  return found;
}

function conclusionOf(type: Term): Term {
  while (type.kind === "pi") type = type.body;
  return type;
}

/** Rules out most candidates by the head symbols alone. */
function mayFit(candidate: Constant | Local, goal: readonly (Constant | undefined)[]): boolean {
  const args = argsOf(conclusionOf(candidate.type));
  return goal.every((wanted, index) => {
    const offered = wanted && args[index] && headConstant(args[index]);
    return (
      !offered ||
      offered === wanted ||
      offered.meaning.kind === "unfold" ||
      offered.meaning.kind === "definition"
    );
  });
}

function tryCandidate(cx: Context, candidate: Constant | Local, goal: Term, depth: number): Found {
  const { solver } = cx;
  const values: Substitution = new Map();
  const args: Meta[] = [];
  const premises: Meta[] = [];
  let type = candidate.type;
  for (; type.kind === "pi"; type = type.body) {
    const meta = newMeta(substitute(type.local.type, values));
    values.set(type.local, meta);
    args.push(meta);
    if (type.local.style === "instance") premises.push(meta);
  }
  solver.metFrozen = false;
  if (!solver.unify(substitute(type, values), goal)) return solver.metFrozen ? "stuck" : "none";
  for (const premise of premises) {
    const found = search(cx, premise.type, depth + 1);
    if (typeof found === "string") return found;
    solver.assign(premise, found);
  }
  if (candidate.kind === "constant" && candidate.meaning.kind === "unsupported") {
    throw refuseUse(candidate.name, candidate.meaning.problem);
  }
  return app(candidate, args);
}

function search(cx: Context, type: Term, depth: number): Found {
  const { solver } = cx;
  solver.countStep();
  if (blockerOf(type)) return "stuck";
  if (relevanceOf(type) !== "value") return proofOf(type);
  const wanted = reducibleForm(type);
  const head = headConstant(wanted);
  const data = dataOf(wanted);
  if (!head || !data || depth > depthLimit) return "none";
  const given = argsOf(wanted).map(reducibleForm);
  const isOutput = (index: number): boolean => data.outputs.includes(index);
  // Inside a search, our own unknowns may be filled: that is how a class leads to its parent.
  const isUnknown = (arg: Term): boolean => (blockerOf(arg)?.id ?? Infinity) < solver.frozenBefore;
  if (given.some((arg, index) => !isOutput(index) && isUnknown(arg))) return "stuck";

  const args = given.map((arg, index) => (isOutput(index) ? newMeta() : arg));
  const goal = app(head, args);
  const heads = args.map(headConstant);
  const locals = localInstances(cx).filter(
    (local) => headOf(reducibleForm(conclusionOf(local.type))) === head,
  );
  const globals = cx.env.instances(head, cx.scope);
  for (const candidate of locals.length > 0 ? [...locals, ...globals] : globals) {
    if (!mayFit(candidate, heads)) continue;
    const mark = solver.mark();
    const found = tryCandidate(cx, candidate, goal, depth);
    if (found === "stuck") solver.undoTo(mark);
    if (found === "stuck") return found;
    if (found !== "none") return withOutputs(cx, depth, goal, wanted) ? found : (solver.undoTo(mark), "none");
    solver.undoTo(mark);
  }
  return "none";
}

/** Hands the `outParam`s back. At the top this may fill the caller's unknowns. */
function withOutputs({ solver }: Context, depth: number, goal: Term, wanted: Term): boolean {
  if (depth === 0) solver.frozenBefore = 0;
  return solver.unify(goal, wanted);
}

export function findInstance(cx: Context, type: Term): Found {
  const { solver } = cx;
  const before = solver.frozenBefore;
  solver.frozenBefore = nextSerial();
  try {
    return search(cx, type, 0);
  } finally {
    solver.frozenBefore = before;
  }
}

/** Lean's default instances: which argument of the class gets which type, and how early. */
const defaults: Readonly<Record<string, { argument: number; type: string; priority: number } | undefined>> = {
  Pow: { argument: 1, type: "Nat", priority: 3 },
  Neg: { argument: 0, type: "Int", priority: 2 },
  OfNat: { argument: 0, type: "Nat", priority: 1 },
};

/** Fills `meta` with an instance of its type, now or once that type is known. */
export function requireInstance(cx: Context, meta: Meta, at: Site | undefined): void {
  const { solver } = cx;
  const goal = reducibleForm(meta.type);
  const head = headConstant(goal);
  const rule = head && head.id === undefined ? defaults[head.name] : undefined;
  const unknown = rule && argsOf(goal)[rule.argument];
  const resume = (): boolean => {
    if (meta.value) return true;
    if (unknown && blockerOf(unknown)) return false;
    const found = findInstance(cx, meta.type);
    if (found === "none") throw new Refusal(`no instance of \`${printType(meta.type)}\` is known`, at);
    if (found !== "stuck") solver.assign(meta, found);
    return found !== "stuck";
  };
  if (resume()) return;
  // We don't follow a project's own default instance, and so choose nothing in its place.
  const hasDefault = rule && unknown && !cx.env.instances(head!, cx.scope).some((one) => one.isDefault);
  solver.defer({
    resume,
    fallback: hasDefault ? { priority: rule.priority, unknown, type: known(rule.type) } : undefined,
    stuck: () =>
      new Refusal(`the types in \`${printType(meta.type)}\` can't be inferred`, at, "Add a type ascription."),
  });
}

export function instanceOf(
  cx: Context,
  className: string,
  args: readonly Term[],
  at: Site | undefined,
): Term {
  const meta = newMeta(app(known(className), args));
  requireInstance(cx, meta, at);
  return meta;
}
