// Mistakes: underlined in the editors, and listed above the output.

import { create, element } from "./data.js";

/** @import { Editor } from "./editor.js" */
/** @import { Problem } from "./server.js" */

/**
 * @param {"program" | "pass"} editor
 * @param {unknown} failure
 * @returns {Problem}
 */
export function problemFrom(editor, failure) {
  const message = failure instanceof Error ? failure.message : String(failure);
  return { editor, severity: "error", message: message.trim(), hint: "" };
}

/**
 * @param {Problem[]} problems
 * @param {Record<"program" | "pass", Editor>} editors
 */
export function showProblems(problems, editors) {
  for (const [name, editor] of Object.entries(editors)) {
    const own = problems.filter((problem) => problem.editor === name);
    const isWrong = own.some(({ severity }) => severity === "error");
    editor.underline(own);
    element(`${name}-tab`).classList.toggle("wrong", isWrong);
  }
  element("problems").replaceChildren(
    ...problems.map(({ editor, severity, message, hint, start }) => {
      const row = create("button", "", `entry ${severity}`);
      const text = create("span", message);
      text.append(create("small", hint));
      if (start !== undefined) {
        const line = editors[editor].lineOf(start);
        row.append(create("small", `${editor === "pass" ? "pass, " : ""}line ${line}`));
      }
      row.append(text);
      row.onclick = () => {
        element(`${editor}-tab`).click();
        editors[editor].focus(start);
      };
      return row;
    }),
  );
}
