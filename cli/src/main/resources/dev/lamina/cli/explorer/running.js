// Runs the program on the server, and shows its output and how many instructions it took.

import { create, element } from "./data.js";
import { countText } from "./notes.js";
import { problemFrom } from "./problems.js";
import { ask, tell } from "./server.js";

/** @import { Profile } from "./data.js" */
/** @import { Notes } from "./notes.js" */
/** @import { Problem } from "./server.js" */
/** @import { Work } from "./work.js" */

/**
 * What `--invoke` would be given. Bril has only `main` to call.
 * @param {Work} work
 */
export function invocationOf({ invocation, language }) {
  const words = invocation.split(/\s+/).filter(Boolean);
  return language === "bril" && words.length > 0 && words[0] !== "main"
    ? ["main", ...words]
    : words;
}

export class Running {
  output = element("lamina-output");
  turn = 0;
  isRunning = false;
  /** @type {{ program: string, passes: string, count: number, before?: number } | undefined} */
  last;

  /**
   * @param {Notes} notes
   * @param {() => void} onBusy called when a run starts or ends
   */
  constructor(notes, onBusy) {
    this.notes = notes;
    this.onBusy = onBusy;
  }

  /** An edit has outdated the run. The server stops it when it compiles the next. */
  outdate() {
    this.turn++;
    this.isRunning = false;
    this.onBusy();
    this.output.classList.add("stale");
    element("count").classList.add("stale");
  }

  stop() {
    if (this.isRunning) {
      tell("stop-run");
    }
  }

  /**
   * @param {string} text
   * @param {string} kind
   */
  showEnd(text, kind) {
    this.output.appendChild(create("pre", text, kind)).scrollIntoView({ block: "nearest" });
  }

  /** @param {string} printed by the user's pass */
  clear(printed) {
    this.output.replaceChildren(...(printed === "" ? [] : [create("pre", printed, "note")]));
    this.output.classList.remove("stale");
  }

  /**
   * @param {Work} work
   * @param {string} printed
   * @param {(problem: Problem) => void} onError is told of one that has a place in the editor
   */
  async run(work, printed, onError) {
    const turn = ++this.turn;
    let hasEnded = false;
    this.isRunning = true;
    this.onBusy();
    this.clear(printed);
    /** @param {any} part */
    const show = ({ kind, text, outcome }) => {
      if (turn === this.turn && kind) {
        this.output.append(create("pre", text, kind));
      } else if (turn === this.turn && outcome) {
        hasEnded = true;
        this.showEnd(
          outcome.error ?? (outcome.value || "Finished."),
          outcome.error ? "error" : "value",
        );
        if ("start" in outcome) {
          onError({ ...problemFrom("program", outcome.error), start: outcome.start });
        }
      }
    };
    const { profile, error = "Stopped." } = await ask(
      "run",
      { ...work, invoke: invocationOf(work) },
      show,
    ).catch((failure) => ({ error: failure.message }));
    if (turn === this.turn) {
      if (!hasEnded) {
        this.showEnd(error, "error");
      }
      this.showProfile(work, profile ?? { missing: "the run did not end" });
      this.isRunning = false;
      this.onBusy();
    }
  }

  /**
   * The count is compared with that of the same program under the passes before.
   * @param {Work} work
   * @param {Profile} profile
   */
  showProfile(work, profile) {
    this.notes.showProfile(profile);
    element("count").classList.remove("stale");
    element("instructions").textContent = element("saving").textContent = "";
    if ("missing" in profile) {
      return;
    }
    const count = profile.total.instructions;
    const program = JSON.stringify([work.program, work.language, work.invocation]);
    const passes = JSON.stringify([work.level, work.off, work.order, work.pass]);
    const earlier = this.last?.program === program ? this.last : undefined;
    const before = earlier?.passes === passes ? earlier.before : earlier?.count;
    this.last = { program, passes, count, before };
    element("instructions").textContent = `${countText(count)} instructions`;
    if (before !== undefined) {
      const size = Math.abs(count - before);
      const share = (100 * size) / Math.max(1, before);
      const amount = share < 1 ? countText(size) : `${share.toFixed(share < 10 ? 1 : 0)}%`;
      const word = count < before ? "fewer" : "more";
      element("saving").textContent = size === 0 ? "as before" : `${amount} ${word}`;
      element("saving").className = size === 0 ? "" : word;
      element("saving").title = `It was ${countText(before)} before the last change.`;
    }
  }
}
