import { probablePrimeNote } from "../report/describe.js";
import { oneLine } from "../report/text.js";
import { evaluate, find, type FindOptions } from "../sync/query.js";
import { printLine, printProblem } from "./terminal.js";

export type FindFlags = Pick<FindOptions, "upTo" | "budget" | "config">;

export async function evalCommand(expression: string, paths: string[], flags: FindFlags): Promise<number> {
  const result = await evaluate(expression, { paths, config: flags.config, budget: flags.budget });
  switch (result.status) {
    case "value":
      printLine(process.stdout, result.value);
      if (result.probablePrime) printProblem("note", { message: `the value ${probablePrimeNote}` });
      return 0;
    case "unknown":
      printProblem("error", { message: `the value is unknown: ${result.reason}` });
      return 2;
    case "unsupported":
      printProblem("error", { ...result.problem, message: `unsupported: ${result.problem.message}` });
      return 2;
  }
}

/** A list from which members may be missing is no success. */
export async function findCommand(name: string, paths: string[], flags: FindFlags): Promise<number> {
  const { upTo, budget, config } = flags;
  let isComplete = true;
  for await (const found of find(name, { paths, config, upTo, budget })) {
    if (found.kind === "member") {
      printLine(process.stdout, found.text);
      if (found.probablePrime) printProblem("note", { message: `${found.text} ${probablePrimeNote}` });
    } else {
      isComplete = false;
      printProblem("undecided", { message: oneLine(`${found.text}: ${found.reason}`) });
    }
    if (process.stdout.errored) break;
  }
  return isComplete ? 0 : 2;
}
