// The tabs of the incident's desk, the forms that only fill in a command, and the keys for the discreet codes.
(() => {
  "use strict";
  const desk = document.getElementById("desk");
  const incident = document.getElementById("incident").dataset.id;
  const tabs = [...desk.querySelectorAll(".tabs button")];

  function show(id) {
    for (const tab of tabs) {
      const chosen = tab.getAttribute("aria-controls") === id;
      tab.setAttribute("aria-expanded", chosen);
      document.getElementById(tab.getAttribute("aria-controls")).hidden = !chosen;
    }
    const panel = document.getElementById(id);
    panel.dispatchEvent(new Event("shown"));
    panel.querySelector("select, input:not([type=hidden])")?.focus();
  }
  tabs.forEach((tab) => tab.addEventListener("click", () => show(tab.getAttribute("aria-controls"))));

  desk.addEventListener("submit", async (event) => {
    const form = event.target;
    if (!form.dataset.line) return;
    event.preventDefault();
    const line = form.dataset.line.replace(/\{(\w+)}/g, (_, name) => form.elements[name].value);
    if (await Greenline.commandLine.run(`#${incident} ${line}`)) form.reset();
  });

  document.addEventListener("keydown", (event) => {
    const key = !event.repeat && /^F\d$/.test(event.key) && document.querySelector(`[data-key="${event.key}"]`);
    if (!key) return;
    event.preventDefault();
    key.click();
  });

  (window.Greenline ??= {}).desk = { show };
})();
