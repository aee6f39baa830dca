// Starts the playground and a browser, and works the page, for its tests and its benchmark.

import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

/** @import { Page } from "playwright-core" */

/**
 * @param {string[]} command one that starts `lamina serve`
 * @param {NodeJS.ProcessEnv} [settings] for its environment
 */
export async function startServer([program, ...words], settings) {
  const server = spawn(program, words, { env: { ...process.env, ...settings } });
  let errors = "";
  server.stderr.on("data", (text) => (errors += text));
  process.on("exit", () => server.kill());
  for await (const line of createInterface({ input: server.stdout })) {
    return { server, address: new URL(line.slice(line.indexOf("http://"))) };
  }
  throw new Error(`the server did not start: ${errors}`);
}

/** @param {string | undefined} executablePath */
export function startBrowser(executablePath) {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * Waits until the listings are those of the text in the editors.
 * @param {Page} page
 */
export function shown(page) {
  return page.waitForSelector('main:not(.stale) #listings[aria-busy="false"]');
}

/**
 * Waits until the program has run and been counted, and gives the count.
 * @param {Page} page
 */
export async function counted(page) {
  await page.waitForSelector("#count:not(.stale)", { state: "attached" });
  return Number((await page.textContent("#instructions"))?.replace(/\D/g, ""));
}

/**
 * Replaces all that is in an editor, by the keyboard.
 * @param {Page} page
 * @param {"program" | "pass"} editor
 * @param {string} text
 */
export async function write(page, editor, text) {
  await page.locator(`#${editor}-tab`).focus();
  await page.keyboard.press(editor === "program" ? "e" : "w");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  await page.keyboard.insertText(text);
  await page.keyboard.press("Escape");
}

/**
 * @param {Page} page
 * @param {"program" | "pass"} editor
 * @returns {Promise<string>}
 */
export function written(page, editor) {
  return page
    .locator(`#${editor}-editor .CodeMirror`)
    .evaluate((view) => Reflect.get(view, "CodeMirror").getValue());
}
