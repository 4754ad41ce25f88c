// Times and running timers, by the server's clock and in the centre's zone.
(() => {
  "use strict";
  const DAY_MS = 86_400_000;
  const timeZone = document.getElementById("live")?.dataset.zone;
  const hour = new Intl.DateTimeFormat("en-GB", { timeStyle: "short", timeZone });
  const weekday = new Intl.DateTimeFormat("en-US", { weekday: "short", timeZone });
  const date = new Intl.DateTimeFormat("en-US", { month: "short", day: "numeric", timeZone });
  let serverAhead = 0;

  const now = () => Date.now() + serverAhead;
  const two = (/** @type {number} */ n) => String(Math.floor(n)).padStart(2, "0");

  /** @param {HTMLElement} timer */
  function tick(timer) {
    const seconds = Math.max(0, (now() - Number(timer.dataset.since)) / 1000);
    timer.textContent = seconds < 3600
      ? `${Math.floor(seconds / 60)}:${two(seconds % 60)}`
      : `${Math.floor(seconds / 3600)}h${two((seconds / 60) % 60)}`;
    return timer;
  }

  Greenline.clock = {
    set: (serverTime) => void (serverAhead = Date.parse(serverTime) - Date.now()),

    time(instant) {
      const at = Date.parse(instant);
      if (Math.abs(at - now()) > 5 * DAY_MS) return `${date.format(at)} ${hour.format(at)}`;
      return date.format(at) === date.format(now()) ? hour.format(at) : `${weekday.format(at)} ${hour.format(at)}`;
    },

    since(instant) {
      const timer = Greenline.elements.el("span", "elapsed");
      timer.dataset.since = String(Date.parse(instant));
      return tick(timer);
    },
  };
  setInterval(() => /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".elapsed[data-since]")).forEach(tick), 1000);
})();
