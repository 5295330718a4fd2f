import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { named } from "../../src/paper/report/places";
import { elementsOf, HOSTILE_SPEC, SHOWN } from "../report/support";
import { misfitsAt, open, reportIn, saveFrom, setFolds, startChromium, startFirefox, texts } from "../support/browser";
import type { claimsOf } from "../support/check";
import { bitprobe, root, run, scratch } from "../support/cli";
import { installInto, succeeds } from "../support/install";

// The default run is made once, from the tarball. `audit` is its report, which the tests share.
const packed = mkdtempSync(join(tmpdir(), "bitprobe-"));
const folder = join(packed, "project");
const url = reportIn(folder);
let browser: Browser;
let audit: Page;
let claims: ReturnType<typeof claimsOf>["claims"];
beforeAll(async () => {
  installInto(packed, folder);
  ({ claims } = JSON.parse(succeeds(folder, "npx", "--no", "bitprobe", "check", "--json")));
  browser = await startChromium();
  audit = await open(browser, url);
}, 600_000);
afterAll(async () => {
  await browser?.close();
  rmSync(packed, { recursive: true });
});

async function afresh() {
  await audit.emulateMedia({ media: "screen", colorScheme: "light" });
  await audit.setViewportSize({ width: 1200, height: 900 });
  await setFolds(audit, false);
  await audit.evaluate(() => scrollTo(0, 0));
  return audit;
}

function pageOf(args: string[], files: Record<string, string> = {}) {
  const cwd = scratch(files);
  bitprobe([...args, "--jobs", "1"], { cwd });
  return open(browser, reportIn(cwd));
}

/** Typesetting drops the marks of powers and subscripts, and the spaces in them. */
const lettersOf = (text: string) =>
  text
    .replace(/[_^()`\s]/g, "")
    .replaceAll("-", "−")
    .replaceAll("*", "·");

/** From 0 for black to 255 for white. */
const lightness = (page: Page, selector: string, property: string) =>
  page.$eval(
    selector,
    (element, name) => Number(/\d+/.exec(getComputedStyle(element).getPropertyValue(name))),
    property,
  );

test("the first screen holds the verdict, the theorems and a picture, and the contents fold", async () => {
  const page = await afresh();
  expect(await page.innerText("h1")).toMatch(/^The paper's three theorems stand/);
  for (const width of [1280, 390]) {
    await page.setViewportSize({ width, height: 900 });
    for (const selector of ["h1", ".results", "header .views"]) {
      const { y, height } = await page.locator(selector).boundingBox();
      expect(y + height, `${selector} at ${width}`).toBeLessThanOrEqual(900);
    }
  }
  expect(await page.locator("header .view:visible").count()).toBe(2);
  const lemma = page.locator("nav a", { hasText: "Lemma 8" });
  expect(await lemma.isVisible()).toBe(false);
  await page.click("nav summary:has-text('Classical')");
  await lemma.click();
  expect(await page.innerText(":target")).toBe("Lemma 8: safe orientations lm:safe");
});

test("each claim has all its facts and its proof, and the thresholds and the plots have their figures", async () => {
  const page = await afresh();
  const shown = new Map(
    await page.$$eval("article", (all) => all.map(({ id, textContent }) => [id, textContent] as const)),
  );
  for (const { id, statement, source, verdict, parts, trusted } of claims) {
    const text = lettersOf(shown.get(`claim-${id}`));
    for (const fact of [statement, source, verdict, ...parts.map(({ scope }) => scope), ...trusted, "bitprobe check"])
      expect(text, id).toContain(lettersOf(named(fact)));
  }
  expect((await texts(page, "#claim-safe-orientation-any-girth .views .step")).sort().join("")).toBe("12345678");

  const { id, obligations } = claims.find((claim) => claim.id === "safe-orientation-sharp");
  const drawn = await texts(page, `#proof-claim-${id} .obligation title`);
  expect(drawn.slice(0, -1)).toEqual(obligations.map(({ verdict, scope }) => `${verdict}: ${scope}`));
  const needs = obligations.flatMap((obligation) => obligation.needs);
  const unneeded = obligations.filter(({ name }) => !needs.includes(name));
  expect(await page.locator(`#proof-claim-${id} .need`).count()).toBe(needs.length + unneeded.length);

  expect((await texts(page, "#thresholds td:nth-child(2)")).slice(0, 6)).toEqual(["2", "4", "5", "5", "6", "7"]);
  expect(await texts(page, "#space .series")).toEqual(expect.arrayContaining(["bit vector", "n = 2"]));
  expect(await texts(page, "#space td")).toEqual(expect.arrayContaining(["quantum-grid", "4,000", "4,000,000"]));
});

test("on a phone, each proof is still drawn, or is an outline with all the arrows of its diagram", async () => {
  const page = await afresh();
  await page.setViewportSize({ width: 390, height: 900 });
  await setFolds(page, true);
  const proofs = await page.$$eval(".proof", (all) =>
    all.map((figure) => {
      const outline = figure.parentElement.querySelector(".outline");
      return {
        shown: [figure, outline].filter((each) => each?.checkVisibility()).length,
        arrows: figure.querySelectorAll(".need").length,
        setIn: outline?.querySelectorAll("li li").length,
      };
    }),
  );
  expect(proofs.filter(({ setIn }) => setIn > 20).length).toBeGreaterThan(0);
  expect(proofs.filter(({ shown, arrows, setIn = arrows }) => shown !== 1 || setIn !== arrows)).toEqual([]);
  expect((await texts(page, "#proof-claim-safe-orientation .outline li div")).slice(0, 4)).toEqual([
    "∀safe-orientation",
    "∀⌊3g/4⌋ is below the threshold",
    "✓girth 3",
    "∀reduction",
  ]);
});

test("a summary's row leads to the counts that it gave, and to that many steps", async () => {
  const rows = await audit.$$eval(".results li", (all) =>
    all.map((row) => {
      const target = document.querySelector(row.querySelector("a").hash);
      const said = (place: Element) =>
        [".badge", ".caveat"].map((part) => place.querySelector(part).textContent).join(" ");
      return {
        row: said(row),
        target: said(target),
        listed: [...target.querySelectorAll(".trusted")].map((list) => list.children.length),
      };
    }),
  );
  expect(rows.filter(({ listed }) => listed.length > 0).length).toBeGreaterThan(1);
  for (const { row, target, listed } of rows) {
    expect(target).toBe(row);
    expect(listed, row).toEqual(row.match(/\d+(?= (step|cited result|assumption))/g)?.map(Number) ?? []);
  }
});

test("each entry of the erratum, each result and each claim that it names link both ways", async () => {
  const pairs = await audit.$$eval(
    ".verdict a, #misprints td:last-child a, #remarks a, .result .parts div > a:first-child",
    (all) =>
      all.flatMap((link: HTMLAnchorElement) => {
        const entry = link.closest("tr")?.querySelector("[id]") ?? link.closest(".cause, .result, li[id]");
        const back = entry && document.querySelector(`${link.hash} .related a[href="#${entry.id}"]`);
        return entry ? [{ from: entry.id, to: link.hash, isBack: back !== null }] : [];
      }),
  );
  expect(new Set(pairs.map(({ from }) => from.split("-")[0]))).toEqual(
    new Set(["repair", "misprint", "remark", "result"]),
  );
  expect(pairs.filter(({ isBack }) => !isBack)).toEqual([]);
});

test("the first two repairs show the proof's objects, and the step that fails", async () => {
  const figures = (repair: number) => texts(audit, `#repair-${repair} figure`);
  expect(await figures(1)).toEqual([
    expect.stringMatching(/5 > 5.*added to D.*The diamond/s),
    expect.stringContaining("11 edges"),
  ]);
  expect(await figures(2)).toEqual([expect.stringMatching(/cycles of 4 and 4 edges.*C = .*P\* = /s)]);
  expect(await audit.locator("#repair-2 .views .band").count()).toBe(7);
});

test("every power is raised, and every figure has the paper's name", async () => {
  const text = await audit.evaluate(() => {
    const copy = document.body.cloneNode(true) as Element;
    for (const literal of copy.querySelectorAll("code, title")) literal.remove();
    return copy.textContent;
  });
  expect(text.match(/.{0,20}(\^|figure-\d|\b(lm|thm|fig|eq):\w).{0,20}/g)).toBeNull();
  expect((await texts(audit, "#figures h3")).map((title) => title.slice(0, 8))).toEqual(
    [1, 2, 3, 4].map((n) => `Figure ${n}`),
  );
  const offered = await audit.$$eval("[download*=igure-]", (all) => all.map((link) => link.getAttribute("download")));
  expect(offered).toContain("tightness-Figure-4-girth-8.json");
  expect(offered.filter((name) => /figure-(?!4-)\d/i.test(name))).toEqual([]);
  const [base, exponent] = await audit.locator(".results msup").first().locator("> *").all();
  expect((await exponent.boundingBox()).y).toBeLessThan((await base.boundingBox()).y);
});

test("every counterexample can be saved from the page, and its command accepts it", async () => {
  const [page, cwd] = [await afresh(), scratch()];
  const offers = await page.$$eval("h5[id^=counterexample]", (all) =>
    all.map((heading) => {
      const evidence = heading.parentElement.querySelector(".evidence");
      const files = [...evidence.querySelectorAll("a")].map(({ download, href }) => [
        download,
        decodeURIComponent(href.slice(href.indexOf(",") + 1)),
      ]);
      return { id: heading.closest("article").id, files, command: evidence.querySelector("code").textContent };
    }),
  );
  const refuted = claims.filter(({ verdict }) => verdict === "refuted");
  expect(offers).toHaveLength(refuted.length);
  for (const { id, counterexample } of refuted) {
    const { files, command } = offers.find((offer) => offer.id === `claim-${id}`);
    const ends = counterexample.graph ? [".json", ".g6", ".svg", ".tex", "-bare.svg", "-bare.tex"] : [".json"];
    expect([command, files.map(([name]) => name)]).toEqual([`bitprobe verify ${id}.json`, ends.map((end) => id + end)]);
    expect(JSON.parse(files[0][1])).toEqual(counterexample);
    writeFileSync(join(cwd, files[0][0]), files[0][1]);
  }
  expect(bitprobe(["verify", ...refuted.map(({ id }) => `${id}.json`)], { cwd }).status).toBe(0);

  await page.click("#repair-2 figure a");
  const saved = [];
  for (const link of await page.locator("#claim-chordless-cycles [download]").all())
    saved.push(await saveFrom(link, cwd));
  expect(saved.map(({ name, text }) => [name, text])).toEqual(
    offers.find(({ id }) => id === "claim-chordless-cycles").files,
  );
  expect(run("nauty-showg", ["-e", "-q", saved[1].name], { cwd }).stdout).toMatch(/^6 8$/m);
  expect(saved[2].text).toBe(readFileSync(join(root, "counterexamples/chordless-cycles.svg"), "utf8"));
  expect(elementsOf(saved[4].text).filter(({ attributes }) => attributes.class === "band")).toHaveLength(7);
  expect(run("pdflatex", ["-halt-on-error", saved[3].name], { cwd }).status).toBe(0);
});

test("nothing overflows and every figure can be read, on a desk and on a phone", async () => {
  for (const width of [1200, 390]) expect(await misfitsAt(audit, width), `at ${width}`).toEqual([]);
  expect(await misfitsAt(audit, 360)).not.toContain("HTML");
});

test("a print has all that the folds hold, and is light whatever the screen", async () => {
  const page = await afresh();
  const hidden = () =>
    page.$$eval(
      "section :is(dd, td, pre, figure, .evidence)",
      (all) => all.filter((each) => !each.checkVisibility()).length,
    );
  for (const [media, colorScheme, isDark] of [
    ["screen", "light", false],
    ["screen", "dark", true],
    ["print", "dark", false],
  ] as const) {
    await page.emulateMedia({ media, colorScheme });
    expect((await lightness(page, "body", "background-color")) < 128).toBe(isDark);
    expect((await lightness(page, ".vertex:not(.clash) text", "fill")) > 128).toBe(isDark);
    expect(await page.isVisible("nav")).toBe(media === "screen");
    expect((await hidden()) === 0).toBe(media === "print");
  }
});

/** It uses only what Playwright and Puppeteer have in common. */
async function followsLinksIntoFolds(page) {
  for (const [link, heading] of [
    ["#thresholds tbody tr:last-child a", "Witness: girth 24"],
    ["#figures li:first-child a", "Witness: Figure 4, girth 8"],
    ["#repair-1 figure a", "Counterexample"],
  ]) {
    const view = () =>
      page.$eval(link, (from: HTMLAnchorElement) => {
        const target = document.querySelector(from.hash);
        const { top } = target.getBoundingClientRect();
        const isSeen = target.nextElementSibling.checkVisibility() && top >= 0 && top < innerHeight / 2;
        return { text: target.textContent, isShut: target.closest("details:not([open])") !== null, isSeen };
      });
    expect(await view()).toMatchObject({ text: expect.stringContaining(heading), isShut: true });
    await page.click(link);
    await expect.poll(view, { timeout: 20_000 }).toMatchObject({ isShut: false, isSeen: true });
  }
}

test("a link opens the folds around its target in Chromium", async () => followsLinksIntoFolds(await afresh()));

test("a link opens the folds around its target in Firefox", async () => {
  const other = await startFirefox();
  try {
    const [page] = await other.pages();
    await page.goto(url);
    await followsLinksIntoFolds(page);
  } finally {
    await other.close();
  }
});

test("a run of a few claims shows only their sections, unfolded", async () => {
  const page = await pageOf(["check", "safe-orientation-any-girth", "bfs-listing"]);
  expect(await texts(page, "h2")).toEqual(["Misprints", "2. Classical schemes", "Probes"]);
  expect(await texts(page, "#misprints a.id")).toEqual(["bfs-listing"]);
  expect(await texts(page, "#claim-bfs-listing .command")).toEqual(["bitprobe check bfs-listing"]);
  expect(await page.isVisible("#probes figure")).toBe(true);
});

test("a conjecture's page gives the sentence, the answer, the graph and its values", async () => {
  const holds = "all(any(len(outN(O, v))^2 == 0 for v in V) for O in orientations)";
  const page = await pageOf(["conjecture", holds, "--given", "edges >= 5 or tree", "--given", "connected"]);
  expect((await page.textContent("h1")).replaceAll(" ", "")).toMatch(/^If\(edges≥5ortree\)andconnected,thenall\(any/);
  expect(await texts(page, "h1 msup > :last-child")).toEqual(["2"]);
  expect(await page.innerText(".answer")).toMatch(
    /^False\. A smallest counterexample is the diamond, with 4 vertices and 5 edges/,
  );
  expect(await texts(page, "header dd")).toContainEqual(expect.stringContaining("edges = 5"));
  expect(await page.locator(".views .plain polygon").count()).toBe(5);
  expect(await page.innerText("body")).not.toMatch(/expected|refuted|pruned|\bred\b/);
  expect(await misfitsAt(page, 390)).toEqual([]);
});

test("a table's page gives the question and the scope, and each row leads to its graph", async () => {
  const page = await pageOf(["table", "--max", "edges^2", "--given", "girth >= 5", "--max-vertices", "5"]);
  expect((await page.textContent("h1")).replaceAll(" ", "")).toBe("Thegreatestvalueofedges2,byvertices,givengirth≥5");
  expect(await page.innerText(".answer")).toMatch(
    /^Complete\..* all graphs with up to 5 vertices, .* the hypotheses\.$/,
  );
  expect((await texts(page, "th, h5, text")).filter((text) => text.includes("^"))).toEqual([]);
  await page.click(".rows tbody tr:last-child a");
  expect(await page.textContent(":target figcaption")).toContain("The cycle C5");
  expect(await misfitsAt(page, 390)).toEqual([]);
});

test("a user's text stays text, and a built-in id brings none of the paper's sections", async () => {
  const page = await pageOf(["check", "mine.js"], { "mine.js": HOSTILE_SPEC });
  expect(await page.locator("script").count()).toBe(0);
  expect(await texts(page, "h2")).toEqual(["Findings", "Claims"]);
  expect(await texts(page, "#findings h3")).toEqual(["Not as expected (1)", "Misprints (1)"]);
  expect(await texts(page, "#claims .statement")).toEqual([SHOWN.join(" ")]);
  expect(await texts(page, ".vertex text")).toEqual(expect.arrayContaining(SHOWN));
  const spilling = await page.$$eval(".views .vertex, .obligation", (all) =>
    all
      .filter((group) => group.getBBox().width > group.querySelector("rect").getBBox().width + 0.5)
      .map((group) => group.textContent),
  );
  expect(spilling).toEqual([]);
  // Its long names make the figure scroll, but never the page.
  expect(await misfitsAt(page, 360)).not.toContain("HTML");
});

// It replaces report.html, so it comes last.
test("from the tarball the main job runs, and a later run leaves its audit as it was", () => {
  const verdicts = Object.fromEntries(claims.map(({ id, verdict }) => [id, verdict]));
  expect(verdicts).toMatchObject({ "safe-orientation": "proved", "constructive-orientation": "checked" });
  const report = readFileSync(join(folder, "bitprobe-out/report.html"), "utf8");
  succeeds(folder, "npx", "--no", "bitprobe", "check", "safe-orientation", "--max-vertices", "4");
  expect(readFileSync(join(folder, "bitprobe-out/audit.html"), "utf8")).toBe(report);
});
