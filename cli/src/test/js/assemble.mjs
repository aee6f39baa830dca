// For each STEM on standard input, assembles STEM.wat with wabt and compares it with STEM.wasm.
// The result, with its custom sections, goes to STEM.assembled.

import { readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

const wabt = await loadWabt();

/**
 * @param {string} text
 * @param {boolean} annotations
 */
function assemble(text, annotations) {
  const module = wabt.parseWat("text", new TextEncoder().encode(text), {
    tail_call: true,
    annotations,
  });
  const bytes = Uint8Array.from(module.toBinary({}).buffer);
  module.destroy();
  return bytes;
}

/**
 * The module without its names and its choice of encodings, and the sections called `names`.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {string[]} names
 */
function essence(bytes, names) {
  const compiled = new WebAssembly.Module(bytes);
  const module = wabt.readWasm(bytes, { readDebugNames: false, tail_call: true });
  const text = module.toText({});
  module.destroy();
  const sections = names.flatMap((name) => WebAssembly.Module.customSections(compiled, name));
  return [text, ...sections.map((section) => Buffer.from(section).toString("hex"))].join("\n");
}

for (const stem of readFileSync(0, "utf8").split("\n")) {
  const text = readFileSync(`${stem}.wat`, "utf8");
  const original = Uint8Array.from(readFileSync(`${stem}.wasm`));
  const names = Array.from(text.matchAll(/^ ;; \(@custom "(.*?)"/gm), (found) => found[1]);
  const whole = assemble(text.replace(/^ ;; \(@custom/gm, " (@custom"), true);
  const isSame =
    essence(assemble(text, false), []) === essence(original, []) &&
    essence(whole, names) === essence(original, names);
  writeFileSync(`${stem}.assembled`, whole);
  console.log(`${stem}: ${isSame ? "the same" : "different"}`);
}
