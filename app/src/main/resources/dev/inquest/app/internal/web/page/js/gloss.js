// What helps to judge a sentence: its reading, its author's notes, and its terms.

import { disclosure, h } from "./dom.js";

/** @import {Gloss, Term} from "./types.js" */

const LONGEST_UNFOLDED = 240;
const LEAD = 160;
const MOST_UNFOLDED = 5;

/**
 * A long text shows its start, and opens to the rest.
 *
 * @param {string} key
 * @param {string} text
 */
function folded(key, text) {
  const end = text.lastIndexOf(" ", LEAD);
  return text.length <= LONGEST_UNFOLDED || end < 1
    ? text
    : disclosure(key, `${text.slice(0, end)} …`, () => text.slice(end + 1));
}

/**
 * @param {string} key
 * @param {string} noun
 * @param {HTMLElement[][]} entries
 */
function list(key, noun, entries) {
  const all = h("dl", { class: "gloss" }, entries.flat());
  if (entries.length > MOST_UNFOLDED) {
    return [disclosure(key, `${entries.length} ${noun}`, () => all)];
  }
  return entries.length > 0 ? [all] : [];
}

/** @param {Term} term */
function title({ name, id, iri }) {
  const address = /^https?:\/\//i.test(iri ?? "") && iri;
  const shownId = address
    ? h("a", { href: address, target: "_blank", rel: "noopener noreferrer" }, id)
    : id;
  return h("dt", {}, name, " ", h("small", { title: iri }, shownId));
}

/**
 * @param {string} id the sentence's
 * @param {Gloss} sentence
 */
export function gloss(id, { reading, notes = [], terms = [] }) {
  const key = `gloss/${id}`;
  const noted = notes.map(({ kind, text }, i) => [
    h("dt", {}, kind),
    h("dd", {}, folded(`${key}/note/${i}`, text)),
  ]);
  // A term that is shown by its id, and has no definition, has nothing to add.
  const defined = terms
    .filter((term) => term.definition !== undefined || !term.name.includes(term.id))
    .map((term, i) => [
      title(term),
      h("dd", {}, folded(`${key}/term/${i}`, term.definition ?? "")),
    ]);
  return [
    ...(reading === undefined ? [] : [h("p", { class: "reading" }, reading)]),
    ...list(`${key}/notes`, "notes", noted),
    ...list(`${key}/terms`, "terms", defined),
  ];
}
