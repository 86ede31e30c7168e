// Follows the server's state, and sends it the user's changes.

import { Failure, getState, post } from "./api.js";
import { inSentences, toast } from "./messages.js";

/** @import {State} from "./types.js" */

const RETRY_MILLIS = 2000;

/** @type {State | undefined} */
let latest;
/** @type {(state: State) => void} */
let show = () => {};

/** @param {State} state */
function accept(state) {
  if (latest === undefined || state.version >= latest.version) {
    latest = state;
    show(state);
  }
}

export function latestState() {
  return latest;
}

/** @returns {Promise<unknown>} */
function visibilityChange() {
  return new Promise((resolve) =>
    document.addEventListener("visibilitychange", resolve, { once: true }),
  );
}

/**
 * Polls for as long as the token holds. A hidden tab lets go of its connection, since a browser
 * has only six for all tabs of a server.
 *
 * @param {(state: State) => void} onState
 * @param {(failure: Failure | undefined) => void} onConnection
 */
export async function follow(onState, onConnection) {
  show = onState;
  let poll = new AbortController();
  let connected = false;
  document.addEventListener("visibilitychange", () => document.hidden && poll.abort());
  for (;;) {
    while (document.hidden && latest !== undefined) {
      await visibilityChange();
    }
    poll = new AbortController();
    const reply = await getState(connected ? latest?.version : undefined, poll.signal).catch(
      Failure.of,
    );
    if (!(reply instanceof Failure)) {
      connected = true;
      onConnection(undefined);
      accept(reply);
    } else if (!poll.signal.aborted) {
      // One failure may only be a connection that went stale while the computer slept.
      if (!connected) {
        onConnection(reply);
        if (reply.status === 401) {
          return;
        }
        await new Promise((resolve) => setTimeout(resolve, RETRY_MILLIS));
      }
      connected = false;
    }
  }
}

/**
 * Sends a change, and leaves it to the caller to show a failure.
 *
 * @param {string} route
 * @param {object} body
 * @returns {Promise<Failure | undefined>}
 */
export async function attempt(route, body = {}) {
  const reply = await post(route, body).catch(Failure.of);
  if (reply instanceof Failure) {
    return reply;
  }
  accept(reply);
  return undefined;
}

/**
 * Sends a change, and tells the user if it was refused.
 *
 * @param {string} route
 * @param {object} body
 * @returns {Promise<boolean>} whether it was made
 */
export async function act(route, body = {}) {
  const failure = await attempt(route, body);
  if (failure === undefined) {
    return true;
  }
  if (failure.status !== 409) {
    toast(inSentences(failure));
  } else if ("revision" in body) {
    toast("The inquiry had already moved on, perhaps in another tab, so nothing was changed.");
  }
  return false;
}
