// Sends an act with a key, so that the server does it once however often it is sent.
(() => {
  "use strict";
  /** @type {Record<number, string>} */
  const REASONS = {
    401: "You are signed out. Sign in again in another tab, then try again.",
    403: "The server rejected the request. Reload the page, then try again.",
    410: "This screen has expired. Reload it, then try again.",
    503: "The database does not answer. Try again when the screen is live.",
  };
  const UNKNOWN = "The server did not confirm that. Try again: nothing is done twice.";
  /** @type {Map<string, string>} */
  const unanswered = new Map();

  // Not randomUUID, which a page served without TLS does not have.
  const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

  /** @type {KeyedRequests["send"]} */
  async function send(remote, key, values) {
    try {
      const { jqXHR } = await remote(Object.entries({ ...values, key }).map(([name, value]) => ({ name, value })));
      return JSON.parse(jqXHR.pfArgs.answer);
    } catch (failure) {
      const { jqXHR, textStatus } = /** @type {{ jqXHR?: JQuery.jqXHR, textStatus?: string }} */ (failure);
      // PrimeFaces aborts its requests as the page is left.
      return { state: textStatus === "abort" ? "WAITING" : "NO_ANSWER", said: REASONS[jqXHR?.status ?? 0] ?? UNKNOWN, details: {} };
    }
  }

  /** @type {KeyedRequests["sendAs"]} */
  async function sendAs(name, remote, values) {
    const key = unanswered.get(name) ?? newKey();
    unanswered.set(name, key);
    const answer = await send(remote, key, values);
    if (answer.state !== "NO_ANSWER" && unanswered.get(name) === key) unanswered.delete(name);
    return answer;
  }

  (window.Greenline ??= /** @type {GreenlineScripts} */ ({})).keyedRequests = { newKey, send, sendAs };
})();
