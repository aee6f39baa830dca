// Compiles and instantiates modules: at once where that is allowed, and otherwise by waiting.
//
// On a page's own thread Chromium refuses to do either at once for a module over 8 MB, while
// embedded V8 has no event loop to wait in. So work that loads modules is a generator, which yields
// each step in both forms, and the platform chooses.

/** @typedef {{ now: () => unknown, later: () => Promise<unknown> }} LoadingStep */

/**
 * @template T
 * @typedef {Generator<LoadingStep, T, unknown>} Loading
 */

/**
 * @param {BufferSource} bytes
 * @returns {Loading<WebAssembly.Module>}
 */
export function* compiled(bytes) {
  return /** @type {WebAssembly.Module} */ (
    yield { now: () => new WebAssembly.Module(bytes), later: () => WebAssembly.compile(bytes) }
  );
}

/**
 * @param {WebAssembly.Module} module
 * @param {WebAssembly.Imports} imports
 * @returns {Loading<WebAssembly.Instance>}
 */
export function* instantiated(module, imports) {
  return /** @type {WebAssembly.Instance} */ (
    yield {
      now: () => new WebAssembly.Instance(module, imports),
      later: () => WebAssembly.instantiate(module, imports),
    }
  );
}

/**
 * @template T
 * @param {Loading<T>} work
 */
export function atOnce(work) {
  let state = work.next();
  while (!state.done) {
    try {
      state = work.next(state.value.now());
    } catch (error) {
      state = work.throw(error);
    }
  }
  return state.value;
}

/**
 * Waits only for a step that is refused, so a small program has run when this returns.
 * @template T
 * @param {Loading<T>} work
 * @param {(result: T) => void} finish
 */
export async function waitingIfRefused(work, finish) {
  let state = work.next();
  while (!state.done) {
    const step = state.value;
    try {
      let result;
      try {
        result = step.now();
      } catch (error) {
        if (!(error instanceof RangeError)) {
          throw error;
        }
        result = await step.later();
      }
      state = work.next(result);
    } catch (error) {
      state = work.throw(error);
    }
  }
  finish(state.value);
}
