// A window for a second monitor. It tells the board that it is open, and hands a pressed unit or link to a console.
(() => {
  "use strict";
  /** How long the first console may take to answer, and how long the others then have. */
  const FIRST_MS = 2000;
  const OTHERS_MS = 60;
  const SHOWN_MS = 8000;
  const name = document.body.dataset.window;
  const channel = new BroadcastChannel("greenline windows");
  const answer = /** @type {HTMLElement} */ (document.getElementById("window-answer"));
  /** @type {{request: ConsoleRequest, consoles: {id: string, usedAt: number}[]} | undefined} */
  let pending;
  let wait = 0;
  let shown = 0;
  let handedBack = false;

  const announce = () => handedBack || channel.postMessage({ opened: name });

  /** @param {string} words */
  function say(words) {
    answer.textContent = words;
    clearTimeout(shown);
    shown = setTimeout(() => (answer.textContent = ""), SHOWN_MS);
  }

  /** To the console that was used last. */
  function handOver() {
    if (!pending) return;
    const { request, consoles } = pending;
    pending = undefined;
    const [chosen] = consoles.toSorted((a, b) => b.usedAt - a.usedAt);
    if (chosen) {
      channel.postMessage({ to: chosen.id, request });
      window.opener?.focus();
      say("unit" in request ? `${request.unit} is in the console's command box. Type the rest there.` : "Opened on the console.");
    } else if ("address" in request) {
      window.open(request.address);
    } else {
      say("No console is open in this browser. Open the board in another window, then press the unit again.");
    }
  }

  Greenline.toConsole = (request) => {
    pending = { request, consoles: [] };
    clearTimeout(wait);
    wait = setTimeout(handOver, FIRST_MS);
    channel.postMessage({ ask: "consoles", request });
  };

  channel.addEventListener("message", ({ data }) => {
    if (data.ask === "windows") announce();
    if (data.close === name) {
      // A browser may refuse to close a tab that the user opened. The board has its part back all the same.
      handedBack = true;
      channel.postMessage({ closed: name });
      window.close();
    }
    if (data.console && pending?.consoles.push(data.console) === 1) {
      clearTimeout(wait);
      wait = setTimeout(handOver, OTHERS_MS);
    }
  });
  addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a");
    if (!link || link.target || link.dataset.clause || link.origin !== location.origin || link.pathname === location.pathname) return;
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    Greenline.toConsole?.({ address: link.href });
  }, true);
  addEventListener("storage", ({ key, newValue }) => key === "theme" && (document.documentElement.dataset.theme = newValue ?? ""));
  addEventListener("pageshow", announce);
  addEventListener("pagehide", () => channel.postMessage({ closed: name }));
})();
