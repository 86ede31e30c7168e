// The end of an inquiry: the faulty sentences, why, and what to take away.

import { caveat, disclosure, h, note } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { blamed, grounds, sweep } from "./safeguard.js";
import { explainedSymptom, folded, sentence, sentenceList } from "./sentence.js";
import { heading, undoButton } from "./step-parts.js";
import { count, fullSentence, noun, percent } from "./words.js";

/** @import {Inquiry} from "./types.js" */

/**
 * Claims no more than was proved.
 *
 * @param {Inquiry} inquiry
 */
function verdict({ found = [], sentences, leading, selections, confidence }) {
  const rules = folded(sentences, found);
  const one = rules.length === 1;
  const every = one && found.length > 1 && `All ${found.length} instances of this ${noun} are`;
  const these = every || (one ? `This ${noun} is` : `These ${rules.length} ${noun}s are`);
  const giveUp = one ? "this selection" : `these ${found.length} selections`;
  const { items = [], complete = false } = leading ?? {};
  if (complete && items.length === 1) {
    return {
      eyebrow: selections ? "Found the way out" : "Found the fault",
      title: selections ? `Give up ${giveUp}` : `${these} wrong`,
    };
  }
  if (confidence !== undefined) {
    return {
      eyebrow: `Confidence ${percent(confidence)}`,
      title: selections ? `Probably give up ${giveUp}` : `${these} most probably wrong`,
      doubt: "Any answer may have been a slip, so this is likely and not certain.",
    };
  }
  const own = items.find(
    ({ ids }) => ids.length === found.length && ids.every((id) => found.includes(id)),
  );
  const share = own ? ` This one has ${percent(own.probability)} among those found.` : "";
  return {
    eyebrow: "Not proved to be the only cause",
    title: selections ? `One way out is to give up ${giveUp}` : `${these} probably wrong`,
    doubt:
      items.length > 1
        ? `The inquiry has reached its goal, but other diagnoses remain.${share}`
        : "No other diagnosis was found, but the search did not cover everything.",
  };
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function ending(inquiry, revision) {
  const { eyebrow, title, doubt } = verdict(inquiry);
  const { found = [], inferred = [], answers, setAside = [] } = inquiry;
  return [
    ...heading(eyebrow, title),
    doubt && caveat(doubt),
    sweep(inquiry, revision),
    h(
      "ul",
      { id: "found", class: found.length > 3 ? "found many" : "found" },
      (inferred.length > 0 && answers.length > 0 ? found : folded(inquiry.sentences, found)).map(
        (id) => blamed(inquiry, id, revision),
      ),
    ),
    ...grounds(inquiry, revision),
    h(
      "div",
      { class: "step-foot" },
      note(
        answers.length > 0
          ? `This rests on ${count(answers.length - setAside.length, "answer")} of yours.`
          : "No question was needed.",
      ),
      undoButton(inquiry, revision),
    ),
  ];
}

/** @param {Inquiry} inquiry */
export function reasons({ reasons: all = [], sentences, selections }) {
  const denial = selections ? "You chose to give it up." : "You said that it is wrong.";
  const item = (/** @type {import("./types.js").Reason} */ { id, denied, conflict }) =>
    h(
      "li",
      {},
      all.length > 1 && sentence(sentences, id),
      denied && h("p", {}, denial),
      conflict && [
        h("p", {}, "As long as it stays, so does this:"),
        explainedSymptom(`reason/${id}`, sentences, conflict, [id], "at fault"),
      ],
    );
  return all.length > 0 && [h("h2", {}, "Why"), h("ul", { class: "reasons" }, all.map(item))];
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function repairedFile(
  { repair, sentences, stopped, unfinished, eliminated, chosen },
  revision,
) {
  // The file is not offered before the page shows what it rests on.
  const tracing = !chosen && eliminated === undefined && !stopped && !unfinished?.eliminated;
  if (repair?.name === undefined || tracing) {
    const obstacle =
      repair?.message ?? unfinished?.repair ?? (stopped ? "The work was stopped." : undefined);
    return obstacle === undefined
      ? [
          h("button", { disabled: true }, "Preparing the repaired file…"),
          note("It is being checked."),
        ]
      : caveat(`There is no repaired file. ${fullSentence(obstacle)}`);
  }
  const { name, added = [], solutionLines, complete } = repair;
  return [
    downloadButton("repair", revision, "Download the repaired file", "primary"),
    note(
      `${name} holds your fixes, and lacks the rest of what was found. Your own files are not changed.`,
    ),
    complete === false &&
      caveat("Part of the input was left out of the check, so the copy may still have a fault."),
    added.length > 0 &&
      disclosure("added", `It adds ${count(added.length, "sentence")} from your answers`, () =>
        sentenceList(sentences, added),
      ),
    solutionLines &&
      disclosure("solution", "A solution of the repaired model", () =>
        h("pre", { class: "solution", tabindex: 0 }, solutionLines.join("\n")),
      ),
  ];
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function takeaway(inquiry, revision) {
  const offer = (/** @type {import("./dom.js").Child[]} */ ...parts) =>
    h("div", { class: "offer" }, ...parts);
  return [
    h("h2", {}, "Take it with you"),
    (inquiry.inferred?.length ?? 0) > 1 &&
      inquiry.answers.length > 0 &&
      caveat(`Read the ${inquiry.inferred?.length} that are blamed by elimination first.`),
    offer(repairedFile(inquiry, revision)),
    offer(
      downloadButton("report", revision, "Download the report"),
      note("The findings and your answers."),
    ),
    offer(
      downloadButton("inquiry", revision, "Download the saved inquiry"),
      note("To go on later, here or in the terminal."),
    ),
    inquiry.answers.length > 0 &&
      offer(
        downloadButton("tests", revision, "Download the answers as tests"),
        note("Commit them beside the model, and check it with --tests."),
      ),
  ];
}
