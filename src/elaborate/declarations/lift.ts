/** Closes definitions over their variables, and lifts `let rec` and `where` functions beside them, as Lean does. */
import { Refusal } from "../errors.js";
import { expandLocals, freeLocals } from "../kernel/substitute.js";
import { app, lambdas, pis, typeSort, type Constant, type Local, type Term } from "../kernel/term.js";
import type { LocalFunction } from "../solver.js";
import { inDependencyOrder } from "./variables.js";

export interface Lifted {
  readonly member: LocalFunction;
  readonly constant: Constant;
  readonly value: Term;
  /** It takes variables that the source doesn't write as its parameters. */
  readonly captures: boolean;
}

/** What each function uses of the scope around it, through the others too. */
function capturedLocals(members: readonly LocalFunction[], shared: readonly Local[]): Map<Local, Local[]> {
  const captured = new Map(members.map(({ local }): [Local, Local[]] => [local, []]));
  for (let grew = members.length > 1; grew;) {
    grew = false;
    const uses = new Map([...captured].map(([local, locals]) => [local, app(typeSort, locals)]));
    for (const { local, value } of members) {
      const free = freeLocals(expandLocals(app(value, [local.type]), uses));
      const own = inDependencyOrder(free).filter((one) => !shared.includes(one) && !captured.has(one));
      grew ||= own.length > captured.get(local)!.length;
      captured.set(local, own);
    }
  }
  return captured;
}

export function liftFunctions(
  members: readonly LocalFunction[],
  shared: readonly Local[],
  declare: (member: LocalFunction) => Omit<Constant, "type">,
): Lifted[] {
  const captured = capturedLocals(members, shared);
  const changing = [...captured.values()].flat().find((local) => local.mutable);
  if (changing)
    throw new Refusal(`a \`let rec\` that uses the mutable variable \`${changing.name}\` is not supported`);
  const calls = new Map<Local, Term>();
  const declared = members.map((member) => {
    const parameters = [...shared, ...captured.get(member.local)!];
    const constant: Constant = {
      ...declare(member),
      type: expandLocals(pis(parameters, member.local.type), calls),
    };
    calls.set(member.local, app(constant, parameters));
    return { member, constant, parameters };
  });
  return declared.map(({ member, constant, parameters }) => ({
    member,
    constant,
    value: expandLocals(lambdas(parameters, member.value), calls),
    captures: parameters.length > 0,
  }));
}
