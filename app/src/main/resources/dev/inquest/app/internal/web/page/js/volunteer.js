// The field in which the user adds a test case unasked.

import { completeNames } from "./combobox.js";
import { byId, h, region, replace, typed } from "./dom.js";
import { showError } from "./messages.js";
import { attempt, latestState } from "./session.js";

/** @import {Inquiry, TestCase} from "./types.js" */

const form = typed("volunteer", HTMLFormElement);
const field = typed("statement", HTMLInputElement);
const scenario = typed("scenario", HTMLSelectElement);
const drawScenarios = region(scenario);
const reply = byId("added");
/** The choices that name no observation. Each of the others is a name after "in ". */
const [AT_HAND, NEW] = ["", "new"];
let current = 0;
let repliedAt = 0;
let sending = false;
let measuring = false;
/** @type {{scenarios: string[], atHand: string | undefined}} */
let known = { scenarios: [], atHand: undefined };

/** @param {{message: string, remedy: string} | undefined} error */
function report(error) {
  field.ariaInvalid = String(error !== undefined);
  showError(byId("statement-error"), error);
}

/**
 * Says where the statement went, above the next step.
 *
 * @param {typeof known} before
 * @param {string} choice
 */
function acknowledge({ scenarios, atHand }, choice) {
  const { inquiry, revision = 0 } = latestState() ?? {};
  const { number, scenario: name } = inquiry?.answers.at(-1) ?? {};
  let text = `Noted as answer ${number}`;
  if (measuring || choice !== AT_HAND) {
    text += `, in ${name}`;
  }
  if (measuring && !scenarios.includes(name ?? "")) {
    const clashed = choice === AT_HAND && atHand !== undefined;
    text += clashed ? `, which is new: the readings contradict ${atHand}` : ", which is new";
  }
  repliedAt = revision;
  replace(reply, h("p", { class: "notice" }, `${text}.`));
  scrollTo({ top: 0 });
  byId("step-heading").focus({ preventScroll: true });
}

async function submit() {
  const text = field.value.trim();
  if (text === "") {
    report({ message: "The statement is empty.", remedy: "Type it in the field above." });
    field.focus();
    return;
  }
  sending = true;
  // A reading holds in one observation. Taken as always true, it would blame healthy parts.
  const [before, choice] = [known, scenario.value];
  const readings = choice === NEW ? "observation" : "readings";
  const kind = measuring ? readings : new FormData(form).get("kind");
  const failure = await attempt("volunteer", {
    revision: current,
    kind,
    text,
    scenario: /^in (.*)$/s.exec(choice)?.[1],
  });
  sending = false;
  report(failure);
  if (failure) {
    field.focus();
  } else {
    field.value = "";
    acknowledge(before, choice);
  }
}

completeNames(field, byId("names"), () => measuring);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!sending) {
    submit();
  }
});
form.addEventListener("click", (event) => {
  // The second half of a double click would find the field already emptied.
  if (event.detail > 1 && event.target instanceof HTMLButtonElement) {
    event.preventDefault();
  }
});

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 * @param {boolean} fresh whether it is another inquiry than the one shown
 */
export function showVolunteer({ scenarios, device = false, atHand }, revision, fresh) {
  current = revision;
  measuring = device;
  known = { scenarios, atHand };
  if (fresh || revision > repliedAt) {
    replace(reply);
  }
  byId("kinds").hidden = device;
  byId("statement-label").textContent = device
    ? "What you have measured, written like the observations"
    : "A statement, written like the model’s sentences";
  if (fresh) {
    form.reset();
    scenario.value = AT_HAND;
    report(undefined);
  }
  byId("scenario-field").hidden = scenarios.length === 0;
  const chosen = scenario.value;
  const option = (/** @type {string} */ value, label = value) =>
    h("option", { value, selected: value === chosen }, label);
  const unsaid = atHand === undefined ? "in … (choose one)" : `in ${atHand}, if it fits there`;
  drawScenarios([scenarios, device, atHand], () => [
    option(AT_HAND, device ? unsaid : "always"),
    ...scenarios.map((name) => option(`in ${name}`)),
    device && option(NEW, "in a new observation"),
  ]);
}

/** @param {TestCase["kind"]} kind */
export function inviteToVolunteer(kind) {
  for (const radio of form.querySelectorAll("input")) {
    radio.checked ||= radio.name === "kind" && radio.value === kind;
  }
  field.focus();
}
