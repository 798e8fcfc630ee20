/** One declaration, or one `mutual` block, on its way through the elaborator. */
import type { CoreDeclaration, DeclarationInfo, Problem, SourceModule } from "../../core/module.js";
import type { LineIndex } from "../../syntax/lines.js";
import { printName } from "../../syntax/names.js";
import type { Declaration, NameParts, Span } from "../../syntax/tree.js";
import { newContext, type Context } from "../context.js";
import { Eraser } from "../erase/eraser.js";
import { Refusal } from "../errors.js";
import { headConstant, headNormal } from "../kernel/reduce.js";
import { someSubterm } from "../kernel/substitute.js";
import { newMeta, type Constant, type Term } from "../kernel/term.js";
import { defaultPriority, type ModuleEnvironment } from "../names/environment.js";
import { enterNamespace, nameKey, type NameScope } from "../names/scope.js";
import { Variables, type Section } from "./variables.js";

/** What the declarations of a module share. */
export interface ModuleState {
  readonly source: SourceModule;
  readonly env: ModuleEnvironment;
  /** The whole project's, by id. A later theorem may replace an entry with one that names a fast version. */
  readonly declarations: Map<string, CoreDeclaration>;
  /** The ids of this module's declarations, in order. */
  readonly ids: string[];
  readonly customEquality: Set<string>;
  /** False once an unknown import or an unread command may have declared a name that we can't see. */
  knowsAllNames: boolean;
  linesOf(source: SourceModule): LineIndex;
  /** Whether nothing up to this offset, nor in an import, is admitted. */
  isProvedUpTo(offset: number): boolean;
  /** Makes a `local` instance apply to the end of the section. */
  activate(tag: string): void;
}

export function isStatement(syntax: Declaration): boolean {
  return ["theorem", "lemma", "example", "axiom", "#guard", "proof_wanted"].includes(syntax.keyword);
}

export function hasKeyword(syntax: Declaration, keyword: string): boolean {
  return syntax.modifiers.keywords.includes(keyword);
}

export function hasAttribute(attributes: readonly string[], name: string): boolean {
  return attributes.some((attribute) => attribute.replace(/^(local|scoped)\s+/, "").split(/\s/)[0] === name);
}

export function usedIds(terms: readonly Term[]): string[] {
  const ids = new Set<string>();
  for (const term of terms)
    someSubterm(
      term,
      (part) => (part.kind === "constant" && part.id !== undefined && ids.add(part.id), false),
    );
  return [...ids];
}

/** The names in an instance's type, after Lean's `instAddVec`. */
function instanceName(syntax: Declaration, text: string): string | undefined {
  const type = "type" in syntax ? syntax.type : undefined;
  const words = type && text.slice(type.start, type.end).match(/(?<![\w.])[A-Z]\w*/g);
  return words ? `inst${[...new Set(words)].join("")}` : undefined;
}

export class Unit {
  readonly cx: Context;
  readonly variables: Variables;
  private readonly infos = new Map<Declaration, DeclarationInfo>();
  private readonly reserved = new Set<string>();
  private eraser?: Eraser;
  /** Of a definition whose header was read: an unsupported instance must still be found, and refused. */
  readonly headerTypes = new Map<Declaration, Term>();

  constructor(
    readonly module: ModuleState,
    readonly scope: NameScope,
    section: Section,
  ) {
    const cx = newContext(module.env, scope, module.source);
    this.variables = new Variables(
      { ...section, autoImplicit: section.autoImplicit && module.knowsAllNames },
      cx,
    );
    this.cx = { ...cx, outer: this.variables };
  }

  /** The body of `def A.f` sees the namespace `A`. */
  contextOf(syntax: Declaration): Context {
    const inner = syntax.name?.slice(0, -1) ?? [];
    return {
      ...this.cx,
      owner: this.info(syntax).nameParts,
      scope: enterNamespace(this.scope, inner[0] === "_root_" ? [] : inner),
    };
  }

  newEraser(): Eraser {
    return (this.eraser = new Eraser(this.module.customEquality));
  }

  private newId(name: string): string {
    const base = `${this.module.source.name}:${name}`;
    let id = base;
    for (let copy = 2; this.module.declarations.has(id) || this.reserved.has(id); copy++)
      id = `${base}#${copy}`;
    this.reserved.add(id);
    return id;
  }

  private namePartsOf(syntax: Declaration, line: number): NameParts {
    if (syntax.name)
      return syntax.name[0] === "_root_" ? syntax.name.slice(1) : [...this.scope.namespace, ...syntax.name];
    const stem = syntax.keyword === "instance" ? instanceName(syntax, this.module.source.text) : undefined;
    const isFree =
      stem !== undefined && this.module.env.lookup(nameKey([...this.scope.namespace, stem])).length === 0;
    return [...this.scope.namespace, isFree ? stem : `${stem ?? syntax.keyword.replace("#", "")}_${line}`];
  }

  info(syntax: Declaration): DeclarationInfo {
    const known = this.infos.get(syntax);
    if (known) return known;
    const { source } = this.module;
    const lines = this.module.linesOf(source);
    const { line } = lines.place(syntax.keywordSpan.start);
    const nameParts = this.namePartsOf(syntax, line);
    const name = printName(nameParts);
    const type = "type" in syntax ? syntax.type : undefined;
    const isClaim =
      type?.kind === "sort" &&
      type.sort === "Prop" &&
      syntax.kind !== "inductive" &&
      syntax.binders?.length === 0;
    const info: DeclarationInfo = {
      id: this.newId(name),
      name,
      nameParts,
      anonymous: !syntax.name,
      isPrivate: hasKeyword(syntax, "private"),
      keyword: syntax.keyword,
      category: isStatement(syntax) ? "theorem" : isClaim ? "claim" : "definition",
      attributes: syntax.modifiers.attributes,
      doc: syntax.modifiers.doc,
      line,
      range: { start: lines.place(syntax.start), end: lines.place(syntax.end) },
      source: source.text
        .slice(syntax.keywordSpan.start, (syntax.kind === "theorem" && syntax.proof?.start) || syntax.end)
        .trimEnd(),
      uses: [],
      notes: this.variables.notes,
    };
    this.infos.set(syntax, info);
    return info;
  }

  /** Lets other syntax stand for a declaration, under its name and place. */
  restate<Other extends Declaration>(syntax: Declaration, other: Other): Other {
    this.infos.set(other, this.info(syntax));
    return other;
  }

  /** A lifted local function of `owner`. */
  helperInfo(owner: Declaration, nameParts: NameParts, span: Span): DeclarationInfo {
    const { source } = this.module;
    const name = printName(nameParts);
    const { line } = this.module.linesOf(source).place(span.start);
    const text = source.text.slice(span.start, span.end).trimEnd();
    return {
      ...this.info(owner),
      id: this.newId(name),
      name,
      nameParts,
      keyword: "where",
      category: "definition",
      attributes: [],
      doc: undefined,
      line,
      source: text,
      notes: [],
    };
  }

  constantFor(syntax: Declaration, info = this.info(syntax)): Omit<Constant, "type" | "meaning"> {
    const isPattern = hasAttribute(info.attributes, "match_pattern");
    return {
      kind: "constant",
      name: nameKey(info.nameParts),
      id: info.id,
      isProtected: hasKeyword(syntax, "protected"),
      isPattern,
      isDefault: hasAttribute(info.attributes, "default_instance"),
    };
  }

  record(declaration: CoreDeclaration, ...constants: Constant[]): void {
    this.module.declarations.set(declaration.id, declaration);
    this.module.ids.push(declaration.id);
    for (const constant of constants) this.module.env.add(constant, declaration.isPrivate);
  }

  /** `reach` holds the words `local` or `scoped`, where the source has them. */
  addInstance(constant: Constant, reach: readonly string[] = [], priority = defaultPriority): void {
    let goal = headNormal(constant.type);
    while (goal.kind === "pi") goal = headNormal(goal.body);
    const type = headConstant(goal);
    if (type?.meaning.kind !== "data") return;
    const needs = reach.includes("local")
      ? `local ${constant.id}`
      : reach.includes("scoped")
        ? this.scope.enclosing[0]
        : undefined;
    if (reach.includes("local")) this.module.activate(needs!);
    this.module.env.addInstance(type, { constant, priority, needs });
    const compared =
      type.name === "BEq" && goal.kind === "app" ? headConstant(headNormal(goal.args[0])) : undefined;
    if (compared) this.module.customEquality.add(compared.name);
  }

  addIfInstance(syntax: Declaration, constant: Constant): void {
    const { attributes, keywords } = syntax.modifiers;
    if (syntax.keyword !== "instance" && !hasAttribute(attributes, "instance")) return;
    const reach = [...keywords, ...attributes.flatMap((attribute) => attribute.split(/\s/))];
    this.addInstance(constant, reach, syntax.kind === "definition" ? syntax.priority : undefined);
  }

  problemOf(error: unknown, fallback: Span): Problem {
    const refusal = asRefusal(error);
    const { source, span } = refusal.at ??
      this.eraser?.site ?? { source: this.module.source, span: fallback };
    const place = this.module.linesOf(source).place(span.start);
    return {
      file: source.file,
      ...place,
      message: refusal.message,
      ...(refusal.hint ? { hint: refusal.hint } : {}),
    };
  }

  /** Records why a declaration can't be translated. Its name stays, so that its users say so too. */
  giveUp(syntax: Declaration, error: unknown): void {
    const problem = this.problemOf(error, syntax.keywordSpan);
    const type = this.headerTypes.get(syntax) ?? newMeta();
    const constant: Constant = {
      ...this.constantFor(syntax),
      type,
      meaning: { kind: "unsupported", problem },
    };
    this.record({ ...this.info(syntax), kind: "unsupported", problem }, constant);
    this.addIfInstance(syntax, constant);
  }
}

/** Whatever goes wrong costs one declaration, not the run. */
function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof RangeError) return new Refusal("it is nested too deeply");
  return new Refusal(
    `leancross failed on it: ${error instanceof Error ? error.message : "a type can't be inferred"}`,
  );
}
