// Has the server search for a program that the user's pass breaks, and shows the verdict.

import { create, element } from "./data.js";
import { countText } from "./notes.js";
import { ask } from "./server.js";

/** @import { OwnPasses } from "./server.js" */
/** @import { Work } from "./work.js" */

/** The first search is the same in every lecture. Each later one tries other programs. */
const SEEDS_A_SEARCH = 10_000;
let searches = 0;

/**
 * Gives the counterexample, if there is one.
 * @param {Work} work
 * @param {OwnPasses} own
 * @returns {Promise<{ pass: string, source: string } | undefined>}
 */
export async function search(work, own) {
  const view = element("verdict");
  const seed = 1 + SEEDS_A_SEARCH * searches++;
  const names = own.passes.join(" and ");
  const progress = create("small", "This takes up to a minute.");
  /** @type {string[]} */
  const said = [];
  view.replaceChildren(create("p", `Looking for a program that ${names} breaks…`), progress);
  try {
    const verdict = await ask("fuzz", { ...work, ...own, program: "", seed }, (part) => {
      if (part.progress) {
        said.push((progress.textContent = part.progress));
      }
    });
    if (verdict.status === "ok") {
      const programs = countText(Number(verdict.tries) + Number(verdict.mutants));
      const idle = said.filter((line) => line.includes("changed none"));
      view.replaceChildren(
        create("p", `No fault was found in ${names}, on ${programs} programs.`, "sound"),
        create("small", idle.join(" ").replace(/^lamina: /, "") || "That is evidence, not proof."),
      );
      return undefined;
    }
    const behaviours = create("dl", "");
    for (const [title, text] of [
      ["Before", verdict.expected],
      ["After", verdict.actual],
    ]) {
      behaviours.append(...(text ? [create("dt", title), create("dd", text.trimEnd())] : []));
    }
    view.replaceChildren(create("p", `${verdict.pass} ${verdict.message}`, "unsound"), behaviours);
    if (verdict.source.startsWith("lamina-ir ")) {
      view.append(
        create("p", "The program is a dump, since the search made it by changing IR.", "aside"),
      );
    }
    return verdict;
  } catch (failure) {
    view.replaceChildren(create("p", /** @type {Error} */ (failure).message));
    return undefined;
  }
}
