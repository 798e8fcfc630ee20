/** What a definition's test calls, and on how large inputs. */
import { functionType, isNamed, local, natType } from "../../core/build.js";
import type { Expr, Type, Variable } from "../../core/language.js";
import type { CoreProject, Definition } from "../../core/module.js";
import { contains, mapModuli, substitute } from "../../core/traverse.js";
import { wholeType } from "../../lower/bounds/candidates.js";
import type { Viewer } from "../../lower/bounds/view.js";
import { Cycles, postOrder } from "../../lower/call-graph.js";
import { globalsIn } from "../../lower/terms.js";
import { type Goal, planGoal } from "./goals.js";

/** The definition applied to fresh variables. */
export interface Application {
  readonly parameters: readonly Variable[];
  readonly call: Expr;
}

/** The kernel does these on numbers of any size in one step. */
const directNames =
  /^(?:Nat|Int)\.(?:add|sub|mul|neg|div|mod|ediv|emod|tdiv|tmod|fdiv|fmod|pow|lt|le|dvd|min|max|gcd|ofNat|toNat|natAbs|abs|land|lor|xor|shiftRight)$|^(?:Fin|UInt\d+)\.(?!elems)/;

/** Sample inputs are this wide, by what Lean's kernel must do to recompute them. It has no fast versions or memo tables. */
const inputBits = { direct: 72, looping: 7, recursive: 4 };

function withNaturals(type: Type): Type {
  switch (type.kind) {
    case "variable":
      return natType;
    case "named":
      return { ...type, args: type.args.map(withNaturals) };
    case "function":
      return functionType(type.parameters.map(withNaturals), withNaturals(type.result));
    case "subtype":
      return { ...type, base: withNaturals(type.base) };
    default:
      return type;
  }
}

export function applicationOf(definition: Definition): Application {
  const fresh = new Map<Variable, Expr>();
  const adapted = (type: Type): Type =>
    mapModuli(withNaturals(type), (modulus) => substitute(modulus, fresh));
  const parameters = definition.parameters.map((parameter) => {
    const copy = { name: parameter.name, type: adapted(parameter.type) };
    fresh.set(parameter, local(copy));
    return copy;
  });
  const type = adapted(definition.result);
  if (parameters.length === 0) return { parameters, call: { kind: "global", id: definition.id, type } };
  const signature = functionType(
    parameters.map((parameter) => parameter.type),
    type,
  );
  const callee: Expr = { kind: "global", id: definition.id, type: signature };
  return { parameters, call: { kind: "call", callee, args: parameters.map(local), type } };
}

/** With the element of a set, or the arguments of a function, as further parameters. Undefined unless that gives a proposition. */
export function asPredicate({ parameters, call }: Application): Application | undefined {
  const { type } = call;
  if (isNamed(type, "Prop") || isNamed(type, "Bool"))
    return parameters.length > 0 ? { parameters, call } : undefined;
  const isSet = type.kind === "named" && type.name === "Set";
  if (!isSet && type.kind !== "function") return undefined;
  const further = (isSet ? type.args : type.kind === "function" ? type.parameters : []).map((one) => ({
    name: "x",
    type: one,
  }));
  const result: Type = type.kind === "function" ? type.result : { kind: "named", name: "Prop", args: [] };
  return asPredicate({
    parameters: [...parameters, ...further],
    call: { kind: "call", callee: call, args: further.map(local), type: result },
  });
}

export function inputsGoal({ parameters }: Application, project: CoreProject): Goal {
  return parameters.map((variable) => ({
    kind: "choice",
    variable,
    candidates: wholeType(variable.type, project),
  }));
}

export function membersGoal({ parameters, call }: Application, viewer: Viewer): Goal {
  return planGoal({ variables: parameters, hypotheses: [], conditions: [call] }, viewer);
}

function bodyOf(id: string, project: CoreProject): Expr[] {
  const found = project.declarations.get(id);
  return found?.kind === "definition" ? [found.body] : [];
}

function calleesIn(project: CoreProject): (id: string) => string[] {
  return (id) => bodyOf(id, project).flatMap((body) => [...globalsIn(body)]);
}

/** Tells whether a definition can reach itself. */
export function recursionIn(project: CoreProject): (id: string) => boolean {
  const cycles = new Cycles(calleesIn(project));
  return (id) => cycles.through(id).size > 0;
}

export function inputBitsFor(
  definition: Definition,
  project: CoreProject,
  isRecursive: (id: string) => boolean,
): number {
  const reached = [...postOrder(definition.id, calleesIn(project))];
  if (reached.some(isRecursive)) return inputBits.recursive;
  const loops = (node: Expr): boolean =>
    node.kind === "library"
      ? !directNames.test(node.name)
      : ["forall", "exists", "block"].includes(node.kind);
  return reached.some((id) => bodyOf(id, project).some((body) => contains(body, loops)))
    ? inputBits.looping
    : inputBits.direct;
}
