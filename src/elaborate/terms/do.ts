/** `do` blocks in `Id`, `Option` and `Except`, as imperative steps. */
import type { DoItem, Term as Syntax } from "../../syntax/tree.js";
import { boundLocal, refuse, siteOf, withLocal, type Context } from "../context.js";
import { Refusal } from "../errors.js";
import { printType } from "../kernel/print.js";
import { argsOf, headName, typeOf, whnf } from "../kernel/reduce.js";
import {
  app,
  newLocal,
  newMeta,
  proofOf,
  propSort,
  type Local,
  type Pattern,
  type Step,
  type Term,
} from "../kernel/term.js";
import { known, library } from "../names/library.js";
import { applyTo } from "./application.js";
import { bindLet, bindLocalFunctions, nameOf } from "./binders.js";
import { isPlainName } from "./desugar.js";
import { check, elaborate, elaborateType } from "./elaborate.js";
import { elaborateCases } from "./match.js";
import { PatternReader } from "./patterns.js";
import { monadAt, monadOf, pure, type Monad } from "./special-names.js";

type Item<Kind> = DoItem & { kind: Kind };

/** What becomes of the value of a sequence's last item: the block's result, the content of an `Option` variable, or nothing. */
type Destination = "result" | Local | undefined;

function contentOf(slot: Local): Term {
  return argsOf(slot.type)[0];
}

/** The `(← action)`s of a term, innermost first. Those under a binder or in another block are not ours. */
function nestedActions(node: unknown, found: (Syntax & { kind: "prefix" })[] = []): typeof found {
  if (typeof node !== "object" || node === null) return found;
  const syntax = node as Syntax;
  if (syntax.kind === "do" || syntax.kind === "fun") return found;
  for (const part of Object.values(node)) nestedActions(part, found);
  if (syntax.kind === "prefix" && syntax.operator === "←") found.push(syntax);
  return found;
}

/** Reads one sequence of items. Each `let` extends `cx` for those after it. */
class Sequence {
  readonly steps: Step[] = [];

  constructor(
    private cx: Context,
    private readonly monad: Monad,
    /** The mutable variables of this block; an inner `Id.run do` can't assign to an outer one's. */
    private readonly assignable: Set<Local>,
    private readonly destination: Destination,
  ) {}

  read(items: readonly DoItem[]): Step[] {
    const { destination } = this;
    items.forEach((item, index) => {
      try {
        this.item(item, index === items.length - 1 ? destination : undefined);
      } catch (error) {
        if (error instanceof Refusal) error.at ??= siteOf(this.cx, item);
        throw error;
      }
    });
    if (items.length === 0) this.deliverUnit(destination);
    return this.steps;
  }

  private nested(items: readonly DoItem[], destination: Destination, cx = this.cx): Step[] {
    return new Sequence(cx, this.monad, this.assignable, destination).read(items);
  }

  private item(item: DoItem, destination: Destination): void {
    switch (item.kind) {
      case "term":
        return this.action(item.term, destination);
      case "return": {
        const value = item.value
          ? check(this.hoist(item.value), item.value, this.monad.content)
          : this.unit(this.monad.content);
        return void this.steps.push({ kind: "return", value: pure(this.monad, value) });
      }
      case "break":
      case "continue":
        return void this.steps.push({ kind: item.kind });
      case "block":
        return void this.steps.push({ kind: "group", steps: this.nested(item.items, destination) });
      case "if":
        return this.branch(item, destination);
      case "match": {
        const cases = elaborateCases(
          this.hoist(item.discriminants),
          item.discriminants,
          item.alternatives,
          (cx, body) => this.nested(body, destination, cx),
        );
        return void this.steps.push({ kind: "match", ...cases });
      }
      case "let":
        this.let(item);
        break;
      case "letRec":
        this.cx = bindLocalFunctions(this.cx, item.definitions);
        break;
      case "assign":
        this.assign(item);
        break;
      case "for":
        this.for(item);
        break;
      case "while": {
        if (nestedActions(item.condition).length > 0)
          throw new Refusal("`←` in the condition of a loop is not supported");
        const condition = item.condition ? check(this.cx, item.condition, propSort) : known("True");
        this.steps.push({ kind: "while", condition, body: this.nested(item.body, undefined) });
      }
    }
    this.deliverUnit(destination);
  }

  private unit(type: Term): Term {
    if (!this.cx.solver.unify(type, known("Unit")))
      throw new Refusal(`this path of the block gives no \`${printType(type)}\``);
    return known("Unit.unit");
  }

  private deliverUnit(destination: Destination): void {
    if (destination === "result")
      this.steps.push({ kind: "return", value: pure(this.monad, this.unit(this.monad.content)) });
    else if (destination) this.deliver(destination, this.unit(contentOf(destination)));
  }

  private deliver(slot: Local, value: Term): void {
    this.steps.push({
      kind: "assign",
      local: slot,
      value: app(known("Option.some"), [contentOf(slot), value]),
    });
  }

  /** Runs the nested actions of a term, and returns the context in which they are values. */
  private hoist(syntax: unknown): Context {
    const hoisted = new Map<Syntax, Term>();
    const cx = { ...this.cx, hoisted };
    for (const action of nestedActions(syntax))
      hoisted.set(action, this.run(cx, action.operand, "value", newMeta()));
    return cx;
  }

  /** Runs an action and names its result. */
  private run(cx: Context, action: Syntax, name: string, type: Term): Local {
    const local = newLocal(name, type);
    const value = check(cx, action, monadAt(this.monad, type));
    this.steps.push({ kind: this.monad.name === "Id" ? "let" : "unwrap", local, value });
    return local;
  }

  private action(syntax: Syntax, destination: Destination): void {
    if (syntax.kind === "do")
      return void this.steps.push({ kind: "group", steps: this.nested(syntax.items, destination) });
    const cx = this.hoist(syntax);
    if (destination === "result") {
      this.steps.push({ kind: "return", value: check(cx, syntax, monadAt(this.monad, this.monad.content)) });
      return;
    }
    const value = this.run(
      cx,
      syntax,
      destination ? "value" : "_",
      destination ? contentOf(destination) : known("Unit"),
    );
    if (destination) this.deliver(destination, value);
  }

  /** The value of `← action`. An action that is itself a sequence shares this block's variables and `return`. */
  private result(action: Syntax, name: string, type: Term): Local {
    if (action.kind !== "do") return this.run(this.hoist(action), action, name, type);
    const slot = { ...newLocal("result", app(known("Option"), [type])), mutable: true };
    const local = newLocal(name, type);
    const pattern: Pattern = {
      kind: "construct",
      constructor: known("Option.some"),
      type: slot.type,
      args: [{ kind: "bind", local }],
    };
    this.steps.push(
      { kind: "let", local: slot, value: app(known("Option.none"), [type]) },
      { kind: "group", steps: this.nested(action.items, slot) },
      { kind: "destructure", value: slot, pattern, proofs: [] },
    );
    return local;
  }

  private branch(item: Item<"if">, destination: Destination): void {
    const condition = check(this.hoist(item.condition), item.condition, propSort);
    const side = (items: readonly DoItem[] = [], fact: Term): Step[] => {
      if (item.hypothesis === undefined) return this.nested(items, destination);
      const local = newLocal(item.hypothesis, fact);
      const named: Step = { kind: "let", local, value: proofOf(fact) };
      return [named, ...this.nested(items, destination, withLocal(this.cx, local))];
    };
    const whenTrue = side(item.whenTrue, condition);
    this.steps.push({
      kind: "if",
      condition,
      whenTrue,
      whenFalse: side(item.whenFalse, app(known("Not"), [condition])),
    });
  }

  private declare(local: Local, value?: Term): void {
    if (value) this.steps.push({ kind: "let", local, value });
    if (local.mutable) this.assignable.add(local);
    this.cx = withLocal(this.cx, local);
  }

  private let(item: Item<"let">): void {
    const { binding, mutable, monadic } = item;
    const isName = (isPlainName(binding.target) || binding.target.kind === "hole") && !item.otherwise;
    if (isName && !monadic) {
      const { local, value } = bindLet(this.hoist(binding.value), binding, mutable);
      return this.declare(local, value);
    }
    const type = binding.type ? elaborateType(this.cx, binding.type) : newMeta();
    const name = isName ? nameOf(binding.target) : "value";
    const value = monadic
      ? this.result(binding.value, name, type)
      : check(this.hoist(binding.value), binding.value, type);
    if (isName && !mutable && value.kind === "local") return this.declare(value);
    if (isName) return this.declare({ ...newLocal(name, type), mutable }, value);
    const otherwise = item.otherwise && this.nested(item.otherwise, this.destination);
    for (const part of this.takeApart(binding.target, value, otherwise)) {
      if (mutable) this.declare({ ...newLocal(part.name, part.type), mutable }, part);
      else this.declare(part);
    }
  }

  /** Matches a value, and returns variables that hold its parts from here on. */
  private takeApart(target: Syntax, value: Term, otherwise?: Step[]): Local[] {
    const reader = new PatternReader(this.cx);
    this.cx.solver.advance();
    const pattern: Pattern = reader.read(target, typeOf(value));
    this.steps.push({ kind: "destructure", pattern, proofs: reader.proofs, value, otherwise });
    return reader.locals;
  }

  private assignee(name: string): Local {
    const local = boundLocal(this.cx, name);
    if (!local || !this.assignable.has(local))
      throw new Refusal(`\`${name}\` is not a \`let mut\` variable of this block`);
    return local;
  }

  private assign(item: Item<"assign">): void {
    const { target } = item;
    const type = this.assignedType(target);
    const value = item.monadic
      ? this.result(item.value, "value", type)
      : check(this.hoist(item.value), item.value, type);
    if (isPlainName(target))
      return void this.steps.push({ kind: "assign", local: this.assignee(nameOf(target)), value });
    for (const part of this.takeApart(target, value)) {
      const local = this.assignee(part.name);
      if (!this.cx.solver.unify(local.type, part.type))
        throw new Refusal(`this gives \`${part.name}\` a value of another type`);
      this.steps.push({ kind: "assign", local, value: part });
    }
  }

  private assignedType(target: Syntax): Term {
    if (isPlainName(target)) return this.assignee(nameOf(target)).type;
    if (target.kind !== "tuple" || target.items.length < 2) return newMeta();
    return target.items
      .map((item) => this.assignedType(item))
      .reduceRight((rest, type) => app(known("Prod"), [type, rest]));
  }

  private for(item: Item<"for">): void {
    const { solver } = this.cx;
    let collection = elaborate(this.hoist(item.collection), item.collection);
    solver.advance();
    solver.waitFor(typeOf(collection));
    const container = headName(whnf(typeOf(collection)));
    if (container !== "List" && container !== "Array" && container !== "Std.Range") {
      const [toList] =
        container === "Finset" || container === "Multiset" ? [] : library().lookup(`${container}.toList`);
      if (!toList)
        throw refuse(
          this.cx,
          item.collection,
          `\`for\` over a \`${printType(typeOf(collection))}\` is not supported`,
        );
      collection = applyTo(this.cx, toList, [{ term: collection }]);
    }
    const isName = isPlainName(item.target) || item.target.kind === "hole";
    const local = newLocal(
      isName ? nameOf(item.target) : "item",
      argsOf(whnf(typeOf(collection)))[0] ?? known("Nat"),
    );
    const body = new Sequence(this.cx, this.monad, this.assignable, undefined);
    for (const part of isName ? [local] : body.takeApart(item.target, local)) body.declare(part);
    if (item.hypothesis) body.declare(newLocal(item.hypothesis, known("True")), proofOf(known("True")));
    this.steps.push({ kind: "for", local, collection, body: body.read(item.body) });
  }
}

export function elaborateDo(cx: Context, syntax: Syntax & { kind: "do" }, expected: Term | undefined): Term {
  const monad = monadOf(cx, expected);
  return {
    kind: "block",
    steps: new Sequence(cx, monad, new Set(), "result").read(syntax.items),
    type: monadAt(monad, monad.content),
  };
}
