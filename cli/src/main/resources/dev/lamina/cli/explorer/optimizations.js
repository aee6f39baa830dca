// The list in which optimizations are switched on and off, and put in another order.

import { create, element } from "./data.js";

/** @import { Optimization } from "./server.js" */
/** @import { Work } from "./work.js" */

/** @type {Optimization} */
const BINARYEN = {
  id: "binaryen",
  name: "binaryen",
  rule: "All of Binaryen's own passes, which can hide what ours are worth.",
  language: "the back end",
  stretch: -1,
};

export class OptimizationList {
  /** @type {Optimization[]} */
  items = [];
  /** @type {Optimization | undefined} */
  dragged;
  drawn = "";

  /**
   * @param {Work} work
   * @param {() => void} onChange
   */
  constructor(work, onChange) {
    this.work = work;
    /** @param {Partial<Work>} change */
    this.change = (change) => {
      Object.assign(work, change);
      this.draw();
      onChange();
    };
    element("all-off").onclick = () => this.change({ off: this.items.map(({ name }) => name) });
    element("reset").onclick = () => this.change({ off: [], order: [] });
  }

  /** @param {Optimization[]} optimizations */
  show(optimizations) {
    this.items = this.work.level > 0 ? [...optimizations, BINARYEN] : optimizations;
    this.draw();
  }

  draw() {
    const state = JSON.stringify([this.items, this.work.off]);
    if (state === this.drawn) {
      return;
    }
    this.drawn = state;
    const focus = document.activeElement?.id ?? "";
    element("optimizations").replaceChildren(
      ...this.items.flatMap((item, index) => [
        ...(item.stretch === this.items[index - 1]?.stretch
          ? []
          : [create("li", `In ${item.language}`, "heading")]),
        this.row(item, index),
      ]),
    );
    if (this.items.length === 0) {
      element("optimizations").append(create("li", "This level has none.", "heading"));
    }
    if (focus.startsWith("switch ")) {
      element(focus)?.focus();
    }
  }

  /**
   * A switch holds for every run of its pass, or a later round would do the work instead.
   * @param {Optimization} item
   * @param {number} index
   */
  row(item, index) {
    const row = create("li", "");
    const label = row.appendChild(create("label", item.name));
    const box = Object.assign(document.createElement("input"), { type: "checkbox" });
    label.prepend(box);
    label.title = item.rule;
    box.id = `switch ${item.id}`;
    box.checked = !this.work.off.includes(item.name);
    box.onchange = () => {
      const others = this.work.off.filter((name) => name !== item.name);
      this.change({ off: box.checked ? others : [...others, item.name] });
    };
    for (const [arrow, word, key, step] of /** @type {const} */ ([
      ["↑", "earlier", "ArrowUp", -1],
      ["↓", "later", "ArrowDown", 1],
    ])) {
      const button = row.appendChild(create("button", arrow));
      button.ariaLabel = `Run ${item.name} ${word}`;
      button.title = `Run it ${word} (Alt-${arrow})`;
      button.tabIndex = -1;
      button.toggleAttribute("disabled", this.items[index + step]?.stretch !== item.stretch);
      button.onclick = () => {
        box.focus();
        this.move(item, index + step);
      };
      box.addEventListener("keydown", (event) => {
        if (event.key === key) {
          event.preventDefault();
          if (event.altKey) {
            button.click();
          } else {
            element(`switch ${this.items[index + step]?.id}`)?.focus();
          }
        }
      });
    }
    row.draggable = true;
    row.ondragstart = () => (this.dragged = item);
    row.ondragend = () => (this.dragged = undefined);
    row.ondragover = (event) => {
      if (this.dragged?.stretch === item.stretch) {
        event.preventDefault();
      }
    };
    row.ondrop = () => this.dragged && this.move(this.dragged, index);
    return row;
  }

  /**
   * @param {Optimization} item
   * @param {number} index
   */
  move(item, index) {
    this.items = this.items.filter(({ id }) => id !== item.id);
    this.items.splice(index, 0, item);
    this.change({ order: this.items.map(({ id }) => id) });
  }
}
