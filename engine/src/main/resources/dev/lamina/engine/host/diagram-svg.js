// Diagrams for a page. Further pointers to a shared pair are coloured curves.

import { columnStarts } from "./diagram.js";

/** @import { Box, Half } from "./diagram.js" */
/** @typedef {{ x: number, y: number }} Point */

const SIDE = 28;
const GAP = 32;
const MARGIN = 24;
const CHARACTER_WIDTH = 8.5;
const SHARED_COLOUR = "#3b82f6";

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 */
function svgElement(name, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) {
    element.setAttribute(key, String(value));
  }
  return element;
}

/** @param {Half} half */
function halfWidth(half) {
  return half.kind === "text" ? Math.max(SIDE, half.text.length * CHARACTER_WIDTH + 12) : SIDE;
}

/** @param {Box[]} boxes */
export function diagramSvg(boxes) {
  const starts = columnStarts(
    boxes,
    ({ head, tail, next }) => halfWidth(head) + (tail ? halfWidth(tail) : 0) + (next ? 0 : GAP),
  );
  /** @param {Box} box */
  const cornerOf = (box) => ({
    x: MARGIN + starts[box.column],
    y: MARGIN + box.row * (SIDE + GAP),
  });
  const svg = svgElement("svg", {
    width: starts[starts.length - 1] - GAP + 2 * MARGIN,
    height: Math.max(...boxes.map((box) => cornerOf(box).y)) + SIDE + MARGIN,
    role: "img",
    "aria-label": "box-and-pointer diagram",
    fill: "none",
    stroke: "currentColor",
    "font-family": "monospace",
    "font-size": 14,
  });
  /** @type {(half: Half, corner: Point, width?: number) => SVGElement[]} */
  const drawHalf = (half, { x, y }, width = halfWidth(half)) => {
    const frame = svgElement("rect", { x, y, width, height: SIDE });
    const centre = { x: x + (half.kind === "text" ? width : SIDE) / 2, y: y + SIDE / 2 };
    switch (half.kind) {
      case "text":
        return [frame, svgLabel(centre, half.text)];
      case "null":
        return [frame, svgElement("path", { d: `M${x},${y + SIDE} l${width},${-SIDE}` })];
      default:
        return [frame, svgPointer(centre, cornerOf(boxes[half.target]), half.kind === "shared")];
    }
  };
  for (const box of boxes) {
    const { x, y } = cornerOf(box);
    const toNext = box.next ? starts[box.column + 1] - starts[box.column] : undefined;
    svg.append(...drawHalf(box.head, { x, y }, toNext));
    if (box.tail) {
      svg.append(...drawHalf(box.tail, { x: x + halfWidth(box.head), y }));
    }
  }
  return svg;
}

/**
 * @param {Point} centre
 * @param {string} text
 */
function svgLabel(centre, text) {
  const label = svgElement("text", {
    ...centre,
    fill: "currentColor",
    stroke: "none",
    style: "white-space: pre",
    "text-anchor": "middle",
    "dominant-baseline": "central",
  });
  label.textContent = text;
  return label;
}

/**
 * @param {Point} from
 * @param {Point} corner the top left of the box pointed at
 * @param {boolean} isShared
 */
function svgPointer(from, corner, isShared) {
  const { line, tip, angle } = isShared ? curvedRoute(from, corner) : straightRoute(from, corner);
  const transform = `translate(${tip.x},${tip.y}) rotate(${angle})`;
  const pointer = svgElement("g", isShared ? { color: SHARED_COLOUR, stroke: SHARED_COLOUR } : {});
  pointer.append(
    svgElement("circle", { cx: from.x, cy: from.y, r: 2.5, fill: "currentColor" }),
    svgElement("path", { d: `M${from.x},${from.y} ${line} ${tip.x},${tip.y}` }),
    svgElement("path", { d: "M0,0 l-8,-3 v6 z", transform, fill: "currentColor" }),
  );
  return pointer;
}

/**
 * @param {Point} from
 * @param {Point} corner
 */
function straightRoute(from, corner) {
  return corner.y > from.y
    ? { line: "L", tip: { x: from.x, y: corner.y }, angle: 90 }
    : { line: "L", tip: { x: corner.x, y: from.y }, angle: 0 };
}

/**
 * Runs through the gap between rows, and meets the box beside where straight pointers do.
 * @param {Point} from
 * @param {Point} corner
 */
function curvedRoute(from, corner) {
  const isBelow = corner.y > from.y;
  const isAbove = corner.y + SIDE < from.y;
  const tip = { x: corner.x + SIDE - 4, y: isBelow ? corner.y : corner.y + SIDE };
  const leaving = from.y + (isAbove ? -GAP : GAP);
  const arriving = tip.y + (isBelow ? -GAP : GAP);
  return { line: `C${from.x},${leaving} ${tip.x},${arriving}`, tip, angle: isBelow ? 90 : -90 };
}
