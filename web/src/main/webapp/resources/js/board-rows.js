// Draws the board's rows. Everything goes in as text nodes, so a caller's words are never markup.
(() => {
  "use strict";

  // Past these, one large incident would push the others off the board.
  const MOST_TIMED_UNITS = 10;
  const MOST_TASKS = 3;
  const MOST_LATER_WORDS = 2;

  function el(tag, className, ...children) {
    const element = Object.assign(document.createElement(tag), className ? { className } : {});
    element.append(...children.filter((child) => child !== null && child !== false));
    return element;
  }

  function since(instant) {
    const timer = el("span", "elapsed");
    timer.dataset.since = Date.parse(instant);
    return timer;
  }

  /** With a command line on the page, pressing a unit begins a command for it. */
  function unit(it, withStatus) {
    const chip = el(Greenline.commandLine ? "button" : "span", `unit status ${it.status}`, el("span", "code", it.designator));
    if (it.careMark) chip.append(` ${it.careMark}`);
    if (withStatus) chip.append(` ${it.statusLabel} `, since(it.statusSince));
    chip.title = `${it.kindName}, ${it.station}: ${it.statusLabel}`;
    chip.dataset.unit = it.designator;
    return chip;
  }

  const grouped = (units, labelOf) => [...Map.groupBy(units, labelOf)].sort(([a], [b]) => a.localeCompare(b));
  const line = (label, ...chips) => el("div", "agency", el("span", "muted", label), el("div", "chips", ...chips));

  /** Makes these the parent's children, and touches none that is in its place: the browser lays out only what moves. */
  function arrange(parent, children) {
    const wanted = new Set(children);
    [...parent.children].forEach((child) => wanted.has(child) || child.remove());
    let next = parent.firstChild;
    for (const child of children) {
      if (child === next) next = next.nextSibling;
      else parent.insertBefore(child, next);
    }
  }

  const excerpt = (className, text) => Object.assign(el("div", `${className} excerpt`, text), { title: text });

  function upgradeButton({ id, advisedUpgrade }) {
    const button = el("button", "small", `Upgrade to ${advisedUpgrade} and send its units`);
    button.dataset.command = `#${id} upgrade ${advisedUpgrade}!`;
    return button;
  }

  function incident(it) {
    const link = el("a", "", `#${it.id}`);
    link.href = `incident.xhtml?id=${it.id}`;
    const waiting = !it.trackingOnly && !it.units.length;
    const { units: owed, shortfalls } = it.recommendation;
    const short = it.units.length > 0 && owed.length + shortfalls.length > 0;
    const tasks = it.tasks.slice(0, MOST_TASKS);
    const row = el("tr", "",
      el("th", "", link, el("div", "muted", since(it.openedAt))),
      el("td", "", el("span", "code", it.eventType), el("div", "muted", it.typeName),
        it.alarmLevel > 1 && el("span", "badge danger", `Alarm ${it.alarmLevel}`)),
      el("td", "where",
        el("strong", "", it.location.text), " ",
        it.location.lat == null && el("span", "badge warning", "Unlocated"), " ",
        it.sample && el("span", "badge warning sample", "Sample"), " ",
        it.calls > 1 && el("span", "badge", `${it.calls} calls`),
        el("div", "muted excerpt", it.narrative),
        ...it.laterWords.slice(-MOST_LATER_WORDS).map((words) => excerpt("later-words", `Another caller: ${words}`)),
        it.report.dueSince && el("div", `notice ${it.report.duty === "REQUIRED" ? "error" : ""}`,
          it.report.duty === "REQUIRED" ? "Report due " : "Follow-up report due ", since(it.report.dueSince))),
      el("td", "work",
        ...tasks.filter((task) => task.urgent).map((task) => el("div", "notice error urgent", `Urgent: ${task.text}`)),
        it.advisedUpgrade && Greenline.commandLine ? upgradeButton(it) : null,
        ...(it.units.length > MOST_TIMED_UNITS
          ? grouped(it.units, (assigned) => assigned.statusLabel)
            .map(([label, list]) => line(label, ...list.map((assigned) => unit(assigned, false))))
          : [el("div", "chips",
            waiting && el("span", "badge danger", "No unit assigned"),
            ...it.units.map((assigned) => unit(assigned, true)))]),
        short && el("div", "notice warning unfilled", "Run card not filled: open the incident to send the balance"),
        ...tasks.filter((task) => !task.urgent).map((task) => excerpt("notice warning", `To do: ${task.text}`)),
        it.tasks.length > MOST_TASKS && el("div", "muted", `and ${it.tasks.length - MOST_TASKS} more to do`)));
    row.firstChild.scope = "row";
    row.dataset.incident = it.id;
    return row;
  }

  const fleetLines = new Map();

  /** Units, each with its chip, under a heading for each status, and the available ones by agency. */
  function drawFleet(panel, units) {
    const section = (heading, members, labelOf) => !members.length ? [] : [
      el("h3", "", `${heading} (${members.length})`),
      ...grouped(members, labelOf).map(([label, list]) => {
        const key = `${heading}: ${label}`;
        if (!fleetLines.has(key)) fleetLines.set(key, line(label));
        arrange(fleetLines.get(key).lastChild, list.map((it) => it.chip));
        return fleetLines.get(key);
      })];
    arrange(panel, [
      ...section("Not available", units.filter((it) => it.status !== "AVAILABLE"), (it) => it.statusLabel),
      ...section("Available", units.filter((it) => it.status === "AVAILABLE"), (it) => it.agency)]);
  }

  (window.Greenline ??= {}).boardRows = { incident, chip: unit, drawFleet, arrange };
})();
