import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import type { Place } from "../core/module.js";
import { ProjectError } from "./errors.js";

/** Far above Mathlib's largest files. */
export const maxFileBytes = 8 * 2 ** 20;

const saveAsUtf8 = "Save the file as UTF-8.";

function placeAtEnd(text: string): Place {
  const lines = text.split(/\r\n?|\n/);
  return { line: lines.length, column: [...lines[lines.length - 1]].length };
}

/** Lean source is mostly ASCII, so in UTF-16 without a mark most of every other byte is zero. */
function unmarkedUtf16(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  const head = bytes.subarray(0, 4096);
  if (!head.includes(0)) return undefined;
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const dominates = (side: number): boolean =>
    zeros[side] > head.length / 4 && zeros[1 - side] < head.length / 32;
  return dominates(1) ? "utf-16le" : dominates(0) ? "utf-16be" : undefined;
}

function decodeUtf16(bytes: Buffer, encoding: "utf-16le" | "utf-16be", path: string): string {
  try {
    const littleEndian = encoding === "utf-16le" ? bytes : Buffer.from(bytes).swap16();
    return new TextDecoder("utf-16le", { fatal: true }).decode(littleEndian);
  } catch {
    throw new ProjectError("encoding", `${path} is UTF-16, but is cut off or damaged.`, {
      path,
      hint: saveAsUtf8,
    });
  }
}

function decodeUtf8(bytes: Buffer, path: string): string {
  const text = bytes.toString("utf8");
  if (isUtf8(bytes)) return text;
  const reencoded = Buffer.from(text);
  const differs = reencoded.findIndex((byte, index) => byte !== bytes[index]);
  // The replacement character's own first bytes may match those that it replaced.
  const start = reencoded.lastIndexOf("\uFFFD", differs);
  const place = placeAtEnd(bytes.toString("utf8", 0, start));
  const byte = `0x${bytes[start].toString(16).toUpperCase()}`;
  throw new ProjectError("encoding", `${path} is not valid UTF-8: line ${place.line} has the byte ${byte}.`, {
    path,
    place,
    hint: `It may be in a legacy code page, such as Windows-1252. ${saveAsUtf8}`,
  });
}

/** The text of a UTF-8 or UTF-16 file, with `\n` line ends and no byte-order mark. */
export function decodeSource(bytes: Buffer, path: string): string {
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff")
    throw new ProjectError("encoding", `${path} is UTF-32.`, { path, hint: saveAsUtf8 });
  const utf16 = mark.startsWith("fffe")
    ? "utf-16le"
    : mark.startsWith("feff")
      ? "utf-16be"
      : unmarkedUtf16(bytes);
  const decoded = utf16 ? decodeUtf16(bytes, utf16, path) : decodeUtf8(bytes, path);
  const text = decoded.replace(/^\uFEFF+/, "").replace(/\r\r?\n|\r/g, "\n");
  const nul = text.indexOf("\0");
  if (nul < 0) return text;
  const place = placeAtEnd(text.slice(0, nul));
  throw new ProjectError("encoding", `${path} is not text: line ${place.line} has a NUL byte.`, {
    path,
    place,
    hint: saveAsUtf8,
  });
}

export function unreadable(path: string, error: unknown): ProjectError {
  const { code, message } = error as NodeJS.ErrnoException;
  const cause = code === "EACCES" || code === "EPERM" ? "permission denied" : message;
  return new ProjectError("unreadable", `${path} can't be read: ${cause}.`, { path });
}

export function readSource(path: string): string {
  try {
    const { size } = fs.statSync(path);
    if (size > maxFileBytes)
      throw new ProjectError(
        "too-large",
        `${path} has ${(size / 2 ** 20).toFixed(1)} MB, and the limit for a file is ${maxFileBytes / 2 ** 20} MB.`,
        { path, hint: "Split it into several modules." },
      );
    return decodeSource(fs.readFileSync(path), path);
  } catch (error) {
    throw error instanceof ProjectError ? error : unreadable(path, error);
  }
}
