// Completes the name at the caret of a text field.

import { getNames } from "./api.js";
import { h, replace } from "./dom.js";

/** A quotation opens only at the start of a word, and an apostrophe within one does not end it. */
const WORD = /(['"])(?:\\.?|(?!\1(?![\p{L}\p{N}]))[^\\])*\1?|(?!-)[^\s(){},;=<>!&|~+*^]+/gu;

/**
 * The start of the name that ends here: a quotation, or the text since the last operator.
 *
 * @param {string} before
 * @param {boolean} readings whether `=` is followed by a value, and never by a name
 */
function prefixOf(before, readings) {
  const last = [...before.matchAll(WORD)].at(-1);
  if (last === undefined || last.index + last[0].length < before.length) {
    return "";
  }
  const assigned = /=[\s-]*$/.test(before.slice(0, last.index));
  return assigned && (readings || /^\d+$/.test(last[0])) ? "" : last[0];
}

/**
 * @param {HTMLInputElement} field
 * @param {HTMLElement} popup
 * @param {() => boolean} takesReadings
 */
export function completeNames(field, popup, takesReadings) {
  /** @type {string[]} */
  let names = [];
  let active = -1;
  let request = 0;
  const caret = () => field.selectionStart ?? field.value.length;
  const prefix = () => prefixOf(field.value.slice(0, caret()), takesReadings());

  /** @param {number} index */
  function activate(index) {
    active = index;
    for (const [i, option] of [...popup.children].entries()) {
      option.ariaSelected = String(i === index);
    }
    const option = popup.children[index];
    if (option) {
      field.setAttribute("aria-activedescendant", option.id);
      option.scrollIntoView({ block: "nearest" });
    } else {
      field.removeAttribute("aria-activedescendant");
    }
  }

  /** @param {string[]} found */
  function offer(found) {
    names = found;
    const option = (/** @type {string} */ name, /** @type {number} */ i) => {
      const element = h("div", { id: `${popup.id}-${i}`, role: "option" }, name);
      element.addEventListener("click", () => take(name));
      return element;
    };
    replace(popup, names.map(option));
    popup.hidden = names.length === 0;
    field.ariaExpanded = String(names.length > 0);
    activate(-1);
  }

  function close() {
    request++;
    offer([]);
  }

  /** @param {string} name */
  function take(name) {
    field.setRangeText(name, caret() - prefix().length, caret(), "end");
    close();
  }

  async function lookUp() {
    const own = ++request;
    const typed = prefix();
    activate(-1);
    const found = await getNames(typed).catch(() => []);
    if (own === request) {
      offer(found.length === 1 && found[0] === typed ? [] : found);
    }
  }

  field.addEventListener("input", () => (prefix() === "" ? close() : lookUp()));
  field.addEventListener("blur", close);
  field.addEventListener("click", close);
  field.form?.addEventListener("submit", close);
  // Keeps the focus in the field while an option is clicked.
  popup.addEventListener("mousedown", (event) => event.preventDefault());
  field.addEventListener("keydown", (event) => {
    const chosen = names[active];
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (names.length === 0) {
        lookUp();
      } else {
        const next = event.key === "ArrowDown" ? active + 1 : Math.max(active, 0) - 1;
        activate((next + names.length) % names.length);
      }
    } else if (chosen !== undefined && (event.key === "Enter" || event.key === "Tab")) {
      event.preventDefault();
      take(chosen);
    } else if (["Escape", "ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) {
      close();
    }
  });
}
