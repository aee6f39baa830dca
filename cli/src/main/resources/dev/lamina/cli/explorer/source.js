// The source in a fixed page: the program, its modules and the library, one file at a time.

import { element, menuElement } from "./data.js";
import { Pane } from "./pane.js";
import { SOURCE_TOKENS, linesOf } from "./text.js";

/** @import { Place } from "./data.js" */
/** @import { Annotations } from "./notes.js" */

/**
 * Whatever shows the source: this, or the playground's editor.
 * @typedef {object} SourceView
 * @property {(place: Place | undefined, reveals: boolean) => void} light
 * @property {(file: number, line: number) => void} revealLine
 * @property {(annotations: (file: number) => Annotations) => void} annotate
 * @property {(listener: (file: number, offset: number, pins: boolean) => void) => void} onPoint
 * @property {number} longestPointed how long a stretch may be that pointing at it lights up
 */

/** @implements {SourceView} */
export class SourcePane {
  pane = new Pane(element("source"));
  fileMenu = menuElement("file");
  file = 0;
  longestPointed = Infinity;
  /** @type {(file: number) => Annotations} */
  annotations = () => ({ margin: new Map(), notes: new Map() });

  /** @param {{ name: string, text: string }[]} files */
  constructor(files) {
    this.files = files;
    this.fileMenu.append(...files.map(({ name }) => new Option(name)));
    this.fileMenu.onchange = () => this.open(this.fileMenu.selectedIndex);
    this.draw();
  }

  /** @param {number} file */
  open(file) {
    if (file !== this.file) {
      this.file = this.fileMenu.selectedIndex = file;
      this.draw();
    }
  }

  draw() {
    const { text } = this.files[this.file];
    const { margin, notes } = this.annotations(this.file);
    const rows = linesOf(text).flatMap((line) => [
      { ...line, margin: margin.get(line.number) },
      ...(notes.get(line.number) ?? []).map((note) => ({ ...line, end: line.start, note })),
    ]);
    const hasMargin = margin.size > 0;
    this.pane.show({ text, rows, marks: [], syntax: { tokens: SOURCE_TOKENS }, hasMargin });
  }

  /** @type {SourceView["light"]} */
  light(place, reveals) {
    if (place && reveals) {
      this.open(place.file);
    }
    this.pane.link(place?.file === this.file ? [place] : []);
    if (reveals) {
      this.pane.reveal(this.pane.firstLinkedRow());
    }
  }

  /** @type {SourceView["revealLine"]} */
  revealLine(file, line) {
    this.open(file);
    this.pane.reveal(this.pane.sheet.rows.findIndex((row) => row?.number === line));
  }

  /** @type {SourceView["annotate"]} */
  annotate(annotations) {
    const { links } = this.pane;
    this.annotations = annotations;
    this.draw();
    this.pane.link(links);
  }

  /** @type {SourceView["onPoint"]} */
  onPoint(listener) {
    this.pane.onPoint((offset, pins) => listener(this.file, offset, pins));
  }
}
