/** Has Lean's kernel check our values of many random expressions: `npm run bench -- differential [count] [seed]`. */
import { allEnded, Jobs } from "../src/lean/jobs.js";
import { askLean, claimsPerModule, compute } from "../test/differential/compare.js";
import type { Judgement } from "../test/differential/compare.js";
import { randomExpressions } from "../test/differential/generate.js";

// About one in a hundred is ill-typed, so this leaves 10,000.
const [count = 10_200, seed = 2] = process.argv.slice(2).map(Number);
if (!Number.isInteger(count) || count < 1 || !Number.isInteger(seed)) {
  console.error("Give a positive count, and a whole number as the seed.");
  process.exit(2);
}

const totals = { agree: 0, different: 0, refused: 0, "ill-typed": 0 };

function report(judgements: readonly Judgement[]): void {
  for (const { verdict, type, text, value, refusal, leanSays } of judgements) {
    totals[verdict]++;
    if (verdict === "agree" || verdict === "ill-typed") continue;
    console.log(
      `${verdict}: (${text} : ${type})\n  we: ${value ?? refusal}\n  Lean: ${leanSays ?? "accepts it"}`,
    );
  }
  const counts = Object.entries(totals).map(([verdict, total]) => `${total} ${verdict}`);
  console.log(`Of ${count} from seed ${seed}: ${counts.join(", ")}`);
}

const expressions = randomExpressions(count, seed);
const jobs = new Jobs(2);
await allEnded(
  Array.from({ length: Math.ceil(count / claimsPerModule) }, (_, index) => {
    const batch = expressions.slice(index * claimsPerModule, (index + 1) * claimsPerModule);
    return jobs.run(async () => report(await askLean(compute(batch))));
  }),
);
if (totals.different + totals.refused > 0) process.exitCode = 1;
