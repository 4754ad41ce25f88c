// Only an arrow key or a click chooses a suggestion. PrimeFaces would also take the one under a resting pointer.
(() => {
  "use strict";
  const MARK = "ui-state-highlight";
  const marked = () => [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(`.ui-autocomplete-item.${MARK}`))];

  function unmark() {
    for (const item of marked()) {
      item.classList.remove(MARK);
      item.setAttribute("aria-selected", "false");
    }
  }

  addEventListener("mouseover", (event) => {
    if (event.target instanceof Element && event.target.closest(".ui-autocomplete-item")) event.stopPropagation();
  }, true);
  // What is typed after the arrow key is the later word.
  addEventListener("input", unmark, true);
  addEventListener("focusin", unmark, true);

  (window.Greenline ??= /** @type {GreenlineScripts} */ ({})).isPickingSuggestion = (input) =>
    input instanceof HTMLInputElement && input.matches(".ui-autocomplete-input")
    && marked().some((item) => item.offsetParent && item.dataset.itemLabel !== input.value);
})();
