/** The values from a project's source that a module's statements are tried on. */
import type { Expr } from "../../core/language.js";
import type { CoreDeclaration, CoreModule, CoreProject } from "../../core/module.js";
import { visit } from "../../core/traverse.js";
import { constantOf } from "../../lower/bounds/terms.js";
import { postOrder } from "../../lower/call-graph.js";
import type { Hint, Hints } from "../../runtime/search/sampling.js";

const mostNumerals = 96;
const mostTuples = 96;
const longestList = 64;
/** The exhaustive search soon gets this far by itself. */
const smallestNumeral = 10n;
const largestNumeral = 1n << 512n;

interface Found {
  readonly numerals: readonly bigint[];
  /** Each with the definition that it was given to, if any. */
  readonly tuples: readonly { readonly callee?: string; readonly values: readonly Hint[] }[];
}

function codeOf(declaration: CoreDeclaration): Expr | undefined {
  return declaration.kind === "theorem"
    ? declaration.statement
    : declaration.kind === "definition"
      ? declaration.body
      : undefined;
}

/** Large bounds are written as powers: `10 ^ 30`. */
function powerOf(expr: Expr): bigint | undefined {
  if (expr.kind !== "library" || !["Nat.pow", "Int.pow"].includes(expr.name)) return undefined;
  const [base, exponent] = expr.args.map(constantOf);
  const isSmall = base !== undefined && exponent !== undefined && base < largestNumeral && exponent <= 512n;
  return isSmall ? base ** exponent : undefined;
}

export class HintFinder {
  private readonly found = new Map<CoreModule, Found>();
  private readonly modules: ReadonlyMap<string, CoreModule>;
  private byCallee: Map<string, (readonly Hint[])[]> | undefined;

  constructor(private readonly project: CoreProject) {
    this.modules = new Map(project.modules.map((module) => [module.source.name, module]));
  }

  /** The module's own first, then the project's facts about the definitions that it uses, and then its imports'. */
  hintsFor(module: CoreModule): Hints {
    const own = this.in(module);
    const imported = [
      ...postOrder(module.source.name, (name) => this.modules.get(name)?.source.imports ?? []),
    ]
      .reverse()
      .slice(1, 9)
      .flatMap((name) => this.modules.get(name) ?? [])
      .map((one) => this.in(one));
    const used = new Set(module.declarations.flatMap((declaration) => declaration.uses));
    const related = [...used].flatMap((id) => this.tuplesGivenTo(id));
    const tuples = [own, ...imported].map((one) => one.tuples.map(({ values }) => values));
    const all = [...tuples[0], ...related, ...tuples.slice(1).flat()];
    const isPlain = (values: readonly Hint[]): boolean =>
      values.length === 1 && typeof values[0] === "bigint";
    const numerals = [...own.numerals, ...related.flat(2), ...imported.flatMap((one) => one.numerals)];
    return {
      numerals: [...new Set(numerals)]
        .filter((n) => n >= smallestNumeral && n < largestNumeral)
        .slice(0, mostNumerals),
      tuples: [
        ...new Map(
          all.filter((values) => !isPlain(values)).map((values) => [values.join(";"), values]),
        ).values(),
      ].slice(0, mostTuples),
    };
  }

  private tuplesGivenTo(id: string): readonly (readonly Hint[])[] {
    if (!this.byCallee) {
      this.byCallee = new Map();
      for (const { callee, values } of this.project.modules.flatMap((module) => this.in(module).tuples)) {
        if (callee === undefined) continue;
        const known = this.byCallee.get(callee) ?? [];
        if (known.length < mostTuples) this.byCallee.set(callee, [...known, values]);
      }
    }
    return this.byCallee.get(id) ?? [];
  }

  private in(module: CoreModule): Found {
    let found = this.found.get(module);
    if (found) return found;
    const numerals: bigint[] = [];
    const tuples: Found["tuples"][number][] = [];
    const look = (node: Expr): void => {
      const numeral = constantOf(node) ?? powerOf(node);
      if (numeral !== undefined) numerals.push(numeral);
      const parts =
        node.kind === "call" || node.kind === "construct"
          ? node.args
          : node.kind === "sequence"
            ? [node]
            : [];
      const values = parts.map((part) => this.hintOf(part));
      if (values.length === 0 || !values.every((value) => value !== undefined)) return;
      const callee = node.kind === "call" && node.callee.kind === "global" ? node.callee.id : undefined;
      if (values.flat().some((value) => value > 3n)) tuples.push({ callee, values });
    };
    for (const code of module.declarations.map(codeOf)) if (code) visit(code, look);
    this.found.set(module, (found = { numerals, tuples }));
    return found;
  }

  private hintOf(expr: Expr): Hint | undefined {
    const constant = expr.kind === "global" ? this.project.declarations.get(expr.id) : undefined;
    const value = constant?.kind === "definition" && constant.parameters.length === 0 ? constant.body : expr;
    const numbers = (value.kind === "sequence" ? value.items : [value]).map(constantOf);
    if (
      numbers.length > longestList ||
      !numbers.every((n): n is bigint => n !== undefined && n < largestNumeral)
    )
      return undefined;
    return value.kind === "sequence" ? numbers : numbers[0];
  }
}
