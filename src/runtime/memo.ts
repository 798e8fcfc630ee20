import { noteProbablePrime, probablePrimeCount } from "./budget.js";
import { inPlaceUpdates } from "./in-place.js";
import { afterRecursion, onForget } from "./recursion.js";

type Table = Map<unknown, unknown>;

const generationSize = 2 ** 19;
const innerTableSize = 4;
const heavyValue = 1n << 4096n;
const heavyValueSize = 64;

const trialLength = 256;
const shortestRest = 16 * trialLength;
const longestRest = 2 ** 18;
/** A table pays off if it gets a hit for this many stores. */
const storesPerHit = 32;

/** One call's place in a table. */
export interface Slot<T> {
  readonly value: T | undefined;
  readonly keys: readonly unknown[];
}

function lookUp(table: Table | undefined, keys: readonly unknown[]): unknown {
  let found: unknown = table;
  for (let i = 0; i < keys.length && found !== undefined; i++) found = (found as Table).get(keys[i]);
  return found;
}

/**
 * The results of a function that branches, kept until the outermost recursion returns, in two generations of
 * bounded size. Numbers and strings are keys by value, and objects by identity. A table that gets few hits
 * rests for ever longer spells, so that divide and conquer pays almost nothing.
 */
export class Memo<T> {
  private young: Table | undefined = undefined;
  private old: Table | undefined = undefined;
  private size = 0;
  private stores = 0;
  private hits = 0;
  private resting = 0;
  private nextRest = shortestRest;
  private probablePrimes = 0;
  private updates = 0;
  private hasHistory = false;

  /** Asked once a call, before `slot`. */
  isAwake(): boolean {
    if (this.resting === 0) return true;
    this.resting--;
    return false;
  }

  slot(...keys: unknown[]): Slot<T> {
    if (this.young === undefined) this.open();
    if (this.updates !== inPlaceUpdates() && keys.some(Array.isArray)) this.clear();
    const value = (lookUp(this.young, keys) ?? lookUp(this.old, keys)) as T | undefined;
    if (value !== undefined) {
      this.hits++;
      if (this.probablePrimes !== probablePrimeCount()) noteProbablePrime();
    }
    return { value, keys };
  }

  /** Returns `value`. */
  keep(slot: Slot<T> | undefined, value: T): T {
    if (slot !== undefined && this.young !== undefined) this.store(this.young, slot.keys, value);
    return value;
  }

  private open(): void {
    this.clear();
    this.probablePrimes = probablePrimeCount();
    afterRecursion(() => (this.young = this.old = undefined));
    if (this.hasHistory) return;
    this.hasHistory = true;
    onForget(() => {
      this.stores = this.hits = this.resting = 0;
      this.nextRest = shortestRest;
      this.hasHistory = false;
    });
  }

  private clear(): void {
    this.young = new Map();
    this.old = undefined;
    this.size = 0;
    this.updates = inPlaceUpdates();
  }

  private store(root: Table, keys: readonly unknown[], value: T): void {
    let table = root;
    for (let i = 0; i < keys.length - 1; i++) {
      let inner = table.get(keys[i]) as Table | undefined;
      if (inner === undefined) {
        table.set(keys[i], (inner = new Map()));
        this.size += innerTableSize;
      }
      table = inner;
    }
    table.set(keys[keys.length - 1], value);
    this.size += typeof value === "bigint" && value > heavyValue ? heavyValueSize : 1;
    if (this.size >= generationSize) [this.old, this.young, this.size] = [root, new Map(), 0];
    if (++this.stores === trialLength) this.judge();
  }

  private judge(): void {
    if (this.hits * storesPerHit >= this.stores) {
      this.resting = 0;
      this.nextRest = shortestRest;
    } else if (this.resting === 0) {
      this.resting = this.nextRest;
      this.nextRest = Math.min(longestRest, this.nextRest * 4);
    }
    // Hits carry over in part, so that a table that has paid off outlasts a dry spell.
    this.hits >>= 1;
    this.stores = 0;
  }
}
