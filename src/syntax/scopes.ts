/** Follows `namespace`, `section` and `open`, to know which notations are in force at each command. */
import { limits } from "./limits.js";
import type { Notation } from "./notation.js";
import type { OperatorRow } from "./operators.js";
import type { Surroundings } from "./source.js";
import { builtInSymbols, changed, plainSymbol, positionOf, SymbolTable, tokensOf } from "./symbols.js";
import type { Hazard, SymbolEntry } from "./symbols.js";
import type { NameParts } from "./tree.js";

interface Scope {
  /** The full name, joined by dots. */
  readonly namespace: string;
  readonly undo: (() => void)[];
  /** What was declared here and outlives the scope. */
  readonly lasting: Notation[];
}

/** The grammar reads these for Mathlib's sake, so a project without it can give them a meaning. */
const mathlibTokens = new Set(["|", "!", "![", "?"]);
/** The grammar reads these only after an operand, or only before one. */
const reservedOnlyTrailing = new Set(["→", "!", "::", "←", "?"]);

const join = (outer: string, inner: string): string => (outer === "" ? inner : `${outer}.${inner}`);

/** Whether the source can tell two rows apart: they agree up to a place where each has its own token. */
function differAtToken(a: OperatorRow, b: OperatorRow): boolean {
  const skip = positionOf(a) === "trailing" ? 1 : 0;
  const index = a.parts.findIndex((part, at) => at >= skip && part !== b.parts[at]);
  return typeof a.parts[index] === "string" && typeof b.parts[index] === "string";
}

export class Scopes implements Surroundings {
  readonly symbols = new SymbolTable(builtInSymbols);
  universalHazard: string | undefined;
  /** How often the table of tokens was changed. */
  changes = 0;
  private readonly stack: Scope[] = [{ namespace: "", undo: [], lasting: [] }];
  private readonly openNamespaces = new Set<string>();
  private readonly scoped = new Map<string, Notation[]>();
  /** For each part of the name of a namespace with scoped notations, the namespaces that it is in. */
  private readonly inhabited = new Map<string, Set<string>>();

  constructor(
    readonly text: string,
    imported: readonly Notation[],
    private readonly usesMathlib: boolean,
  ) {
    for (const notation of new Map(imported.map((each) => [each.id, each])).values())
      this.declare(notation, false);
  }

  private get current(): Scope {
    return this.stack.at(-1)!;
  }

  get namespace(): string {
    return this.current.namespace;
  }

  get depth(): number {
    return this.stack.length - 1;
  }

  get natIsOpen(): boolean {
    return this.openNamespaces.has("Nat");
  }

  enterSection(): void {
    this.stack.push({ namespace: this.namespace, undo: [], lasting: [] });
  }

  enterNamespace(part: string): void {
    this.stack.push({ namespace: join(this.namespace, part), undo: [], lasting: [] });
    this.activate(this.namespace);
  }

  leave(): void {
    if (this.depth === 0) return;
    const { undo, lasting } = this.stack.pop()!;
    for (const step of undo.reverse()) step();
    for (const notation of lasting) this.keep(notation);
  }

  open(name: NameParts): void {
    for (const namespace of this.meaningsOf(name)) this.activate(namespace);
  }

  hasDormantNotation(name: NameParts): boolean {
    return this.meaningsOf(name).some(
      (namespace) => this.scoped.has(namespace) && !this.openNamespaces.has(namespace),
    );
  }

  /** The name may be relative to a namespace that is open or that we are in. */
  private meaningsOf(name: NameParts): string[] {
    if (name[0] === "_root_") return [name.slice(1).join(".")];
    const written = name.join(".");
    const outers = this.inhabited.get(name[0]!) ?? [];
    return [
      written,
      ...[...outers].filter((outer) => this.openNamespaces.has(outer)).map((outer) => join(outer, written)),
    ];
  }

  declare(notation: Notation, isLocal: boolean): void {
    if (isLocal) return this.install(notation);
    const { scope } = notation;
    if (scope !== undefined) {
      if (!this.scoped.has(scope)) this.addNamespace(scope);
      this.scoped.get(scope)!.push(notation);
    }
    this.keep(notation);
  }

  private addNamespace(namespace: string): void {
    this.scoped.set(namespace, []);
    namespace.split(".").reduce((outer, part) => {
      this.inhabited.set(part, (this.inhabited.get(part) ?? new Set<string>()).add(outer));
      return join(outer, part);
    });
  }

  private keep(notation: Notation): void {
    this.current.lasting.push(notation);
    if (notation.scope === undefined || this.openNamespaces.has(notation.scope)) this.install(notation);
  }

  private activate(namespace: string): void {
    if (this.openNamespaces.has(namespace)) return;
    this.openNamespaces.add(namespace);
    this.current.undo.push(() => this.openNamespaces.delete(namespace));
    for (const notation of this.scoped.get(namespace) ?? []) this.install(notation);
  }

  private update(text: string, change: (entry: SymbolEntry) => Partial<SymbolEntry> = () => ({})): void {
    const entry = this.symbols.get(text) ?? plainSymbol(text);
    this.changes++;
    this.current.undo.push(this.symbols.set(changed(entry, change(entry))));
  }

  private install(notation: Notation): void {
    switch (notation.kind) {
      case "command":
        // A new form of a built-in command, or one that starts like a term, is found by failing to parse.
        if (!this.symbols.get(notation.keyword))
          this.update(notation.keyword, () => ({ startsCommand: true }));
        return;
      case "operator":
        return this.installRow(notation.row);
      case "hazard": {
        const { tokens, triggers, hazard } = notation;
        // The built-in row for `answer(…)` is that very syntax.
        if (triggers[0] === "answer(") return;
        for (const text of tokens) this.update(text);
        for (const text of triggers) this.addHazard(text, hazard);
        if (triggers.length > 0 || this.universalHazard !== undefined) return;
        this.universalHazard = hazard.message;
        this.current.undo.push(() => (this.universalHazard = undefined));
      }
    }
  }

  private addHazard(text: string, hazard: Hazard): void {
    // Past a few, one that holds everywhere stands for them all.
    this.update(text, ({ hazards }) => ({
      hazards: hazards.length < 16 ? [...hazards, hazard] : [{ companions: [], message: hazard.message }],
    }));
  }

  private installRow(row: OperatorRow): void {
    const [text, ...companions] = tokensOf(row) as [string, ...string[]];
    for (const companion of companions) this.update(companion);
    const position = positionOf(row);
    const entry = this.symbols.get(text) ?? plainSymbol(text);
    const inForce = ({ mathlib, scope }: { mathlib?: true; scope?: string }): boolean =>
      (!mathlib || this.usesMathlib) && (scope === undefined || this.openNamespaces.has(scope));
    const rivals = entry[position].filter(inForce);
    const quantifier = entry.quantifier && inForce(entry.quantifier) ? entry.quantifier : undefined;
    const isFree =
      (mathlibTokens.has(text) && !this.usesMathlib && !(text === "|" && position === "trailing")) ||
      (reservedOnlyTrailing.has(text) && (position === "leading" || text !== "←"));
    const clashes =
      (entry.reserved && !isFree) ||
      (quantifier && position === "leading") ||
      rivals.length >= limits.notationsPerToken ||
      !rivals.every((rival) => differAtToken(row, rival));
    if (clashes) {
      const message = `\`${text}\` has more than one meaning here, and overloaded notation is not followed`;
      return this.addHazard(text, { position, companions, message });
    }
    this.update(text, () => ({
      leading: entry.leading.filter(inForce),
      trailing: entry.trailing.filter(inForce),
      quantifier,
      [position]: [...rivals, row],
    }));
  }
}
