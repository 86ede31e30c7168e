// Tells the user something: aloud, in passing, in place, or as a question.

import { button, byId, h, replace } from "./dom.js";
import { capital } from "./words.js";

/** @param {string} text is read out by a screen reader */
export function announce(text) {
  replace(byId("announcer"), h("p", {}, text));
}

/** @param {string} text stays until it is dismissed, or the user answers */
export function toast(text) {
  replace(byId("toast"), h("p", {}, text), button({ class: "quiet" }, clearToast, "Dismiss"));
}

/**
 * Joins a problem and its remedy as sentences. A file name at the start keeps its letter case.
 *
 * @param {{message: string, remedy: string}} error
 */
export function inSentences({ message, remedy }) {
  const problem = /^[a-z]+ /.test(message) ? capital(message) : message;
  return `${problem}${/[.?!]$/.test(problem) ? "" : "."} ${remedy}`.trim();
}

export function clearToast() {
  replace(byId("toast"));
}

/**
 * @param {HTMLElement} place
 * @param {{message: string, remedy: string} | undefined} error
 */
export function showError(place, error) {
  replace(
    place,
    error &&
      h(
        "div",
        { class: "error" },
        h("p", { class: "error-message" }, error.message),
        error.remedy !== "" && h("p", {}, error.remedy),
      ),
  );
  if (error) {
    place.scrollIntoView({ block: "nearest" });
  }
}

/**
 * Asks before something that cannot be undone.
 *
 * @param {string} question
 * @param {string} consequence
 * @param {string} label
 * @param {() => unknown} action
 */
export function confirmFirst(question, consequence, label, action) {
  const proceed = () => {
    dialog.close();
    action();
  };
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    { class: "card", "aria-labelledby": "confirm-heading" },
    h("h2", { id: "confirm-heading" }, question),
    h("p", {}, consequence),
    h(
      "div",
      { class: "actions" },
      button({}, () => dialog.close(), "Cancel"),
      button({ class: "primary", id: "confirm" }, proceed, label),
    ),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
