// Keeps the page in step with the work: compiles it after each change, shows that, and runs it.

import { element } from "./data.js";
import { OptimizationList } from "./optimizations.js";
import { problemFrom, showProblems } from "./problems.js";
import { Running } from "./running.js";
import { ask, servedContents, tell } from "./server.js";

/** @import { Editor } from "./editor.js" */
/** @import { Problem, Report } from "./server.js" */
/** @import { Viewer } from "./viewer.js" */
/** @import { Work } from "./work.js" */

/** The milliseconds without a keystroke after which each thing happens. */
export const PAUSES = { program: 30, pass: 400, run: 150, problems: 450 };

/** After this long, a compilation is offered for stopping. */
const SLOW = 1500;

export class Session {
  /** @type {{ work: Work, report: Report } | undefined} what is shown, if it is up to date */
  current;
  /** Counts the changes, so that an answer to an earlier one is dropped. */
  version = 0;
  timer = 0;
  /** @type {Promise<void> | undefined} there is one request at a time, for the latest work */
  compiling;
  isSlow = false;
  /** @type {string[]} the user's passes, as last seen */
  ownPasses = [];
  /** The profile's lines are this text's. */
  lastProgram = "";

  /**
   * @param {Work} work
   * @param {Record<"program" | "pass", Editor>} editors
   * @param {Viewer} viewer
   * @param {{ change: () => void, busy: () => void }} on
   */
  constructor(work, editors, viewer, on) {
    this.work = work;
    this.editors = editors;
    this.viewer = viewer;
    this.on = on;
    this.running = new Running(viewer.notes, on.busy);
    this.optimizations = new OptimizationList(work, () => this.changed());
  }

  changed(pause = 0) {
    this.version++;
    this.current = undefined;
    this.running.outdate();
    document.querySelector("main")?.classList.add("stale");
    this.on.change();
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.settle(), pause);
  }

  /** Ends when the page shows the latest work. */
  settle() {
    clearTimeout(this.timer);
    return (this.compiling ??= this.catchUp().finally(() => (this.compiling = undefined)));
  }

  async catchUp() {
    for (let version = -1; version !== this.version && this.current === undefined;) {
      version = this.version;
      const work = structuredClone(this.work);
      const slowness = setTimeout(() => this.setSlow(true), SLOW);
      /** @type {Report | Error} */
      const report = await ask("compile", work).catch((failure) => failure);
      clearTimeout(slowness);
      this.setSlow(false);
      if (version === this.version && report instanceof Error) {
        const isOfPass = /^(the pass|your Java)/.test(report.message);
        showProblems([problemFrom(isOfPass ? "pass" : "program", report)], this.editors);
      } else if (version === this.version && !(report instanceof Error)) {
        await this.show(work, report);
      }
    }
  }

  /** @param {boolean} isSlow */
  setSlow(isSlow) {
    this.isSlow = isSlow;
    this.on.busy();
  }

  /**
   * @param {number} pause
   * @param {() => void} action done after it, unless the work has changed by then
   */
  later(pause, action) {
    const { version } = this;
    setTimeout(() => version === this.version && action(), pause);
  }

  /**
   * @param {Work} work
   * @param {Report} report
   */
  async show(work, report) {
    const { outline, problems, own } = report;
    this.current = { work, report };
    this.optimizations.show(report.optimizations);
    // Half-typed code is always wrong, so a mistake is pointed out only after a pause.
    const pause = problems.length > 0 ? PAUSES.problems : 0;
    this.later(pause, () => showProblems([...problems, ...this.crashIn(report)], this.editors));
    this.showPlacement(report);
    if (outline === undefined) {
      return;
    }
    const newcomer = own.passes.find((name) => !this.ownPasses.includes(name));
    if (newcomer && this.viewer.shown && outline.stages.some(({ name }) => name === newcomer)) {
      this.viewer.wanted = newcomer;
    }
    this.ownPasses = own.passes.length > 0 || work.pass === "" ? own.passes : this.ownPasses;
    this.editors.program.isCurrent = true;
    if (work.program !== this.lastProgram) {
      this.lastProgram = work.program;
      this.viewer.notes.showProfile({ missing: "" });
    }
    await this.viewer.show(outline, servedContents(work));
    if (this.current?.work === work) {
      document.querySelector("main")?.classList.remove("stale");
      this.later(PAUSES.run, () => this.run());
    }
  }

  /**
   * Where the user's pass threw, which the failure names.
   * @param {Report} report
   * @returns {Problem[]}
   */
  crashIn({ outline, own }) {
    const [, pass, line, what] =
      /(\S+) crashed at \S+\.java:(\d+)\W*(.*)/.exec(outline?.failure ?? "") ?? [];
    return own.passes.includes(pass)
      ? [{ ...problemFrom("pass", what), start: this.editors.pass.startOf(Number(line)) }]
      : [];
  }

  /** @param {Report} report */
  showPlacement({ own, outline }) {
    const stages = outline?.stages ?? [];
    const sentences = own.passes.map((pass) => {
      const index = stages.findIndex(({ name }) => name === pass);
      if (own.language !== this.work.language) {
        return `${pass} is for ${own.language}, so this program does not reach it.`;
      } else if (this.work.off.includes(pass)) {
        return `${pass} is switched off.`;
      }
      return index > 0 ? `${pass} runs after ${stages[index - 1].name}.` : `${pass} compiles.`;
    });
    element("placement").textContent =
      sentences.join(" ") ||
      (this.work.pass.trim() === ""
        ? "Write a pass in Java here, or start from one in Examples."
        : "Until this compiles, the chain runs without it.");
  }

  run() {
    const { work, report } = this.current ?? {};
    if (work && report?.outline?.failure === "") {
      this.running.run(work, report.printed, (error) =>
        this.editors.program.underline([
          ...report.problems.filter(({ editor }) => editor === "program"),
          error,
        ]),
      );
    } else if (work && report?.outline) {
      this.running.clear(report.printed);
      this.running.showProfile(work, { missing: "the passes gave no module to run" });
    }
  }

  stop() {
    if (this.isSlow) {
      tell("stop-compile");
    }
    this.running.stop();
  }
}
