// What is wrong: the symptoms, roots first, each explained when it is opened.

import { button, byId, caveat, h, note, region } from "./dom.js";
import { awaits, missing } from "./later.js";
import { announce } from "./messages.js";
import { explanation } from "./sentence.js";
import { act } from "./session.js";
import { count } from "./words.js";

/** @import {Inquiry, Symptom} from "./types.js" */

const FIRST_SHOWN = 8;
const MORE_SHOWN = 100;

const section = byId("wrong");
const list = byId("symptoms");
const drawFoot = region(byId("symptoms-foot"));
/** @type {Map<string, ReturnType<typeof entry>>} */
let entries = new Map();
let shown = FIRST_SHOWN;

/**
 * A symptom's element lasts as long as the symptom, so that it stays open and keeps the focus.
 *
 * @param {string} text
 */
function entry(text) {
  const tag = h("span", { class: "tag" });
  const body = h("div");
  const details = h("details", {}, h("summary", {}, h("span", {}, text), tag), body);
  const draw = region(body);
  const element = h("li", {}, details);
  const offer = h("span", { class: "accept" });
  const drawOffer = region(offer);
  element.append(offer);
  /** @type {(opened: boolean) => void} */
  let refresh = () => {};
  let requestedIn = -1;
  details.addEventListener("toggle", () => refresh(details.open));

  /**
   * @param {Inquiry} inquiry
   * @param {number} revision
   * @param {Symptom} symptom
   * @param {number} position
   * @param {boolean} tagged
   */
  function update(inquiry, revision, symptom, position, tagged) {
    const { subject, acceptable } = symptom;
    const accept = async () => {
      if (await act("accept", { revision, subject })) {
        byId("step-heading").focus();
        announce(`${subject} is accepted as meant.`);
      }
    };
    drawOffer([revision, acceptable], () => [
      acceptable &&
        button(
          { class: "quiet", "data-key": "accept", "aria-label": `Accept ${subject} as meant` },
          accept,
          "Accept",
        ),
    ]);
    tag.hidden = !tagged;
    tag.textContent = symptom.root ? "root" : "follows from another";
    tag.classList.toggle("root", symptom.root);
    const asked = inquiry.query?.ids ?? [];
    refresh = (opened) => {
      if (opened && !symptom.explanation && !section.hasAttribute("data-updating")) {
        requestedIn = revision;
        act("explain", { revision, symptom: position });
      }
      const coming = requestedIn === revision && !inquiry.stopped && !inquiry.unfinished?.symptoms;
      if (details.open) {
        draw([revision, symptom.explanation, asked, coming], () => {
          if (symptom.explanation) {
            return explanation(inquiry.sentences, symptom, asked, "asked");
          }
          return coming
            ? note("Working out the explanation…")
            : button({}, () => refresh(true), "Explain this");
        });
      }
    };
    refresh(false);
  }
  return { element, update };
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 * @param {boolean} fresh whether it is another inquiry than the one shown
 */
export function showSymptoms(inquiry, revision, fresh) {
  const pending = awaits(section, inquiry, "symptoms", fresh);
  if (fresh) {
    entries.clear();
    shown = FIRST_SHOWN;
  } else if (pending) {
    return;
  }
  const { items = [], complete = false } = inquiry.symptoms ?? {};
  const tagged = items.some(({ root }) => !root);
  const before = entries;
  entries = new Map();
  items.slice(0, shown).forEach((symptom, position) => {
    const key = entries.has(symptom.text) ? `${symptom.text}/${position}` : symptom.text;
    const kept = before.get(key) ?? entry(symptom.text);
    entries.set(key, kept);
    kept.update(inquiry, revision, symptom, position, tagged);
    if (list.children[position] !== kept.element) {
      list.insertBefore(kept.element, list.children[position] ?? null);
    }
  });
  while (list.children.length > entries.size) {
    list.lastElementChild?.remove();
  }

  const rest = items.length - entries.size;
  const more = () => {
    const first = shown;
    shown += MORE_SHOWN;
    showSymptoms(inquiry, revision, false);
    list.children[first]?.querySelector("summary")?.focus();
  };
  const explained = items.filter((symptom) => symptom.explanation).length;
  drawFoot([revision, pending, !inquiry.symptoms, rest, complete, tagged, explained], () =>
    inquiry.symptoms
      ? [
          rest > 0 && button({ "data-key": "more" }, more, `Show more (${count(rest, "other")})`),
          tagged && note("Look at the roots first: repairing them may also repair the others."),
          !complete && caveat("This list is not complete; there may be other signs."),
        ]
      : missing(pending),
  );
}
