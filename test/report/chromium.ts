import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);

/** A newcomer's `npm test` needs no browser. CI must have one. */
export const lacksChromium = executablePath === undefined && !process.env.CI;

export function launchChromium(): Promise<Browser> {
  if (executablePath === undefined) throw new Error("Put Chromium on the PATH, or set CHROMIUM");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
