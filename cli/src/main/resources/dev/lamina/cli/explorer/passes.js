// The list of passes, by phase and with repeated rounds folded, and the heading that describes one.

import { create, createProse, element } from "./data.js";

/** @import { Scope, Stage } from "./data.js" */

/** A shorter stretch counts as a round only if it follows itself at once. */
const SHORTEST_ROUND = 4;

/**
 * @param {Stage[]} stages
 * @param {number} index
 * @param {Scope} scope
 */
export function changesSomething(stages, index, scope) {
  return !stages[index].hasBefore || stages[index][scope].text !== stages[index - 1][scope].text;
}

/** @param {number} milliseconds */
function timeText(milliseconds) {
  return milliseconds === 0 ? "" : `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}

/**
 * How many passes from `at` on repeat an earlier stretch, and which round of that they are.
 * @param {string[]} names
 * @param {number} at
 */
function roundAt(names, at) {
  let length = 0;
  /** @type {(start: number) => number} */
  const shared = (start) => {
    let count = 0;
    while (start + count < at && names[start + count] === names[at + count]) {
      count++;
    }
    return count;
  };
  for (let start = at - 1; start >= 0; start--) {
    const count = shared(start);
    const follows = start + count === at && count > 1;
    if (count > length && (count >= SHORTEST_ROUND || follows)) {
      length = count;
    }
    if (follows) {
      break;
    }
  }
  const earlier = names.slice(0, at).filter((_, start) => shared(start) >= length).length;
  return { length, number: earlier + 1 };
}

export class PassList {
  /** @type {Stage[]} */
  stages = [];
  /** @type {HTMLElement[]} one for each stage */
  buttons = [];
  /** @type {{ view: HTMLDetailsElement, key: string, indexes: number[] }[]} */
  folds = [];
  /** @type {Set<string>} the folds that the user has opened, which stay open when left */
  opened = new Set();

  /** @param {(index: number) => void} choose */
  constructor(choose) {
    this.choose = choose;
  }

  /** @param {Stage[]} stages */
  list(stages) {
    const focus = this.buttons.indexOf(/** @type {HTMLElement} */ (document.activeElement));
    this.stages = stages;
    this.folds = [];
    this.buttons = stages.map(({ name, rule, milliseconds }, index) => {
      const button = create("button", "");
      const time = create("small", timeText(milliseconds), "time");
      button.append(create("span", name), create("small", ""), time);
      button.children[1].setAttribute("title", "Nodes");
      button.title = rule;
      button.onclick = () => this.choose(index);
      return button;
    });
    /** @type {number[][]} */
    const phases = [];
    stages.forEach(({ phase }, index) => {
      if (phase !== stages[index - 1]?.phase) {
        phases.push([]);
      }
      phases[phases.length - 1].push(index);
    });
    element("passes").replaceChildren(...phases.map((indexes) => this.phase(indexes)));
    this.buttons[focus]?.focus();
  }

  /** @param {number[]} indexes */
  phase(indexes) {
    const { phase } = this.stages[indexes[0]];
    const view = this.fold(phase, phase, "phase", indexes);
    const names = indexes.map((index) => this.stages[index].name);
    for (let at = 0; at < indexes.length;) {
      const { length, number } = roundAt(names, at);
      const part = indexes.slice(at, at + Math.max(1, length));
      const title = `${length} passes, round ${number}`;
      const key = `${phase} ${names[at]} ${number}`;
      const holder = length > 0 ? view.appendChild(this.fold(title, key, "round", part)) : view;
      holder.append(...part.map((index) => this.buttons[index]));
      at += part.length;
    }
    return view;
  }

  /**
   * @param {string} title
   * @param {string} key
   * @param {string} kind
   * @param {number[]} indexes
   */
  fold(title, key, kind, indexes) {
    const view = /** @type {HTMLDetailsElement} */ (create("details", "", kind));
    const summary = view.appendChild(create("summary", ""));
    summary.append(create("span", title), create("small", ""));
    summary.onclick = () => (view.open ? this.opened.delete(key) : this.opened.add(key));
    this.folds.push({ view, key, indexes });
    return view;
  }

  /**
   * @param {number} current
   * @param {Scope} scope
   */
  select(current, scope) {
    const { stages, buttons } = this;
    const hadFocus = buttons.includes(/** @type {HTMLElement} */ (document.activeElement));
    const changes = stages.map((_, index) => changesSomething(stages, index, scope));
    buttons.forEach((button, index) => {
      button.classList.toggle("unchanged", !changes[index]);
      button.children[1].textContent = String(stages[index][scope].nodes || "");
      button.ariaCurrent = index === current ? "step" : null;
    });
    for (const { view, key, indexes } of this.folds) {
      const changing = indexes.filter((index) => changes[index]).length;
      const tally = /** @type {HTMLElement} */ (view.querySelector("summary small"));
      tally.textContent = `${changing} of ${indexes.length}`;
      tally.title = `${changing} of these ${indexes.length} steps change something`;
      view.open = this.opened.has(key) || indexes.includes(current);
    }
    buttons[current].scrollIntoView({ block: "nearest" });
    if (hadFocus) {
      buttons[current].focus();
    }
    describePass(
      stages[current],
      stages[current].hasBefore ? stages[current - 1] : undefined,
      scope,
    );
  }
}

/**
 * @param {Stage} stage
 * @param {Stage | undefined} before
 * @param {Scope} scope
 */
function describePass(stage, before, scope) {
  const counts = [before?.[scope].nodes, stage[scope].nodes].filter(Boolean).join(" → ");
  element("pass").textContent = stage.name;
  element("facts").textContent = [counts && `${counts} nodes`, timeText(stage.milliseconds)]
    .filter(Boolean)
    .join(" · ");
  element("rule").replaceChildren(createProse("span", stage.rule));
  element("difference").replaceChildren(
    ...stage.difference.split("\n").filter(Boolean).map(grammarLine),
  );
}

/** @param {string} line */
function grammarLine(line) {
  const kind = line.startsWith("  + ") ? "added" : line.startsWith("  - ") ? "removed" : "";
  const row = create("div", kind ? "  " : "");
  row.append(create("span", kind ? line.trimStart() : line, kind));
  return row;
}
