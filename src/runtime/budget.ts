/** The third truth value, and the limits that keep every computation finite. */

/** Thrown where a value is not known. Searches throw it often, so it carries no stack trace. */
export class Undecided {
  readonly name: string = "Undecided";
  readonly message: string;
  constructor(readonly reason: string) {
    this.message = reason;
  }
}
Object.setPrototypeOf(Undecided.prototype, Error.prototype);

export type Resource = "time" | "steps" | "memory";

/** Not an `Undecided`: connectives let it pass, as nothing more may be computed. */
export class OutOfBudget {
  readonly name: string = "OutOfBudget";
  readonly message: string;
  readonly reason: string;
  constructor(readonly resource: Resource) {
    this.message = this.reason = `the budget of ${resource} ran out`;
  }
}
Object.setPrototypeOf(OutOfBudget.prototype, Error.prototype);

export function undecided(reason: string): never {
  throw new Undecided(reason);
}

export interface Limits {
  readonly milliseconds?: number;
  /** Counted by `tick`, so the same on every machine. */
  readonly steps?: number;
  /** The size of the largest number. An inner budget inherits it. */
  readonly bits?: number;
  /** The length of the longest collection. An inner budget inherits it. */
  readonly length?: number;
}

interface Budget {
  readonly deadline: number;
  readonly lastStep: number;
  readonly bits: number;
  readonly length: number;
}

/** Only what the engine can hold. */
const unlimited: Budget = { deadline: Infinity, lastStep: Infinity, bits: 2 ** 30, length: 2 ** 27 };
const defaultBits = 2 ** 24;
const defaultLength = 2 ** 24;
const longestSlice = 2048;
const millisecondsBetweenMemoryChecks = 20;

let budget = unlimited;
let observations = 0;
let probablePrimes = 0;
let memoryIsShort: (() => boolean) | undefined;
let lastClock = 0;
let lastMemoryCheck = 0;

// Steps are handed out in slices, and the clock is read between slices only.
let slice = 1;
let granted = 0;
// A field, since the engine checks a module's `let` for initialisation at each use.
const tank = { fuel: 0 };

/** Counts work. Throws `OutOfBudget` once a budget is spent. */
export function tick(cost = 1): void {
  if ((tank.fuel -= cost) < 0) refuel();
}

/** All the steps counted so far. */
export function stepsTaken(): number {
  observations++;
  return granted - tank.fuel;
}

function emptyTank(): void {
  granted -= tank.fuel;
  tank.fuel = 0;
}

function refuel(): void {
  emptyTank();
  if (budget === unlimited) slice = longestSlice;
  else {
    if (granted > budget.lastStep) throw new OutOfBudget("steps");
    const now = Date.now();
    if (now >= budget.deadline) throw new OutOfBudget("time");
    slice = now - lastClock > 2 ? Math.max(1, slice >> 3) : Math.min(longestSlice, slice * 2);
    lastClock = now;
    if (now - lastMemoryCheck >= millisecondsBetweenMemoryChecks) {
      lastMemoryCheck = now;
      if (memoryIsShort?.()) throw new OutOfBudget("memory");
    }
  }
  tank.fuel = Math.min(slice, budget.lastStep - granted) | 0;
  granted += tank.fuel;
}

/** Runs `compute` within `limits` and within every enclosing budget. */
export function withBudget<T>(limits: Limits, compute: () => T): T {
  const outer = budget;
  const outermost = outer === unlimited;
  emptyTank();
  observations++;
  if (outermost) slice = 1;
  budget = {
    deadline:
      limits.milliseconds === undefined
        ? outer.deadline
        : Math.min(outer.deadline, Date.now() + limits.milliseconds),
    lastStep: Math.min(outer.lastStep, granted + (limits.steps ?? Infinity)),
    bits: limits.bits ?? (outermost ? defaultBits : outer.bits),
    length: limits.length ?? (outermost ? defaultLength : outer.length),
  };
  try {
    return compute();
  } finally {
    emptyTank();
    budget = outer;
  }
}

/** What the current budget has run out of. After an inner budget throws, it tells whose limit that was. */
export function spentResource(): Resource | undefined {
  if (stepsTaken() > budget.lastStep) return "steps";
  return Date.now() >= budget.deadline ? "time" : undefined;
}

/** `Infinity` where no budget limits time. */
export function millisecondsLeft(): number {
  observations++;
  return budget.deadline - Date.now();
}

/** Grows whenever code could learn how much budget is left. Such code need not run the same way twice. */
export function budgetObservations(): number {
  return observations;
}

/** The runtime can't see the heap, so its host says when that is nearly full. Asked only within a budget. */
export function watchMemory(isShort: (() => boolean) | undefined): void {
  memoryIsShort = isShort;
}

/** Call before making a number of about this size. */
export function guardBits(bits: number): void {
  if (bits < 2 ** 14) return;
  if (!(bits <= budget.bits)) undecided(`a number would have more than ${budget.bits} bits`);
  // One operation on such a number takes as long as thousands of steps.
  slice = 1;
  emptyTank();
  tick(Math.ceil(bits / 64));
}

/** Call before making a collection of this length. */
export function guardLength(length: number | bigint): void {
  if (!(length <= budget.length)) undecided(`a collection would have more than ${budget.length} elements`);
}

const large = 1n << 16384n;
const largeNegative = -large;

/** Passes on a product that feeds a loop or a recursion, where repeated squaring would outrun the clock. */
export function sized(value: bigint): bigint {
  if (value >= large || value <= largeNegative) {
    const magnitude = value < 0n ? -value : value;
    let bits = 2 ** 15;
    while (BigInt.asUintN(bits, magnitude) !== magnitude) bits *= 2;
    guardBits(bits);
  }
  return value;
}

/** As `sized`, with one comparison less. */
export function sizedNat(value: bigint): bigint {
  return value < large ? value : sized(value);
}

const partsLookedAt = 16;

/** As `sized`, for the first few numbers of a tuple, a structure or a matrix. */
export function sizedParts<T>(value: T, depth = 3): T {
  if (typeof value === "bigint") sized(value);
  else if (typeof value === "object" && value !== null && depth > 0) {
    const parts: readonly unknown[] = Array.isArray(value) ? value : Object.values(value);
    for (let i = Math.min(parts.length, partsLookedAt) - 1; i >= 0; i--) sizedParts(parts[i], depth - 1);
  }
  return value;
}

/** Says that a result rests on a number that is only probably prime. */
export function noteProbablePrime(): void {
  probablePrimes++;
}

/** Compare it before and after a call. A cache that saw it change calls `noteProbablePrime` on each hit. */
export function probablePrimeCount(): number {
  return probablePrimes;
}

/** The reason, if `error` means "not known": an `Undecided`, or one of the engine's limits on size and depth. */
export function undecidedReason(error: unknown): string | undefined {
  if (error instanceof Undecided) return error.reason;
  const isEngineLimit =
    error instanceof RangeError && /call stack|too big|size exceeded|Invalid \w+ length/i.test(error.message);
  return isEngineLimit ? `the JavaScript engine's limit was reached (${error.message})` : undefined;
}

function attempt(operand: () => boolean): boolean | Undecided {
  try {
    return operand();
  } catch (error) {
    if (error instanceof Undecided) return error;
    throw error;
  }
}

/** Kleene's conjunction: false if either side is, even where the other is undecided. */
export function both(left: () => boolean, right: () => boolean): boolean {
  const first = attempt(left);
  if (first === false || !right()) return false;
  if (first === true) return true;
  throw first;
}

/** Kleene's disjunction: true if either side is, even where the other is undecided. */
export function either(left: () => boolean, right: () => boolean): boolean {
  const first = attempt(left);
  if (first === true || right()) return true;
  if (first === false) return false;
  throw first;
}
