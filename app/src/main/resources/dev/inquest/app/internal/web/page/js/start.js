// Where an inquiry starts: from dropped files, an example, or an earlier inquiry.

import { Failure, forget, getStart } from "./api.js";
import { button, byId, h, replace } from "./dom.js";
import { confirmFirst, showError } from "./messages.js";
import { attempt } from "./session.js";
import { addDropped, setUpUpload, showUpload } from "./upload.js";
import { count } from "./words.js";
import { workMeter } from "./work.js";

/** @import {Start, Stored, Work} from "./types.js" */

const meter = workMeter("Cancel");
const errorPlace = byId("start-error");
let opening = false;
/** @type {() => void} */
let onOpened = () => {};

/**
 * @param {object} body
 * @param {HTMLElement} place where an error goes
 */
async function open(body, place) {
  if (opening) {
    return false;
  }
  opening = true;
  showError(errorPlace, undefined);
  const failure = await attempt("inquiry", body);
  opening = false;
  showError(place, failure);
  if (!failure) {
    onOpened();
  }
  return !failure;
}

/**
 * @param {string} title
 * @param {string} description
 * @param {{example: string} | {stored: string} | {given: true}} body
 */
function choice(title, description, body) {
  return button(
    { class: "choice", "data-example": "example" in body && body.example },
    () => open(body, errorPlace),
    h("b", {}, title),
    h("span", { class: "note" }, description),
  );
}

/** @param {string} instant */
function when(instant) {
  return new Date(instant).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

/** @param {Stored} stored */
function storedItem({ id, title: name, answers, started, changed, damaged, number, contents }) {
  const title = number ? `${name}, no. ${number}` : name;
  const state = damaged ? "The saved answers cannot be read" : count(answers, "answer");
  const description = [
    `${state}, ${when(changed)}`,
    ...(contents ? [`Started ${when(started)}`, ...contents] : []),
  ].join(" · ");
  const remove = async () => {
    await load(forget(id));
    byId("start-heading").focus({ preventScroll: true });
  };
  const ask = () =>
    confirmFirst(
      `Forget ${title}?`,
      `${description}. Inquest’s copy of the files and your answers will be deleted. Your own files are not touched.`,
      "Forget",
      remove,
    );
  return h(
    "li",
    {},
    choice(title, description, { stored: id }),
    button({ class: "quiet forget", "aria-label": `Forget ${title}` }, ask, "Forget"),
  );
}

/** @param {Promise<Start>} reply */
async function load(reply) {
  const start = await reply.catch(Failure.of);
  if (start instanceof Failure) {
    showError(errorPlace, start);
    return;
  }
  showError(errorPlace, undefined);
  showUpload(start);
  replace(
    byId("examples"),
    start.examples.map(({ id, title, description }) =>
      h("li", {}, choice(title, description, { example: id })),
    ),
  );
  byId("stored-section").hidden = start.stored.length === 0 && !start.given;
  replace(
    byId("stored"),
    start.given &&
      h("li", {}, choice(start.given, "The file that Inquest was started with", { given: true })),
    start.stored.map(storedItem),
  );
}

export function refreshStart() {
  load(getStart());
}

/** @param {Work | undefined} work */
export function showReading(work) {
  meter.show(work?.urgent ? work : undefined);
}

/**
 * @param {() => void} opened is called once an inquiry has started
 * @param {() => void} dropped is called when files are dropped, anywhere on the page
 */
export function setUpStart(opened, dropped) {
  onOpened = opened;
  byId("reading").append(meter.element);
  setUpUpload(open);
  const zone = byId("drop");
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      zone.classList.add("over");
    }
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    zone.classList.remove("over");
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      addDropped(event.dataTransfer);
      dropped();
    }
  });
}
