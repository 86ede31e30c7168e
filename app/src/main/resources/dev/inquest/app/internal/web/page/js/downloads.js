// Saves a file from the server. A plain link could not carry the token.

import { Failure, getFile } from "./api.js";
import { button, h } from "./dom.js";
import { announce, inSentences, toast } from "./messages.js";

const KEEP_MILLIS = 60_000;

/**
 * @param {string} what
 * @param {number} revision
 */
async function save(what, revision) {
  const file = await getFile(what, revision).catch(Failure.of);
  if (file instanceof Failure) {
    toast(inSentences(file));
    return;
  }
  const href = URL.createObjectURL(file.content);
  h("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLIS);
  announce(`Downloaded ${file.name}.`);
}

/**
 * @param {"repair" | "report" | "inquiry" | "tests"} what
 * @param {number} revision the one that the user sees
 * @param {string} label
 * @param {string} [style]
 */
export function downloadButton(what, revision, label, style) {
  return button(
    { class: style, "data-download": what, "data-key": what },
    () => save(what, revision),
    label,
  );
}
