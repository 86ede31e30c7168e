// Shows sentences, and the symptoms that they explain.

import { disclosure, h, note } from "./dom.js";
import { gloss } from "./gloss.js";

/** @import {Diagnosis, Sentences, Symptom} from "./types.js" */

/**
 * @param {Sentences} sentences
 * @param {string} id
 */
export function textOf(sentences, id) {
  return sentences[id]?.text ?? id;
}

/**
 * Puts the cases that are asked about in the place of their sentences, without the readings, which
 * say the opposite.
 *
 * @param {Sentences} sentences
 * @param {{ruledOut?: Record<string, string>}} asked
 * @returns {Sentences}
 */
export function asAsked(sentences, { ruledOut }) {
  if (!ruledOut) {
    return sentences;
  }
  const cases = Object.entries(ruledOut).map(([id, text]) => {
    const { source = "", suspect = true, terms = [] } = sentences[id] ?? {};
    return [id, { text, source, suspect, terms }];
  });
  return Object.fromEntries(cases);
}

/**
 * Puts the name of a rule in place of all its instances.
 *
 * @param {Sentences} sentences
 * @param {string[]} ids
 */
export function folded(sentences, ids) {
  /** @type {Map<string | undefined, number>} */
  const counts = new Map();
  for (const id of ids) {
    const family = sentences[id]?.family;
    counts.set(family, (counts.get(family) ?? 0) + 1);
  }
  const names = ids.map((id) => {
    const family = sentences[id]?.family;
    return family !== undefined && counts.get(family) === sentences[family]?.instances
      ? family
      : id;
  });
  return [...new Set(names)];
}

/**
 * A sentence with its id and its place.
 *
 * @param {Sentences} sentences
 * @param {string} id
 */
export function sentence(sentences, id) {
  const { source = "", suspect = true, instances } = sentences[id] ?? {};
  const place = source.replace(/^.*[/\\]/, "");
  return h(
    "div",
    { class: "sentence", "data-id": id },
    h("span", { class: "text" }, textOf(sentences, id)),
    h(
      "span",
      { class: "origin" },
      place !== "" && h("span", { title: source }, place),
      h("span", { class: "id" }, id),
      instances !== undefined && h("span", {}, `all ${instances} instances`),
      !suspect && place !== "" && h("span", {}, "not a suspect"),
    ),
  );
}

/**
 * A sentence that is to be judged, with all that helps to judge it.
 *
 * @param {Sentences} sentences
 * @param {string} id
 */
export function glossedSentence(sentences, id) {
  const shown = sentence(sentences, id);
  shown.append(...gloss(id, sentences[id] ?? {}));
  return shown;
}

/**
 * @param {Sentences} sentences
 * @param {string[]} ids
 * @param {string[]} marked those to point out
 * @param {string} mark
 */
export function sentenceList(sentences, ids, marked = [], mark = "", folds = true) {
  const item = (/** @type {string} */ id) =>
    h(
      "li",
      { class: marked.includes(id) && "marked" },
      sentence(sentences, id),
      marked.includes(id) && h("span", { class: "tag asked" }, mark),
    );
  return h("ul", { class: "sentences" }, (folds ? folded(sentences, ids) : ids).map(item));
}

/**
 * @param {string} key
 * @param {Sentences} sentences
 * @param {Symptom} symptom
 * @param {string[]} marked
 * @param {string} mark
 */
export function explainedSymptom(key, sentences, symptom, marked, mark) {
  return disclosure(key, symptom.text, () => explanation(sentences, symptom, marked, mark));
}

/**
 * @param {Sentences} sentences
 * @param {Symptom} symptom
 * @param {string[]} marked
 * @param {string} mark
 */
export function explanation(sentences, { argument = [] }, marked, mark) {
  const ids = argument.map(({ id }) => id);
  if (ids.length === 0) {
    return note("This follows without any part of the model.");
  }
  const list = sentenceList(sentences, ids, marked, mark, false);
  argument.forEach(({ depth, pieces }, i) => {
    const item = /** @type {HTMLElement} */ (list.children[i]);
    item.setAttribute("aria-level", String(depth + 1));
    item.style.setProperty("--depth", String(depth));
    if (pieces) {
      const parts = pieces.map((piece, n) => (n % 2 === 1 ? h("mark", {}, piece) : piece));
      item.querySelector(".text")?.replaceChildren(...parts);
    }
  });
  return [
    note(
      ids.length === 1 ? "This causes it" : "These together cause it",
      argument.some(({ pieces }) => pieces) ? " (the part that matters is marked):" : ":",
    ),
    list,
  ];
}

/**
 * Tells diagnoses apart on one line each: what all share is left out. The line may be cut short,
 * so it starts with what the line above lacks, and then with the rarest.
 *
 * @param {Sentences} sentences
 * @param {Diagnosis[]} diagnoses
 */
export function contrast(sentences, diagnoses) {
  /** @type {Map<string, number>} */
  const uses = new Map();
  for (const { ids } of diagnoses) {
    for (const id of ids) {
      uses.set(id, (uses.get(id) ?? 0) + 1);
    }
  }
  const used = (/** @type {string} */ id) => uses.get(id) ?? 0;
  const isShared = (/** @type {string} */ id) => used(id) > 1 && used(id) === diagnoses.length;
  return {
    shared: [...uses.keys()].filter(isShared),
    line: (/** @type {Diagnosis} */ { ids }, /** @type {string[]} */ above = []) =>
      h(
        "span",
        { class: "gist" },
        ids
          .filter((id) => !isShared(id))
          .sort(
            (a, b) => Number(above.includes(a)) - Number(above.includes(b)) || used(a) - used(b),
          )
          .flatMap((id, i) => [i > 0 && h("b", {}, " + "), textOf(sentences, id)]),
      ),
  };
}
