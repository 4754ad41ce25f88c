// Keeps the list of earlier calls unfolded when the part of the page that holds it is redrawn.
(() => {
  "use strict";
  let unfolded = false;

  document.addEventListener("click", ({ target }) => {
    const list = target instanceof Element && target.closest(".earlier-calls > summary")?.parentElement;
    if (list) unfolded = !list.hasAttribute("open");
  });

  new MutationObserver(() => {
    if (unfolded) document.querySelector(".earlier-calls:not([open])")?.setAttribute("open", "");
  }).observe(document.body, { childList: true, subtree: true });
})();
