/** The classes of characters in Lean's identifiers. All take code points. */

export const isDigit = (c: number): boolean => c >= 0x30 && c <= 0x39;

const isAsciiLetter = (c: number): boolean => (c >= 0x61 && c <= 0x7a) || (c >= 0x41 && c <= 0x5a);

function isLetterLike(c: number): boolean {
  return (
    (c >= 0x3b1 && c <= 0x3c9 && c !== 0x3bb) || // Greek, without λ
    (c >= 0x391 && c <= 0x3a9 && c !== 0x3a0 && c !== 0x3a3) || // Greek capitals, without Π and Σ
    (c >= 0x3ca && c <= 0x3fb) || // Coptic
    (c >= 0x1f00 && c <= 0x1ffe) || // polytonic Greek
    (c >= 0x2100 && c <= 0x214f) || // ℕ, ℓ
    (c >= 0x1d49c && c <= 0x1d59f) || // script, double-struck and Fraktur letters
    (c >= 0xc0 && c <= 0x17f && c !== 0xd7 && c !== 0xf7) // accented Latin, without × and ÷
  );
}

function isSubscript(c: number): boolean {
  return (
    (c >= 0x2080 && c <= 0x2089) ||
    (c >= 0x2090 && c <= 0x209c) ||
    (c >= 0x1d62 && c <= 0x1d6a) ||
    c === 0x2c7c
  );
}

export function startsIdentifier(c: number): boolean {
  return c < 0x80 ? isAsciiLetter(c) || c === 0x5f : isLetterLike(c);
}

export function continuesIdentifier(c: number): boolean {
  if (c >= 0x80) return isLetterLike(c) || isSubscript(c);
  return isAsciiLetter(c) || isDigit(c) || c === 0x5f || c === 0x27 || c === 0x21 || c === 0x3f;
}

/** Where the undotted, unquoted identifier at `start` ends; `start` itself if there is none. */
export function identifierEnd(text: string, start: number): number {
  let c = text.codePointAt(start) ?? 0;
  if (!startsIdentifier(c)) return start;
  let end = start;
  do {
    end += c > 0xffff ? 2 : 1;
    c = text.codePointAt(end) ?? 0;
  } while (continuesIdentifier(c));
  return end;
}
