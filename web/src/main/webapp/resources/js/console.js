// What every console page has: the theme switch, the menu on a phone, Alt keys, and word of a request that failed.
(() => {
  "use strict";
  const root = document.documentElement;

  document.getElementById("theme")?.addEventListener("click", () => {
    const dark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    root.dataset.theme = dark ? "light" : "dark";
    localStorage.setItem("theme", root.dataset.theme);
  });

  // A panel that stays in view must fit under the top bar, whose height varies.
  const work = document.getElementById("work");
  new ResizeObserver(([{ contentRect }]) => work.style.setProperty("--work-height", `${contentRect.height}px`)).observe(work);

  const top = document.querySelector(".top");
  new ResizeObserver(() => top.style.setProperty("--top-height", `${top.offsetHeight}px`)).observe(top);

  const menu = document.getElementById("menu");
  menu?.addEventListener("click", () => menu.setAttribute("aria-expanded", document.body.classList.toggle("menu-open")));

  document.addEventListener("keydown", (event) => {
    if (!event.altKey || event.ctrlKey || event.metaKey) return;
    // By code, since a Mac types another character with Alt held.
    const key = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
    const target = key === "T"
      ? document.querySelector('[id$=":eventType_input"]') // a suggestion field takes no attributes of ours
      : key && document.querySelector(`[data-alt-key="${key}"]`);
    if (!target) return;
    event.preventDefault();
    const tab = target.closest("[id^=tab-][hidden]");
    if (tab) Greenline.desk.show(tab.id);
    if (target.matches("input, textarea, select, section, [data-alt-focuses]")) target.focus();
    else if (!event.repeat) target.click();
  });

  // A held Enter would go on to send, or to confirm, whatever came next.
  addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.repeat || (event.target.matches("textarea") && !event.ctrlKey && !event.metaKey)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }, true);

  const unsent = document.getElementById("unsent");
  window.jQuery?.(document)
    .on("pfAjaxError", (event, xhr) => {
      // PrimeFaces disables a button during its request, and enables it again only after a success.
      document.querySelectorAll("button.ui-state-loading").forEach((button) =>
        PrimeFaces.buttonEndAjaxDisabled(PrimeFaces.getWidgetById(button.id), jQuery(button)));
      // An act with a key says for itself what became of it.
      if (xhr?.statusText === "abort" || /&key=/.test(xhr?.pfSettings?.data)) return;
      unsent.textContent = xhr?.status === 401
        ? "You are signed out, so nothing was done. Sign in again in another tab; what you typed is still here."
        : xhr?.status === 503 ? "The database does not answer. What you typed is still here: try again when the screen is live."
        : xhr?.status === 410 ? JSON.parse(xhr.responseText).detail
        : "The server did not confirm that. What you typed is still here: try again.";
      unsent.hidden = false;
    })
    .on("pfAjaxSuccess", () => (unsent.hidden = true));
})();
