import { Command, CommanderError, Option } from "commander";
import { toolVersion } from "../sync/tool.js";
import { bound, nonEmpty, reportFile, shard, wholeNumber } from "./arguments.js";
import type { FindFlags } from "./query-commands.js";
import type { ReportFlags } from "./reporting.js";
import type { SyncFlags } from "./sync-commands.js";
import { printError } from "./terminal.js";

const paths = ["[paths...]", "Lake projects, folders or files (default: the current folder)"] as const;

const exitCodes = `
Exit codes:
  0  consistent
  1  a finding: mismatch, refuted, rejected, stale files; with --strict also unexercised and unchecked
  2  the run could not be made

Checking a project runs its Lean code.`;

/** Returns the exit code. Each command's code is loaded when it is run. */
export async function runCommandLine(args: readonly string[]): Promise<number> {
  let exitCode = 0;
  const program = new Command("leancross")
    .description(
      "Translates Lean 4 to TypeScript, runs both, and reports for every declaration whether they agree.",
    )
    .version(toolVersion)
    .addHelpText("afterAll", exitCodes)
    .showHelpAfterError("(add --help for the options)")
    .exitOverride();
  const subcommand = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .option("--config <file>", "a config file in place of the nearest leancross.toml", nonEmpty);

  const sync = subcommand("sync", "generate, run Lean and the tests, report").argument(...paths);
  addOutputOptions(sync)
    .addOption(leanOption("auto: lake where it can be run, else embedded"))
    .option("--lean-timeout <seconds>", "the limit for one run of Lean", wholeNumber)
    .option("--budget <ms>", "the time for one statement", wholeNumber)
    .option("--seed <n>", "the seed of the sampled values", wholeNumber)
    .option("--only <glob>", "check only the declarations whose name or file fits", nonEmpty)
    .option("--strict", "count unexercised and unchecked as findings")
    .option("--shard <i/n>", "check one share of the modules", shard)
    .addOption(new Option("--watch", "sync again after every change").conflicts("shard"));
  addReportOptions(sync).action(async (paths: string[], flags: SyncFlags) => {
    exitCode = await (await import("./sync-commands.js")).syncCommand(paths, flags);
  });

  const generate = subcommand("generate", "only write the TypeScript and its tests").argument(...paths);
  addOutputOptions(generate)
    .addOption(leanOption("").hideHelp())
    .action(async (paths: string[], flags: SyncFlags) => {
      exitCode = await (await import("./sync-commands.js")).generateCommand(paths, flags);
    });

  const evaluate = subcommand("eval", "print the value of a Lean expression")
    .argument("<expression>", "put -- before one that starts with a minus")
    .argument(...paths)
    .option("--budget <ms>", "the time that it may take (default: 30000)", wholeNumber);
  acceptSyncOptions(evaluate).action(async (expression: string, paths: string[], flags: FindFlags) => {
    exitCode = await (await import("./query-commands.js")).evalCommand(expression, paths, flags);
  });

  const find = subcommand("find", "list what satisfies a predicate, one tuple a line")
    .argument("<name>", "the predicate")
    .argument(...paths)
    .requiredOption("--up-to <n>", "the bound of the search", bound)
    .option("--budget <ms>", "the time for one candidate", wholeNumber);
  acceptSyncOptions(find).action(async (name: string, paths: string[], flags: FindFlags) => {
    exitCode = await (await import("./query-commands.js")).findCommand(name, paths, flags);
  });

  const merge = program
    .command("merge")
    .description("join the JSON reports of shards")
    .argument("<reports...>");
  addReportOptions(merge).action(async (files: string[], flags: ReportFlags) => {
    exitCode = await (await import("./merge-command.js")).mergeCommand(files, flags);
  });

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    printError(error);
    return 2;
  }
}

function leanOption(description: string): Option {
  return new Option("--lean <backend>", description).choices(["auto", "lake", "embedded", "none"]);
}

function addOutputOptions(command: Command): Command {
  return command
    .option("--out <dir>", "where all the generated files go (default: generated/ in the project)", nonEmpty)
    .option("--check", "write nothing, and fail if generated files are stale")
    .option("--no-cache", "reuse no result of an earlier run");
}

function addReportOptions(command: Command): Command {
  return command
    .option("--json <file>", "write the JSON report; - is standard output", reportFile)
    .option("--markdown <file>", "write a Markdown summary", reportFile)
    .option("--junit <file>", "write a JUnit report", reportFile)
    .option("--html <file>", "write a self-contained HTML page", reportFile)
    .option("--github", "print GitHub annotations, and add to the job summary")
    .addOption(new Option("-q, --quiet", "print only the findings and the summary").conflicts("verbose"))
    .option("-v, --verbose", "print all that is known of every declaration");
}

/** These change nothing for a command that runs no Lean, samples nothing and writes nothing. A script may pass them to every command. */
function acceptSyncOptions(command: Command): Command {
  return command
    .addOption(leanOption("").hideHelp())
    .addOption(new Option("--out <dir>").hideHelp())
    .addOption(new Option("--seed <n>").argParser(wholeNumber).hideHelp());
}
