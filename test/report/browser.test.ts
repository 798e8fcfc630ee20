import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { renderHtml } from "../../src/report/html.js";
import { renderJUnit } from "../../src/report/junit.js";
import type { Report } from "../../src/report/report.js";
import { printable } from "../../src/report/text.js";
import { lacksChromium, launchChromium } from "./chromium.js";
import { awkward, awkwardReport, mixed } from "./samples.js";

describe.skipIf(lacksChromium)("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()), 120_000);
  afterAll(() => browser?.close(), 60_000);

  async function open(report: Report) {
    const page = await browser.newPage();
    const trouble: string[] = [];
    page.on("request", (request) => trouble.push(request.url()));
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("console", (message) => trouble.push(message.text()));
    await page.setContent(renderHtml(report));
    return { page, trouble, visible: () => page.locator(".card:visible .name").allTextContents() };
  }

  test("the page leads with the findings, each beside its TypeScript and its witness", async () => {
    const { page, trouble, visible } = await open(mixed);
    expect(await page.textContent("h1")).toBe("2 findings");
    expect((await visible()).slice(0, 3)).toEqual(["Demo.always_prime", "Demo.broken", "Demo.empty"]);

    const card = page.locator(".card").first();
    expect(await card.locator('dd[data-label="Counterexample"]').innerText()).toBe("n = 40");
    expect(await card.locator(".typescript pre").innerText()).toBe(mixed.declarations[3]!.code);
    const [lean, typescript] = [
      await card.locator(".lean").boundingBox(),
      await card.locator(".typescript").boundingBox(),
    ];
    expect(typescript!.y).toBe(lean!.y);
    expect(typescript!.x).toBeGreaterThan(lean!.x);
    expect(trouble).toEqual([]);
  });

  test("it filters by verdict and by name, and a module's square leads to its declaration", async () => {
    const { page, trouble, visible } = await open(mixed);
    expect(await page.locator(".module").first().locator("a").count()).toBe(5);

    await page.click('nav button[data-verdict="agree"]');
    expect(await visible()).toEqual(["Demo.fine", "Demo.IsPair"]);
    expect(await page.locator(".module a.faded").count()).toBe(5);
    await page.fill("nav input", "ispair");
    expect(await visible()).toEqual(["Demo.IsPair"]);
    await page.fill("nav input", "no such name");
    expect(await page.isVisible("#nothing")).toBe(true);

    await page.click('.module a[data-verdict="unchecked"]');
    expect(await visible()).toHaveLength(7);
    expect(await page.isVisible('.card[data-verdict="unchecked"] .panes')).toBe(true);
    expect(trouble).toEqual([]);
  });

  test("the user's text stays text in the page", async () => {
    const { page, trouble } = await open(awkwardReport);
    expect(await page.locator("script, img").count()).toBe(1);
    expect(await page.evaluate("window.ran")).toBeUndefined();
    expect(await page.locator(".card pre").first().textContent()).toBe(printable(awkward));
    expect(trouble).toEqual([]);
  });

  test("the JUnit report is well-formed XML with the user's text in it", async () => {
    const page = await browser.newPage();
    const failure = await page.evaluate(`(() => {
      const xml = new DOMParser().parseFromString(${JSON.stringify(renderJUnit(awkwardReport))}, "text/xml");
      return (xml.querySelector("parsererror") ?? xml.querySelector("failure")).textContent;
    })()`);
    expect(failure).toContain(printable(awkward));
  });
});
