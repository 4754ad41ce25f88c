// Builds and arranges elements. Words go in as text nodes, so they are never markup.
(() => {
  "use strict";

  /** @param {Element} control */
  function purposeOf(control) {
    const { dataset, id } = /** @type {HTMLElement} */ (control);
    return JSON.stringify([id, dataset, control.getAttribute("href"), control.closest("tr")?.dataset]);
  }

  (window.Greenline ??= /** @type {GreenlineScripts} */ ({})).elements = {
    el(tag, className, ...children) {
      const element = Object.assign(document.createElement(tag), className ? { className } : {});
      element.append(...children.filter((child) => child !== null && child !== false));
      return element;
    },

    arrange(parent, children) {
      const wanted = new Set(children);
      [...parent.children].forEach((child) => wanted.has(child) || child.remove());
      let next = parent.firstElementChild;
      for (const child of children) {
        if (child === next) next = child.nextElementSibling;
        else parent.insertBefore(child, next);
      }
    },

    keepingFocus(within, draw) {
      const focused = document.activeElement;
      const purpose = focused && within.contains(focused) && purposeOf(focused);
      draw();
      if (!purpose || focused === document.activeElement) return;
      const controls = /** @type {HTMLElement[]} */ ([...within.querySelectorAll("a, button")]);
      controls.find((control) => purposeOf(control) === purpose)?.focus({ preventScroll: true });
    },
  };
})();
