// The program before and after a pass: side by side, or in one column where there is no room.

import { compare, interleave } from "./compare.js";
import { element } from "./data.js";
import { drawGraphs } from "./graph.js";
import { Pane } from "./pane.js";
import { linesShown, merged, overlapping, syntaxOf } from "./text.js";

/** @import { Sheet } from "./compare.js" */
/** @import { Listing, Span } from "./data.js" */
/** @import { Graph } from "./graph.js" */

/** The columns of text that two listings need to stand side by side. */
const COLUMNS_FOR_TWO = 112;
const MARGIN_COLUMNS = 8;

export class Listings {
  before = new Pane(element("before"));
  after = new Pane(element("after"));
  /** @type {number[]} the first row of each run of changed rows */
  changes = [];
  change = 0;

  constructor() {
    for (const [leader, follower] of [
      [this.before, this.after],
      [this.after, this.before],
    ]) {
      leader.view.addEventListener("scroll", () => {
        if (leader.view.clientHeight > 0 && follower.view.scrollTop !== leader.view.scrollTop) {
          follower.view.scrollTop = leader.view.scrollTop;
        }
      });
    }
    element("next-change").onclick = () => this.goToChange(this.change + 1);
    element("previous-change").onclick = () => this.goToChange(this.change - 1);
  }

  /** Whether there is room for two, and the columns that each listing then has. */
  room() {
    const columns = element("listings").clientWidth / this.after.columnWidth;
    const isWide = columns >= COLUMNS_FOR_TWO;
    return { isWide, width: Math.max(30, Math.floor(columns / (isWide ? 2 : 1)) - MARGIN_COLUMNS) };
  }

  /**
   * Gives the spans that each pane now shows.
   * @param {Listing[]} listings before and after, or only after
   * @param {string[]} languages likewise
   * @param {string} name that of the function to show, or empty for all
   * @param {boolean} keepsPlace
   * @returns {Map<Pane, Span[]>}
   */
  show(listings, languages, name, keepsPlace) {
    const sides = listings.map((each) => ({
      text: each.text,
      lines: linesShown(each, name),
      syntax: syntaxOf(each),
    }));
    const isPair = sides.length === 2 && this.room().isWide;
    /** @type {Sheet[]} */
    let sheets =
      sides.length === 2
        ? compare(sides[0], sides[1])
        : [{ ...sides[0], rows: sides[0].lines, marks: [] }];
    let spans = listings.map((each) => each.spans);
    if (sides.length === 2 && !isPair) {
      const shift = listings[0].text.length;
      const later = spans[1].map((it) => ({ ...it, start: it.start + shift, end: it.end + shift }));
      [sheets, spans] = [[interleave(sheets[0], sheets[1])], [[...spans[0], ...later]]];
    }
    const panes = isPair ? [this.before, this.after] : [this.after];
    /** @type {HTMLElement} */ (this.before.view.parentElement).hidden = !isPair;
    element("after").hidden = element("before").hidden = false;
    element("before-language").textContent = languages[0];
    element("after-title").textContent = sides.length === 2 && !isPair ? "Changes" : "After";
    element("after-language").textContent = isPair
      ? languages[1]
      : [...new Set(languages)].join(" → ");
    panes.forEach((pane, index) => pane.show(sheets[index]));

    /** @param {number} row */
    const isChanged = (row) => panes.some((pane) => pane.isChanged(row));
    this.changes = [...sheets[0].rows.keys()].filter((at) => isChanged(at) && !isChanged(at - 1));
    if (keepsPlace) {
      this.countChange(Math.min(this.change, this.changes.length - 1));
    } else {
      panes.forEach((pane) => pane.view.scrollTo(0, 0));
      this.openOnOwnCode(spans[spans.length - 1]);
    }
    return new Map(panes.map((pane, index) => [pane, spans[index]]));
  }

  /**
   * Library code that was inlined or specialized may come first, and is passed over.
   * @param {Span[]} spans
   */
  openOnOwnCode(spans) {
    const starts = spans.filter(({ place }) => place.file === 0 && place.end > place.start);
    const own = merged(starts.map(({ start }) => ({ start, end: start + 1 })));
    const first = Math.max(
      0,
      this.after.sheet.rows.findIndex((line) => line && overlapping(own, line).length > 0),
    );
    this.after.reveal(first);
    this.goToChange(
      Math.max(
        0,
        this.changes.findIndex((row) => row >= first),
      ),
    );
  }

  /** @param {number} index wraps around */
  goToChange(index) {
    this.countChange((index + this.changes.length) % this.changes.length);
    this.after.reveal(this.changes[this.change] ?? -1);
  }

  /** @param {number} index */
  countChange(index) {
    const count = this.changes.length;
    this.change = count > 0 ? Math.max(0, index) : 0;
    if (count > 0) {
      element("changes").textContent = `change ${this.change + 1} of ${count}`;
    }
    element("previous-change").hidden = element("next-change").hidden = count === 0;
  }

  /**
   * A side that has no graph keeps its text.
   * @param {Graph[]} before
   * @param {Graph[]} after
   * @param {string} name
   * @param {string} analysis
   */
  showGraphs(before, after, name, analysis) {
    for (const [side, graphs, others] of /** @type {const} */ ([
      ["before", before, after],
      ["after", after, before],
    ])) {
      const chosen = graphs.filter((graph) => name === "" || graph.name === name);
      element(side).hidden = chosen.length > 0;
      element(`${side}-graphs`).hidden = chosen.length === 0;
      drawGraphs(element(`${side}-graphs`), chosen, analysis, others);
    }
    if (element("after").hidden) {
      element("after-title").textContent = "After";
      element("changes").textContent = this.changes.length === 0 ? "no change" : "";
      element("previous-change").hidden = element("next-change").hidden = true;
    }
  }
}
