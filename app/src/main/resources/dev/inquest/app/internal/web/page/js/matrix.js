// Draws the matrix of sentences and conflicts.

import { h, note, svg } from "./dom.js";
import { textOf } from "./sentence.js";
import { capital, count, noun } from "./words.js";

/** @import {Row} from "./incidence.js" */
/** @import {Sentences} from "./types.js" */

const ONE_LINE = 26;
const TWO_LINES = 40;
const NARROW_WINDOW = 640;
const NARROWEST = 8;
const WIDEST = 34;
const LABEL_SHARE = 0.4;
const SHORTEST_LABEL = 200;
const LONGEST_LABEL = 440;

/**
 * @param {Sentences} sentences
 * @param {Row} row
 * @param {(row: Row) => void} onRow
 */
function label(sentences, row, onRow) {
  const [first = "", ...others] = row.ids;
  const text = textOf(sentences, first);
  const element = h(
    "div",
    { class: row.asked ? "row-label asked" : "row-label", title: text },
    h("span", { class: "row-text" }, row.asked && "◆ ", text),
    others.length > 0 && h("span", { class: "tag" }, `+${others.length}`),
    h("span", { class: "degree" }, String(row.columns.length)),
  );
  element.addEventListener("click", () => onRow(row));
  return element;
}

/**
 * @param {Sentences} sentences
 * @param {Row[]} rows
 * @param {number} columnCount
 * @param {number} width the room for labels and grid together, in pixels
 * @param {(row: Row) => void} onRow
 * @param {(column: number) => void} onColumn
 */
export function matrix(sentences, rows, columnCount, width, onRow, onColumn) {
  const narrow = width < NARROW_WINDOW;
  const rowHeight = narrow ? TWO_LINES : ONE_LINE;
  const spare = width - columnCount * WIDEST;
  const labelWidth = Math.floor(
    Math.min(LONGEST_LABEL, Math.max(SHORTEST_LABEL, width * LABEL_SHARE, spare)),
  );
  const cell = Math.max(NARROWEST, Math.min(WIDEST, (width - labelWidth) / columnCount));
  const radius = Math.min(6, cell * 0.38);
  const height = rowHeight * (rows.length + 1);
  const x = (/** @type {number} */ column) => cell * (column + 0.5);
  const y = (/** @type {number} */ row) => rowHeight * (row + 1.5);

  // One path for all marks of a kind: a circuit can have tens of thousands.
  const marks = (/** @type {boolean} */ asked, /** @type {string} */ shape) =>
    rows
      .flatMap((row, r) =>
        row.asked === asked ? row.columns.map((c) => `M${x(c)} ${y(r)}${shape}`) : [],
      )
      .join("");
  const d = radius * 1.35;
  const numbered = cell >= 22 ? 1 : 5;
  const column = (/** @type {unknown} */ _, /** @type {number} */ c) => {
    const first = rows.findIndex((row) => row.columns.includes(c));
    const last = rows.findLastIndex((row) => row.columns.includes(c));
    const element = svg(
      "g",
      { class: "column" },
      svg("title", {}, `Conflict ${c + 1}`),
      svg("rect", { x: cell * c, width: cell, height }),
      first >= 0 && svg("path", { d: `M${x(c)} ${y(first)}V${y(last)}` }),
      (c === 0 || (c + 1) % numbered === 0) &&
        svg("text", { x: x(c), y: rowHeight * 0.65 }, String(c + 1)),
    );
    element.addEventListener("click", () => onColumn(c));
    return element;
  };

  const top = rows[0];
  const description =
    `A matrix of ${count(columnCount, "conflict")} and their ${noun}s. ` +
    (top
      ? `No ${noun} is in more than ${textOf(sentences, top.ids[0] ?? "")}, which is in ${top.columns.length}. `
      : "") +
    "The list after it gives every conflict in words.";
  const picture = h(
    "div",
    { class: narrow ? "matrix narrow" : "matrix", role: "img", "aria-label": description },
    h(
      "div",
      { class: "row-labels" },
      h(
        "div",
        { class: "row-label head" },
        h("span", { class: "row-text" }, capital(noun)),
        "Conflicts",
      ),
      rows.map((row) => label(sentences, row, onRow)),
    ),
    svg(
      "svg",
      { width: cell * columnCount, height },
      Array.from({ length: columnCount }, column),
      svg("path", { class: "dots", d: marks(false, "h0"), "stroke-width": 2 * radius }),
      svg("path", {
        class: "diamonds",
        d: marks(true, `m0 ${-d}l${d} ${d} ${-d} ${d} ${-d} ${-d}z`),
      }),
    ),
  );
  picture.style.setProperty("--row", `${rowHeight}px`);
  picture.style.setProperty("--labels", `${labelWidth}px`);
  const view = h(
    "div",
    {
      class: "matrix-view",
      tabindex: 0,
      role: "group",
      "aria-label": "Matrix",
      "data-key": "matrix",
    },
    picture,
  );
  const cut = labelWidth + cell * columnCount > width + 1;
  return h("div", {}, cut && note("Scroll sideways for the other conflicts."), view);
}
