// Box-and-pointer diagrams, as boxes on a grid. A tail points right, and a head points down.
// An array that is no pair is a row of boxes that touch, each with one element as its head.

import { abbreviate, atomText, isArray } from "./values.js";

/** @import { SourceArray, Value } from "./values.js" */

/**
 * Half of a box. It shows a text, or is struck through for `null`, or points at the box with the
 * index `target`. Each box has one pointer that places it; any others are `shared`.
 * @typedef {{ kind: "text", text: string }
 *     | { kind: "null" }
 *     | { kind: "pointer" | "shared", target: number }} Half
 */
/**
 * @typedef {object} Box
 * @property {number} row
 * @property {number} column
 * @property {Half} head
 * @property {Half} [tail] an element has none, unless the rest of its array is left out
 * @property {number} [next] the box of the next element
 * @property {boolean} isFirst false for the later elements of an array
 */
/** @typedef {Box[] | string} Diagram a value that has no parts is only its text */

const MOST_BOXES = 200;
const MOST_COLUMNS = 32;
const LONGEST_LABEL = 20;
/** @type {Half} */
const LEFT_OUT = { kind: "text", text: "..." };

/**
 * @param {Value} value
 * @returns {Diagram}
 */
export function diagramOf(value) {
  if (!isArray(value) || value.length === 0) {
    return labelOf(value);
  }
  const boxes = chooseBoxes(value);
  assignRows(boxes, boxes[0], 0);
  return boxes;
}

/** @param {Value} value it has no parts */
function labelOf(value) {
  if (isArray(value)) {
    return "[]";
  }
  return value instanceof Object ? "function" : abbreviate(atomText(value), LONGEST_LABEL);
}

/**
 * Goes breadth first, so that a huge structure keeps the part nearest its root.
 * @param {SourceArray} root
 */
function chooseBoxes(root) {
  const waiting = [{ array: root, index: 0, column: 0 }];
  const firstBoxes = new Map([[root, 0]]);
  /** @param {number} column */
  const isFull = (column) => waiting.length === MOST_BOXES || column === MOST_COLUMNS;

  /** @type {(part: Value, column: number) => Half} */
  const halfFor = (part, column) => {
    if (!isArray(part) || part.length === 0) {
      return part === null ? { kind: "null" } : { kind: "text", text: labelOf(part) };
    }
    const known = firstBoxes.get(part);
    if (known !== undefined) {
      return { kind: "shared", target: known };
    }
    if (isFull(column)) {
      return LEFT_OUT;
    }
    firstBoxes.set(part, waiting.length);
    return { kind: "pointer", target: waiting.push({ array: part, index: 0, column }) - 1 };
  };

  /** @type {Box[]} */
  const boxes = [];
  for (const { array, index, column } of waiting) {
    /** @type {Box} */
    const box = { row: 0, column, head: halfFor(array.at(index), column), isFirst: index === 0 };
    if (array.length === 2) {
      box.tail = halfFor(array.at(1), column + 1);
    } else if (index + 1 < array.length && isFull(column + 1)) {
      box.tail = LEFT_OUT;
    } else if (index + 1 < array.length) {
      box.next = waiting.push({ array, index: index + 1, column: column + 1 }) - 1;
    }
    boxes.push(box);
  }
  return boxes;
}

/**
 * Puts what hangs from a head below all that hangs from the tail, so that no pointers cross.
 * @param {Box[]} boxes
 * @param {Box} box
 * @param {number} row
 * @returns {number} the last row taken
 */
function assignRows(boxes, box, row) {
  const { head, tail, next } = box;
  box.row = row;
  const right = tail?.kind === "pointer" ? tail.target : next;
  const last = right === undefined ? row : assignRows(boxes, boxes[right], row);
  return head.kind === "pointer" ? assignRows(boxes, boxes[head.target], last + 1) : last;
}

/**
 * Where each column starts, and then where one more would.
 * @param {Box[]} boxes
 * @param {(box: Box) => number} widthOf with the gap that follows the box
 */
export function columnStarts(boxes, widthOf) {
  /** @type {number[]} */
  const widths = [];
  for (const box of boxes) {
    widths[box.column] = Math.max(widths[box.column] ?? 0, widthOf(box));
  }
  const starts = [0];
  widths.forEach((width, column) => starts.push(starts[column] + width));
  return starts;
}
