// The repair by a diagnosis of the user's choice, where the answers have not singled one out.

import { button, byId, caveat, h, region } from "./dom.js";
import { repairedFile } from "./ending.js";
import { sentenceList } from "./sentence.js";
import { act } from "./session.js";

/** @import {Inquiry} from "./types.js" */

const place = byId("choice");
const draw = region(place);

/**
 * @param {string[]} ids
 * @param {number} revision
 */
export function chooseButton(ids, revision) {
  const choose = async () => {
    if (await act("choose", { revision, ids })) {
      requestAnimationFrame(() => place.scrollIntoView({ block: "center" }));
    }
  };
  return button({ id: "choose" }, choose, "Repair by this diagnosis");
}

export function inviteToChoose() {
  byId("diagnosis").querySelector("details")?.toggleAttribute("open", true);
  byId("diagnoses").focus({ preventScroll: true });
  byId("progress").scrollIntoView();
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function showChoice(inquiry, revision) {
  const { chosen, repair, stopped, unfinished, sentences } = inquiry;
  draw(
    [revision, chosen, repair, stopped, unfinished?.repair],
    () =>
      chosen &&
      [
        h("h3", {}, "The repair of your choice"),
        caveat("Your answers leave other diagnoses, so it may remove what is right."),
        sentenceList(sentences, chosen),
        repairedFile(inquiry, revision),
      ].flat(),
  );
}
