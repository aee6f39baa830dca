// The functions with which a plain module prints, reads and fails. ConsoleHost.java is their twin.

import { Fault } from "./fault.js";
import { showDecimals, showNumber } from "./numbers.js";

/** @import { Terminal } from "./run.js" */

const CONSOLE_OUTPUT = /^(print|write)_([suif](?:32|64)|bool)$/;
const CONSOLE_INTEGER = /^[+-]?\d+$/;
const CONSOLE_DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A line that has grown this long is shown, so that the limit on output sees it. */
const LONGEST_CONSOLE_LINE = 1 << 24;

/**
 * Site 0 has the fault note its stack, from which its place is found.
 * @param {string} message
 */
function consoleFault(message) {
  return new Fault(message, { site: 0 });
}

export class ModuleConsole {
  #terminal;
  #line = "";
  /** @type {string[]} the unread words of a line of input, the next one last */
  #words = [];

  /** @param {Terminal} terminal */
  constructor(terminal) {
    this.#terminal = terminal;
  }

  /**
   * The import of this name from the module `lamina`, if there is one.
   * @param {string} field
   * @returns {((value: never) => unknown) | undefined}
   */
  provide(field) {
    const [, verb, type] = CONSOLE_OUTPUT.exec(field) ?? [];
    if (verb) {
      return (value) => this.#write(showNumber(value, type), verb === "print");
    }
    if (field.startsWith("fail:")) {
      return () => {
        const message = field
          .slice("fail:".length)
          .replace(/%([0-9a-f]{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
        throw consoleFault(message);
      };
    }
    switch (field) {
      case "write_char":
        return (code) => this.#writeCharacter(code);
      case "write_decimals":
        return (value) => this.#write(showDecimals(value), false);
      case "read_s64":
        return () => this.#readInteger();
      case "read_f64":
        return () => this.#readFloat();
      default:
        return undefined;
    }
  }

  /** Shows a last line that was never ended. */
  finish() {
    this.#write("", this.#line !== "");
  }

  /**
   * @param {string} text
   * @param {boolean} endsLine
   */
  #write(text, endsLine) {
    this.#line += text;
    if (endsLine || this.#line.length > LONGEST_CONSOLE_LINE) {
      const line = this.#line;
      this.#line = "";
      this.#terminal.display(line);
    }
  }

  /** @param {number} code */
  #writeCharacter(code) {
    const isValid = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    this.#write(code === 10 ? "" : String.fromCodePoint(isValid ? code : 0xfffd), code === 10);
  }

  #readWord() {
    while (this.#words.length === 0) {
      const line = this.#terminal.prompt("");
      if (line === undefined) {
        throw consoleFault("there is no more input");
      }
      this.#words = (line.match(/[^ \t\n\v\f\r]+/g) ?? []).reverse();
    }
    return /** @type {string} */ (this.#words.pop());
  }

  #readInteger() {
    const word = this.#readWord();
    if (!CONSOLE_INTEGER.test(word) || BigInt.asIntN(64, BigInt(word)) !== BigInt(word)) {
      throw consoleFault(`expected an integer in the input, but got '${word}'`);
    }
    return BigInt(word);
  }

  #readFloat() {
    const word = this.#readWord();
    if (!CONSOLE_DECIMAL.test(word)) {
      throw consoleFault(`expected a number in the input, but got '${word}'`);
    }
    return Number(word);
  }
}
