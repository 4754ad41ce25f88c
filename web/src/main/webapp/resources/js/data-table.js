// Narrows a data table as one types in its Find field, and starts each page of it at the top.
(() => {
  "use strict";
  const PAUSE_MILLIS = 250;
  /** @type {number | undefined} */
  let waiting;

  /** @type {(target: EventTarget | null) => target is HTMLInputElement} */
  const isFind = (target) => target instanceof HTMLInputElement && target.id.endsWith(":globalFilter");

  document.addEventListener("input", ({ target }) => {
    if (!isFind(target)) return;
    const id = target.id.replace(/:globalFilter$/, "");
    clearTimeout(waiting);
    waiting = window.setTimeout(() => {
      /** @type {PrimeFacesTable | null} */
      const table = PrimeFaces.getWidgetById(id);
      table?.filter();
    }, PAUSE_MILLIS);
  });
  // While it is captured, since the paginator redraws the link that was clicked.
  document.addEventListener("click", ({ target }) => {
    const link = target instanceof Element ? target.closest(".ui-paginator :is(a, button)") : null;
    link?.closest(".ui-datatable")?.querySelector(".ui-datatable-tablewrapper")?.scrollTo(0, 0);
  }, true);
  // Enter would post the form, and so load the screen afresh.
  document.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && isFind(event.target)) event.preventDefault();
  });
})();
