/** Patterns, the arms of a `match`, and the steps of a `do` block. */
import type * as core from "../../core/language.js";
import { Refusal } from "../errors.js";
import { relevanceOf } from "../kernel/reduce.js";
import type { Arm, Pattern, Step, Term } from "../kernel/term.js";
import type { Eraser } from "./eraser.js";

function offset(amount: bigint, inner: core.Pattern): core.Pattern {
  if (inner.kind === "offset") return offset(amount + inner.amount, inner.inner);
  if (inner.kind === "literal" && typeof inner.value === "bigint")
    return { kind: "literal", value: inner.value + amount };
  return { kind: "offset", amount, inner };
}

function erasePattern(eraser: Eraser, pattern: Pattern): core.Pattern {
  const inside = (inner: Pattern): core.Pattern => erasePattern(eraser, inner);
  switch (pattern.kind) {
    case "wildcard":
    case "literal":
      return pattern;
    case "bind":
      return {
        kind: "bind",
        variable: eraser.bind(pattern.local),
        inner: pattern.inner && inside(pattern.inner),
      };
    case "offset":
      return offset(pattern.amount, inside(pattern.inner));
    case "array":
      return { kind: "array", items: pattern.items.map(inside) };
    case "construct": {
      const { meaning } = pattern.constructor;
      if (meaning.kind !== "constructor") throw new Error("A pattern's head is no constructor.");
      const { data, name } = meaning;
      const args = pattern.args.map(inside);
      if (data.id === "Bool") return { kind: "literal", value: name === "true" };
      if (data.id === "Nat") return name === "zero" ? { kind: "literal", value: 0n } : offset(1n, args[0]);
      return data.unboxed ? args[0] : { kind: "construct", type: eraser.type(pattern.type), name, args };
    }
  }
}

export function eraseArms<Body, Erased>(
  eraser: Eraser,
  cases: { readonly subjects: readonly Term[]; readonly arms: readonly Arm<Body>[] },
  eraseBody: (body: Body) => Erased,
): { subjects: core.Expr[]; arms: core.Arm<Erased>[] } {
  if (cases.subjects.length === 0) throw new Refusal("matching on a proof is not supported");
  return {
    subjects: cases.subjects.map((subject) => eraser.erase(subject)),
    arms: cases.arms.map((arm) => ({
      patterns: arm.patterns.map((pattern) => erasePattern(eraser, pattern)),
      body: eraseBody(arm.body),
    })),
  };
}

function eraseStep(
  eraser: Eraser,
  step: Step & { kind: Exclude<Step["kind"], "destructure"> },
  result: core.Type,
): core.Step[] {
  const inside = (steps: readonly Step[]): core.Step[] => eraseSteps(eraser, steps, result);
  switch (step.kind) {
    case "let": {
      if (relevanceOf(step.local.type) !== "value") return [];
      const value = eraser.eraseAs(step.value, eraser.type(step.local.type));
      return [
        { kind: "let", variable: eraser.bind(step.local), mutable: step.local.mutable === true, value },
      ];
    }
    case "unwrap": {
      const value = eraser.erase(step.value);
      return [
        { kind: "unwrap", variable: step.local.name === "_" ? undefined : eraser.bind(step.local), value },
      ];
    }
    case "assign": {
      const variable = eraser.variableOf(step.local);
      return [{ kind: "assign", variable, value: eraser.eraseAs(step.value, variable.type) }];
    }
    case "if":
      return [
        {
          kind: "if",
          condition: eraser.erase(step.condition),
          whenTrue: inside(step.whenTrue),
          whenFalse: inside(step.whenFalse),
        },
      ];
    case "match":
      return [{ kind: "match", ...eraseArms(eraser, step, inside) }];
    case "for":
      return [
        {
          kind: "for",
          collection: eraser.erase(step.collection),
          variable: eraser.bind(step.local),
          body: inside(step.body),
        },
      ];
    case "while":
      return [{ kind: "while", condition: eraser.erase(step.condition), body: inside(step.body) }];
    case "group":
      return inside(step.steps);
    case "return":
      return [{ kind: "return", value: eraser.eraseAs(step.value, result) }];
    case "break":
    case "continue":
      return [{ kind: step.kind }];
  }
}

function eraseSteps(eraser: Eraser, steps: readonly Step[], result: core.Type): core.Step[] {
  const erased: core.Step[] = [];
  for (const [index, step] of steps.entries()) {
    if (step.kind !== "destructure") {
      erased.push(...eraseStep(eraser, step, result));
      continue;
    }
    const arms: Arm<readonly Step[]>[] = [
      { patterns: [step.pattern], proofs: step.proofs, body: steps.slice(index + 1) },
    ];
    if (step.otherwise) arms.push({ patterns: [{ kind: "wildcard" }], proofs: [], body: step.otherwise });
    return [...erased, ...eraseStep(eraser, { kind: "match", subjects: [step.value], arms }, result)];
  }
  return erased;
}

export function eraseBlock(eraser: Eraser, block: Term & { kind: "block" }): core.Expr {
  const type = eraser.type(block.type);
  return { kind: "block", steps: eraseSteps(eraser, block.steps, type), type };
}
