// Draws control-flow graphs: each block below those that lead to it, with an analysis's facts.

import { create } from "./data.js";

/**
 * @typedef {object} Block
 * @property {string} label
 * @property {string[]} lines
 * @property {number[]} successors indexes of blocks; an edge to no later one closes a cycle
 * @property {Record<string, string[]>} facts at the start and at the end, by analysis
 *
 * @typedef {{ name: string, size: number, blocks: Block[] }} Graph without blocks if too large
 *
 * @typedef {object} Spot a block, or a gap that an edge passes through
 * @property {HTMLElement} view
 * @property {Spot[]} above the spots that it should stand under
 * @property {Spot} [beside] the spot that it should stand next to
 * @property {number} place
 *
 * @typedef {{ from: Spot, gaps: Spot[], to: Spot, arm: number, arms: number, isBack: boolean }} Edge
 */

const SVG = "http://www.w3.org/2000/svg";

/**
 * @param {Block} block
 * @param {string} analysis
 * @param {Graph | undefined} other the same function on the other side of the pass
 */
function blockView(block, analysis, other) {
  const twin = other?.blocks.find(({ label }) => label === block.label);
  const isNew = other !== undefined && other.blocks.length > 0 && twin === undefined;
  const view = create("div", "", isNew ? "block changed" : "block");
  const [atStart = "", atEnd = ""] = block.facts[analysis] ?? [];
  view.append(create("b", block.label), create("div", atStart, "fact"));
  for (const line of block.lines) {
    view.append(create("div", line, twin && !twin.lines.includes(line) ? "mark" : ""));
  }
  view.append(create("div", atEnd, "fact"));
  return view;
}

/**
 * Puts each block in a row, and gives each edge a gap in every row that it crosses.
 * @param {Block[]} blocks
 * @param {HTMLElement[]} views
 */
function layOut(blocks, views) {
  const ranks = blocks.map(() => 0);
  blocks.forEach(({ successors }, from) => {
    for (const to of successors.filter((index) => index > from)) {
      ranks[to] = Math.max(ranks[to], ranks[from] + 1);
    }
  });
  /** @type {Spot[][]} */
  const rows = [];
  /** @type {(view: HTMLElement, rank: number, above: Spot[]) => Spot} */
  const add = (view, rank, above) => {
    const spot = { view, above, place: 0 };
    (rows[rank] ??= []).push(spot);
    return spot;
  };
  const spots = views.map((view, index) => add(view, ranks[index], []));
  /** @type {Edge[]} */
  const edges = blocks.flatMap(({ successors }, from) =>
    successors.map((to, arm) => {
      const isBack = to <= from;
      const [first, last] = isBack ? [ranks[to], ranks[from]] : [ranks[from] + 1, ranks[to] - 1];
      /** @type {Spot[]} */
      const gaps = [];
      for (let rank = first; rank <= last; rank++) {
        gaps.push(add(create("div", "", "gap"), rank, [gaps.at(-1) ?? spots[from]]));
      }
      if (!isBack) {
        spots[to].above.push(gaps.at(-1) ?? spots[from]);
      } else if (gaps.length > 0) {
        gaps[0].beside = spots[to];
      }
      const arms = successors.length;
      return {
        from: spots[from],
        gaps: isBack ? gaps.reverse() : gaps,
        to: spots[to],
        arm,
        arms,
        isBack,
      };
    }),
  );
  for (const row of rows) {
    for (const spot of row) {
      const mean = spot.above.reduce((sum, { place }) => sum + place, 0) / (spot.above.length || 1);
      spot.place = spot.beside ? spot.beside.place - 0.01 : mean;
    }
    row.sort((a, b) => a.place - b.place).forEach((spot, index) => (spot.place = index));
  }
  return { rows, edges };
}

/**
 * The first arm of a branch is solid, and the others are dashed.
 * @param {Edge} edge
 * @param {DOMRect} origin
 */
function edgeView({ from, gaps, to, arm, arms, isBack }, origin) {
  /** @type {(spot: Spot, side: "top" | "bottom", across?: number, wholeRow?: boolean) => number[]} */
  const point = ({ view }, side, across = 0.5, wholeRow = false) => {
    const box = view.getBoundingClientRect();
    const level = wholeRow
      ? /** @type {Element} */ (view.parentElement).getBoundingClientRect()
      : box;
    return [box.left + across * box.width - origin.left, level[side] - origin.top];
  };
  const goesLeft = point(gaps[0] ?? to, "top")[0] < point(from, "top")[0];
  const across = arms === 1 ? 0.5 : (goesLeft ? 0.25 : 0.65) + 0.1 * Math.min(arm, 1);
  let [x, y] = point(from, "bottom", across, true);
  let path = `M${point(from, "bottom", across)} L${x},${y}`;
  let heading = 1;
  /** @type {(end: number[], arriving: number) => void} */
  const curve = ([endX, endY], arriving) => {
    path += ` C${x},${y + 18 * heading} ${endX},${endY - 18 * arriving} ${endX},${endY}`;
    [x, y, heading] = [endX, endY, arriving];
  };
  for (const gap of gaps) {
    curve(point(gap, isBack ? "bottom" : "top"), isBack ? -1 : 1);
    [x, y] = point(gap, isBack ? "top" : "bottom");
    path += ` L${x},${y}`;
  }
  curve(point(to, "top", isBack ? 0.2 : 0.5), 1);
  const line = document.createElementNS(SVG, "path");
  line.setAttribute("d", path);
  line.setAttribute("class", `edge${arm > 0 ? " otherwise" : ""}${isBack ? " back" : ""}`);
  const head = document.createElementNS(SVG, "path");
  head.setAttribute("d", `M${x},${y} l-4,-7 h8 z`);
  head.setAttribute("class", isBack ? "arrow back" : "arrow");
  return [line, head];
}

/**
 * @param {HTMLElement} view
 * @param {Graph[]} graphs
 * @param {string} analysis
 * @param {Graph[]} others those on the other side of the pass
 */
export function drawGraphs(view, graphs, analysis, others) {
  view.replaceChildren();
  for (const { name, size, blocks } of graphs) {
    const note = blocks.length === 0 ? ` has ${size} blocks, too many to draw` : "";
    view.append(create("h4", name + note));
    const other = others.find((each) => each.name === name);
    const { rows, edges } = layOut(
      blocks,
      blocks.map((block) => blockView(block, analysis, other)),
    );
    const figure = view.appendChild(create("figure", ""));
    for (const row of rows) {
      figure.appendChild(create("div", "", "rank")).append(...row.map((spot) => spot.view));
    }
    const origin = figure.getBoundingClientRect();
    const lines = edges.flatMap((edge) => edgeView(edge, origin));
    figure.appendChild(document.createElementNS(SVG, "svg")).append(...lines);
  }
}
