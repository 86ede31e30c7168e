// Every answer so far, each of which can be withdrawn, and where they are saved.

import { button, byId, h, note, region } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { announce, confirmFirst } from "./messages.js";
import { asAsked, sentence, textOf } from "./sentence.js";
import { act } from "./session.js";
import { answerNames, demand } from "./words.js";

/** @import {Answer, Inquiry} from "./types.js" */

const drawHistory = region(byId("history"));
const drawSaved = region(byId("saved"));

/**
 * What an answer said of which sentences.
 *
 * @param {Answer} answer
 * @param {boolean | undefined} selections
 * @returns {{verdict: string, style: string, ids: string[]}[]}
 */
function claims({ answer, asked, scenario, tests, ruledOut }, selections) {
  const [yes, no, notAll] = selections
    ? ["Keep", "Give up", "Not all"]
    : ["Yes", "No", "Not all true"];
  const probe = scenario !== undefined;
  const said = (/** @type {boolean} */ positive, /** @type {string[]} */ ids) => {
    if (ruledOut) {
      const names = answerNames({ ids, ruledOut });
      return positive
        ? { verdict: names.yes, style: "no", ids }
        : { verdict: names.no, style: "yes", ids };
    }
    return positive
      ? { verdict: yes, style: "yes", ids }
      : { verdict: ids.length > 1 ? notAll : no, style: "no", ids };
  };
  const unknown = (/** @type {string[]} */ ids) => ({ verdict: "Don’t know", style: "", ids });
  switch (answer) {
    case "yes":
    case "no":
      return probe
        ? tests.map(({ ids }) => ({ verdict: "Measured", style: "", ids }))
        : [said(answer === "yes", asked)];
    case "skipped":
      return [unknown(asked)];
    case "volunteered":
      return tests.map((test) => ({ verdict: demand(test), style: "", ids: test.ids }));
    case "judged": {
      const open = asked.filter((id) => !tests.some(({ ids }) => ids.includes(id)));
      const given = tests.map(({ kind, ids }) => said(kind === "positive", ids));
      return open.length > 0 ? [...given, unknown(open)] : given;
    }
  }
}

/**
 * @param {Inquiry} inquiry
 * @param {Answer[]} answers
 * @param {number} revision
 */
export function answerList({ sentences, selections, setAside = [] }, answers, revision) {
  const item = (/** @type {Answer} */ answer) => {
    const { number, scenario } = answer;
    const withdraw = async () => {
      if (byId("history").contains(document.activeElement)) {
        byId("history-heading").focus({ preventScroll: true });
      }
      if (await act("withdraw", { revision, number })) {
        announce(`Answer ${number} is withdrawn.`);
      }
    };
    return h(
      "li",
      {},
      h("span", { class: "rank" }, String(number)),
      h(
        "div",
        { class: "claims" },
        claims(answer, selections).map(({ verdict, style, ids }) =>
          h(
            "div",
            { class: "claim" },
            h("span", { class: `tag ${style}` }, verdict),
            h(
              "div",
              {},
              ids.map((id) =>
                answer.answer === "volunteered"
                  ? h("p", {}, textOf(sentences, id))
                  : sentence(asAsked(sentences, answer), id),
              ),
              scenario !== undefined && note(`in ${scenario}`),
            ),
          ),
        ),
        setAside.includes(number) &&
          h(
            "p",
            { class: "note set-aside" },
            "Set aside: the likeliest diagnosis goes against it.",
          ),
      ),
      button(
        { class: "quiet withdraw", "aria-label": `Withdraw answer ${number}` },
        withdraw,
        "Withdraw",
      ),
    );
  };
  return h("ol", { class: "history" }, answers.map(item));
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
function acceptedList({ accepted }, revision) {
  const item = (/** @type {string} */ subject) => {
    const takeBack = async () => {
      byId("history-heading").focus({ preventScroll: true });
      if (await act("unaccept", { revision, subject })) {
        announce(`${subject} is no longer accepted.`);
      }
    };
    return h(
      "li",
      {},
      h("span", { class: "tag" }, "Accepted"),
      h("span", { class: "text" }, subject),
      button(
        { class: "quiet", "aria-label": `Take back the acceptance of ${subject}` },
        takeBack,
        "Take back",
      ),
    );
  };
  return h("ul", { id: "accepted", class: "accepted" }, accepted.map(item));
}

/** @param {number} revision */
export function startOverButton(revision) {
  const restart = async () => {
    if (await act("restart", { revision })) {
      byId("step-heading").focus();
    }
  };
  const ask = () =>
    confirmFirst("Start over?", "All your answers will be withdrawn.", "Start over", restart);
  return button({ class: "restart", "data-key": "restart" }, ask, "Start over");
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
function slipsChoice({ slips }, revision) {
  const name = (/** @type {number} */ chance) =>
    chance === 0
      ? "never: take each as true"
      : `${Number((100 * chance).toPrecision(3))}% of the time`;
  const choice = h(
    "select",
    { id: "slips", "data-key": "slips" },
    [...new Set([0, 0.05, 0.1, 0.2, slips])]
      .sort((a, b) => a - b)
      .map((chance) =>
        h("option", { value: String(chance), selected: chance === slips }, name(chance)),
      ),
  );
  choice.addEventListener("change", async () => {
    if (!(await act("slips", { revision, slips: Number(choice.value) }))) {
      choice.value = String(slips);
    }
  });
  return h(
    "div",
    { class: "slips" },
    h("label", {}, "My answers may be wrong ", choice),
    slips > 0 && note("Answers are weighed as evidence, so a question may come again."),
  );
}

/**
 * @param {Inquiry} inquiry
 * @param {number} revision
 */
export function showHistory(inquiry, revision) {
  const { answers, savedIn, step } = inquiry;
  drawHistory([revision, answers, inquiry.setAside], () => [
    slipsChoice(inquiry, revision),
    inquiry.accepted.length > 0 && acceptedList(inquiry, revision),
    answers.length === 0
      ? note("You have not answered anything yet.")
      : answerList(inquiry, answers, revision),
    answers.length > 0 && startOverButton(revision),
  ]);
  drawSaved([revision, savedIn, step === "done"], () => [
    note("Every answer is saved at once, in ", h("span", { class: "id" }, savedIn)),
    step !== "done" && downloadButton("report", revision, "Download the report so far", "quiet"),
    step !== "done" && downloadButton("inquiry", revision, "Download the saved inquiry", "quiet"),
  ]);
}
