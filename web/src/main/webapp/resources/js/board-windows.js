// Opens the map and the unit list in windows of their own, and gives their room to the incidents while they are away.
(() => {
  "use strict";
  /** A window that crashes says no goodbye, so each is asked. */
  const ASK_MS = 2000;
  const MOST_UNANSWERED = 3;
  const STORED = "open windows";
  const channel = new BroadcastChannel("greenline windows");
  const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const parts = [{ name: "map", label: "Map", panel: byId("map") }, { name: "units", label: "Units", panel: byId("fleet") }];
  /**
   * How often each open window has not answered. The last known ones count at first, so that the board does not jump as it loads.
   * @type {Map<string, number>}
   */
  const open = new Map(JSON.parse(localStorage.getItem(STORED) ?? "[]").map((/** @type {string} */ name) => [name, MOST_UNANSWERED - 1]));

  function draw() {
    for (const { name, label, panel } of parts) {
      panel.hidden = open.has(name);
      byId(`${name}-window`).textContent = open.has(name) ? `Bring the ${name} back` : `${label} in a window`;
    }
    localStorage.setItem(STORED, JSON.stringify([...open.keys()]));
  }

  function ask() {
    const silent = [...open].filter(([, unanswered]) => unanswered >= MOST_UNANSWERED);
    silent.forEach(([name]) => open.delete(name));
    if (silent.length) draw();
    open.forEach((unanswered, name) => open.set(name, unanswered + 1));
    channel.postMessage({ ask: "windows" });
  }

  channel.addEventListener("message", ({ data: { opened, closed } }) => {
    const before = open.size;
    if (opened) open.set(opened, 0);
    open.delete(closed);
    if (open.size !== before) draw();
  });
  for (const { name } of parts) {
    byId(`${name}-window`).addEventListener("click", () => {
      if (open.has(name)) channel.postMessage({ close: name });
      else byId("window-blocked").hidden = window.open(`${name}.xhtml`, `greenline-${name}`, "popup,width=1100,height=760") !== null;
    });
  }
  draw();
  ask();
  setInterval(ask, ASK_MS);
})();
