// Shows the last answer beside the command line, and opens the incident that a line asked for.
(() => {
  "use strict";
  const shown = /** @type {HTMLElement} */ (document.getElementById("commandLine:answer"));
  /** @type {SentAct | undefined} */
  let answered;

  /** @param {SentAct} act */
  function inWords({ state, said, details, label }) {
    if (state === "WAITING") return `Already waiting for its answer: ${label}`;
    if (state === "NO_ANSWER") return `No answer: ${label}`;
    return state === "DONE" && details.repeat ? `The first attempt went through, so it was not repeated. ${said}` : said;
  }

  Greenline.acts.onAnswer((act, typedSince) => {
    answered = act;
    shown.className = `last-answer ${act.state}`;
    shown.textContent = shown.title = inWords(act);
    if (!act.details.show) return;
    const href = `${document.body.dataset.root}/incidents/incident.xhtml?id=${act.details.show}`;
    if (typedSince) shown.replaceChildren(Object.assign(document.createElement("a"), { href, textContent: `Open #${act.details.show}` }));
    else Greenline.goTo(href);
  });

  Greenline.showAnswer = (words) => {
    answered = undefined;
    shown.className = "last-answer REFUSED";
    shown.textContent = shown.title = words;
  };

  // A refusal or an effect that has been dealt with no longer stands beside the next line.
  Greenline.acts.watch(() => {
    if (!answered || answered.state === "DONE" || (Greenline.acts.all().includes(answered) && !answered.dismissed)) return;
    answered = undefined;
    shown.textContent = shown.title = "";
  });
})();
