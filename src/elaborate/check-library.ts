import type { Problem } from "../core/module.js";
import { Refusal } from "./errors.js";
import { library } from "./names/library.js";

/** Elaborates every row of the library, which runs otherwise do only for the names that they meet. */
export function checkLibrary(): Problem[] {
  return library().everything.flatMap(({ constant }) => {
    try {
      const { meaning } = constant();
      if (meaning.kind === "unfold") void meaning.value;
      return [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return [{ file: "library", line: 1, column: 0, message: error.message }];
    }
  });
}
