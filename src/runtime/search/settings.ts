export const defaultSeed = 1;
/** Milliseconds for one statement. */
export const defaultBudget = 2000;

export interface SearchSettings {
  readonly seed?: number;
  /** Milliseconds for one statement. The step counts that usually end a search sooner scale with it. */
  readonly budget?: number;
}
