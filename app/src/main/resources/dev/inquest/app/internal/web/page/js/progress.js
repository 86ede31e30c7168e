// The diagnoses that are left, and the sentences most likely to be wrong.

import { chooseButton, showChoice } from "./choice.js";
import { bar, byId, caveat, disclosure, h, note, region } from "./dom.js";
import { awaits } from "./later.js";
import { contrast, sentence, sentenceList } from "./sentence.js";
import { windowedList } from "./windowed.js";
import { count, diagnosesLeft, noun, percent } from "./words.js";

/** @import {Diagnoses, Inquiry} from "./types.js" */

const drawHead = region(byId("diagnoses-head"));
const drawSelected = region(byId("diagnosis"));
const drawLikeliest = region(byId("likeliest"));
/** @type {(index: number) => void} */
let showSelected = () => {};
const fillList = windowedList(byId("diagnoses"), (index) => showSelected(index));
let listedRevision = -1;

byId("diagnoses").addEventListener("click", () =>
  byId("diagnosis").querySelector("details")?.toggleAttribute("open", true),
);

/**
 * @param {Diagnoses} diagnoses
 * @param {boolean} weighed whether a percentage is a chance among all diagnoses
 */
function limits({ items, complete, ranked }, weighed) {
  if (complete) {
    return note("These are all there are, most probable first.");
  }
  return caveat(
    ranked
      ? "This is only the leading part of the list; there may be more."
      : "This is only a part of the list, and not proved to be the most probable part.",
    items.length > 1 && !weighed && " The percentages are shares among those shown.",
  );
}

/**
 * @param {Inquiry} inquiry
 * @param {Diagnoses} diagnoses
 * @param {number} revision
 */
function listDiagnoses({ sentences, slips, step, faults }, diagnoses, revision) {
  const { items } = diagnoses;
  const { shared, line } = contrast(sentences, items);
  showSelected = (index) => {
    const ids = items.length > 1 ? items[index]?.ids : undefined;
    drawSelected(
      [revision, index, ids],
      () =>
        ids &&
        disclosure("selected", `Diagnosis ${index + 1} in full`, () => [
          sentenceList(sentences, ids),
          step !== "done" && chooseButton(ids, revision),
        ]),
    );
  };
  const row = (/** @type {number} */ index) => {
    const item = items[index];
    return (
      item && [
        h("span", { class: "rank" }, String(index + 1)),
        h("span", { class: "share" }, percent(item.probability), bar(item.probability)),
        line(item, items[index - 1]?.ids),
      ]
    );
  };
  fillList(items.length, row, revision !== listedRevision);
  listedRevision = revision;
  return [
    h("h3", { id: "diagnoses-heading" }, diagnosesLeft(diagnoses)),
    faults &&
      h(
        "p",
        { id: "faults" },
        `${faults.text}. `,
        faults.atStart && `At the start, ${faults.atStart}`,
        bar(faults.settled / faults.total),
      ),
    items.length > 0 && limits(diagnoses, slips > 0),
    shared.length > 0 &&
      disclosure("shared", `All share ${count(shared.length, noun)}, left out below`, () =>
        sentenceList(sentences, shared),
      ),
  ];
}

/** @param {Inquiry} inquiry */
function suspects({ likeliest = [], wrong = [], cleared = [], diagnoses, sentences }) {
  const settled = (/** @type {string} */ state, /** @type {string[]} */ ids) =>
    ids.length > 0 &&
    disclosure(state, `${count(ids.length, noun)} ${state}`, () => sentenceList(sentences, ids));
  return [
    h("h3", {}, "Most likely to be wrong"),
    likeliest.length === 0
      ? note("This is known once diagnoses are listed.")
      : !diagnoses?.complete &&
        note(
          "Going by the diagnoses listed, which may not be all. The true chances may be far lower.",
        ),
    h(
      "ol",
      { class: "likeliest" },
      likeliest.map(({ id, probability }) =>
        h(
          "li",
          {},
          h("span", { class: "share" }, percent(probability), bar(probability)),
          sentence(sentences, id),
        ),
      ),
    ),
    settled("proved wrong", wrong),
    settled("confirmed by your answers", cleared),
  ];
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 * @param {boolean} fresh whether it is another inquiry than the one shown
 */
export function showProgress(inquiry, revision, fresh) {
  const section = byId("progress");
  const pending = awaits(section, inquiry, "diagnoses", fresh);
  const { diagnoses, likeliest, wrong, cleared } = inquiry;
  showChoice(inquiry, revision);
  if (diagnoses) {
    // The ending already shows the only one.
    section.hidden ||=
      inquiry.step === "done" && diagnoses.complete && diagnoses.items.length === 1;
    drawHead([revision, diagnoses, inquiry.faults], () =>
      listDiagnoses(inquiry, diagnoses, revision),
    );
    drawLikeliest([revision, likeliest, wrong, cleared, diagnoses.complete], () =>
      suspects(inquiry),
    );
  } else if (fresh || !pending) {
    section.hidden = true;
  }
}
