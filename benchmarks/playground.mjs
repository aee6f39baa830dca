// Times an edit in the playground against a fresh `explore`, on a program of 100 lines.
//
//   node benchmarks/playground.mjs [FILE]
//
// An edit's time runs from the keystroke, in Chromium, to the frame that shows the new listings.
// CHROMIUM may name the browser, and RUNS say how often `explore` runs.
// It exits with 1 unless an edit takes under a fifth of the time.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import { counted, startBrowser, startServer } from "../cli/src/test/js/driving.mjs";

const LINES = 100;
const WARMING_EDITS = 3;
const TIMED_EDITS = 5;
const FRESH_RUNS = Number(process.env.RUNS ?? 3);

/** @param {string} path */
const inCheckout = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** @param {number[]} times */
const median = (times) => Math.round([...times].sort((a, b) => a - b)[times.length >> 1]);

/** Examples, each in a block of its own, and then as many small functions as fill it up. */
function usualProgram() {
  const lines = ["huffman", "queens"].flatMap((name) => {
    const text = readFileSync(inCheckout(`examples/${name}.js`), "utf8");
    return ["{", ...text.split("\n").filter((line) => /^\s*[^\s/]/.test(line)), "}"];
  });
  while (lines.length < LINES) {
    lines.push(`display(map(x => x * x + ${lines.length}, enum_list(1, 3)));`);
  }
  return lines.join("\n");
}

const folder = mkdtempSync(`${tmpdir()}/lamina-playground-times`);
const file = process.argv[2] ?? `${folder}/program.js`;
if (process.argv[2] === undefined) {
  writeFileSync(file, usualProgram());
}
const lamina = process.env.LAMINA ?? inCheckout("lamina");

/** @param {string[]} options */
function timeExplore(...options) {
  const times = Array.from({ length: FRESH_RUNS }, () => {
    const start = performance.now();
    execFileSync(lamina, ["explore", file, "-o", `${folder}/page.html`, ...options]);
    return performance.now() - start;
  });
  return median(times);
}

const fresh = timeExplore("--no-profile");
const { server, address } = await startServer([lamina, "serve", "--no-open", file]);
const browser = await startBrowser(process.env.CHROMIUM ?? "/usr/bin/chromium");
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
page.setDefaultTimeout(120_000);

/**
 * Each edit adds a digit to a number in the last line.
 * @param {string} pass
 * @param {number} count
 */
async function timeEdits(pass, count) {
  await page.evaluate((name) => (location.hash = `pass=${name}`), pass);
  const times = [];
  for (let edit = 0; edit < count; edit++) {
    await counted(page);
    await page.evaluate(() => {
      const timing = new Promise((resolve) => {
        const main = /** @type {Element} */ (document.querySelector("main"));
        let start = 0;
        document.addEventListener("keydown", () => (start = performance.now()), {
          capture: true,
          once: true,
        });
        const watcher = new MutationObserver(() => {
          if (!main.classList.contains("stale")) {
            watcher.disconnect();
            requestAnimationFrame(() => resolve(performance.now() - start));
          }
        });
        watcher.observe(main, { attributeFilter: ["class"] });
      });
      Reflect.set(window, "timing", timing);
    });
    await page.keyboard.press(String(1 + (edit % 9)));
    times.push(await page.evaluate(() => Reflect.get(window, "timing")));
  }
  return median(times);
}

await page.goto(String(address));
await counted(page);
await page.keyboard.press("e");
await page.keyboard.press("ControlOrMeta+End");
await page.keyboard.insertText("\ndisplay(1);");
await page.keyboard.press("ArrowLeft");
await page.keyboard.press("ArrowLeft");
await timeEdits("inline-procedures", WARMING_EDITS);
console.log(`a fresh explore --no-profile: ${fresh} ms, the median of ${FRESH_RUNS}`);
for (const pass of ["inline-procedures", "binaryen-output"]) {
  const time = await timeEdits(pass, TIMED_EDITS);
  const share = (time / fresh).toFixed(3);
  console.log(
    `an edit, seen at ${pass}: ${time} ms, the median of ${TIMED_EDITS}; ${share} of that`,
  );
  process.exitCode ||= time < fresh / 5 ? 0 : 1;
}
await browser.close();
server.kill();
rmSync(folder, { recursive: true });
