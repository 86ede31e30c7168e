// Chooses the view, and hands each state to the parts of the page.

import { byId, region } from "./dom.js";
import { showHistory } from "./history.js";
import { resetNotices, showNotices, showReload } from "./notices.js";
import { offline } from "./offline.js";
import { showPicture } from "./picture.js";
import { showProgress } from "./progress.js";
import { follow } from "./session.js";
import { setUpShortcuts } from "./shortcuts.js";
import { showStage } from "./stage.js";
import { refreshStart, setUpStart, showReading } from "./start.js";
import { showSymptoms } from "./symptoms.js";
import { setUpTheme } from "./theme.js";
import { showVolunteer } from "./volunteer.js";
import { callSuspects } from "./words.js";
import { workMeter } from "./work.js";

/** @import {State} from "./types.js" */

const HEADINGS = { offline: "offline-heading", start: "start-heading", inquiry: "step-heading" };

const drawOffline = region(byId("offline"));
const backgroundWork = workMeter("Stop");
const switchView = byId("switch-view");
/** @type {State | undefined} */
let state;
let connected = true;
let choosing = false;
/** @type {keyof typeof HEADINGS | undefined} */
let view;
/** Which inquiry each part of the page shows. */
const shown = { stage: "", sections: "", form: "" };
const due = { frame: 0, task: 0 };

/** @param {import("./types.js").Inquiry} inquiry */
function version({ savedIn, reloads, accepted }) {
  return JSON.stringify([reloads, savedIn, accepted]);
}

function showSections() {
  const { inquiry, revision = 0 } = state ?? {};
  if (inquiry) {
    const fresh = shown.sections !== version(inquiry);
    // What is being typed outlasts a reload.
    const another = shown.form !== inquiry.savedIn;
    shown.sections = version(inquiry);
    shown.form = inquiry.savedIn;
    showHistory(inquiry, revision);
    showVolunteer(inquiry, revision, another);
    showProgress(inquiry, revision, fresh);
    showSymptoms(inquiry, revision, fresh);
    showPicture(inquiry, revision, fresh);
  }
}

function render() {
  const { inquiry, revision = 0, work } = state ?? {};
  const before = view;
  view = !connected ? "offline" : inquiry && !choosing ? "inquiry" : "start";
  for (const id of Object.keys(HEADINGS)) {
    byId(id).hidden = id !== view;
  }
  document.title = inquiry ? `${inquiry.title} – Inquest` : "Inquest";
  byId("title").textContent = view === "inquiry" ? (inquiry?.title ?? "") : "";
  switchView.hidden = !connected || !inquiry;
  switchView.textContent = choosing ? "Back to the inquiry" : "Open another";
  const lengthy = view === "inquiry" && work && !work.urgent && work.seconds >= 1;
  backgroundWork.show(lengthy ? work : undefined);
  showReading(work);

  if (inquiry && view === "inquiry") {
    const fresh = shown.stage !== version(inquiry);
    shown.stage = version(inquiry);
    if (fresh) {
      callSuspects(inquiry.noun);
      resetNotices();
      // Not even for a frame may another model's findings stand under this title.
      showSections();
    }
    showStage(inquiry, revision, work, fresh);
    showReload(inquiry, state?.file);
    showNotices(inquiry, revision);
    // A task queued from a frame runs after its paint, so the question never waits for the rest.
    cancelAnimationFrame(due.frame);
    clearTimeout(due.task);
    due.frame = requestAnimationFrame(() => {
      due.task = setTimeout(showSections);
    });
  }
  if (view !== before) {
    if (view === "start") {
      refreshStart();
    }
    scrollTo({ top: 0 });
    byId(HEADINGS[view]).focus({ preventScroll: true });
  }
}

/** @param {boolean} wanted */
function choose(wanted) {
  choosing = wanted;
  render();
}

setUpTheme();
setUpShortcuts();
setUpStart(
  () => choose(false),
  () => choose(true),
);
byId("background-work").append(backgroundWork.element);
switchView.addEventListener("click", () => choose(!choosing));
follow(
  (latest) => {
    state = latest;
    render();
  },
  (failure) => {
    connected = failure === undefined;
    if (failure) {
      drawOffline(failure.status, () => offline(failure));
      render();
    }
  },
);
