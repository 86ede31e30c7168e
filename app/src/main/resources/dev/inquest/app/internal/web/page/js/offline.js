// What the page says when it has lost the server.

import { h } from "./dom.js";
import { inSentences } from "./messages.js";

/** @param {import("./api.js").Failure} failure */
export function offline({ status, message, remedy }) {
  const [title, advice] = {
    0: [
      "Inquest has stopped",
      "Start it again with “inquest serve”, and open the new address that it prints.",
    ],
    401: [
      "This address does not open the inquiry",
      "Inquest prints a new address each time it starts. Open the latest one, in full.",
    ],
  }[status] ?? ["Inquest cannot go on", inSentences({ message, remedy })];
  return [
    h("h1", { id: "offline-heading", tabindex: -1 }, title),
    h("p", { class: "lead" }, "All the answers that you gave are saved."),
    h("p", {}, advice),
  ];
}
