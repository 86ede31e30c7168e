// The phrases that all parts of the page share.

/** @import {Diagnoses, Query, TestCase} from "./types.js" */

/**
 * @param {number} number
 * @param {string} word
 */
export function count(number, word) {
  const plural = word.endsWith("sis") ? `${word.slice(0, -2)}es` : `${word}s`;
  return `${number.toLocaleString("en")} ${number === 1 ? word : plural}`;
}

/** What the suspects of the inquiry on the page are called, such as "axiom". */
export let noun = "sentence";

/**
 * Also rewords the page's fixed text.
 *
 * @param {string} word
 */
export function callSuspects(word) {
  noun = word;
  for (const element of document.querySelectorAll(".noun")) {
    element.textContent = word;
  }
}

/**
 * Never rounds a chance to a certainty or to nothing.
 *
 * @param {number} share
 */
export function percent(share) {
  if (share < 0.001) {
    return "<0.1%";
  }
  if (share > 0.999) {
    return share > 1 - 1e-12 ? "100%" : ">99.9%";
  }
  return `${(100 * share).toFixed(1)}%`;
}

/** @param {number} bytes */
export function size(bytes) {
  if (bytes < 1024) {
    return count(bytes, "byte");
  }
  const [unit, name] = bytes < 2 ** 20 ? [2 ** 10, "KiB"] : [2 ** 20, "MiB"];
  return `${Number((bytes / unit).toFixed(1))} ${name}`;
}

/** @param {string} text */
export function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {string} text */
export function fullSentence(text) {
  return /[.?!]$/.test(text) ? capital(text) : `${capital(text)}.`;
}

/** @param {Diagnoses} diagnoses */
export function diagnosesLeft({ items, complete }) {
  return items.length === 0 && !complete
    ? "No diagnosis is worked out yet"
    : `${complete ? "" : "At least "}${count(items.length, "diagnosis")} left`;
}

/**
 * The API's verdicts on sentences that a person's yes and no stand for. To allow a case is to deny
 * the sentence that rules it out.
 *
 * @param {Query} query
 * @returns {["yes" | "no", "yes" | "no"]}
 */
export function yesAndNo({ ruledOut }) {
  return ruledOut ? ["no", "yes"] : ["yes", "no"];
}

/**
 * What the API's two verdicts on a question are called.
 *
 * @param {Pick<Query, "probe" | "selections" | "ids" | "ruledOut">} query
 */
export function answerNames({ probe, selections, ids, ruledOut }) {
  if (ruledOut) {
    return ids.length > 1
      ? { yes: "None possible", no: "At least one possible" }
      : { yes: "Not possible", no: "Possible" };
  }
  if (probe !== undefined) {
    return { yes: "It reads 1", no: "It reads 0" };
  }
  if (ids.length > 1) {
    return selections
      ? { yes: "Keep all", no: "Not all" }
      : { yes: "All true", no: "Not all true" };
  }
  return selections ? { yes: "Keep", no: "Give up" } : { yes: "Yes", no: "No" };
}

/** @param {TestCase} test */
export function demand({ kind, ids }) {
  return {
    positive: "Must hold",
    negative: ids.length > 1 ? "Must not all follow" : "Must not follow",
    possible: "Must be possible",
  }[kind];
}
