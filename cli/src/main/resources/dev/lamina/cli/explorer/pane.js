// A scrolling view of a text. Only the rows in sight are in the document.

import { create } from "./data.js";
import { costView, noteView } from "./notes.js";
import { SOURCE_TOKENS, overlapping, tokensOf } from "./text.js";

/** @import { Sheet } from "./compare.js" */
/** @import { Extent } from "./data.js" */
/** @import { Line } from "./text.js" */

const ROW_IN_EMS = 1.45;
const COLUMN_IN_EMS = 0.61;
const SPARE_ROWS = 8;

export class Pane {
  /** @type {Sheet} */
  sheet = { text: "", rows: [], marks: [], syntax: { tokens: SOURCE_TOKENS } };
  /** @type {Extent[]} */
  links = [];

  /** @param {HTMLElement} view */
  constructor(view) {
    this.view = view;
    this.content = view.appendChild(create("div", "", "sheet"));
    view.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(view);
  }

  get rowHeight() {
    return Math.round(parseFloat(getComputedStyle(this.view).fontSize) * ROW_IN_EMS);
  }

  get columnWidth() {
    return parseFloat(getComputedStyle(this.view).fontSize) * COLUMN_IN_EMS;
  }

  /** @param {Sheet} sheet */
  show(sheet) {
    this.sheet = sheet;
    this.links = [];
    this.draw();
  }

  /** @param {Extent[]} links in order, and disjoint */
  link(links) {
    this.links = links;
    const lines = Array.from(this.content.children);
    // Recoloured in place: a click is lost if the element under the pointer is replaced.
    for (const piece of lines.flatMap((line) => Array.from(line.children))) {
      const start = Number(piece.getAttribute("data-at") ?? -1);
      piece.classList.toggle("linked", overlapping(links, { start, end: start + 1 }).length > 0);
    }
  }

  /** The row of the first link, or -1. */
  firstLinkedRow() {
    return this.sheet.rows.findIndex((line) => line && overlapping(this.links, line).length > 0);
  }

  /** @param {number} row */
  isChanged(row) {
    const line = this.sheet.rows[row];
    return line !== undefined && this.differs(line);
  }

  /** @param {Line} line */
  differs(line) {
    return line.isOld || line.isNew || overlapping(this.sheet.marks, line).length > 0;
  }

  /**
   * Scrolls to a row, unless it is in sight or is -1.
   * @param {number} row
   */
  reveal(row) {
    const { view, rowHeight } = this;
    const top = row * rowHeight - view.scrollTop;
    if (row >= 0 && (top < 0 || top + 2 * rowHeight > view.clientHeight)) {
      view.scrollTop = (row - Math.floor(view.clientHeight / 4 / rowHeight)) * rowHeight;
      this.draw();
    }
  }

  /**
   * Reports the offset of the token under the pointer, or -1 where there is none.
   * @param {(offset: number, isClick: boolean) => void} listener
   */
  onPoint(listener) {
    for (const type of ["mousemove", "mouseleave", "click"]) {
      this.view.addEventListener(type, ({ target }) => {
        const offset = /** @type {Element} */ (target).getAttribute("data-at") ?? -1;
        listener(Number(offset), type === "click");
      });
    }
  }

  draw() {
    const { view, content, rowHeight, sheet } = this;
    const height = sheet.rows.length * rowHeight;
    const top = Math.min(view.scrollTop, Math.max(0, height - view.clientHeight));
    const first = Math.max(0, Math.floor(top / rowHeight) - SPARE_ROWS);
    const count = Math.ceil(view.clientHeight / rowHeight) + 2 * SPARE_ROWS;
    content.style.setProperty("--row", `${rowHeight}px`);
    content.style.setProperty("--gutter", `${Math.max(2, String(sheet.rows.length).length) + 1}ch`);
    content.style.height = `${height}px`;
    content.style.paddingTop = `${first * rowHeight}px`;
    content.replaceChildren(
      ...sheet.rows.slice(first, first + count).map((line) => this.row(line)),
    );
    this.link(this.links);
  }

  /** @param {Line | undefined} line */
  row(line) {
    if (line === undefined) {
      return create("div", "", "row filler");
    }
    const { text, syntax, hasMargin } = this.sheet;
    const marks = overlapping(this.sheet.marks, line);
    const row = create("div", "", this.differs(line) ? "row changed" : "row");
    row.classList.toggle("old", line.isOld === true);
    row.dataset.line = line.isOld ? "−" : line.note ? "" : String(line.number);
    if (hasMargin) {
      row.append(costView(line.margin));
    }
    if (line.note) {
      row.append(noteView(line.note));
    }
    /** @type {(start: number, end: number, kind: string) => void} */
    const add = (start, end, kind) => {
      const piece = row.appendChild(create("span", text.slice(start, end), kind));
      piece.dataset.at = String(start);
      piece.classList.toggle("mark", overlapping(marks, { start, end }).length > 0);
    };
    let written = line.start;
    for (const { start, end, kind } of tokensOf(text, line, syntax)) {
      if (written === line.start) {
        row.append(text.slice(written, start));
      } else if (written < start) {
        add(written, start, "");
      }
      add(start, end, kind);
      written = end;
    }
    return row;
  }
}
