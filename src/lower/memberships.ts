/** Membership in an interval, a set of divisors or a filter is tested without building the collection. */
import { allOf, connect, library, literal, natType, propType } from "../core/build.js";
import type { Expr } from "../core/language.js";
import { transform } from "../core/traverse.js";
import { asDivisors } from "./divisor-sums.js";
import { asInterval } from "./intervals.js";
import type { Pass, PassContext } from "./pass.js";
import { apply, argumentsOf, atMost, integerValue, isNatural, less, sharing } from "./terms.js";

const membershipTests = ["Finset.mem", "Multiset.mem", "List.mem", "Array.mem"];

/** `item` is an atom. */
function test(collection: Expr, item: Expr, context: PassContext): Expr | undefined {
  const interval = asInterval(collection);
  if (interval) {
    const below = less(item, interval.stop);
    const startsAtZero = integerValue(interval.start) === 0n && isNatural(item.type);
    return startsAtZero ? below : connect("and", atMost(interval.start, item), below);
  }
  const divisors = asDivisors(collection, context);
  if (divisors) {
    return sharing("n", divisors.of, (n) =>
      allOf([
        less(divisors.proper ? item : literal(0n, natType), n),
        library("Nat.dvd", [item, n], propType),
      ]),
    );
  }
  const [predicate, source] = argumentsOf(collection, "Finset.filter", "List.filter") ?? [];
  const inSource = source && test(source, item, context);
  return inSource && connect("and", inSource, apply(predicate, [item], propType));
}

export const memberships: Pass = (expr, context) =>
  transform(expr, (node) => {
    const [collection, item] = argumentsOf(node, ...membershipTests) ?? [];
    if (!collection) return node;
    let isRewritten = false;
    const rewritten = sharing("item", item, (shared) => {
      const direct = test(collection, shared, context);
      isRewritten = direct !== undefined;
      return direct ?? node;
    });
    return isRewritten ? rewritten : node;
  });
