// Sets two listings side by side: which words changed, and which lines face each other.

import { matchWords } from "./match.js";
import { overlapping } from "./text.js";

/** @import { Extent } from "./data.js" */
/** @import { Line, Syntax } from "./text.js" */
/** @typedef {{ text: string, lines: Line[], syntax: Syntax }} Side */

/**
 * One side as shown. A row without a line keeps the two sides level.
 * @typedef {{ text: string, rows: (Line | undefined)[], marks: Extent[], syntax: Syntax, hasMargin?: boolean }} Sheet
 */

/** Brackets and separators take no part: they follow from the words, and any one would match any other. */
const WORDS = /"(?:[^"\\]|\\.)*"|[^\s()[\]{},;]+/g;

/** @param {Side} side */
function wordsOf({ text, lines }) {
  return lines.flatMap(({ start, end }, line) =>
    Array.from(text.slice(start, end).matchAll(WORDS), ({ index, 0: word }, place) => ({
      // Footnotes are renumbered when one goes, which is no change to the others.
      word: /^#\d+$/.test(word) ? "#" : word,
      start: start + index,
      end: start + index + word.length,
      line,
      opensLine: place === 0,
    })),
  );
}

/**
 * Joins changed words that follow each other on a line.
 * @param {ReturnType<typeof wordsOf>} words
 * @param {(index: number) => boolean} isKept
 */
function marksOf(words, isKept) {
  /** @type {Extent[]} */
  const marks = [];
  words.forEach(({ start, end, opensLine }, index) => {
    if (isKept(index)) {
      return;
    } else if (opensLine || isKept(index - 1)) {
      marks.push({ start, end });
    } else {
      marks[marks.length - 1].end = end;
    }
  });
  return marks;
}

/**
 * @param {Side} before
 * @param {Side} after
 * @returns {[Sheet, Sheet]}
 */
export function compare(before, after) {
  const [old, now] = [wordsOf(before), wordsOf(after)];
  const partners = matchWords(
    old.map(({ word }) => word),
    now.map(({ word }) => word),
  );
  const kept = new Set(partners);
  /** @type {Sheet} */
  const left = { ...before, rows: [], marks: marksOf(old, (i) => partners[i] >= 0) };
  /** @type {Sheet} */
  const right = { ...after, rows: [], marks: marksOf(now, (j) => kept.has(j)) };

  let [a, b] = [0, 0];
  /** @type {(aEnd: number, bEnd: number) => void} */
  const levelUpTo = (aEnd, bEnd) => {
    while (a < aEnd || b < bEnd) {
      left.rows.push(a < aEnd ? before.lines[a++] : undefined);
      right.rows.push(b < bEnd ? after.lines[b++] : undefined);
    }
  };
  partners.forEach((j, i) => {
    if (j >= 0 && old[i].opensLine && now[j].opensLine) {
      levelUpTo(old[i].line, now[j].line);
    }
  });
  levelUpTo(before.lines.length, after.lines.length);
  return [left, right];
}

/**
 * Two level sheets as one, whose text is both of theirs. Old lines are shown only where something
 * in them has gone, above the lines that took their place.
 * @param {Sheet} left
 * @param {Sheet} right
 * @returns {Sheet}
 */
export function interleave(left, right) {
  /** @type {<T extends Extent>(extent: T) => T} */
  const shifted = (extent) => ({
    ...extent,
    start: extent.start + left.text.length,
    end: extent.end + left.text.length,
  });
  /** @type {(sheet: Sheet, row: number) => boolean} */
  const isMarked = ({ rows, marks }, row) =>
    rows[row] !== undefined && overlapping(marks, rows[row]).length > 0;
  /** @type {Line[]} */
  const rows = [];
  /** @type {number[]} the rows since the last that is the same on both sides */
  const differing = [];
  const flush = () => {
    const hasLoss = differing.some((row) => isMarked(left, row));
    for (const old of differing.map((row) => left.rows[row])) {
      rows.push(...(old && hasLoss ? [{ ...old, isOld: true }] : []));
    }
    for (const now of differing.splice(0).map((row) => right.rows[row])) {
      rows.push(...(now ? [{ ...shifted(now), isNew: hasLoss }] : []));
    }
  };
  right.rows.forEach((now, row) => {
    if (now && left.rows[row] && !isMarked(left, row) && !isMarked(right, row)) {
      flush();
      rows.push(shifted(now));
    } else {
      differing.push(row);
    }
  });
  flush();
  return {
    text: left.text + right.text,
    rows,
    marks: left.marks.concat(right.marks.map(shifted)),
    syntax: {
      tokens: right.syntax.tokens,
      keywords: new Set([...(left.syntax.keywords ?? []), ...(right.syntax.keywords ?? [])]),
    },
  };
}
