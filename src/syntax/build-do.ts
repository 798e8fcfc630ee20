/** What the grammar's actions build in `do` blocks. */
import { call, fields, hole, located, present, spanOf } from "./build.js";
import type { Condition } from "./build.js";
import { applied } from "./precedence.js";
import type { Binding, DoItem, DoItemNode, Span, Term } from "./tree.js";

interface Stream {
  readonly hypothesis?: string;
  readonly target: Term;
  readonly collection: Term;
}

/** `for x in xs, y in ys` walks both in step, until one ends. */
export function zipped(streams: readonly Stream[]): Stream {
  const asList = ({ collection }: Stream): Term => fields(collection, ["toList"], collection);
  if (streams.length === 1) return streams[0]!;
  const span = { start: streams[0]!.target.start, end: streams.at(-1)!.collection.end };
  const collection = streams.map(asList).reduceRight((rest, list) => call("List.zip", [list, rest], span));
  const target: Term = { kind: "tuple", items: streams.map(({ target }) => target), ...span };
  // Lean has a membership proof for the first collection only.
  return present({ hypothesis: streams[0]!.hypothesis, target, collection });
}

/** What follows the `←` of `let x ← …`. */
export function doValue(item: DoItem): Term {
  if (item.kind === "term") return item.term;
  return { kind: "do", items: item.kind === "block" ? item.items : [item], nested: true, ...spanOf(item) };
}

export function doLet(
  head: Omit<Binding, "value">,
  mutable: boolean,
  { value, monadic }: { value: Term; monadic: boolean },
  otherwise: DoItem[] | null,
): DoItemNode {
  let binding: Binding = { ...head, value };
  // `let some x := e | fallback` starts like the definition of a function called `some`.
  if (otherwise && head.binders.length > 0) {
    const args = head.binders.map(({ target, type, start, end }) => ({
      value: type ? located({ kind: "ascription", term: target, type }, { start, end }) : target,
    }));
    const target = applied(head.target, args, { start: head.target.start, end: head.binders.at(-1)!.end });
    binding = { ...binding, target, binders: [] };
  }
  return present({ kind: "let", binding, mutable, monadic, otherwise });
}

export function doIf(
  branches: (Span & { test: Condition; items: DoItem[] })[],
  last: DoItem[] | null,
  { end }: Span,
): DoItem {
  let rest = last;
  for (const { test, items, start } of branches.toReversed()) {
    const { term, hypothesis, pattern } = test;
    const span = { start, end };
    const alternatives = pattern && [
      { rows: [[pattern]], body: items, ...span },
      { rows: [[hole(span)]], body: rest ?? [], ...span },
    ];
    rest = [
      alternatives
        ? { kind: "match", discriminants: [{ term }], alternatives, ...span }
        : present({ kind: "if", hypothesis, condition: term, whenTrue: items, whenFalse: rest, ...span }),
    ];
  }
  return rest![0]!;
}
