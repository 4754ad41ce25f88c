// Puts the liaison's news, agency and any loss of the feed in the tab's title, which is seen from other tabs too.
(() => {
  "use strict";
  const plain = document.title;
  const top = /** @type {HTMLElement} */ (document.querySelector(".top"));
  /** @param {string} selector */
  const text = (selector) => top.querySelector(selector)?.textContent?.trim();

  function retitle() {
    const news = text("#news .error strong") ?? text("#news strong");
    document.title = [text("#live.danger"), news, text("#agency"), plain].filter(Boolean).join(" · ");
  }

  new MutationObserver(retitle).observe(top, { childList: true, subtree: true });
  retitle();

  // The bar stays in view, but its menu opens at the top of the page, and its links must land below it.
  document.getElementById("menu")?.addEventListener("click", () => scrollTo(0, 0));
  new ResizeObserver(() => document.documentElement.style.setProperty("scroll-padding-top", `${top.offsetHeight + 8}px`)).observe(top);
})();
