// Keeps the board in step with the server, and redraws only the rows that have changed.
jQuery(() => {
  "use strict";
  const $ = (id) => document.getElementById(id);
  const list = $("incident-list");
  const { boardPicture, boardChannel, boardOrder, boardRows, rowUnits, arrangeAroundPointer } = Greenline;
  const opened = new Set();
  let rows = new Map();
  let attention = { emergencies: [], overdue: [], offers: [] };
  let pictured = false;
  let width;

  function drawIncidents() {
    if (!pictured) return;
    const all = [...boardPicture.incidents.values()];
    const before = rows;
    const fresh = [];
    rows = new Map(all.map((it) => {
      const onIt = (all) => all.filter(({ incident }) => incident === it.id);
      const own = { emergencies: onIt(attention.emergencies), overdue: onIt(attention.overdue), offers: onIt(attention.offers) };
      const look = JSON.stringify([own, opened.has(it.id), width, Greenline.clock.time(it.heldUntil ?? it.endsAt ?? it.openedAt)]);
      const drawn = before.get(it.id);
      if (drawn?.it === it && drawn.look === look) return [it.id, drawn];
      fresh.push(boardRows.incident(it, own, opened.has(it.id)));
      return [it.id, { it, look, row: fresh.at(-1) }];
    }));
    const working = all.filter((it) => !it.trackingOnly);
    const tracked = all.filter((it) => it.trackingOnly);
    $("incident-count").textContent = working.length;
    const needs = boardOrder.summary(working, attention.overdue);
    Object.assign($("needing-attention"), { textContent: needs, hidden: !needs });
    $("no-incidents").hidden = working.length > 0;
    $("incident-table").hidden = !working.length;
    $("tracking").hidden = !tracked.length;
    Greenline.elements.keepingFocus(list, () => {
      arrangeAroundPointer($("incidents"), byChannel(working));
      arrangeAroundPointer($("tracked"), inOrder(tracked));
      rowUnits.fit(fresh);
    });
  }

  const inOrder = (incidents) => boardOrder.sorted(incidents, attention).map((it) => rows.get(it.id).row);

  function byChannel(incidents) {
    if (!boardChannel.chosen() || !incidents.length) return inOrder(incidents);
    const own = incidents.filter(boardChannel.carries);
    const others = incidents.filter((it) => !boardChannel.carries(it));
    const needs = boardOrder.summary(others, attention.overdue);
    return [
      boardRows.heading(`${boardChannel.chosen()} (${own.length || "no incident"})`), ...inOrder(own),
      ...(others.length ? [boardRows.heading(`Other incidents (${others.length})${needs ? `: ${needs}` : ""}`)] : []), ...inOrder(others)];
  }

  list.addEventListener("click", (event) => {
    const id = Number(event.target.closest("[data-opens]")?.dataset.opens);
    if (!id) return;
    if (!opened.delete(id)) opened.add(id);
    drawIncidents();
  });
  new ResizeObserver(([{ contentRect }]) => {
    if (width === contentRect.width) return;
    width = contentRect.width;
    requestAnimationFrame(drawIncidents);
  }).observe(list);
  boardChannel.watch(drawIncidents);
  Greenline.attention.watch((now) => {
    attention = now;
    boardPicture.catchUpWith(now.overdue);
    drawIncidents();
  });
  boardPicture.watch(({ fireSeason }) => {
    pictured = true;
    $("season").hidden = !fireSeason;
    drawIncidents();
  });
});
