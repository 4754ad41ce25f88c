// Refuses a file that is too large before it is sent, and keeps the focus at the clause being corrected.
(() => {
  "use strict";

  document.addEventListener("change", ({ target }) => {
    if (target.type !== "file") return;
    const { megabytes = 25 } = target.dataset;
    const tooLarge = target.files[0]?.size > megabytes * 1024 * 1024;
    target.setCustomValidity(tooLarge ? `The file is larger than the limit of ${megabytes} MB.` : "");
    target.reportValidity();
  });

  let place = -1;
  document.addEventListener("click", ({ target }) => {
    place = [...document.querySelectorAll(".imported")].indexOf(target.closest(".imported"));
  }, true);

  addEventListener("DOMContentLoaded", () => window.jQuery?.(document).on("pfAjaxComplete", () => {
    if (!Greenline.answerMayFocus()) return;
    const clauses = document.querySelectorAll(".imported");
    clauses[Math.min(place, clauses.length - 1)]?.querySelector("input, button")?.focus();
  }));
})();
