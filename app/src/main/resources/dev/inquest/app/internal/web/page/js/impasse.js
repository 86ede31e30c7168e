// The steps that have neither a question nor a diagnosis, each with its way on.

import { inviteToChoose } from "./choice.js";
import { button, caveat, disclosure, h } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { answerList } from "./history.js";
import { sentenceList } from "./sentence.js";
import { act } from "./session.js";
import { heading, undoButton } from "./step-parts.js";
import { inviteToVolunteer } from "./volunteer.js";
import { demand, diagnosesLeft, fullSentence } from "./words.js";

/** @import {Inquiry, TestCase} from "./types.js" */

/** @param {string} text */
function lead(text) {
  return h("p", { class: "lead" }, text);
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 * @param {HTMLElement[]} waysOn
 */
function actions(inquiry, revision, ...waysOn) {
  return h("div", { class: "actions" }, waysOn, undoButton(inquiry, revision));
}

/**
 * @param {TestCase["kind"]} kind
 * @param {string} label
 */
function volunteerButton(kind, label) {
  return button({ class: "primary" }, () => inviteToVolunteer(kind), label);
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function noFault(inquiry, revision) {
  return [
    ...heading("Nothing to repair", "No fault was found"),
    lead(
      "The model meets all that is asked of it so far. If it still says something that you " +
        "know to be wrong, add that as a statement that must not follow, and Inquest will look " +
        "for its cause.",
    ),
    ...(inquiry.accepted.length === 0
      ? []
      : [
          lead(`Accepted as meant, and so no fault: ${inquiry.accepted.join(", ")}.`),
          h("p", {}, downloadButton("tests", revision, "Download this as tests", "quiet")),
        ]),
    actions(inquiry, revision, volunteerButton("negative", "Say what must not follow")),
  ];
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function noRepair(inquiry, revision) {
  const { background = [], tests = [], answers: numbers = [] } = inquiry.clash ?? {};
  const answers = inquiry.answers.filter(({ number }) => numbers.includes(number));
  const group = (/** @type {string} */ title, /** @type {string[]} */ ids) =>
    h("div", {}, h("h3", {}, title), sentenceList(inquiry.sentences, ids));
  const all = () => [
    background.length > 0 && group("Trusted", background),
    ...tests.map((test) => group(demand(test), test.ids)),
  ];
  return [
    ...heading(
      answers.length > 0 ? "Look at these answers again" : "No repair is possible",
      "These cannot all hold",
    ),
    lead(
      answers.length > 0
        ? "Whatever is removed, a contradiction remains. Withdraw one of these " +
            "answers to go on."
        : "The contradiction lies in what Inquest was told to trust, so removing suspects cannot " +
            "help. Correct the trusted sentences or test cases, and open the files again.",
    ),
    ...(answers.length > 0
      ? [answerList(inquiry, answers, revision), disclosure("clash", "All that takes part", all)]
      : all()),
  ];
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function noQuestion(inquiry, revision) {
  const { leading, message } = inquiry;
  return [
    ...heading(
      leading ? diagnosesLeft(leading) : "Still open",
      inquiry.slips > 0 ? "Inquest is not sure" : "There is no further question",
    ),
    message && caveat(fullSentence(message)),
    lead(
      "The model is still faulty, and the possible causes are listed below. To narrow them " +
        "down, add something that you know, or withdraw a “don’t know”. You can also repair the " +
        "model by a diagnosis of your choice.",
    ),
    actions(
      inquiry,
      revision,
      volunteerButton("positive", "Add what you know"),
      button({ id: "to-choice" }, inviteToChoose, "Choose a diagnosis"),
    ),
  ];
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function undecided(inquiry, revision) {
  const resume = button({ id: "resume", class: "primary" }, () => act("resume"), "Resume");
  const known = inquiry.symptoms?.items.length
    ? "The model is faulty, but the cause is not known yet."
    : "This does not mean that the model is free of faults.";
  return [
    ...heading("Undecided", inquiry.stopped ? "The search did not finish" : "Inquest cannot tell"),
    inquiry.message && caveat(fullSentence(inquiry.message)),
    lead(`${known} Your answers are saved.`),
    actions(
      inquiry,
      revision,
      inquiry.stopped ? resume : volunteerButton("positive", "Add what you know"),
    ),
  ];
}
