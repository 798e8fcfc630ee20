/** Past these limits source is refused, quickly and by name. All are far above what real projects have. */
export const limits = {
  /** UTF-16 units in one file. */
  fileLength: 16 * 1024 * 1024,
  /** Terms and `do` items inside one another, and nested `namespace`, `section` and `… in`. */
  nesting: 200,
  /** Of a declaration's tree, which later stages recurse over. Each operator of a chain adds a level. */
  treeDepth: 1500,
  /** Of a declaration's tree, with the type in `(a b : T)` counted once for each name. */
  treeSize: 5_000_000,
  /** Characters in one numeral. */
  numeralLength: 100_000,
  /** Tokens that notations add in one file. A scoped one counts again at each `open`. */
  notationChanges: 200_000,
  /** Notations that start with the same token. */
  notationsPerToken: 64,
  /** Terms that the parser may begin for each token of a command. It bounds backtracking. */
  attemptsPerToken: 16,
} as const;
