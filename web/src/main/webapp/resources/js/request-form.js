// The request form: shows the fields of the chosen way, and the units that would go before they are sent.
jQuery(() => {
  "use strict";
  const form = document.getElementById("requesting");
  const panel = document.getElementById("tab-request");
  const { way, need, level, wanted } = form.elements;
  let pause;
  let sending = false;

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
    document.getElementById("requesting:proposal").replaceChildren();
    const what = form.querySelector("[data-ways]:not([hidden]) :is(input, select)");
    if (what.value) pause = setTimeout(requestProposal, delay);
  }

  function send() {
    if (sending || !document.getElementById("send-request")) return;
    sending = true;
    requestUnits();
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    // Set once, by hand: were it to follow the incident, two operators would strike two alarms for one request.
    if (target === way && way.value === "ALARM") {
      const next = Number(document.querySelector("[data-alarm]").dataset.alarm) + 1;
      level.value = Math.min(next, level.options[level.length - 1]?.value);
    }
    layOut();
    propose(target.matches("select") ? 0 : 200);
  });
  form.addEventListener("click", (event) => event.target.closest("#send-request") && send());
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input, select")) return;
    event.preventDefault();
    send();
  });
  panel.addEventListener("shown", () => propose(0));

  Greenline.requests = {
    sent(args) {
      sending = false;
      if (!args?.sent) return;
      form.reset();
      layOut();
      way.focus();
    },
    /** Opens the form with what a report asked for. */
    begin(words) {
      const alarm = /\b(?:([2-9])(?:nd|rd|th)?|(second|third|fourth|fifth))\s+alarm|alarm\s+([2-9])/i.exec(words);
      const upgrade = /^(?:upgrade\s+(?:to\s+)?(.+)|(.+\sassignment))$/i.exec(words);
      form.reset();
      if (alarm) {
        way.value = "ALARM";
        level.value = alarm[1] ?? alarm[3] ?? ["second", "third", "fourth", "fifth"].indexOf(alarm[2].toLowerCase()) + 2;
      } else if (upgrade) {
        way.value = "UPGRADE";
        form.elements.assignment.value = upgrade[1] ?? upgrade[2];
      } else {
        wanted.value = words;
      }
      layOut();
      Greenline.desk.show("tab-request");
    },
  };
  layOut();
  Greenline.live.follow(() => {
    if (!panel.hidden && !sending && document.getElementById("send-request")) requestProposal();
  });
});
