/** Prints syntax trees with every grouping explicit, for tests to compare. */
import { parseModule, parseTerm } from "../../src/syntax/parse.js";
import type { ParseOptions } from "../../src/syntax/parse.js";
import type {
  Alternative,
  Binder,
  Binding,
  Command,
  DoItem,
  LocalDefinition,
  Term,
} from "../../src/syntax/tree.js";

const list = (terms: readonly Term[]) => terms.map(show).join(", ");
const typed = (type?: Term) => (type ? ` : ${show(type)}` : "");
const named = (hypothesis?: string) => (hypothesis ? `${hypothesis} : ` : "");
const delimiters = { explicit: "()", implicit: "{}", strictImplicit: "⦃⦄", instance: "[]" };
const brackets = { tuple: "tuple(", anonymous: "⟨", list: "[", array: "#[", vector: "![", braces: "{" };

export function showBinder({ target, style, type, bound, defaultValue }: Binder): string {
  const rest =
    typed(type) +
    (bound ? ` ${bound.operator} ${show(bound.term)}` : "") +
    (defaultValue ? ` := ${show(defaultValue)}` : "");
  return rest === "" && style === "explicit"
    ? show(target)
    : delimiters[style][0] + show(target) + rest + delimiters[style][1];
}

const binders = (all: readonly Binder[]) => all.map((binder) => ` ${showBinder(binder)}`).join("");
const binding = (b: Binding, sign = ":=") =>
  `${show(b.target)}${binders(b.binders)}${typed(b.type)} ${sign} ${show(b.value)}`;
const locals = (all: readonly LocalDefinition[]) =>
  all.map((d) => `${d.name}${binders(d.binders)}${typed(d.type)} := ${show(d.value)}`).join(", ");
const alternatives = <Body>(all: readonly Alternative<Body>[], showBody: (body: Body) => string) =>
  all
    .map(({ rows, body }) => `${rows.map((row) => ` | ${list(row)}`).join("")} => ${showBody(body)}`)
    .join("");
const block = (items: readonly DoItem[]): string => `{${items.map(showItem).join("; ")}}`;

function showItem(item: DoItem): string {
  switch (item.kind) {
    case "let":
      return `let ${item.mutable ? "mut " : ""}${binding(item.binding, item.monadic ? "←" : ":=")}${item.otherwise ? ` | ${block(item.otherwise)}` : ""}`;
    case "letRec":
      return `let rec ${locals(item.definitions)}`;
    case "assign":
      return `${show(item.target)} ${item.monadic ? "←" : ":="} ${show(item.value)}`;
    case "if":
      return `if ${named(item.hypothesis)}${show(item.condition)} ${block(item.whenTrue)}${item.whenFalse ? ` else ${block(item.whenFalse)}` : ""}`;
    case "match":
      return `match ${list(item.discriminants.map(({ term }) => term))}${alternatives(item.alternatives, block)}`;
    case "for":
      return `for ${named(item.hypothesis)}${show(item.target)} in ${show(item.collection)} ${block(item.body)}`;
    case "while":
      return `${item.condition ? `while ${show(item.condition)}` : "repeat"} ${block(item.body)}`;
    case "block":
      return block(item.items);
    case "return":
      return item.value ? `return ${show(item.value)}` : "return";
    case "term":
      return show(item.term);
    default:
      return item.kind;
  }
}

export function show(term: Term): string {
  switch (term.kind) {
    case "name":
      return (term.explicit ? "@" : "") + term.parts.join(".").replace(/^·\d+$/, "·");
    case "dotName":
      return `.${term.name}`;
    case "field":
      return `${show(term.target)}→${term.name}`;
    case "number":
      return String(term.value);
    case "decimal":
      return `${term.mantissa}e${term.exponent}`;
    case "string":
    case "char":
      return `${term.kind}${JSON.stringify(term.value)}`;
    case "interpolation":
      return `s!(${term.pieces.map((piece) => (typeof piece === "string" ? JSON.stringify(piece) : show(piece))).join(" ")})`;
    case "hole":
      return "_";
    case "sorry":
    case "proof":
    case "unreadable":
      return term.kind;
    case "sort":
      return term.sort;
    case "apply":
      return `(${show(term.callee)}${term.args.map(({ name, value }) => ` ${name ? `${name}:=` : ""}${show(value)}`).join("")}${term.ellipsis ? " .." : ""})`;
    case "parentheses":
      return show(term.inner);
    case "ascription":
      return `(${show(term.term)}${typed(term.type) || " :"})`;
    case "tuple":
    case "anonymous":
    case "list":
    case "array":
    case "vector":
    case "braces":
      return (
        brackets[term.kind] +
        list(term.items) +
        ({ tuple: ")", anonymous: "⟩", braces: "}" }[term.kind as string] ?? "]")
      );
    case "structure":
      return `{${term.source ? `${show(term.source)} with ` : ""}${term.fields.map(({ path, value }) => `${path.join(".")} := ${show(value)}`).join(", ")}${typed(term.type)}}`;
    case "fun":
      return `(fun${binders(term.binders)} => ${show(term.body)})`;
    case "matchFun":
      return `(fun${alternatives(term.alternatives, show)})`;
    case "match":
      return `(match ${term.discriminants.map((d) => named(d.hypothesis) + show(d.term)).join(", ")}${alternatives(term.alternatives, show)})`;
    case "binder":
      return `(${term.operator}${binders(term.binders)}${term.filter ? ` with ${show(term.filter)}` : ""}, ${show(term.body)})`;
    case "setOf":
    case "subtype":
      return `${term.kind}(${showBinder(term.binder)}, ${show(term.body)})`;
    case "setImage":
      return `image(${show(term.element)} for${binders(term.binders)})`;
    case "if":
      return `(if ${named(term.hypothesis)}${show(term.condition)} then ${show(term.whenTrue)} else ${show(term.whenFalse)})`;
    case "let":
      return `(let ${binding(term.binding)}; ${show(term.body)})`;
    case "letRec":
      return `(let rec ${locals(term.definitions)}; ${show(term.body)})`;
    case "binary":
      return `(${show(term.left)} ${term.operator} ${show(term.right)})`;
    case "prefix":
      return `(${term.operator}${show(term.operand)})`;
    case "postfix":
      return `(${show(term.operand)}${term.operator})`;
    case "brackets":
      return term.operator[0] + show(term.operand) + term.operator.slice(1);
    case "congruence":
      return `(${show(term.left)} ≡ ${show(term.right)} [${term.tag} ${show(term.modulus)}])`;
    case "index":
      return `${show(term.target)}[${show(term.index)}]${term.mode}`;
    case "range":
      return `[${term.from ? show(term.from) : ""}:${show(term.to)}${term.step ? `:${show(term.step)}` : ""}]`;
    case "asPattern":
      return `${term.name}@${show(term.pattern)}`;
    case "do":
      return `${term.nested ? "nested" : "do"} ${block(term.items)}`;
    case "open":
      return `(open ${term.command.namespaces.map((name) => name.join(".")).join(" ")} in ${show(term.body)})`;
    case "notation":
      return `${term.id}(${list(term.args)})`;
  }
}

export const grouped = (text: string): string => show(parseTerm(text));

export function showCommand(command: Command): string {
  const head =
    "modifiers" in command
      ? [command.keyword, ...(command.name ? [command.name.join(".")] : [])].join(" ")
      : "";
  switch (command.kind) {
    case "definition":
      return `${head}${binders(command.binders)}${typed(command.type)}${command.value ? ` := ${show(command.value)}` : ""}${command.helpers.length ? ` where ${locals(command.helpers)}` : ""}`;
    case "theorem":
      return `${head}${binders(command.binders)} : ${show(command.statement)}`;
    case "structure":
      return `${head}${binders(command.binders)}${command.fields.map((f) => ` (${f.name}${typed(f.type)}${f.defaultValue ? ` := ${show(f.defaultValue)}` : ""})`).join("")}`;
    case "inductive":
      return `${head}${binders(command.binders)}${command.constructors.map((c) => ` | ${c.name}${binders(c.binders)}${typed(c.type)}`).join("")}`;
    case "unreadable":
      return `unreadable ${head}`;
    case "variable":
      return `variable${binders(command.binders)}`;
    case "in":
      return `${showCommand(command.outer)} in ${showCommand(command.inner)}`;
    case "mutual":
      return `mutual {${command.commands.map(showCommand).join("; ")}}`;
    case "other":
      return `${command.problem ? "unread " : ""}${command.keyword}`;
    default:
      return command.kind;
  }
}

export function commandsOf(text: string, options: Partial<ParseOptions> = {}): Command[] {
  const { commands, fatal } = parseModule(text, { moduleName: "M", ...options });
  if (fatal) throw new Error(fatal.message);
  return commands;
}

export const outline = (text: string, options: Partial<ParseOptions> = {}): string[] =>
  commandsOf(text, options).map(showCommand);

/** The message and the text at its place, for the last command, which must be unreadable. */
export function problemOf(text: string, options: Partial<ParseOptions> = {}) {
  const command = commandsOf(text, options).at(-1)!;
  if (command.kind !== "unreadable") throw new Error(`It was read as ${showCommand(command)}`);
  return { ...command.problem, at: text.slice(command.problem.start, command.problem.end) };
}
