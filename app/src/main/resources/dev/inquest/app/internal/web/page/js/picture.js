// The conflicts that are left: those that are settled, a matrix of the rest, and all in words.

import { button, byId, caveat, disclosure, h, note, region, replace } from "./dom.js";
import { arrange, leadingRows } from "./incidence.js";
import { awaits, missing } from "./later.js";
import { matrix } from "./matrix.js";
import { sentenceList } from "./sentence.js";
import { count, noun } from "./words.js";

/** @import {Conflicts, Inquiry} from "./types.js" */

const FIRST_ROWS = 36;
const MORE_ROWS = 100;
const SETTLED_SHOWN = 3;

const card = byId("conflicts");
const draw = region(card);
let rowLimit = FIRST_ROWS;
let width = 0;
/** @type {() => void} */
let redraw = () => {};

new ResizeObserver(([entry]) => {
  width = Math.floor(entry?.contentRect.width ?? 0);
  // Drawing changes the card's height, which an observer must not do itself.
  requestAnimationFrame(() => redraw());
}).observe(card);

/**
 * @param {Inquiry} inquiry
 * @param {string[][]} open the conflicts of more than one sentence
 */
function openConflicts({ sentences, query }, open) {
  const asked = query?.ids ?? [];
  const { rows, columns } = arrange(open, asked);
  const drawn = leadingRows(rows, rowLimit);
  const undrawn = rows.filter((row) => !drawn.includes(row)).flatMap((row) => row.ids).length;
  const detail = h("div", { class: "matrix-detail" });
  const listed = (/** @type {string[]} */ ids) => sentenceList(sentences, ids, asked, "asked");
  const inspect = (/** @type {string} */ title, /** @type {string[]} */ ids) => {
    const close = button({ class: "quiet" }, () => replace(detail), "Close");
    replace(detail, h("div", { class: "part-head" }, h("h4", {}, title), close), listed(ids));
    detail.firstElementChild?.scrollIntoView({ block: "nearest" });
  };
  const name = (/** @type {number} */ c) =>
    `Conflict ${c + 1}: ${count(columns[c]?.length ?? 0, noun)}`;
  const more = () => {
    rowLimit += MORE_ROWS;
    redraw();
    if (document.activeElement === document.body) {
      card.querySelector("summary")?.focus({ preventScroll: true });
    }
  };
  return [
    h(
      "p",
      { class: "note legend" },
      h("span", {}, "Each column is a conflict; click one to read it."),
      h("span", {}, h("span", { class: "dot" }, "●"), " takes part"),
      drawn.some((row) => row.asked) &&
        h("span", {}, h("span", { class: "diamond" }, "◆"), " asked now"),
      drawn.some((row) => row.ids.length > 1) &&
        h("span", {}, h("span", { class: "tag" }, "+n"), ` more ${noun}s in the same conflicts`),
    ),
    matrix(
      sentences,
      drawn,
      columns.length,
      width,
      (row) => inspect(`In ${count(row.columns.length, "conflict")}`, row.ids),
      (c) => inspect(name(c), columns[c] ?? []),
    ),
    undrawn > 0 &&
      h(
        "div",
        { class: "actions" },
        button({ "data-key": "rows" }, more, "Draw more rows"),
        note(`Not drawn: ${count(undrawn, noun)} in as many conflicts or fewer.`),
      ),
    detail,
    disclosure("words", "The conflicts as a list", () =>
      columns.map((ids, c) => disclosure(`conflict/${c}`, name(c), () => listed(ids))),
    ),
  ];
}

/**
 * @param {Inquiry} inquiry
 * @param {Conflicts} conflicts
 */
function picture(inquiry, { items, complete }) {
  const open = items.filter((ids) => ids.length > 1);
  const settled = items.filter((ids) => ids.length === 1).flat();
  const title =
    open.length === 0
      ? `No open conflict${complete ? " is left" : " was found so far"}`
      : `${complete ? "" : "At least "}${count(open.length, "open conflict")}`;
  const settledTitle =
    inquiry.slips > 0
      ? `${count(settled.length, noun)} wrong, if the answers that stand are right`
      : `Settled: ${count(settled.length, noun)} proved wrong`;
  const settledList = () => sentenceList(inquiry.sentences, settled);
  return [
    h("h3", { id: "conflicts-heading" }, title),
    !complete && caveat("These are only the conflicts that were found; there may be more."),
    ...(open.length > 0 ? openConflicts(inquiry, open) : []),
    settled.length > 0 &&
      h(
        "div",
        { class: "settled" },
        settled.length > SETTLED_SHOWN
          ? disclosure("settled", settledTitle, settledList)
          : [h("h4", {}, settledTitle), settledList()],
      ),
  ];
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 * @param {boolean} fresh whether it is another inquiry than the one shown
 */
export function showPicture(inquiry, revision, fresh) {
  const pending = awaits(byId("picture"), inquiry, "conflicts", fresh);
  const { conflicts, query } = inquiry;
  if (fresh) {
    rowLimit = FIRST_ROWS;
  }
  if (conflicts) {
    redraw = () =>
      draw([revision, conflicts, query?.ids, rowLimit, width], () => picture(inquiry, conflicts));
  } else if (fresh || !pending) {
    redraw = () => draw(pending, () => missing(pending));
  }
  redraw();
}
