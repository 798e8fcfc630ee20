import { asOffset, natValue } from "./arithmetic.js";
import { argsOf, headNormal, headOf, typeOf, unfoldOnce } from "./reduce.js";
import { someSubterm, substituteOne } from "./substitute.js";
import { app, lambdas, type Local, type Meta, type Term } from "./term.js";

/** Bounds the unfolding of definitions in one comparison. Giving up only makes two terms differ. */
const unfoldingLimit = 200;

/** Fills metavariables, and can take that back. */
export class Unifier {
  private readonly trail: Meta[] = [];
  /** While an instance is sought, older metavariables are read-only, and only abbreviations unfold. */
  frozenBefore = 0;
  /** Set when a comparison failed on a read-only metavariable. */
  metFrozen = false;
  private unfoldings = 0;

  mark(): number {
    return this.trail.length;
  }

  undoTo(mark: number): void {
    while (this.trail.length > mark) this.trail.pop()!.value = undefined;
  }

  assign(meta: Meta, value: Term): void {
    meta.value = value;
    this.trail.push(meta);
  }

  /** Makes two terms equal, or changes nothing. */
  unify(left: Term, right: Term): boolean {
    this.unfoldings = 0;
    return this.attempt(() => this.equate(left, right));
  }

  private attempt(compare: () => boolean): boolean {
    const mark = this.mark();
    if (compare()) return true;
    this.undoTo(mark);
    return false;
  }

  private equate(first: Term, second: Term): boolean {
    if (first === second) return true;
    const left = etaReduce(headNormal(first));
    const right = etaReduce(headNormal(second));
    if (left === right || this.solve(left, right) || this.solve(right, left)) return true;
    if (headOf(left).kind === "meta" || headOf(right).kind === "meta") this.metFrozen = true;
    if (left.kind === "skipped" || right.kind === "skipped") return left.kind === right.kind;
    if (this.attempt(() => this.sameParts(left, right))) return true;
    if (this.sameNumber(left, right) || this.sameNumber(right, left)) return true;
    if (this.unfoldings++ > unfoldingLimit) return false;
    const onlyReducible = this.frozenBefore > 0;
    const unfoldedLeft = unfoldOnce(left, onlyReducible);
    if (unfoldedLeft) return this.equate(unfoldedLeft, right);
    const unfoldedRight = unfoldOnce(right, onlyReducible);
    return unfoldedRight !== undefined && this.equate(left, unfoldedRight);
  }

  /** Solves `?m = value` and `?m x y = value`. */
  private solve(flexible: Term, value: Term): boolean {
    const meta = headOf(flexible);
    if (meta.kind !== "meta" || meta.opaque || meta.id < this.frozenBefore) return false;
    const args = argsOf(flexible).map(headNormal);
    if (!args.every((arg): arg is Local => arg.kind === "local")) return false;
    if (someSubterm(value, (term) => term === meta)) return false;
    this.assign(meta, lambdas(args, value));
    return true;
  }

  private sameParts(left: Term, right: Term): boolean {
    if (left.kind === "sort" && right.kind === "sort") return left.isProp === right.isProp;
    if (left.kind === "literal" && right.kind === "literal") return left.value === right.value;
    if (left.kind === "numeral" && right.kind === "numeral") {
      return left.value === right.value && this.equate(left.type, right.type);
    }
    if (left.kind === "sequence" && right.kind === "sequence") return this.sameLists(left.items, right.items);
    if ((left.kind === "pi" || left.kind === "lambda") && right.kind === left.kind) {
      return (
        this.equate(left.local.type, right.local.type) &&
        this.equate(left.body, substituteOne(right.body, right.local, left.local))
      );
    }
    return (
      left.kind === "app" &&
      right.kind === "app" &&
      left.head === right.head &&
      this.sameLists(left.args, right.args)
    );
  }

  private sameLists(left: readonly Term[], right: readonly Term[]): boolean {
    return left.length === right.length && left.every((term, index) => this.equate(term, right[index]));
  }

  private sameNumber(term: Term, number: Term): boolean {
    const value = natValue(number);
    if (value === undefined) return false;
    const own = natValue(term);
    if (own !== undefined) return own === value;
    const offset = asOffset(term);
    if (!offset || value < offset.amount) return false;
    return this.equate(offset.base, {
      kind: "literal",
      value: value - offset.amount,
      type: typeOf(offset.base),
    });
  }
}

/** `fun x => ?p x` is `?p`, which can then be any function as it stands. */
function etaReduce(term: Term): Term {
  if (term.kind !== "lambda") return term;
  const body = headNormal(term.body);
  if (body.kind !== "app" || body.head.kind !== "meta" || body.args.at(-1) !== term.local) return term;
  return app(body.head, body.args.slice(0, -1));
}
