/** A lakefile.lean is a program. This reads the literal forms in which nearly all of them are written. */
import { codeOnly } from "../syntax/tokens.js";
import type { LakefileConfig, LeanOptions, TargetConfig } from "./lakefile.js";

/** A piece of the file, and the same piece with its comments and strings blanked. */
interface Piece {
  readonly text: string;
  readonly code: string;
}

interface Command extends Piece {
  readonly keyword: string;
  readonly name: string;
  readonly isDefault: boolean;
}

const name = String.raw`(?:«[^»]*»|[\p{L}\p{N}_'!?]+)(?:\.(?:«[^»]*»|[\p{L}\p{N}_'!?]+))*`;
const keywords = "package|lean_lib|lean_exe|require|target|script|extern_lib|input_file|input_dir|abbrev|def";
const commandStart = new RegExp(
  String.raw`^[ \t]*(@\[[^\]]*\]\s*)?(${keywords})\b\s*("[^"]*"|${name})?`,
  "dgmu",
);
const quotedName = new RegExp(String.raw`^\x60(${name})$`, "u");
const globForm = new RegExp(
  String.raw`^(?:(?:Glob)?\.(one|submodules|andSubmodules)\s+)?\x60(${name})(\.[*+])?$`,
  "u",
);
const optionPair = new RegExp(String.raw`⟨\s*\x60(${name})\s*,\s*(?:\.of\w+\s+)?(true|false|\d+)\s*⟩`, "gu");

function commandsOf(text: string): Command[] {
  const code = codeOnly(text);
  const starts = [...code.matchAll(commandStart)];
  return starts.map((match, index) => {
    const [start, end] = [match.index + match[0].length, starts[index + 1]?.index];
    const written = text.slice(...(match.indices?.[3] ?? [0, 0]));
    return {
      keyword: match[2],
      name: written.replace(/^"(.*)"$/, "$1"),
      isDefault: /\bdefault_target\b/.test(match[1] ?? ""),
      text: text.slice(start, end),
      code: code.slice(start, end),
    };
  });
}

/** The value of `field := …`: up to a line end or separator outside brackets. */
function fieldOf({ text, code }: Piece, field: string): Piece | undefined {
  const match = new RegExp(String.raw`\b${field}\s*:=\s*`).exec(code);
  if (!match) return undefined;
  const start = match.index + match[0].length;
  let end = start;
  for (let depth = 0; end < code.length; end++) {
    if (depth === 0 && "\n,;}".includes(code[end])) break;
    depth += "[(".includes(code[end]) ? 1 : "])".includes(code[end]) ? -1 : 0;
  }
  const value = code.slice(start, end).trimEnd();
  return { code: value, text: text.slice(start, start + value.length) };
}

function readPath({ text, code }: Piece): string | undefined {
  if (!/^"[^"]*"(\s*\/\s*"[^"]*")*$/.test(code)) return undefined;
  return [...text.matchAll(/"([^"]*)"/g)].map((match) => match[1]).join("/");
}

function readRoot(item: string): string | undefined {
  return quotedName.exec(item)?.[1];
}

function readGlob(item: string): string | undefined {
  const match = globForm.exec(item);
  if (!match) return undefined;
  const [, form, module, wildcard = ""] = match;
  return module + (form === "submodules" ? ".+" : form === "andSubmodules" ? ".*" : wildcard);
}

function listOf(readItem: (item: string) => string | undefined): (piece: Piece) => string[] | undefined {
  return ({ code }) => {
    const items = (/^#\[(.*)\]$/s.exec(code)?.[1] ?? code)
      .split(",")
      .map((item) => item.trim())
      .filter((item) => item !== "")
      .map(readItem);
    return items.every((item) => item !== undefined) ? items : undefined;
  };
}

/** Options are often kept in an `abbrev` that the command names. */
function optionsOf(command: Command, commands: readonly Command[], seen = new Set([command])): LeanOptions {
  const words = new Set(command.code.match(/[\p{L}\p{N}_']+/gu));
  const options: Record<string, LeanOptions[string]> = {};
  for (const other of commands)
    if (["abbrev", "def"].includes(other.keyword) && words.has(other.name) && !seen.has(other))
      Object.assign(options, optionsOf(other, commands, seen.add(other)));
  for (const [, option, value] of command.code.matchAll(optionPair))
    options[option] = /\d/.test(value) ? Number(value) : value === "true";
  for (const match of command.text.matchAll(/"-D ?([\w.]+)=([^"]*)"/g))
    if (command.code[match.index] === '"') options[match[1]] = match[2];
  return options;
}

export function readLeanLakefile(text: string): LakefileConfig {
  const commands = commandsOf(text);
  const unread: string[] = [];
  function read<T>(command: Command, field: string, reader: (piece: Piece) => T | undefined): T | undefined {
    const piece = fieldOf(command, field);
    const value = piece && reader(piece);
    if (piece && value === undefined) unread.push(`the ${field} of ${command.name}`);
    return value;
  }

  const targets: TargetConfig[] = [];
  for (const command of commands) {
    const { keyword, isDefault } = command;
    if (keyword === "lean_lib" || keyword === "lean_exe")
      targets.push({
        kind: keyword === "lean_lib" ? "library" : "executable",
        name: command.name,
        isDefault,
        srcDir: read(command, "srcDir", readPath),
        roots: read(command, keyword === "lean_lib" ? "roots" : "root", listOf(readRoot)),
        globs: read(command, "globs", listOf(readGlob)),
        options: optionsOf(command, commands),
      });
    else if (isDefault) unread.push(`the default target ${command.name}`);
  }
  const defaults = codeOnly(text).match(/\bdefault_target\b/g)?.length ?? 0;
  if (defaults > commands.filter((command) => command.isDefault).length) unread.push("a default target");

  const head = commands.find((command) => command.keyword === "package");
  const srcDir = head && read(head, "srcDir", readPath);
  return { srcDir, options: head ? optionsOf(head, commands) : {}, targets, unread };
}
