// Refuses a file that is too large before it is sent, and keeps the focus at the clause being corrected.
(() => {
  "use strict";
  const LIMIT = 25 * 1024 * 1024;

  document.addEventListener("change", ({ target }) => {
    if (target.type !== "file") return;
    target.setCustomValidity(target.files[0]?.size > LIMIT ? "The file is larger than the limit of 25 MB." : "");
    target.reportValidity();
  });

  let place = -1;
  document.addEventListener("click", ({ target }) => {
    place = [...document.querySelectorAll(".imported")].indexOf(target.closest(".imported"));
  }, true);

  addEventListener("DOMContentLoaded", () => window.jQuery?.(document).on("pfAjaxComplete", () => {
    const clauses = document.querySelectorAll(".imported");
    clauses[Math.min(place, clauses.length - 1)]?.querySelector("input, button")?.focus();
  }));
})();
