// An editor, which is CodeMirror. That of the program also stands for the source in the viewer.

import { create, element } from "./data.js";
import { costView, noteView } from "./notes.js";

/** @import * as Mirror from "codemirror" */
/** @import { Extent } from "./data.js" */
/** @import { Annotations } from "./notes.js" */
/** @import { Problem } from "./server.js" */
/** @import { SourceView } from "./source.js" */

const { CodeMirror } = globalThis;

// Unless an editor takes them, these move the focus, as they do anywhere else.
for (const key of ["Tab", "Shift-Tab"]) {
  delete Reflect.get(CodeMirror, "keyMap").basic[key];
}

Reflect.get(CodeMirror, "defineSimpleMode")("bril", {
  start: [
    { regex: /#.*/, token: "comment" },
    { regex: /[.@][\w.%]+/, token: "tag" },
    { regex: /(=)(\s*)([a-z]\w*)/, token: [null, null, "keyword"] },
    { regex: /(?:jmp|br|ret|print|call|store|free|nop)\b(?!\s*:)/, token: "keyword" },
    { regex: /(?:-?\d[\w.]*|true|false)\b/, token: "number" },
    { regex: /[\w%][\w.%]*/, token: null },
  ],
  meta: { lineComment: "#" },
});

/** @type {Record<string, string>} by family of language */
const MODES = {
  source: "text/typescript",
  java: "text/x-java",
  swat: "scheme",
  wrought: "rust",
  bril: "bril",
};

/** @implements {SourceView} */
export class Editor {
  longestPointed = 160;
  /** Whether offsets and lines from the compiler still fit the text. */
  isCurrent = false;
  /** Tab indents only once the user works here, so that tabbing through the page gets past. */
  isInUse = false;
  /** @type {Mirror.TextMarker | undefined} */
  lit;
  /** @type {Map<Mirror.LineHandle, { key: string, widget: Mirror.LineWidget }>} */
  widgets = new Map();
  /** @type {(() => void)[]} */
  underlineErasers = [];

  /**
   * @param {string} id
   * @param {string} label
   * @param {{ edit: (text: string) => void, submit: () => void, leave: () => void }} on
   */
  constructor(id, label, on) {
    /** @type {(command: string) => (mirror: Mirror.Editor) => void | typeof CodeMirror.Pass} */
    const ifInUse = (command) => (mirror) =>
      this.isInUse ? mirror.execCommand(command) : CodeMirror.Pass;
    /** @type {Mirror.EditorConfiguration & { matchBrackets: boolean }} */
    const options = {
      theme: "lamina",
      lineNumbers: true,
      lineWrapping: true,
      matchBrackets: true,
      screenReaderLabel: `${label}. Escape leaves the editor.`,
      extraKeys: {
        Tab: ifInUse("indentMore"),
        "Shift-Tab": ifInUse("indentLess"),
        Esc: on.leave,
        "Ctrl-Enter": on.submit,
        "Cmd-Enter": on.submit,
        "Ctrl-/": "toggleComment",
        "Cmd-/": "toggleComment",
      },
    };
    this.mirror = CodeMirror(element(id), options);
    // The key that left the editor must not also stop the program.
    element(id).addEventListener("keydown", (event) => event.stopPropagation());
    this.mirror.on("blur", () => (this.isInUse = false));
    this.mirror.on("mousedown", () => (this.isInUse = true));
    this.mirror.on("changes", (_, changes) => {
      this.isCurrent = false;
      if (changes.some(({ origin }) => origin !== "load")) {
        this.isInUse = true;
        on.edit(this.mirror.getValue());
      }
    });
    // A wrapped line goes on a little to the right of where it starts.
    this.mirror.on("renderLine", (_, line, view) => {
      const hanging = line.text.search(/\S|$/) + 2;
      view.style.textIndent = `-${hanging}ch`;
      view.style.paddingLeft = `calc(4px + ${hanging}ch)`;
    });
    new ResizeObserver(() => this.mirror.refresh()).observe(element(id));
  }

  /**
   * Undo brings back what it replaces.
   * @param {string} text
   * @param {string} family
   */
  load(text, family) {
    const { mirror } = this;
    const isFirst = mirror.getValue() === "" && mirror.historySize().undo === 0;
    mirror.setOption("mode", MODES[family] ?? "text/plain");
    mirror.setOption("indentUnit", family === "source" || family === "wrought" ? 4 : 2);
    if (text !== mirror.getValue()) {
      mirror.replaceRange(text, { line: 0, ch: 0 }, { line: mirror.lineCount(), ch: 0 }, "load");
      mirror.setCursor(0, 0);
    }
    if (isFirst) {
      mirror.clearHistory();
    }
    return mirror.getValue();
  }

  /** @param {number} [offset] where to put the cursor */
  focus(offset) {
    this.mirror.refresh();
    this.mirror.focus();
    this.isInUse = true;
    if (offset !== undefined) {
      this.mirror.setCursor(this.mirror.posFromIndex(offset));
    }
  }

  /** @param {number} offset */
  lineOf(offset) {
    return this.mirror.posFromIndex(offset).line + 1;
  }

  /**
   * The offset of a line's first word.
   * @param {number} line
   */
  startOf(line) {
    const indent = (this.mirror.getLine(line - 1) ?? "").search(/\S|$/);
    return this.mirror.indexFromPos({ line: line - 1, ch: indent });
  }

  /**
   * @param {Extent} extent
   * @param {Mirror.TextMarkerOptions} options
   */
  mark({ start, end }, options) {
    const { mirror } = this;
    return mirror.markText(mirror.posFromIndex(start), mirror.posFromIndex(end), options);
  }

  /** @param {Problem[]} problems */
  underline(problems) {
    const { mirror } = this;
    const text = mirror.getValue();
    this.underlineErasers.splice(0).forEach((erase) => erase());
    for (const { start, end = 0, severity, message } of problems) {
      if (start !== undefined) {
        // A mere point stands for the word there, or at the end of a line for what came last.
        const word = /^(?:\.?[\w$]+|\S)/.exec(text.slice(start))?.[0];
        const last = Math.max(0, text.slice(0, start).trimEnd().length - 1);
        const extent = word ? { start, end: start + word.length } : { start: last, end: last + 1 };
        const marker = this.mark(end > start ? { start, end } : extent, {
          className: `underlined ${severity}`,
          attributes: { title: message },
        });
        const shade = severity === "error" ? "wrong-line" : "doubtful-line";
        const line = mirror.addLineClass(this.lineOf(start) - 1, "background", shade);
        this.underlineErasers.push(() => {
          marker.clear();
          mirror.removeLineClass(line, "background", shade);
        });
      }
    }
  }

  /** @type {SourceView["light"]} */
  light(place, reveals) {
    this.lit?.clear();
    if (this.isCurrent && place?.file === 0 && reveals) {
      this.lit = this.mark(place, { className: "linked" });
      this.mirror.scrollIntoView(this.mirror.posFromIndex(place.start), 30);
    }
  }

  /** @type {SourceView["revealLine"]} */
  revealLine(_, line) {
    element("program-tab").click();
    this.focus(this.startOf(line));
  }

  /** @type {SourceView["annotate"]} */
  annotate(annotations) {
    const { mirror } = this;
    const { margin, notes } = annotations(0);
    if (!this.isCurrent) {
      return;
    }
    mirror.operation(() => {
      mirror.clearGutter("costs");
      margin.forEach((cost, line) => mirror.setGutterMarker(line - 1, "costs", costView(cost)));
      this.showNotes(notes);
    });
  }

  /**
   * Each new widget has the page laid out again, so those that still hold are kept.
   * @param {Annotations["notes"]} notes
   */
  showNotes(notes) {
    const earlier = this.widgets;
    this.widgets = new Map();
    for (const [line, all] of notes) {
      const handle = this.mirror.getLineHandle(line - 1);
      const key = JSON.stringify(all.map(({ kind, text }) => [kind, text]));
      const kept = earlier.get(handle);
      if (kept?.key === key) {
        this.widgets.set(handle, kept);
        earlier.delete(handle);
      } else if (handle) {
        const view = create("div", "");
        view.append(...all.map(noteView));
        this.widgets.set(handle, { key, widget: this.mirror.addLineWidget(handle, view) });
      }
    }
    earlier.forEach(({ widget }) => widget.clear());
  }

  /** @param {boolean} isShown */
  showMargin(isShown) {
    this.mirror.setOption("gutters", [...(isShown ? ["costs"] : []), "CodeMirror-linenumbers"]);
  }

  /** @type {SourceView["onPoint"]} */
  onPoint(listener) {
    this.mirror.on("cursorActivity", (mirror) => {
      const offset = this.isCurrent ? mirror.indexFromPos(mirror.getCursor()) : -1;
      listener(0, offset, true);
    });
  }
}
