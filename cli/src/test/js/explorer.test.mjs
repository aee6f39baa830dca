// Drives the explorer in headless Chromium. ExplorerTest writes the pages and starts this, with
// their folder in PAGES and the browser in CHROMIUM.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { startBrowser } from "./driving.mjs";

/** @import { Page } from "playwright-core" */

const browser = await startBrowser(process.env.CHROMIUM);
const context = await browser.newContext({ viewport: { width: 1500, height: 900 }, offline: true });
after(() => browser.close());

/** @param {Page} page */
const settled = (page) => page.waitForSelector('#listings[aria-busy="false"]');

/**
 * @param {Page} page
 * @param {string} key
 */
async function press(page, key) {
  await page.keyboard.press(key);
  await settled(page);
}

/**
 * @param {Page} page
 * @param {string} selector
 */
async function text(page, selector) {
  return (await page.locator(selector).allTextContents()).join("");
}

/**
 * A test on one page, which must neither throw nor fetch anything.
 * @param {string} name
 * @param {string} address
 * @param {(page: Page) => Promise<void>} body
 */
function onPage(name, address, body) {
  test(name, async () => {
    const page = await context.newPage();
    /** @type {string[]} */
    const problems = [];
    page.on("pageerror", (error) => problems.push(String(error)));
    page.on("request", (request) => {
      if (!request.isNavigationRequest() && !/^(blob|data):/.test(request.url())) {
        problems.push(request.url());
      }
    });
    await page.goto(`${pathToFileURL(process.env.PAGES ?? "")}/${address}`);
    await settled(page);
    await body(page);
    assert.deepEqual(problems, []);
    await page.close();
  });
}

onPage(
  "describes a pass and marks its tokens",
  "small.html#pass=desugar-logical&form=lir",
  async (page) => {
    assert.match(await text(page, "#rule"), /Rewrites a && b/);
    assert.match(await text(page, "#difference .removed"), /\(and left/);
    assert.match(await text(page, "#facts"), /\d+ → \d+ nodes · [\d.]+ ms/);
    assert.match(await text(page, "nav .unchanged"), /guard-early-reads/);
    assert.doesNotMatch(await text(page, "nav .unchanged"), /desugar-logical/);
    assert.equal(await text(page, "#before .mark"), "and");
    assert.equal(await text(page, "#after .mark"), "iffalse");
  },
);

onPage(
  "links source and IR both ways",
  "small.html#pass=desugar-logical&form=lir",
  async (page) => {
    await page.locator("#after .mark").first().hover();
    assert.equal(await text(page, "#source .linked"), "a && b");
    await page.locator("#source span", { hasText: "&" }).first().click();
    assert.equal(await text(page, "#before .linked"), "(and a b)");
    await press(page, "j");
    assert.equal(await text(page, "#after .linked"), "(if a b false)");
  },
);

onPage("filters, and follows the keys", "small.html#form=lir", async (page) => {
  await page.selectOption("#function", "both");
  await settled(page);
  assert.match(await text(page, "#after .row"), /^ *\(function-declaration both /);
  assert.doesNotMatch(await text(page, "#after .row"), /draw_data/);
  await press(page, "ArrowRight");
  await page.reload();
  await settled(page);
  assert.equal(await text(page, "#pass"), "resolve-names");
  await press(page, "G");
  assert.match(await text(page, "#after .row"), /^ \(func \$both/);
  await press(page, "g");
  await press(page, "l");
  await page.selectOption("#function", "display");
  await settled(page);
  assert.match(await text(page, "#after .row"), /direct-function display/);
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await paper();
  await press(page, "t");
  assert.notEqual(await paper(), light);
});

onPage("runs and draws, and a string stays text", "small.html", async (page) => {
  const markup = '"</script><!--<img src=x>{{script}}"';
  assert.ok((await text(page, "#source .row")).includes(markup));
  assert.ok((await text(page, "#after .row")).includes(markup));
  await press(page, "r");
  assert.equal(await page.textContent("#lamina-output .value"), "false");
  assert.equal(await text(page, "#lamina-output .display"), markup);
  assert.equal(await page.locator("#lamina-output svg").count(), 1);
  assert.equal(await page.locator("img").count(), 0);
});

onPage("stops an endless program", "endless.html", async (page) => {
  await page.click("#run");
  await page.waitForSelector("#lamina-output .display");
  await page.click("#lamina-stop");
  assert.equal(await page.textContent("#lamina-output .error"), "Stopped.");
});

for (const [language, result] of [
  ["swat", "6"],
  ["wrought", "78498, 999983"],
]) {
  onPage(`shows and runs ${language}`, `${language}.html`, async (page) => {
    await press(page, "G");
    assert.match(await text(page, "#after .row"), /\(module/);
    await page.click("#run");
    assert.equal(await page.textContent("#lamina-output .value"), result);
  });
}

onPage("goes as far as a pass that crashes", "crash.html", async (page) => {
  assert.match(await text(page, "#failure"), /crash crashed at .*on purpose/);
  assert.equal(await text(page, "#pass"), "resolve-names");
  assert.ok(await page.isDisabled("#run"));
});

onPage("draws only what is in sight of a long program", "long.html#pass=box", async (page) => {
  assert.match(await text(page, "#changes"), /change 1 of \d{3}/);
  await press(page, "p");
  assert.ok(await page.locator("#after").evaluate((pane) => pane.scrollTop > 10000));
  assert.ok((await page.locator("#after .mark").count()) > 0);
  assert.ok((await page.locator(".row").count()) < 200);
});

onPage(
  "draws blocks as a graph, with facts",
  "bril.html#pass=rotate-loops&function=main&form=lir",
  async (page) => {
    assert.equal(await page.locator("#before-graphs .block").count(), 4);
    assert.equal(await page.locator("#after-graphs .edge").count(), 5);
    assert.match(await text(page, "#after-graphs .mark"), /\(branch more \S+ done\)/);
    assert.match(await text(page, "#after-graphs .fact"), /\{i, n, sum\}/);
    await page.selectOption("#analysis", "dominators");
    await settled(page);
    assert.match(await text(page, "#before-graphs .fact"), /in the loop of test/);
    await press(page, "b");
    assert.equal(await page.locator("#after-graphs").isVisible(), false);
    assert.match(await text(page, "#after"), /\(function main/);
  },
);

onPage(
  "writes a notation, and folds its details",
  "small.html#pass=insert-checks",
  async (page) => {
    assert.match(await text(page, "#after .row"), /check<boolean>\(a\)/);
    await press(page, "d");
    assert.match(await text(page, "#after .row"), /check<boolean>\(a, "/);
    await press(page, "v");
    assert.match(await text(page, "#after .row"), /\(check boolean a /);
  },
);

onPage("groups the passes, and folds later rounds", "queens.html#pass=float-lets", async (page) => {
  const visible = (/** @type {string} */ name) =>
    page.locator("nav button:visible", { hasText: name }).count();
  assert.match(await text(page, "nav .phase[open] > summary"), /^Optimization\d+ of \d+$/);
  assert.equal(await visible("resolve-names"), 0);
  const shown = await visible("");
  await page.locator("nav .round > summary").first().press("Enter");
  assert.ok((await visible("")) > shown);
});

onPage("shows remarks and the profile on the source", "queens.html", async (page) => {
  assert.match(await text(page, "#source .cost"), /\d[KM]/);
  await page.click('[aria-controls="profile"]');
  assert.match(await text(page, "#profile"), /is_safe[\d,]+/);
  await page.click('[aria-controls="remarks"]');
  await page.locator("#remarks .did", { hasText: "inlined head" }).first().click();
  await settled(page);
  assert.equal(await text(page, "#pass"), "inline-procedures");
  assert.match(await text(page, "#source .remark"), /inlined/);
});
