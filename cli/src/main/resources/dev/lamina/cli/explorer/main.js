// The pass explorer. Its state is kept in the address, so that reloading keeps the place.

import { compare } from "./compare.js";
import { bindKeys, setUpControls, stopProgram } from "./controls.js";
import { data, element, loadGraphs, loadListing } from "./data.js";
import { drawGraphs } from "./graph.js";
import { Links } from "./links.js";
import { Pane } from "./pane.js";
import { changesSomething, listPasses, showPass } from "./passes.js";
import { IR_TOKENS, linesShown } from "./text.js";

/** @import { Listing } from "./data.js" */
/** @import { Graph } from "./graph.js" */

const beforePane = new Pane(element("before"), IR_TOKENS);
const afterPane = new Pane(element("after"), IR_TOKENS);
const links = new Links([beforePane, afterPane]);
const functionMenu = /** @type {HTMLSelectElement} */ (element("function"));
const libraryBox = /** @type {HTMLInputElement} */ (element("library"));
const graphBox = /** @type {HTMLInputElement} */ (element("graph"));
const analysisMenu = /** @type {HTMLSelectElement} */ (element("analysis"));
const lastStage = data.stages.length - 1;

/** A pass that runs again is told apart by a count: `box`, `float-lets.2`. */
const stageIds = data.stages.map(({ name }, index) => {
  const earlier = data.stages.slice(0, index).filter((stage) => stage.name === name).length;
  return earlier === 0 ? name : `${name}.${earlier + 1}`;
});

const state = { stage: 0, function: "", change: 0, request: 0 };
/** @type {number[]} the first row of each run of changed rows */
let changes = [];

function scope() {
  return libraryBox.checked ? "whole" : "own";
}

async function render() {
  const request = ++state.request;
  const stage = data.stages[state.stage];
  element("listings").ariaBusy = "true";
  showPass(state.stage, scope());
  const address = new URLSearchParams({ pass: stageIds[state.stage] });
  if (state.function !== "") {
    address.set("function", state.function);
  }
  if (libraryBox.checked) {
    address.set("library", "yes");
  }
  if (!graphBox.checked) {
    address.set("graph", "no");
  }
  if (analysisMenu.selectedIndex > 0) {
    address.set("facts", analysisMenu.value);
  }
  history.replaceState(null, "", `#${address}`);

  const shown = stage.hasBefore ? [data.stages[state.stage - 1], stage] : [stage];
  const listings = await Promise.all(shown.map((each) => loadListing(each[scope()])));
  const graphs = graphBox.checked ? await Promise.all(shown.map(loadGraphs)) : [];
  if (request === state.request) {
    showListings(listings);
    showGraphs(graphs.length > 1 ? graphs[0] : [], graphs.at(-1) ?? []);
    element("listings").ariaBusy = "false";
  }
}

/** @param {Listing[]} listings before and after, or only after */
function showListings(listings) {
  const sides = listings.map((each) => ({
    text: each.text,
    lines: linesShown(each, state.function),
  }));
  const isPair = sides.length === 2;
  const panes = isPair ? [beforePane, afterPane] : [afterPane];
  const sheets = isPair
    ? compare(sides[0], sides[1])
    : [{ text: sides[0].text, rows: sides[0].lines, marks: [] }];
  /** @type {HTMLElement} */ (beforePane.view.parentElement).hidden = !isPair;
  panes.forEach((pane, index) => {
    pane.view.scrollTo(0, 0);
    pane.show(sheets[index]);
  });

  /** @param {number} row */
  const isChanged = (row) => panes.some((pane) => pane.isChanged(row));
  changes = [...sheets[0].rows.keys()].filter((row) => isChanged(row) && !isChanged(row - 1));
  goToChange(0);
  links.update(new Map(panes.map((pane, index) => [pane, listings[index].spans])));
}

/**
 * A side that has no graph keeps its text.
 * @param {Graph[]} before
 * @param {Graph[]} after
 */
function showGraphs(before, after) {
  for (const [side, graphs, others] of /** @type {const} */ ([
    ["before", before, after],
    ["after", after, before],
  ])) {
    const chosen = graphs.filter(({ name }) => state.function === "" || name === state.function);
    element(side).hidden = chosen.length > 0;
    element(`${side}-graphs`).hidden = chosen.length === 0;
    drawGraphs(element(`${side}-graphs`), chosen, analysisMenu.value, others);
  }
  if (element("after").hidden) {
    element("changes").textContent = changes.length === 0 ? "no change" : "";
    element("previous-change").hidden = element("next-change").hidden = true;
  }
}

/** @param {number} index wraps around */
function goToChange(index) {
  const { hasBefore } = data.stages[state.stage];
  let label = hasBefore ? "no change" : "";
  if (changes.length > 0) {
    state.change = (index + changes.length) % changes.length;
    afterPane.reveal(changes[state.change]);
    label = `change ${state.change + 1} of ${changes.length}`;
  } else if (afterPane.sheet.rows.length === 0) {
    label = `${state.function} is not defined here`;
  } else if (
    hasBefore &&
    !libraryBox.checked &&
    state.function === "" &&
    changesSomething(state.stage, "whole")
  ) {
    label = "changes only the library";
  }
  element("changes").textContent = label;
  element("previous-change").hidden = element("next-change").hidden = changes.length === 0;
}

/** Offers what the program defines as it is read, and the functions that it ends up with. */
async function listFunctions() {
  const ends = [data.stages[0], data.stages[lastStage]];
  const listings = await Promise.all(ends.map((stage) => loadListing(stage[scope()])));
  const names = new Set(listings.flatMap(({ definitions }) => definitions.map(({ name }) => name)));
  const options = [...names.add(state.function)].filter(Boolean).sort();
  functionMenu.replaceChildren(new Option("all", ""), ...options.map((name) => new Option(name)));
  functionMenu.value = state.function;
}

/** @param {number} index */
function goToStage(index) {
  if (index >= 0 && index <= lastStage) {
    state.stage = index;
    render();
  }
}

/** @param {number} step */
function goToChangingStage(step) {
  let index = state.stage + step;
  while (index > 0 && index <= lastStage && !changesSomething(index, scope())) {
    index += step;
  }
  goToStage(index);
}

function followAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const index = stageIds.indexOf(address.get("pass") ?? "");
  state.function = address.get("function") ?? "";
  libraryBox.checked = address.has("library");
  graphBox.checked = address.get("graph") !== "no";
  analysisMenu.value = address.get("facts") ?? data.analyses[0];
  listFunctions();
  goToStage(index >= 0 ? index : data.failure === "" ? 0 : lastStage);
}

for (const [leader, follower] of [
  [beforePane, afterPane],
  [afterPane, beforePane],
]) {
  leader.view.addEventListener("scroll", () => {
    if (leader.view.clientHeight > 0 && follower.view.scrollTop !== leader.view.scrollTop) {
      follower.view.scrollTop = leader.view.scrollTop;
    }
  });
}
functionMenu.onchange = () => {
  state.function = functionMenu.value;
  // Hands the keys back to the page.
  functionMenu.blur();
  render();
};
element("graph-controls").hidden = data.stages.every(({ graphs }) => graphs === undefined);
analysisMenu.replaceChildren(...[...data.analyses, "none"].map((name) => new Option(name)));
analysisMenu.onchange = () => {
  analysisMenu.blur();
  render();
};
graphBox.onchange = render;
libraryBox.onchange = () => Promise.all([listFunctions(), render()]);
element("next-change").onclick = () => goToChange(state.change + 1);
element("previous-change").onclick = () => goToChange(state.change - 1);
window.onhashchange = followAddress;

bindKeys({
  ArrowRight: () => goToChangingStage(1),
  ArrowLeft: () => goToChangingStage(-1),
  j: () => goToStage(state.stage + 1),
  k: () => goToStage(state.stage - 1),
  g: () => goToStage(0),
  G: () => goToStage(lastStage),
  f: () => {
    functionMenu.focus();
    functionMenu.showPicker?.();
  },
  s: () => element("drawer").toggleAttribute("hidden"),
  Escape: () => {
    stopProgram();
    links.pin(undefined);
  },
  n: "next-change",
  p: "previous-change",
  b: "graph",
  l: "library",
  c: "only-changed",
  r: "run",
  t: "theme",
  "+": "larger",
  "=": "larger",
  "-": "smaller",
  "?": "show-keys",
});
setUpControls(() => {
  [beforePane, afterPane, links.source].forEach((pane) => pane.draw());
  if (element("before").hidden || element("after").hidden) {
    render();
  }
});
listPasses(goToStage);
followAddress();
