// Opens each page that is named on the command line in headless Chromium, answers its prompts with
// "7", and prints what it shows as one line of JSON. PagesTest writes the pages and judges them.

import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-gpu", "--disable-quic"],
});
try {
  for (const file of process.argv.slice(2)) {
    const page = await browser.newPage({ offline: true });
    page.setDefaultTimeout(180_000);
    page.on("dialog", (dialog) => dialog.accept("7"));
    await page.goto(pathToFileURL(file).href);
    await page.waitForSelector("pre.value, pre.error", { state: "attached" });
    console.log(JSON.stringify((await page.locator("pre").allTextContents()).join("\n")));
    await page.close();
  }
} finally {
  await browser.close();
}
