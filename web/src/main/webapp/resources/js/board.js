// Keeps the board in step with the server, reading only what the live feed says has changed.
jQuery(() => {
  "use strict";
  const MOST_IDS = 200; // beyond that the address grows too long, and the whole board is as quick
  const $ = (id) => document.getElementById(id);
  const board = $("board");
  const incidents = new Map();
  const units = new Map();
  let serverAhead = 0;

  async function read(changes) {
    const whole = !changes || changes.incidents.size + changes.units.size > MOST_IDS;
    const part = () => new URLSearchParams([
      ...[...changes.incidents].map((id) => ["incident", id]),
      ...[...changes.units].map((id) => ["unit", id])]);
    const response = await fetch(whole ? board.dataset.api : `${board.dataset.api}/part?${part()}`,
      { signal: AbortSignal.timeout(5000) });
    if (!response.ok) throw response;
    const picture = await response.json();

    serverAhead = Date.parse(picture.at) - Date.now();
    if (whole) {
      incidents.clear();
      units.clear();
    } else {
      changes.units.forEach((id) => units.delete(id));
    }
    picture.units.forEach((unit) => units.set(unit.id, unit));
    picture.incidents.forEach((it) =>
      it.open ? incidents.set(it.id, { ...it, row: Greenline.boardRows.incident(it) }) : incidents.delete(it.id));
    $("season").hidden = !picture.fireSeason;
    keepingFocus(() => {
      drawIncidents();
      if (whole || changes.units.size) drawUnits();
    });
    tick();
  }

  function keepingFocus(draw) {
    const focused = document.activeElement;
    const within = focused.closest("tbody, #units");
    draw();
    if (!within || focused === document.activeElement) return;
    const same = (it) => it.dataset.unit === focused.dataset.unit && it.href === focused.href;
    [...within.querySelectorAll("a, button")].find(same)?.focus({ preventScroll: true });
  }

  /** Those with no unit stand first, then the newest. */
  function drawIncidents() {
    const all = [...incidents.values()].sort((a, b) => !b.units.length - !a.units.length || b.id - a.id);
    const working = all.filter((it) => !it.trackingOnly);
    const tracked = all.filter((it) => it.trackingOnly);
    $("incidents").replaceChildren(...working.map((it) => it.row));
    $("tracked").replaceChildren(...tracked.map((it) => it.row));
    $("incident-count").textContent = working.length;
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
      .sort((a, b) => a.designator.localeCompare(b.designator, "en", { numeric: true }));
    $("units").replaceChildren(...Greenline.boardRows.fleet(shown));
    $("unit-count").textContent = shown.length === units.size ? units.size : `${shown.length} of ${units.size}`;
    $("no-units").hidden = shown.length > 0;
  }

  function tick() {
    const two = (n) => String(Math.floor(n)).padStart(2, "0");
    board.querySelectorAll("[data-since]").forEach((timer) => {
      const seconds = Math.max(0, (Date.now() + serverAhead - timer.dataset.since) / 1000);
      timer.textContent = seconds < 3600
        ? `${Math.floor(seconds / 60)}:${two(seconds % 60)}`
        : `${Math.floor(seconds / 3600)}h${two((seconds / 60) % 60)}`;
    });
  }

  board.addEventListener("click", (event) => {
    const unit = event.target.closest("button[data-unit]")?.dataset.unit;
    if (unit) Greenline.commandLine.begin(`${unit} `);
  });
  $("unit-filter").addEventListener("input", drawUnits);
  setInterval(tick, 1000);
  Greenline.live.follow(read);
});
