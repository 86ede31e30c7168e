// What each answer would rule out, and why the question matters.

import { bar, disclosure, h, note } from "./dom.js";
import { contrast, explainedSymptom, sentenceList } from "./sentence.js";
import { answerNames, count, diagnosesLeft, noun, percent, yesAndNo } from "./words.js";

/** @import {Diagnoses, Diagnosis, Inquiry, Query, Sentences} from "./types.js" */

const SHOWN = 2;
const MEMBERS_SHOWN = 6;

/**
 * What is at stake in a question that is chosen for a conflict, not for diagnoses.
 *
 * @param {Sentences} sentences
 * @param {Query} query
 * @param {string[]} conflict
 */
function conflictAtHand(sentences, query, conflict) {
  const members = [...new Set([...query.ids, ...conflict])];
  const rest = members.slice(MEMBERS_SHOWN);
  const { yes, no } = answerNames(query);
  return [
    h("h2", {}, "What your answer decides"),
    note(
      `At least one of these ${count(members.length, noun)} is wrong. `,
      `“${no}” settles this conflict, and “${yes}” leaves the others.`,
    ),
    sentenceList(sentences, members.slice(0, MEMBERS_SHOWN), query.ids, "asked"),
    rest.length > 0 &&
      disclosure("conflict", `${rest.length} more`, () => sentenceList(sentences, rest)),
  ];
}

/**
 * @param {Inquiry} inquiry
 * @param {Query} query
 * @param {Diagnoses} leading
 */
export function stakes({ sentences, diagnoses, confidence, setAside = [] }, query, leading) {
  if (query.conflict) {
    return conflictAtHand(sentences, query, query.conflict);
  }
  const { items, complete, ranked } = leading;
  const { shared, line } = contrast(sentences, items);
  const effect = confidence === undefined ? "rules out" : "counts against";
  const row = (/** @type {Diagnosis} */ d, /** @type {Diagnosis | undefined} */ above) =>
    disclosure(
      `ruled-out/${d.ids}`,
      [h("span", { class: "share" }, percent(d.probability)), line(d, above?.ids)],
      () => sentenceList(sentences, d.ids),
    );
  const list = (/** @type {Diagnosis[]} */ some) =>
    h(
      "ul",
      { class: "ruled-out" },
      some.map((d, i) => h("li", {}, row(d, some[i - 1]))),
    );

  /**
   * @param {string} answer
   * @param {number[]} positions
   */
  function stake(answer, positions) {
    const out = positions.flatMap((position) => items[position] ?? []);
    // A link to one more would take as much room as that one.
    const shown = out.length === SHOWN + 1 ? out.length : SHOWN;
    const rest = out.slice(shown);
    return h(
      "div",
      { class: "stake" },
      h("h3", {}, `“${answer}” ${effect} ${out.length} of ${items.length}`),
      bar(out.length / items.length),
      list(out.slice(0, shown)),
      rest.length > 0 && disclosure(`stake/${answer}`, `${rest.length} more`, () => list(rest)),
    );
  }

  const names = answerNames(query);
  const basis = ranked
    ? `The figures here are for the ${items.length} most probable.`
    : `The figures here are for ${items.length} that are not proved the most probable.`;
  return [
    h("h2", {}, "What your answer decides"),
    note(
      `${diagnosesLeft(diagnoses ?? leading)}. Each is one possible cause of the fault. `,
      !complete && basis,
    ),
    confidence !== undefined && note(`The likeliest has a chance of ${percent(confidence)}.`),
    setAside.length > 0 && note(`Answers against the likeliest diagnosis: ${setAside.join(", ")}.`),
    ...yesAndNo(query).map((said) =>
      stake(names[said], said === "yes" ? query.negative : query.positive),
    ),
    query.neutral.length > 0 &&
      note(`Either answer leaves ${count(query.neutral.length, "diagnosis")}.`),
    shared.length > 0 && note(`Not shown: ${count(shared.length, noun)} that all share.`),
  ];
}

/** @param {Inquiry} inquiry */
export function why({ why: symptoms = [], sentences, query }) {
  return (
    symptoms.length > 0 && [
      h("h2", {}, "Why you are asked"),
      note("The question bears on these signs of the fault:"),
      ...symptoms.map((symptom, i) => {
        // One sign can have several causes, which would read alike.
        const alike = symptoms.filter(({ text }) => text === symptom.text);
        const cause = alike.length > 1 ? ` (cause ${alike.indexOf(symptom) + 1})` : "";
        const named = { ...symptom, text: symptom.text + cause };
        return explainedSymptom(
          `why/${i}/${named.text}`,
          sentences,
          named,
          query?.ids ?? [],
          "asked",
        );
      }),
    ]
  );
}
