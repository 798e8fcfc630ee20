/** Finds, from a module's constants, what each one assumes: the work of `#print axioms`. */
import type { Place } from "../../core/module.js";
import { isCompilerAxiom, sorryAxiom } from "../messages.js";
import type { Constant, ConstantName } from "./olean.js";

/** An axiom beyond the standard three, and the declaration through which it first comes in. */
export interface Assumption {
  readonly axiom: ConstantName;
  readonly module: string;
  readonly place?: Place;
}

export type Assumptions = Map<ConstantName, Assumption[]>;

/** A few of each kind are enough to give the reason, and keep the cache linear in size. */
const keptOfEachKind = 4;

function kindOf({ axiom }: Assumption): string {
  return isCompilerAxiom(axiom) ? "compiler" : axiom === sorryAxiom ? "sorry" : "axiom";
}

/** Adds an assumption, and says whether it was new. */
function add(list: Assumption[], assumption: Assumption): boolean {
  const alike = list.filter((other) => kindOf(other) === kindOf(assumption));
  const text = JSON.stringify(assumption);
  if (alike.length >= keptOfEachKind || alike.some((other) => JSON.stringify(other) === text)) return false;
  list.push(assumption);
  return true;
}

/**
 * `imported` has the assumptions of the project's other modules. A constant that is in neither is the library's,
 * which has no `sorry`.
 */
export function findAssumptions(
  module: string,
  constants: readonly Constant[],
  places: ReadonlyMap<ConstantName, Place>,
  imported: (name: ConstantName) => readonly Assumption[],
): Assumptions {
  const users = new Map<ConstantName, ConstantName[]>(constants.map(({ name }) => [name, []]));
  const pending: [ConstantName, Assumption][] = [];
  const inherited: [ConstantName, Assumption][] = [];
  for (const { name, kind, uses } of constants) {
    if (kind === "axiom") pending.push([name, { axiom: name, module }]);
    // A `partial` definition is opaque, and its body is in a constant of its own.
    if (kind === "opaque") users.get(`${name}._unsafe_rec`)?.push(name);
    for (const used of uses()) {
      if (used === sorryAxiom || isCompilerAxiom(used)) pending.push([name, { axiom: used, module }]);
      users.get(used)?.push(name);
      for (const assumption of imported(used)) inherited.push([name, assumption]);
    }
  }

  const found: Assumptions = new Map();
  const queue = [...pending, ...inherited];
  for (const [name, incoming] of queue) {
    const unplaced = incoming.module === module && !incoming.place;
    const assumption = unplaced ? { ...incoming, place: places.get(name) } : incoming;
    if (!found.has(name)) found.set(name, []);
    if (add(found.get(name) ?? [], assumption))
      for (const user of users.get(name) ?? []) queue.push([user, assumption]);
  }
  return found;
}
