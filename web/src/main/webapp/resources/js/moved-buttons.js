// A redraw can put another button under a resting pointer. The click that was meant for the first one then does nothing.
(() => {
  "use strict";
  /** A resting hand twitches by less than this many pixels. */
  const TWITCH = 6;
  let restingAt = { x: 0, y: 0 };
  /** @type {string | undefined} */
  let aimedAt;

  /** What a button would do, and to whom. A redrawn button is another element, with the same purpose. */
  function purposeOf(/** @type {Event} */ { target }) {
    const button = /** @type {HTMLElement | null} */ (target instanceof Element ? target.closest(".live-data button") : null);
    return button ? JSON.stringify([button.id, button.dataset, button.closest("tr")?.dataset]) : undefined;
  }

  document.addEventListener("pointermove", (event) => {
    const moved = event.movementX !== 0 || event.movementY !== 0;
    if (moved && Math.hypot(event.x - restingAt.x, event.y - restingAt.y) < TWITCH) return;
    restingAt = { x: event.x, y: event.y };
    aimedAt = purposeOf(event);
  });
  document.addEventListener("click", (event) => {
    // Only a single click of a mouse: a key or a finger does not rest on the screen.
    if (event.detail !== 1 || /** @type {PointerEvent} */ (event).pointerType === "touch") return;
    const [meant, hit] = [aimedAt, purposeOf(event)];
    aimedAt = hit;
    if (!meant || !hit || meant === hit) return;
    event.preventDefault();
    event.stopPropagation();
    Greenline.showAnswer("That click did nothing: another button had moved under the pointer. Look, then click again.");
  }, true);
})();
