import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { decodeSource, maxFileBytes, readSource } from "../../src/project/decode.js";
import { scratch } from "./scratch.js";

const text = "-- Thābit 𝓝\ntheorem t : ∀ n : Nat, n ≤ n := by\n  simp\n";
const utf16 = (source: string) => Buffer.from(source, "utf16le");
const failure = (bytes: Buffer) => {
  try {
    return decodeSource(bytes, "A.lean");
  } catch (error) {
    return error;
  }
};

describe("decoding", () => {
  it.each([
    ["UTF-8", Buffer.from(text)],
    ["a byte-order mark", Buffer.from(`\uFEFF${text}`)],
    ["two byte-order marks", Buffer.from(`\uFEFF\uFEFF${text}`)],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CRLF that was converted twice", Buffer.from(text.replaceAll("\n", "\r\r\n"))],
    ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
    ["UTF-16LE", utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16BE", utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16LE without a mark", utf16(text)],
    ["UTF-16BE without a mark", utf16(text).swap16()],
  ])("gives the clean text for %s", (_, bytes) => {
    expect(decodeSource(bytes, "A.lean")).toBe(text);
  });

  it("keeps a replacement character that the file really has", () => {
    expect(decodeSource(Buffer.from("-- \uFFFD"), "A.lean")).toBe("-- \uFFFD");
  });

  it.each([
    ["é", "0xE9"],
    ["ï", "0xEF"],
  ])("names the line and byte of a legacy %s", (letter, byte) => {
    const bytes = Buffer.concat([Buffer.from("-- ∀ \uFFFD\n-- caf"), Buffer.from(`${letter}s\n`, "latin1")]);
    expect(failure(bytes)).toMatchObject({
      kind: "encoding",
      message: `A.lean is not valid UTF-8: line 2 has the byte ${byte}.`,
      place: { line: 2, column: 6 },
    });
  });

  it.each([
    [Buffer.from("fffe000061000000", "hex"), /UTF-32/],
    [utf16(`\uFEFF${text}`).subarray(0, 21), /UTF-16, but is cut off/],
    [utf16(`\uFEFF${text}`).swap16().subarray(0, 21), /UTF-16, but is cut off/],
    [Buffer.from(`${text}\0\0\0\0`), /line 4 has a NUL byte/],
  ])("refuses what is not text it can read (%#)", (bytes, message) => {
    expect(failure(bytes)).toMatchObject({ kind: "encoding", message: expect.stringMatching(message) });
  });

  it("refuses a file past the size limit", () => {
    const file = path.join(scratch({ "Big.lean": "" }), "Big.lean");
    fs.truncateSync(file, maxFileBytes + 2 ** 20);
    expect(() => readSource(file)).toThrow(/has 9.0 MB, and the limit for a file is 8 MB/);
  });
});
