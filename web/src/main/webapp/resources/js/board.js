// Keeps the board in step with the server, and redraws only the rows that the live feed sends.
jQuery(() => {
  "use strict";
  const $ = (id) => document.getElementById(id);
  const board = $("board");
  const incidents = new Map();
  const units = new Map();
  const byDesignator = new Intl.Collator("en", { numeric: true });
  const { incident: rowOf, chip: chipOf, drawFleet, arrange } = Greenline.boardRows;
  let serverAhead = 0;

  function draw({ at, whole, change }) {
    const picture = whole ?? change.picture;
    serverAhead = Date.parse(at) - Date.now();
    if (whole) {
      incidents.clear();
      units.clear();
    } else {
      change.covers.forEach((id) => units.delete(id));
    }
    picture.units.forEach((it) => units.set(it.id, { ...it, chip: chipOf(it, false) }));
    picture.incidents.forEach((it) => (it.open ? incidents.set(it.id, { ...it, row: tick(rowOf(it)) }) : incidents.delete(it.id)));
    $("season").hidden = !picture.fireSeason;
    keepingFocus(() => {
      drawIncidents();
      if (whole || change.covers.length) drawUnits();
    });
  }

  function keepingFocus(draw) {
    const focused = document.activeElement;
    const within = focused.closest("tbody, #units");
    draw();
    if (!within || focused === document.activeElement) return;
    const same = (it) => it.dataset.unit === focused.dataset.unit && it.dataset.command === focused.dataset.command && it.href === focused.href;
    [...within.querySelectorAll("a, button")].find(same)?.focus({ preventScroll: true });
  }

  /** Those with no unit stand first, then those with an urgent task, then the newest. */
  function drawIncidents() {
    const urgent = (it) => it.tasks.some((task) => task.urgent);
    const all = [...incidents.values()].sort((a, b) => !b.units.length - !a.units.length || urgent(b) - urgent(a) || b.id - a.id);
    const working = all.filter((it) => !it.trackingOnly);
    const tracked = all.filter((it) => it.trackingOnly);
    arrange($("incidents"), working.map((it) => it.row));
    arrange($("tracked"), tracked.map((it) => it.row));
    $("incident-count").textContent = working.length;
    const needs = [[working.filter((it) => !it.units.length).length, "with no unit"], [working.filter(urgent).length, "urgent"]]
      .filter(([count]) => count).map((need) => need.join(" ")).join(" · ");
    Object.assign($("needing-attention"), { textContent: needs, hidden: !needs });
    $("no-incidents").hidden = working.length > 0;
    $("incident-table").hidden = !working.length;
    $("tracking").hidden = !tracked.length;
  }

  function drawUnits() {
    const words = $("unit-filter").value.toLowerCase().split(/\s+/);
    const shown = [...units.values()]
      .filter((it) => {
        const text = `${it.designator} ${it.kindName} ${it.agency} ${it.station} ${it.statusLabel}`.toLowerCase();
        return words.every((word) => text.includes(word));
      })
      .sort((a, b) => byDesignator.compare(a.designator, b.designator));
    drawFleet($("units"), shown);
    $("unit-count").textContent = shown.length === units.size ? units.size : `${shown.length} of ${units.size}`;
    $("no-units").hidden = shown.length > 0;
  }

  function tick(within) {
    const two = (n) => String(Math.floor(n)).padStart(2, "0");
    within.querySelectorAll("[data-since]").forEach((timer) => {
      const seconds = Math.max(0, (Date.now() + serverAhead - timer.dataset.since) / 1000);
      timer.textContent = seconds < 3600
        ? `${Math.floor(seconds / 60)}:${two(seconds % 60)}`
        : `${Math.floor(seconds / 3600)}h${two((seconds / 60) % 60)}`;
    });
    return within;
  }

  board.addEventListener("click", (event) => {
    const unit = event.target.closest("button[data-unit]")?.dataset.unit;
    if (unit) Greenline.commandLine.begin(`${unit} `);
  });
  $("unit-filter").addEventListener("input", drawUnits);
  setInterval(tick, 1000, board);
  Greenline.live.watch("board", draw);
});
