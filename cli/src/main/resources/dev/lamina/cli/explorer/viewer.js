// Shows one pass of a compilation. Its state is kept in the address, so that reloading keeps it.

import { element, inputElement, menuElement } from "./data.js";
import { Links } from "./links.js";
import { Listings } from "./listings.js";
import { PassList, changesSomething } from "./passes.js";

/** @import { Contents, Listing, Outline, Remark, Scope, Stage, Style } from "./data.js" */
/** @import { Notes } from "./notes.js" */
/** @import { SourceView } from "./source.js" */

/**
 * A pass that runs again is told apart by a count: `box`, `float-lets.2`.
 * @param {Stage[]} stages
 */
function idsOf(stages) {
  return stages.map(({ name }, index) => {
    const earlier = stages.slice(0, index).filter((stage) => stage.name === name).length;
    return earlier === 0 ? name : `${name}.${earlier + 1}`;
  });
}

export class Viewer {
  functionMenu = menuElement("function");
  analysisMenu = menuElement("analysis");
  libraryBox = inputElement("library");
  graphBox = inputElement("graph");
  detailsBox = inputElement("details");
  listings = new Listings();
  passList = new PassList((index) => this.goToStage(index));

  /** @type {{ outline: Outline, contents: Contents, ids: string[] } | undefined} */
  shown;
  stage = 0;
  /** The pass that the user chose, which a compilation may lack for a while. */
  wanted = "";
  function = "";
  analysis = "";
  isDump = false;
  request = 0;
  /** What was last drawn. Drawing the same of an edited program keeps the place. */
  drawn = "";

  /**
   * @param {SourceView} source
   * @param {Notes} notes
   * @param {(stages: Stage[]) => number} firstStage the one to show if none was chosen
   */
  constructor(source, notes, firstStage) {
    this.notes = notes;
    this.firstStage = firstStage;
    this.links = new Links(source, [this.listings.before, this.listings.after]);
    this.readAddress();
    window.onhashchange = () => {
      this.readAddress();
      this.findStage();
      this.render();
    };
    /** @param {() => void} change */
    const then = (change) => () => {
      change();
      this.render();
    };
    this.functionMenu.onchange = then(() => (this.function = this.functionMenu.value));
    this.analysisMenu.onchange = then(() => (this.analysis = this.analysisMenu.value));
    element("notation").onclick = then(() => (this.isDump = false));
    element("lir").onclick = then(() => (this.isDump = true));
    for (const box of [this.libraryBox, this.graphBox, this.detailsBox]) {
      box.onchange = () => this.render();
    }
    const onlyBox = inputElement("only-changed");
    onlyBox.onchange = () => element("passes").classList.toggle("only-changed", onlyBox.checked);
    let width = 0;
    new ResizeObserver(() => {
      if (width !== (width = element("listings").clientWidth)) {
        this.render();
      }
    }).observe(element("listings"));
  }

  /** @returns {Scope} */
  get scope() {
    return this.libraryBox.checked ? "whole" : "own";
  }

  /** @returns {Style} */
  get style() {
    return this.isDump ? "dump" : this.detailsBox.checked ? "details" : "notation";
  }

  get stages() {
    return this.shown?.outline.stages ?? [];
  }

  /**
   * @param {Outline} outline
   * @param {Contents} contents
   */
  show(outline, contents) {
    this.shown = { outline, contents, ids: idsOf(outline.stages) };
    this.links.pinned = undefined;
    this.passList.list(outline.stages);
    this.notes.showRemarks(outline.remarks, (remark) => this.goToRemark(remark));
    element("failure").textContent = outline.failure;
    element("failure").hidden = outline.failure === "";
    const analyses = [...outline.analyses, "none"];
    this.analysisMenu.replaceChildren(...analyses.map((name) => new Option(name)));
    this.findStage();
    return this.render();
  }

  findStage() {
    const index = this.shown?.ids.indexOf(this.wanted) ?? -1;
    const hasFailed = this.shown?.outline.failure !== "";
    this.stage =
      index >= 0 ? index : hasFailed ? this.stages.length - 1 : this.firstStage(this.stages);
    if (this.wanted === "" && !hasFailed) {
      this.wanted = this.shown?.ids[this.stage] ?? "";
    }
  }

  readAddress() {
    const address = new URLSearchParams(location.hash.slice(1));
    this.wanted = address.get("pass") ?? "";
    this.function = address.get("function") ?? "";
    this.analysis = address.get("facts") ?? "";
    this.isDump = address.get("form") === "lir";
    this.detailsBox.checked = address.has("details");
    this.libraryBox.checked = address.has("library");
    this.graphBox.checked = address.get("graph") !== "no";
  }

  writeAddress() {
    const fields = Object.entries({
      pass: this.wanted,
      function: this.function,
      form: this.isDump ? "lir" : "",
      details: this.detailsBox.checked ? "yes" : "",
      library: this.libraryBox.checked ? "yes" : "",
      graph: this.graphBox.checked ? "" : "no",
      facts: this.analysis,
    });
    history.replaceState(null, "", `#${new URLSearchParams(fields.filter(([, value]) => value))}`);
  }

  showControls() {
    this.passList.select(this.stage, this.scope);
    element("notation").setAttribute("aria-pressed", String(!this.isDump));
    element("lir").setAttribute("aria-pressed", String(this.isDump));
    this.detailsBox.disabled = this.isDump;
    element("graph-controls").hidden = !this.stages[this.stage].hasGraphs;
    this.analysisMenu.value = this.analysis;
    this.analysisMenu.selectedIndex = Math.max(0, this.analysisMenu.selectedIndex);
    this.writeAddress();
  }

  async render() {
    if (this.shown === undefined) {
      return;
    }
    const request = ++this.request;
    const { stages, stage, scope, style } = this;
    const { contents, ids } = this.shown;
    element("listings").ariaBusy = "true";
    this.showControls();
    const indexes = stages[stage].hasBefore ? [stage - 1, stage] : [stage];
    const { width } = this.listings.room();
    /** @param {number} index */
    const graphsOf = (index) =>
      this.graphBox.checked && stages[index].hasGraphs ? contents.graphs(index, style) : [];
    try {
      const [listings, graphs] = await Promise.all([
        Promise.all(indexes.map((index) => contents.listing(index, scope, style, width))),
        Promise.all(indexes.map(graphsOf)),
      ]);
      if (request === this.request) {
        const view = [ids[stage], scope, style, this.function].join();
        const languages = indexes.map((index) => stages[index].language);
        element("changes").textContent = this.whyNoChange(listings);
        const spans = this.listings.show(listings, languages, this.function, view === this.drawn);
        const [before, after] = graphs.length > 1 ? graphs : [[], graphs[0]];
        this.listings.showGraphs(before, after, this.function, this.analysisMenu.value);
        this.drawn = view;
        this.listFunctions(listings);
        this.notes.showPass(stages[stage].name);
        this.links.update(spans);
      }
    } catch (failure) {
      if (request === this.request) {
        element("failure").textContent = /** @type {Error} */ (failure).message;
        element("failure").hidden = false;
      }
    }
    if (request === this.request) {
      element("listings").ariaBusy = "false";
    }
  }

  /** @param {Listing[]} listings */
  whyNoChange(listings) {
    const { stages, stage } = this;
    const isDefined = listings.some(({ definitions }) =>
      definitions.some(({ name }) => name === this.function),
    );
    if (this.function !== "" && !isDefined) {
      return `${this.function} is not defined here`;
    } else if (!stages[stage].hasBefore) {
      return "";
    } else if (this.function !== "" || stages[stage].whole.nodes === 0) {
      return "no change";
    } else if (changesSomething(stages, stage, this.scope)) {
      return this.isDump ? "no change" : "changes only what this form leaves out";
    }
    return changesSomething(stages, stage, "whole") ? "changes only the library" : "no change";
  }

  /** @param {Listing[]} listings */
  listFunctions(listings) {
    const defined = listings.flatMap(({ definitions }) => definitions.map(({ name }) => name));
    const names = [...new Set([...defined, this.function])].filter(Boolean).sort();
    const offered = Array.from(this.functionMenu.options, ({ value }) => value);
    if (offered.join() !== ["", ...names].join() || offered.length === 0) {
      this.functionMenu.replaceChildren(
        new Option("all", ""),
        ...names.map((it) => new Option(it)),
      );
    }
    this.functionMenu.value = this.function;
  }

  /** @param {number} index */
  goToStage(index) {
    if (this.shown && index >= 0 && index < this.stages.length) {
      this.stage = index;
      this.wanted = this.shown.ids[index];
      this.render();
    }
  }

  /** @param {number} step */
  goToChangingStage(step) {
    const { stages, scope } = this;
    let index = this.stage + step;
    while (index > 0 && index < stages.length && !changesSomething(stages, index, scope)) {
      index += step;
    }
    this.goToStage(index);
  }

  /**
   * To the first run of a pass that changes something, or else to its first run.
   * @param {string} pass
   */
  goToPass(pass) {
    const runs = [...this.stages.keys()].filter((index) => this.stages[index].name === pass);
    this.goToStage(runs.find((index) => changesSomething(this.stages, index, "own")) ?? runs[0]);
  }

  /** @param {Remark} remark */
  goToRemark(remark) {
    this.links.pin(remark);
    this.goToPass(remark.pass);
  }

  /** @returns {Record<string, string | (() => void)>} */
  keys() {
    return {
      ArrowRight: () => this.goToChangingStage(1),
      ArrowLeft: () => this.goToChangingStage(-1),
      j: () => this.goToStage(this.stage + 1),
      k: () => this.goToStage(this.stage - 1),
      g: () => this.goToStage(0),
      G: () => this.goToStage(this.stages.length - 1),
      f: () => {
        this.functionMenu.focus();
        this.functionMenu.showPicker?.();
      },
      v: () => element(this.isDump ? "notation" : "lir").click(),
      d: "details",
      n: "next-change",
      p: "previous-change",
      b: "graph",
      l: "library",
      c: "only-changed",
    };
  }
}
