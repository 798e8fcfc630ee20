import os from "node:os";
import path from "node:path";

/** The folder for what all of a user's projects share. `LEANCROSS_CACHE_DIR` overrides it. */
export function userCacheDir(env: NodeJS.ProcessEnv = process.env): string {
  if (env.LEANCROSS_CACHE_DIR) return path.resolve(env.LEANCROSS_CACHE_DIR);
  if (env.XDG_CACHE_HOME) return path.resolve(env.XDG_CACHE_HOME, "leancross");
  if (process.platform === "win32" && env.LOCALAPPDATA) return path.join(env.LOCALAPPDATA, "leancross");
  return path.join(os.homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "leancross");
}
