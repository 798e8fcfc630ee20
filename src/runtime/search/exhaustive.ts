/**
 * Tries all the cases of a goal, small ones first. At level `k` every variable has had its first `k + 1`
 * candidates. Unfinished branches are kept between levels, so that no case is run twice.
 */
import { undecidedReason } from "../budget.js";
import { max } from "../integers.js";
import type { Effort } from "./effort.js";
import { hugeDomain } from "./quantifiers.js";
import { sizeReached } from "./values.js";
import type { Branch, CaseLimits, Stop, Values, Walker } from "./walker.js";

interface Cursor {
  readonly branch: Branch;
  /** The size of the largest value chosen on the way here. */
  readonly size: bigint;
  readonly candidates: Iterator<unknown>;
  upcoming: IteratorResult<unknown>;
  rank: number;
  costlyInARow: number;
}

const mostCursors = 200_000;
const mostPostponed = 64;
/** Costs tend to grow with the values, so a branch is left after this many cases that cost too much. */
const mostCostlyInARow = 8;
const finished: IteratorResult<unknown> = { done: true, value: undefined };

export class Exhaustive {
  /** The hit that `accept` took. */
  hit: Values | undefined;
  /** The first variable that has several candidates. */
  root: Branch | undefined;
  /** Whether every domain met so far is finite, and small enough to go through. */
  isFinite = true;
  private readonly cursors: Cursor[] = [];
  private level = 0;
  private isStarted = false;
  /** Counts the cases under way, which a budget may cut short. */
  private busy = 0;
  /** The size of the smallest case that was left undecided for good. */
  private firstGap: bigint | undefined;
  private readonly postponed: { branch: Branch; value: unknown; size: bigint }[] = [];

  constructor(
    readonly walker: Walker,
    private readonly effort: Effort,
    private readonly accept: (hit: Values) => boolean = () => true,
  ) {}

  get hasMore(): boolean {
    return this.hit === undefined && this.cursors.length > 0 && this.cursors.length < mostCursors;
  }

  get hasOpenBranches(): boolean {
    return this.cursors.some((cursor) => !cursor.upcoming.done);
  }

  /** Every case was decided. */
  get isComplete(): boolean {
    const hasGaps = this.firstGap !== undefined || this.postponed.length > 0 || this.busy > 0;
    return this.isStarted && !hasGaps && !this.hasOpenBranches;
  }

  /** Every case whose enumerated variables are no larger than this was decided. */
  get reach(): bigint | undefined {
    if (!this.isStarted) return undefined;
    let first = this.firstGap;
    const note = (size: bigint): void => void (first = first === undefined || size < first ? size : first);
    for (const { size } of this.postponed) note(size);
    for (const cursor of this.cursors) if (!cursor.upcoming.done) note(this.upcomingSize(cursor));
    return first === undefined || first === 0n ? undefined : first - 1n;
  }

  /** Runs the steps before the first branch, which may be all of them. */
  start(limits: CaseLimits): void {
    const stop = this.walker.start(limits);
    this.isStarted = true;
    if (stop.kind === "branch") this.root = stop;
    if (stop.kind === "undecided") this.noteGap(0n);
    else this.follow(stop, 0n);
  }

  /** Runs the next level, or as much of it as `goOn` allows. */
  advance(goOn: () => boolean): void {
    const { cursors } = this;
    for (const cursor of cursors) {
      while (cursor.rank <= this.level && !cursor.upcoming.done) {
        if (this.hit || !goOn() || cursors.length >= mostCursors) return;
        this.tryUpcoming(cursor);
      }
    }
    let kept = 0;
    for (const cursor of cursors) if (!cursor.upcoming.done) cursors[kept++] = cursor;
    if (kept < cursors.length) cursors.length = kept;
    this.level++;
  }

  /** Gives the first case that cost too much all the time that is left. False if there is none. */
  retryCostly(): boolean {
    const first = this.postponed.at(0);
    if (!first || this.hit) return false;
    const { tally } = this.walker;
    tally.cases--;
    tally.undecided--;
    const stop = this.walker.choose(first.branch, first.value, this.effort.generous);
    this.postponed.shift();
    if (stop.kind === "undecided") this.noteGap(first.size);
    else this.follow(stop, first.size);
    return stop.kind !== "undecided";
  }

  private upcomingSize(cursor: Cursor): bigint {
    return max(cursor.size, sizeReached(cursor.candidates, cursor.upcoming.value) ?? 0n);
  }

  private tryUpcoming(cursor: Cursor): void {
    const { branch } = cursor;
    const value: unknown = cursor.upcoming.value;
    const size = this.upcomingSize(cursor);
    this.busy++;
    const stop = this.walker.choose(branch, value, this.effort.ordinary);
    if (stop.kind !== "undecided") {
      cursor.costlyInARow = 0;
      this.follow(stop, size);
    } else if (stop.costly && this.postponed.length < mostPostponed)
      this.postponed.push({ branch, value, size });
    else this.noteGap(size);
    if (stop.kind === "undecided" && stop.costly) {
      this.effort.noteCostlyCase();
      cursor.costlyInARow++;
    }
    cursor.rank++;
    this.fetch(cursor, size);
    this.busy--;
  }

  private fetch(cursor: Cursor, size: bigint): void {
    try {
      cursor.upcoming = cursor.candidates.next();
    } catch (error) {
      const reason = undecidedReason(error);
      if (reason === undefined) throw error;
      this.walker.tally.noteUndecided(reason);
      this.noteGap(size);
      cursor.upcoming = finished;
    }
    if (cursor.costlyInARow >= mostCostlyInARow && !cursor.upcoming.done) {
      this.noteGap(size);
      cursor.upcoming = finished;
    }
  }

  private follow(stop: Stop, size: bigint): void {
    this.busy++;
    if (stop.kind === "hit" && this.accept(stop.values)) this.hit = stop.values;
    if (stop.kind === "branch") {
      const candidates = stop.domain[Symbol.iterator]();
      const cursor = { branch: stop, size, candidates, upcoming: finished, rank: 0, costlyInARow: 0 };
      if (stop.domain.size > hugeDomain) this.isFinite = false;
      this.fetch(cursor, size);
      this.cursors.push(cursor);
    }
    this.busy--;
  }

  private noteGap(size: bigint): void {
    if (this.firstGap === undefined || size < this.firstGap) this.firstGap = size;
  }
}
