// What the centre still owes the field: alerts on every page, and open requests on the board.
jQuery(() => {
  "use strict";
  const alerts = document.getElementById("alerts");
  const requests = document.getElementById("open-requests");
  const root = document.body.dataset.root;
  let wake;
  let drawn = "";

  function notice(kind, incident, text, actions) {
    const line = Object.assign(document.createElement("div"), { className: `notice task ${kind}` });
    const link = Object.assign(document.createElement("a"), {
      href: `${root}/incidents/incident.xhtml?id=${incident}`, textContent: `#${incident}` });
    const words = document.createElement("span");
    words.append(incident ? link : "", ` ${text}`);
    const buttons = Object.assign(document.createElement("span"), { className: "row" });
    for (const [label, command] of Greenline.commandLine ? actions : []) {
      const button = Object.assign(document.createElement("button"), { type: "button", className: "small", textContent: label });
      button.dataset.command = command;
      buttons.append(button);
    }
    line.append(words, buttons);
    if (incident) line.dataset.about = incident;
    return line;
  }

  function request(it, kind) {
    const state = it.due ? "Due now" : it.stage === "PLANNED" ? "Planned" : "Open";
    const offer = it.offer.length ? `Available now: ${it.offer.join(", ")}.` : "None is available.";
    const text = `${state}: ${[it.wording, it.team, it.orders].filter(Boolean).join(", ")}. Still needs ${it.stillNeeded}. ${offer}`;
    return notice(kind, it.incident, text, [...(it.offer.length ? [["Send", `fill ${it.id}`]] : []), ["Cancel", `cancel ${it.id}`]]);
  }

  function beep() {
    if (document.querySelector(".alerts > *")) Greenline.sound?.tone();
  }

  function draw({ at, whole: now }) {
    clearTimeout(wake);
    const waits = now.requests.filter((it) => it.stage === "PLANNED" && !it.due).map((it) => Date.parse(it.dueAt) - Date.parse(at));
    if (waits.length) wake = setTimeout(again, Math.min(...waits, 60_000));

    // Drawn only on a change, so that a button is not swapped under the pointer.
    const picture = JSON.stringify(now);
    if (picture === drawn) return;
    drawn = picture;
    const before = alerts.childElementCount;
    alerts.replaceChildren(
      ...now.law.map((it) => notice("error", it.incident, `${it.location}: ${it.wording}`, [["Law is started", `handled ${it.id}`]])),
      ...now.requests.filter((it) => it.due).map((it) => request(it, "warning")));
    requests?.replaceChildren(...now.requests.filter((it) => !it.due)
      .map((it) => request(it, it.stage === "OPEN" && it.offer.length ? "warning" : "")));
    requests?.dispatchEvent(new Event("drawn"));
    if (alerts.childElementCount > before) beep();
  }

  Greenline.alerts = { notice, beep };
  const again = Greenline.live.watch("outstanding", draw);
  setInterval(beep, 10_000);
});
