// Runs a module with counters in it, and tells how often each instruction was executed.

import { concatenate, Cursor, CUSTOM_SECTION, decodeUtf8, rewriteSection } from "./binary.js";
import { COUNTER_PREFIX, Instrumenter } from "./instrument.js";

/** @import { Outcome } from "./run.js" */

/**
 * The module with counters, in the modules that it carries too.
 * @param {Uint8Array} wasm
 * @param {number[]} watched
 * @param {Instrumenter[]} instrumenters gets one for each module, in their order
 */
function withCounters(wasm, watched, instrumenters) {
  const instrumented = (/** @type {Uint8Array} */ bytes, /** @type {number[]} */ offsets) => {
    const first = instrumenters.reduce((sum, each) => sum + each.counters, 0);
    instrumenters.push(new Instrumenter(bytes, first, new Set(offsets)));
    return instrumenters[instrumenters.length - 1].module();
  };
  const carried = (/** @type {string} */ entry) =>
    entry.replace(/(?<=\t)[\da-f]+$/, (hex) => {
      const bytes = Uint8Array.from(hex.match(/../g) ?? [], (byte) => parseInt(byte, 16));
      return Array.from(instrumented(bytes, []), (byte) => byte.toString(16).padStart(2, "0")).join(
        "",
      );
    });
  return rewriteSection(instrumented(wasm, watched), CUSTOM_SECTION, (section) => {
    const cursor = new Cursor(section);
    if (cursor.name() !== "lamina.modules") {
      return section;
    }
    const entries = JSON.stringify(JSON.parse(decodeUtf8(cursor.rest())).map(carried));
    const utf8 = Array.from(unescape(encodeURIComponent(entries)), (byte) => byte.charCodeAt(0));
    return concatenate([section.subarray(0, cursor.offset), utf8]);
  });
}

/**
 * Gives what `work` gives, and adds each instance that it makes to `instances`.
 * @template T
 * @param {WebAssembly.Instance[]} instances
 * @param {() => T} work
 */
function notingInstances(instances, work) {
  const Standard = WebAssembly.Instance;
  WebAssembly.Instance = new Proxy(Standard, {
    construct(_, given, made) {
      instances.push(Reflect.construct(Standard, given, made));
      return instances[instances.length - 1];
    },
  });
  try {
    return work();
  } finally {
    WebAssembly.Instance = Standard;
  }
}

/**
 * A line for each instruction that ran: its module, offset, executions, allocations and bytes.
 * @param {Instrumenter[]} instrumenters
 * @param {WebAssembly.Instance[]} instances
 */
function talliesOf(instrumenters, instances) {
  const total = (/** @type {number} */ counter) =>
    instances.reduce(
      (sum, each) => sum + (Object(each.exports[COUNTER_PREFIX + counter]).value ?? 0n),
      0n,
    );
  return instrumenters.flatMap(({ stretches, gauges }, module) =>
    stretches.flatMap(([counter, offsets]) => {
      const times = total(counter);
      return (times === 0n ? [] : offsets).map((offset) =>
        [module, offset, times, ...(gauges.get(offset)?.map(total) ?? [0, 0])].join(" "),
      );
    }),
  );
}

/**
 * A module that counters would take past the engine's limits runs as it is, and is not reported.
 * @param {Uint8Array<ArrayBuffer>} wasm
 * @param {number[]} watched the offsets of instructions whose allocations are to be measured
 * @param {(wasm: Uint8Array<ArrayBuffer>) => Outcome} start runs a module
 * @param {(tallies: string) => void} report
 * @returns {Outcome}
 */
export function runCounting(wasm, watched, start, report) {
  /** @type {Instrumenter[]} */
  const instrumenters = [];
  let counted;
  try {
    counted = withCounters(wasm, watched, instrumenters);
  } catch {
    return start(wasm);
  }
  if (!WebAssembly.validate(counted)) {
    return start(wasm);
  }
  /** @type {WebAssembly.Instance[]} */
  const instances = [];
  const outcome = notingInstances(instances, () => start(counted));
  report(talliesOf(instrumenters, instances).join("\n"));
  return "trace" in outcome && outcome.trace
    ? { ...outcome, trace: outcome.trace.flatMap((at) => instrumenters[0].origins.get(at) ?? []) }
    : outcome;
}
