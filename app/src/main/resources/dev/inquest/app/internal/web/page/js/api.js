// Calls the server, with the token from the printed address.

import { keep, recall } from "./storage.js";

/** @import {Start, State} from "./types.js" */

export class Failure extends Error {
  /**
   * @param {number} status the HTTP status, or 0 if the server was not reached
   * @param {string} message
   * @param {string} remedy
   */
  constructor(status, message, remedy) {
    super(message);
    this.status = status;
    this.remedy = remedy;
  }

  /** @param {unknown} error */
  static of(error) {
    return error instanceof Failure ? error : new Failure(500, String(error), "Reload the page.");
  }
}

function tokenInAddress() {
  return new URLSearchParams(location.hash.slice(1)).get("token");
}

/** Moves the token out of the address bar, where a shared screen would show it. */
function takeToken() {
  const given = tokenInAddress();
  if (given !== null && keep("sessionStorage", "token", given)) {
    history.replaceState(null, "", location.pathname);
  }
  return given ?? recall("sessionStorage", "token") ?? "";
}

const token = takeToken();

// A restarted server's address may differ only in its fragment, which loads nothing by itself.
addEventListener("hashchange", () => tokenInAddress() !== null && location.reload());

/**
 * @param {string} route
 * @param {RequestInit} init
 */
async function send(route, init = {}) {
  const headers = {
    Authorization: `Bearer ${encodeURIComponent(token)}`,
    ...(init.body ? { "Content-Type": "application/json" } : {}),
  };
  const response = await fetch(`/api/${route}`, { ...init, headers, cache: "no-store" }).catch(
    () => {
      throw new Failure(0, "Inquest cannot be reached.", "Check that it is still running.");
    },
  );
  if (!response.ok) {
    /** @type {{message?: string, remedy?: string}} */
    const error = await response.json().catch(() => ({}));
    const message = error.message ?? `The request failed with status ${response.status}.`;
    throw new Failure(response.status, message, error.remedy ?? "");
  }
  return response;
}

/**
 * @param {number | undefined} after waits for a version later than this
 * @param {AbortSignal} signal
 * @returns {Promise<State>}
 */
export async function getState(after, signal) {
  return (await send(after === undefined ? "state" : `state?after=${after}`, { signal })).json();
}

/** @returns {Promise<Start>} */
export async function getStart() {
  return (await send("start")).json();
}

/**
 * @param {string} stored
 * @returns {Promise<Start>}
 */
export async function forget(stored) {
  return (await send("forget", { method: "POST", body: JSON.stringify({ stored }) })).json();
}

/**
 * @param {string} name
 * @param {string} content the beginning of the file, in Base64
 * @returns {Promise<import("./types.js").Guess>}
 */
export async function proposeRole(name, content) {
  return (await send("role", { method: "POST", body: JSON.stringify({ name, content }) })).json();
}

/**
 * @param {string} route
 * @param {object} body
 * @returns {Promise<State>}
 */
export async function post(route, body) {
  return (await send(route, { method: "POST", body: JSON.stringify(body) })).json();
}

/**
 * @param {string} prefix
 * @returns {Promise<string[]>}
 */
export async function getNames(prefix) {
  /** @type {{names: string[]}} */
  const found = await (await send(`names?prefix=${encodeURIComponent(prefix)}`)).json();
  return found.names;
}

/**
 * @param {string} what
 * @param {number} revision
 */
export async function getFile(what, revision) {
  const response = await send(`download/${what}?revision=${revision}`);
  const name = /filename\*=UTF-8''([^;]+)/i.exec(response.headers.get("Content-Disposition") ?? "");
  return { name: decodeURIComponent(name?.[1] ?? what), content: await response.blob() };
}
