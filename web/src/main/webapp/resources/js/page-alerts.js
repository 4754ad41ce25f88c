// Pages that have not gone, seen and heard on every console, and the word that none leaves the building.
jQuery(() => {
  "use strict";
  const OVERDUE_CHECK_MS = 5000;
  const NAMED = 6;
  const alerts = document.getElementById("page-alerts");
  const inboxOnly = document.getElementById("inbox-only");
  let wake;
  let drawn = "";

  const few = (names) => names.slice(0, NAMED).join(", ") + (names.length > NAMED ? ` and ${names.length - NAMED} more` : "");

  /** One sentence for each channel and problem, so that a dead server is not forty lines. */
  function inWords(deliveries) {
    const groups = new Map();
    for (const it of deliveries) {
      const key = `by ${it.channel}. ${it.problem || "It is still waiting."}`;
      groups.set(key, [...(groups.get(key) ?? []), it.recipient]);
    }
    return [...groups].map(([key, names]) => `${few(names)} ${key}`).join(" Nor to ");
  }

  function describe(page) {
    const owing = page.deliveries.filter((it) => !["SENT", "DISMISSED", "WITHDRAWN"].includes(it.state));
    const givenUp = owing.some((it) => it.state === "FAILED");
    const units = ["DISPATCH", "MOVE", "UPGRADE", "UPDATE"].includes(page.kind) ? ` for ${few(page.units)}` : "";
    const text = `${page.headline}: page ${page.id}${units} ${givenUp ? "FAILED. Not sent" : "is delayed. Not sent yet"} to ${inWords(owing)}`;
    return [givenUp ? "error" : "warning", page.incident, text, [["Resend", `resend ${page.id}`], ["Dismiss", `dismiss ${page.id}`]]];
  }

  function draw({ whole: now }) {
    inboxOnly.hidden = now.leavingTheBuilding && !now.switchedOff.length;
    inboxOnly.textContent = now.switchedOff.length ? `Paging is off: ${few(now.switchedOff)}` : "Paging is not set up";
    clearTimeout(wake);
    if (now.underWay) wake = setTimeout(again, OVERDUE_CHECK_MS);

    // Drawn only on a change, so that a button is not swapped under the pointer.
    const notices = now.trouble.map(describe);
    const picture = JSON.stringify(notices);
    if (picture === drawn) return;
    drawn = picture;
    const before = alerts.childElementCount;
    alerts.replaceChildren(...notices.map((it) => Greenline.alerts.notice(...it)));
    if (alerts.childElementCount > before) Greenline.alerts.beep();
  }

  const again = Greenline.live.watch("paging", draw);
});
