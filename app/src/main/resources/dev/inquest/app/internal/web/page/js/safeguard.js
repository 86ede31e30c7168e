// What the answers remove unasked, so that a slip deletes nothing unseen.

import { button, byId, caveat, disclosure, h, note } from "./dom.js";
import { answerList } from "./history.js";
import { sentence, textOf } from "./sentence.js";
import { act } from "./session.js";
import { count } from "./words.js";

/** @import {Inquiry} from "./types.js" */

/** More answers than this fold away. */
const ANSWERS_SHOWN = 4;

/**
 * @param {Inquiry} inquiry
 * @param {number[]} numbers
 * @param {number} revision
 */
function someAnswers(inquiry, numbers, revision) {
  const answers = inquiry.answers.filter(({ number }) => numbers.includes(number));
  return answerList(inquiry, answers, revision);
}

/**
 * The answers that force many removals.
 *
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function sweep(inquiry, revision) {
  const { answers, text } = inquiry.sweep ?? {};
  return (
    answers &&
    h(
      "div",
      { class: "sweep" },
      caveat(`${text} If you doubt ${answers.length > 1 ? "one" : "it"}, withdraw it.`),
      someAnswers(inquiry, answers, revision),
    )
  );
}

/**
 * A sentence of the final diagnosis. One that no answer called wrong can be defended.
 *
 * @param {Inquiry} inquiry
 * @param {string} id
 * @param {number} revision
 */
export function blamed(
  { sentences, inferred = [], eliminated, answers, selections },
  id,
  revision,
) {
  const label = selections ? "Keep that one" : "That one is right";
  const defend = async () => {
    if (await act("confirm", { revision, id })) {
      byId("step-heading").focus();
    }
  };
  const basis = eliminated?.find((each) => each.id === id)?.text ?? "";
  return h(
    "li",
    {},
    sentence(sentences, id),
    inferred.includes(id) &&
      answers.length > 0 &&
      h(
        "div",
        { class: "eliminated" },
        note(`Blamed by elimination. ${basis}`),
        button(
          { "data-right": id, "aria-label": `${label}: ${textOf(sentences, id)}` },
          defend,
          label,
        ),
      ),
  );
}

/**
 * The answers that the eliminations rest on, and those that were outvoted.
 *
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function grounds(inquiry, revision) {
  const { eliminated = [], setAside = [] } = inquiry;
  const group = (/** @type {string} */ title, /** @type {number[]} */ numbers) => {
    const list = () => someAnswers(inquiry, numbers, revision);
    return numbers.length > ANSWERS_SHOWN
      ? [disclosure(title, `${title}: ${count(numbers.length, "answer")}`, list)]
      : numbers.length > 0
        ? [h("h2", {}, title), list()]
        : [];
  };
  return [
    ...group("What forced this", [...new Set(eliminated.flatMap(({ answers = [] }) => answers))]),
    ...group("Set aside as outvoted", setAside),
  ];
}
