// Offers the whole of an answer that is too long for its two lines.
(() => {
  "use strict";
  const answer = /** @type {HTMLElement} */ (document.getElementById("commandLine:answer"));
  const button = /** @type {HTMLElement} */ (document.getElementById("show-answer"));
  const whole = /** @type {HTMLElement} */ (document.getElementById("whole-answer"));

  function measure() {
    button.hidden = true;
    button.hidden = answer.scrollHeight <= answer.clientHeight + 1;
    if (whole.matches(":popover-open")) whole.hidePopover();
  }

  // The cursor stays in what is being typed.
  button.addEventListener("mousedown", (event) => event.preventDefault());
  whole.addEventListener("beforetoggle", () => (whole.textContent = whole.matches(":popover-open") ? "" : answer.textContent));
  new MutationObserver(measure).observe(answer, { childList: true });
  new ResizeObserver(measure).observe(/** @type {HTMLElement} */ (answer.parentElement));
})();
