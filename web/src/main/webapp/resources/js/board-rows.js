// Draws the board's rows. Everything goes in as text nodes, so a caller's words are never markup.
(() => {
  "use strict";

  // Past these, one large incident would push the others off the board.
  const MOST_TIMED_UNITS = 10;
  const MOST_TASKS = 3;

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
    if (withStatus) chip.append(` ${it.statusLabel} `, since(it.statusSince));
    chip.title = `${it.kindName}, ${it.station}: ${it.statusLabel}`;
    chip.dataset.unit = it.designator;
    return chip;
  }

  /** A labelled line for each group of units. */
  function lines(units, labelOf) {
    return [...Map.groupBy(units, labelOf)].sort(([a], [b]) => a.localeCompare(b)).map(([label, list]) =>
      el("div", "agency", el("span", "muted", label), el("div", "chips", ...list.map((it) => unit(it, false)))));
  }

  function incident(it) {
    const link = el("a", "", `#${it.id}`);
    link.href = `incident.xhtml?id=${it.id}`;
    const waiting = !it.trackingOnly && !it.units.length;
    const row = el("tr", "",
      el("th", "", link, el("div", "muted", since(it.openedAt))),
      el("td", "", el("span", "code", it.eventType), el("div", "muted", it.typeName),
        it.alarmLevel > 1 && el("span", "badge danger", `Alarm ${it.alarmLevel}`)),
      el("td", "where",
        el("strong", "", it.location.text), " ",
        it.location.lat == null && el("span", "badge warning", "Unlocated"), " ",
        it.calls > 1 && el("span", "badge", `${it.calls} calls`),
        el("div", "muted excerpt", it.narrative),
        it.report.dueSince && el("div", `notice ${it.report.duty === "REQUIRED" ? "error" : ""}`,
          it.report.duty === "REQUIRED" ? "Report due " : "Follow-up report due ", since(it.report.dueSince)),
        ...it.tasks.slice(0, MOST_TASKS).map((task) =>
          Object.assign(el("div", "notice warning excerpt", `To do: ${task.text}`), { title: task.text })),
        it.tasks.length > MOST_TASKS && el("div", "muted", `and ${it.tasks.length - MOST_TASKS} more to do`)),
      it.units.length > MOST_TIMED_UNITS
        ? el("td", "", ...lines(it.units, (assigned) => assigned.statusLabel))
        : el("td", "", el("div", "chips",
          waiting && el("span", "badge danger", "No unit assigned"),
          ...it.units.map((assigned) => unit(assigned, true)))));
    row.firstChild.scope = "row";
    row.dataset.incident = it.id;
    return row;
  }

  /** Units under a heading for each status, and the available ones by agency. */
  function fleet(units) {
    const available = units.filter((it) => it.status === "AVAILABLE");
    const others = units.filter((it) => it.status !== "AVAILABLE");
    return [
      others.length > 0 && el("h3", "", `Not available (${others.length})`),
      ...lines(others, (it) => it.statusLabel),
      available.length > 0 && el("h3", "", `Available (${available.length})`),
      ...lines(available, (it) => it.agency),
    ].filter(Boolean);
  }

  (window.Greenline ??= {}).boardRows = { incident, fleet };
})();
