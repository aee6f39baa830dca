// Diagrams for a terminal. A shared pair or array is numbered, and further pointers to it show the number.

import { columnStarts } from "./diagram.js";

/** @import { Box, Diagram, Half } from "./diagram.js" */

const LINES_PER_ROW = 3;

/** @param {Diagram} boxes */
export function diagramText(boxes) {
  if (typeof boxes === "string") {
    return boxes;
  }
  const labels = labelSharedBoxes(boxes);
  /** @param {Half} half */
  const halfText = (half) => {
    switch (half.kind) {
      case "text":
        return half.text;
      case "null":
        return "/";
      case "pointer":
        return "*";
      case "shared":
        return labels.get(half.target);
    }
  };
  /** @param {Box} box */
  const boxText = ({ isFirst, head, tail, next }) =>
    (isFirst ? "[" : "|") + halfText(head) + (tail ? `|${halfText(tail)}` : "") + (next ? "" : "]");
  /** @param {Box} box */
  const lineOf = (box) => 1 + box.row * LINES_PER_ROW;
  const starts = columnStarts(boxes, (box) => (boxText(box) + (box.next ? "" : "-->")).length);

  /** @type {string[]} */
  const lines = [];
  /** @type {(line: number, from: number, text: string) => void} */
  const put = (line, from, text) => {
    const old = (lines[line] ?? "").padEnd(from);
    lines[line] = old.slice(0, from) + text + old.slice(from + text.length);
  };

  boxes.forEach((box, index) => {
    const left = starts[box.column];
    const room = starts[box.column + 1] - left;
    const text = boxText(box);
    put(lineOf(box), left, box.tail?.kind === "pointer" ? `${text.padEnd(room - 1, "-")}>` : text);
    put(lineOf(box) - 1, left + 2, labels.get(index) ?? "");
    if (box.head.kind === "pointer") {
      const tip = lineOf(boxes[box.head.target]) - 1;
      for (let line = lineOf(box) + 1; line <= tip; line++) {
        put(line, left + 1, line === tip ? "v" : "|");
      }
    }
  });
  return lines
    .map((line) => line.trimEnd())
    .filter((line) => line !== "")
    .join("\n");
}

/** @param {Box[]} boxes */
function labelSharedBoxes(boxes) {
  /** @type {Map<number, string>} */
  const labels = new Map();
  for (const half of boxes.flatMap((box) => [box.head, box.tail])) {
    if (half?.kind === "shared" && !labels.has(half.target)) {
      labels.set(half.target, `#${labels.size + 1}`);
    }
  }
  return labels;
}
