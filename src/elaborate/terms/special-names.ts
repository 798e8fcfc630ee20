/** Names that Lean defines over a class of monads or by syntax, and that we read for the cases we know. */
import { ensureType } from "../coerce.js";
import type { Context } from "../context.js";
import { Refusal } from "../errors.js";
import { printType } from "../kernel/print.js";
import { argsOf, headName, headNormal, unfoldOnce } from "../kernel/reduce.js";
import { app, newMeta, propSort, type Term } from "../kernel/term.js";
import { known } from "../names/library.js";
import { applyTo, type Argument, type CallOptions } from "./application.js";
import { check } from "./elaborate.js";

export interface Monad {
  readonly name: "Id" | "Option" | "Except";
  /** `ε` of `Except ε α`. */
  readonly parameters: readonly Term[];
  readonly content: Term;
}

export function monadOf(cx: Context, expected: Term | undefined): Monad {
  const wanted = expected ?? newMeta();
  cx.solver.waitFor(wanted);
  for (let type: Term | undefined = headNormal(wanted); type; type = unfoldOnce(type)) {
    const name = headName(type);
    if (name === "Id" || name === "Option" || name === "Except") {
      return { name, parameters: argsOf(type).slice(0, -1), content: argsOf(type).at(-1)! };
    }
  }
  throw new Refusal(
    `only the monads \`Id\`, \`Option\` and \`Except\` are supported, and the type here is \`${printType(wanted)}\``,
  );
}

export function monadAt(monad: Monad, content: Term): Term {
  return app(known(monad.name), [...monad.parameters, content]);
}

export function pure(monad: Monad, value: Term): Term {
  if (monad.name === "Id") return value;
  return app(known(monad.name === "Option" ? "Option.some" : "Except.ok"), [
    ...monad.parameters,
    monad.content,
    value,
  ]);
}

export function elaborateSpecialName(
  cx: Context,
  name: string,
  args: readonly Argument[],
  options: CallOptions,
): Term | undefined {
  const only = (type: Term): Term => {
    if (args.length !== 1) throw new Refusal(`\`${name}\` is supported with exactly one argument`);
    return "term" in args[0]
      ? ensureType(cx, args[0].term, type, options.at)
      : check(args[0].cx, args[0].syntax, type);
  };
  switch (name) {
    case "pure":
    case "Pure.pure": {
      const monad = monadOf(cx, options.expected);
      return pure(monad, only(monad.content));
    }
    case "throw":
    case "failure": {
      const monad = monadOf(cx, options.expected);
      if (monad.name === "Except") return applyTo(cx, known("Except.error"), args, options);
      return monad.name === "Option" ? app(known("Option.none"), [monad.content]) : undefined;
    }
    case "guard": {
      const monad: Monad = { name: "Option", parameters: [], content: known("Unit") };
      const branches = [pure(monad, known("Unit.unit")), app(known("Option.none"), [monad.content])];
      return app(known("ite"), [monadAt(monad, monad.content), only(propSort), ...branches]);
    }
    case "panic":
    case "panic!":
    case "unreachable!":
      return app(known("Leancross.unreachable"), [options.expected ?? newMeta()]);
    default:
      return undefined;
  }
}
