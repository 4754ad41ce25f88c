// Draws the board's rows. Everything goes in as text nodes, so a caller's words are never markup.
(() => {
  "use strict";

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
        ...it.tasks.map((task) => el("div", "notice warning excerpt", `To do: ${task.text}`))),
      el("td", "", el("div", "chips",
        waiting && el("span", "badge danger", "No unit assigned"),
        ...it.units.map((assigned) => unit(assigned, true)))));
    row.firstChild.scope = "row";
    row.dataset.incident = it.id;
    return row;
  }

  /** Units under a heading for each status, and the available ones by agency. */
  function fleet(units) {
    const groups = (list, by) => [...Map.groupBy(list, by)];
    const available = units.filter((it) => it.status === "AVAILABLE");
    const others = units.filter((it) => it.status !== "AVAILABLE");
    const line = (label, list) =>
      el("div", "agency", el("span", "muted", label), el("div", "chips", ...list.map((it) => unit(it, false))));
    const byLabel = ([a], [b]) => a.localeCompare(b);
    return [
      others.length > 0 && el("h3", "", `Not available (${others.length})`),
      ...groups(others, (it) => it.statusLabel).sort(byLabel).map(([label, list]) => line(label, list)),
      available.length > 0 && el("h3", "", `Available (${available.length})`),
      ...groups(available, (it) => it.agency).sort(byLabel).map(([label, list]) => line(label, list)),
    ].filter(Boolean);
  }

  (window.Greenline ??= {}).boardRows = { incident, fleet };
})();
