// The acts of this console that are not yet done. They go to the server one at a time, in order, except a mayday. Each is kept,
// from page to page, until it is done or dismissed.
(() => {
  "use strict";
  /** Later than this, the same words are another act, and an act that a page left waiting is not sent unasked. */
  const REPEAT_MS = 120_000;
  /** Nobody reads an effect in less, so a confirmation that comes sooner is a stray key or a double click. */
  const READING_MS = 600;
  /** How long a dismissed act still lends its key to a repeat. */
  const DISMISSED_MS = 3_600_000;
  const LEAVING_MS = 2000;
  const MAYDAY_RETRY_MS = 1000;
  const { tabStorage, keyedRequests } = Greenline;
  /** @type {SentAct[]} */
  let acts = tabStorage.read("acts") ?? [];
  /** @type {WeakSet<SentAct>} */
  const readable = new WeakSet();
  /** @type {WeakMap<SentAct, number>} */
  const editsWhenSent = new WeakMap();
  /** @type {Set<() => void>} */
  const watchers = new Set();
  /** @type {Set<(act: SentAct, typedSince: boolean) => void>} */
  const listeners = new Set();
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const servedAt = arrival ? performance.timeOrigin + arrival.responseStart : Date.now();
  /** Never too high: the server read its clock before its words got here. */
  let serverAhead = Math.round(Number(document.getElementById("commandLine")?.dataset.now) - servedAt);
  /** @type {Set<SentAct>} */
  const onTheirWay = new Set();
  let edits = 0;

  const recent = (/** @type {SentAct} */ act) => Date.now() - act.at < REPEAT_MS;
  const pause = (/** @type {number} */ ms) => new Promise((resume) => setTimeout(resume, ms));
  const isMayday = (/** @type {Act} */ { values: { line = "" } }) => /may ?day/i.test(line) && !/\b(note|log|page|close|end|cancel)\b.*may ?day/i.test(line);
  const identity = (/** @type {Act} */ act) => JSON.stringify([act.remote, { ...act.values, seen: undefined, shownUnder: undefined }]);
  const same = (/** @type {Act} */ a, /** @type {Act} */ b) => identity(a) === identity(b);
  const drop = (/** @type {SentAct | undefined} */ act) => (acts = acts.filter((it) => it !== act));

  function changed() {
    tabStorage.write("acts", acts);
    watchers.forEach((watcher) => watcher());
  }

  /** @param {SentAct} act */
  function tell(act) {
    listeners.forEach((listener) => listener(act, editsWhenSent.get(act) !== edits));
  }

  /** @param {SentAct} act */
  function allowConfirming(act) {
    setTimeout(() => {
      readable.add(act);
      changed();
    }, READING_MS);
  }

  /**
   * @param {Act} act
   * @param {string} key
   * @param {Pick<SentAct, "replaces" | "firstTried" | "overtaken">} [earlier]
   */
  function enqueue({ remote, values, label, form, typed, drafts, begun }, key, earlier) {
    /** @type {SentAct} */
    const sent = { remote, values, label, form, typed, drafts, begun, key, ...earlier, at: Date.now(), state: "WAITING", said: "", details: {} };
    acts.push(sent);
    editsWhenSent.set(sent, edits);
    changed();
    sendWaiting();
    return sent;
  }

  /**
   * @param {Act} act
   * @param {SentAct | undefined} corrected
   * @param {string} newKey
   */
  function submit(act, corrected, newKey) {
    const twin = acts.findLast((it) => same(it, act) && (it.state !== "NO_ANSWER" || recent(it)));
    if (twin?.state === "WAITING") {
      tell(twin);
      return twin;
    }
    const unanswered = [twin, corrected].find((it) => it?.state === "NO_ANSWER");
    drop(twin);
    if (corrected?.state !== "NO_ANSWER" || corrected === unanswered) drop(corrected);
    if (!unanswered) return enqueue(act, newKey);
    const { replaces, overtaken } = unanswered;
    return enqueue(act, unanswered.key, same(unanswered, act) ? { replaces, overtaken } : { replaces: unanswered });
  }

  /** @param {SentAct} act */
  async function deliver(act) {
    onTheirWay.add(act);
    /** @type {Record<string, string>} */
    const late = act.firstTried ? { age: String(Date.now() - act.firstTried), firstTried: String(act.firstTried + serverAhead) } : {};
    const times = { begun: String((act.begun ?? act.at) + serverAhead), entered: String(act.at + serverAhead) };
    const answer = await keyedRequests.send(window[act.remote], act.key, { ...act.values, ...late, ...times });
    // So an act that was answered counts as earlier than any that is typed afterwards.
    if (answer.details.now) serverAhead = Math.max(serverAhead, Number(answer.details.now) - Date.now());
    if (answer.state === "WAITING") {
      // It was cut off because the page is being left. If the page is still here after a while, it goes again.
      await pause(LEAVING_MS);
    } else if (answer.state === "NO_ANSWER" && isMayday(act) && recent(act)) {
      Greenline.showAnswer("NO ANSWER TO THE MAYDAY: other consoles may not be alarmed. Tell them aloud. Still trying.");
      await pause(MAYDAY_RETRY_MS);
    } else {
      settle(Object.assign(act, answer));
    }
    onTheirWay.delete(act);
    sendWaiting();
  }

  /** A mayday waits behind nothing. */
  function sendWaiting() {
    const waiting = acts.filter((it) => it.state === "WAITING");
    const next = [...onTheirWay].every(isMayday) ? waiting.filter((it) => !isMayday(it)).slice(0, 1) : [];
    [...waiting.filter((it) => isMayday(it) && !onTheirWay.has(it)), ...next].forEach((act) => void deliver(act));
  }

  /** @param {SentAct} act */
  function settle(act) {
    if (act.state === "DONE") {
      drop(act);
      acts.forEach((other) => (other.overtaken ||= other.state === "NO_ANSWER"));
      // With other acts in between, the same words may have been meant as a new one.
      if (act.overtaken && act.details.repeat) keep(act, "The same went through earlier, so this did nothing. Send it if you mean it again.");
      const line = act.details.command;
      if (line) keep({ remote: "requestCommand", values: { line }, label: line }, "It was saved as a note, and not carried out. Send it if it is a command.");
      for (const [name, sent] of Object.entries(act.drafts ?? {})) {
        if (JSON.stringify(tabStorage.read(name)) === JSON.stringify(sent)) tabStorage.write(name, undefined);
      }
    } else if (act.state === "PREVIEWED") {
      allowConfirming(act);
    }
    // No receipt under the key means that the first try was never done. It may still have been wanted.
    if (act.replaces && act.state !== "NO_ANSWER" && !act.details.repeat) {
      keep(act.replaces, "It was not done: you changed it and sent that instead.");
    }
    changed();
    tell(act);
  }

  /** @type {Acts["keep"]} */
  function keep({ remote, values, label, form, typed, drafts }, said) {
    /** @type {SentAct} */
    const kept = { remote, values, label, form, typed, drafts, key: keyedRequests.newKey(), at: Date.now(), state: "NOT_SENT", said, details: {} };
    acts.push(kept);
    changed();
    return kept;
  }

  Greenline.acts = {
    all: () => acts,
    send: (act, corrected) => submit(act, corrected, keyedRequests.newKey()),
    sendLine: (line) => Greenline.acts.send({ remote: "requestCommand", values: { line }, label: line }),
    keep,
    sendAgain(act) {
      drop(act);
      const unanswered = act.state === "NO_ANSWER";
      return enqueue(act, act.key, unanswered ? { replaces: act.replaces, firstTried: act.firstTried ?? act.at } : { firstTried: act.at });
    },
    confirmable: (act) => readable.has(act),
    // The keys follow from the act's own, so that a duplicated tab cannot do it a second time.
    confirm: (act) => (readable.has(act)
      ? submit({ ...act, begun: undefined, values: { line: act.details.next ?? "", seen: act.said } }, act, `${act.key}!`)
      : undefined),
    keepAsNote(act) {
      const line = act.details.asNote ?? "";
      submit({ remote: "requestCommand", values: { line }, label: line }, act, `${act.key}+`);
    },
    dismiss(act) {
      if (act.state === "NO_ANSWER") act.dismissed = true;
      else drop(act);
      changed();
    },
    watch(watcher) {
      watchers.add(watcher);
      watcher();
    },
    onAnswer: (listener) => void listeners.add(listener),
  };

  acts = acts.filter((act) => !act.dismissed || Date.now() - act.at < DISMISSED_MS);
  for (const act of acts) {
    if (act.state === "PREVIEWED") allowConfirming(act);
    if (act.state === "WAITING" && !recent(act)) {
      Object.assign(act, { state: "NO_ANSWER", said: "You left the screen before the server answered. Try again: nothing is done twice." });
    }
  }
  document.addEventListener("input", () => edits++, true);
  // A page that the browser kept in memory has an old copy of the acts and the drafts.
  addEventListener("pageshow", (event) => event.persisted && location.reload());
  document.addEventListener("DOMContentLoaded", sendWaiting);
})();
