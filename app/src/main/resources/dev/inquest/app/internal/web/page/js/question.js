// The question, and the controls that answer it.

import { button, byId, disclosure, h } from "./dom.js";
import { clearToast } from "./messages.js";
import { asAsked, glossedSentence, sentenceList } from "./sentence.js";
import { act } from "./session.js";
import { keyHint, shortcut, shortcutSwitch } from "./shortcuts.js";
import { heading, undoButton } from "./step-parts.js";
import { answerNames, yesAndNo } from "./words.js";

/** @import {Inquiry, Query, Verdict} from "./types.js" */

/** The next question is often there at once. Nobody reads it this fast, so a press is a slip. */
const GUARD_MILLIS = 350;

/** @param {Inquiry} inquiry */
export function questionNumber({ answers }) {
  return answers.filter(({ answer }) => answer !== "volunteered").length + 1;
}

/** @param {Query} query */
function advice({ probe, selections }) {
  if (probe !== undefined) {
    return "Set the inputs as in that observation, and say what you measure.";
  }
  return selections
    ? "Your selections cannot all be met. Say what matters to you."
    : "Answer by what should be true, whatever the model says now.";
}

/**
 * One of several sentences, with a verdict of its own. Its number key steps through the verdicts.
 *
 * @param {Inquiry} inquiry
 * @param {Query} query
 * @param {string} id
 * @param {number} index
 */
function judged({ sentences }, query, id, index) {
  const names = query.selections ? ["Keep", "Give up", "Don’t know"] : ["Yes", "No", "Don’t know"];
  const radios = [...yesAndNo(query), "skip"].map((value) =>
    h("input", { type: "radio", name: `verdict-${index}`, value, checked: value === "skip" }),
  );
  const key = String(index + 1);
  const hint = index < 9 && keyHint(key);
  if (hint) {
    hint.dataset.shortcut = key;
    hint.addEventListener("click", () => {
      const next = radios[(radios.findIndex((radio) => radio.checked) + 1) % radios.length];
      next?.click();
      next?.focus();
    });
  }
  const shown = glossedSentence(asAsked(sentences, query), id);
  const label = `asked-${index}`;
  shown.querySelector(".text")?.setAttribute("id", label);
  return h(
    "li",
    {},
    shown,
    h(
      "div",
      { class: "verdicts", role: "radiogroup", "aria-labelledby": label },
      radios.map((radio, i) => h("label", {}, radio, names[i])),
      hint,
    ),
  );
}

/**
 * @param {Inquiry} inquiry
 * @param {Query} query
 * @param {number} revision the one that this question belongs to
 */
export function question(inquiry, query, revision) {
  const probing = query.probe !== undefined;
  const rule = query.doubted && query.family;
  const several = !probing && !rule && query.ids.length > 1;
  const form = h("form", { id: "question", class: "question" });
  const arm = () => form.toggleAttribute("data-armed", true);
  setTimeout(arm, GUARD_MILLIS);

  /** @param {{answer: Verdict | "all-wrong"} | {verdicts: unknown[]}} reply */
  async function send(reply) {
    if (form.hasAttribute("data-armed")) {
      form.removeAttribute("data-armed");
      clearToast();
      // In a narrow window, the next question could start above the view.
      byId("step-heading").scrollIntoView({ block: "nearest" });
      if (!(await act("answer", { revision, ...reply }))) {
        arm();
      }
    }
  }

  /**
   * @param {Verdict | "all-wrong"} answer
   * @param {string} label
   * @param {string} key
   */
  const choice = (answer, label, key) =>
    button(
      {
        id: `answer-${answer}`,
        class: !several && (answer === "yes" || answer === "no") && "primary",
        ...shortcut(key),
      },
      () => send({ answer }),
      label,
      keyHint(key),
    );

  const names = answerNames(query);
  const [yes, no] = yesAndNo(query);
  const choices = h(
    "div",
    { class: "answers" },
    choice(yes, names[yes], probing ? "1" : "y"),
    choice(no, names[no], probing ? "0" : "n"),
    query.family !== undefined && choice("all-wrong", "Every instance is wrong", "a"),
    choice("skip", probing ? "Can’t measure" : "Don’t know", "d"),
  );

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    send({ verdicts: [...new FormData(form).values()] });
  });
  if (several) {
    const submit = h(
      "button",
      { type: "submit", id: "answer-each", class: "primary", disabled: true, ...shortcut("s") },
      "Send these answers",
      keyHint("s"),
    );
    form.addEventListener("change", () => {
      submit.disabled = [...new FormData(form).values()].every((value) => value === "skip");
    });
    form.append(
      h(
        "ol",
        { class: "asked-list" },
        query.ids.map((id, i) => judged(inquiry, query, id, i)),
      ),
      h("div", { class: "actions" }, submit),
      h("p", { class: "note answer-all" }, "Or answer for all of them at once:"),
      choices,
    );
  } else {
    const asked = probing
      ? h(
          "div",
          { class: "sentence" },
          h("span", { class: "text" }, query.probe),
          h("span", { class: "origin" }, query.scenario),
        )
      : (rule ? [rule] : query.ids).map((id) =>
          glossedSentence(asAsked(inquiry.sentences, query), id),
        );
    form.append(h("div", { class: "asked-one" }, asked), choices);
    if (query.doubted) {
      const instances = () =>
        (query.doubted ?? []).map((id) => glossedSentence(inquiry.sentences, id));
      form.append(disclosure("doubted", "The instances in doubt", instances));
    }
    if (query.observed) {
      const known = () => sentenceList(inquiry.sentences, query.observed ?? []);
      form.append(disclosure("observed", `What was seen in ${query.scenario}`, known));
    }
  }

  return [
    ...heading(`Question ${questionNumber(inquiry)}`, query.prompt),
    h("p", { class: "lead" }, advice(query)),
    form,
    h("div", { class: "step-foot" }, shortcutSwitch(), undoButton(inquiry, revision)),
  ];
}
