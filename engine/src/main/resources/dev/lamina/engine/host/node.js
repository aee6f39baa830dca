// The entry point on Node. The program runs in a worker, whose stack can be made large.

import { diagramText } from "./diagram-text.js";
import { outcomeText, run } from "./run.js";

/** @import { Bundle } from "./bundle.js" */
/** @import { Outcome, Settings } from "./run.js" */

const EXIT_STATUS = { finished: 0, failed: 1, timeout: 1, misuse: 2, "bad-host": 3, broken: 4 };
const [STDIN, STDOUT, STDERR] = [0, 1, 2];
const NEWLINE = 10;
const LIMITS = "/proc/self/limits";
const LACK_OF_MEMORY = /--max-heap is \d+ MB$|^there is not enough memory/;

/** Roughly what Node reserves besides a module's heap. */
const NODE_MEGABYTES = 2500;

/** @param {unknown} error */
function codeOf(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code;
}

/**
 * Repeats an operation on a pipe or terminal until that is ready.
 * @param {() => number} operation
 */
function blocking(operation) {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") {
        throw error;
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** The standard streams, used synchronously: a running program never yields to the event loop. */
class Streams {
  #unread = Buffer.alloc(0);

  /** @param {typeof import("node:fs")} fs */
  constructor(fs) {
    this.fs = fs;
  }

  /**
   * @param {number} stream
   * @param {string} text
   */
  writeLine(stream, text) {
    const bytes = Buffer.from(`${text}\n`);
    try {
      for (let written = 0; written < bytes.length;) {
        written += blocking(() => this.fs.writeSync(stream, bytes, written));
      }
    } catch (error) {
      if (codeOf(error) !== "EPIPE") {
        throw error;
      }
      process.exit(0);
    }
  }

  readLine() {
    const pieces = [];
    while (this.#unread.length > 0 || this.#refill()) {
      const end = this.#unread.indexOf(NEWLINE) + 1;
      pieces.push(this.#unread.subarray(0, end || undefined));
      this.#unread = this.#unread.subarray(end || this.#unread.length);
      if (end > 0) {
        break;
      }
    }
    const line = Buffer.concat(pieces).toString();
    return line === "" ? undefined : line.replace(/\r?\n$/, "");
  }

  #refill() {
    const buffer = Buffer.alloc(1 << 16);
    try {
      this.#unread = buffer.subarray(
        0,
        blocking(() => this.fs.readSync(STDIN, buffer)),
      );
    } catch {
      // Input that is closed or unreadable has ended.
    }
    return this.#unread.length > 0;
  }

  /**
   * @param {Outcome} outcome
   * @returns {never}
   */
  exitWith(outcome) {
    const text = outcomeText(outcome);
    if (text !== "") {
      this.writeLine(outcome.status === "finished" ? STDOUT : STDERR, text);
    }
    process.exit(EXIT_STATUS[outcome.status]);
  }
}

/**
 * Names the `ulimit` that is the likely cause when a program lacks memory. Only Linux tells.
 * @param {Outcome} outcome
 * @param {Settings} settings
 * @param {typeof import("node:fs")} fs
 * @returns {Outcome}
 */
function withLimitNamed(outcome, { maxHeapMegabytes }, fs) {
  if (!("message" in outcome && LACK_OF_MEMORY.test(outcome.message) && fs.existsSync(LIMITS))) {
    return outcome;
  }
  const limits = fs.readFileSync(LIMITS, "latin1");
  const [space, data] = [/address space +(\d+)/, /data size +(\d+)/].map((line) =>
    Number(line.exec(limits)?.[1] ?? Infinity),
  );
  const limit = `ulimit ${space <= data ? "-v" : "-d"} ${Math.min(space, data) / 1024}`;
  const isGuarded = space <= data && !outcome.message.includes("--max-heap");
  if (!isGuarded && Math.min(space, data) > (maxHeapMegabytes + NODE_MEGABYTES) * 2 ** 20) {
    return outcome;
  }
  const flag = isGuarded ? ", or start Node with --disable-wasm-trap-handler" : "";
  const message = `${outcome.message}; Node is under '${limit}', so raise or remove that limit${flag}`;
  return Math.min(space, data) === Infinity ? outcome : { ...outcome, message };
}

/**
 * Node's modules come by `import()`, the one way that works in both scripts and ES modules.
 * @param {Bundle} bundle
 */
export async function startOnNode({ settings, workerScript }) {
  const { Worker } = await import("node:worker_threads");

  const streams = new Streams(await import("node:fs"));
  let worker;
  try {
    worker = new Worker(workerScript, {
      eval: true,
      argv: process.argv.slice(2),
      resourceLimits: { stackSizeMb: 400 },
    });
  } catch {
    const message = "there is not enough memory for the program's stack";
    return streams.exitWith(withLimitNamed({ status: "misuse", message }, settings, streams.fs));
  }
  worker.on("error", (error) => streams.exitWith({ status: "broken", message: String(error) }));
  worker.on("exit", (status) => (process.exitCode = status));
  const { timeoutMillis } = settings;
  if (timeoutMillis !== null) {
    worker.on("online", () =>
      setTimeout(() => streams.exitWith({ status: "timeout" }), timeoutMillis).unref(),
    );
  }
}

/** @param {Bundle} bundle */
export async function workOnNode({ wasm, settings }) {
  const streams = new Streams(await import("node:fs"));
  const flag = process.argv.indexOf("--invoke");
  const invocation = flag < 0 ? settings.invocation : process.argv.slice(flag + 1);
  const outcome = run(
    wasm,
    { ...settings, invocation },
    {
      note: (text) => streams.writeLine(STDERR, text),
      display: (text) => streams.writeLine(STDOUT, text),
      draw: (diagram) => streams.writeLine(STDOUT, diagramText(diagram)),
      prompt(text) {
        streams.writeLine(STDERR, text);
        return streams.readLine();
      },
    },
  );
  streams.exitWith(withLimitNamed(outcome, settings, streams.fs));
}
