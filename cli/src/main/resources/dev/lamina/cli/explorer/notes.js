// What the optimizations remarked and what a run cost: on the source, and in a list of each.

import { create, createProse, element, menuElement } from "./data.js";

/** @import { Figures, Profile, Remark } from "./data.js" */
/** @import { SourceView } from "./source.js" */

/** @typedef {{ text: string, title: string, share: number }} Cost what stands in a line's margin */
/** @typedef {{ kind: string, text: string }} Note what stands under a line */
/** @typedef {{ margin: Map<number, Cost>, notes: Map<number, Note[]> }} Annotations by line */

const MOST_NOTES_A_LINE = 2;
const MOST_ROWS = 300;
const BRIEF = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** @param {number} count */
export function countText(count) {
  return count.toLocaleString("en");
}

/** @param {Cost | undefined} cost */
export function costView(cost) {
  const view = create("i", cost?.text ?? "", "cost");
  view.title = cost?.title ?? "";
  view.style.setProperty("--share", `${Math.ceil(100 * (cost?.share ?? 0))}%`);
  return view;
}

/** @param {Note} note */
export function noteView({ text, kind }) {
  return createProse("em", text, `remark ${kind}`);
}

/**
 * @param {string} tag
 * @param {(string | Node)[]} cells
 */
function tableRow(tag, cells) {
  const row = create("tr", "");
  cells.forEach((cell) => row.appendChild(create(tag, "")).append(cell));
  return row;
}

/**
 * @template {Figures} T
 * @param {string} heading
 * @param {T[]} items
 * @param {(item: T) => string | Node} label
 */
function figureRows(heading, items, label) {
  const rows = items.map((item) => {
    const counts = [item.instructions, item.allocations, item.checks];
    return tableRow("td", [label(item), ...counts.map((each) => (each ? countText(each) : ""))]);
  });
  return [tableRow("th", [heading, "Instructions", "Allocations", "Checks"]), ...rows];
}

export class Notes {
  measureMenu = menuElement("measure");
  /** @type {Remark[]} */
  remarks = [];
  /** @type {Profile} */
  profile = { missing: "" };
  /** The pass whose remarks stand in the source. */
  pass = "";

  /** @param {SourceView} source */
  constructor(source) {
    this.source = source;
    this.measureMenu.onchange = () => this.annotate();
  }

  /**
   * @param {Remark[]} remarks
   * @param {(remark: Remark) => void} choose
   */
  showRemarks(remarks, choose) {
    this.remarks = remarks;
    element("remark-count").textContent = remarks.length > 0 ? String(remarks.length) : "";
    element("remarks").replaceChildren(
      ...remarks.slice(0, MOST_ROWS).map((remark) => {
        const row = create("button", "", `entry ${remark.kind}`);
        const text = createProse("span", `${remark.text} `);
        text.append(create("small", remark.pass));
        row.append(create("small", `line ${remark.line}`), text);
        row.onclick = () => choose(remark);
        return row;
      }),
    );
    if (remarks.length > MOST_ROWS) {
      element("remarks").append(create("p", "Each pass shows the rest of its own on the source."));
    }
  }

  /** @param {string} pass */
  showPass(pass) {
    this.pass = pass;
    this.annotate();
  }

  /** @param {Profile} profile */
  showProfile(profile) {
    this.profile = profile;
    this.annotate();
    if ("missing" in profile) {
      element("profile").replaceChildren();
      element("profile").dataset.hint = profile.missing && `No profile: ${profile.missing}.`;
      return;
    }
    const ownLines = profile.lines
      .filter(({ file, instructions }) => file === 0 && instructions > 0)
      .sort((a, b) => b.instructions - a.instructions);
    const table = create("table", "");
    table.append(
      ...figureRows(
        "Function",
        [{ ...profile.total, name: "all" }, ...profile.functions],
        (each) =>
          "part" in each && each.part !== "program" ? create("small", each.name) : each.name,
      ),
      ...figureRows("Line", ownLines.slice(0, MOST_ROWS), ({ file, line }) => {
        const button = create("button", `line ${line}`, "link");
        button.onclick = () => this.source.revealLine(file, line);
        return button;
      }),
    );
    element("profile").replaceChildren(table);
  }

  annotate() {
    this.source.annotate((file) => ({ margin: this.margin(file), notes: this.notesIn(file) }));
  }

  /** @param {number} file */
  margin(file) {
    const measure = /** @type {keyof Figures | ""} */ (this.measureMenu.value);
    /** @type {Map<number, Cost>} */
    const costs = new Map();
    if (measure !== "" && "lines" in this.profile) {
      const lines = this.profile.lines.filter((each) => each.file === file);
      const most = lines.reduce((highest, each) => Math.max(highest, each[measure]), 1);
      for (const each of lines) {
        const title =
          `${countText(each.instructions)} instructions, ${countText(each.allocations)} ` +
          `allocations, ${countText(each.checks)} checks run, ${each.checksInCode} in the code`;
        const text = each[measure] > 0 ? BRIEF.format(each[measure]) : "";
        costs.set(each.line, { text, title, share: each[measure] / most });
      }
    }
    return costs;
  }

  /** @param {number} file */
  notesIn(file) {
    /** @type {Map<number, Note[]>} */
    const byLine = new Map();
    for (const remark of this.remarks) {
      const notes = byLine.get(remark.line) ?? [];
      const isNew = notes.every(({ text }) => text !== remark.text);
      if (remark.file === file && remark.pass === this.pass && isNew) {
        byLine.set(remark.line, [...notes, remark]);
      }
    }
    for (const notes of byLine.values()) {
      const rest = notes.splice(MOST_NOTES_A_LINE).length;
      const last = notes[notes.length - 1];
      notes[notes.length - 1] = rest ? { ...last, text: `${last.text} (and ${rest} more)` } : last;
    }
    return byLine;
  }
}
