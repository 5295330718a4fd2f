import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import puppeteer from "puppeteer-core";
import { expect } from "vitest";
import { run } from "./cli";

const QUIET = ["gpu", "quic", "background-networking", "component-update", "sync"].map((part) => `--disable-${part}`);

function pathOf(...names: string[]) {
  const path = run("sh", ["-c", names.map((name) => `command -v ${name}`).join(" || ")]).stdout.trim();
  if (!path) throw new Error(`${names[0]} is not on PATH`);
  return path;
}

export const startChromium = () =>
  chromium.launch({ executablePath: pathOf("chromium", "chromium-browser"), args: [...QUIET, "--no-first-run"] });

/** Playwright needs a Firefox of its own making. Puppeteer drives a stock one, by WebDriver BiDi. */
export const startFirefox = () =>
  puppeteer.launch({
    browser: "firefox",
    executablePath: pathOf("firefox-esr", "firefox"),
    extraPrefsFirefox: { "network.dns.disabled": true },
    timeout: 120_000,
  });

export const reportIn = (cwd: string) => pathToFileURL(join(cwd, "bitprobe-out/report.html")).href;

/** Opens a report, offline. It must ask for nothing else, raise nothing, and have no broken link. */
export async function open(browser: Browser, url: string) {
  const page = await browser.newPage({ offline: true, viewport: { width: 1200, height: 900 } });
  const events: string[] = [];
  page.on("request", (request) => events.push(request.url()));
  page.on("console", (message) => events.push(message.text()));
  await page.goto(url);
  expect(events).toEqual([url]);
  const ids = await page.$$eval("[id]", (all) => all.map(({ id }) => `#${id}`));
  expect(new Set(ids).size).toBe(ids.length);
  const links = await page.$$eval("[href]:not([download])", (all) => all.map((link) => link.getAttribute("href")));
  expect(links.filter((link) => !ids.includes(link ?? ""))).toEqual([]);
  return page;
}

export const texts = (page: Page, selector: string) => page.locator(selector).allTextContents();

export const setFolds = (page: Page, isOpen: boolean) =>
  page.$$eval("main details", (all, value) => all.map((details) => details.toggleAttribute("open", value)), isOpen);

/** With every fold open: whatever sticks out or scrolls sideways, and any letter of a figure under 9 pixels. */
export async function misfitsAt(page: Page, width: number) {
  await page.setViewportSize({ width, height: 900 });
  await setFolds(page, true);
  return page.evaluate(() => {
    const shown = (selector: string) =>
      [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
    const isSmall = (text) => Number.parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a < 8.95;
    return [
      ...shown("html, .scrolls, figure, dd, td").filter((each) => each.scrollWidth > each.clientWidth + 1),
      ...shown("svg").filter((svg) => [...svg.querySelectorAll("text, tspan")].some(isSmall)),
    ].map((each) => [each.tagName, each.closest("[id]")?.id].filter(Boolean).join(" in "));
  });
}

/** Clicks a link, and gives the file that the browser saves. */
export async function saveFrom(link: Locator, folder: string) {
  const [download] = await Promise.all([link.page().waitForEvent("download"), link.click()]);
  const name = download.suggestedFilename();
  await download.saveAs(join(folder, name));
  return { name, text: readFileSync(join(folder, name), "utf8") };
}
