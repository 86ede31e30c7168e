// The first screen: the current step, and what stands beside and under it.

import { byId, h, region } from "./dom.js";
import { ending, reasons, takeaway } from "./ending.js";
import { fixOffers } from "./fixes.js";
import { noFault, noQuestion, noRepair, undecided } from "./impasse.js";
import { announce } from "./messages.js";
import { showOutline } from "./outline.js";
import { question, questionNumber } from "./question.js";
import { sweep } from "./safeguard.js";
import { textOf } from "./sentence.js";
import { stakes, why } from "./stakes.js";
import { heading } from "./step-parts.js";
import { diagnosesLeft } from "./words.js";
import { workMeter } from "./work.js";

/** @import {Inquiry, Work} from "./types.js" */

/** A shorter wait keeps the last step in view, instead of flashing a progress card. */
const PATIENCE_MILLIS = 200;

const card = byId("step");
const drawStep = region(card);
const drawBeside = region(byId("beside"));
const drawWhy = region(byId("why"));
const meter = workMeter("Cancel");
/** @type {number | undefined} */
let patience;
/** @type {() => void} */
let drawLatest = () => {};

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
function step(inquiry, revision) {
  switch (inquiry.step) {
    case "ask":
      return inquiry.query && question(inquiry, inquiry.query, revision);
    case "done":
      return ending(inquiry, revision);
    case "no-fault":
      return noFault(inquiry, revision);
    case "no-repair":
      return noRepair(inquiry, revision);
    case "no-question":
      return noQuestion(inquiry, revision);
    case "undecided":
      return undecided(inquiry, revision);
    case "working":
      return [
        ...heading("One moment", "Examining the model"),
        h("p", { class: "lead" }, "You can cancel and resume later. No answer is lost."),
        meter.element,
      ];
  }
}

/** @param {Inquiry} inquiry */
function spoken(inquiry) {
  const { query, found, leading, sentences } = inquiry;
  const texts = (query?.ids ?? found ?? []).map((id) => textOf(sentences, id)).join("; ");
  const title = byId("step-heading").textContent;
  return query && leading
    ? `Question ${questionNumber(inquiry)}. ${title} ${query.probe ? "" : texts}. ${diagnosesLeft(leading)}.`
    : `${title}. ${texts}`;
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
function draw(inquiry, revision) {
  const { step: kind, query, leading, found, message, clash } = inquiry;
  const focused = document.activeElement;
  const mayFocus = focused === document.body || card.contains(focused);
  const shown = [kind, revision, query?.ids, query?.prompt, found, message, clash];
  if (
    drawStep([shown, kind === "done" && [leading, inquiry.eliminated, inquiry.sweep]], () =>
      step(inquiry, revision),
    )
  ) {
    card.dataset.step = kind;
    card.dataset.revision = String(revision);
    announce(spoken(inquiry));
    if (mayFocus) {
      byId("step-heading").focus({ preventScroll: true });
    }
  }
  showOutline(inquiry);
  if (query && leading) {
    const left = diagnosesLeft(inquiry.diagnoses ?? leading);
    drawBeside([revision, query, leading, left], () => stakes(inquiry, query, leading));
    drawWhy([revision, query.ids, inquiry.why, inquiry.sweep], () => [
      sweep(inquiry, revision),
      ...(why(inquiry) || []),
    ]);
  } else {
    const done = kind === "done";
    const { repair, stopped, unfinished } = inquiry;
    drawBeside(
      [revision, done, repair, stopped, unfinished, inquiry.eliminated],
      () => done && takeaway(inquiry, revision),
    );
    const fixing = [inquiry.fixes, inquiry.removals, inquiry.replacements, unfinished?.fixes];
    drawWhy([revision, inquiry.reasons, inquiry.sweep, fixing], () =>
      done
        ? [...fixOffers(inquiry, revision), ...(reasons(inquiry) || [])]
        : sweep(inquiry, revision),
    );
  }
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 * @param {Work | undefined} work
 * @param {boolean} fresh whether it is another inquiry than the one shown
 */
export function showStage(inquiry, revision, work, fresh) {
  meter.show(work);
  drawLatest = () => {
    clearTimeout(patience);
    patience = undefined;
    draw(inquiry, revision);
  };
  if (inquiry.step !== "working" || fresh) {
    drawLatest();
  } else {
    patience ??= setTimeout(() => drawLatest(), PATIENCE_MILLIS);
  }
}
