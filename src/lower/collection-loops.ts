/** Sums, products, counts, folds and filters become loops, so that no range or intermediate list is built. */
import { library, literal, local, namedType, natType, propType, truth } from "../core/build.js";
import type { Expr, Step, Type, Variable } from "../core/language.js";
import { assign, block, declare, transformDown, transformSteps, when } from "./blocks.js";
import { asInterval } from "./intervals.js";
import type { Pass } from "./pass.js";
import { negate } from "./simplify.js";
import { apply, argumentsOf, elementType, isAtom, plus, typeName } from "./terms.js";

/** Runs `body` on each element, in order, within one loop. `name` suits the element. */
type Stream = (name: string, body: (item: Expr) => Step[]) => Step[];

const filters = ["Finset.filter", "Multiset.filter", "List.filter", "Array.filter"];
const maps = ["List.map", "Array.map", "Multiset.map"];
const conversions = ["List.toArray", "Array.toList", "Finset.val"];

function parameterName(callback: Expr, otherwise: string, index = 0): string {
  const name = callback.kind === "lambda" ? callback.parameters[index]?.name : undefined;
  return name === undefined || name === "_" ? otherwise : name;
}

/** Evaluates a computed callback once, ahead of the loop. */
function withCallback(callback: Expr, use: (callback: Expr) => Step[]): Step[] {
  if (callback.kind === "lambda" || isAtom(callback)) return use(callback);
  const variable = { name: "f", type: callback.type };
  return [declare(variable, callback), ...use(local(variable))];
}

function withItem(name: string, item: Expr, body: (item: Expr) => Step[]): Step[] {
  if (isAtom(item)) return body(item);
  const variable = { name, type: item.type };
  return [declare(variable, item), ...body(local(variable))];
}

function asRange(collection: Expr): Expr | undefined {
  const interval = asInterval(collection);
  const step = literal(1n, natType);
  return interval && library("Std.Range.mk", [interval.start, interval.stop, step], namedType("Std.Range"));
}

function streamOf(collection: Expr): Stream {
  const [converted] = argumentsOf(collection, ...conversions) ?? [];
  if (converted) return streamOf(converted);
  const [predicate, filtered] = argumentsOf(collection, ...filters) ?? [];
  if (filtered) {
    return (name, body) =>
      withCallback(predicate, (test) =>
        streamOf(filtered)(parameterName(test, name), (element) =>
          withItem(parameterName(test, name), element, (item) => [
            when(apply(test, [item], propType), body(item)),
          ]),
        ),
      );
  }
  const [change, mapped] = argumentsOf(collection, ...maps) ?? [];
  if (mapped) {
    return (name, body) =>
      withCallback(change, (f) =>
        streamOf(mapped)(parameterName(f, name), (item) =>
          body(apply(f, [item], elementType(collection.type))),
        ),
      );
  }
  return (name, body) => {
    const variable = { name, type: elementType(collection.type) };
    return [
      { kind: "for", variable, collection: asRange(collection) ?? collection, body: body(local(variable)) },
    ];
  };
}

function sourceOf(collection: Expr): Expr {
  const inner = argumentsOf(collection, ...filters, ...maps, ...conversions)?.at(-1);
  return inner ? sourceOf(inner) : collection;
}

function isOverInterval(collection: Expr): boolean {
  return asInterval(sourceOf(collection)) !== undefined;
}

function accumulate(name: string, type: Type, start: Expr, loop: (total: Variable) => Step[]): Expr {
  const total = { name, type };
  return block([declare(total, start, true), ...loop(total), { kind: "return", value: local(total) }], type);
}

function fold(name: string, node: Expr, [combine, start, collection, term]: readonly Expr[]): Expr {
  const itemName = term
    ? parameterName(term, "item")
    : name === "sum" || name === "product"
      ? "item"
      : parameterName(combine, "item", 1);
  const loop = (total: Variable, operation: Expr, value: (item: Expr) => Expr): Step[] =>
    streamOf(collection)(itemName, (item) => [
      assign(total, apply(operation, [local(total), value(item)], node.type)),
    ]);
  return accumulate(name, node.type, start, (total) =>
    withCallback(combine, (operation) =>
      term
        ? withCallback(term, (f) => loop(total, operation, (item) => apply(f, [item], node.type)))
        : loop(total, operation, (item) => item),
    ),
  );
}

function quantifier(node: Expr, collection: Expr, predicate: Expr, isAll: boolean): Expr {
  return accumulate(isAll ? "all" : "found", node.type, truth(isAll), (result) =>
    withCallback(predicate, (test) =>
      streamOf(collection)(parameterName(test, "item"), (item) => {
        const holds = apply(test, [item], propType);
        return [when(isAll ? negate(holds) : holds, [assign(result, truth(!isAll)), { kind: "break" }])];
      }),
    ),
  );
}

/** A filter keeps the order, so the array is also the sorted form of a `Finset`. */
function gather(node: Expr): Expr {
  const type = namedType("Array", elementType(node.type));
  const items = accumulate("items", type, { kind: "sequence", items: [], type }, (array) =>
    streamOf(node)("item", (item) => [assign(array, library("Array.push", [local(array), item], type))]),
  );
  return typeName(node.type) === "List" ? library("Array.toList", [items], node.type) : items;
}

function fuseFor(step: Step): Step {
  // A filter's callback would see later values of the mutable variables, so only a bare interval is replaced.
  return step.kind === "for" ? { ...step, collection: asRange(step.collection) ?? step.collection } : step;
}

function rewrite(node: Expr): Expr {
  if (node.kind === "block") return { ...node, steps: transformSteps(node.steps, fuseFor) };
  if (node.kind !== "library") return node;
  const [first, second] = node.args;
  switch (node.name) {
    case "Finset.sum":
    case "Multiset.sum":
    case "List.sum":
    case "Array.sum":
    case "Finset.prod":
    case "Multiset.prod":
    case "List.prod": {
      // A list is summed from the right, which only numbers are sure not to notice.
      const commutes = /^(Finset|Multiset)/.test(node.name);
      if (!commutes && !/^(Nat|Int|Rat)$/.test(typeName(node.type) ?? "")) return node;
      return fold(node.name.endsWith("sum") ? "sum" : "product", node, node.args);
    }
    case "List.foldl":
    case "Array.foldl":
      return node.args.length === 3 ? fold(parameterName(first, "result"), node, node.args) : node;
    case "Finset.card":
    case "Multiset.card":
    case "List.length": {
      const interval = asInterval(first);
      if (interval) return library("Nat.sub", [interval.stop, interval.start], natType);
      if (!argumentsOf(first, ...filters)) return node;
      return accumulate("count", natType, literal(0n, natType), (count) =>
        streamOf(first)("item", () => [assign(count, plus(local(count), 1n))]),
      );
    }
    case "List.countP":
    case "Array.countP":
      return rewrite(library("List.length", [library("List.filter", node.args, second.type)], natType));
    case "List.all":
    case "List.any":
      return isOverInterval(first) ? quantifier(node, first, second, node.name === "List.all") : node;
    case "Finset.filter":
    case "List.filter":
      return isOverInterval(node) ? gather(node) : node;
    default:
      return node;
  }
}

export const collectionLoops: Pass = (expr) => transformDown(expr, rewrite);
