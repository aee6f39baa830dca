// Calls a module's exports for the preservation harness, and logs what happens, an event a line.

/** @type {string[]} */
const events = [];

/**
 * @param {"import" | "call"} kind
 * @param {number} index
 * @param {unknown[]} values
 */
function record(kind, index, values) {
  events.push([kind, index, ...values.map((it) => (Object.is(it, -0) ? "-0" : it))].join(" "));
}

/**
 * An imported function that logs its arguments.
 * @param {number} index
 * @param {unknown[]} answer
 */
export function logging(index, answer) {
  return (/** @type {unknown[]} */ ...values) => {
    record("import", index, values);
    return answer.length === 1 ? answer[0] : answer;
  };
}

/**
 * Gives the log, whose last line is `done` or an error.
 * @param {number[]} bytes
 * @param {[namespace: string, field: string, value: unknown][]} provided
 * @param {[name: string, values: unknown[]][]} calls
 */
export function exercise(bytes, provided, calls) {
  const imports = Object.create(null);
  for (const [namespace, field, value] of provided) {
    (imports[namespace] ??= Object.create(null))[field] = value;
  }
  try {
    const module = new WebAssembly.Module(new Uint8Array(bytes));
    const { exports } = new WebAssembly.Instance(module, imports);
    calls.forEach(([name, values], index) =>
      record("call", index, [/** @type {Function} */ (exports[name])(...values) ?? []].flat()),
    );
    events.push("done");
  } catch (error) {
    events.push(String(error));
  }
  return events.join("\n");
}
