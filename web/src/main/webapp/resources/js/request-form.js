// The request form: shows the fields of the chosen way, and the units that would go before they are sent.
jQuery(() => {
  "use strict";
  const form = document.getElementById("requesting");
  const panel = document.getElementById("tab-request");
  const { way, need, level } = form.elements;
  const incident = document.getElementById("incident").dataset.id;
  const proposal = () => document.getElementById("requesting:proposal");
  const state = document.getElementById("request-state");
  const { acts } = Greenline;
  const draft = Greenline.formDraft(form, `#${incident} request`);
  const last = () => acts.all().findLast((act) => act.form === draft.name && act.values.way === way.value);
  let pause;
  let proposedFor;

  function layOut() {
    const team = way.value === "STRIKE_TEAM" || way.value === "TASK_FORCE";
    form.querySelectorAll("[data-ways]").forEach((field) => {
      const ways = field.dataset.ways.split(" ");
      field.hidden = !ways.includes(way.value) && !(team && ways.includes(need.value));
    });
  }

  /** The old proposal goes at once, so that Enter never sends units that were not shown. */
  function propose(delay) {
    clearTimeout(pause);
    proposal().replaceChildren();
    const what = form.querySelector("[data-ways]:not([hidden]) :is(input, select)");
    if (what.value) pause = setTimeout(requestProposal, delay);
  }

  function say(words) {
    state.textContent = words;
    state.hidden = !words;
  }

  const actOf = (typed, label, shownUnder = "") =>
    ({ remote: "requestUnits", values: { incident, ...typed, shownUnder }, label, form: draft.name, typed, drafts: { [draft.name]: typed } });

  function send() {
    const typed = draft.values();
    const earlier = last();
    if (earlier?.state === "WAITING") return say("The last request is still waiting for its answer. Nothing more was sent.");
    // A repeat needs no proposal: the first try may have taken what there was to propose.
    const repeat = earlier?.state === "NO_ANSWER" && draft.holds(earlier.typed);
    if (!repeat && !document.getElementById("send-request")) {
      if (draft.blank()) return undefined;
      if (earlier?.state === "NOT_SENT") acts.dismiss(earlier);
      const what = form.querySelector("[data-ways]:not([hidden]) :is(input, select)").value;
      // One that had no answer is listed already, and must stay the last for its key.
      if (earlier?.state !== "NO_ANSWER") acts.keep(actOf(typed, `#${incident} ${way.selectedOptions[0].text}: ${what}`), "You pressed Enter before its units were shown.");
      return say("Nothing was sent. Enter sends the units once they are shown below.");
    }
    const label = repeat ? earlier.label : `#${incident} ${document.getElementById("send-request").dataset.wording}`;
    say("");
    acts.send(actOf(typed, label, repeat ? earlier.values.shownUnder : document.getElementById("send-request").dataset.shownUnder), earlier);
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    // Set once, by hand: were it to follow the incident, two operators would strike two alarms for one request.
    if (target === way && way.value === "ALARM") {
      const next = Number(document.querySelector("[data-alarm]").dataset.alarm) + 1;
      level.value = Math.min(next, level.options[level.length - 1]?.value);
      draft.save();
    }
    say("");
    layOut();
    propose(target.matches("select") ? 0 : 200);
  });
  form.addEventListener("click", (event) => event.detail < 2 && event.target.closest("#send-request") && send());
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input, select")) return;
    event.preventDefault();
    send();
  });
  panel.addEventListener("shown", () => propose(0));

  Greenline.requests = {
    asking: () => void (proposedFor = draft.values()),
    /** A late answer does not stand under fields that have changed since. */
    proposed: () => draft.holds(proposedFor) || proposal().replaceChildren(),
  };
  acts.onAnswer((act) => {
    if (act.form !== draft.name) return;
    if (act.state !== "DONE") return say(act.said + (act.details.repeat ? " Enter sends this as a further request." : ""));
    if (!draft.holds(act.typed)) return say(`${act.said} What you changed since is not sent.`);
    const focused = form.contains(document.activeElement);
    say("");
    draft.clear();
    layOut();
    propose(0);
    if (focused) way.focus();
  });
  document.addEventListener("manual-changed", () => panel.hidden || propose(0));
  layOut();
  Greenline.live.follow(() => {
    if (!panel.hidden && document.getElementById("send-request")) requestProposal();
  });
});
