// The entry point in a browser. Output goes to the element `#lamina-output`, or else to the body.

import { hasSection, importsOf } from "./binary.js";
import { diagramSvg } from "./diagram-svg.js";
import { interruptible } from "./interruptible.js";
import { waitingIfRefused } from "./loading.js";
import { outcomeText, running } from "./run.js";

/** @import { Bundle } from "./bundle.js" */
/** @import { Diagram } from "./diagram.js" */
/** @import { Outcome, Terminal } from "./run.js" */

/**
 * Something to show; `kind` is its CSS class.
 * @typedef {{ kind: "display" | "drawing" | "note" | "value" | "error", content: Diagram }} Entry
 */

/** Endless output must not swamp the page. */
const MOST_ENTRIES = 10000;

/** Chromium instantiates nothing larger on a page's own thread, except by a promise. */
const LARGEST_AT_ONCE = 8_000_000;

/** The host's own message, or a host function's failure that quotes the browser's. */
const OVERFLOW = /endless or too deep$|threw \w+: (Maximum call stack|too much recursion).*$/;
const STACK_ADVICE =
  "; the browser's stack holds only some thousands of calls, so use tail calls, or run the" +
  " program with 'lamina run' or Node, where over a million fit";

/**
 * @param {Outcome} outcome
 * @returns {Entry}
 */
function lastEntry(outcome) {
  const text = outcomeText(outcome);
  return outcome.status === "finished"
    ? { kind: "value", content: text }
    : { kind: "error", content: OVERFLOW.test(text) ? text + STACK_ADVICE : text };
}

/**
 * @param {Bundle} bundle
 * @param {(entry: Entry) => void} show
 * @param {Terminal["prompt"]} prompt
 */
function runShowing({ wasm, settings }, show, prompt) {
  let entries = 0;
  /** @param {Entry} entry */
  const showIfRoom = (entry) => {
    if (++entries <= MOST_ENTRIES) {
      show(entry);
    } else if (entries === MOST_ENTRIES + 1) {
      show({ kind: "note", content: "Further output is not shown." });
    }
  };
  const work = running(wasm, settings, {
    display: (content) => showIfRoom({ kind: "display", content }),
    draw: (content) => showIfRoom({ kind: "drawing", content }),
    note: (content) => showIfRoom({ kind: "note", content }),
    prompt,
  });
  return waitingIfRefused(work, (outcome) => show(lastEntry(outcome)));
}

/** @param {Entry} entry */
function appendEntry({ kind, content }) {
  const element = document.createElement("pre");
  element.className = kind;
  element.append(typeof content === "string" ? content : diagramSvg(content));
  (document.getElementById("lamina-output") ?? document.body).append(element);
}

/**
 * Only the page's own thread can prompt, or give host files the document.
 * @param {Bundle} bundle
 */
function needsWindow({ wasm, settings }) {
  // A module's own script instantiates it at once, which at this size only a worker may do.
  const runsScript = settings.invocation.length === 0 && hasSection(wasm, "script");
  if (runsScript && wasm.length > LARGEST_AT_ONCE) {
    return false;
  }
  const prompts = importsOf(wasm).some((it) => /^(prompt\(|read_[sf]64$)/.test(it.field));
  return settings.hosts.length > 0 || prompts;
}

/**
 * Keeps the page alive, and the program stoppable, however long it runs.
 * @param {Bundle} bundle
 */
function runInWorker({ settings, workerScript }) {
  const script = new Blob([workerScript], { type: "text/javascript" });
  const worker = new Worker(URL.createObjectURL(script));
  const stop = document.getElementById("lamina-stop") ?? document.createElement("button");
  let isRunning = true;
  /** @param {Entry} entry */
  const show = (entry) => {
    if (isRunning) {
      appendEntry(entry);
      isRunning = entry.kind !== "value" && entry.kind !== "error";
    }
    if (!isRunning) {
      worker.terminate();
      stop.hidden = true;
    }
  };
  worker.onmessage = (event) => show(event.data);
  worker.onerror = (event) => show(lastEntry({ status: "broken", message: event.message }));
  stop.hidden = false;
  stop.onclick = () => show({ kind: "error", content: "Stopped." });
  if (settings.timeoutMillis !== null) {
    setTimeout(() => show(lastEntry({ status: "timeout" })), settings.timeoutMillis);
  }
}

/** @param {Bundle} bundle */
export async function startInPage(bundle) {
  if (document.readyState === "loading") {
    document.addEventListener("DOMContentLoaded", () => startInPage(bundle));
    return;
  }
  try {
    if (!WebAssembly.validate(bundle.wasm)) {
      // This fails, and says why.
      await WebAssembly.compile(bundle.wasm);
    }
    if (needsWindow(bundle)) {
      await runShowing(bundle, appendEntry, (text) => window.prompt(text) ?? undefined);
    } else {
      runInWorker(bundle);
    }
  } catch (error) {
    appendEntry({ kind: "error", content: `This browser cannot run the program: ${error}` });
  }
}

/** @param {Bundle} bundle */
export function workInPage(bundle) {
  runShowing(
    { ...bundle, wasm: interruptible(bundle.wasm) },
    (entry) => postMessage(entry),
    () => undefined,
  );
}
