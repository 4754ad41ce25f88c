// Draws the board's rows. Everything goes in as text nodes, so a caller's words are never markup.
(() => {
  "use strict";
  const STATES = { WAITING: ["Waiting", "danger"], HELD: ["Held", "warning"], ACTIVE: ["Active", ""], FINISHED: ["Finished", "info"] };
  const { el } = Greenline.elements;
  const { since } = Greenline.clock;

  const excerpt = (className, text) => Object.assign(el("div", `${className} excerpt`, text), { title: text });

  function actionButton({ label, command, title }) {
    const button = Object.assign(el("button", "small", label), title && { title });
    button.dataset.command = command;
    return button;
  }

  function opener(id, opened, more) {
    const button = el("button", "opener", opened ? "▴" : more ? `+${more}` : "▾");
    button.dataset.opens = id;
    button.ariaExpanded = opened;
    button.ariaLabel = button.title = `Details of #${id}${more && !opened ? `: +${more}` : ""}`;
    return button;
  }

  function badges(it, hazard, overdueUnsaid) {
    const { units: owed, shortfalls } = it.recommendation;
    const short = it.units.length > 0 && owed.length + shortfalls.length > 0;
    const required = it.report.duty === "REQUIRED";
    const channels = new Set([it.controlChannel, ...it.units.map((unit) => unit.channel)].filter(Boolean));
    return [
      hazard && el("span", "badge danger hazard", "Hazard"),
      overdueUnsaid && el("span", "badge danger", "Overdue"),
      it.location.lat == null && el("span", "badge warning", "Unlocated"),
      it.commandGivenUpBy && el("span", "badge danger", "Nobody has command"),
      it.report.dueSince && el("span", `badge ${required ? "danger" : "info"}`,
        required ? "Report due " : "Follow-up report due ", since(it.report.dueSince)),
      short && el("span", "badge warning unfilled", "Run card not filled"),
      channels.size && el("span", "badge channel", [...channels].join(", ")),
      it.calls > 1 && el("span", "badge", `${it.calls} calls`),
    ].filter(Boolean);
  }

  /** Two lines, and the rest when it is opened. */
  function incident(it, attention, opened) {
    const link = el("a", "", `#${it.id}`);
    link.href = `incident.xhtml?id=${it.id}`;
    const { lines, hazard, actions } = Greenline.rowWork(it, attention);
    const units = Greenline.rowUnits.draw(it, opened);
    const [state, colour] = STATES[it.state] ?? STATES.ACTIVE;
    const [lead, ...rest] = lines;
    const marks = badges(it, hazard, attention.overdue.length > 0 && lead.kind !== "overdue");
    const details = el("div", "details", units.list);
    details.hidden = !opened;
    const inFull = ({ kind, text }) => el("div", `${kind} typed`, text);
    if (!opened) {
      details.append(...rest.map(inFull));
    } else {
      details.append(
        el("div", "", el("strong", "", it.location.text), ` · ${it.typeName}`,
          it.caller ? ` · Caller: ${[it.caller.name, it.caller.phone].filter(Boolean).join(", ")}` : null,
          it.state === "HELD" && it.holdReason ? ` · Held: ${it.holdReason}` : null),
        el("div", "chips", ...badges(it, hazard, false)),
        ...lines.map(inFull),
        el("div", "chips", ...actions.slice(1).map(actionButton)));
    }
    const row = el("tr", attention.overdue.length || lead?.kind === "urgent" || (it.state === "WAITING" && !it.trackingOnly) ? "attend" : "",
      el("th", "", el("div", "", link), el("div", "muted", since(it.openedAt))),
      el("td", "",
        el("div", "", el("span", `priority level-${it.priority}`, `P${it.priority}`)),
        el("div", "", el("span", `state ${colour ? `badge ${colour}` : "muted"}`, state))),
      el("td", "",
        el("div", "type", excerpt("code", it.eventType), it.alarmLevel > 1 && el("span", "badge danger", `Alarm ${it.alarmLevel}`)),
        excerpt("muted", it.typeName)),
      el("td", "",
        el("div", "line",
          el("div", "where", excerpt("place", it.name ? `${it.name}: ${it.location.text}` : it.location.text), it.sample && el("span", "badge sample", "Sample")),
          units.line),
        el("div", "work",
          lead ? excerpt(`lead ${lead.kind}`, lead.text) : el("div", "lead"),
          el("div", "marks", ...marks),
          ...actions.slice(0, 1).map(actionButton)),
        details),
      el("td", "", opener(it.id, opened, rest.filter(({ kind }) => kind !== "muted").length)));
    row.firstChild.scope = "row";
    row.dataset.incident = it.id;
    return row;
  }

  /** The heading of a channel's incidents, or of the others. */
  function heading(text) {
    const cell = Object.assign(el("th", "", text), { colSpan: 5 });
    return el("tr", "group", cell);
  }

  (window.Greenline ??= {}).boardRows = { incident, heading };
})();
