import { settingsSchema, type Config, type Settings } from "../project/config.js";
import { LeancrossError } from "../report/errors.js";
import { defaultBudget, defaultSeed } from "../runtime/search/settings.js";
import type { SyncOptions } from "./options.js";

export type ResolvedSettings = Required<Omit<Settings, "leanTimeout">> & Pick<Settings, "leanTimeout">;

/** An option comes before the config file, and that before the default. */
export function resolveSettings(options: SyncOptions, config: Config | undefined): ResolvedSettings {
  const [issue] = settingsSchema.safeParse(options).error?.issues ?? [];
  if (issue) throw new LeancrossError(`${issue.path.join(".")}: ${issue.message}`);
  const { index, count } = options.shard ?? { index: 1, count: 1 };
  if (!Number.isSafeInteger(index) || !Number.isSafeInteger(count) || index < 1 || index > count) {
    throw new LeancrossError(`there is no shard ${index}/${count}`, {
      hint: "shards count from 1, as in 2/3",
    });
  }
  if (options.only === "") throw new LeancrossError("the glob for --only is empty");
  return {
    lean: options.lean ?? config?.lean ?? "auto",
    leanTimeout: options.leanTimeout ?? config?.leanTimeout,
    budget: options.budget ?? config?.budget ?? defaultBudget,
    seed: options.seed ?? config?.seed ?? defaultSeed,
    strict: options.strict ?? config?.strict ?? false,
  };
}
