#!/usr/bin/env node
// Runs Source programs on another implementation and prints one JSON line a file,
// in the shape of `lamina run --json`.
//
//   peer.js js-slang|sourceror|chez [--lang source1|source2|source2-typed|source3|source4] [--timeout MS] FILE...
//
// It needs `npm install --legacy-peer-deps` in this folder, which benchmarks/run does, or else
// PEERS set to a folder where that was done. `chez` also needs the command chezscheme.
"use strict";
const { execFileSync } = require("child_process");
const fs = require("fs");
const os = require("os");
const path = require("path");
const { createRequire } = require("module");
const { Worker, isMainThread, workerData, parentPort } = require("worker_threads");

const home = path.resolve(process.env.PEERS || __dirname);
const load = createRequire(path.join(home, "package.json"));

/** @type {(code: string, lang: string) => Promise<object>} */
async function onJsSlang(code, lang) {
  const slang = load("js-slang");
  // js-slang expects a browser, and in typed mode the types of two online modules.
  Object(globalThis).navigator ??= { userAgent: "Chrome" };
  const importOptions = {
    sourceBundleImporter: async () => ({ default: () => ({ type_map: {} }) }),
  };
  const { stringify } = load("js-slang/dist/utils/stringify");
  /** @type {string[]} */
  const output = [];
  /** @type {(text: string, prefix?: string) => string} */
  const rawDisplay = (text, prefix) => (
    output.push(prefix === undefined ? `${text}` : `${prefix} ${text}`),
    text
  );
  const host = { rawDisplay, prompt: () => null, alert: rawDisplay, visualiseList: () => {} };
  const variant = lang.endsWith("typed") ? "typed" : "default";
  const context = slang.createContext(
    Number(lang.charAt("source".length)),
    variant,
    {},
    [],
    undefined,
    host,
  );
  const start = performance.now();
  const options = { executionMethod: "native", originalMaxExecTime: 1e9, importOptions };
  const result = await slang.runInContext(code, context, options);
  const runMs = performance.now() - start;
  if (result.status === "finished")
    return { status: "ok", output, value: stringify(result.value), runMs };
  /** @type {{ type: string, location?: { start: { line: number } }, explain(): string }[]} */
  const raised = context.errors;
  const errors = raised.map((e) => ({ line: e.location?.start.line ?? -1, message: e.explain() }));
  const isStatic =
    raised.some((e) => e.type !== "Runtime") || /not declared/.test(errors[0].message);
  return { status: isStatic ? "compile-error" : "runtime-error", output, errors };
}

// Sourceror compiles Source §1 only; programs that import nothing need no network.
/** @type {(code: string) => Promise<object>} */
async function onSourceror(code) {
  const folder = path.join(home, "node_modules/sourceror/wasm");
  const glueText = fs.readFileSync(path.join(folder, "source_compiler_bg.js"), "utf8");
  const names = [...glueText.matchAll(/^export (?:function|const) (\w+)/gm)].map((m) => m[1]);
  const body = glueText.replace(/^import .*$/m, "").replace(/^export /gm, "");
  const wasm = {};
  const glue = new Function("wasm", "module", `${body}; return {${names}};`)(wasm, module);
  const compiler = new WebAssembly.Module(
    fs.readFileSync(path.join(folder, "source_compiler_bg.wasm")),
  );
  Object.assign(
    wasm,
    new WebAssembly.Instance(compiler, { "./source_compiler_bg.js": glue }).exports,
  );
  /** @type {object[]} */
  const errors = [];
  Object(globalThis).sourcerorLogCallback = (/** @type {unknown[]} */ ...log) =>
    errors.push({ line: log[3], message: log[7] });
  Object(globalThis).sourcerorFetchDepCallback = () =>
    Promise.reject(new Error("imports are not served"));
  const tree = load("acorn").parse(code, { ecmaVersion: 6, sourceType: "module", locations: true });
  const compileStart = performance.now();
  const bytes = await glue.compile(0, JSON.stringify(tree));
  const compileMs = performance.now() - compileStart;
  if (bytes.length === 0) return { status: "compile-error", output: [], errors };
  const fail = (/** @type {number} */ errorCode) => {
    throw new Error(`runtime error ${errorCode}`);
  };
  const start = performance.now();
  const instance = new WebAssembly.Instance(new WebAssembly.Module(bytes), {
    core: { error: fail, abort: fail },
  });
  const exported = Object(instance.exports);
  exported.main();
  const runMs = performance.now() - start;
  const memory = new DataView(exported.linear_memory.buffer);
  const isNumber = memory.getUint32((1 << 20) - 12, true) === 2;
  const value = isNumber ? String(memory.getFloat64((1 << 20) - 8, true)) : "(not a number)";
  return { status: "ok", output: [], value, runMs, compileMs, wasmBytes: bytes.length };
}

// The program translated to Scheme, as native code with Chez's checks left on. Its value must be a number.
/** @type {(code: string) => Promise<object>} */
async function onChez(code) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "chez-"));
  try {
    const script = path.join(folder, "program.ss");
    const tree = load("acorn").parse(code, { ecmaVersion: 2020 });
    fs.writeFileSync(script, require("./scheme.js").toScheme(tree));
    const printed = execFileSync("chezscheme", ["--script", script], { encoding: "utf8" });
    const [runMs, value] = printed.split(" ").map(Number);
    return { status: "ok", output: [], value: String(value), runMs };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** @param {{ peer: "js-slang" | "sourceror" | "chez", lang: string, files: string[] }} job */
async function work({ peer, lang, files }) {
  const run = { "js-slang": onJsSlang, sourceror: onSourceror, chez: onChez }[peer];
  for (const file of files) {
    try {
      const result = await run(fs.readFileSync(file, "utf8"), lang);
      parentPort?.postMessage({ ...result, peakBytes: process.resourceUsage().maxRSS * 1024 });
    } catch (error) {
      parentPort?.postMessage({
        status: "runtime-error",
        output: [],
        errors: [{ line: -1, message: String(error) }],
      });
    }
  }
}

// Reports files from the front of the queue until it is empty or one of them hangs or kills the worker.
/** @type {(peer: string, lang: string, timeout: number, files: string[]) => Promise<unknown>} */
function drain(peer, lang, timeout, files) {
  return new Promise((done) => {
    const resourceLimits = { stackSizeMb: 900, maxOldGenerationSizeMb: 6000 };
    const worker = new Worker(__filename, { workerData: { peer, lang, files }, resourceLimits });
    const report = (/** @type {object} */ result) =>
      console.log(JSON.stringify({ file: files.shift(), ...result }));
    const stop = () => {
      clearTimeout(timer);
      worker.removeAllListeners("message");
      worker.terminate().then(done);
    };
    const timer = setTimeout(() => {
      report({ status: "timeout" });
      stop();
    }, timeout);
    worker.on("error", (error) => {
      report({ status: "crash", errors: [{ line: -1, message: String(error) }] });
      stop();
    });
    worker.on("message", (result) => {
      report(result);
      files.length ? timer.refresh() : stop();
    });
  });
}

/** @param {string[]} words */
async function main([peer, ...rest]) {
  /** @type {(name: string, fallback: string) => string} */
  const option = (name, fallback) =>
    rest.includes(name) ? rest.splice(rest.indexOf(name), 2)[1] : fallback;
  const lang = option("--lang", "source2");
  const timeout = Number(option("--timeout", "60000"));
  while (rest.length) await drain(peer, lang, timeout, rest);
}

isMainThread ? main(process.argv.slice(2)) : work(workerData);
