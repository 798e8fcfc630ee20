/** What waits for a type to be known, and the order in which Lean resumes it. */
import { Refusal } from "./errors.js";
import { blockerOf } from "./kernel/reduce.js";
import type { Local, Meta, Term } from "./kernel/term.js";
import { Unifier } from "./kernel/unify.js";
import type { Span } from "../syntax/tree.js";

/** Thrown by a term that can't be elaborated until `blocker` is filled. */
export class Postponement {
  constructor(readonly blocker: Meta) {}
}

export interface Task {
  /** Tries once more, and says whether it is done. */
  resume(): boolean;
  /** A postponed term, which can be made to go on with what is known. */
  readonly isTerm?: boolean;
  /** The type to give an unknown when nothing else decides. The highest priority goes first. */
  readonly fallback?: { readonly priority: number; readonly unknown: Term; readonly type: Term };
  stuck(): Refusal;
}

/** A `let rec` or `where` function, on its way to the top level. */
export interface LocalFunction {
  readonly nameParts: readonly string[];
  readonly local: Local;
  readonly value: Term;
  readonly span: Span;
}

export interface Chain<Item> {
  readonly item: Item;
  readonly older?: Chain<Item>;
}

export function oldestFirst<Item>(chain: Chain<Item> | undefined): Item[] {
  const items: Item[] = [];
  for (; chain; chain = chain.older) items.push(chain.item);
  return items.reverse();
}

/** Overloads and postponement can multiply the work on nested terms; this keeps it finite. */
const stepLimit = 400_000;

export class Solver extends Unifier {
  private tasks?: Chain<Task>;
  localFunctions?: Chain<LocalFunction>;
  private mayPostpone = true;
  private steps = 0;

  countStep(): void {
    if (++this.steps > stepLimit) throw new Refusal("it takes too many steps to elaborate");
  }

  defer(task: Task): void {
    this.tasks = { item: task, older: this.tasks };
  }

  /** Returns a function that takes back all that happens from now on. */
  checkpoint(): () => void {
    const { tasks, localFunctions } = this;
    const mark = this.mark();
    return () => {
      this.undoTo(mark);
      this.tasks = tasks;
      this.localFunctions = localFunctions;
    };
  }

  /** The action's result, or its refusal with all that it did taken back. */
  orRefusal<Result>(action: () => Result): Result | Refusal {
    const restore = this.checkpoint();
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      restore();
      return error;
    }
  }

  /** Postpones the current term while the head of `type` is unknown, if it may still wait. */
  waitFor(type: Term): void {
    const blocker = blockerOf(type);
    if (blocker && this.mayPostpone) throw new Postponement(blocker);
  }

  get isForcing(): boolean {
    return !this.mayPostpone;
  }

  /** Resumes whatever can go on, and chooses no default. */
  advance(): void {
    while (this.sweep((task) => task.resume()));
  }

  /** Chooses default types until `done`, or until there are none left to choose. */
  defaultUntil(done: () => boolean): void {
    do this.advance();
    while (!done() && this.applyFallback());
  }

  /** Finishes every task, or throws why one is stuck. */
  finish(): void {
    const forced = (task: Task): boolean =>
      task.isTerm === true && this.withPostponing(false, () => task.resume());
    for (;;) {
      this.advance();
      if (!this.tasks) return;
      if (this.sweep((task) => this.orRefusal(() => forced(task)) === true)) continue;
      if (this.applyFallback() || this.sweep(forced)) continue;
      throw oldestFirst(this.tasks)[0].stuck();
    }
  }

  /** Runs an action apart from the waiting tasks. Those that it leaves join them. */
  isolated<Result>(action: () => Result): Result {
    const outer = this.tasks;
    this.tasks = undefined;
    try {
      return action();
    } finally {
      const left = oldestFirst<Task>(this.tasks);
      this.tasks = outer;
      for (const task of left) this.defer(task);
    }
  }

  /** Runs an action and finishes the tasks that it starts. */
  completely<Result>(action: () => Result): Result {
    return this.isolated(() => {
      const result = action();
      this.finish();
      return result;
    });
  }

  private withPostponing<Result>(allowed: boolean, action: () => Result): Result {
    const before = this.mayPostpone;
    this.mayPostpone = allowed;
    try {
      return action();
    } finally {
      this.mayPostpone = before;
    }
  }

  private sweep(run: (task: Task) => boolean): boolean {
    if (!this.tasks) return false;
    const tasks = oldestFirst(this.tasks);
    this.tasks = undefined;
    let progressed = false;
    for (const task of tasks) {
      if (this.isolated(() => this.withPostponing(true, () => run(task)))) progressed = true;
      else this.defer(task);
    }
    return progressed;
  }

  private applyFallback(): boolean {
    let best: Task["fallback"];
    for (const { fallback } of oldestFirst(this.tasks)) {
      if (fallback && fallback.priority > (best?.priority ?? 0) && blockerOf(fallback.unknown))
        best = fallback;
    }
    return best !== undefined && this.unify(best.unknown, best.type);
  }
}
