// The replacements for each wrong sentence, and the user's own.

import { button, caveat, h, note } from "./dom.js";
import { sentence } from "./sentence.js";
import { act } from "./session.js";
import { count } from "./words.js";

/** @import {Fix, Inquiry} from "./types.js" */

/** @param {Fix} fix */
function loss({ lost, firstLost, redundant }) {
  const more = lost > firstLost.length ? "; …" : "";
  return note(
    redundant && "Only restates the rest. ",
    lost === 0
      ? "Loses no simple consequence."
      : `Loses ${count(lost, "consequence")}: ${firstLost.join("; ")}${more}`,
  );
}

/**
 * @param {Inquiry} inquiry
 * @param {Fix} removal
 * @param {number} index
 * @param {number} revision
 */
function offer({ sentences, fixes = [], replacements = {} }, removal, index, revision) {
  const { id } = removal;
  const chosen = replacements[id] ?? "";
  const choose = (/** @type {string} */ text) => act("fix", { revision, id, with: text });
  const option = (/** @type {Fix} */ fix) => {
    const text = fix.with.join(" ; ");
    return h(
      "li",
      {},
      button(
        { "aria-pressed": String(text === chosen) },
        () => choose(text),
        text === chosen ? "Chosen" : "Choose",
      ),
      h(
        "div",
        {},
        text === "" ? "Remove it" : fix.with.map((part) => h("div", { class: "text" }, part)),
        loss(fix),
      ),
    );
  };
  const listed = [...fixes.filter((fix) => fix.id === id), removal];
  const typed = listed.some((fix) => fix.with.join(" ; ") === chosen) ? "" : chosen;
  const own = h("input", {
    id: `own-fix-${index}`,
    type: "text",
    value: typed,
    autocomplete: "off",
  });
  const form = h(
    "form",
    { class: "own-fix" },
    h("label", { for: own.id }, "Your own"),
    own,
    h("button", { type: "submit" }, "Use it"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    choose(own.value);
  });
  return h(
    "li",
    {},
    sentence(sentences, id),
    h("ul", { class: "fixes" }, listed.map(option)),
    form,
  );
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function fixOffers(inquiry, revision) {
  const { removals = [], selections, unfinished } = inquiry;
  return removals.length === 0 || selections
    ? []
    : [
        h("h2", {}, "Fixes"),
        note("Each one listed is checked. The repaired file holds your choice."),
        unfinished?.fixes && caveat(unfinished.fixes),
        h(
          "ul",
          { id: "fixes", class: "reasons" },
          removals.map((removal, i) => offer(inquiry, removal, i, revision)),
        ),
      ];
}
