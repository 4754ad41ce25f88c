// Takes the unit or the link that was pressed in a window on a second monitor.
(() => {
  "use strict";
  const channel = new BroadcastChannel("greenline windows");
  const id = String(Math.random());
  let usedAt = document.hidden ? 0 : Date.now();

  ["focus", "keydown", "pointerdown"].forEach((event) => addEventListener(event, () => (usedAt = Date.now())));
  channel.addEventListener("message", (/** @type {MessageEvent<{ask?: string, to?: string, request: ConsoleRequest}>} */ { data }) => {
    const { ask, to, request } = data;
    if (ask === "consoles" && (Greenline.commandLine || "address" in request)) channel.postMessage({ console: { id, usedAt } });
    if (to !== id) return;
    window.focus();
    if ("unit" in request) Greenline.commandLine?.begin(`${request.unit} `);
    else if (Greenline.commandLine) Greenline.goTo(request.address);
    else location.assign(request.address);
  });
})();
