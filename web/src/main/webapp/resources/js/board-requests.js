// Keeps the open requests to two lines until all are asked for, with those of this console's channel first.
(() => {
  "use strict";
  const SHOWN = 2;
  const { boardPicture, boardChannel } = Greenline;
  const requests = /** @type {HTMLElement} */ (document.getElementById("open-requests"));
  const button = /** @type {HTMLElement} */ (document.getElementById("all-requests"));
  /** In the server's order. @type {HTMLElement[]} */
  let lines = [];

  /** @param {HTMLElement} line */
  function own(line) {
    const incident = boardPicture.incidents.get(Number(line.dataset.about));
    return incident !== undefined && boardChannel.carries(incident);
  }

  function arrange() {
    if (lines.length <= SHOWN) button.ariaExpanded = "false";
    const all = button.ariaExpanded === "true";
    const ordered = [...lines.filter(own), ...lines.filter((line) => !own(line))];
    ordered.forEach((line, nth) => (line.hidden = !all && nth >= SHOWN));
    Greenline.elements.arrange(requests, ordered);
    button.hidden = lines.length <= SHOWN;
    button.textContent = all ? "Fewer" : `All ${lines.length} requests`;
  }

  requests.addEventListener("drawn", () => {
    lines = /** @type {HTMLElement[]} */ ([...requests.children]);
    lines.forEach((line) => (line.title = line.firstElementChild?.textContent ?? ""));
    arrange();
  });
  button.addEventListener("click", () => {
    button.ariaExpanded = String(button.ariaExpanded !== "true");
    arrange();
  });
  boardChannel.watch(arrange);
  boardPicture.watch(arrange);
})();
