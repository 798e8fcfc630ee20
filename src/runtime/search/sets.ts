/** Mathlib's functions of a set, which is given as a test and a domain that holds all its members. */
import { guardLength, stepsTaken, tick, undecided } from "../budget.js";
import { compare } from "../structural.js";
import { type Domain, Interval } from "./domain.js";
import { GaveUp, lastStepFor } from "./quantifiers.js";

type Test<T> = (value: T) => boolean;

function* ordered(domain: Domain<bigint>, direction: 1n | -1n): Iterable<bigint> {
  if (!(domain instanceof Interval)) {
    yield* [...domain].sort((a, b) => Number(direction) * compare(a, b));
    return;
  }
  const [first, last] = direction > 0n ? [domain.low, domain.high] : [domain.high, domain.low];
  if (first === undefined) undecided(`no ${direction > 0n ? "lower" : "upper"} bound of the set is known`);
  const stride = direction * domain.stride;
  for (
    let value = first;
    last === undefined || (direction > 0n ? value <= last : value >= last);
    value += stride
  )
    yield value;
}

/** Where the set has too few members this is 0, as in Mathlib. */
function memberAt(
  domain: Domain<bigint>,
  isMember: Test<bigint>,
  index: bigint,
  direction: 1n | -1n,
): bigint {
  const lastStep = lastStepFor(domain);
  let remaining = index;
  for (const value of ordered(domain, direction)) {
    tick(2);
    if (isMember(value) && remaining-- === 0n) return value;
    if (lastStep < Infinity && stepsTaken() > lastStep) throw new GaveUp();
  }
  return 0n;
}

export function infimum(domain: Domain<bigint>, isMember: Test<bigint>): bigint {
  return memberAt(domain, isMember, 0n, 1n);
}

export function supremum(domain: Domain<bigint>, isMember: Test<bigint>): bigint {
  return memberAt(domain, isMember, 0n, -1n);
}

export function nthMember(domain: Domain<bigint>, isMember: Test<bigint>, index: bigint): bigint {
  return memberAt(domain, isMember, index, 1n);
}

export function findGreatest(holds: Test<bigint>, bound: bigint): bigint {
  return supremum(new Interval(1n, bound), holds);
}

export function isFiniteDomain<T>(domain: Domain<T>): boolean {
  return domain.size < Infinity || undecided("the set is not known to be finite");
}

export function countMembers<T>(domain: Domain<T>, isMember: Test<T>): bigint {
  isFiniteDomain(domain);
  let count = 0;
  for (const value of domain) {
    tick();
    if (isMember(value)) count++;
  }
  return BigInt(count);
}

export function collectMembers<T>(domain: Domain<T>, isMember: Test<T>): readonly T[] {
  isFiniteDomain(domain);
  const members: T[] = [];
  for (const value of domain) {
    tick();
    if (isMember(value)) guardLength(members.push(value));
  }
  return members.sort(compare);
}
