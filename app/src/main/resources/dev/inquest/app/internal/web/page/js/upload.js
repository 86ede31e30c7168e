// Collects the user's files, with the role of each and the formats' options.

import { proposeRole } from "./api.js";
import { button, byId, h, note, replace, typed } from "./dom.js";
import { droppedFiles } from "./dropped.js";
import { showError } from "./messages.js";
import { capital, count, size } from "./words.js";

/** @import {Guess, Start} from "./types.js" */

/** As much as the server looks at to tell what a file is. */
const HEAD_BYTES = 2 ** 16;

const form = typed("upload", HTMLFormElement);
const picker = typed("files", HTMLInputElement);
const errorPlace = byId("upload-error");
/**
 * `name` may have folders. `seems` is what the content suggests. Once `decided`, the role is the
 * user's.
 *
 * @type {{file: File, name: string, role: string, seems?: Guess | undefined, decided?: boolean}[]}
 */
let chosen = [];
/** Settles once all files have been looked at. */
let looking = Promise.resolve();
/** @type {{model: string | undefined, options: FormData} | undefined} */
let refused;
/** @type {Start | undefined} */
let offer;

/** @param {(typeof chosen)[number]} entry */
function fileRow(entry) {
  const { name } = entry;
  const roles = offer?.roles ?? [];
  const meaning = note();
  const select = h(
    "select",
    { "aria-label": `Role of ${name}` },
    h("option", { value: "", disabled: true, selected: entry.role === "" }, "What is this file?"),
    roles.map((role) =>
      h("option", { value: role.name, selected: role.name === entry.role }, capital(role.name)),
    ),
  );
  const describe = () => {
    meaning.textContent = roles.find((role) => role.name === entry.role)?.description ?? "";
  };
  select.addEventListener("change", () => {
    entry.role = select.value;
    entry.decided = true;
    dropStaleOptions();
    describe();
  });
  describe();
  const remove = () => {
    chosen = chosen.filter((other) => other !== entry);
    showError(errorPlace, undefined);
    proposeRoles();
    picker.focus();
  };
  return h(
    "li",
    {},
    h(
      "span",
      { class: "name" },
      h("b", {}, name),
      " ",
      h("span", { class: "note" }, size(entry.file.size)),
    ),
    select,
    button({ class: "quiet", "aria-label": `Remove ${name}` }, remove, "Remove"),
    meaning,
  );
}

function drawFiles() {
  replace(byId("chosen"), chosen.map(fileRow));
  byId("begin").hidden = chosen.length === 0;
  byId("options").hidden = chosen.length === 0 || !offer?.options.length;
}

function modelName() {
  return chosen.find(({ role }) => role === "model")?.name;
}

/** The options of a refused upload serve a correction of its model, but not another model. */
function dropStaleOptions() {
  if (!refused || !modelName() || chosen.some(({ name }) => name === refused?.model)) {
    return;
  }
  for (const [name, value] of refused.options) {
    const field = form.elements.namedItem(name);
    if (field instanceof HTMLInputElement && field.type === "checkbox") {
      field.checked = false;
    } else if (field && "value" in field && field.value === value) {
      field.value = "";
    }
  }
  refused = undefined;
}

/** Returns the files that others import. One that came without its folder is put where it is sought. */
function imported() {
  /** @type {Set<(typeof chosen)[number]>} */
  const found = new Set();
  /** @param {(typeof chosen)[number]} importer */
  const follow = (importer) => {
    for (const path of importer.seems?.companions ?? []) {
      const sought = importer.name.replace(/[^/]*$/, "") + path;
      const loose = (/** @type {typeof importer} */ entry) =>
        entry !== importer && !found.has(entry) && sought.endsWith(`/${entry.name}`);
      const part = chosen.find(({ name }) => name === sought) ?? chosen.find(loose);
      if (part && !found.has(part)) {
        part.name = sought;
        found.add(part);
        follow(part);
      }
    }
  };
  const mentioned = chosen
    .flatMap(({ seems }) => seems?.companions ?? [])
    .map((path) => `/${path}`);
  // Importers go first, as their place decides that of their parts.
  const isPart = (/** @type {(typeof chosen)[number]} */ { file }) =>
    mentioned.some((path) => path.endsWith(`/${file.name}`));
  [...chosen.filter((entry) => !isPart(entry)), ...chosen.filter(isPart)].forEach(follow);
  return found;
}

/** A second model that no other is known to import may be a background or not. An alignment settles it. */
function proposeRoles() {
  const open = chosen.filter(({ decided }) => !decided);
  const parts = imported();
  for (const entry of open) {
    const role = parts.has(entry) ? "companion" : (entry.seems?.role ?? "");
    entry.role = role === "model" ? "" : role;
  }
  const further = chosen.some(({ role }) => role === "alignment") ? "background" : "";
  for (const entry of open.filter(({ seems, role }) => seems?.role === "model" && role === "")) {
    entry.role = modelName() ? further : "model";
  }
  // The same table may be observations of a circuit or products of a feature model.
  const format = chosen.find(({ role }) => role === "model")?.seems?.readAs ?? "";
  for (const entry of open) {
    entry.role = entry.seems?.roles?.[format] ?? entry.role;
  }
  dropStaleOptions();
  drawFiles();
}

/** @param {File} file is given no role if it cannot be read; starting will say why */
async function lookAt(file) {
  const packed = /\.(gz|xz|lzma)$/i.test(file.name) && file.size <= (offer?.limits.bytes ?? 0);
  return base64(packed ? file : new File([file.slice(0, HEAD_BYTES)], file.name))
    .then((content) => proposeRole(file.name, content))
    .catch(() => undefined);
}

/**
 * A file with the name of an earlier one takes its place, as after a correction.
 *
 * @param {import("./dropped.js").Dropped[]} files
 */
function addFiles(files) {
  const added = files.map(({ file, name }) => {
    const namesakes = chosen.filter((other) => other.file.name === name);
    const entry = chosen.find((other) => other.name === name) ??
      (namesakes.length === 1 && !files.some((other) => other.name === namesakes[0]?.name)
        ? namesakes[0]
        : undefined) ?? { file, name, role: "" };
    entry.file = file;
    chosen = chosen.includes(entry) ? chosen : [...chosen, entry];
    return entry;
  });
  showError(errorPlace, undefined);
  drawFiles();
  looking = looking.then(async () => {
    for (const entry of added.slice(0, offer?.limits.files)) {
      entry.seems = await lookAt(entry.file);
    }
    proposeRoles();
  });
}

/** @param {DataTransfer} transfer */
export function addDropped(transfer) {
  droppedFiles(transfer, offer?.limits.files ?? 100).then(addFiles, () =>
    showError(errorPlace, {
      message: "The folder cannot be read.",
      remedy: "Choose the files in it.",
    }),
  );
}

/** @param {Start["options"][number]} option */
function optionField({ name, description, repeatable, argument }) {
  const control =
    argument === ""
      ? h("input", { type: "checkbox", name, value: "true" })
      : h(repeatable ? "textarea" : "input", { name, placeholder: argument, spellcheck: "false" });
  return h(
    "label",
    {},
    h("b", {}, capital(name.replaceAll("-", " "))),
    control,
    h("span", { class: "note" }, description, repeatable && argument !== "" && " One a line."),
  );
}

/** @param {Start} start */
export function showUpload(start) {
  const first = offer === undefined;
  offer = start;
  if (first) {
    const { files, bytes, unpackedBytes } = start.limits;
    byId("limits").textContent =
      `Up to ${count(files, "file")} and ${size(bytes)}, or ${size(unpackedBytes)} once unpacked.`;
    replace(byId("option-fields"), start.options.map(optionField));
    drawFiles();
  }
}

/** @param {Start["limits"]} limits */
function objection(limits) {
  const bytes = chosen.reduce((sum, { file }) => sum + file.size, 0);
  const unnamed = chosen.find(({ role }) => role === "");
  const larger = "Give larger inputs to 'inquest serve' on the command line.";
  if (chosen.length > limits.files) {
    return {
      message: `These are ${chosen.length} files; the limit is ${limits.files}.`,
      remedy: larger,
    };
  }
  if (bytes > limits.bytes) {
    return {
      message: `The files hold ${size(bytes)}; the limit is ${size(limits.bytes)}.`,
      remedy: larger,
    };
  }
  if (unnamed) {
    return {
      message: `${unnamed.name} has no role yet.`,
      remedy: "Say what it is, or remove it.",
    };
  }
  if (chosen.filter(({ role }) => role === "model").length !== 1) {
    return modelName()
      ? { message: "Only one file can be the model.", remedy: "Change the roles above." }
      : { message: "None of these files is the model.", remedy: "Add it, or change a role above." };
  }
  return undefined;
}

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
function base64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:.*?(;base64,|$)/, ""));
    reader.onerror = () => reject(file.name);
    reader.readAsDataURL(file);
  });
}

/** @param {(body: object, errorPlace: HTMLElement) => Promise<boolean>} open */
export function setUpUpload(open) {
  picker.addEventListener("change", () => {
    addFiles([...(picker.files ?? [])].map((file) => ({ file, name: file.name })));
    picker.value = "";
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await looking;
    const error = offer && objection(offer.limits);
    showError(errorPlace, error);
    if (error) {
      return;
    }
    const files = await Promise.all(
      chosen.map(async ({ file, name, role }) => ({
        name,
        role,
        content: await base64(file),
      })),
    ).catch((name) =>
      showError(errorPlace, {
        message: `${name} cannot be read.`,
        remedy: "If it has changed, choose it again. If it is a folder, drop it here.",
      }),
    );
    const options = [...new FormData(form)].flatMap(([name, lines]) =>
      String(lines)
        .split("\n")
        .map((line) => ({ name, value: line.trim() }))
        .filter(({ value }) => value !== ""),
    );
    if (files && (await open({ files, options }, errorPlace))) {
      chosen = [];
      refused = undefined;
      form.reset();
      drawFiles();
    } else if (options.length > 0) {
      refused = { model: modelName(), options: new FormData(form) };
      byId("options").setAttribute("open", "");
      errorPlace.scrollIntoView({ block: "nearest" });
    }
  });
}
