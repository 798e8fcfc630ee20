// Renews docs/report.png from real findings: `npx tsx scripts/screenshot.ts`.
import { fileURLToPath } from "node:url";
import { renderReport, sync } from "../src/index.js";
import { withScratchFolder } from "../src/sync/scratch.js";
import { launchChromium } from "../test/report/chromium.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const report = await withScratchFolder((out) =>
  sync({ paths: ["test/cases/Slips.lean"], lean: "none", out }),
);

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, deviceScaleFactor: 1.25 });
  await page.setContent(await renderReport(report, "html"));
  await page.screenshot({ path: "docs/report.png" });
} finally {
  await browser.close();
}
