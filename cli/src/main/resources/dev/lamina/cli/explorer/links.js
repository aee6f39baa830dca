// Links the source and the listings: pointing at any of them lights up the same code in all.

import { merged } from "./text.js";

/** @import { Extent, Place, Span } from "./data.js" */
/** @import { Pane } from "./pane.js" */
/** @import { SourceView } from "./source.js" */

/**
 * The place of the innermost node whose extent holds an offset.
 * @param {Span[]} spans
 * @param {(span: Span) => Extent} extentOf
 * @param {number} offset
 */
function innermost(spans, extentOf, offset, longest = Infinity) {
  /** @type {Place | undefined} */
  let best;
  for (const span of spans) {
    const { start, end } = extentOf(span);
    if (start <= offset && offset < end && end - start <= longest) {
      [best, longest] = [span.place, end - start];
    }
  }
  return best;
}

export class Links {
  /** @type {Map<Pane, Span[]>} */
  spans = new Map();
  /** @type {Place | undefined} what was clicked, which stays lit from pass to pass */
  pinned;
  /** @type {Place | undefined} */
  lit;

  /**
   * @param {SourceView} source
   * @param {Pane[]} panes
   */
  constructor(source, panes) {
    this.source = source;
    source.onPoint((file, offset, pins) => {
      const spans = [...this.spans.values()].flat().filter(({ place }) => place.file === file);
      const place = innermost(spans, (span) => span.place, offset, source.longestPointed);
      this.point(place, pins, "source");
    });
    for (const pane of panes) {
      pane.onPoint((offset, pins) => {
        const place = innermost(this.spans.get(pane) ?? [], (span) => span, offset);
        this.point(place, pins, "listing");
      });
    }
  }

  /** @param {Map<Pane, Span[]>} spans of the listings now shown */
  update(spans) {
    this.spans = spans;
    this.pin(this.pinned);
  }

  /**
   * @param {Place | undefined} place
   * @param {boolean} pins
   * @param {"source" | "listing"} from
   */
  point(place, pins, from) {
    if (pins) {
      this.pin(place, from);
    } else if ((place ?? this.pinned) !== this.lit) {
      this.light(place ?? this.pinned, from);
    }
  }

  /**
   * @param {Place | undefined} place
   * @param {"source" | "listing"} [from]
   */
  pin(place, from) {
    this.pinned = place;
    this.light(place, from);
    if (from !== "listing") {
      const pane = [...this.spans.keys()].reverse().find((each) => each.firstLinkedRow() >= 0);
      pane?.reveal(pane.firstLinkedRow());
    }
  }

  /**
   * @param {Place | undefined} place
   * @param {"source" | "listing"} [from] where the pointer is, which must not move under it
   */
  light(place, from) {
    this.lit = place;
    /** @param {Span} span */
    const isInside = ({ place: { file, start, end } }) =>
      place !== undefined && file === place.file && start >= place.start && end <= place.end;
    this.spans.forEach((spans, pane) => pane.link(merged(spans.filter(isInside))));
    this.source.light(place, from !== "source");
  }
}
