// The strip at the foot of every page: the acts that are not done, and the calls that are parked.
(() => {
  "use strict";
  /** An act that is answered at once is not worth a line that comes and goes. */
  const SLOW_MS = 400;
  /** @type {Record<ActState, [words: string, colour: string]>} */
  const STATES = {
    WAITING: ["Waiting", ""],
    NO_ANSWER: ["No answer", "error"],
    REFUSED: ["Refused", "error"],
    PREVIEWED: ["Not done yet", "warning"],
    NOT_SENT: ["Not sent", "warning"],
    DONE: ["Done", ""],
  };
  const { acts, parkedCalls } = Greenline;
  const strip = /** @type {HTMLElement} */ (document.getElementById("unfinished"));
  const [actList, callList] = strip.querySelectorAll("ul");
  const clock = new Intl.DateTimeFormat("en-GB", { timeStyle: "short", timeZone: strip.dataset.zone });
  /** @type {WeakMap<Element, string>} */
  const pictures = new WeakMap();
  let wake = 0;

  /** @typedef {{ name: string, altKey?: string, byEnter?: boolean, disabled?: boolean, press: () => unknown }} Choice */
  /** @typedef {{ id: string, state: string, colour: string, at: number, label: string, said: string, choices: Choice[] }} Line */

  /**
   * @param {string} tag
   * @param {string} className
   * @param {...(string | Node)} children
   */
  function element(tag, className, ...children) {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  }

  /** @param {Choice} choice */
  function button({ name, altKey, byEnter, disabled = false, press }) {
    const made = Object.assign(document.createElement("button"), { type: "button", className: "small", textContent: name, disabled });
    if (altKey) {
      made.dataset.altKey = altKey;
      made.append(" ", element("kbd", "", `Alt+${altKey}`));
    }
    if (byEnter) made.append(" ", element("kbd", "", "Enter"));
    // The cursor stays in the text, and a double click does not land on the line that takes this one's place.
    made.addEventListener("mousedown", (event) => event.preventDefault());
    made.addEventListener("click", (event) => event.detail < 2 && press());
    return made;
  }

  /**
   * Newest at the top, so that the strip grows without moving a button. A key belongs to the newest line that has it.
   * @param {Element} list
   * @param {Line[]} lines
   */
  function draw(list, lines) {
    /** @type {Set<string | undefined>} */
    const taken = new Set();
    const rows = lines.toReversed().map((line) => {
      for (const choice of line.choices) {
        if (taken.has(choice.altKey)) choice.altKey = undefined;
        taken.add(choice.altKey);
      }
      const picture = JSON.stringify(line);
      const row = [...list.children].find((it) => pictures.get(it) === picture) ?? element("li", `notice task ${line.colour}`,
        element("span", "", element("strong", "", line.state), ` ${clock.format(line.at)} `,
          element("span", "code typed", line.label), " ", element("span", "said", line.said)),
        element("span", "row", ...line.choices.map(button)));
      pictures.set(row, picture);
      return row;
    });
    [...list.children].filter((row) => !rows.includes(row)).forEach((row) => row.remove());
    rows.forEach((row, nth) => list.children[nth] === row || list.insertBefore(row, list.children[nth] ?? null));
    strip.hidden = !strip.querySelector("li");
  }

  /**
   * @param {SentAct} act
   * @returns {Choice[]}
   */
  function choicesOf(act) {
    if (act.state === "WAITING") return [];
    return [
      act.state === "PREVIEWED"
        && { name: "Do it", byEnter: Greenline.lineForms.offers(act), disabled: !acts.confirmable(act), press: () => acts.confirm(act) },
      act.state === "NO_ANSWER" && { name: "Try again", altKey: "Y", press: () => acts.sendAgain(act) },
      act.state === "NOT_SENT" && { name: "Send", press: () => acts.sendAgain(act) },
      act.form === "command line" && Boolean(act.details.asNote) && { name: "Keep as a note", altKey: "K", press: () => acts.keepAsNote(act) },
      Greenline.lineForms.holds(act) && { name: "Correct", press: () => Greenline.lineForms.correct(act) },
      { name: "Dismiss", altKey: "X", press: () => acts.dismiss(act) },
    ].filter((choice) => choice !== false);
  }

  function drawActs() {
    const quick = (/** @type {SentAct} */ act) => act.state === "WAITING" && Date.now() - act.at < SLOW_MS;
    clearTimeout(wake);
    if (acts.all().some(quick)) wake = setTimeout(drawActs, SLOW_MS);
    draw(actList, acts.all().filter((act) => !act.dismissed && !quick(act)).map((act) => {
      const [state, colour] = STATES[act.state];
      return { id: act.key, state, colour, at: act.at, label: act.label, said: act.said, choices: choicesOf(act) };
    }));
  }

  function drawCalls() {
    draw(callList, parkedCalls.all().map((call) => ({
      id: call.id,
      state: "Parked call",
      colour: "warning",
      at: call.began,
      label: [call.typed.eventType, call.typed.narrative, call.typed.location, call.typed.callerName, call.typed.callerPhone].filter(Boolean).join(" · "),
      said: call.said ?? (call.submission ? "It was sent, with no answer yet. Resume it and press Enter." : "It has not been dispatched from this tab."),
      choices: [
        { name: "Resume", altKey: "P", press: () => parkedCalls.resume(call.id) },
        { name: "Discard", press: () => parkedCalls.forget(call.id) },
      ],
    })));
  }

  document.body.append(strip);
  // By then the page's own scripts have said which forms and which call it holds.
  document.addEventListener("DOMContentLoaded", () => {
    acts.watch(drawActs);
    parkedCalls.watch(drawCalls);
    document.addEventListener("input", drawActs);
  });
})();
