// What the user should know before trusting the page: warnings, and work that was left undone.

import { button, byId, disclosure, h, region } from "./dom.js";
import { startOverButton } from "./history.js";
import { confirmFirst } from "./messages.js";
import { act } from "./session.js";
import { count, fullSentence } from "./words.js";

/** @import {FileState, Inquiry} from "./types.js" */

const WARNINGS_SHOWN = 2;

/** @type {Record<string, string>} */
const PARTS = {
  diagnoses: "the full list of diagnoses",
  wrong: "what is proved wrong",
  cleared: "what is confirmed",
  symptoms: "what is wrong",
  conflicts: "the conflicts",
  why: "why the question is asked",
  reasons: "the reasons for the diagnosis",
  eliminated: "which answers forced the removals",
  sweep: "what the last answer forces",
  repair: "the repaired file",
  reload: "what the edit has cured",
};

const draw = region(byId("notices"));
const drawReload = region(byId("reload"));
// These come late, so they stand under the question, where they cannot move it.
const drawSetbacks = region(byId("setbacks"));
/** The file of the inquiry whose welcome was dismissed. */
let dismissed = "";

/**
 * @param {string} style
 * @param {import("./dom.js").Child[]} parts
 */
function notice(style, ...parts) {
  return h("div", { class: `notice ${style}` }, ...parts);
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function showNotices(inquiry, revision) {
  const { resumed, answers, stale, savedIn, unfinished = {} } = inquiry;
  const warnings = inquiry.warnings.filter((text) => !stale.includes(text));
  if (answers.length !== resumed) {
    dismissed = savedIn;
  }
  const welcome = resumed > 0 && dismissed !== savedIn;
  const stopped = inquiry.stopped && inquiry.step !== "undecided";
  const dismiss = () => {
    dismissed = savedIn;
    showNotices(inquiry, revision);
    byId("step-heading").focus();
  };
  const warning = (/** @type {string} */ text) => h("p", {}, h("b", {}, "Warning: "), text);
  const unfit = (/** @type {string} */ text, /** @type {number} */ position) => {
    const withdraw = async () => {
      if (await act("withdraw", { revision, stale: position })) {
        byId("step-heading").focus();
      }
    };
    const ask = () => confirmFirst("Withdraw this answer for good?", text, "Withdraw", withdraw);
    return notice("warning stale", warning(text), button({}, ask, "Withdraw"));
  };
  const unfitting = () => stale.map(unfit);
  const more = warnings.slice(WARNINGS_SHOWN);
  draw([(welcome || stale.length > 0) && revision, welcome, warnings], () => [
    welcome &&
      notice(
        "resumed",
        h("p", {}, `This inquiry goes on from ${count(resumed, "saved answer")}.`),
        startOverButton(revision),
        button({ class: "quiet", "data-key": "dismiss" }, dismiss, "Dismiss"),
      ),
    warnings.length > 0 &&
      notice(
        "warning",
        h(
          "div",
          {},
          warnings.slice(0, WARNINGS_SHOWN).map(warning),
          more.length > 0 &&
            disclosure("warnings", count(more.length, "more warning"), () => more.map(warning)),
        ),
      ),
    ...(stale.length > WARNINGS_SHOWN
      ? [disclosure("stale", `${stale.length} saved answers do not apply`, unfitting)]
      : unfitting()),
  ]);
  drawSetbacks([stopped, unfinished], () => [
    stopped &&
      notice(
        "warning",
        h(
          "p",
          {},
          "Some work was stopped before it finished, so parts of this page are incomplete.",
        ),
        button({ "data-key": "resume" }, () => act("resume"), "Resume"),
      ),
    ...Object.entries(unfinished).map(([part, cause]) =>
      notice(
        "warning",
        h("p", {}, `Inquest could not work out ${PARTS[part] ?? part}. ${fullSentence(cause)}`),
      ),
    ),
  ]);
}

/**
 * Tells what the last save of the model has done, or why the page is still about the one before.
 *
 * @param {Inquiry} inquiry
 * @param {FileState | undefined} file
 */
export function showReload({ title, reload }, file) {
  const line = (/** @type {string | undefined} */ text) => h("p", {}, text);
  const told = (/** @type {string} */ head, /** @type {(string | undefined)[]} */ lines) =>
    h("div", {}, h("p", {}, h("b", {}, head)), lines.map(line));
  drawReload([file, reload], () => {
    if (file?.state === "broken") {
      const kept = "This page shows the last good version, and your answers are kept.";
      const head = "The last save cannot be used.";
      return [notice("warning broken", told(head, [file.message, file.remedy, kept]))];
    }
    if (file) {
      return [notice("reading", told(`Reading ${title} again…`, []))];
    }
    const lines = [...(reload?.text ?? []), ...(reload?.notes ?? [])];
    return [reload && notice("reloaded", told(`Read ${title} again, with your answers.`, lines))];
  });
}

/** Lets the next inquiry greet the user again. */
export function resetNotices() {
  dismissed = "";
}
