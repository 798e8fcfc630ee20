import { guardLength, tick, undecided } from "./budget.js";

/**
 * Lean's immutable list: a view on a shared buffer that holds the items last first, so that `cons` is a push.
 * A second `cons` onto one tail starts a new buffer that links to that tail, so nothing is ever copied.
 */
export class List<T> implements Iterable<T> {
  static readonly empty: List<never> = new List<never>([], 0, undefined);

  readonly length: number;
  readonly #buffer: unknown[];
  /** How much of the buffer is this list's. */
  readonly #count: number;
  readonly #rest: List<T> | undefined;

  private constructor(buffer: unknown[], count: number, rest: List<T> | undefined) {
    this.length = count + (rest?.length ?? 0);
    this.#buffer = buffer;
    this.#count = count;
    this.#rest = rest;
  }

  static of<T>(...items: T[]): List<T> {
    return List.from(items);
  }

  static from<T>(items: Iterable<T>): List<T> {
    const buffer = [...items].reverse();
    tick(buffer.length);
    return buffer.length === 0 ? List.empty : new List<T>(buffer, buffer.length, undefined);
  }

  get head(): T {
    if (this.length === 0) undecided("the empty list has no head");
    return this.#buffer[this.#count - 1] as T;
  }

  /** The empty list is its own tail. */
  get tail(): List<T> {
    return this.#count > 1 ? new List(this.#buffer, this.#count - 1, this.#rest) : (this.#rest ?? List.empty);
  }

  prepend<U>(item: U): List<T | U> {
    if (this.length === 0) return new List<U>([item], 1, undefined);
    if ((this.length & 0xffff) === 0) guardLength(this.length);
    if (this.#buffer.length === this.#count) this.#buffer.push(item);
    else if (this.#buffer[this.#count] !== item) return new List<T | U>([item], 1, this);
    return new List<T | U>(this.#buffer, this.#count + 1, this.#rest);
  }

  at(index: number): T {
    if (index < 0 || index >= this.length) undecided("an index is out of range");
    return index < this.#count ? (this.#buffer[this.#count - 1 - index] as T) : this.drop(index).head;
  }

  drop(count: number): List<T> {
    if (count >= this.length) return List.empty;
    let remaining = count;
    for (const piece of this.pieces()) {
      if (remaining < piece.#count) return new List(piece.#buffer, piece.#count - remaining, piece.#rest);
      remaining -= piece.#count;
    }
    return List.empty;
  }

  toArray(): T[] {
    tick(this.length);
    const items: T[] = [];
    for (const piece of this.pieces()) {
      for (let i = piece.#count - 1; i >= 0; i--) items.push(piece.#buffer[i] as T);
    }
    return items;
  }

  [Symbol.iterator](): Iterator<T> {
    let buffer = this.#buffer;
    let count = this.#count;
    let rest = this.#rest;
    return {
      next: (): IteratorResult<T> => {
        if (count === 0) {
          if (rest === undefined) return { done: true, value: undefined };
          buffer = rest.#buffer;
          count = rest.#count;
          rest = rest.#rest;
        }
        return { done: false, value: buffer[--count] as T };
      },
    };
  }

  private pieces(): Iterable<List<T>> {
    return this.#rest === undefined ? [this] : List.chain(this);
  }

  private static *chain<T>(first: List<T>): Iterable<List<T>> {
    for (let piece: List<T> | undefined = first; piece !== undefined; piece = piece.#rest) {
      tick();
      yield piece;
    }
  }
}

export function cons<T>(head: T, tail: List<T>): List<T> {
  return tail.prepend(head);
}
