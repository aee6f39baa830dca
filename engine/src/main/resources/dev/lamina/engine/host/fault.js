// The errors that end a program.

/** A run-time error of the program, as opposed to a mistake in the compiler or the host. */
export class Fault {
  /**
   * @param {string} message
   * @param {{ site?: number, namesLibrary?: boolean }} [details] without a site, it takes that of
   *     the call to the host in which it arises
   */
  constructor(message, { site, namesLibrary = true } = {}) {
    this.message = message;
    this.site = site;
    this.namesLibrary = namesLibrary;
    // Site 0 is the start of the program, which says little.
    this.stack = site === 0 ? new Error().stack : undefined;
  }

  toString() {
    return this.message;
  }
}

/** Says that the command line does not fit the module. */
export class Misuse {
  /** @param {string} message */
  constructor(message) {
    this.message = message;
  }
}

/**
 * Reads `file:line:column`. The file is empty if the place is not known.
 * @param {string} text
 */
export function placeOf(text) {
  const [, file = "", line = 1, column = 1] = /^(.*):(\d+):(\d+)$/s.exec(text) ?? [];
  return { file, line: Number(line), column: Number(column) };
}

/**
 * Gives the fault that an error of the JavaScript engine stands for, or else the error itself.
 * Engines tell their limits apart only by their wording.
 * @param {unknown} error
 */
export function asFault(error) {
  const text = error instanceof Error ? `${error.name}: ${error.message}` : "";
  const isOverflow = /^RangeError: .*call stack|^InternalError: too much recursion/.test(text);
  // The shadow stack lies at the bottom of memory, and overflows past address 0.
  const isShadowOverflow = /^RuntimeError: (?!.*(table|call|segment)).*out of bounds/i.test(text);
  if (isOverflow || isShadowOverflow) {
    return new Fault("the stack is exhausted: the recursion is endless or too deep", { site: 0 });
  }
  if (/^RangeError: .*(string length|maximum size|allocation failed)/.test(text)) {
    return new Fault("the value is too large for the host");
  }
  if (/^RangeError: .*out of memory/i.test(text)) {
    return new Fault("there is not enough memory to run the program");
  }
  return error;
}

/**
 * The text of whatever a user's JavaScript has thrown.
 * @param {unknown} thrown
 */
export function thrownText(thrown) {
  try {
    return String(thrown);
  } catch {
    return "an object";
  }
}
