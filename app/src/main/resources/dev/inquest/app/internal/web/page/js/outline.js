// The part of the model's hierarchy that the question or the result is about.

import { byId, h, note, region } from "./dom.js";
import { capital, count } from "./words.js";

/** @import {Inquiry, Outline, OutlineGroup, OutlineNode} from "./types.js" */

const place = byId("outline");
const draw = region(place);

/**
 * Returns the class of a group, and its words if its members' own signs do not say all.
 *
 * @param {OutlineGroup} group
 */
function bond({ least, most, size }) {
  if (least === size || (least === 0 && most === size)) {
    return { kind: least === size ? "mandatory" : "optional" };
  }
  if (least === 1 && most === 1) {
    return { kind: "alternative", words: `alternative: exactly one of ${size}` };
  }
  return least === 1 && most === size
    ? { kind: "or", words: `or: at least one of ${size}` }
    : {
        kind: "bounded",
        words: `${least === most ? "exactly" : `${least} to`} ${most} of ${size}`,
      };
}

/** @param {string} kind */
function sign(kind) {
  return h("span", { class: `sign ${kind}`, "aria-hidden": "true" });
}

/**
 * @param {string} noun
 * @param {OutlineNode} node
 * @param {string} kind
 * @returns {HTMLElement}
 */
function item(noun, { name, named, symptom, root, accepted, hidden, groups }, kind) {
  const fault = symptom?.replace(`-${noun}`, "").replaceAll("-", " ");
  const children = groups.flatMap((group) => {
    const { kind: own, words } = bond(group);
    const members = group.shown.map((member) => item(noun, member, words ? "member" : own));
    return words
      ? h(
          "li",
          { class: "group" },
          h("div", { class: "row" }, sign(own), words),
          h("ul", {}, members),
        )
      : members;
  });
  return h(
    "li",
    {},
    h(
      "div",
      { class: "row", "data-symptom": fault },
      sign(kind),
      h(named ? "mark" : "span", { class: "name" }, h("bdi", {}, name)),
      kind !== "member" && h("span", { class: "unseen" }, `, ${kind}`),
      named && h("span", { class: "unseen" }, ", named above"),
      fault && h("span", { class: root ? "tag root" : "tag" }, root ? fault : `${fault}, derived`),
      accepted && h("span", { class: "tag yes" }, "accepted"),
      hidden > 0 && h("span", { class: "more" }, `+${hidden.toLocaleString("en")} hidden`),
    ),
    children.length > 0 && h("ul", {}, children),
  );
}

/**
 * @param {OutlineNode[]} nodes
 * @returns {number}
 */
function total(nodes) {
  return nodes.reduce((sum, { groups }) => sum + 1 + total(groups.flatMap((g) => g.shown)), 0);
}

/**
 * @param {Outline} outline
 * @param {boolean} complete whether all symptoms are known
 */
function picture({ noun, roots, size, omitted }, complete) {
  const hidden = size - total(roots);
  return [
    h("h2", { id: "outline-heading" }, `In the ${noun} tree`),
    h(
      "p",
      { class: "note legend", "aria-hidden": "true" },
      h("span", {}, sign("mandatory"), "mandatory"),
      h("span", {}, sign("optional"), "optional"),
      h("mark", {}, "named above"),
    ),
    h(
      "div",
      {
        class: "tree",
        role: "group",
        tabindex: 0,
        "aria-labelledby": "outline-heading",
        "data-key": "tree",
      },
      h(
        "ul",
        {},
        roots.map((node) => item(noun, node, "top")),
      ),
    ),
    note(
      hidden > 0 && `${hidden.toLocaleString("en")} of ${count(size, noun)} hidden`,
      omitted > 0 && `, with ${omitted} of those named above`,
      hidden > 0 && ". ",
      complete
        ? "Marks show the symptoms before any repair."
        : `${capital(noun)}s without a mark may have a fault too.`,
    ),
  ];
}

/** @param {Inquiry} inquiry */
export function showOutline({ outline, symptoms }) {
  const complete = symptoms?.complete ?? false;
  place.hidden = !outline;
  draw([outline, complete], () => outline && picture(outline, complete));
}
