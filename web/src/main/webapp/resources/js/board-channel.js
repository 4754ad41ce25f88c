// The control channel that this console works (Policy 6.12). The browser keeps it.
(() => {
  "use strict";
  const STORED = "control channel";
  const menu = /** @type {HTMLSelectElement} */ (document.getElementById("console-channel"));
  const frame = /** @type {HTMLElement} */ (menu.parentElement);
  /** @type {(() => void)[]} */
  const watchers = [];
  /** @type {string[]} */
  let channels = [];
  let chosen = localStorage.getItem(STORED) ?? "";

  const same = (/** @type {string | undefined} */ channel) => channel?.toLowerCase() === chosen.toLowerCase();

  /** A channel that the manual has dropped stays on the menu, so that the setting is never hidden. */
  function drawMenu() {
    const names = [...new Set(["", ...channels, chosen])];
    if (names.join() !== [...menu.options].map((it) => it.value).join() || !menu.length) {
      menu.replaceChildren(...names.map((name) => new Option(name || "All channels", name)));
    }
    menu.value = chosen;
    frame.hidden = names.length === 1;
    frame.classList.toggle("chosen", chosen !== "");
  }

  function reread() {
    chosen = localStorage.getItem(STORED) ?? "";
    drawMenu();
    watchers.forEach((watcher) => watcher());
  }

  menu.addEventListener("change", () => {
    localStorage.setItem(STORED, menu.value);
    reread();
  });
  addEventListener("storage", ({ key }) => key === STORED && reread());
  Greenline.boardPicture.watch(({ controlChannels }) => {
    channels = controlChannels ?? [];
    drawMenu();
  });

  Greenline.boardChannel = {
    chosen: () => chosen,
    carries: (incident) => chosen !== "" && (same(incident.controlChannel) || incident.units.some((unit) => same(unit.channel))),
    watch: (watcher) => void watchers.push(watcher),
  };
})();
