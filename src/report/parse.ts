import { z } from "zod";
import { LeancrossError } from "./errors.js";
import { noticeKinds, verdicts, type Report } from "./report.js";

const count = z.int().nonnegative();
const text = z.string();
const texts = z.array(text);

const problem = z.looseObject({
  file: text,
  line: count,
  column: count,
  message: text,
  hint: text.optional(),
  sourceLine: text.optional(),
});

const lean = z.looseObject({
  status: z.enum(["proved", "defined", "sorry", "failed", "not-run"]),
  reason: text.optional(),
  problem: problem.optional(),
});

const typescript = z.looseObject({
  status: z.enum(["true", "false", "tested", "unexercised", "unknown", "translated", "unsupported"]),
  reason: text.optional(),
  cases: z.number().optional(),
  satisfied: z.number().optional(),
  witness: z.record(text, text).optional(),
  blockedBy: text.optional(),
  samples: z.array(z.object({ args: texts, value: text })).optional(),
  members: texts.optional(),
  problem: problem.optional(),
});

const declared = { name: text, keyword: text, file: text, line: count, lean };

const reportSchema: z.ZodType<Report> = z.looseObject({
  schema: z.literal(1),
  tool: z.object({ name: z.literal("leancross"), version: text }),
  project: z.object({ name: text, root: text, fingerprint: text }),
  lean: z.object({ backend: z.enum(["lake", "embedded", "none"]), version: text }),
  settings: z.object({ seed: z.int(), budget: count, strict: z.boolean(), only: text.optional() }),
  shard: z
    .object({ index: z.int().positive(), count: z.int().positive() })
    .refine((shard) => shard.index <= shard.count, "the index is past the count")
    .optional(),
  summary: z.partialRecord(z.enum(verdicts), count),
  notices: z.array(problem.partial().extend({ kind: z.enum(noticeKinds), message: text })),
  declarations: z.array(
    z.looseObject({
      ...declared,
      kind: z.enum(["definition", "claim", "theorem"]),
      typescript,
      confirmedByLean: z.boolean(),
      verdict: z.enum(verdicts),
      reason: text.optional(),
      accepted: text.optional(),
      notes: texts.optional(),
      source: text,
      code: text.optional(),
    }),
  ),
  supporting: z.array(z.looseObject({ ...declared, reason: text })),
});

/** Reads a JSON report back. `file` names it in errors. */
export function parseReport(json: string, file: string): Report {
  const refuse = (cause: string): never => {
    throw new LeancrossError(`not a leancross report: ${cause}`, {
      file,
      hint: "give the file that `leancross sync --json` wrote",
    });
  };
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    refuse((error as SyntaxError).message);
  }
  const [issue] = reportSchema.safeParse(value).error?.issues ?? [];
  if (issue) refuse(`${issue.path.join(".") || "the top level"}: ${issue.message}`);
  // Not zod's copy, which reorders the fields and drops a witness for a variable named `__proto__`.
  return value as Report;
}
