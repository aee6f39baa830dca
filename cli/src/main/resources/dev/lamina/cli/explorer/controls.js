// The controls that do not depend on which pass is shown.

import { element } from "./data.js";

const SMALLEST_FONT = 10;
const LARGEST_FONT = 32;

/**
 * What lasts as long as the browser's tab. A browser may refuse to keep anything.
 * @param {string} key
 */
export function recall(key) {
  try {
    return sessionStorage.getItem(key) ?? "";
  } catch {
    return "";
  }
}

/**
 * @param {string} key
 * @param {string} value
 */
export function remember(key, value) {
  try {
    sessionStorage.setItem(key, value);
  } catch {
    // Then a reload forgets it.
  }
}

/** @param {() => void} redraw called when the size of the text has changed */
export function setUpSettings(redraw) {
  const root = document.documentElement;
  const usualTheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = recall("theme") || usualTheme;
  element("theme").onclick = () => {
    remember("theme", (root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark"));
  };

  root.style.fontSize = recall("size");
  /** @param {number} step */
  const resize = (step) => {
    const size = parseFloat(getComputedStyle(root).fontSize) + step;
    root.style.fontSize = `${Math.min(Math.max(size, SMALLEST_FONT), LARGEST_FONT)}px`;
    remember("size", root.style.fontSize);
    redraw();
  };
  element("larger").onclick = () => resize(2);
  element("smaller").onclick = () => resize(-2);

  element("show-keys").onclick = () =>
    /** @type {HTMLDialogElement} */ (element("keys")).showModal();
}

/**
 * Lets each button in a row show the element that it `aria-controls`, and hide the others'.
 * @param {string} row
 * @param {(id: string) => void} [onShow]
 */
export function setUpTabs(row, onShow) {
  const tabs = Array.from(element(row).querySelectorAll("button"));
  /** @param {Element} tab */
  const panelOf = (tab) => tab.getAttribute("aria-controls") ?? "";
  /** @param {string} id */
  const show = (id) => {
    for (const tab of tabs) {
      tab.setAttribute("aria-pressed", String(panelOf(tab) === id));
      element(panelOf(tab)).hidden = panelOf(tab) !== id;
    }
    onShow?.(id);
  };
  tabs.forEach((tab) => (tab.onclick = () => show(panelOf(tab))));
  return show;
}

/** @param {Record<string, string | (() => void)>} actions for each key, or the id of its control */
export function bindKeys(actions) {
  /** @type {typeof actions} */
  const all = {
    t: "theme",
    "+": "larger",
    "=": "larger",
    "-": "smaller",
    "?": "show-keys",
    ...actions,
  };
  document.addEventListener("keydown", (event) => {
    const action = all[event.key];
    const field = /** @type {HTMLElement} */ (event.target).closest(
      "select, textarea, input[type=text]",
    );
    if (document.querySelector("dialog[open]") || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    } else if (field instanceof HTMLElement) {
      // This hands the keys back to the page.
      if (event.key === "Escape") {
        field.blur();
      }
    } else if (action) {
      event.preventDefault();
      if (typeof action === "string") {
        element(action).click();
      } else {
        action();
      }
    }
  });
}
