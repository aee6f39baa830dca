// Drives the playground in headless Chromium. The arguments are a command that starts Lamina, FOLDER
// is an empty folder, and CHROMIUM the browser. The tests share one server, and run in order.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { after, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { counted, shown, startBrowser, startServer, write, written } from "./driving.mjs";

/** @import { AddressInfo } from "node:net" */

const folder = process.env.FOLDER ?? "";
const serve = [...process.argv.slice(2), "serve", "--no-open", "--timeout", "600"];
const [{ server, address }, browser] = await Promise.all([
  startServer(serve, { XDG_CACHE_HOME: folder }),
  startBrowser(process.env.CHROMIUM),
]);
const token = address.searchParams.get("token") ?? "";
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
page.setDefaultTimeout(120_000);

/** Another site, which counts its visitors. */
let visits = 0;
const site = createServer((_, response) => response.end(`<p>${++visits}`)).listen(0, "127.0.0.1");
await once(site, "listening");
const siteOrigin = `http://127.0.0.1:${/** @type {AddressInfo} */ (site.address()).port}`;

/** @type {string[]} */
const complaints = [];
page.on("pageerror", (error) => complaints.push(String(error)));
page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
page.on("request", (sent) => {
  if (![address.origin, "null"].includes(new URL(sent.url()).origin)) {
    complaints.push(sent.url());
  }
});
after(async () => {
  server.kill();
  site.close();
  await browser.close();
});

/** @param {string} selector */
const text = async (selector) => (await page.locator(selector).allTextContents()).join("");

/** @type {(selector: string, hasText: string | RegExp) => Promise<void>} */
const sees = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

/**
 * @param {string} path
 * @param {Record<string, string>} headers
 * @param {string} [body]
 * @returns {Promise<{ status?: number, text: string }>}
 */
async function send(path, headers, body) {
  const method = body === undefined ? "GET" : "POST";
  const [response] = await once(request(address, { path, method, headers }).end(body), "response");
  return { status: response.statusCode, text: (await response.toArray()).join("") };
}

/** @param {string} body the statements that the pass runs on each `apply` */
const passThatDoes = (body) => `import dev.lamina.ir.Register;
import dev.lamina.languages.source.*;
@Register
public class Mine extends CoreRewriter {
  protected Expr apply(Apply e) {
    ${body}
  }
}`;

test("a typed program changes a pass's output", async () => {
  await page.goto(`${address}#pass=desugar-logical`);
  await shown(page);
  await write(page, "program", "const both = (a, b) => a ");
  await page.keyboard.press("e");
  await page.keyboard.type("&& c;");
  await sees("#problems", "'c' is not declared");
  assert.equal(await text("#program-editor .underlined"), "c");
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("b; both(true, false);");
  await counted(page);
  assert.equal(await text("#pass"), "desugar-logical");
  assert.match(await text("#after .old"), /a && b/);
  assert.match(await text("#after .changed:not(.old)"), /a \? b : false/);
  assert.equal(await text("#lamina-output .value"), "false");
  assert.equal(await text("#problems"), "");
});

test("the keyboard gets through the editor, and out of it", async () => {
  const isInEditor = () => page.evaluate(() => document.activeElement?.tagName === "TEXTAREA");
  await page.keyboard.press("Escape");
  assert.ok(!(await isInEditor()));
  await page.focus("#measure");
  await page.keyboard.press("Tab");
  assert.ok(await isInEditor());
  await page.keyboard.press("Tab");
  assert.ok(!(await isInEditor()));
});

test("the count follows the optimizations, and a reload keeps them", async () => {
  const program = "const sq = x => x * x;\nconst f = n => n < 1 ? 0 : sq(n) + f(n - 1);\nf(99);";
  await write(page, "program", program);
  const usual = await counted(page);
  assert.match(await text("#program-editor .cost"), /\d/);
  assert.match(await text("#remarks"), /inlined sq/);
  await page.keyboard.press("o");
  await page.keyboard.press("Alt+ArrowDown");
  await shown(page);
  assert.match(await text("#passes"), /float-lets[\d. ms]*inline-procedures/);
  await page.locator("#all-off").press("Enter");
  const unoptimized = await counted(page);
  assert.ok(unoptimized > usual);
  assert.match(await text("#saving"), /% more/);
  await page.reload();
  assert.equal(await counted(page), unoptimized);
  assert.equal(await written(page, "program"), program);
  await page.keyboard.press("o");
  await page.locator("#reset").press("Enter");
  assert.equal(await counted(page), usual);
});

test("an endless program is stopped", async () => {
  await write(page, "program", 'const f = () => f(); display("spinning"); f();');
  await sees("#lamina-output", "spinning");
  await page.locator("#stop").press("Enter");
  await sees("#lamina-output .error", "Stopped.");
});

test("a program reads no file, and fetches nothing", async () => {
  writeFileSync(`${folder}/secret.js`, "export const x = 424242;");
  for (const module of [`${folder}/secret.js`, `${siteOrigin}/m.js`]) {
    await write(page, "program", `import { x } from "${module}"; x;`);
    await sees("#problems", module.startsWith("http") ? "cannot fetch" : "cannot find the module");
  }
  assert.equal(visits, 0);
  await write(
    page,
    "program",
    '--- m.js\nexport const x = 7;\n--- main.js\nimport { x } from "m"; x;',
  );
  await counted(page);
  assert.equal(await text("#lamina-output .value"), "7");
});

test("text stays text, in the saved page too", async () => {
  const markup = '"</script><img src=x>{{script}}"';
  await write(page, "program", `display(${markup}); 6 * 7;`);
  await counted(page);
  assert.equal(await text("#lamina-output .display"), markup);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
  await download.saveAs(`${folder}/saved.html`);
  const saved = await browser.newPage({ offline: true });
  await saved.goto(String(pathToFileURL(`${folder}/saved.html`)));
  await saved.click("#run");
  assert.equal(await saved.textContent("#lamina-output .value"), "42");
  assert.equal(await saved.textContent("#lamina-output .display"), markup);
  assert.equal((await page.locator("img").count()) + (await saved.locator("img").count()), 0);
  await saved.close();
});

test("fuzzing an unsound pass lands on its counterexample", async () => {
  await write(page, "pass", passThatDoes("return e.withPrimitiv(e);"));
  await sees("#problems", "cannot find symbol");
  assert.match(await text("#pass-editor .underlined"), /withPrimitiv/);
  const wrong = "e.primitive() == Primitive.DIVIDE ? e.withPrimitive(Primitive.MULTIPLY) : e";
  await write(page, "pass", passThatDoes(`return super.apply(${wrong});`));
  await sees("#placement", "mine runs after");
  const before = await written(page, "program");
  await page.keyboard.press("z");
  await sees("#verdict .unsound", /^mine /);
  await shown(page);
  assert.notEqual(await written(page, "program"), before);
  assert.equal(await text("#pass"), "mine");
  assert.match(await text("#after .old .mark"), /divide/);
  assert.match(await text("#after .changed:not(.old) .mark"), /multiply/);
});

test("strangers are refused", async () => {
  const own = { "X-Lamina-Token": token };
  assert.equal((await send("/api/open", own, "{}")).status, 200);
  /** @type {[string, Record<string, string>, string?][]} */
  const strangers = [
    ["/", {}],
    ["/playground.js", {}],
    [`/?token=${token.slice(1)}`, {}],
    ["/?ticket=", {}],
    ["/api/open", {}, "{}"],
    ["/api/open", { ...own, Origin: siteOrigin }, "{}"],
    ["/api/open", { ...own, Origin: "null" }, "{}"],
    ["/api/open", { ...own, Host: `rebound.invalid:${address.port}` }, "{}"],
  ];
  for (const stranger of strangers) {
    assert.equal((await send(...stranger)).status, 403, JSON.stringify(stranger));
  }
  assert.equal((await send("/api/compile", own, " ".repeat(2 << 20))).status, 413);
  assert.equal((await send("/../pom.xml", own)).status, 404);
  assert.match((await send("/api/compile", own, "[")).text, /"trouble":/);

  // Even a site that has learnt the token cannot use it.
  const other = await browser.newPage();
  await other.goto(siteOrigin);
  const answered = other.waitForEvent("response");
  await other.evaluate((target) => {
    const form = Object.assign(document.createElement("form"), { method: "post", action: target });
    document.body.appendChild(form).submit();
  }, `${address.origin}/api/keep?token=${token}`);
  assert.equal((await answered).status(), 403);
  await other.close();
});

test("a pass that loops, or exits, leaves the server standing", async () => {
  await write(page, "program", "5 - 2;");
  await counted(page);
  await write(page, "pass", passThatDoes("while (true) {}"));
  await page.locator("#stop").waitFor();
  await page.keyboard.press("Escape");
  await sees("#problems", /was stopped|did not end/);
  await write(page, "pass", passThatDoes("System.exit(7); return e;"));
  await sees("#problems", "the pass mine ended the process, with status 7");
  await write(page, "pass", "");
  await write(page, "program", "1234 + 1;");
  await counted(page);
  assert.equal(await text("#lamina-output .value"), "1235");
  assert.deepEqual(complaints, []);
});

test("the work outlasts the server, and no worker does", async () => {
  const kept = `${folder}/lamina/playground/work.json`;
  for (let tries = 0; !readFileSync(kept, "utf8").includes("1234 + 1;"); tries++) {
    assert.ok(tries < 300, "the work was not kept");
    await pause(100);
  }
  assert.match((await send("/api/open", { "X-Lamina-Token": token }, "{}")).text, /1234 \+ 1;/);
  const processes = () =>
    execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" })
      .split("\n")
      .map((line) => line.trim().split(/\s+/))
      .filter(([, , state = "Z"]) => !state.startsWith("Z"));
  const workers = processes().filter(([, parent]) => parent === String(server.pid));
  assert.ok(workers.length > 0);
  server.kill("SIGKILL");
  for (let tries = 0; processes().some(([id]) => workers.some(([own]) => own === id)); tries++) {
    assert.ok(tries < 300, "a worker is still running");
    await pause(100);
  }
});
