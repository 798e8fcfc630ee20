/** Runs a module's commands in order, with the scopes that they open and close. */
import type { Problem } from "../core/module.js";
import type { Command, Declaration, NameParts, SyntaxProblem } from "../syntax/tree.js";
import { refuse } from "./context.js";
import { declareDefinitions, readHeader } from "./declarations/definitions.js";
import { followCsimp } from "./declarations/fast-versions.js";
import { declareTheorem } from "./declarations/theorems.js";
import { declareTypes, derive } from "./declarations/types.js";
import { hasAttribute, Unit, type ModuleState } from "./declarations/unit.js";
import { addVariables, type Section } from "./declarations/variables.js";
import type { Constant } from "./kernel/term.js";
import {
  enterNamespace,
  nameKey,
  namespacesNamed,
  openNamespaces,
  resolveGlobal,
  rootScope,
  type NameScope,
} from "./names/scope.js";

interface Frame {
  scope: NameScope;
  section: Section;
}

function isDeclaration(command: Command): command is Declaration {
  return "modifiers" in command;
}

export class ModuleElaborator {
  private readonly module: ModuleState;
  private readonly frames: Frame[];
  readonly problems: Problem[] = [];

  constructor(module: Omit<ModuleState, "activate">, scope = rootScope) {
    const { autoImplicit = true, relaxedAutoImplicit = true } = module.source;
    this.frames = [
      { scope, section: { variables: [], included: [], omitted: [], autoImplicit, relaxedAutoImplicit } },
    ];
    const activate = (tag: string): void => {
      this.frame.scope = { ...this.frame.scope, active: [...this.frame.scope.active, tag] };
    };
    this.module = { ...module, activate };
  }

  private get frame(): Frame {
    return this.frames.at(-1)!;
  }

  private newUnit(): Unit {
    return new Unit(this.module, this.frame.scope, this.frame.section);
  }

  private constantsNamed(parts: NameParts): Constant[] {
    const found = resolveGlobal({ env: this.module.env, scope: this.frame.scope }, parts);
    return found?.fields.length === 0 ? found.candidates.filter((global) => global.kind === "constant") : [];
  }

  run(command: Command): void {
    if (isDeclaration(command)) return this.declare([command]);
    const { frame } = this;
    const { env } = this.module;
    switch (command.kind) {
      case "namespace":
        for (const part of command.name) {
          this.frames.push({ ...this.frame, scope: enterNamespace(this.frame.scope, [part]) });
          env.addNamespace(this.frame.scope.enclosing[0]);
        }
        return;
      case "section":
        for (let count = command.name?.length ?? 1; count > 0; count--) this.frames.push({ ...frame });
        return;
      case "end":
        this.frames.length = Math.max(1, this.frames.length - (command.name?.length ?? 1));
        return;
      case "in":
        this.frames.push({ ...frame });
        this.run(command.outer);
        this.run(command.inner);
        this.frames.pop();
        return;
      case "mutual":
        return this.mutual(command.commands);
      case "open":
        frame.scope = openNamespaces(env, frame.scope, command);
        return;
      case "export":
        for (const namespace of namespacesNamed(env, frame.scope, command.namespace)) {
          for (const name of command.names) {
            for (const constant of env.lookup(`${namespace}.${name}`))
              env.addExport(nameKey([...frame.scope.namespace, name]), constant);
          }
        }
        return;
      case "variable":
        frame.section = addVariables(frame.section, command.binders);
        return;
      case "include":
      case "omit": {
        const others = (names: readonly string[]): string[] =>
          names.filter((name) => !command.names.includes(name));
        const lists = { included: others(frame.section.included), omitted: others(frame.section.omitted) };
        lists[command.kind === "include" ? "included" : "omitted"].push(...command.names);
        frame.section = { ...frame.section, ...lists };
        return;
      }
      case "option":
        if (command.name === "autoImplicit" || command.name === "relaxedAutoImplicit") {
          frame.section = { ...frame.section, [command.name]: command.value === "true" };
        }
        return;
      case "attribute":
        return this.attribute(command);
      case "derive":
        for (const type of command.types.flatMap((name) => this.constantsNamed(name)))
          derive(this.newUnit(), type, command.classes);
        return;
      case "notation":
        return env.addNotation(command.id, {
          parameters: command.parameters,
          body: command.body,
          scope: frame.scope,
        });
      case "other":
        if (!command.problem) return;
        this.problems.push(this.placed(command.problem));
        this.module.knowsAllNames = false;
    }
  }

  private placed({ start, message, hint }: SyntaxProblem): Problem {
    const { source } = this.module;
    return {
      file: source.file,
      ...this.module.linesOf(source).place(start),
      message,
      ...(hint ? { hint } : {}),
    };
  }

  private attribute(command: Command & { kind: "attribute" }): void {
    const words = command.attributes.flatMap((attribute) => attribute.split(/\s/));
    for (const constant of command.names.flatMap((name) => this.constantsNamed(name))) {
      if (hasAttribute(command.attributes, "instance")) this.newUnit().addInstance(constant, words);
      if (hasAttribute(command.attributes, "csimp")) followCsimp(this.module, constant.type, command.end);
    }
  }

  private mutual(commands: readonly Command[]): void {
    this.frames.push({ ...this.frame });
    for (const command of commands) if (!isDeclaration(command)) this.run(command);
    const declarations = commands.filter(isDeclaration);
    const together = declarations.filter((declaration) => declaration.kind !== "theorem");
    if (together.length > 0) this.declare(together);
    for (const declaration of declarations) if (declaration.kind === "theorem") this.declare([declaration]);
    this.frames.pop();
  }

  private declare(group: readonly Declaration[]): void {
    const unit = this.newUnit();
    try {
      this.elaborate(unit, group);
    } catch (error) {
      for (const syntax of group) unit.giveUp(syntax, error);
    }
  }

  private elaborate(unit: Unit, group: readonly Declaration[]): void {
    const unreadable = group.find((syntax) => syntax.kind === "unreadable");
    if (unreadable) {
      const { problem, binders, type } = unreadable;
      if (unreadable.keyword === "instance" && binders && type) {
        const header = unit.restate(unreadable, { ...unreadable, kind: "definition", binders, helpers: [] });
        unit.cx.solver.orRefusal(() => readHeader(unit, header));
        const headerType = unit.headerTypes.get(header);
        if (headerType) unit.headerTypes.set(unreadable, headerType);
      }
      throw refuse(unit.cx, problem, problem.message, problem.hint);
    }
    const [first] = group;
    if (first.kind === "theorem") return declareTheorem(unit, first);
    if (group.every((syntax) => syntax.kind === "definition")) return declareDefinitions(unit, group);
    if (group.every((syntax) => syntax.kind === "structure" || syntax.kind === "inductive"))
      return declareTypes(unit, group);
    throw refuse(unit.cx, first.keywordSpan, "a `mutual` block of both types and functions is not supported");
  }
}
