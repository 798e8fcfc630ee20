/** Lean names as JavaScript identifiers. */

const reserved = new Set(
  `break case catch class const continue debugger default delete do else enum export extends false finally for
   function if import in instanceof new null return super switch this throw true try typeof var void while with
   await yield let static implements interface package private protected public arguments eval
   as async declare infer intrinsic keyof readonly satisfies unique
   any bigint boolean never number object string symbol undefined unknown
   NaN Infinity globalThis Array BigInt Boolean Error Function Number Object Promise String Symbol
   exports module require then __proto__ __esModule`.split(/\s+/),
);

const spellings = new Map([
  ["'", "Prime"],
  ["?", "Opt"],
  ["!", "Bang"],
]);

/** The scripts whose letters every engine and tool takes. */
const letter =
  /(?=\p{ID_Continue})[\w\u00c0-\u024f\u0370-\u04ff\u1f00-\u1fff\u2100-\u2138\u3041-\u3096\u30a1-\u30fa\u4e00-\u9fa5]/u;

function spell(character: string): string {
  const known = spellings.get(character);
  if (known !== undefined) return known;
  if (letter.test(character)) return character;
  if (/[\s.-]/.test(character)) return "_";
  // Subscripts and mathematical alphabets.
  const plain = character.normalize("NFKC");
  return /^\w$/.test(plain) ? plain : `_u${(character.codePointAt(0) ?? 0).toString(16)}`;
}

/** Legal as a property's name. Different names may give the same one. */
export function propertyName(name: string): string {
  const spelled = /^\w+$/.test(name) ? name : Array.from(name, spell).join("");
  return /^[\p{ID_Start}_]/u.test(spelled) ? spelled : `_${spelled}`;
}

export function identifier(name: string): string {
  const spelled = propertyName(name);
  return reserved.has(spelled) || spelled.startsWith("__vi")
    ? `${spelled.replace(/^__vi/, "_vi")}_`
    : spelled;
}

export function firstFree(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let count = 2; isTaken(name); count++) name = `${wanted}_${count}`;
  return name;
}

/** Distinct names in the order given. A name that needs no change keeps its spelling, wherever it stands. */
export function distinctNames(
  names: readonly string[],
  spelling: (name: string) => string,
  taken = new Set<string>(),
  folded: (name: string) => string = (name) => name,
): string[] {
  const claim = (name: string): string => (taken.add(folded(name)), name);
  const isTaken = (name: string): boolean => taken.has(folded(name));
  const unchanged = names.map((name) =>
    spelling(name) === name && !isTaken(name) ? claim(name) : undefined,
  );
  return names.map((name, index) => unchanged[index] ?? claim(firstFree(spelling(name), isTaken)));
}
